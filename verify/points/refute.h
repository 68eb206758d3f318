/* The search for a counterexample to a claim that is not proved.
 *
 * The search takes these stages in order.
 *
 * - It tries up to 20,000 of the smallest points, so a failure here is the smallest one.
 * - It tries fewer points at other values of the variables that are not integers. A generic
 *   variable takes -2/3, 1/4, 1/3 plus integers, and 1/d and -1/d for d up to 12. Symbols take
 *   other samples, and function variables become the constants 0 and 1.
 * - It tries the points where the proof broke down, a point of the domain however far out, and
 *   their neighbours.
 * - It tries points near each constant c of the claim, and near -c and c/2. The constants of
 *   2^500 are that number and 500.
 * - For a claim about a recursive def, it tries the points of turning_points.h.
 *
 * A failure from the last three stages is moved toward 0 for as long as it still fails. */
#ifndef PADECERT_POINTS_REFUTE_H
#define PADECERT_POINTS_REFUTE_H

#include "points/sweep_result.h"

/* Looks at many points in the order of walk_outward, so that a failure among them
 * is the smallest; then at and around each hint (the prover's suspects, and its point of the
 * domain) and the constants and turning points of the claim, and shrinks a failure found there.
 * Hints may lie outside the domain. Deterministic; a few tenths of a second if nothing fails,
 * and longer for a recursive def. */
sweep_result_t refute_claim(const claim_t *claim, int hint_count, const point_t *hints,
                            arena_t *arena);

#endif
