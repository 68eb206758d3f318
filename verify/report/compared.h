/* What the brief and the report say of the comparison with the paper's source. */
#ifndef PADECERT_REPORT_COMPARED_H
#define PADECERT_REPORT_COMPARED_H

#include "compare/outcome/comparison.h"
#include "document/document.h"
#include "results/overview.h"

/* Compares the paper with the formulas of the certificates, which are those that were checked. Only
 * the declarations come from the folder `lemmas`, which may be NULL. NULL if they are unreadable.
 */
const comparison_t *compared_with_certificates(const paper_source_t *paper,
                                               const overview_t *overview, const char *lemmas,
                                               fault_t *fault);

/* The counts and the digest, as sentences inside a paragraph or an item. */
void compared_add_counts(document_t *document, const comparison_t *comparison, arena_t *arena);

/* Paragraphs that name what a person must still compare. */
void compared_add_summary(document_t *document, const comparison_t *comparison, arena_t *arena);

/* The outcome of one display, as a paragraph. */
void compared_add_outcome(document_t *document, const compared_display_t *display, arena_t *arena);

void compared_add_declarations(document_t *document, const comparison_t *comparison);

#endif
