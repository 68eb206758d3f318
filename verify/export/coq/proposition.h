/* A claim's formula as a Prop. Each function needs a new scope, whose file has the claim's defs.
 * The claim's calls must go to their variants, as in export/coq/real_variant.h. */
#ifndef PADECERT_EXPORT_COQ_PROPOSITION_H
#define PADECERT_EXPORT_COQ_PROPOSITION_H

#include "export/coq/phrase.h"

const char *coq_proposition(coq_scope_t *scope, const claim_t *claim);

/* That at some point of the domain the sides are defined, and do not compare as stated. */
const char *coq_counterexample(coq_scope_t *scope, const claim_t *claim);

#endif
