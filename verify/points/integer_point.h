/* A counterexample that can be checked by hand, for a claim about a generic variable. */
#ifndef PADECERT_POINTS_INTEGER_POINT_H
#define PADECERT_POINTS_INTEGER_POINT_H

#include "exact/point.h"

/* Small integers, for the generic variables too, that meet the `where` of an equation and give its
 * sides two different rational values. NULL if none is found, or if no variable is generic. The
 * arena owns the result. */
const counterexample_t *failure_at_integers(const claim_t *claim, arena_t *arena);

#endif
