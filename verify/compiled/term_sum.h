/* Short sums of hypergeometric terms. Values are immutable and live in an arena. */
#ifndef PADECERT_COMPILED_TERM_SUM_H
#define PADECERT_COMPILED_TERM_SUM_H

#include "compiled/linear_form.h"

typedef enum {
    ATOM_LINEAR,    /* the form: primitive, with a positive first slope */
    ATOM_FACTORIAL, /* of the form, which is >= 0 */
    ATOM_POWER,     /* base^form, for a prime base or -1, and a form that is one coordinate */
    ATOM_ROOT,      /* the square root of the form, which is > 0 */
} term_factor_kind_t;

typedef struct {
    term_factor_kind_t kind;
    slong base;
    linear_form_t form;
    slong exponent;
} term_factor_t;

/* Whether they differ at most in the exponent. */
bool atom_matches(const term_factor_t *left, const term_factor_t *right);

/* The coefficient is not zero, no two atoms match and no exponent is zero. */
typedef struct {
    const fmpq *coefficient;
    int count;
    const term_factor_t *atoms;
} monomial_t;

/* Zero has no terms. */
typedef struct {
    int count;
    const monomial_t *terms;
} term_sum_t;

term_sum_t term_sum_constant(const fmpq_t number, arena_t *arena);
term_sum_t term_sum_fraction(slong numerator, slong denominator, arena_t *arena);
term_sum_t term_sum_linear(const linear_form_t *form, arena_t *arena);
term_sum_t term_sum_atom(term_factor_t atom, arena_t *arena);

/* base^form for a nonzero base; the offset of the form must be small. */
term_sum_t term_sum_exponential(slong base, const linear_form_t *form, arena_t *arena);

term_sum_t term_sum_add(term_sum_t left, term_sum_t right, arena_t *arena);
term_sum_t term_sum_mul(term_sum_t left, term_sum_t right, arena_t *arena);

/* For a negative exponent, the caller sees to it that no atom is zero. */
term_sum_t term_sum_power(const monomial_t *term, slong exponent, arena_t *arena);

/* The same value, with factorials whose arguments are a small constant apart written as the
 * lowest of them times linear factors. */
term_sum_t term_sum_align(term_sum_t sum, arena_t *arena);

#endif
