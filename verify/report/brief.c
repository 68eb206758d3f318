#include "report/brief.h"

#include "report/brief_statements.h"
#include "report/compared.h"
#include "results/account.h"
#include "results/conclusion.h"
#include "results/main_table.h"
#include "suite/decide.h"

enum { FAILURES_LISTED = 8, ROWS_IN_BRIEF = 40 };

static void add_paper_title(document_t *document, const overview_t *overview) {
    const char *paper = NULL, *authors = NULL;
    FOR_EACH (certificate, overview->certificates) {
        if (!paper)
            paper = certificate->labels.paper;
        if (!authors)
            authors = certificate->labels.authors;
    }
    text_t text = {0};
    if (authors)
        text_printf(&text, "%s%s ", authors, paper ? "," : ".");
    if (paper)
        text_printf(&text, "“%s”. ", paper);
    text_add(&text, "This was written by padecert, a program that proves identities by exact "
                    "computer algebra and tests them on exact numbers.");
    document_paragraph(document, text_finish(&text, overview->arena));
}

static void add_item(document_t *document, const char *words) {
    document_item(document);
    document_text(document, words);
}

static void add_graded_lists(document_t *document, const overview_t *overview) {
    const graded_lists_t lists = conclusion_lists(overview);
    if (lists.count == 0)
        return;
    document_open_list(document);
    FOR_EACH (list, lists) {
        document_item(document);
        document_strong(document, list.opening);
        document_text(document, " ");
        document_prose(document, list.names);
    }
    document_close_list(document);
}

static void add_failures(document_t *document, const overview_t *overview) {
    const names_t *failures = &overview->failures;
    if (overview->total.passed)
        return;
    document_open_paragraph(document);
    document_status(document, "FAIL", STATUS_REFUTED);
    document_text(document, ". Not everything came out as the claims files expect.");
    document_close_paragraph(document);
    if (failures->count == 0)
        return;
    document_open_list(document);
    for (int i = 0; i < FLINT_MIN(failures->count, FAILURES_LISTED); i++)
        add_item(document, failures->items[i]);
    if (failures->count > FAILURES_LISTED)
        add_item(document,
                 arena_printf(overview->arena, "and %d more", failures->count - FAILURES_LISTED));
    document_close_list(document);
    if (overview->clue)
        document_paragraph(document, arena_printf(overview->arena, "%s.", overview->clue));
}

static void add_results_table(document_t *document, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const main_table_t table = main_table_of(overview);
    const int left_out = document->brief ? FLINT_MAX(table.rows.count - ROWS_IN_BRIEF, 0) : 0;
    rows_t rows = {0};
    for (int i = 0; i < table.rows.count - left_out; i++) {
        main_row_t *row = &table.rows.items[i];
        if (row->heading)
            rows_add_heading(&rows, row->heading, arena);
        row->cells[COLUMN_STATUS] = main_row_starred_status(row, arena);
        LIST_ADD(rows, ((names_t){row->cells, COLUMN_COUNT}), arena);
    }
    if (rows.count == 0)
        return;
    document_table(document, table.head[COLUMN_SUBJECT] ? "mpsml" : "ppsml", table.head, &rows);
    document_open_aside(document);
    document_prose(document, table.caption);
    document_text(document, " A proof covers every value in the stated range; a test covers "
                            "finitely many.");
    if (left_out > 0)
        document_text(document, arena_printf(arena, " The full report has %s.",
                                             counted(left_out, "more row", arena)));
    document_close_aside(document);
}

static void add_verdict(document_t *document, const overview_t *overview) {
    add_paper_title(document, overview);
    document_heading(document, 1, "Verdict");
    document_open_paragraph(document);
    document_status(document, conclusion_in_words(overview), conclusion_status(overview));
    document_close_paragraph(document);
    add_graded_lists(document, overview);
    add_failures(document, overview);
    add_results_table(document, overview);
}

/* One that Coq has proved is no longer among the things to believe. */
static void add_assumptions(document_t *document, const overview_t *overview) {
    FOR_EACH (id, overview->assumptions) {
        const record_t *claim = graph_find(&overview->graph, id);
        if (names_contain(&overview->accepted, id))
            continue;
        if (claim) {
            add_item(document,
                     arena_printf(overview->arena, "The assumption %s: ", name_in_words(claim)));
            document_prose(document, or_empty(claim->words));
        } else {
            add_item(document, arena_printf(overview->arena, "The assumption %s.", id));
        }
    }
}

