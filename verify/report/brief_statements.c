#include "report/brief_statements.h"

#include "report/legend.h"
#include "results/account.h"
#include "results/errata.h"
#include "results/outcomes.h"
#include "results/statement.h"
#include "results/testing.h"

/* These keep a brief to a few pages. The report shows more results, and all of the rest. */
enum {
    RESULTS_IN_BRIEF = 10,
    RESULTS_IN_REPORT = 20,
    PARTS_IN_BRIEF = 4,
    ERRATA_IN_BRIEF = 6,
    NOTES_IN_BRIEF = 6
};

/* The length to which a list is cut. */
static int count_shown(const document_t *document, int count, int most_in_brief) {
    return document->brief ? FLINT_MIN(count, most_in_brief) : count;
}

static void say_what_is_cut(document_t *document, int shown, int count, const char *noun,
                            arena_t *arena) {
    if (shown < count)
        document_paragraph(document, arena_printf(arena, "The full report has %s.",
                                                  counted(count - shown, noun, arena)));
}

/* The words that follow the claim's status. */
static const char *qualification_of(const record_t *claim, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const standing_t *standing = &claim->standing;
    const bool by_coq = names_contain(&overview->accepted, claim->id);
    if (standing->status != STATUS_PROVED && by_coq)
        return " by padecert, and proved in Coq";
    if (standing->status == STATUS_CHECKED)
        return " in finitely many cases, and not proved";
    if (standing->status != STATUS_PROVED)
        return "";
    if (standing->assumes.count == 0)
        return by_coq ? " by padecert and in Coq" : "";
    const char *assumed = claims_by_name(&standing->assumes, overview);
    if (by_coq)
        return arena_printf(arena, " in Coq with no assumption, and by padecert from %s", assumed);
    return arena_printf(arena, ", assuming %s", assumed);
}

static void add_result_status(document_t *document, const record_t *claim,
                              const overview_t *overview) {
    document_markup(document, "\\quad{\\small{}", "&emsp;<small>");
    document_status(document, status_name(claim->standing.status), claim->standing.status);
    document_text(document, qualification_of(claim, overview));
    if (!document->brief) {
        document_markup(document, "\\quad", "&emsp;");
        document_link(document, claim->id);
    }
    document_markup(document, "}", "</small>");
}

static void add_detail(document_t *document, const char *number, const char *prose) {
    document_open_aside(document);
    document_claim_title(document, number, prose);
    document_close_aside(document);
}

/* Every proved claim is tried at a few points, and that goes without saying. */
static bool tests_are_worth_telling(const standing_t *standing) {
    return standing->cases > 0 && (standing->swept.first || standing->status == STATUS_CHECKED);
}

static void add_part(document_t *document, const record_t *part, const record_t *whole,
                     const overview_t *overview) {
    arena_t *arena = overview->arena;
    if (part != whole)
        add_detail(document, part->number, part->title);
    statement_add(document, part, overview);
    if (part->counterexample) {
        document_open_aside(document);
        document_text(document, "False ");
        errata_add_counterexample(document, errata_plainest_counterexample(part, overview), arena);
        document_text(document, ".");
        document_close_aside(document);
    } else if (tests_are_worth_telling(&part->standing)) {
        add_detail(document, NULL,
                   arena_printf(arena, "Tested on %s.", test_in_words(&part->standing, arena)));
    }
}

/* A result stays on one page with its symbols, so that it can be held against the paper. */
static void add_result(document_t *document, const record_t *result, map_t *explained,
                       const overview_t *overview) {
    const records_t parts = statement_leaves(result, overview);
    const bool has_name = *or_empty(result->number) || *or_empty(result->title);
    document_markup(document, "\\begin{together}", "<div class=\"theorem\"><p>");
    document_claim_heading(document, has_name ? result->number : result->id, result->title);
    add_result_status(document, result, overview);
    document_close_paragraph(document);
    const int shown = count_shown(document, parts.count, PARTS_IN_BRIEF);
    for (int i = 0; i < shown; i++)
        add_part(document, parts.items[i], result, overview);
    say_what_is_cut(document, shown, parts.count, "more part", overview->arena);
    statement_add_symbols(document, result, explained, overview);
    document_markup(document, "\\end{together}\n", "</div>\n");
}

