#include "report/compared.h"

#include "compare/outcome/comparison_text.h"
#include "compare/symbols/declarations.h"

const comparison_t *compared_with_certificates(const paper_source_t *paper,
                                               const overview_t *overview, const char *lemmas,
                                               fault_t *fault) {
    program_list_t programs = {0};
    FOR_EACH (certificate, overview->certificates) {
        const program_t *program = NULL;
        if (certificate->claims.count > 0)
            program = overview_program(overview, certificate->claims.items[0]);
        if (program)
            LIST_ADD(programs, program, overview->arena);
    }
    lexicon_t *lexicon = lexicon_new(&programs, overview->arena);
    if (lemmas && !declarations_read(lexicon, lemmas, MISSING_IS_SKIPPED, fault))
        return NULL;
    return compare_paper(paper, lexicon, overview->arena);
}

void compared_add_counts(document_t *document, const comparison_t *comparison, arena_t *arena) {
    document_text(document, comparison_counts(comparison, arena));
    document_text(document, " " PROSE_IS_NOT_COMPARED " The source that was read has the SHA-256 ");
    document_code(document, comparison->paper->digest);
    document_text(document, ".");
}

static void add_labels_with(document_t *document, const comparison_t *comparison,
                            display_outcome_t outcome, const char *opening) {
    if (comparison->counts[outcome] == 0)
        return;
    document_open_paragraph(document);
    document_strong(document, opening);
    const char *separator = " ";
    FOR_EACH (display, comparison->labelled)
        if (display.outcome == outcome) {
            document_text(document, separator);
            document_code(document, display.source->name);
            separator = ", ";
        }
    document_text(document, ".");
    document_close_paragraph(document);
}

void compared_add_summary(document_t *document, const comparison_t *comparison, arena_t *arena) {
    add_labels_with(document, comparison, DISPLAY_DIFFERS, "These differ from our statements:");
    add_labels_with(document, comparison, DISPLAY_NOT_COMPARED, "These are left to the reader:");
    document_open_paragraph(document);
    compared_add_counts(document, comparison, arena);
    if (comparison->unlabelled.count > 0)
        document_text(document,
                      arena_printf(arena,
                                   " Of the displays with no label, a claim or def fits %d of %d.",
                                   comparison->unlabelled_same, comparison->unlabelled.count));
    document_close_paragraph(document);
}

void compared_add_outcome(document_t *document, const compared_display_t *display, arena_t *arena) {
    static const status_t COLOURS[DISPLAY_OUTCOME_COUNT] = {[DISPLAY_DIFFERS] = STATUS_REFUTED,
                                                            [DISPLAY_NOT_COMPARED] = STATUS_CHECKED,
                                                            [DISPLAY_SAME] = STATUS_PROVED};
    document_open_paragraph(document);
    document_status(document, display_outcome_word(display->outcome), COLOURS[display->outcome]);
    document_text(document, ": ");
    document_text(document, display_outcome_detail(display, arena));
    document_close_paragraph(document);
}

void compared_add_declarations(document_t *document, const comparison_t *comparison) {
    if (comparison->declarations.count == 0)
        return;
    document_heading(document, 2, "Declarations");
    document_paragraph(document, "The comparison trusts these lines of " DECLARATIONS_FILE
                                 ", and the notation of the defs. No proof uses them.");
    document_open_list(document);
    FOR_EACH (declaration, comparison->declarations) {
        document_item(document);
        document_code(document, declaration);
    }
    document_close_list(document);
}
