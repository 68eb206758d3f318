/* Short sums of hypergeometric terms. Values are immutable and live in an arena. */
#ifndef PADECERT_COMPILED_TERM_SUM_H
#define PADECERT_COMPILED_TERM_SUM_H

#include "compiled/linear_form.h"

typedef enum {
    TERM_FACTOR_LINEAR,    /* the form: primitive, with a positive first slope */
    TERM_FACTOR_FACTORIAL, /* of the form, which is >= 0 */
    TERM_FACTOR_POWER, /* base^form, for a prime base or -1, and a form that is one coordinate */
    TERM_FACTOR_ROOT,  /* the square root of the form, which is > 0 */
} term_factor_kind_t;

/* One factor of a term, raised to the exponent. */
typedef struct {
    term_factor_kind_t kind;
    slong base; /* of a TERM_FACTOR_POWER, and otherwise 0 */
    linear_form_t form;
    slong exponent;
} term_factor_t;

/* Whether they differ at most in the exponent. */
bool term_factor_matches(const term_factor_t *left, const term_factor_t *right);

/* The coefficient is not zero, no two factors match and no exponent is zero. */
typedef struct {
    const fmpq *coefficient;
    int count;
    const term_factor_t *factors;
} monomial_t;

/* Zero has no terms. */
typedef struct {
    int count;
    const monomial_t *terms;
} term_sum_t;

term_sum_t term_sum_constant(const fmpq_t number, arena_t *arena);
term_sum_t term_sum_fraction(slong numerator, slong denominator, arena_t *arena);
term_sum_t term_sum_linear(const linear_form_t *form, arena_t *arena);
term_sum_t term_sum_factor(term_factor_t factor, arena_t *arena);

/* Returns base^form for a nonzero base. The offset of the form must be small. */
term_sum_t term_sum_exponential(slong base, const linear_form_t *form, arena_t *arena);

/* These two do not collect like terms. */
term_sum_t term_sum_add(term_sum_t left, term_sum_t right, arena_t *arena);
term_sum_t term_sum_mul(term_sum_t left, term_sum_t right, arena_t *arena);

/* For a negative exponent, the caller sees to it that no factor is zero. */
term_sum_t term_sum_power(const monomial_t *term, slong exponent, arena_t *arena);

/* Returns the same value, with factorials whose arguments are a small constant apart written as
 * the lowest of them times linear factors. */
term_sum_t term_sum_align(term_sum_t sum, arena_t *arena);

#endif
