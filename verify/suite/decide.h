/* The prover's attempt at a formula, with the two things that the evaluator adds to it. No proof is
 * searched for if the claim fails at its smallest points, and a claim with no variables is proved
 * by its value. */
#ifndef PADECERT_SUITE_DECIDE_H
#define PADECERT_SUITE_DECIDE_H

#include "search/search.h"

/* The method, and the one rule, of a proof that rests on the evaluator instead of the core. */
#define BY_EVALUATION "evaluation"

/* For a CLAIM_FORMULA; never NULL. `record` has the ATTEMPT_ flags of prove/judge.h. Safe on
 * several threads with an arena each. */
const attempt_t *decide_claim(const claim_t *claim, unsigned record, arena_t *arena);

#endif
