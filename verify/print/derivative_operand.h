/* Takes a call of a derivative apart again, into what `diff` was given. */
#ifndef PADECERT_PRINT_DERIVATIVE_OPERAND_H
#define PADECERT_PRINT_DERIVATIVE_OPERAND_H

#include "formula/expr.h"

/* Returns e and sets `variable` to x, where the call is diff(e, x). `point` is then NULL, as it is
 * for each call that the reader makes. If a value has since taken the place of x, `point` is that
 * value, and x is a new variable with a name that e does not use otherwise. */
const expr_t *derivative_operand(const variable_t **variable, const expr_t **point,
                                 const expr_t *call, arena_t *arena);

#endif
