/* The search for a counterexample to a claim that is not proved. */
#ifndef PADECERT_POINTS_REFUTE_H
#define PADECERT_POINTS_REFUTE_H

#include "points/sweep_result.h"

/* Looks at many points in the order of walk_outward, so that a failure among them
 * is the smallest; then at and around each hint (the prover's suspects, and its point of the
 * domain) and the constants and turning points of the claim, and shrinks a failure found there.
 * Hints may lie outside the domain. Deterministic; a few tenths of a second if nothing fails. */
sweep_result_t refute_claim(const claim_t *claim, int hint_count, const point_t *hints,
                            arena_t *arena);

#endif
