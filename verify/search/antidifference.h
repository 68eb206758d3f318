/* Makes a telescope out of a certificate as it is printed, with its poles. */
#ifndef PADECERT_SEARCH_ANTIDIFFERENCE_H
#define PADECERT_SEARCH_ANTIDIFFERENCE_H

#include "formula/expr.h"

/* T = multiplier * term satisfies T(k + 1) - T(k) = step(k) from `first` to `last`, poles aside. */
typedef struct {
    const variable_t *index;
    const expr_t *first, *last, *step, *multiplier, *term;
} antidifference_t;

/* The fact that the steps telescope, where the range is not empty. It adds to the condition
 * `somewhere` that no pole covers the whole range. */
const expr_t *antidifference_fact(const expr_t **somewhere, const antidifference_t *anti,
                                  arena_t *arena);

/* Cancels common factors, and adds to `regular` that no linear integer denominator is 0. */
const expr_t *in_lowest_terms(const expr_t **regular, const expr_t *rational, arena_t *arena);

/* The product multiplier * term, with all its rational factors put in_lowest_terms. */
const expr_t *antidifference_closed(const expr_t **regular, const expr_t *multiplier,
                                    const expr_t *term, arena_t *arena);

#endif
