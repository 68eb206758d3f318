#include "report/brief.h"

#include <string.h>

#include "results/account.h"
#include "results/errata.h"
#include "results/statement.h"
#include "suite/decide.h"

/* These keep a brief to a few pages. */
enum {
    FAILURES_LISTED = 8,
    RESULTS_LISTED = 20,
    THEOREMS_SHOWN = 6,
    PARTS_SHOWN = 4,
    ERRATA_SHOWN = 4
};

static void add_source(document_t *document, const overview_t *overview) {
    const char *paper = NULL, *authors = NULL;
    FOR_EACH (certificate, overview->certificates) {
        paper = paper ? paper : certificate->labels.paper;
        authors = authors ? authors : certificate->labels.authors;
    }
    text_t text = {0};
    if (authors)
        text_printf(&text, "%s%s ", authors, paper ? "," : ".");
    if (paper)
        text_printf(&text, "“%s”. ", paper);
    text_add(&text, "padecert wrote this from the certificates of one run.");
    document_paragraph(document, text_finish(&text, overview->arena));
}

static void add_item(document_t *document, const char *words) {
    document_item(document);
    document_text(document, words);
}

/* Says so, if that item of a list is the first that a brief leaves to the report. */
static bool is_cut(document_t *document, int index, int most, int count, arena_t *arena) {
    if (document->brief && index == most)
        document_paragraph(document, arena_printf(arena, "The report has %d more.", count - most));
    return document->brief && index >= most;
}

static void add_names(document_t *document, const char *opening, const names_t *names,
                      const char *closing, arena_t *arena) {
    if (names->count == 0)
        return;
    const names_t first = {names->items, FLINT_MIN(names->count, RESULTS_LISTED)};
    document_item(document);
    document_strong(document, opening);
    document_text(document, arena_printf(arena, " %s%s.%s", names_join(&first, arena),
                                         names->count > first.count ? ", and more" : "", closing));
}

static void add_outcomes(document_t *document, const records_t *results,
                         const overview_t *overview) {
    arena_t *arena = overview->arena;
    names_t proved = {0}, conditional = {0}, assumed = {0}, open = {0}, accepted = {0},
            errata = {0};
    bool swept = false, harmless = true;
    FOR_EACH (result, *results) {
        const standing_t *standing = &result->standing;
        names_add(standing->status == STATUS_ASSUMED  ? &assumed
                  : standing->status != STATUS_PROVED ? &open
                  : standing->assumes.count > 0       ? &conditional
                                                      : &proved,
                  name_in_words(result), arena);
        if (names_contain(&overview->accepted, result->id))
            names_add(&accepted, name_in_words(result), arena);
        swept = swept || standing->swept.first;
    }
    FOR_EACH (erratum, overview->errata) {
        if (erratum.claim->standing.status == STATUS_ERRATUM)
            names_add(&errata, name_in_words(erratum.claim), arena);
        harmless = harmless && erratum.theorems_hold;
    }
    document_open_list(document);
    add_names(document, swept ? "Proved for all s, with no bound:" : "Proved in full:", &proved, "",
              arena);
    add_names(document, "Proved in the same way, from an assumption:", &conditional, "", arena);
    add_names(document, "Assumed:", &assumed, "", arena);
    add_names(document, "Accepted by Coq’s kernel too, with no assumption:", &accepted, "", arena);
    add_names(document, "Not proved:", &open, "", arena);
    add_names(document, "False as printed:", &errata,
              harmless ? " The corrected forms are proved, and no theorem is affected." : "",
              arena);
    FOR_EACH (failure, overview->failures)
        if (failure_index < FAILURES_LISTED)
            add_item(document, failure);
    if (overview->failures.count > FAILURES_LISTED)
        add_item(document,
                 arena_printf(arena, "and %d more", overview->failures.count - FAILURES_LISTED));
    add_item(document, arena_printf(arena, "Apart from the proofs: %s, with sweeps up to s = %ld.",
                                    cases_in_words(overview), overview->settings.s_max));
    document_close_list(document);
}

