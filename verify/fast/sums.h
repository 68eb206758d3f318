/* Equations between convolutions, partial convolutions and a Gram matrix, entry by entry. */
#ifndef PADECERT_FAST_SUMS_H
#define PADECERT_FAST_SUMS_H

#include "fast/region.h"
#include "fast/tally.h"

typedef struct sums sums_t;

/* For the equation difference = 0; NULL if it is not of that kind. */
const sums_t *sums_compile(const expr_t *difference, const axes_t *axes, arena_t *arena);

/* False, with nothing counted, if some factor cannot be traced for this s, or its tables are too
 * large. */
bool sums_sweep(tally_t *tally, const sums_t *sums, const region_t *region, slong s);

#endif
