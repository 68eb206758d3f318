/* A split sum of f(l) * g(total - l), or a part with no sum, at all points with one s: a rational
 * scale times integers. Plans and antidiagonals live in the arena that made them. */
#ifndef PADECERT_COMPILED_ANTIDIAGONAL_SUMS_H
#define PADECERT_COMPILED_ANTIDIAGONAL_SUMS_H

#include "compiled/ratio_sequence.h"
#include "compiled/ratios.h"
#include "compiled/split_sum.h"

/* A part with its factors f and g ready to be traced. A part with no sum has only f, `index`. */
typedef struct {
    split_sum_t part;
    piecewise_t *index, *mirrored;
} antidiagonal_plan_t;

typedef struct antidiagonal antidiagonal_t;

/* False unless the part is a sum of f(l) * g(total - l), or has no sum and one free index. */
bool antidiagonal_compile(antidiagonal_plan_t *plan, const split_sum_t *part, const axes_t *axes,
                          arena_t *arena);

/* NULL unless the part is defined and traced at every point of the region with this s. The
 * result borrows the plan, the region and the effort. */
antidiagonal_t *antidiagonal_new(const antidiagonal_plan_t *plan, const region_t *region, slong s,
                                 effort_t *effort, arena_t *arena);

/* For a region of one row, with `count` points: the part as a term in ratios, which lasts as long
 * as both the arena and the antidiagonal. False if convolve_ratios cannot give its sums. */
bool antidiagonal_as_ratios(ratio_term_t *term, const antidiagonal_t *antidiagonal, slong count,
                            arena_t *arena);

/* Returns a number, not 0, of which the values are integer multiples. Call it once, before the
 * functions below. */
const fmpq *antidiagonal_find_scale(antidiagonal_t *antidiagonal);

/* The part of the scale that comes from f. */
const fmpq *antidiagonal_factor_scale(const antidiagonal_t *antidiagonal);

/* Sets the unit, which divides the scale, that antidiagonal_add counts in. This and
 * antidiagonal_add return false if the effort that antidiagonal_new was given runs out. */
bool antidiagonal_set_unit(antidiagonal_t *antidiagonal, const fmpq_t unit);

/* Adds the value at the point of this number, counted row by row from 0. It is quickest if, for
 * each total, the upper bound only grows. */
bool antidiagonal_add(fmpz_t total, antidiagonal_t *antidiagonal, slong number);

#endif
