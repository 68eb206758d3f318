#include "padecert/paper_extras.h"

#include "document/journal_table.h"
#include "padecert/factors.h"
#include "padecert/figures.h"
#include "padecert/prose.h"
#include "results/account.h"

static const char FACTORIZATION[] = "thm:main-cholesky";
static const char OPEN_PROBLEM[] = "second-subdiagonal/energy-law";

static const struct {
    const char *name;
    void (*plot)(text_t *text, const figures_t *figures);
    const char *caption;
} PLOTS[] = {
    {"dissipation", figures_plot_dissipation,
     "The paper's Figure 1: the energy that each step loses (circles) and what the energy law "
     "predicts (line). Ball arithmetic does not reach the plateau of double precision, so panel "
     "(c) shows every step."},
    {"zeros", figures_plot_zeros, "The zeros of the denominators, each enclosed by Arb."},
};

enum { PLOT_COUNT = sizeof PLOTS / sizeof *PLOTS };

static bool knows(const overview_t *overview) {
    static const char *const IDS[] = {FACTORIZATION, OPEN_PROBLEM, "ladder/cholesky",
                                      "tab:subdiag-3by3-errors",
                                      "cor:subdiag-denominator-invertible/zeros"};
    for (size_t i = 0; i < sizeof IDS / sizeof *IDS; i++)
        if (graph_find(&overview->graph, IDS[i]))
            return true;
    return false;
}

/* Another paper may have defs of the same names. */
static factors_list_t small_factors(const overview_t *overview) {
    if (!graph_find(&overview->graph, FACTORIZATION))
        return (factors_list_t){0};
    return factors_for_small_s(&overview->certificates, overview->arena);
}

static bool write_tables(const overview_t *overview, const char *results, fault_t *fault) {
    factors_list_t list = small_factors(overview);
    text_t text = {0};
    FOR_EACH (factors, list) {
        text_add(&text, factors_index == 0 ? TABLE_PREAMBLE : "\\bigskip\n");
        if (factors)
            factors_print_latex(&text, factors);
        else
            text_printf(&text, "The factors are undefined for $s = %d$.\\par\n", factors_index + 1);
    }
    const char *path = arena_printf(overview->arena, "%s/tables/factors.tex", results);
    if (!write_or_remove(path, &text, fault))
        return false;
    return figures_write(&overview->graph, results, fault);
}

static bool draw_figures(tool_folder_t *tools, const overview_t *overview, fault_t *fault) {
    figures_t figures;
    if (!figures_read(&figures, &overview->graph, fault))
        return false;
    for (int i = 0; i < PLOT_COUNT; i++) {
        text_t picture = {0};
        PLOTS[i].plot(&picture, &figures);
        tool_folder_draw_plot(tools, PLOTS[i].name, &picture);
        text_clear(&picture);
    }
    return true;
}

/* Adds one row for each k, with row k of a matrix beside entry k of a vector. */
static void add_factor_rows(rows_t *rows, long s, const names_t *vector, const rows_t *matrix,
                            arena_t *arena) {
    FOR_EACH (entry, *vector) {
        const int k = entry_index;
        const char *s_cell = k == 0 ? arena_printf(arena, "%ld", s) : "";
        const char *matrix_row = k < matrix->count ? names_join(&matrix->items[k], arena) : "";
        rows_add(rows,
                 (const char *[]){s_cell, arena_printf(arena, "%d", k), entry, matrix_row, NULL},
                 arena);
    }
}

static void add_factors(document_t *document, const overview_t *overview) {
    factors_list_t list = small_factors(overview);
    rows_t factored = {0}, energy = {0};
    FOR_EACH (factors, list)
        if (factors) {
            add_factor_rows(&factored, factors->s, &factors->d, &factors->mu, overview->arena);
            add_factor_rows(&energy, factors->s, &factors->beta, &factors->gamma, overview->arena);
        }
    if (factored.count == 0)
        return;
    document_new_page(document);
    document_heading(document, 1, "The factorization for small s");
    document_paragraph(document, "Exact values of the definitions that were checked.");
    document_table(document, "rrrl", (const char *const[]){"s", "k", "d", "row k of U"}, &factored);
    document_table(document, "rrrl", (const char *const[]){"s", "k", "beta", "row k of Upsilon"},
                   &energy);
}

