/* Polynomials over a real number field, which owns their coefficients. A result may share them
 * with an argument, and no argument is changed. */
#ifndef PADECERT_ALGEBRAIC_REAL_POLY_H
#define PADECERT_ALGEBRAIC_REAL_POLY_H

#include "algebraic/real.h"

/* The last coefficient is not 0; the zero polynomial has length 0. */
typedef struct {
    real_t *coeffs;
    slong length;
} real_poly_t;

/* The first `count` numbers, without the zeros at the top. Nothing is copied. */
real_poly_t real_poly_of(real_t *coeffs, slong count);

/* A copy of the coefficients, cut or padded to `count`. */
real_t *real_poly_padded(real_poly_t f, slong count, real_field_t *field);

real_poly_t real_poly_scaled(real_poly_t f, const real_t *factor, real_field_t *field);

/* The remainder of f by g, which is not 0. `quotient` may be NULL. */
real_poly_t real_poly_divide(real_poly_t *quotient, real_poly_t f, real_poly_t g,
                             real_field_t *field);

/* The result is monic, unless both are 0. */
real_poly_t real_poly_gcd(real_poly_t f, real_poly_t g, real_field_t *field);

/* Whether f(t) >= 0 for all t >= 0. */
bool real_poly_is_nonnegative(real_poly_t f, real_field_t *field);

/* Whether each complex zero has a positive real part. */
bool real_poly_has_right_zeros(real_poly_t f, real_field_t *field);

#endif
