/* The bound with which the search treats a sum to `inf` as a finite one. */
#ifndef PADECERT_SEARCH_SERIES_BOUND_H
#define PADECERT_SEARCH_SERIES_BOUND_H

#include "formula/program.h"

/* The sum itself, or a copy whose EXPR_FIRST_END is written out in the simplest form that the
 * claim's domain allows. The work is charged to the arena. */
const expr_t *series_with_plain_bound(const expr_t *sum, const claim_t *claim, arena_t *arena);

#endif
