/* Compiles a formula by following it at one point.
 *
 * Each coordinate is written 2h + r with the remainder r of that point, so that parities and halved
 * indices are plain; all forms here are in the halves h. Each decision on the way (a branch, the
 * sign of a denominator, the argument of a factorial) leaves a guard. At every point with those
 * remainders where all guards are >= 0, the formula is defined, takes factorials of natural numbers
 * only, and equals the traced sum. */
#ifndef PADECERT_COMPILED_TRACE_H
#define PADECERT_COMPILED_TRACE_H

#include "compiled/term_sum.h"

typedef struct {
    term_sum_t sum;
    int guard_count;
    linear_form_t *guards;
    slong steps; /* that the tracing took, even if it failed */
} trace_t;

/* The trace lives in the arena. False if the formula is undefined at the point, or is not a short
 * sum of hypergeometric terms. */
bool trace_formula(trace_t *trace, const expr_t *formula, const axes_t *axes, const slong *point,
                   arena_t *arena);

/* Sets the half h of each coordinate 2h + r, where r is 0 or 1. */
static inline void trace_halve(slong *halves, const slong *point) {
    for (int axis = 0; axis < AXES; axis++)
        halves[axis] = (point[axis] - (point[axis] & 1)) / 2;
}

#endif
