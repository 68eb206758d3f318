#include "report/tables.h"

#include <string.h>

#include "report/account.h"
#include "report/factors.h"
#include "suite/folder.h"
#include "suite/graph.h"

/* A long table is a run of short ones, so that it breaks over pages with booktabs alone. */
enum { ROWS_PER_BLOCK = 12 };

static const char PREAMBLE[] = "% Written by padecert. Needs booktabs, amsmath and amssymb.\n";

static void add_words(text_t *text, const char *words) {
    text_add_escaped(text, words, ESCAPE_LATEX);
}

/* With a place to break after each separator. */
static void add_id(text_t *text, const char *id, arena_t *arena) {
    text_add(text, "\\texttt{");
    while (*id) {
        size_t length = strcspn(id, "/-_");
        length += id[length] != '\0';
        add_words(text, arena_printf(arena, "%.*s", (int)length, id));
        id += length;
        text_add(text, *id ? "\\allowbreak{}" : "");
    }
    text_add(text, "}");
}

static void open_block(text_t *text, const json_t *certificate, bool continued, bool by_title,
                       arena_t *arena) {
    text_add(text, "\\noindent\\begin{tabular}{@{}p{.17\\linewidth}p{.305\\linewidth}"
                   "p{.095\\linewidth}p{.165\\linewidth}p{.075\\linewidth}p{.125\\linewidth}@{}}\n"
                   "\\toprule\n\\multicolumn{6}{@{}l}{\\textbf{");
    if (by_title)
        text_add(text,
                 field_is(certificate, "section", "paper") ? "The paper" : "Beyond the paper");
    else
        add_words(text, arena_printf(arena, "%s (%s)", field_text(certificate, "title"),
                                     field_text(certificate, "checker")));
    text_printf(text,
                "}%s} \\\\\nnumber & claim & status & method & swept $s$ & \\hfill cases \\\\\n"
                "\\midrule\n",
                continued ? ", continued" : "");
}

static void close_block(text_t *text) {
    text_add(text, "\\bottomrule\n\\end{tabular}\\par\\medskip\n");
}

static void add_claim_row(text_t *text, const json_t *claim, bool by_title, arena_t *arena) {
    const json_t *range = json_object_get(claim, "swept");
    long cases = field_integer(claim, "cases");
    text_add(text, "\\raggedright{}");
    add_words(text, field_text(claim, "number"));
    text_add(text, " & \\raggedright{}");
    if (by_title && field_has(claim, "title"))
        add_words(text, field_text(claim, "title"));
    else
        add_id(text, field_text(claim, "id"), arena);
    text_printf(text, field_true(claim, "reached") ? " & %s%s & " : " & \\textbf{%s}%s & ",
                status_name(field_status(claim, "status")),
                json_array_size(json_object_get(claim, "assumes")) ? "$^*$" : "");
    add_words(text, field_is(claim, "method", "none") ? "" : field_text(claim, "method"));
    text_add(text, " & ");
    if (range)
        text_printf(text, "%ld--%ld", item_integer(range, 0), item_integer(range, 1));
    text_printf(text, " & \\hfill %s \\tabularnewline\n",
                cases ? count_in_words(cases, arena) : "");
}

static bool is_main_result(const json_t *claim, const json_t *certificate) {
    if (field_is(certificate, "section", "beyond"))
        return field_has(claim, "swept") || json_array_size(json_object_get(claim, "assumes"));
    return names_a_result(field_text(claim, "number")) && !strchr(field_text(claim, "id"), '/');
}

static void print_assumptions(text_t *text, const overview_t *overview) {
    FOR_EACH (id, overview->assumptions) {
        text_add(text, id_index ? ", " : "\\noindent\\raggedright$^*$Assuming ");
        add_id(text, item_text(id), overview->arena);
    }
    text_add(text, json_array_size(overview->assumptions) ? ".\\par}\n" : "}\n");
}

/* All claims by checker, or the main results by section. */
static void print_claims(text_t *text, const overview_t *overview, bool main_only) {
    const json_t *heading = NULL;
    int rows = 0;
    text_printf(text, "%s{\\par\\scriptsize\\setlength{\\tabcolsep}{2pt}\n", PREAMBLE);
    FOR_EACH (certificate, overview->certificates)
        FOR_EACH (claim, json_object_get(certificate, "claims")) {
            if (main_only && !is_main_result(claim, certificate))
                continue;
            bool same =
                heading && field_agrees(heading, certificate, main_only ? "section" : "checker");
            if (!same || rows == (main_only ? 2 : 1) * ROWS_PER_BLOCK) {
                if (heading)
                    close_block(text);
                open_block(text, certificate, same, main_only, overview->arena);
                heading = certificate;
                rows = 0;
            }
            add_claim_row(text, claim, main_only, overview->arena);
            rows++;
        }
    if (heading)
        close_block(text);
    print_assumptions(text, overview);
}

