/* What the reader, the core and the evaluator must agree on about a series that ends. */
#ifndef PADECERT_FORMULA_SERIES_H
#define PADECERT_FORMULA_SERIES_H

#include "formula/expr.h"

/* Whether the node is the condition poch(a, m) * ... * poch(b, n) = 0, by which a pFq asks if it
 * has ended. Unlike any other condition, it may hold an indeterminate x: as x is never an integer,
 * poch(x, m) is not 0. */
bool expr_is_poch_test(const expr_t *expr);

/* False only if the formula has no such condition, with its defs unfolded. */
bool expr_may_have_poch_test(const expr_t *expr);

/* Whether the formula, or a def that it uses, has a sum to `inf`. */
bool expr_has_series(const expr_t *expr);

/* Whether each variable that is written in the formula is an integer, or the parameter of a def. */
bool expr_has_no_real_variable(const expr_t *expr);

#endif
