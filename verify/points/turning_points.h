/* Where a sequence may first go wrong. A recurrence can hold for a long time and then meet an
 * exception or a divisor that is 0, at a value that is written nowhere in the claim. */
#ifndef PADECERT_POINTS_TURNING_POINTS_H
#define PADECERT_POINTS_TURNING_POINTS_H

#include "formula/program.h"

enum { MAX_TURNING_POINTS = 24 };

/* Finds the values of an integer variable, not close to 0, at which a polynomial in the statement
 * or its defs is 0, or the two sides of a comparison meet. They are distinct and rounded away from
 * 0, and are only hints. `values` has room for MAX_TURNING_POINTS. Returns how many there are, which
 * is 0 if the claim uses no recursive def. */
int claim_turning_points(fmpq *values, const claim_t *claim);

#endif
