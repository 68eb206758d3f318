/* Equations between convolutions, partial convolutions and a Gram matrix, entry by entry.
 *
 * A sum is split into factors that depend on one index each. Each factor becomes a rational
 * scale times a vector of integers, which is built from the ratios of neighbouring entries. Both
 * sides are then compared exactly at each point, so no point is implied.
 *
 * - For f(l) g(n - l) with one free index, first-order recurrences for f and g are guessed and
 *   then checked on every entry. Three moments of the product then obey one too. Where the
 *   product has a closed form, that gives the ratio of each sum to the one before, and the sides
 *   are compared through those short ratios, in O(s) small products. Otherwise FLINT multiplies
 *   the polynomials.
 * - For f(l) g(n - l) with two free indices, running sums are kept along the antidiagonals.
 * - For w(k) u(k, i) u(k, j), the square part of w(k) moves into the columns, which shortens
 *   their entries. Each entry is one dot product in carry-free digits, and one s costs s^3/6
 *   products of integers of a few words. The time up to a bound on s grows as the fifth to sixth
 *   power of that bound, and the memory as the third. */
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
