/* Irrational values in ball arithmetic, which can separate two numbers but never equate them. */
#ifndef PADECERT_EXACT_IRRATIONAL_H
#define PADECERT_EXACT_IRRATIONAL_H

#include "exact/value.h"

/* An operation on real values that is known to be defined. */
struct opaque {
    int references;
    int size;         /* the number of such nodes in its tree */
    expr_kind_t kind; /* EXPR_ADD, EXPR_MUL, EXPR_DIV, EXPR_POW or EXPR_FACTORIAL */
    value_t operands[2];
};

/* Drops one reference, and frees the node with the last. */
void opaque_release(opaque_t *opaque);

/* Sets the result to the operation on two known values; `right` is NULL for a factorial. The result
 * is unknown if an operand holds an indeterminate, or the tree grows too large. */
void irrational_set_opaque(value_t *result, expr_kind_t kind, const value_t *left,
                           const value_t *right);

/* The operand is known. Each returns false if no precision up to the limit decides. */
bool irrational_nonzero_sign(int *sign, const value_t *value);
bool irrational_floor_of_noninteger(fmpz_t floor, const value_t *value);

#ifdef NEED_ARB
/* Encloses the value in the ball. False unless it is a real number. */
bool value_get_arb(arb_t ball, const value_t *value, slong precision);
#endif

#endif
