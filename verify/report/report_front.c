#include "report/report_front.h"

#include "report/account.h"
#include "report/report_claims.h"

enum { FAILURES_LISTED = 8 };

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
                     "named with it. Apart from the proofs, %s cases were evaluated, with s up to "
                     "%ld.",
                     passed ? "Every claim of this run reached the status declared for it."
                            : "Not every claim reached the status declared for it.",
                     count_in_words(overview->total.cases, overview->arena), overview->s_max));
    size_t count = json_array_size(overview->failures);
    if (count == 0)
        return;
    document_open_list(document);
    for (size_t i = 0; i < count && i <= FAILURES_LISTED; i++) {
        document_item(document);
        document_text(document, i < FAILURES_LISTED
                                    ? item_text(json_array_get(overview->failures, i))
                                    : arena_printf(overview->arena, "and %zu more", count - i));
    }
    document_close_list(document);
}

/* "Lemma 2.3 lem:denominator-invertibility-criterion. " */
static void open_item(document_t *document, const json_t *claim, const char *id) {
    document_item(document);
    if (*field_text(claim, "number")) {
        document_strong(document, field_text(claim, "number"));
        document_text(document, " ");
    }
    document_link(document, id);
    document_text(document, ". ");
}

static void add_erratum(document_t *document, const json_t *erratum, arena_t *arena) {
    const json_t *counterexample = json_object_get(erratum, "counterexample");
    open_item(document, erratum, field_text(erratum, "id"));
    if (counterexample)
        document_text(document, counterexample_in_words(counterexample, arena));
    document_text(document, arena_printf(arena, " %s ", field_text(erratum, "note")));
    document_text(document, impact_in_words(erratum, arena));
}

static void add_errata(document_t *document, const overview_t *overview) {
    document_heading(document, 1, "Errata");
    if (json_array_size(overview->errata) == 0) {
        document_paragraph(document, "This run has none.");
    } else {
        document_paragraph(document,
                           "These are false as printed. Each is set out among the claims, "
                           "with its corrected form.");
        document_open_list(document);
        FOR_EACH (erratum, overview->errata)
            add_erratum(document, erratum, overview->arena);
        document_close_list(document);
    }
    FOR_EACH (note, overview->notes)
        document_paragraph(document, arena_printf(overview->arena, "Note on %s", item_text(note)));
}

static void add_trust(document_t *document, const overview_t *overview) {
    document_heading(document, 1, "What is trusted");
    document_open_list(document);
    FOR_EACH (id, overview->assumptions) {
        const json_t *claim = json_object_get(overview->index, item_text(id));
        open_item(document, claim, item_text(id));
        document_text(document, arena_printf(overview->arena, "Assumption A%zu: %s", id_index + 1,
                                             field_text(claim, "words")));
    }
    document_item(document);
    document_text(document, "That the claims say what the paper says. They are typeset below from "
                            "the text that was checked, with the paper's numbers.");
    document_item(document);
    document_text(document, "The parser, the prover's core and its rules (docs/trust.md), the "
                            "checks in C that decide the numerical claims, the libraries FLINT, "
                            "Arb, GMP and isl, and the compiler.");
    document_close_list(document);
}

void report_front(document_t *document, const overview_t *overview) {
    document_paragraph(document,
                       "M. Jiao, Z. Sun and K. Wu, “On Energy Laws and Stability of "
                       "First-Subdiagonal Padé Approximants for Linear Seminegative Problems”. "
                       "padecert wrote this report from the certificates of one run.");
    add_verdict(document, overview);
    add_errata(document, overview);
    add_trust(document, overview);
    document_contents(document);
    document_markup(document, "\\clearpage\n", "");
}
