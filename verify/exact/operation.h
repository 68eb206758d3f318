/* The operators and built-in functions of the claims language, within a budget of work. */
#ifndef PADECERT_EXACT_OPERATION_H
#define PADECERT_EXACT_OPERATION_H

#include "exact/value.h"
#include "exact/work.h"

/* The cause of a factorial at a negative integer. It is recognized by its address. */
extern const char CAUSE_POLE[];

/* Replaces `left` by the operation on it and, unless it is unary, on `right`, which may be left in
 * another form. For each kind from EXPR_NEG to EXPR_NOT but EXPR_SUM, EXPR_PROD and EXPR_IF. A
 * condition is 1 or 0; one that depends on an indeterminate is unknown. */
void operation_apply(expr_kind_t kind, value_t *left, value_t *right, work_t *work);

/* Reduces the value, and returns whether it is an integer. A known value becomes undefined with
 * this cause if it is none, and unknown if that cannot be decided. */
bool operation_require_integer(value_t *value, const char *cause);

#endif
