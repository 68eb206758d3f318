#include "report/report_front.h"

#include "report/account.h"
#include "report/report_claims.h"

enum { FAILURES_LISTED = 8 };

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
    text_add(&text, "padecert wrote this report from the certificates of one run.");
    document_paragraph(document, text_finish(&text, overview->arena));
}

static void add_item(document_t *document, const char *words) {
    document_item(document);
    document_text(document, words);
}

static void add_verdict(document_t *document, const overview_t *overview) {
    bool passed = overview->total.passed;
    document_heading(document, 1, "Verdict");
    document_open_paragraph(document);
    document_status(document, verdict_in_words(overview), passed ? STATUS_PROVED : STATUS_REFUTED);
    document_close_paragraph(document);
    document_paragraph(
        document,
        arena_printf(overview->arena,
                     "%s A proved claim holds on its whole domain; a checked one only on the cases "
                     "named with it. Apart from the proofs: %s, with sweeps up to s = %ld.",
                     passed ? "Every claim of this run reached the status declared for it."
                            : "Not every claim reached the status declared for it.",
                     cases_in_words(overview), overview->settings.s_max));
    if (overview->failures.count == 0)
        return;
    document_open_list(document);
    FOR_EACH (failure, overview->failures)
        if (failure_index < FAILURES_LISTED)
            add_item(document, failure);
    if (overview->failures.count > FAILURES_LISTED)
        add_item(document, arena_printf(overview->arena, "and %d more",
                                        overview->failures.count - FAILURES_LISTED));
    document_close_list(document);
    if (overview->clue)
        document_paragraph(document, arena_printf(overview->arena, "%s.", overview->clue));
}

/* With the claim's number, if it is here and has one, and a link. */
static void open_item(document_t *document, const record_t *claim, const char *id) {
    document_item(document);
    if (claim && claim->number) {
        document_strong(document, claim->number);
        document_text(document, " ");
    }
    document_link(document, id);
    document_text(document, ". ");
}

static void add_erratum(document_t *document, const erratum_t *erratum, arena_t *arena) {
    const record_t *claim = erratum->claim;
    open_item(document, claim, claim->id);
    if (claim->counterexample)
        document_text(document, counterexample_in_words(claim->counterexample, arena));
    document_text(document, arena_printf(arena, " %s ", or_empty(claim->note)));
    document_text(document, impact_in_words(erratum, arena));
}

static void add_errata(document_t *document, const overview_t *overview) {
    document_heading(document, 1, "Errata");
    if (overview->errata.count == 0) {
        document_paragraph(document, "This run has none.");
    } else {
        document_paragraph(document,
                           "These are false as printed. Each is set out among the claims, "
                           "with its corrected form.");
        document_open_list(document);
        FOR_EACH (erratum, overview->errata)
            add_erratum(document, &erratum, overview->arena);
        document_close_list(document);
    }
    FOR_EACH (note, overview->notes)
        document_paragraph(document, arena_printf(overview->arena, "Note on %s", note));
}

static void add_trust(document_t *document, const overview_t *overview,
                      const char *const *prose_steps) {
    document_heading(document, 1, "What is trusted");
    document_open_list(document);
    FOR_EACH (id, overview->assumptions) {
        const record_t *claim = graph_find(&overview->graph, id);
        open_item(document, claim, id);
        document_text(document, arena_printf(overview->arena, "Assumption A%d: %s", id_index + 1,
                                             claim ? or_empty(claim->words) : ""));
    }
    add_item(document,
             "That the claims say what the paper says, with their numbers, titles, parts, needs "
             "and corrections. They are typeset below from the text that was checked.");
    for (; prose_steps && *prose_steps; prose_steps++)
        add_item(document, *prose_steps);
    add_item(document,
             "The parser, the prover's core and the proof graph (docs/trust.md), any check in C "
             "that decides a claim, the libraries FLINT, Arb, GMP and isl, and the compiler.");
    document_close_list(document);
}

/* A part is left to its group. */
static void add_accepted(document_t *document, const overview_t *overview) {
    map_t *named = map_new(overview->arena);
    FOR_EACH (id, overview->accepted)
        FOR_EACH (part, graph_find(&overview->graph, id)->parts)
            map_mark(named, part);
    const char *opening = "According to coq.json, Coq’s kernel has accepted ";
    document_open_paragraph(document);
    FOR_EACH (id, overview->accepted) {
        if (!map_mark(named, id))
            continue;
        document_text(document, opening);
        document_link(document, id);
        opening = ", ";
    }
    document_text(
        document,
        ", with their parts. Their formulas hold without an assumption, the prover or "
        "its libraries; the parser, the export to Coq and the kernel are trusted instead.");
    document_close_paragraph(document);
}

void report_front(document_t *document, const overview_t *overview,
                  const char *const *prose_steps) {
    document_begin(document, "Machine verification report");
    add_source(document, overview);
    add_verdict(document, overview);
    add_errata(document, overview);
    add_trust(document, overview, prose_steps);
    if (overview->accepted.count > 0)
        add_accepted(document, overview);
    document_contents(document);
    document_markup(document, "\\clearpage\n", "");
}
