/* The part of the brief that a referee holds against the paper. */
#ifndef PADECERT_REPORT_BRIEF_STATEMENTS_H
#define PADECERT_REPORT_BRIEF_STATEMENTS_H

#include "results/extras.h"

/* Adds the main results in full, and then the errata and the notes. A section with nothing in it is
 * left out. Where the brief stands alone, each list is cut short. */
void brief_add_statements(document_t *document, const overview_t *overview, const extras_t *extras);

#endif
