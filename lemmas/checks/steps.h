/* Real time steps in exact rationals, as a one-shot check.
 *
 * For each s up to the smaller of 12 and s_max, each side of the law is expanded in x and y and
 * taken at v = w = Q(tau L)^-1 u. There is one seeded matrix of each kind in each size from 2 to
 * 4. This is a sample: it could refute the law, but no proof rests on it.
 *
 * - A non-normal matrix is A = K - B^T B for a skew K, drawn again until it is not normal.
 * - A skew matrix is K itself.
 * - A singular matrix is C^T A C, where C has fewer rows than columns.
 * - A weighted matrix is G^-1 A, with the inner product of G = I + M^T M.
 * - A growing matrix is triangular with all eigenvalues -1, but is not seminegative. It must
 *   gain energy. */
#ifndef PADECERT_LEMMAS_CHECKS_STEPS_H
#define PADECERT_LEMMAS_CHECKS_STEPS_H

#include "suite/checker.h"

/* The defs that give the coefficients of P and of Q at (s, i). */
typedef struct {
    const char *numerator, *denominator;
} step_family_t;

/* For a claim in (s, x, y) with operators x and y; the argument is a step_family_t. Each side of an
 * equation must equal the energy change of a real step. For left <= right, left minus right must,
 * and the step must not gain energy. */
void check_real_steps(check_result_t *result, const check_context_t *context, arena_t *arena);

#endif
