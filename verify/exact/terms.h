/* Sums of terms c * f * sqrt(m) * atoms, with c rational and f a rational function. Square roots
 * whose products are not squares are linearly independent, so without atoms a sum is zero only if
 * it has no terms. */
#ifndef PADECERT_EXACT_TERMS_H
#define PADECERT_EXACT_TERMS_H

#include "exact/ratfun.h"
#include "exact/value.h"

/* An atom is Gamma(base)^power with 0 < base < 1 and an integer power, or base^power with an
 * integer base > 1 and 0 < power < 1/2. Atoms are positive, but they need not be independent. */
typedef struct {
    bool gamma;
    fmpq base, power;
} irrational_factor_t;

typedef struct {
    fmpq scale; /* not 0 */
    ratfun_t *function;
    fmpz radicand; /* 1, or positive and not a square */
    int atom_count;
    irrational_factor_t *atoms;
} term_t;

struct terms {
    int references, count;
    term_t *items;
};

/* Drops one reference, and frees the terms with the last. */
void terms_release(terms_t *terms);

bool terms_have_atoms(const terms_t *terms);

/* Whether they are written alike, in the same order. */
bool terms_same(const terms_t *left, const terms_t *right);

/* The operands are VALUE_RATIONAL or VALUE_TERMS. False, with the result unchanged, if the answer
 * is too long or has no such form. The operand of terms_invert is not 0. */
bool terms_add(value_t *result, const value_t *left, const value_t *right);
bool terms_mul(value_t *result, const value_t *left, const value_t *right);
bool terms_invert(value_t *result, const value_t *operand);

/* Puts each rational function of a VALUE_TERMS in lowest terms. False at a limit of size. */
bool terms_reduce(value_t *value);

/* base^exponent, for base > 0 and 0 < exponent < 1. */
void terms_set_root(value_t *result, const fmpq_t base, const fmpq_t exponent);

/* Replaces c * Gamma(a)^m * ... * Gamma(b)^n, with c > 0, by c, and sets `gammas` to the rest to
 * the power of `exponent`. False, with nothing changed, unless the value has that form and the new
 * powers are integers. */
bool terms_split_power_of_gammas(value_t *gammas, value_t *value, const fmpq_t exponent);

/* Gamma(argument), for 0 < argument < 1. */
void terms_set_gamma(value_t *result, const fmpq_t argument);

/* The result is unknown if the name is new and the ring is full. */
void terms_set_indeterminate(value_t *result, const char *name, ring_t *ring);

#endif
