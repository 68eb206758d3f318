/* Writes the recursive calls and the sums of a formula in terms of the lowest ones. A call is
 * unfolded unless that would bring a lower one than the formula has, and a sum loses its end terms
 * until it is no longer than another of its kind. A call at a number goes down to first values. */
#ifndef PADECERT_SEARCH_UNFOLDING_H
#define PADECERT_SEARCH_UNFOLDING_H

#include "search/zeilberger.h"

typedef struct {
    const expr_t *facts;   /* the formula minus what is left of it, from `unfold`; or NULL */
    const expr_t *assumed; /* the comparisons under which that is so, or NULL */
} unfolding_t;

/* The formula is in the claim's variables. The facts leave the end terms of sums to the core. */
unfolding_t unfolding_of(const claim_t *claim, const expr_t *formula, arena_t *arena);

/* Whether a call or a sum is left of the formula. If n is not NULL, only those count that a
 * recurrence in n must cancel by itself, as in unfolding_constraints. */
bool unfolding_leaves_rungs(const claim_t *claim, const expr_t *formula, const variable_t *n,
                            arena_t *arena);

/* Finds the constraints on recurrences of rising order, and keeps its work from one to the next. */
typedef struct shift_space shift_space_t;

shift_space_t *unfolding_shift_space(const claim_t *claim, const variable_t *n, arena_t *arena);

/* With D for left side - right side of the claim: the equations that p0, ..., p_order must meet, so
 * that p0 D(n) + ... + p_order D(n + order) has no call that depends on n, and no sum that does so
 * only by its bounds. If the claim is true, all that is left cancels too. */
constraints_t unfolding_constraints(shift_space_t *space, int order);

#endif