static void add_results_table(document_t *document, const records_t *results,
                              const overview_t *overview) {
    static const char *const HEAD[] = {"result", "subject", "status", "swept s", "Coq"};
    arena_t *arena = overview->arena;
    rows_t rows = {0};
    FOR_EACH (result, *results)
        if (result_index < RESULTS_LISTED)
            rows_add(&rows,
                     (const char *[]){
                         name_in_words(result), or_empty(result->title),
                         status_name(result->standing.status),
                         span_in_words(&result->standing.swept, arena),
                         names_contain(&overview->accepted, result->id) ? "accepted" : "", NULL},
                     arena);
    document_table(document, overview->accepted.count > 0 ? "lpsll" : "lpsl", HEAD, &rows);
    document_markup(document, "\\begin{details}", "<p class=\"details\">");
    document_text(document,
                  "A proved claim holds on its whole domain; a checked one only on the cases "
                  "named with it. Sweeps are a second, finite line of evidence. ");
    document_text(document, SPAN_LEGEND);
    document_markup(document, "\\end{details}\n", "</p>\n");
}

static void add_verdict(document_t *document, const overview_t *overview) {
    const bool passed = overview->total.passed;
    const records_t results = main_results(&overview->graph);
    add_source(document, overview);
    document_heading(document, 1, "Verdict");
    document_open_paragraph(document);
    document_status(document, verdict_in_words(overview), passed ? STATUS_PROVED : STATUS_REFUTED);
    document_text(document, passed ? ". Every claim of this run reached the status declared for it."
                                   : ". Not every claim reached the status declared for it.");
    document_close_paragraph(document);
    add_outcomes(document, &results, overview);
    if (overview->clue)
        document_paragraph(document, arena_printf(overview->arena, "%s.", overview->clue));
    add_results_table(document, &results, overview);
}

static void add_standing(document_t *document, const record_t *claim, const overview_t *overview) {
    const standing_t *standing = &claim->standing;
    arena_t *arena = overview->arena;
    text_t text = {0};
    if (standing->status == STATUS_PROVED)
        text_add(&text, " on its whole domain");
    FOR_EACH (id, standing->assumes) {
        const record_t *assumption = graph_find(&overview->graph, id);
        text_printf(&text, "%s%s", id_index ? " and " : ", assuming ",
                    assumption ? name_in_words(assumption) : id);
    }
    if (standing->swept.first)
        text_printf(&text, "; %sswept for s in %s", claim->parts.count ? "parts " : "",
                    span_in_words(&standing->swept, arena));
    if (names_contain(&overview->accepted, claim->id))
        text_printf(&text, "; accepted by Coq%s",
                    standing->assumes.count ? " with no assumption" : "");
    document_markup(document, "\\\\*\n{\\small{}", "<br><small>");
    document_status(document, status_name(standing->status), standing->status);
    document_text(document, text_finish(&text, arena));
    document_text(document, ". ");
    document_link(document, claim->id);
    document_markup(document, "}", "</small>");
}

/* It stays on one page with its symbols, so that it can be held against the paper. */
static void add_theorem(document_t *document, const record_t *theorem, const overview_t *overview) {
    const records_t leaves = statement_leaves(theorem, overview);
    document_markup(document, "\\begin{together}", "<div class=\"theorem\"><p>");
    document_claim_heading(document, theorem->number, theorem->title);
    add_standing(document, theorem, overview);
    document_close_paragraph(document);
    FOR_EACH (leaf, leaves) {
        if (is_cut(document, leaf_index, PARTS_SHOWN, leaves.count, overview->arena))
            continue;
        if (leaf != theorem) {
            document_markup(document, "\\begin{details}", "<p class=\"details\">");
            document_claim_title(document, leaf->number, leaf->title);
            document_markup(document, "\\end{details}\n", "</p>\n");
        }
        report_statement(document, leaf, overview);
    }
    report_symbols(document, theorem, overview);
    document_markup(document, "\\end{together}\n", "</div>\n");
}

/* Lemmas and propositions are left to the report, unless there is nothing else. */
static records_t theorems_to_show(const overview_t *overview, const extras_t *extras) {
    const records_t results = main_results(&overview->graph);
    records_t theorems = {0};
    FOR_EACH (result, results)
        if (is_theorem(result))
            LIST_ADD(theorems, result, overview->arena);
    record_t *own = graph_find(&overview->graph, extras->own_theorem);
    if (own && theorems.count > 0)
        LIST_ADD(theorems, own, overview->arena);
    return theorems.count > 0 ? theorems : results;
}

