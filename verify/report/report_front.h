/* The report's first page: the verdict, the errata, and what is trusted. */
#ifndef PADECERT_REPORT_REPORT_FRONT_H
#define PADECERT_REPORT_REPORT_FRONT_H

#include "report/document.h"
#include "report/overview.h"

/* Begins the document. `prose_steps` is NULL, or ends with NULL. */
void report_front(document_t *document, const overview_t *overview, const char *const *prose_steps);

#endif