static bool has_own_checks(const overview_t *overview) {
    FOR_EACH (claim, overview->graph.records)
        if (claim->kind == CLAIM_COMPUTED)
            return true;
    return false;
}

static bool has_proof_by_evaluation(const overview_t *overview) {
    FOR_EACH (claim, overview->graph.records)
        if (claim->proof && same_text(claim->proof->method, BY_EVALUATION))
            return true;
    return false;
}

static void add_transcription(document_t *document, const comparison_t *comparison,
                              arena_t *arena) {
    add_item(document, "That the formulas were typed in as the paper states them, with none left "
                       "out, and that a result is made up of the formulas listed for it. ");
    if (!comparison) {
        document_text(document, "They were not compared with the paper’s source.");
        return;
    }
    document_text(document, "A program has compared them with the paper’s source. ");
    compared_add_counts(document, comparison, arena);
}

static void add_trust(document_t *document, const overview_t *overview, const extras_t *extras,
                      const comparison_t *comparison) {
    const bool has_coq = overview->accepted.count > 0;
    document_heading(document, 1, "What is trusted");
    document_open_list(document);
    add_assumptions(document, overview);
    add_transcription(document, comparison, overview->arena);
    if (has_coq)
        add_item(document, "For what Coq proves: the statements as they stand in Coq, its kernel, "
                           "and the axioms of its real numbers.");
    add_item(document,
             arena_printf(overview->arena,
                          "%s code that reads the formulas and checks the proofs, the "
                          "arithmetic libraries FLINT, Arb, GMP and isl, and the C compiler.",
                          has_coq ? "For the rest: padecert’s" : "padecert’s"));
    const char *prose_steps = extras->prose_steps ? extras->prose_steps(overview) : NULL;
    if (prose_steps) {
        document_item(document);
        document_prose(document, prose_steps);
    }
    if (has_own_checks(overview))
        add_item(document, "The programs that recompute the numerical examples.");
    if (has_proof_by_evaluation(overview))
        add_item(document, "The exact evaluator, for the claims that have no variables and are "
                           "proved by evaluation.");
    document_close_list(document);
}

static bool has_sweep(const overview_t *overview) {
    FOR_EACH (claim, overview->graph.records)
        if (claim->standing.swept.first)
            return true;
    return false;
}

static const char *reproducing_command(const overview_t *overview, const extras_t *extras) {
    if (extras->reproduction)
        return extras->reproduction(overview);
    const char *bound = "";
    if (has_sweep(overview))
        bound = arena_printf(overview->arena, " --s-max %ld", overview->settings.s_max);
    return arena_printf(overview->arena, "padecert verify --lemmas DIR%s%s && padecert report",
                        bound, overview->accepted.count > 0 ? " && padecert coq --lemmas DIR" : "");
}

static void add_reproduction(document_t *document, const overview_t *overview,
                             const extras_t *extras) {
    document_heading(document, 1, "Reproducing this");
    document_open_paragraph(document);
    document_text(document, extras->reproduction ? "From padecert’s source, "
                                                 : "With the claims files in the folder DIR, ");
    document_code(document, reproducing_command(overview, extras));
    document_text(document, " proves and tests everything again. ");
    document_text(document, overview->whole ? "Its count" : "The count of this run");
    document_text(document, " includes each step of a proof: ");
    document_text(document, counts_in_words(&overview->total, overview->arena));
    document_text(document, ".");
    document_close_paragraph(document);
}

void brief_add(document_t *document, const overview_t *overview, const extras_t *extras) {
    brief_add_compared(document, overview, extras, NULL);
}

void brief_add_compared(document_t *document, const overview_t *overview, const extras_t *extras,
                        const comparison_t *comparison) {
    document_begin(document, document->brief ? "Machine verification: a brief"
                                             : "Machine verification report");
    add_verdict(document, overview);
    add_trust(document, overview, extras, comparison);
    add_reproduction(document, overview, extras);
    if (!document->brief) {
        document_contents(document);
        document_new_page(document);
    }
    brief_add_statements(document, overview, extras);
}
