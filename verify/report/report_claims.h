/* The claims and definitions of a certificate, typeset from the text that was checked. */
#ifndef PADECERT_REPORT_REPORT_CLAIMS_H
#define PADECERT_REPORT_REPORT_CLAIMS_H

#include "report/document.h"
#include "report/overview.h"

/* The set of the texts of the defs that are set under a claim of their own. */
map_t *report_labelled_definitions(const overview_t *overview);

/* Opens with the defs that are not yet in `shown`, a set like that one, and adds them to it. */
void report_claims(document_t *document, map_t *shown, const certificate_t *certificate,
                   const overview_t *overview);

/* "Fails at s = 1: the left side is 2, the right side 3." */
const char *counterexample_in_words(const counterexample_t *counterexample, arena_t *arena);

#endif
