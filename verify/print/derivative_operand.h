/* Takes a call of a derivative apart again, into what `diff` was given. */
#ifndef PADECERT_PRINT_DERIVATIVE_OPERAND_H
#define PADECERT_PRINT_DERIVATIVE_OPERAND_H

#include "formula/expr.h"

/* Whether the node is the call that the reader makes of a `diff`. */
bool is_derivative_call(const expr_t *expr);

/* Whether the node calls the def in which the reader holds the operand of a `diff`. Unfolding a
 * derivative makes such a call. The def has no name of its own, so a printer unfolds it. */
bool is_operand_call(const expr_t *expr);

/* Returns e and sets `variable` to x, where the call is diff(e, x). `point` is then NULL, as it is
 * for each call that the reader makes. If a value has since taken the place of x, `point` is that
 * value, and x is a new variable with a name that e does not use otherwise. */
const expr_t *derivative_operand(const variable_t **variable, const expr_t **point,
                                 const expr_t *call, arena_t *arena);

#endif
