/* The matrix with entries sum(k, weight(k) * column(i, k) * column(j, k)), for one s. */
#ifndef PADECERT_FAST_GRAM_H
#define PADECERT_FAST_GRAM_H

#include "fast/digits.h"
#include "fast/sequence.h"

/* Entry (i, j) is scales[i] * scales[j] * digits_dot(weighted[i], plain[j]), with i and j counted
 * from the first column. */
typedef struct {
    fmpq *scales;
    digits_t *weighted, *plain;
} gram_t;

/* The weight is taken at (s, 0, k), and a column at (s, i, k). False unless all are traced and no
 * weight is zero, and the effort allows. */
bool gram_init(gram_t *gram, atlas_t *weight, atlas_t *column, slong s, span_t columns,
               span_t terms, effort_t *effort, arena_t *arena);

#endif
