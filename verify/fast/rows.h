/* Statements whose sides are short sums of hypergeometric terms. */
#ifndef PADECERT_FAST_ROWS_H
#define PADECERT_FAST_ROWS_H

#include "fast/region.h"
#include "fast/tally.h"

typedef struct rows rows_t;

/* NULL unless the statement is a comparison or natural_factorials. */
const rows_t *rows_compile(const expr_t *statement, const axes_t *axes, arena_t *arena);

void rows_sweep(tally_t *tally, const rows_t *rows, const region_t *region, slong s);

#endif
