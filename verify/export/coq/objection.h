/* What our own prover and evaluator say against the claims that Coq is asked to accept or to
 * refute. If Coq then does so, one of the two sides is wrong. */
#ifndef PADECERT_EXPORT_COQ_OBJECTION_H
#define PADECERT_EXPORT_COQ_OBJECTION_H

#include "export/coq/statements.h"

typedef struct {
    bool raised;
    fault_t fault; /* the first one, as the error to report once Coq has agreed */
} objection_t;

/* False, with the place, if a claim to accept has an empty domain. It needs a deep stack. */
bool objection_find(objection_t *objection, const claims_t *to_accept, const claims_t *to_refute,
                    fault_t *fault, arena_t *arena);

#endif
