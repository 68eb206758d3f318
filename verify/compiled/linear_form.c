#include "compiled/linear_form.h"

#include <string.h>

#include <flint/ulong_extras.h>

static bool is_small(slong value) {
    return -INDEX_LIMIT <= value && value <= INDEX_LIMIT;
}

bool linear_form_is_constant(const linear_form_t *form) {
    return linear_form_is_parallel(form, &(linear_form_t){0});
}

bool linear_form_is_parallel(const linear_form_t *left, const linear_form_t *right) {
    for (int axis = 0; axis < AXES; axis++)
        if (left->slope[axis] != right->slope[axis])
            return false;
    return true;
}

bool linear_form_equal(const linear_form_t *left, const linear_form_t *right) {
    return left->offset == right->offset && linear_form_is_parallel(left, right);
}

slong linear_form_content(const linear_form_t *form) {
    ulong content = (ulong)FLINT_ABS(form->offset);
    for (int axis = 0; axis < AXES; axis++)
        content = n_gcd(content, (ulong)FLINT_ABS(form->slope[axis]));
    return (slong)content;
}

void linear_form_divexact(linear_form_t *form, slong divisor) {
    for (int axis = 0; axis < AXES; axis++)
        form->slope[axis] /= divisor;
    form->offset /= divisor;
}

bool linear_form_combine(linear_form_t *result, slong a, const linear_form_t *left, slong b,
                         const linear_form_t *right) {
    if (!is_small(a) || !is_small(b))
        return false;
    linear_form_t sum = {.offset = a * left->offset + b * right->offset};
    for (int axis = 0; axis < AXES; axis++) {
        sum.slope[axis] = a * left->slope[axis] + b * right->slope[axis];
        if (!is_small(sum.slope[axis]))
            return false;
    }
    if (!is_small(sum.offset))
        return false;
    *result = sum;
    return true;
}

static bool small_integer(slong *value, const fmpq *number) {
    /* An fmpz that is not stored in place is far beyond the limit. */
    *value = *fmpq_numref(number);
    return fmpz_is_one(fmpq_denref(number)) && is_small(*value);
}

/* Returns AXES if the variable is on no axis. */
static int axis_of(const variable_t *variable, const axes_t *axes) {
    int axis = 0;
    while (axis < AXES && axes->on[axis] != variable)
        axis++;
    return axis;
}

bool linear_form_from_expr(linear_form_t *form, const expr_t *expr, const axes_t *axes) {
    const linear_form_t zero = {0};
    linear_form_t left, right;
    *form = zero;
    switch (expr->kind) {
    case EXPR_NUMBER:
        return small_integer(&form->offset, expr->number);
    case EXPR_VARIABLE:
        if (axis_of(expr->variable, axes) == AXES)
            return false;
        form->slope[axis_of(expr->variable, axes)] = 1;
        return true;
    case EXPR_NEG:
        return linear_form_from_expr(&left, expr->args[0], axes) &&
               linear_form_combine(form, -1, &left, 0, &zero);
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
        break;
    default:
        return false;
    }
    if (!linear_form_from_expr(&left, expr->args[0], axes) ||
        !linear_form_from_expr(&right, expr->args[1], axes))
        return false;
    if (expr->kind != EXPR_MUL)
        return linear_form_combine(form, 1, &left, expr->kind == EXPR_ADD ? 1 : -1, &right);
    if (linear_form_is_constant(&left))
        return linear_form_combine(form, left.offset, &right, 0, &zero);
    return linear_form_is_constant(&right) &&
           linear_form_combine(form, right.offset, &left, 0, &zero);
}

bool expr_is_minus_one(const expr_t *expr) {
    linear_form_t form;
    return linear_form_from_expr(&form, expr, &(axes_t){0}) && form.offset == -1;
}

/* Replaces each left value by the result of the operation on it and the right one. */
static bool index_operate(slong *left, const slong *right, slong count, expr_kind_t kind) {
    switch (kind) {
    case EXPR_ADD:
        for (slong k = 0; k < count; k++)
            left[k] += right[k];
        break;
    case EXPR_SUB:
        for (slong k = 0; k < count; k++)
            left[k] -= right[k];
        break;
    case EXPR_MUL:
        for (slong k = 0; k < count; k++)
            left[k] *= right[k];
        break;
    case EXPR_MIN:
        for (slong k = 0; k < count; k++)
            left[k] = FLINT_MIN(left[k], right[k]);
        break;
    case EXPR_MAX:
        for (slong k = 0; k < count; k++)
            left[k] = FLINT_MAX(left[k], right[k]);
        break;
    case EXPR_POW:
        for (slong k = 0; k < count; k++) {
            if (left[k] != -1)
                return false;
            left[k] = right[k] % 2 ? -1 : 1;
        }
        break;
    default:
        return false;
    }
    for (slong k = 0; k < count; k++)
        if (!is_small(left[k]))
            return false;
    return true;
}

bool index_evaluate(slong *values, slong count, const expr_t *expr, const axes_t *axes,
                    const slong *point) {
    linear_form_t form;
    if (expr->count == 0 && linear_form_from_expr(&form, expr, axes)) {
        const slong first = linear_form_at(&form, point), slope = form.slope[AXIS_ALONG];
        for (slong k = 0; k < count; k++)
            values[k] = first + k * slope;
        return is_small(first) && is_small(first + (count - 1) * slope);
    }
    slong right[INDEX_RUN];
    if (expr->kind == EXPR_NEG) {
        memset(values, 0, (size_t)count * sizeof *values);
        return index_evaluate(right, count, expr->args[0], axes, point) &&
               index_operate(values, right, count, EXPR_SUB);
    }
    return expr->count == 2 && index_evaluate(values, count, expr->args[0], axes, point) &&
           index_evaluate(right, count, expr->args[1], axes, point) &&
           index_operate(values, right, count, expr->kind);
}
