/* The brief, which also opens the report: the verdict, the main theorems, the errata, what is
 * trusted, and how to reproduce it.
 *
 * The brief shows at most 40 rows of the main table, ten results, four parts of each and six
 * errata, and says how many more the report has. Of more than ten main results, only the
 * theorems, corollaries and conjectures are shown. A counterexample is given in integers if
 * there is one. A section, a column or a notation that a paper does not need is left out. */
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
