#include <stdlib.h>
#include <string.h>

#include "base/json.h"
#include "padecert/factors.h"

enum { WIDEST_ALIGNED_ROW = 160 };

static void print_vector(text_t *text, const char *opening, const names_t *vector) {
    FOR_EACH (entry, *vector)
        text_printf(text, "%s%s", entry_index ? ", " : opening, entry);
    text_add(text, ")\n");
}

/* The matrix is square. Its columns line up if the rows then fit a wide screen. */
static void print_matrix(text_t *text, const char *name, const rows_t *rows) {
    int *widths = checked_calloc((size_t)rows->count, sizeof(int));
    int total = 0;
    FOR_EACH (row, *rows)
        FOR_EACH (cell, row)
            widths[cell_index] = FLINT_MAX(widths[cell_index], (int)strlen(cell));
    for (int j = 0; j < rows->count; j++)
        total += widths[j] + 2;
    text_printf(text, "\n%s =\n", name);
    FOR_EACH (row, *rows) {
        FOR_EACH (cell, row)
            text_printf(text, "  %*s", total <= WIDEST_ALIGNED_ROW ? widths[cell_index] : 0, cell);
        text_add(text, "\n");
    }
    free(widths);
}

void factors_print(text_t *text, const factors_t *factors) {
    text_printf(text, "s = %ld\n", factors->s);
    print_vector(text, "\nD = diag(", &factors->d);
    print_matrix(text, "U", &factors->mu);
    print_matrix(text, "Upsilon", &factors->gamma);
    print_vector(text, "\nbeta = (", &factors->beta);
}

static json_t *json_of_rows(const rows_t *rows) {
    json_t *array = json_array();
    FOR_EACH (row, *rows)
        json_array_append_new(array, json_of_names(&row));
    return array;
}

void factors_print_json(text_t *text, const factors_t *factors) {
    json_t *object =
        json_pack("{sisIsosososo}", "format", CERTIFICATE_FORMAT, "s", (json_int_t)factors->s, "d",
                  json_of_names(&factors->d), "U", json_of_rows(&factors->mu), "Upsilon",
                  json_of_rows(&factors->gamma), "beta", json_of_names(&factors->beta));
    json_print(text, object);
    json_decref(object);
}

/* An empty string gives an empty cell. */
static void add_fraction_cell(text_t *text, const char *number) {
    const char *slash = strchr(number, '/');
    if (slash) {
        const char *sign = *number == '-' ? "-" : "";
        const char *numerator = number + strlen(sign);
        text_printf(text, " & $%s\\frac{%.*s}{%s}$", sign, (int)(slash - numerator), numerator,
                    slash + 1);
    } else if (*number) {
        text_printf(text, " & $%s$", number);
    } else {
        text_add(text, " &");
    }
}

/* Prints a vector with a matrix beside it. The vector may be longer. */
static void print_tabular(text_t *text, const char *vector_name, const names_t *vector,
                          const char *matrix_name, const rows_t *matrix) {
    int size = matrix->count;
    text_printf(text,
                "\\begin{tabular}[t]{@{}rc*{%d}{r}@{}}\n\\toprule\n"
                "$k$ & $%s_k$ & \\multicolumn{%d}{c}{$%s$, $s = %d$} \\\\\n\\midrule\n",
                size, vector_name, size, matrix_name, size);
    FOR_EACH (value, *vector) {
        text_printf(text, "%d", value_index);
        add_fraction_cell(text, value);
        for (int j = 0; j < size; j++)
            add_fraction_cell(text, value_index < size ? matrix->items[value_index].items[j] : "");
        text_add(text, " \\\\\n");
    }
    text_add(text, "\\bottomrule\n\\end{tabular}%\n");
}

void factors_print_latex(text_t *text, const factors_t *factors) {
    text_add(text, "{\\par\\raggedright\\renewcommand{\\arraystretch}{1.3}\\lineskip=8pt\n");
    print_tabular(text, "d", &factors->d, "U", &factors->mu);
    text_add(text, "\\hspace{2em}\n");
    print_tabular(text, "\\beta", &factors->beta, "\\Upsilon", &factors->gamma);
    text_add(text, "\\par}\n");
}
