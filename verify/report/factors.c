#include "report/factors.h"

#include <stdlib.h>
#include <string.h>

#include "base/parallel.h"
#include "exact/evaluate.h"
#include "fast/tabulate.h"
#include "suite/certificate.h"

enum { WIDEST_ALIGNED_ROW = 160, LARGEST_TABULATED_S = 5 };

const char *const FACTOR_NAMES[FACTOR_COUNT] = {"d", "mu", "gamma", "beta"};
static const int ARITIES[FACTOR_COUNT] = {1, 3, 3, 2};

/* One thread's share: every `stride`-th row, with one evaluator, which remembers coefficients. */
typedef struct {
    bool failed;
    fault_t fault;
} share_t;

typedef struct {
    const definition_t *definitions[FACTOR_COUNT];
    long s, stride;
    const fmpq *gamma; /* row by row, or NULL if the evaluator is to compute it */
    json_t **rows;     /* for each i: an object with each factor's entry or row */
    share_t *shares;
} table_t;

static json_t *exact_string(const fmpq_t value) {
    text_t text = {0};
    text_add_fmpq(&text, value);
    json_t *string = json_string_nocheck(text_string(&text));
    text_clear(&text);
    return string;
}

static json_t *entry(const definition_t *definition, const slong *arguments, share_t *share,
                     evaluator_t *evaluator) {
    fmpq_t value;
    fmpq_init(value);
    share->failed = share->failed ||
                    !evaluate_at_integers(value, definition, arguments, &share->fault, evaluator);
    json_t *string = exact_string(value);
    fmpq_clear(value);
    return string;
}

static json_t *compute_row(const table_t *table, long i, share_t *share, evaluator_t *evaluator) {
    const definition_t *const *definitions = table->definitions;
    slong s = table->s;
    json_t *row = json_object();
    json_object_set_new(row, "beta",
                        entry(definitions[FACTOR_BETA], (slong[]){s, i}, share, evaluator));
    if (i == s)
        return row;
    json_object_set_new(row, "d", entry(definitions[FACTOR_D], (slong[]){i}, share, evaluator));
    json_t *mu = field_new_list(row, "U"), *gamma = field_new_list(row, "Upsilon");
    for (slong j = 0; j < s; j++) {
        const slong at[] = {s, i, j};
        json_array_append_new(mu, entry(definitions[FACTOR_MU], at, share, evaluator));
        json_array_append_new(gamma, table->gamma
                                         ? exact_string(table->gamma + i * s + j)
                                         : entry(definitions[FACTOR_GAMMA], at, share, evaluator));
    }
    return row;
}

static void compute_share(long index, void *context) {
    table_t *table = context;
    evaluator_t *evaluator = evaluator_new();
    for (long i = index; i <= table->s && !table->shares[index].failed; i += table->stride)
        table->rows[i] = compute_row(table, i, &table->shares[index], evaluator);
    evaluator_free(evaluator);
}

static bool takes_numbers(const definition_t *definition, int count) {
    if (!definition || definition->parameter_count != count)
        return false;
    for (int i = 0; i < count; i++)
        if (definition->parameters[i]->kind == VARIABLE_FUNCTION)
            return false;
    return true;
}

json_t *factors_compute(const program_t *const programs[FACTOR_COUNT], long s, int jobs,
                        fault_t *fault) {
    static const char *const KEYS[] = {"d", "U", "Upsilon", "beta"};
    table_t table = {.s = s, .stride = FLINT_MIN(jobs, s)};
    for (int i = 0; i < FACTOR_COUNT; i++) {
        table.definitions[i] = program_definition(programs[i], FACTOR_NAMES[i]);
        if (!takes_numbers(table.definitions[i], ARITIES[i])) {
            fault_set(fault, (location_t){.file = programs[i]->file},
                      "there is no def %s of %d numbers", FACTOR_NAMES[i], ARITIES[i]);
            return NULL;
        }
    }
    arena_t *arena = arena_new();
    table.gamma = tabulate_square(table.definitions[FACTOR_GAMMA], s, arena);
    table.rows = ARENA_NEW(json_t *, s + 1, arena);
    table.shares = ARENA_NEW(share_t, table.stride, arena);
    parallel_for(table.stride, jobs, compute_share, &table);
    json_t *factors = json_pack("{sisI}", "format", CERTIFICATE_FORMAT, "s", (json_int_t)s);
    for (int k = 0; k < FACTOR_COUNT; k++) {
        json_t *list = field_new_list(factors, KEYS[k]);
        for (long i = 0; i <= s; i++)
            json_array_append(list, json_object_get(table.rows[i], KEYS[k]));
    }
    for (long i = 0; i <= s; i++)
        json_decref(table.rows[i]);
    for (long i = 0; factors && i < table.stride; i++)
        if (table.shares[i].failed) {
            *fault = table.shares[i].fault;
            json_decref(factors);
            factors = NULL;
        }
    arena_free(arena);
    return factors;
}

