/* A claim's formula as a Prop. Each function needs a new scope, whose file has the claim's defs.
 * The claim's calls must go to their variants, as in export/coq/real_variant.h.
 *
 * The Prop says that the comparison holds and that both sides are defined, which must be said
 * since Coq's operations are total.
 *
 * - An equation in a symbol holds at each real value where its sides are defined, and there is
 *   such a value.
 * - A claim about operators holds for A = tau L on each real inner product space, for tau > 0
 *   and a bounded seminegative L. An equation is stated for one vector and then for two. Each
 *   exponent of an operator is stated to be at least 0, so the Prop is false if one can be
 *   negative.
 * - `invertible` says that, if the space is complete too, the operator is onto and bounded
 *   below.
 *
 * These cannot be stated:
 *
 * - A claim with no formula, a sum to `inf`, and right_zeros, which is about complex numbers.
 * - A recursive def and `diff`.
 * - A symbol or a generic variable in a root, an exponent, an index or a condition, or in a
 *   factorial that real_factorial.h does not allow.
 * - Where an integer is needed, anything but sums, products and quotients of integers, constant
 *   powers, `if`, min, max, floor and ceil.
 * - A quotient that may be a fraction where only Coq needs an integer, and so pi. See
 *   quotients.h.
 * - A quotient in a condition, a min, a max or a rounding, unless it is like floor(a/2).
 * - An inequality in a symbol, a `prod` of operators, an operator in a divisor or to a negative
 *   constant power, and a power of both operators other than one like (x*y)^k. */
#ifndef PADECERT_EXPORT_COQ_PROPOSITION_H
#define PADECERT_EXPORT_COQ_PROPOSITION_H

#include "export/coq/phrase.h"

const char *coq_proposition(coq_scope_t *scope, const claim_t *claim);

/* That at some point of the domain the sides are defined, and do not compare as stated. */
const char *coq_counterexample(coq_scope_t *scope, const claim_t *claim);

#endif
