/* The brief, which also opens the report: the verdict, the main theorems, the errata, what is
 * trusted, and how to reproduce it. */
#ifndef PADECERT_REPORT_BRIEF_H
#define PADECERT_REPORT_BRIEF_H

#include "report/extras.h"

/* The title, the verdict, and a table of the named results. */
void brief_add_verdict(document_t *document, const char *title, const overview_t *overview);

/* The rest. In a brief that stands alone, the lists are cut to keep it short. */
void brief_add_findings(document_t *document, const overview_t *overview, const extras_t *extras);

#endif
