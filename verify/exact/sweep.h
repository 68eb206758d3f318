/* A claim at many points. Each function is deterministic and safe on several threads with an arena
 * each. A claim that is not evaluable has no cases. */
#ifndef PADECERT_EXACT_SWEEP_H
#define PADECERT_EXACT_SWEEP_H

#include "exact/point.h"

/* How much of the domain at one s was covered. Of two parts, the larger value holds for both. */
typedef enum {
    COVERAGE_ALL,
    COVERAGE_CUT, /* it is infinite, if only by a variable that takes sample values */
    COVERAGE_SAMPLED,
    COVERAGE_MIXED,    /* of several sweeps that differ in this, or in their offset */
    COVERAGE_UNSTATED, /* in a certificate of edition 0 */
} coverage_t;

/* `sweep_result_t result = {0};` is empty. */
typedef struct {
    long cases;                      /* points decided, the failing one included */
    long undecided;                  /* points of the domain that could not be decided */
    long too_large;                  /* those of them that hit a limit of size or work */
    const counterexample_t *failure; /* the first, where the sweep stopped; or NULL */
    const char *coverage;            /* what was covered, in words; NULL from sweep_unit */

    /* From a sweep over s only. */
    long implied; /* the cases that were not compared one by one */
    long work;
    coverage_t extent;
    bool clipped;         /* the range of an index was cut short */
    const char *obstacle; /* why it gave up, leaving at least one point undecided; or NULL */
} sweep_result_t;

/* Adds a later part. The earlier failure stays, and coverages are joined by "; ". */
void sweep_merge(sweep_result_t *total, const sweep_result_t *part, arena_t *arena);

/* The smallest points of the domain, for a claim of any mode: a few milliseconds. Points are
 * ordered by their largest absolute value, then by each variable in turn as 0, 1, -1, 2, -2, ... */
sweep_result_t sweep_small(const claim_t *claim, arena_t *arena);

/* Whether the claim is evaluable and has an integer or generic variable named s. */
bool sweep_has_units(const claim_t *claim);

/* The points with this s >= 1 (s + 1/3 if it is generic), in the mode SWEEP_SAMPLED or
 * SWEEP_EXHAUSTIVE. Units are independent: merge them in the order of s. */
sweep_result_t sweep_unit(const claim_t *claim, sweep_mode_t mode, long s, arena_t *arena);

/* The steps that one claim's units 1..s may take together, and so any one of them. */
long sweep_allowance(long s);

#define OBSTACLE_WORK "its points are too many or too costly"

/* Gives up for want of steps. */
void sweep_run_out(sweep_result_t *result);

/* The extent of a method that leaves out no point of a finite domain. */
coverage_t sweep_best_extent(const claim_t *claim, long s);

/* What a generic s is swept at, beyond the integers: "1/3". NULL for an integer s. */
const char *sweep_offset(const claim_t *claim);

/* "s = 1 to 40" */
void sweep_describe_range(text_t *text, const claim_t *claim, long first, long last);

/* What the units first..last covered, given their merged result. */
const char *sweep_units_coverage(const claim_t *claim, sweep_mode_t mode, long first, long last,
                                 const sweep_result_t *units, arena_t *arena);

/* Both sides as rational functions of the generic and symbol variables and of the values of the
 * function variables, at every point whose integers are at most `bound` in absolute value.
 * See point_check_symbolic for a generic variable that the domain restricts. */
sweep_result_t sweep_symbolic(const claim_t *claim, int bound, arena_t *arena);

/* On one thread, all that the claim asks for: sweep_small, the units 1..s_max unless its mode is
 * SWEEP_SMALL, and sweep_symbolic if it has a bound. Stops at the first failure. */
sweep_result_t sweep_claim(const claim_t *claim, long s_max, arena_t *arena);

#endif
