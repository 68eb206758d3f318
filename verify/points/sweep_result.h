/* What the checks of a claim at many points came to. */
#ifndef PADECERT_POINTS_SWEEP_RESULT_H
#define PADECERT_POINTS_SWEEP_RESULT_H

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
    const char *description;         /* what was covered, in words; NULL for a single s */

    /* Only a sweep over s sets these. */
    long implied; /* the cases that were not compared one by one */
    long work;    /* in steps, which sweep_allowance limits */
    coverage_t coverage;
    bool clipped;         /* the range of an index was cut short */
    const char *obstacle; /* why it gave up, leaving at least one point undecided; or NULL */
} sweep_result_t;

#endif
