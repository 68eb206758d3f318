/* A domain as a set of integer offsets from a grid's origin, in isl. It tells whether there are
 * finitely many points, and where they lie; point_check has the last word on each. */
#ifndef PADECERT_POINTS_SLICE_H
#define PADECERT_POINTS_SLICE_H

#include "exact/work.h"
#include "points/grid.h"

typedef struct slice slice_t;

typedef enum {
    SLICE_FINITE,
    SLICE_INFINITE,
    SLICE_UNKNOWN, /* an irrational or huge constant, or too many cases */
} slice_size_t;

/* The variables that the box leaves room for move without bound; the others stay at the origin. The
 * arena owns the slice. `work` pays for it now and in slice_cover, so it must last as long. */
slice_t *slice_new(const grid_t *grid, const box_t *box, work_t *work, arena_t *arena);

slice_size_t slice_size(const slice_t *slice);

/* Moves each side of the box that lies beyond `far` in to the slice's own bound, if it has one. */
void slice_tighten(box_t *box, slong far, const slice_t *slice);

/* Whether the slice is finite and all its offsets are within `radius`. */
bool slice_is_within(const slice_t *slice, slong radius);

/* Covers a finite slice by small disjoint boxes, in lexicographic order, moving the grid's origin
 * to each. False if `visit` returned false or the work ran out. */
typedef bool slice_visit_t(const box_t *box, void *data);
bool slice_cover(slice_t *slice, grid_t *grid, slice_visit_t *visit, void *data);

#endif
