/* Exact real algebraic numbers, for the coefficients of a method such as 1/2 + sqrt(3)/6.
 *
 * All numbers of a computation lie in one number field. It starts as the rationals, and each new
 * radical enlarges it. A number is a polynomial in the field's generator, so equality is exact,
 * and Arb's balls decide signs. Start with real.h.
 *
 *   real          the field, its budget of work, arithmetic, signs and linear systems
 *   real_extend   roots, cosines and zeros of polynomials, which may enlarge the field
 *   real_print    a number as a sum of radicals, or as a decimal
 *   real_poly     polynomials over the field: division, gcd, and where their zeros lie
 *
 * real.h declares the first three, which share the field's insides through real_field.h. */
#ifndef PADECERT_ALGEBRAIC_ALGEBRAIC_H
#define PADECERT_ALGEBRAIC_ALGEBRAIC_H
#endif