static void add_numerics(document_t *document, tool_folder_t *tools, const figures_t *figures) {
    bool bounded = figures->bounds[0].count || figures->bounds[1].count;
    if (figures->errors.count || figures->steps[0].count || bounded) {
        document_new_page(document);
        document_heading(document, 1, "The experiments and the zeros of Q");
    }
    if (figures->errors.count)
        document_paragraph(document,
                           "The paper's Table 1, recomputed in ball arithmetic. Each certified "
                           "value is correctly rounded.");
    figures_error_table(document, figures);
    for (int i = 0; i < PLOT_COUNT; i++) {
        if (tool_folder_add_picture(document, PLOTS[i].name, PLOTS[i].caption, tools)) {
            document_markup(document, "\\nopagebreak", "");
            document_paragraph(document, PLOTS[i].caption);
            document_markup(document, "\\bigskip\\pagebreak[2]", "");
        }
    }
    if (bounded)
        document_paragraph(document, "Certified lower bounds on the real parts of the zeros of Q, "
                                     "for each family of approximants:");
    figures_bound_table(document, figures);
}

static void add_open_problem(document_t *document, const overview_t *overview) {
    const record_t *law = graph_find(&overview->graph, OPEN_PROBLEM);
    if (!law)
        return;
    document_new_page(document);
    prose_add(document, SECOND_SUBDIAGONAL_PAGE, overview->arena);
    document_open_paragraph(document);
    document_text(document, "In this run, ");
    document_link(document, OPEN_PROBLEM);
    document_text(document,
                  arena_printf(overview->arena, " is %s.", status_in_words(law, overview->arena)));
    document_close_paragraph(document);
}

static void add_sections(document_t *document, tool_folder_t *tools, const overview_t *overview) {
    figures_t figures;
    fault_t reported_when_drawn;
    add_factors(document, overview);
    if (figures_read(&figures, &overview->graph, &reported_when_drawn))
        add_numerics(document, tools, &figures);
    add_open_problem(document, overview);
}

static const char *reproduction(const overview_t *overview) {
    const settings_t *settings = &overview->settings;
    return arena_printf(
        overview->arena,
        "make setup setup-report verify %sreport S_MAX=%ld METHOD=%s DIRECT_MAX=%ld ROOTS_MAX=%ld",
        overview->accepted.count > 0 ? "setup-coq coq " : "", settings->s_max,
        SWEEP_BY_WORDS[settings->method], settings->direct_max, settings->roots_max);
}

/* Coq's statement of the energy law is about the time step itself, and leaves fewer steps. */
static const char *prose_steps(const overview_t *overview) {
    if (names_contain(&overview->accepted, "thm:energy-law"))
        return "Five short steps from Coq’s statements to the paper’s sentences: a contraposition "
               "in "
               "Lemma 2.3, complex `z` in (3.13), the supremum in (3.24), that `Gamma(x + 1)` "
               "obeys "
               "the factorial’s recurrence, and the continuation in Lemma 4.2.";
    return "A few short steps from the formulas to the paper’s sentences, which no program of this "
           "run has checked: that `cal P(tau L)` commutes with the inverse of `cal Q(tau L)`, that "
           "a series may be differentiated term by term in (2.5), and that any vector can be "
           "scaled in the proof of definiteness.";
}

const extras_t PAPER_EXTRAS = {
    .verdict_files = (const char *const[]){"tables/experiment-errors.tex",
                                           "figures/dissipation.svg", "figures/zeros.svg", NULL},
    .write_tables = write_tables,
    .knows = knows,
    .headlines = (const pair_t[]){{"ladder/recurrence", NULL},
                                  {"ladder/summation", NULL},
                                  {"ladder/cholesky", FACTORIZATION},
                                  {"ladder/beta", "thm:beta"},
                                  {0}},
    .own_theorem = OPEN_PROBLEM,
    .prose_steps = prose_steps,
    .draw_figures = draw_figures,
    .add_sections = add_sections,
    .reproduction = reproduction,
};
