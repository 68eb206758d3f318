/* The search for a counterexample, at the points where an attempt at a proof broke down too. */
#ifndef PADECERT_SUITE_COUNTEREXAMPLE_H
#define PADECERT_SUITE_COUNTEREXAMPLE_H

#include "points/sweep_result.h"
#include "prove/judge.h"

/* The attempt is one at this formula. The result lives in the arena. */
sweep_result_t counterexample_search(const claim_t *claim, const attempt_t *attempt,
                                     arena_t *arena);

#endif
