/* Exhaustive sweeps, compiled from a claim's own text. A compiled check can only confirm a point:
 * whatever it cannot confirm goes to the reference evaluator, which has the last word.
 *
 * A claim's domain must be a `region`: the points (s, row, along) at which some `linear_form`s are
 * >= 0. compiled.c then gives its statement to one of three methods.
 *
 *   term_ratios            no sum: the sign of left - right, branch by branch along each row
 *   direct                 sums: both sides as integers, from tables that are built once for each s
 *   coefficient_equation   polynomials in a symbol: rewritten as an equation for `direct`
 *
 * All three read a formula that has no sum through the same layers.
 *
 *   trace               follows it at one point, which gives a `term_sum` of hypergeometric terms
 *                       and the linear guards under which the two are equal; see trace_arithmetic
 *   branch              one such sum and its guards, with the shared factors taken out
 *   piecewise           the branches of one formula, traced as they are first needed
 *   factorial_product   the shared factors at a point, cancelled before they are multiplied
 *   ratio_sequence      the formula along a row, as a scale times integers
 *
 * `direct` cuts its formula into `split_sum`s, whose factors each are such a sequence.
 *
 *   antidiagonal_sums   sums of f(l) g(n - l)
 *   gram_matrix         sums of w(k) u(i, k) u(j, k), each one `dot_product`
 *
 * Whole sums of the first kind are tried first in `ratios`, where `convolution` finds them from
 * short numbers alone. `tabulate` reads such sums out as a table, for display.
 *
 * All work is paid from an `effort`. The `tally` counts the points, and refers those in doubt. */
#ifndef PADECERT_COMPILED_COMPILED_H
#define PADECERT_COMPILED_COMPILED_H

#include "points/sweep.h"

typedef struct compiled compiled_t;

/* Takes any claim with sweep_has_s. The result is never NULL, lives in the arena and borrows the
 * claim. Threads may share it. */
const compiled_t *sweep_compile(const claim_t *claim, arena_t *arena);

typedef struct {
    sweep_result_t sweep; /* as from sweep_at_s, though a failure may be another of the same s */
    const char *method;   /* "term ratios", "direct", "coefficients" or "exhaustive" */
    long referred;        /* points that the reference evaluator had to decide */
} compiled_result_t;

#define METHOD_COEFFICIENTS "coefficients"

/* Whether the claim's variables are integers with plainly finitely many points at each s. */
bool compiled_is_finite(const compiled_t *compiled);

/* Checks every point of the domain with this s >= 1, if they are finitely many. The result depends
 * only on the claim and s, and its failure lives in the arena. */
compiled_result_t compiled_at_s(const compiled_t *compiled, long s, arena_t *arena);

#endif
