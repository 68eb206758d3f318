/* Equations between convolutions, partial convolutions and a Gram matrix, entry by entry. */
#ifndef PADECERT_COMPILED_DIRECT_H
#define PADECERT_COMPILED_DIRECT_H

#include "compiled/region.h"
#include "compiled/tally.h"

typedef struct direct direct_t;

/* Makes a plan in the arena for the equation difference = 0. NULL if it is not of that kind. */
const direct_t *direct_compile(const expr_t *difference, const axes_t *axes, arena_t *arena);

/* Counts or refers each point with this s, until tally_refer ends the sweep. False, with nothing
 * counted, if some factor cannot be traced for this s, or its tables are too large. */
bool direct_sweep(tally_t *tally, const direct_t *plan, const region_t *region, slong s);

/* Returns the difference at each point, row by row, in the arena. There is no limit on the work.
 * NULL if it has a Gram matrix, or some factor cannot be traced. */
const fmpq *direct_values(const direct_t *plan, const region_t *region, slong s, arena_t *arena);

#endif
