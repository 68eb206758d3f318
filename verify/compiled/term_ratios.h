/* Statements whose sides are short sums of hypergeometric terms.
 *
 * The formula is traced once at a point, which gives a short sum of products and the linear
 * guards under which the two are equal. Points outside the guards are traced anew. Dividing by
 * the factors that the terms share usually leaves a polynomial. If its degree along a row is at
 * most n, it is evaluated exactly at n + 1 points of that stretch of the row, and those zeros
 * settle the rest of the stretch. Otherwise each point is evaluated, with the factorials
 * cancelled before any is multiplied out. One s usually costs O(s) small products.
 *
 * A point is "implied" if it is covered but nothing is compared there. For an equation, those
 * are the points that the degree settles, and those where both sides are traced to 0. For
 * natural_factorials, they are all that the guards settle. An inequality has none, since its
 * sign is found at each point. */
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
