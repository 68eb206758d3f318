/* The brief, which also opens the report: the verdict, the main theorems, the errata, what is
 * trusted, and how to reproduce it. */
#ifndef PADECERT_REPORT_BRIEF_H
#define PADECERT_REPORT_BRIEF_H

#include "compare/outcome/comparison.h"
#include "results/extras.h"

/* Begins the document. Where the brief stands alone, long lists are cut to keep it short. */
void brief_add(document_t *document, const overview_t *overview, const extras_t *extras);

/* The same, with the counts of a comparison with the paper, unless that is NULL. */
void brief_add_compared(document_t *document, const overview_t *overview, const extras_t *extras,
                        const comparison_t *comparison);

#endif
