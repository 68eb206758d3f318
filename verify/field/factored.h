/* Rational functions as products. Most factors of hypergeometric ratios cancel, so they are never
 * multiplied out before they must be. */
#ifndef PADECERT_FIELD_FACTORED_H
#define PADECERT_FIELD_FACTORED_H

#include "field/field.h"

factored_t factored_one(field_t *field);

/* base^exponent, for a base of another product. */
factored_t factored_power(field_t *field, const element_t *base, slong exponent);

/* left * right^exponent. With a negative exponent, right is not 0. */
factored_t factored_times(field_t *field, factored_t left, factored_t right, slong exponent);

/* Each factor with the lesser of its two exponents, and the scale 1. */
factored_t factored_common(field_t *field, factored_t left, factored_t right);

/* The product with generator + step for the generator. */
factored_t factored_shift(field_t *field, factored_t product, int generator, slong step);

/* Multiplies the product out. */
const element_t *factored_expand(field_t *field, factored_t product);

/* Whether the node is a power whose exponent is a small integer, and stays small when it is
 * multiplied by `exponent`. If so, `power` is that integer. */
bool factored_is_small_power(field_t *field, slong *power, const expr_t *expr, slong exponent);

/* False if the formula is no rational function, or divides by 0. */
bool factored_read(field_t *field, factored_t *product, const expr_t *expr);
const expr_t *factored_write(field_t *field, factored_t product);

#endif
