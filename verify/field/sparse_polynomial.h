/* Polynomials over a field, in unknowns that are numbered and may be added at any time. An exponent
 * may be negative. Values are immutable, and belong to the field's arena. */
#ifndef PADECERT_FIELD_SPARSE_POLYNOMIAL_H
#define PADECERT_FIELD_SPARSE_POLYNOMIAL_H

#include "field/field.h"

typedef struct {
    int unknown;
    slong exponent;
} unknown_power_t;

/* The unknowns are in rising order, and no exponent is 0. */
typedef LIST(unknown_power_t) power_product_t;

typedef struct {
    const element_t *coefficient;
    power_product_t powers;
} sparse_term_t;

/* No coefficient is 0, and no two terms have the same powers. `= {0}` is the polynomial 0. */
typedef LIST(sparse_term_t) sparse_polynomial_t;

sparse_polynomial_t sparse_constant(field_t *field, const element_t *value);
sparse_polynomial_t sparse_unknown(field_t *field, int unknown, slong exponent);

/* The operation is EXPR_ADD or EXPR_SUB. */
sparse_polynomial_t sparse_add(field_t *field, expr_kind_t operation, sparse_polynomial_t left,
                               sparse_polynomial_t right);
sparse_polynomial_t sparse_multiply(field_t *field, sparse_polynomial_t left,
                                    sparse_polynomial_t right);

/* 1 over one term. */
sparse_polynomial_t sparse_inverse(field_t *field, sparse_term_t term);

/* Returns the terms that have a positive power of the unknown, over that unknown. The others are
 * left in `polynomial`. */
sparse_polynomial_t sparse_divide(field_t *field, sparse_polynomial_t *polynomial, int unknown);

/* The polynomial for an unknown whose square is 1. */
sparse_polynomial_t sparse_with_sign(field_t *field, sparse_polynomial_t polynomial, int unknown);

/* The coefficient of these powers; NULL if it is 0. */
const element_t *sparse_coefficient(sparse_polynomial_t polynomial, power_product_t powers);

#endif
