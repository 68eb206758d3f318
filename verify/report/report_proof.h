/* A proof on the page: its steps and its side conditions. On a web page it is folded. */
#ifndef PADECERT_REPORT_REPORT_PROOF_H
#define PADECERT_REPORT_REPORT_PROOF_H

#include "document/document.h"
#include "results/overview.h"

/* Adds nothing unless the core proved the claim. */
void report_proof(document_t *document, const record_t *record, const overview_t *overview);

#endif
