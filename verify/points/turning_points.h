/* Where a sequence may first go wrong. A recurrence can hold for a long time and then meet an
 * exception or a divisor that is 0, at a value that is written nowhere in the claim. */
#ifndef PADECERT_POINTS_TURNING_POINTS_H
#define PADECERT_POINTS_TURNING_POINTS_H

#include "formula/program.h"

enum { MAX_TURNING_POINTS = 24 };

typedef struct {
    int count;
    int positions[MAX_TURNING_POINTS]; /* among the claim's variables */
    fmpq *values;
} turning_points_t;

/* The values of an integer variable, not close to 0, at which a polynomial in the statement or its
 * defs is 0, or the two sides of a comparison meet. They are rounded away from 0, and are only
 * hints. There are none if the claim uses no recursive def. The values live in the arena. */
turning_points_t claim_turning_points(const claim_t *claim, arena_t *arena);

#endif
