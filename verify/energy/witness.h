/* A step that gains energy: ||R(step L) u|| > ||u|| although L + L^T is negative semidefinite. */
#ifndef PADECERT_ENERGY_WITNESS_H
#define PADECERT_ENERGY_WITNESS_H

#include "energy/identity.h"

typedef struct {
    slong n;
    real_t *matrix; /* L: n by n, by rows */
    real_t *vector, *step;
    real_t *gain; /* ||R(step L) u||^2 - ||u||^2 */
} witness_t;

/* All its numbers are 0. It lives in the field, like all that this header returns. */
witness_t *witness_new(slong n, real_field_t *field);

/* f(step L) vector, as a new vector. */
real_t *witness_apply(real_poly_t f, const witness_t *witness, const real_t *vector,
                      real_field_t *field);

/* Sets the gain to ||P(step L) w||^2 - ||vector||^2, where the vector is Q(step L) w. */
void witness_set_gain(witness_t *witness, real_poly_t p, const real_t *w, real_field_t *field);

/* Sets the gain from P, Q and the definition alone. True if L is seminegative, the step is
 * positive, Q(step L) is invertible and the gain is positive. */
bool witness_check(witness_t *witness, real_poly_t p, real_poly_t q, real_field_t *field);

/* L = (-x y; -y -x) / scale and u = (1, 0), still without a step. */
witness_t *witness_rotation(slong x, slong y, slong scale, real_field_t *field);

/* For a first nonzero beta that is positive: a rotation. NULL if none is found. */
witness_t *witness_skew(const energy_identity_t *identity, real_field_t *field);

/* L_k, which has -1 on its diagonal and -2 above, with a vector w whose numbers 1^T (step L)^i w,
 * i < k, are step^(k-1) direction[i]. If the first k betas are 0, its gain is 2 step^(2k-1) times
 * the leading block of Upsilon at the direction, plus higher powers. NULL if no step gains. */
witness_t *witness_triangular(const energy_identity_t *identity, const real_t *direction, slong k,
                              real_field_t *field);

/* For a direction in the kernel of that block: the sign of the next term, that of step^(2k). */
int witness_next_sign(const energy_identity_t *identity, const real_t *direction, slong k,
                      real_field_t *field);

#endif
