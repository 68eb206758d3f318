/* The prover's attempt at a formula, with the two things that the evaluator adds to it. A claim
 * that fails at its smallest points is not searched for, and one with no variables is proved by its
 * value. */
#ifndef PADECERT_SUITE_DECIDE_H
#define PADECERT_SUITE_DECIDE_H

#include "search/search.h"

/* The method, and the one rule, of a proof that rests on the evaluator instead of the core. */
#define BY_EVALUATION "evaluation"

/* As attempt_by. */
const attempt_t *decide_claim(const claim_t *claim, unsigned record, arena_t *arena);

#endif
