/* Sums whose term has another form at a few indices, as `if k = 0 then 1 else t` has. The search
 * looks for a certificate of the usual form, and has the core write out the other indices. */
#ifndef PADECERT_SEARCH_SPECIAL_TERMS_H
#define PADECERT_SEARCH_SPECIAL_TERMS_H

#include "formula/expr.h"

/* For an `if` in a term with this index: 1 or 2 if that branch is taken at all but a few indices
 * between the bounds of the sum, and otherwise 0. */
int special_usual_branch(const expr_t *choice, const variable_t *index, const expr_t *sum,
                         arena_t *arena);

/* A fact that makes the core write out the terms near each special index: a sum of sums of zeros.
 * NULL if the sum has no special index. */
const expr_t *special_cuts(const expr_t *sum, arena_t *arena);

#endif
