/* A plan from the search has not been through the reader, so what the rules take for granted in a
 * parsed claim is checked here. */
#ifndef PADECERT_PROVE_WELLFORMED_H
#define PADECERT_PROVE_WELLFORMED_H

#include "formula/program.h"

/* Whether each node has the operands of its kind, each variable is bound exactly once, and a lemma
 * is an equation. `steps` counts the nodes; past its limit the answer is false. */
bool plan_is_wellformed(const claim_t *claim, const plan_t *plan, long *steps);

#endif