static void add_theorems(document_t *document, const overview_t *overview, const extras_t *extras) {
    const records_t theorems = theorems_to_show(overview, extras);
    document_heading(document, 1, "The main theorems");
    document_open_paragraph(document);
    document_prose(document, "Each formula is printed from the text that was checked, with all its "
                             "symbols. ");
    document_legend(document);
    document_close_paragraph(document);
    FOR_EACH (theorem, theorems)
        if (!is_cut(document, theorem_index, THEOREMS_SHOWN, theorems.count, overview->arena) &&
            (document->brief || theorem_index < RESULTS_LISTED))
            add_theorem(document, theorem, overview);
}

static void add_errata(document_t *document, const overview_t *overview) {
    document_markup(document, overview->errata.count > 0 ? "\\clearpage" : "", "");
    document_heading(document, 1, "Errata");
    if (overview->errata.count == 0)
        document_paragraph(document, "This run has none.");
    document_markup(document, "{\\small\n", "");
    FOR_EACH (erratum, overview->errata)
        if (!is_cut(document, erratum_index, ERRATA_SHOWN, overview->errata.count, overview->arena))
            errata_add_table(document, &erratum, overview);
    document_markup(document, "}\n", "");
    FOR_EACH (note, overview->notes)
        if (!is_cut(document, note_index, ERRATA_SHOWN, overview->notes.count, overview->arena))
            document_paragraph(document, arena_printf(overview->arena, "Note on %s", note));
}

static bool has_proof_by_evaluation(const overview_t *overview) {
    FOR_EACH (claim, overview->graph.records)
        if (claim->proof && same_text(claim->proof->method, BY_EVALUATION))
            return true;
    return false;
}

static void add_trust(document_t *document, const overview_t *overview,
                      const char *const *prose_steps) {
    document_heading(document, 1, "What is trusted");
    document_open_list(document);
    FOR_EACH (id, overview->assumptions) {
        const record_t *claim = graph_find(&overview->graph, id);
        add_item(document, arena_printf(overview->arena, "Assumption A%d, ", id_index + 1));
        document_text(document, claim && claim->number
                                    ? arena_printf(overview->arena, "%s ", claim->number)
                                    : "");
        document_link(document, id);
        document_text(document, ": ");
        document_prose(document, claim ? or_empty(claim->words) : "");
    }
    add_item(document,
             "That the claims say what the paper says, with their numbers, titles, parts, "
             "needs and corrections. No program compares them with the paper.");
    for (; prose_steps && *prose_steps; prose_steps++) {
        document_item(document);
        document_prose(document, *prose_steps);
    }
    add_item(document,
             "The parser, the prover's core and the proof graph (docs/trust.md), any check in C "
             "that decides a claim, the libraries FLINT, Arb, GMP and isl, and the compiler.");
    if (has_proof_by_evaluation(overview))
        add_item(document, "The exact evaluator, for the claims that have no variables and are "
                           "proved by evaluation.");
    if (overview->accepted.count > 0)
        add_item(document,
                 "What coq.json lists as accepted by Coq needs no assumption, and neither the "
                 "prover nor its libraries. For it the export to Coq, the kernel and the axioms "
                 "of its real numbers are trusted instead.");
    document_close_list(document);
}

static void add_reproduction(document_t *document, const overview_t *overview,
                             const extras_t *extras) {
    document_heading(document, 1, "Reproducing this");
    document_open_paragraph(document);
    document_text(document, extras->reproduction ? "From padecert's source, "
                                                 : "With the claims files in DIR, ");
    document_code(document,
                  extras->reproduction
                      ? extras->reproduction(overview)
                      : arena_printf(overview->arena,
                                     "padecert verify --lemmas DIR --s-max %ld && padecert report",
                                     overview->settings.s_max));
    document_text(
        document,
        " proves and checks everything again. The certificates have the same bytes on "
        "every run with the same claims and settings; the report ends with their digests.");
    document_close_paragraph(document);
}

void brief_add(document_t *document, const overview_t *overview, const extras_t *extras) {
    document_begin(document, document->brief ? "Machine verification: a brief"
                                             : "Machine verification report");
    add_verdict(document, overview);
    add_trust(document, overview, extras->prose_steps);
    add_reproduction(document, overview, extras);
    if (!document->brief) {
        document_contents(document);
        document_markup(document, "\\clearpage", "");
    }
    add_theorems(document, overview, extras);
    add_errata(document, overview);
}
