/* Short sums of hypergeometric terms. Values are immutable and live in an arena. */
#ifndef PADECERT_FAST_HYPER_H
#define PADECERT_FAST_HYPER_H

#include "fast/form.h"

typedef enum {
    ATOM_LINEAR,    /* the form: primitive, with a positive first slope */
    ATOM_FACTORIAL, /* of the form, which is >= 0 */
    ATOM_POWER,     /* base^form, for a prime base or -1, and a form that is one coordinate */
    ATOM_ROOT,      /* the square root of the form, which is > 0 */
} atom_kind_t;

typedef struct {
    atom_kind_t kind;
    slong base;
    form_t form;
    slong exponent;
} atom_t;

/* Whether they differ at most in the exponent. */
bool atom_matches(const atom_t *left, const atom_t *right);

/* The coefficient is not zero, no two atoms match and no exponent is zero. */
typedef struct {
    const fmpq *coefficient;
    int count;
    const atom_t *atoms;
} monomial_t;

/* Zero has no terms. */
typedef struct {
    int count;
    const monomial_t *terms;
} hyper_t;

hyper_t hyper_constant(const fmpq_t number, arena_t *arena);
hyper_t hyper_fraction(slong numerator, slong denominator, arena_t *arena);
hyper_t hyper_linear(const form_t *form, arena_t *arena);
hyper_t hyper_atom(atom_t atom, arena_t *arena);

/* base^form for a nonzero base; the offset of the form must be small. */
hyper_t hyper_exponential(slong base, const form_t *form, arena_t *arena);

hyper_t hyper_add(hyper_t left, hyper_t right, arena_t *arena);
hyper_t hyper_mul(hyper_t left, hyper_t right, arena_t *arena);

/* For a negative exponent, the caller sees to it that no atom is zero. */
hyper_t hyper_power(const monomial_t *term, slong exponent, arena_t *arena);

/* The same value, with factorials whose arguments are a small constant apart written as the
 * lowest of them times linear factors. */
hyper_t hyper_align(hyper_t sum, arena_t *arena);

#endif
