/* The points of a convex domain, row by row. */
#ifndef PADECERT_COMPILED_REGION_H
#define PADECERT_COMPILED_REGION_H

#include "compiled/linear_form.h"
#include "formula/program.h"

enum { REGION_SIDES = 64 };

/* The points at which every side is >= 0. */
typedef struct {
    axes_t axes;
    int count;
    linear_form_t sides[REGION_SIDES];
} region_t;

/* From first to last; empty if first > last. */
typedef struct {
    slong first, last;
} interval_t;

static inline slong interval_length(interval_t interval) {
    return FLINT_MAX(interval.last - interval.first + 1, 0);
}

/* Reads the domain over these variables, of which the first is on AXIS_S and the last other one on
 * AXIS_ALONG. False unless they are one to three integers, s first, and the domain is a conjunction
 * of linear comparisons that leaves finitely many points for each s. */
bool region_init(region_t *region, int count, const variable_t *const *variables,
                 const expr_t *domain);
bool region_of_claim(region_t *region, const claim_t *claim);

/* The values on `axis` that go with the earlier coordinates of the point. A row may be empty. */
interval_t region_interval(const region_t *region, int axis, const slong *point);

/* An interval that holds the coordinate on `axis` of every point with this s. On AXIS_ALONG it is
 * the smallest; on AXIS_ROW it may begin or end with empty rows. */
interval_t region_extent(const region_t *region, int axis, slong s);

/* Whether every coordinate of the points with this s is within INDEX_LIMIT. */
bool region_is_small(const region_t *region, slong s);

/* Whether each point of `inner` with this s lies in `outer`. */
bool region_contains(const region_t *outer, const region_t *inner, slong s);

/* The number of points with this s. */
slong region_count(const region_t *region, slong s);

#endif
