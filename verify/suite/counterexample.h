/* The search for a counterexample, which also tries the points where a proof broke down. */
#ifndef PADECERT_SUITE_COUNTEREXAMPLE_H
#define PADECERT_SUITE_COUNTEREXAMPLE_H

#include "points/sweep_result.h"
#include "prove/judge.h"

/* `attempt` is the prover's attempt at this claim. The result lives in the arena. */
sweep_result_t counterexample_search(const claim_t *claim, const attempt_t *attempt,
                                     arena_t *arena);

#endif
