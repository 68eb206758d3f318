/* Integer linear forms in the three coordinates of a sweep. */
#ifndef PADECERT_FAST_FORM_H
#define PADECERT_FAST_FORM_H

#include "formula/expr.h"

/* A sweep fixes s, then a row, and moves along it. */
enum { AXIS_S, AXIS_ROW, AXIS_ALONG, AXES };

/* Bounds coefficients and coordinates, so that the value of a form fits a word. */
enum { FORM_LIMIT = 1 << 24 };

/* The variable on each axis; NULL for an axis that stays at 0. */
typedef struct {
    const variable_t *on[AXES];
} axes_t;

typedef struct {
    slong slope[AXES], offset;
} form_t;

static inline slong form_at(const form_t *form, const slong *point) {
    return form->slope[0] * point[0] + form->slope[1] * point[1] + form->slope[2] * point[2] +
           form->offset;
}

bool form_is_constant(const form_t *form);
bool form_is_parallel(const form_t *left, const form_t *right); /* the same slopes */
bool form_equal(const form_t *left, const form_t *right);

/* The gcd of the slopes and the offset. */
slong form_content(const form_t *form);
void form_divexact(form_t *form, slong divisor);

/* a * left + b * right; false beyond FORM_LIMIT. */
bool form_combine(form_t *result, slong a, const form_t *left, slong b, const form_t *right);

/* False unless the formula is built from integers and the axes by +, - and constant multiples. */
bool form_from_expr(form_t *form, const expr_t *expr, const axes_t *axes);

bool expr_is_minus_one(const expr_t *expr);

/* A formula of integers, the axes, + - *, min, max and powers of -1. False for any other, and
 * beyond FORM_LIMIT. */
bool index_evaluate(slong *value, const expr_t *expr, const axes_t *axes, const slong *point);

#endif
