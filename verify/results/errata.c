#include "results/errata.h"

#include <string.h>

#include "points/integer_point.h"
#include "print/markup.h"
#include "print/plain.h"
#include "results/reparse.h"
#include "results/statement.h"

/* A longer value is cut; the certificate has all of it. */
enum { VALUE_BYTES = 200 };

/* NULL if the value is to be shown as text. */
static const expr_t *value_as_formula(const char *name, const char *value, arena_t *arena) {
    if (strlen(value) > VALUE_BYTES || word_among(value, "undefined unknown"))
        return NULL;
    const expr_t *formula = reparse(value, arena);
    if (!formula || !name)
        return formula;
    const expr_t *variable = reparse(name, arena);
    return variable ? expr_binary(EXPR_EQ, variable, formula, arena) : NULL;
}

/* Adds "name = value", or just the value if `name` is NULL. */
static void add_value(document_t *document, const char *name, const char *value, bool as_typed,
                      arena_t *arena) {
    const expr_t *formula = as_typed ? NULL : value_as_formula(name, value, arena);
    if (formula) {
        statement_add_inline(document, formula);
        return;
    }
    if (name)
        document_text(document, arena_printf(arena, "%s = ", name));
    document_text(document, arena_printf(arena, "%.*s%s", VALUE_BYTES, value,
                                         strlen(value) > VALUE_BYTES ? "..." : ""));
}

/* Whether two of its variables would look the same when typeset. */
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

/* Adds the formula, and those of its defs that `shown` does not have yet. */
static void add_statement_rows(document_t *document, const char *label, const record_t *record,
                               definitions_t *shown, const overview_t *overview) {
    const program_t *program = overview_program(overview, record);
    const claim_t *claim = overview_claim(overview, record);
    if (claim && claim->statement) {
        const expr_t *statement = display_claim(claim, program, overview->arena).statement;
        add_formula_row(document, label, statement);
        const int before = shown->count;
        display_add_definitions(shown, statement, overview->arena);
        for (int i = before; i < shown->count; i++)
            add_formula_row(document, i == before ? "with" : "",
                            display_definition(shown->items[i], program, overview->arena));
    } else if (record->kind == CLAIM_FORMULA) {
        open_row(document, label);
        document_text(document, record->statement);
        close_row(document);
    }
}

static void add_domain_row(document_t *document, const char *label, const char *opening,
                           const record_t *record, const overview_t *overview) {
    const claim_t *claim = overview_claim(overview, record);
    if (!*or_empty(record->domain))
        return;
    open_row(document, label);
    if (claim && claim->statement) {
        const shown_formula_t display =
            display_claim(claim, overview_program(overview, record), overview->arena);
        statement_add_domain(document, opening, &display);
    } else {
        document_text(document, opening);
        document_text(document, record->domain);
    }
    close_row(document);
}

const counterexample_t *errata_plainest_counterexample(const record_t *erratum,
                                                       const overview_t *overview) {
    const claim_t *claim = overview_claim(overview, erratum);
    const counterexample_t *at_integers = NULL;
    if (erratum->counterexample && claim && claim->statement)
        at_integers = failure_at_integers(claim, overview->arena);
    return at_integers ? at_integers : erratum->counterexample;
}

/* Integers are easier to check by hand, but only the record's point lies in the stated domain. */
static void add_failure_rows(document_t *document, const record_t *record,
                             const overview_t *overview) {
    const counterexample_t *plainest = errata_plainest_counterexample(record, overview);
    if (!plainest)
        return;
    open_row(document, "false");
    if (plainest != record->counterexample)
        document_text(document, "already in integers, ");
    errata_add_counterexample(document, plainest, overview->arena);
    close_row(document);
    if (plainest == record->counterexample)
        return;
    open_row(document, "in its range");
    errata_add_counterexample(document, record->counterexample, overview->arena);
    close_row(document);
}

static bool differ_only_in_domain(const record_t *erratum, const record_t *correction) {
    return erratum->statement && same_text(erratum->statement, correction->statement);
}

/* Whether a variable that both claims have ranges over another set in each. */
static bool differ_in_a_kind(const claim_t *one, const claim_t *other) {
    for (int i = 0; i < one->variable_count; i++)
        for (int j = 0; j < other->variable_count; j++)
            if (same_text(one->variables[i]->name, other->variables[j]->name) &&
                one->variables[i]->kind != other->variables[j]->kind)
                return true;
    return false;
}

const char *errata_correction_in_words(const record_t *erratum, const overview_t *overview) {
    const record_t *correction = graph_find(&overview->graph, erratum->corrected);
    const claim_t *claim = correction ? overview_claim(overview, correction) : NULL;
    if (erratum->note)
        return erratum->note;
    if (!claim || !claim->statement)
        return erratum->corrected;
    text_t text = {0};
    text_add(&text, differ_only_in_domain(erratum, correction) ? "The same formula"
                                                               : correction->statement);
    const claim_t *printed = overview_claim(overview, erratum);
    if (printed && differ_in_a_kind(printed, claim)) {
        text_printf(&text, ", for %s", correction->domain);
    } else if (claim->domain && !same_text(erratum->domain, correction->domain)) {
        text_add(&text, ", for ");
        print_expr(&text, claim->domain);
    }
    return text_finish(&text, overview->arena);
}

static void add_correction_rows(document_t *document, const record_t *erratum, definitions_t *shown,
                                const overview_t *overview) {
    const record_t *correction = graph_find(&overview->graph, erratum->corrected);
    if (!correction)
        return;
    if (differ_only_in_domain(erratum, correction)) {
        add_domain_row(document, "corrected", "The same formula, for ", correction, overview);
        return;
    }
    add_statement_rows(document, "corrected", correction, shown, overview);
    if (!same_text(erratum->domain, correction->domain))
        add_domain_row(document, "for", "", correction, overview);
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
    const bool has_links = !document->brief && !document->fragment;
    if (claim->title)
        document_prose(document, claim->title);
    else if (has_links || !*or_empty(claim->number))
        document_link(document, claim->id);
    document_markup(document, " \\\\\n\\midrule\n", "\n");
    add_statement_rows(document, "printed", claim, &shown, overview);
    add_domain_row(document, "for", "", claim, overview);
    add_failure_rows(document, claim, overview);
    if (claim->note)
        add_words_row(document, "the fault", claim->note);
    add_correction_rows(document, claim, &shown, overview);
    const bool is_used = erratum->theorems.count > 0 || erratum->affected.count > 0;
    if (is_used || claim->standing.status != STATUS_ERRATUM)
        add_words_row(document, "effect",
                      impact_in_words(erratum, overview_is_complete(overview), overview->arena));
    document_markup(document, "\\bottomrule\n\\end{tabular}\\par\\medskip\n", "</table>\n");
}
