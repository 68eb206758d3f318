/* The energy identity of any stability function R = P/Q:
 *     P(x)P(y) - Q(x)Q(y) = sum_k beta_k (xy)^k - (x+y) sum_ij gamma_ij x^i y^j. */
#ifndef PADECERT_ENERGY_IDENTITY_H
#define PADECERT_ENERGY_IDENTITY_H

#include "algebraic/real_poly.h"

typedef struct {
    real_poly_t p, q;
    slong s;       /* the larger degree */
    real_t *beta;  /* s + 1 numbers */
    real_t *gamma; /* Upsilon: s by s, by rows */
} energy_identity_t;

/* Q must not be 0. The result shares the coefficients of P and Q. */
energy_identity_t energy_identity(real_poly_t p, real_poly_t q, real_field_t *field);

/* The index of the first beta that is not 0, or s + 1. */
slong energy_leading_index(const energy_identity_t *identity);

/* The coefficient of z^k in P(z) - Q(z) exp(z). */
void energy_order_defect(real_t *defect, real_poly_t p, real_poly_t q, slong k,
                         real_field_t *field);

/* The largest n with R(z) = exp(z) + O(z^(n+1)), where Q(0) is not 0; -1 if R(0) is not 1. */
slong energy_linear_order(real_poly_t p, real_poly_t q, real_field_t *field);

#endif
