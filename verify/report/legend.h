/* Sentences on the notation that no def explains. */
#ifndef PADECERT_REPORT_LEGEND_H
#define PADECERT_REPORT_LEGEND_H

#include "document/document.h"
#include "results/overview.h"

/* Adds, within a paragraph, those that are needed to read the claims with their parts and defs.
 * Each opens with a space. */
void legend_add(document_t *document, const records_t *claims, const overview_t *overview);

/* Whether one of the claims or its parts is about operators. */
bool legend_needs_operators(const records_t *claims, const overview_t *overview);

#endif
