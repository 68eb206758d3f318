/* A product of powers of words and factorials, in which the factorials cancel before any is
 * multiplied out: n!/(n - 2)! costs two steps. */
#ifndef PADECERT_COMPILED_FACTORIAL_PRODUCT_H
#define PADECERT_COMPILED_FACTORIAL_PRODUCT_H

#include "compiled/effort.h"
#include "compiled/term_sum.h"

enum { MOST_PRODUCT_FACTORS = 64 };

typedef struct {
    slong number, exponent;
} word_power_t;

typedef struct {
    int sign; /* 0 if the product is zero */
    int word_count, factorial_count;
    word_power_t words[MOST_PRODUCT_FACTORS];          /* absolute values */
    word_power_t factorials[2 * MOST_PRODUCT_FACTORS]; /* largest first */
} factorial_product_t;

/* Sets the product to that of at most MOST_PRODUCT_FACTORS factors, at a point where their guards
 * hold. Square roots are left out. */
void factorial_product_set(factorial_product_t *product, const term_factor_t *factors, int count,
                           const slong *halves);

/* Multiplies numerator/denominator by top/bottom, where bottom is not zero. The fraction is not
 * reduced, and its denominator keeps its sign. False, with the fraction spoilt, if the work runs
 * out. */
bool factorial_product_scale(fmpz_t numerator, fmpz_t denominator, const factorial_product_t *top,
                             const factorial_product_t *bottom, work_t *work);

#endif
