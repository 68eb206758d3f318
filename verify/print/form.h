/* A polynomial in two operators as a sum of inner products.
 *
 * An equation holds for two vectors, but is shown for one unless an inner product outside all
 * sums has two different sides. */
#ifndef PADECERT_PRINT_FORM_H
#define PADECERT_PRINT_FORM_H

#include "formula/program.h"

/* A call of one of these has a polynomial in the first operator, and one in the second. The first
 * is their inner product, and the second that times -x - y. */
extern const definition_t INNER_PRODUCT, SEMI_INNER_PRODUCT;

/* Rewrites the form as such calls, joined by sums, signs, `if` and scalar factors on the left. A 0
 * stays 0. NULL if that is not possible, or too long. Semi-inner products are multiplied out unless
 * `semi`. */
const expr_t *form_in_inner_products(const expr_t *expr, const variable_t *const operators[2],
                                     bool semi, arena_t *arena);

/* Finds the first two operators among the claim's variables. False if it has fewer. */
bool claim_operators(const variable_t *operators[2], const claim_t *claim);

#endif
