/* The longest step that gains no energy, enclosed by two certificates, and their exact check.
 *
 * The lower end. Let Z = tau L be seminegative with a norm of at most lambda, and read x^i y^j as
 * <Z^i w, Z^j w>. If N, M and K are positive semidefinite, no term of
 *     Q(x)Q(y) - P(x)P(y) = N(x,y) - (x+y) M(x,y) + (lambda^2 - xy) K(x,y)
 * is negative, so ||P(Z) w|| <= ||Q(Z) w||. Then Q(Z) w = 0 forces P(Z) w = 0, so Q(Z) is
 * invertible where P and Q are coprime, and no u = Q(Z) w gains energy.
 *
 * The upper end is a step that gains energy on a seminegative matrix of norm at most 1.
 *
 * The checks use P and Q alone. All that finds the certificates is untrusted. */
#ifndef PADECERT_METHOD_SHARP_SHARP_BOUND_H
#define PADECERT_METHOD_SHARP_SHARP_BOUND_H

#include "energy/witness.h"

/* The matrices are stored by rows, and entry (i, j) is the coefficient of x^i y^j. */
typedef struct {
    real_t *lambda;
    slong size; /* of M and K; N has one more row and column */
    real_t *n, *m, *k;
} sharp_lower_t;

/* The witness's vector is u = Q(step L) w. Starting from w spares a long exact solve. */
typedef struct {
    witness_t *witness;
    real_t *w;
} sharp_upper_t;

typedef struct {
    sharp_lower_t lower;
    sharp_upper_t upper;
} sharp_bound_t;

/* Whether lambda is positive, the matrices are symmetric and positive semidefinite, and the
 * identity holds. */
bool sharp_lower_check(const sharp_lower_t *lower, real_poly_t p, real_poly_t q,
                       real_field_t *field);

/* Sets the witness's vector and gain from w. True if L is seminegative with a norm of at most 1,
 * the step is positive, Q(step L) is invertible and the gain is positive. */
bool sharp_upper_check(const sharp_upper_t *upper, real_poly_t p, real_poly_t q,
                       real_field_t *field);

/* Whether the upper end is at most 1.01 times the lower. */
bool sharp_ends_are_close(const real_t *lower, const real_t *upper, real_field_t *field);

/* Whether all three checks above pass. */
bool sharp_bound_check(const sharp_bound_t *bound, real_poly_t p, real_poly_t q,
                       real_field_t *field);

#endif
