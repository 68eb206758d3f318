/* Operators, vectors and inner products as plain algebra.
 *
 * An operator is a formula in TAU_L, and a vector is such a formula times one of VECTORS. In an
 * inner product, each of these variables is replaced by its twin for the left or the right side. A
 * claim about operators then is its polynomial in the two twins of TAU_L, times a left and a right
 * vector. */
#ifndef PADECERT_COMPARE_VECTORS_H
#define PADECERT_COMPARE_VECTORS_H

#include "compare/algebra/errand.h"

typedef enum { SIDE_NONE, SIDE_LEFT, SIDE_RIGHT, SIDE_COUNT } product_side_t;

/* The name of the variable for the time step. */
#define STEP_NAME "tau"

enum { VECTOR_COUNT = 3 };

extern const variable_t TAU_L[SIDE_COUNT];
extern const variable_t VECTORS[VECTOR_COUNT][SIDE_COUNT];

/* Whether the formula has a vector on that side. */
bool vectors_on(const expr_t *expr, product_side_t side);

const expr_t *vectors_inner_product(const expr_t *left, const expr_t *right, errand_t *errand);

/* The form times the inner product of those two of VECTORS. */
const expr_t *vectors_applied(const expr_t *form, int left, int right, arena_t *arena);

/* The formula plus its mirror image, which is the same whichever way each product is written. */
const expr_t *vectors_symmetric(const expr_t *expr, arena_t *arena);

#endif