/* The defs of the first certificate of the paper that has this one; NULL if none has. */
static program_t *definitions_with(const char *name, const json_t *certificates) {
    FOR_EACH (certificate, certificates) {
        text_t text = {0};
        bool found = false;
        FOR_EACH (definition, json_object_get(certificate, "definitions")) {
            text_printf(&text, "%s\n", field_text(definition, "text"));
            found = found || field_is(definition, "name", name);
        }
        fault_t ignored;
        program_t *program = found && field_is(certificate, "section", "paper")
                                 ? program_parse(text_string(&text), "certificate", &ignored)
                                 : NULL;
        text_clear(&text);
        if (program)
            return program;
    }
    return NULL;
}

json_t *factors_for_small_s(const json_t *certificates) {
    json_t *list = json_array();
    program_t *programs[FACTOR_COUNT];
    bool found = true;
    for (int i = 0; i < FACTOR_COUNT; i++) {
        programs[i] = definitions_with(FACTOR_NAMES[i], certificates);
        found = found && programs[i];
    }
    for (long s = 1; found && s <= LARGEST_TABULATED_S; s++) {
        fault_t fault;
        json_t *factors = factors_compute((const program_t *const *)programs, s, 1, &fault);
        json_array_append_new(list, factors ? factors : json_null());
    }
    for (int i = 0; i < FACTOR_COUNT; i++)
        if (programs[i])
            program_free(programs[i]);
    return list;
}

/* Columns line up if the rows then fit a wide screen. */
static void print_matrix(text_t *text, const char *name, const json_t *rows) {
    size_t size = json_array_size(rows), total = 0;
    size_t *widths = checked_calloc(size, sizeof(size_t));
    FOR_EACH (row, rows)
        FOR_EACH (cell, row)
            widths[cell_index] = FLINT_MAX(widths[cell_index], json_string_length(cell));
    for (size_t j = 0; j < size; j++)
        total += widths[j] + 2;
    text_printf(text, "\n%s =\n", name);
    FOR_EACH (row, rows) {
        FOR_EACH (cell, row)
            text_printf(text, "  %*s", total <= WIDEST_ALIGNED_ROW ? (int)widths[cell_index] : 0,
                        item_text(cell));
        text_add(text, "\n");
    }
    free(widths);
}

void factors_print(text_t *text, const json_t *factors) {
    text_printf(text, "s = %ld\n\nD = diag(", field_integer(factors, "s"));
    list_print(text, json_object_get(factors, "d"));
    text_add(text, ")\n");
    print_matrix(text, "U", json_object_get(factors, "U"));
    print_matrix(text, "Upsilon", json_object_get(factors, "Upsilon"));
    text_add(text, "\nbeta = (");
    list_print(text, json_object_get(factors, "beta"));
    text_add(text, ")\n");
}

static void add_fraction_cell(text_t *text, const json_t *cell) {
    const char *number = item_text(cell), *slash = strchr(number, '/');
    const char *digits = number + (*number == '-');
    if (slash)
        text_printf(text, " & $%s\\frac{%.*s}{%s}$", digits == number ? "" : "-",
                    (int)(slash - digits), digits, slash + 1);
    else
        text_printf(text, cell ? " & $%s$" : " &%s", number);
}

/* A vector, and a matrix beside it. */
static void print_tabular(text_t *text, const char *vector_name, const json_t *vector,
                          const char *matrix_name, const json_t *matrix) {
    size_t size = json_array_size(matrix);
    text_printf(text,
                "\\begin{tabular}[t]{@{}rc*{%zu}{r}@{}}\n\\toprule\n"
                "$k$ & $%s_k$ & \\multicolumn{%zu}{c}{$%s$, $s = %zu$} \\\\\n\\midrule\n",
                size, vector_name, size, matrix_name, size);
    FOR_EACH (value, vector) {
        text_printf(text, "%zu", value_index);
        add_fraction_cell(text, value);
        for (size_t j = 0; j < size; j++)
            add_fraction_cell(text, json_array_get(json_array_get(matrix, value_index), j));
        text_add(text, " \\\\\n");
    }
    text_add(text, "\\bottomrule\n\\end{tabular}%\n");
}

void factors_print_latex(text_t *text, const json_t *factors) {
    text_add(text, "{\\par\\raggedright\\renewcommand{\\arraystretch}{1.3}\\lineskip=8pt\n");
    print_tabular(text, "d", json_object_get(factors, "d"), "U", json_object_get(factors, "U"));
    text_add(text, "\\hspace{2em}\n");
    print_tabular(text, "\\beta", json_object_get(factors, "beta"), "\\Upsilon",
                  json_object_get(factors, "Upsilon"));
    text_add(text, "\\par}\n");
}