static void print_cases(text_t *text, const overview_t *overview) {
    static const long SHOWN[] = {1, 2, 5, 10, 50, 100};
    long columns[sizeof SHOWN / sizeof *SHOWN + 1], count = 0;
    for (size_t i = 0; i < sizeof SHOWN / sizeof *SHOWN && SHOWN[i] < overview->s_max; i++)
        columns[count++] = SHOWN[i];
    columns[count++] = overview->s_max;
    text_printf(
        text,
        "%s{\\par\\scriptsize\\setlength{\\tabcolsep}{4pt}\\noindent\n"
        "\\begin{tabular}{@{}l*{%ld}{r}@{}}\n\\toprule\n"
        " & \\multicolumn{%ld}{c}{cases swept at $s$} & \\\\\n\\cmidrule(lr){2-%ld}\nchecker",
        PREAMBLE, count + 1, count, count + 1);
    for (long i = 0; i < count; i++)
        text_printf(text, " & %ld", columns[i]);
    text_printf(text, " & all $s \\le %ld$ \\\\\n\\midrule\n", overview->s_max);
    FOR_EACH (certificate, overview->certificates) {
        const json_t *by_s = json_object_get(certificate, "cases_by_s");
        long total = 0;
        if (json_array_size(by_s) == 0)
            continue;
        add_id(text, field_text(certificate, "checker"), overview->arena);
        for (long i = 0; i < count; i++)
            text_printf(
                text, " & %s",
                count_in_words(item_integer(by_s, (size_t)columns[i] - 1), overview->arena));
        for (size_t i = 0; i < json_array_size(by_s); i++)
            total = count_add(total, item_integer(by_s, i));
        text_printf(text, " & %s \\\\\n", count_in_words(total, overview->arena));
    }
    text_add(text, "\\bottomrule\n\\end{tabular}\\par}\n");
}

static void add_words_row(text_t *text, const char *label, const char *words) {
    text_printf(text, "%s & \\raggedright{}", label);
    add_words(text, words);
    text_add(text, " \\tabularnewline\n");
}

static void add_formula_row(text_t *text, const char *label, const char *latex) {
    if (*latex)
        text_printf(text,
                    "%s & \\raggedright\\lineskip=4pt$\\displaystyle %s$ \\tabularnewline\n"
                    "\\addlinespace\n",
                    label, latex);
}

/* Such as the name of one side. */
static void add_definition_rows(text_t *text, const json_t *claim, const overview_t *overview) {
    FOR_EACH (name, json_object_get(claim, "definitions")) {
        const json_t *found = NULL;
        FOR_EACH (certificate, overview->certificates)
            FOR_EACH (definition, json_object_get(certificate, "definitions"))
                if (!found && field_is(definition, "name", item_text(name)))
                    found = definition;
        add_formula_row(text, name_index ? "" : "with", field_text(found, "latex"));
    }
}

static void print_erratum(text_t *text, const json_t *erratum, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const json_t *counterexample = json_object_get(erratum, "counterexample");
    const json_t *corrected = json_object_get(overview->index, field_text(erratum, "corrected"));
    const json_t *latex = json_object_get(erratum, "latex");
    text_add(text, "\\noindent\\begin{tabular}{@{}p{.14\\linewidth}p{.82\\linewidth}@{}}\n"
                   "\\toprule\n\\textbf{");
    add_words(text, field_text(erratum, "number"));
    text_add(text, "} & ");
    add_id(text, field_text(erratum, "id"), arena);
    text_add(text, " \\\\\n\\midrule\n");
    add_formula_row(text, "printed", field_text(latex, "statement"));
    add_definition_rows(text, corrected, overview);
    add_formula_row(text, "for", field_text(latex, "domain"));
    if (counterexample)
        add_words_row(
            text, "false at",
            arena_printf(arena, "%s: left = %s, right = %s", point_in_words(counterexample, arena),
                         field_text(counterexample, "left"), field_text(counterexample, "right")));
    if (field_has(erratum, "note"))
        add_words_row(text, "the fault", field_text(erratum, "note"));
    text_add(text, "\\addlinespace\n");
    add_formula_row(text, "corrected",
                    field_text(json_object_get(corrected, "latex"), "statement"));
    add_words_row(text, "theorems", impact_in_words(erratum, arena));
    close_block(text);
}

static void print_errata(text_t *text, const overview_t *overview) {
    text_printf(text, "%s{\\par\\footnotesize\n", PREAMBLE);
    FOR_EACH (erratum, overview->errata)
        print_erratum(text, erratum, overview);
    text_add(text, json_array_size(overview->errata) ? "}\n" : "No errata in this run.\\par}\n");
}

static void print_factors(text_t *text, const overview_t *overview) {
    json_t *list = factors_for_small_s(overview->certificates);
    FOR_EACH (factors, list) {
        text_add(text, factors_index == 0 ? PREAMBLE : "\\bigskip\n");
        if (json_is_object(factors))
            factors_print_latex(text, factors);
        else
            text_printf(text, "The factors are undefined for $s = %zu$.\\par\n", factors_index + 1);
    }
    json_decref(list);
}

bool tables_write(const overview_t *overview, const char *results, fault_t *fault) {
    static const char *const NAMES[] = {"claims", "theorems", "cases", "errata", "factors"};
    text_t texts[sizeof NAMES / sizeof *NAMES] = {{0}};
    print_claims(&texts[0], overview, false);
    print_claims(&texts[1], overview, true);
    print_cases(&texts[2], overview);
    print_errata(&texts[3], overview);
    print_factors(&texts[4], overview);
    bool written = true;
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++) {
        const char *path = arena_printf(overview->arena, "%s/tables/%s.tex", results, NAMES[i]);
        written = written && (texts[i].length ? text_write(path, &texts[i], fault)
                                              : folder_remove(path, fault));
        text_clear(&texts[i]);
    }
    return written;
}
