/* The report's entry for each claim, and its list of all symbols.
 *
 * Formulas are parsed from the certificates' text and printed from that tree. A checker that was
 * run without those that it uses has its formulas shown as plain text. */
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
