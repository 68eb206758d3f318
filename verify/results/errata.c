#include "results/errata.h"

#include <string.h>

#include "points/integer_point.h"
#include "print/markup.h"
#include "results/reparse.h"
#include "results/statement.h"

/* A longer value is cut; the certificate has all of it. */
enum { VALUE_BYTES = 200 };

static void add_value(document_t *document, const char *name, const char *value, bool as_typed,
                      arena_t *arena) {
    const bool short_enough = strlen(value) <= VALUE_BYTES;
    const bool word = same_text(value, "undefined") || same_text(value, "unknown");
    const expr_t *formula = short_enough && !word && !as_typed ? reparse(value, arena) : NULL;
    const expr_t *variable = name ? reparse(name, arena) : NULL;
    if (formula && (variable || !name))
        report_inline(document, name ? expr_binary(EXPR_EQ, variable, formula, arena) : formula);
    else
        document_text(document, arena_printf(arena, "%s%s%.*s%s", or_empty(name), name ? " = " : "",
                                             VALUE_BYTES, value, short_enough ? "" : "..."));
}

static bool has_names_alike(const counterexample_t *counterexample) {
    for (int i = 0; i < counterexample->count; i++)
        for (int j = 0; j < i; j++)
            if (markup_names_alike(counterexample->names[i], counterexample->names[j]))
                return true;
    return false;
}

void errata_add_counterexample(document_t *document, const counterexample_t *counterexample,
                               arena_t *arena) {
    const bool as_typed = has_names_alike(counterexample);
    for (int i = 0; i < counterexample->count; i++) {
        document_text(document, i ? ", " : "at ");
        add_value(document, counterexample->names[i], counterexample->values[i], as_typed, arena);
    }
    document_text(document, counterexample->count ? ": the left side is " : "as the left side is ");
    add_value(document, NULL, counterexample->left, as_typed, arena);
    document_text(document, ", and the right side ");
    add_value(document, NULL, counterexample->right, as_typed, arena);
}

static void open_row(document_t *document, const char *label) {
    document_markup(document, "", "<tr><th>");
    document_text(document, label);
    document_markup(document, " & \\raggedright\\lineskip=4pt{}", "<td>");
}

static void close_row(document_t *document) {
    document_markup(document, " \\tabularnewline\\addlinespace[3pt]\n", "\n");
}

static void add_words_row(document_t *document, const char *label, const char *words) {
    open_row(document, label);
    document_prose(document, words);
    close_row(document);
}

static void add_formula_row(document_t *document, const char *label, const expr_t *displayed) {
    open_row(document, label);
    document_markup(document, "$\\displaystyle ", "<div class=\"formula\">");
    typeset_expr(&document->text, displayed, document->markup);
    document_markup(document, "$", "</div>");
    close_row(document);
}

static void add_statement_rows(document_t *document, const char *label, const record_t *record,
                               definitions_t *shown, const overview_t *overview) {
    const program_t *program = record ? overview_program(overview, record) : NULL;
    const claim_t *claim = program ? program_claim(program, record->id) : NULL;
    if (claim && claim->statement) {
        const expr_t *statement = display_claim(claim, program, overview->arena).statement;
        add_formula_row(document, label, statement);
        const int before = shown->count;
        display_add_definitions(shown, statement, overview->arena);
        for (int i = before; i < shown->count; i++)
            add_formula_row(document, i == before ? "with" : "",
                            display_definition(shown->items[i], program, overview->arena));
    } else if (record && record->kind == CLAIM_FORMULA) {
        open_row(document, label);
        document_text(document, record->statement);
        close_row(document);
    }
}

static void add_failure_rows(document_t *document, const record_t *record,
                             const overview_t *overview) {
    arena_t *arena = overview->arena;
    const program_t *program = overview_program(overview, record);
    const claim_t *claim = program ? program_claim(program, record->id) : NULL;
    const bool formula = claim && claim->statement;
    const shown_formula_t display =
        formula ? display_claim(claim, program, arena) : (shown_formula_t){0};
    open_row(document, "for");
    if (formula)
        report_domain(document, "", &display);
    else
        document_text(document, or_empty(record->domain));
    close_row(document);
    if (!record->counterexample)
        return;
    const counterexample_t *by_hand = formula ? failure_at_integers(claim, arena) : NULL;
    open_row(document, "false");
    errata_add_counterexample(document, record->counterexample, arena);
    close_row(document);
    if (by_hand) {
        open_row(document, "in integers");
        errata_add_counterexample(document, by_hand, arena);
        close_row(document);
    }
}

void errata_add_table(document_t *document, const erratum_t *erratum, const overview_t *overview) {
    const record_t *claim = erratum->claim;
    definitions_t shown = {0};
    document_markup(document,
                    "\\noindent\\begin{tabular}{@{}p{.13\\linewidth}p{.83\\linewidth}@{}}\n"
                    "\\toprule\n",
                    "<table class=\"erratum\"><tr><th>");
    document_strong(document, or_empty(claim->number));
    document_markup(document, " & ", "<td>");
    document_link(document, claim->id);
    document_markup(document, " \\\\\n\\midrule\n", "\n");
    add_statement_rows(document, "printed", claim, &shown, overview);
    add_failure_rows(document, claim, overview);
    if (claim->note)
        add_words_row(document, "the fault", claim->note);
    add_statement_rows(document, "corrected", graph_find(&overview->graph, claim->corrected),
                       &shown, overview);
    open_row(document, "theorems");
    document_text(document, impact_in_words(erratum, overview->arena));
    document_markup(document, " \\tabularnewline\n\\bottomrule\n\\end{tabular}\\par\\medskip\n",
                    "</table>\n");
}
