/* A product of powers of words and factorials, in which the factorials cancel before any is
 * multiplied out: n!/(n - 2)! costs two steps. */
#ifndef PADECERT_SWEEP_FACTORIAL_PRODUCT_H
#define PADECERT_SWEEP_FACTORIAL_PRODUCT_H

#include "sweep/effort.h"
#include "sweep/term_sum.h"

/* The most atoms in a product. */
enum { PRODUCT_ATOMS = 64 };

typedef struct {
    slong number, exponent;
} power_t;

typedef struct {
    int sign; /* 0 if the product is zero */
    int word_count, factorial_count;
    power_t words[PRODUCT_ATOMS];          /* positive */
    power_t factorials[2 * PRODUCT_ATOMS]; /* largest first */
} product_t;

/* The atoms at a point where their guards hold. Square roots are left out. */
void product_set(product_t *product, const atom_t *atoms, int count, const slong *halves);

/* Multiplies numerator/denominator by top/bottom, where bottom is not zero; does not reduce it.
 * The denominator keeps its sign. False, with the fraction spoilt, if the work runs out. */
bool product_scale(fmpz_t numerator, fmpz_t denominator, const product_t *top,
                   const product_t *bottom, work_t *work);

#endif
