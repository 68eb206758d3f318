/* The matrix with entries sum(k, weight(k) * column(i, k) * column(j, k)), for one s. */
#ifndef PADECERT_COMPILED_GRAM_MATRIX_H
#define PADECERT_COMPILED_GRAM_MATRIX_H

#include "compiled/dot_product.h"
#include "compiled/ratio_sequence.h"

/* Entry (i, j) is scales[i] * scales[j] * digits_dot(weighted[i], plain[j]), with i and j counted
 * from the first column. */
typedef struct {
    fmpq *scales;
    digits_t *weighted, *plain;
} gram_t;

/* The weight is taken at (s, 0, k), and a column at (s, i, k). False unless all are traced and no
 * weight is zero, and the effort allows. The matrix lives in the arena. */
bool gram_init(gram_t *gram, piecewise_t *weight, piecewise_t *column, slong s, interval_t columns,
               interval_t terms, effort_t *effort, arena_t *arena);

#endif
