/* Reads the shape of statements and domains, and builds the conditions and facts of plans.
 * A condition that is NULL always holds. */
#ifndef PADECERT_SEARCH_SHAPE_H
#define PADECERT_SEARCH_SHAPE_H

#include "base/list.h"
#include "formula/program.h"

/* A formula is factor * sum + other terms. */
typedef struct {
    const expr_t *sum, *factor;
    const expr_t *guard; /* the conditions of the `if`s around the sum */
    bool alone;          /* there are no other terms */
    int side;            /* 0 for the left, 1 for the right */
} placed_sum_t;

typedef LIST(placed_sum_t) placed_sums_t;

/* The sums that are factors of terms of left - right in an equation, from left to right; of a
 * product of sums, the first. `alone` speaks of the sum's own side. */
placed_sums_t shape_sums(const claim_t *claim, arena_t *arena);

/* Whether the number of its terms is fixed, and small enough for the core to write them out. */
bool shape_sum_is_short(const expr_t *sum, arena_t *arena);

/* Whether it is built by arithmetic and constant powers from variables, numbers and their roots. */
bool shape_is_rational(const expr_t *expr, arena_t *arena);

/* A choice by parity as (a + b)/2 + (-1)^k (a - b)/2, for branches that are defined throughout. */
const expr_t *shape_without_parity(const expr_t *choice, arena_t *arena);

/* Whether it uses a recursive def, be it through other defs. */
bool shape_has_recursive_call(const expr_t *expr);

/* Left side - right side of a comparison. */
const expr_t *shape_gap(const claim_t *claim, arena_t *arena);

/* Whether all its variables are integers. */
bool shape_has_only_integers(const expr_t *expr);

/* A form that the domain keeps >= 0 and that falls as n moves by `direction`; NULL if none. */
const expr_t *shape_distance_to_edge(const expr_t *domain, const variable_t *n, slong direction,
                                     arena_t *arena);

/* The conditions of the domain that involve n, and the others. */
const expr_t *shape_conditions_on(const expr_t *domain, const variable_t *n, arena_t *arena);
const expr_t *shape_conditions_without(const expr_t *domain, const variable_t *n, arena_t *arena);

/* The conjunction of two conditions, and the sum of two facts. Either operand may be NULL. */
const expr_t *shape_both(const expr_t *left, const expr_t *right, arena_t *arena);
const expr_t *shape_plus(const expr_t *left, const expr_t *right, arena_t *arena);

/* The fact where the condition holds, and 0 elsewhere. */
const expr_t *shape_guarded(const expr_t *condition, const expr_t *fact, arena_t *arena);

/* `cited` at the variables of `citing`, which has as many. */
const expr_t *shape_citation(const claim_t *cited, const claim_t *citing, arena_t *arena);

#endif