/* An erratum is shown among the errata instead. */
static void add_claims_of(records_t *results, const outcome_t *row, arena_t *arena) {
    FOR_EACH (claim, row->claims)
        if (!claim->corrected)
            LIST_ADD(*results, claim, arena);
}

/* The named results, or only the theorems if they are many; and then what else is false or not
 * proved. If no result is named, all the rows of the main table. */
static records_t results_to_show(const overview_t *overview, const extras_t *extras) {
    arena_t *arena = overview->arena;
    const outcomes_t rows = outcomes_main(overview);
    records_t named = {0}, theorems = {0};
    FOR_EACH (row, rows)
        if (row->kind == OUTCOME_NAMED)
            add_claims_of(&named, row, arena);
    FOR_EACH (claim, named)
        if (is_theorem(claim))
            LIST_ADD(theorems, claim, arena);
    records_t shown = named;
    if (named.count > RESULTS_IN_BRIEF && theorems.count > 0)
        shown = theorems;
    record_t *own = graph_find(&overview->graph, extras->own_theorem);
    if (own)
        LIST_ADD(shown, own, arena);
    FOR_EACH (row, rows) {
        const bool is_single = row->kind == OUTCOME_NUMBERED || row->kind == OUTCOME_UNNUMBERED;
        const bool is_in_doubt = row->status == STATUS_CHECKED || row->status == STATUS_REFUTED;
        if (is_single && (is_in_doubt || named.count == 0))
            add_claims_of(&shown, row, arena);
    }
    return shown;
}

static void add_main_results(document_t *document, const overview_t *overview,
                             const extras_t *extras) {
    const records_t results = results_to_show(overview, extras);
    const int most = document->brief ? RESULTS_IN_BRIEF : RESULTS_IN_REPORT;
    const records_t shown = {results.items, FLINT_MIN(results.count, most)};
    if (shown.count == 0)
        return;
    document_markup(document, "\\filbreak", "");
    document_heading(document, 1, "The main results");
    document_open_paragraph(document);
    document_text(document,
                  "Each formula is printed from the text that was checked, so that it can "
                  "be held against the paper.");
    legend_add(document, &shown, overview);
    document_close_paragraph(document);
    map_t *explained = map_new(overview->arena);
    FOR_EACH (result, shown) {
        if (same_text(result->id, extras->own_theorem))
            document_heading(document, 2, "A further result, which is not in the paper");
        add_result(document, result, explained, overview);
    }
    if (document->brief)
        say_what_is_cut(document, shown.count, results.count, "more result", overview->arena);
}

static void add_errata_section(document_t *document, const overview_t *overview) {
    const errata_t *errata = &overview->errata;
    const int shown = count_shown(document, errata->count, ERRATA_IN_BRIEF);
    if (shown == 0)
        return;
    records_t claims = {0};
    bool all_false = true;
    for (int i = 0; i < shown; i++) {
        const record_t *claim = errata->items[i].claim;
        LIST_ADD(claims, graph_find(&overview->graph, claim->id), overview->arena);
        if (!claim->counterexample)
            all_false = false;
    }
    document_markup(document, "\\filbreak", "");
    document_heading(document, 1, "Errata");
    document_open_paragraph(document);
    if (all_false)
        document_text(document, "These formulas are false as printed.");
    else
        document_text(document, "The claims files call these formulas false as printed, but not "
                                "all of them were refuted.");
    legend_add(document, &claims, overview);
    document_close_paragraph(document);
    document_markup(document, "\\nopagebreak{\\small\n", "");
    for (int i = 0; i < shown; i++)
        errata_add_table(document, &errata->items[i], overview);
    document_markup(document, "}\n", "");
    say_what_is_cut(document, shown, errata->count, "more correction", overview->arena);
}

static void add_notes(document_t *document, const overview_t *overview) {
    const names_t *notes = &overview->notes;
    const int shown = count_shown(document, notes->count, NOTES_IN_BRIEF);
    if (shown > 0)
        document_heading(document, 1, "Notes");
    for (int i = 0; i < shown; i++)
        document_paragraph(document, notes->items[i]);
    say_what_is_cut(document, shown, notes->count, "more note", overview->arena);
}

void brief_add_statements(document_t *document, const overview_t *overview,
                          const extras_t *extras) {
    add_main_results(document, overview, extras);
    add_errata_section(document, overview);
    add_notes(document, overview);
}
