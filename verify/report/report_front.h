/* The report's first page: the verdict, the errata, and what is trusted. */
#ifndef PADECERT_REPORT_REPORT_FRONT_H
#define PADECERT_REPORT_REPORT_FRONT_H

#include "report/document.h"
#include "report/overview.h"

void report_front(document_t *document, const overview_t *overview);

#endif
