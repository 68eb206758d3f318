/* The sums of an equation, sorted into families that can telescope as one: their terms differ by
 * rational factors, and their ranges by a bounded number of indices. */
#ifndef PADECERT_SEARCH_FAMILIES_H
#define PADECERT_SEARCH_FAMILIES_H

#include "base/list.h"
#include "formula/expr.h"

/* One product in the term of one sum. */
typedef struct {
    const expr_t *sum;
    const expr_t *term;     /* with all factors and the sign that it has in left - right */
    const expr_t *guard;    /* the conditions of the `if`s around the sum, or NULL */
    const expr_t *quotient; /* term/(the family's first term) */
} member_t;

typedef LIST(member_t) family_t;
typedef LIST(family_t) families_t;

/* The families of an equation from left to right, with `index` for the index of each sum. A sum
 * short enough to be written out is in none. */
families_t families_of(const claim_t *claim, const variable_t *index, arena_t *arena);

/* The quotients member(n + shift)/first(n), at [member * (order + 1) + shift] for each shift up to
 * `order`. NULL unless the terms are hypergeometric in n. */
const expr_t **family_multiples(const family_t *family, const variable_t *n, int order,
                                arena_t *arena);

#endif
