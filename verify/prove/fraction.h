/* Rational functions: the zero test, and factoring. Inputs are built from numbers, variables,
 * + - * / and powers with a number as the exponent. */
#ifndef PADECERT_PROVE_FRACTION_H
#define PADECERT_PROVE_FRACTION_H

#include "prove/prove.h"

typedef enum { FRACTION_ZERO, FRACTION_NONZERO, FRACTION_TOO_LARGE } fraction_answer_t;

/* Whether the identity holds. Like fraction_factor, it charges its work to the arena. A formula
 * that is not rational, or that divides by 0, counts as too large. */
fraction_answer_t fraction_test(const identity_t *identity, arena_t *arena);

typedef struct {
    const expr_t *polynomial; /* irreducible, as a sum of monomials */
    slong exponent, degree;
    const variable_t *only_variable; /* NULL if it has several */
    const expr_t *symbol_leader;     /* its leading coefficient in a symbol, if it has one */
} irreducible_t;

/* The scale times a power of each factor. */
typedef struct {
    const fmpq *scale;
    int count;
    irreducible_t *factors;
} factorized_t;

/* Factors the formula, with its calls unfolded, in the arena. NULL if it is no rational function or
 * too large. Wherever the formula is defined, so is the product, and they agree. */
const factorized_t *fraction_factor(const expr_t *expr, arena_t *arena);

/* factor^exponent for one factor, and the whole product. */
const expr_t *irreducible_power(const irreducible_t *factor, arena_t *arena);
const expr_t *factorization_product(const factorized_t *factorization, arena_t *arena);

#endif
