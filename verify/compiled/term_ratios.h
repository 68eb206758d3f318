/* Statements whose sides are short sums of hypergeometric terms. */
#ifndef PADECERT_COMPILED_TERM_RATIOS_H
#define PADECERT_COMPILED_TERM_RATIOS_H

#include "compiled/region.h"
#include "compiled/tally.h"

typedef struct term_ratios term_ratios_t;

/* Makes a plan in the arena. NULL unless the statement is a comparison or natural_factorials. */
const term_ratios_t *term_ratios_compile(const expr_t *statement, const axes_t *axes,
                                         arena_t *arena);

/* Counts or refers each point with this s, until tally_refer ends the sweep. */
void term_ratios_sweep(tally_t *tally, const term_ratios_t *plan, const region_t *region, slong s);

#endif
