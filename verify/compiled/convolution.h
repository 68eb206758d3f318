/* Products of integer polynomials whose coefficients have a simple term ratio. */
#ifndef PADECERT_COMPILED_CONVOLUTION_H
#define PADECERT_COMPILED_CONVOLUTION_H

#include "base/flint_shim.h"

#include <stdbool.h>

typedef struct {
    fmpz *entries;
    slong length;
} integers_t;

/* Fills the product with the first coefficients of left * right. If each factor c is found to obey
 * l (b2 l + b1) c[l] = (a1 l + a0) c[l - 1] at every l that counts, with small integers a and b,
 * a coefficient costs a few multiplications by words and the result is true. Otherwise FLINT
 * multiplies the polynomials, and the result is false. */
bool convolve(integers_t product, integers_t left, integers_t right);

#endif
