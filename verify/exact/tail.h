/* Where the terms of a sum to `inf` end, at one point. Nothing is sampled: the term is followed as
 * its index grows without bound, with all other variables at their values.
 *
 * For each part of the term, an index is derived from which that part is defined, is 0, is not
 * 0, is positive, or is a polynomial. The terms are added up to the index from which all are
 * defined and 0.
 *
 * These rules do not know the sign of a polynomial of degree above 6, or of a sum such as 2^k -
 * 3, and they split the index into at most 60 residue classes. An inner sum must be defined for
 * all values of its index, or for those up to the outer index plus a constant. Where no end is
 * found, the value is unknown, unless one of the first terms is undefined. */
#ifndef PADECERT_EXACT_TAIL_H
#define PADECERT_EXACT_TAIL_H

#include "exact/evaluator.h"

/* Whether it is shown that, after the first `count` terms, each term is defined and is 0. `first`
 * is the integer at which the sum starts. If it is not shown, `count` says how many terms are worth
 * a look for one that is undefined. */
bool tail_is_zero(slong *count, const expr_t *sum, const value_t *first, const bindings_t *bindings,
                  evaluator_t *evaluator);

#endif
