/* Formulas after a substitution, as a person would write them. It is only for display. */
#ifndef PADECERT_PRINT_TIDY_H
#define PADECERT_PRINT_TIDY_H

#include "formula/expr.h"

/* Collects the terms of each linear part, where that makes it shorter: 4*(i/2) - 1 is 2*i - 1. */
const expr_t *expr_tidy(const expr_t *expr, arena_t *arena);

/* Returns "a >= b" for "a < b", "odd" for "even", and otherwise the condition under a `not`. */
const expr_t *condition_negated(const expr_t *condition, arena_t *arena);

#endif
