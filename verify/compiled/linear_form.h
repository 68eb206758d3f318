/* Integer linear forms in the three coordinates of a sweep. */
#ifndef PADECERT_COMPILED_LINEAR_FORM_H
#define PADECERT_COMPILED_LINEAR_FORM_H

#include "formula/expr.h"

/* A sweep fixes s, then a row, and moves along it. */
enum { AXIS_S, AXIS_ROW, AXIS_ALONG, AXES };

/* Bounds coefficients and coordinates, so that the value of a form fits a word. */
enum { INDEX_LIMIT = 1 << 24 };

/* The variable on each axis; NULL for an axis that stays at 0. */
typedef struct {
    const variable_t *on[AXES];
} axes_t;

typedef struct {
    slong slope[AXES], offset;
} linear_form_t;

static inline slong linear_form_at(const linear_form_t *form, const slong *point) {
    return form->slope[0] * point[0] + form->slope[1] * point[1] + form->slope[2] * point[2] +
           form->offset;
}

bool linear_form_is_constant(const linear_form_t *form);
bool linear_form_equal(const linear_form_t *left, const linear_form_t *right);

/* Whether the forms have the same slopes. */
bool linear_form_is_parallel(const linear_form_t *left, const linear_form_t *right);

/* The gcd of the slopes and the offset. */
slong linear_form_content(const linear_form_t *form);
void linear_form_divexact(linear_form_t *form, slong divisor);

/* Sets the result to a * left + b * right. False if a number is beyond INDEX_LIMIT. */
bool linear_form_combine(linear_form_t *result, slong a, const linear_form_t *left, slong b,
                         const linear_form_t *right);

/* False unless the formula is built from integers and the axes by +, - and constant multiples. */
bool linear_form_from_expr(linear_form_t *form, const expr_t *expr, const axes_t *axes);

bool expr_is_minus_one(const expr_t *expr);

enum { INDEX_RUN = 64 };

/* Evaluates a formula of integers, the axes, + - *, min, max and powers of -1, at 1 to INDEX_RUN
 * points from this one along its row. False for any other formula, and beyond INDEX_LIMIT. */
bool index_evaluate(slong *values, slong count, const expr_t *expr, const axes_t *axes,
                    const slong *point);

#endif
