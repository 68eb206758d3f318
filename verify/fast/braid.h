/* One strand, other than a Gram matrix, at one s: a rational scale times integers. */
#ifndef PADECERT_FAST_BRAID_H
#define PADECERT_FAST_BRAID_H

#include "fast/convolution.h"
#include "fast/separate.h"
#include "fast/sequence.h"

/* A strand with its factors ready to be traced. A strand with no sum has only the first. */
typedef struct {
    strand_t strand;
    atlas_t *index, *mirrored;
} braid_plan_t;

typedef struct braid braid_t;

/* False unless the strand is a sum of f(l) * g(total - l), or has no sum and one free index. */
bool braid_compile(braid_plan_t *plan, const strand_t *strand, const axes_t *axes, arena_t *arena);

/* NULL unless the strand is defined and traced at every point of the region with this s. */
braid_t *braid_new(const braid_plan_t *plan, const region_t *region, slong s, effort_t *effort,
                   arena_t *arena);

/* The values are integer multiples of this. */
const fmpq *braid_scale(const braid_t *braid);

/* The part of the scale that comes from f. */
const fmpq *braid_factor_scale(const braid_t *braid);

/* Sets the unit, which divides the scale, that braid_add counts in. This and braid_add
 * return false if the effort that braid_new was given runs out. */
bool braid_set_unit(braid_t *braid, const fmpq_t unit);

/* Adds the value at the point of this number, counted row by row from 0. It is quickest if, for
 * each total, the upper bound only grows. */
bool braid_add(fmpz_t total, braid_t *braid, slong number);

#endif
