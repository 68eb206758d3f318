/* The product of two power series whose coefficients have a simple term ratio, found from the
 * ratios alone. Where the product has a closed form, no long number is ever formed. */
#ifndef PADECERT_COMPILED_CONVOLUTION_H
#define PADECERT_COMPILED_CONVOLUTION_H

#include "compiled/ratios.h"

/* Sets `product`, which the caller has initialised, to the first coefficients of left * right.
 * A factor is 0 beyond its length. Each factor c must be found to obey
 * l (b2 l + b1) c[l] = (a1 l + a0) c[l - 1] at every l that counts, with small integers a and b,
 * and the ratios of the product must stay short. Otherwise the result is false, and the product
 * means nothing. */
bool convolve_ratios(ratios_t product, ratios_t left, ratios_t right);

#endif
