/* Formal ratios of hypergeometric terms. They only guide the search: poles are ignored. */
#ifndef PADECERT_FIELD_TERM_RATIO_H
#define PADECERT_FIELD_TERM_RATIO_H

#include "formula/expr.h"

/* The formula with variable + step for the variable. */
const expr_t *term_shifted(const expr_t *expr, const variable_t *variable, slong step,
                           arena_t *arena);

/* Whether left - right is a small integer. */
bool term_gap(slong *gap, const expr_t *left, const expr_t *right, arena_t *arena);

/* Whether the formula grows by a small integer when the variable grows by 1. */
bool term_slope(slong *slope, const expr_t *expr, const variable_t *variable, arena_t *arena);

/* term(variable + 1)/term(variable) as a rational function, times the base of any power that is not
 * one; NULL if none is found. */
const expr_t *term_ratio(const expr_t *term, const variable_t *variable, arena_t *arena);

/* top/bottom as a rational function; NULL if none is found. */
const expr_t *term_quotient(const expr_t *top, const expr_t *bottom, arena_t *arena);

#endif
