/* The report's entry for each claim, and its list of all symbols. */
#ifndef PADECERT_REPORT_REPORT_CLAIMS_H
#define PADECERT_REPORT_REPORT_CLAIMS_H

#include "document/document.h"
#include "results/overview.h"

/* Adds an entry for each of the checker's claims, the named results first. */
void report_claims(document_t *document, const certificate_t *certificate,
                   const overview_t *overview);

/* Adds each def that a page may show, with its definition. */
void report_notation(document_t *document, const overview_t *overview);

#endif
