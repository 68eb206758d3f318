/* Algebra that knows no values. A formula is a rational function of its variables and of unknowns:
 * calls, factorials, Pochhammer symbols, binomials, roots and sums, which are one unknown only if
 * their arguments are equal in this same sense.
 *
 * Beyond the laws of a field it knows the laws of exponents, that a sum is linear, that an index
 * may be renamed or shifted, that |x| is max(x, -x), and the values of empty ranges and of
 * factorials of small numerals. */
#ifndef PADECERT_COMPARE_FORMAL_H
#define PADECERT_COMPARE_FORMAL_H

#include "compare/algebra/errand.h"

/* A formula that divides by 0 equals nothing. */
bool formal_equal(const expr_t *left, const expr_t *right, errand_t *errand);

/* The number that the formula comes to, or NULL if it is not one. */
const expr_t *formal_constant(const expr_t *expr, errand_t *errand);

#endif
