/* Exact real algebraic numbers, as polynomials in the generator of one number field.
 *
 * The field owns its numbers and rewrites them all when a new radical enlarges it. It also meters
 * the work done, the same on every machine. Once the budget is spent, its arithmetic gives 0, so
 * callers run on quickly and must ask real_field_exhausted before they believe a result.
 *
 * Numbers come from real_vector. The result of an arithmetic operation may be one of its operands.
 * Strings live in the field's arena. */
#ifndef PADECERT_ALGEBRAIC_REAL_H
#define PADECERT_ALGEBRAIC_REAL_H

#define NEED_ARB
#include "base/flint_shim.h"

#include <flint/fmpq_poly.h>

#include "base/error.h"
#include "base/text.h"

typedef fmpq_poly_struct real_t;
typedef struct real_field real_field_t;

/* The field is the rationals at first, with a budget of WORD_MAX. It is freed with the arena. */
real_field_t *real_field_new(arena_t *arena);
arena_t *real_field_arena(const real_field_t *field);

/* A unit of work is roughly ten nanoseconds. Sets what may be spent from now on. */
void real_field_allow(real_field_t *field, slong work);
void real_field_charge(real_field_t *field, slong work);
slong real_field_allowance(const real_field_t *field);
bool real_field_exhausted(const real_field_t *field);

/* Returns `count` zeros, which the field owns. */
real_t *real_vector(slong count, real_field_t *field);

static inline bool real_is_zero(const real_t *x) {
    return x->length == 0;
}

static inline bool real_is_rational(const real_t *x) {
    return x->length <= 1;
}

/* The number of bits in the largest numerator or denominator. */
slong real_bits(const real_t *x);
bool real_equal(const real_t *x, const real_t *y);
int real_sign(const real_t *x, real_field_t *field);

/* An enclosure with at least `bits` correct bits. */
void real_enclose(arb_t ball, const real_t *x, slong bits, real_field_t *field);

void real_set(real_t *result, const real_t *x);
void real_set_si(real_t *result, slong n);
void real_neg(real_t *result, const real_t *x);
void real_add(real_t *result, const real_t *x, const real_t *y, real_field_t *field);
void real_sub(real_t *result, const real_t *x, const real_t *y, real_field_t *field);
void real_mul(real_t *result, const real_t *x, const real_t *y, real_field_t *field);
void real_addmul(real_t *sum, const real_t *x, const real_t *y, real_field_t *field);
void real_submul(real_t *sum, const real_t *x, const real_t *y, real_field_t *field);
void real_mul_si(real_t *result, const real_t *x, slong n);

/* The inverse of 0 is 0. */
void real_inv(real_t *result, const real_t *x, real_field_t *field);

/* Solves the n by n system, stored by rows, in place: `right` becomes the solution and `matrix` is
 * spoilt. False if it is singular. */
bool real_solve(real_t *right, real_t *matrix, slong n, real_field_t *field);

/* These three give the real root x^(1/index), cos(pi angle), and the real zero that is nearest to
 * `near`. They may enlarge the field. They return NULL, or the reason why there is no result. */
const char *real_root(real_t *result, const real_t *x, slong index, real_field_t *field);
const char *real_cos_pi(real_t *result, const fmpq_t angle, real_field_t *field);
const char *real_nearest_zero(real_t *result, const fmpq_poly_t polynomial, const fmpq_t near,
                              real_field_t *field);

typedef enum { NOTATION_PLAIN, NOTATION_LATEX } notation_t;

/* A sum of rational multiples of the radicals taken, such as "1/2 + sqrt(3)/6". */
void real_print(text_t *text, const real_t *x, notation_t notation, real_field_t *field);

/* Adds x, rounded to `digits` significant digits and without trailing zeros after the point. */
void real_print_decimal(text_t *text, const real_t *x, int digits, notation_t notation,
                        real_field_t *field);

/* What real_print would add. */
const char *real_string(const real_t *x, notation_t notation, real_field_t *field);

#endif
