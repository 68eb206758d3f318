/* An erratum as a table: printed, false where, corrected, and what it means for the theorems. */
#ifndef PADECERT_RESULTS_ERRATA_H
#define PADECERT_RESULTS_ERRATA_H

#include "document/document.h"
#include "results/overview.h"

void errata_add_table(document_t *document, const erratum_t *erratum, const overview_t *overview);

/* Adds "at s = 2: the left side is 1, and the right side -1", typeset where the values can be. */
void errata_add_counterexample(document_t *document, const counterexample_t *counterexample,
                               arena_t *arena);

/* The claim's counterexample in integers if one is found, or else that of its record, which may be
 * NULL. */
const counterexample_t *errata_plainest_counterexample(const record_t *erratum,
                                                       const overview_t *overview);

/* The erratum's note, or else the domain or the formula of its correction, as prose. */
const char *errata_correction_in_words(const record_t *erratum, const overview_t *overview);

#endif
