/* Which points of a claim a sweep covers, each decided by the reference evaluator. compiled/ has
 * the quicker ways to cover the same points. Each function is deterministic and safe on several
 * threads with an arena each. A claim that is not evaluable has no cases.
 *
 * Points are ordered by their largest absolute value, and then by each variable in turn as 0, 1,
 * -1, 2, -2 and so on. A sweep stops at its first failure. Each s has a seed of its own, so the
 * results do not depend on threads or shards. Among the smallest points, a generic variable is
 * 1/3.
 *
 * An exhaustive sweep asks isl at each s whether the domain is finite and where its points lie,
 * and the evaluator then tests the conditions at each point. The claim is an error if the points
 * are too many, or if finiteness rests on a condition that isl is not given: one with an
 * irrational constant, a constant beyond about 1,000 bits, more than 256 cases, or too many
 * roundings. So i <= 2^(1/2)*s must be written as i <= floor(2^(1/2)*s).
 *
 * Of an infinite domain it takes the "first points". Among these, an index with no bound within
 * 8s + 64 in absolute value runs to s, or to 2 past its first value if that is further.
 *
 * A sampled sweep takes the first points while s <= 5. After that it takes up to five for each
 * s: two corners, an edge, a diagonal and a random point. It reads only plain bounds, which are
 * comparisons with no floor, ceil, min, max, `if` or `or`. An index with no bound runs to 12
 * instead of s, except where s is a power of two up to 128.
 *
 * If the domain restricts a generic variable, `symbolic N` takes the points where that variable
 * is its sample plus an integer up to N. Under a condition such as 3*s = n, different functions
 * of s can agree. So a difference refutes the claim only if it shows at that value of s, or
 * about 1/1000 to either side of it within the domain. */
#ifndef PADECERT_POINTS_SWEEP_H
#define PADECERT_POINTS_SWEEP_H

#include "points/sweep_result.h"

/* The smallest points of the domain, for a claim of any mode: a few milliseconds. */
sweep_result_t sweep_small(const claim_t *claim, arena_t *arena);

/* Whether the claim is evaluable and has an integer or generic variable named s. */
bool sweep_has_s(const claim_t *claim);

/* The points with this s >= 1 (s + 1/3 if it is generic), in the mode SWEEP_SAMPLED or
 * SWEEP_EXHAUSTIVE. The values of s are independent. */
sweep_result_t sweep_at_s(const claim_t *claim, sweep_mode_t mode, long s, arena_t *arena);

/* The steps that one claim's sweeps at 1..s may take together, and so any one of them. */
long sweep_allowance(long s);

#define OBSTACLE_WORK "its points are too many or too costly"

/* Notes OBSTACLE_WORK and one undecided point, unless the result has a failure or an obstacle. */
void sweep_run_out(sweep_result_t *result);

/* The next three need a claim with sweep_has_s. */

/* The coverage of a method that leaves out no point of a finite domain. */
coverage_t sweep_best_coverage(const claim_t *claim, long s);

/* What a generic s is swept at, beyond the integers: "1/3". NULL for an integer s. */
const char *sweep_offset(const claim_t *claim);

/* Adds "s = 1 to 40", or "s = 1 + 1/3 to 40 + 1/3". */
void sweep_describe_range(text_t *text, const claim_t *claim, long first, long last);

/* What the sweeps at first..last covered, given their merged result. NULL if the claim has no s, or
 * the range is empty. */
const char *sweep_description(const claim_t *claim, sweep_mode_t mode, long first, long last,
                              const sweep_result_t *total, arena_t *arena);

/* Both sides as rational functions of the generic and symbol variables and of the values of the
 * function variables, at every point whose integers are at most `bound` in absolute value.
 * See point_check_symbolic for a generic variable that the domain restricts. */
sweep_result_t sweep_symbolic(const claim_t *claim, int bound, arena_t *arena);

/* On one thread, all that the claim asks for: sweep_small, s = 1..s_max unless its mode is
 * SWEEP_SMALL, and sweep_symbolic if it has a bound. Stops at the first failure. */
sweep_result_t sweep_claim(const claim_t *claim, long s_max, arena_t *arena);

#endif
