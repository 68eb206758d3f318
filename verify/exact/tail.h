/* Where the terms of a sum to `inf` end, at one point. Nothing is sampled: the term is followed as
 * its index grows without bound, with all other variables at their values. */
#ifndef PADECERT_EXACT_TAIL_H
#define PADECERT_EXACT_TAIL_H

#include "exact/evaluator.h"

/* Whether it is shown that, after the first `count` terms, each term is defined and is 0. `first`
 * is the integer at which the sum starts. If it is not shown, `count` says how many terms are worth
 * a look for one that is undefined. */
bool tail_is_zero(slong *count, const expr_t *sum, const value_t *first, const bindings_t *bindings,
                  evaluator_t *evaluator);

#endif
