#include "compiled/region.h"

#include <string.h>

/* Adds a * left + b * right + offset >= 0. */
static bool add_side(region_t *region, slong a, const linear_form_t *left, slong b,
                     const linear_form_t *right, slong offset) {
    linear_form_t side;
    if (region->count == REGION_SIDES || !linear_form_combine(&side, a, left, b, right))
        return false;
    side.offset += offset;
    region->sides[region->count++] = side;
    return true;
}

static bool add_equality(region_t *region, const linear_form_t *left, const linear_form_t *right) {
    return add_side(region, 1, left, -1, right, 0) && add_side(region, -1, left, 1, right, 0);
}

static bool add_condition(region_t *region, const expr_t *condition) {
    expr_kind_t kind = condition->kind;
    if (kind == EXPR_AND)
        return add_condition(region, condition->args[0]) &&
               add_condition(region, condition->args[1]);
    linear_form_t left, right;
    if (!expr_is_comparison(condition) || kind == EXPR_NE ||
        !linear_form_from_expr(&left, condition->args[0], &region->axes) ||
        !linear_form_from_expr(&right, condition->args[1], &region->axes))
        return false;
    if (kind == EXPR_EQ)
        return add_equality(region, &left, &right);
    const slong sign = kind == EXPR_GT || kind == EXPR_GE ? 1 : -1;
    const bool strict = kind == EXPR_GT || kind == EXPR_LT;
    return add_side(region, sign, &left, -sign, &right, strict ? -1 : 0);
}

/* Adds the bounds on the row that follow from those along it, by Fourier-Motzkin elimination. */
static bool project(region_t *region) {
    int count = region->count;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++) {
            const linear_form_t *low = &region->sides[i], *high = &region->sides[j];
            slong rise = low->slope[AXIS_ALONG], fall = -high->slope[AXIS_ALONG];
            if (rise > 0 && fall > 0 && !add_side(region, fall, low, rise, high, 0))
                return false;
        }
    return true;
}

/* A side bounds the rows only if it is free of the coordinate along them. */
static bool side_applies(const linear_form_t *side, int axis) {
    return axis == AXIS_ALONG || side->slope[AXIS_ALONG] == 0;
}

static bool is_bounded(const region_t *region, int axis) {
    bool below = false, above = false;
    for (const linear_form_t *side = region->sides; side < region->sides + region->count; side++) {
        if (!side_applies(side, axis))
            continue;
        if (side->slope[axis] > 0)
            below = true;
        if (side->slope[axis] < 0)
            above = true;
    }
    return below && above;
}

bool region_init(region_t *region, int count, const variable_t *const *variables,
                 const expr_t *domain) {
    *region = (region_t){0};
    if (count < 1 || count > AXES || strcmp(variables[0]->name, "s") != 0)
        return false;
    for (int i = 0; i < count; i++) {
        if (variables[i]->kind != VARIABLE_INTEGER)
            return false;
        const int axis = i == 0 ? AXIS_S : AXES - count + i;
        region->axes.on[axis] = variables[i];
    }
    /* An axis with no variable is held at 0. */
    for (int axis = AXIS_ROW; axis < AXES; axis++) {
        linear_form_t coordinate = {0};
        coordinate.slope[axis] = 1;
        if (!region->axes.on[axis] && !add_equality(region, &coordinate, &(linear_form_t){0}))
            return false;
    }
    if (domain && !add_condition(region, domain))
        return false;
    return project(region) && is_bounded(region, AXIS_ROW) && is_bounded(region, AXIS_ALONG);
}

bool region_of_claim(region_t *region, const claim_t *claim) {
    return region_init(region, claim->variable_count, claim->variables, claim->domain);
}

/* The divisor is positive. It is 1 as a rule, which needs no division. */
static slong floor_quotient(slong dividend, slong divisor) {
    if (divisor == 1)
        return dividend;
    const slong quotient = dividend / divisor;
    return dividend % divisor < 0 ? quotient - 1 : quotient;
}

interval_t region_interval(const region_t *region, int axis, const slong *point) {
    const slong origin[AXES] = {point[AXIS_S], axis == AXIS_ROW ? 0 : point[AXIS_ROW], 0};
    interval_t interval = {WORD_MIN, WORD_MAX};
    for (const linear_form_t *side = region->sides; side < region->sides + region->count; side++) {
        if (!side_applies(side, axis))
            continue;
        slong slope = side->slope[axis], rest = linear_form_at(side, origin);
        if (slope > 0)
            interval.first = FLINT_MAX(interval.first, -floor_quotient(rest, slope));
        else if (slope < 0)
            interval.last = FLINT_MIN(interval.last, floor_quotient(rest, -slope));
        else if (rest < 0)
            return (interval_t){0, -1};
    }
    return interval;
}

interval_t region_extent(const region_t *region, int axis, slong s) {
    slong point[AXES] = {s};
    interval_t rows = region_interval(region, AXIS_ROW, point), extent = {0, -1};
    if (axis == AXIS_ROW)
        return rows;
    for (point[AXIS_ROW] = rows.first; point[AXIS_ROW] <= rows.last; point[AXIS_ROW]++) {
        interval_t row = region_interval(region, AXIS_ALONG, point);
        if (interval_length(extent) == 0)
            extent = row;
        else if (interval_length(row) > 0)
            extent =
                (interval_t){FLINT_MIN(extent.first, row.first), FLINT_MAX(extent.last, row.last)};
    }
    return extent;
}

bool region_is_small(const region_t *region, slong s) {
    if (FLINT_ABS(s) > INDEX_LIMIT)
        return false;
    for (int axis = AXIS_ROW; axis < AXES; axis++) {
        interval_t extent = region_extent(region, axis, s);
        if (extent.first < -INDEX_LIMIT || extent.last > INDEX_LIMIT)
            return false;
    }
    return true;
}

bool region_contains(const region_t *outer, const region_t *inner, slong s) {
    slong point[AXES] = {s};
    interval_t rows = region_interval(inner, AXIS_ROW, point);
    for (point[AXIS_ROW] = rows.first; point[AXIS_ROW] <= rows.last; point[AXIS_ROW]++) {
        interval_t row = region_interval(inner, AXIS_ALONG, point);
        interval_t around = region_interval(outer, AXIS_ALONG, point);
        if (interval_length(row) > 0 && (row.first < around.first || row.last > around.last))
            return false;
    }
    return true;
}

slong region_count(const region_t *region, slong s) {
    slong point[AXES] = {s}, count = 0;
    interval_t rows = region_interval(region, AXIS_ROW, point);
    for (point[AXIS_ROW] = rows.first; point[AXIS_ROW] <= rows.last; point[AXIS_ROW]++)
        count += interval_length(region_interval(region, AXIS_ALONG, point));
    return count;
}
