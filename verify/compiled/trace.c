#include "compiled/trace_arithmetic.h"

/* What the variables of one definition, or of the formula, stand for. */
typedef struct traced_binding {
    const struct traced_binding *next;
    const variable_t *variable;
    traced_t value;
    const definition_t *function;
} traced_binding_t;

static traced_t follow(const expr_t *expr, const traced_binding_t *scope, tracer_t *tracer);

static const traced_binding_t *look_up(const variable_t *variable, const traced_binding_t *scope) {
    while (scope && scope->variable != variable)
        scope = scope->next;
    return scope;
}

/* The definition that a call, or an argument for a function parameter, names, or else NULL. */
static const definition_t *function_of(const expr_t *expr, const traced_binding_t *scope) {
    if (expr->definition)
        return expr->definition;
    const traced_binding_t *binding = look_up(expr->variable, scope);
    return binding ? binding->function : NULL;
}

static traced_t follow_call(const expr_t *call, const traced_binding_t *scope, tracer_t *tracer) {
    const definition_t *definition = function_of(call, scope);
    if (!definition || definition->self)
        return traced_refuse(tracer);
    const traced_binding_t *inner = NULL;
    for (int i = 0; i < call->count; i++) {
        traced_binding_t *binding = ARENA_NEW(traced_binding_t, 1, tracer->arena);
        *binding = (traced_binding_t){.next = inner, .variable = definition->parameters[i]};
        if (binding->variable->kind == VARIABLE_FUNCTION)
            binding->function = function_of(call->args[i], scope);
        else
            binding->value = follow(call->args[i], scope, tracer);
        inner = binding;
    }
    return follow(definition->body, inner, tracer);
}

static bool follow_comparison(expr_kind_t kind, traced_t difference, tracer_t *tracer) {
    switch (kind) {
    case EXPR_GE:
        return traced_is_natural(difference, tracer);
    case EXPR_LT:
        return !traced_is_natural(difference, tracer);
    case EXPR_GT:
        return traced_is_positive(difference, tracer);
    case EXPR_LE:
        return !traced_is_positive(difference, tracer);
    case EXPR_EQ:
        return traced_is_natural(difference, tracer) && !traced_is_positive(difference, tracer);
    default:
        return !follow_comparison(EXPR_EQ, difference, tracer);
    }
}

static bool follow_condition(const expr_t *expr, const traced_binding_t *scope, tracer_t *tracer) {
    if (expr_is_comparison(expr))
        return follow_comparison(expr->kind,
                                 traced_sub(follow(expr->args[0], scope, tracer),
                                            follow(expr->args[1], scope, tracer), tracer),
                                 tracer);
    if (expr->kind == EXPR_NOT)
        return !follow_condition(expr->args[0], scope, tracer);
    if (expr->kind == EXPR_AND || expr->kind == EXPR_OR) {
        /* Both sides are followed, as the condition is defined only if both are. */
        bool left = follow_condition(expr->args[0], scope, tracer);
        bool right = follow_condition(expr->args[1], scope, tracer);
        return expr->kind == EXPR_AND ? left && right : left || right;
    }
    if (expr->kind != EXPR_EVEN && expr->kind != EXPR_ODD) {
        traced_refuse(tracer);
        return false;
    }
    linear_form_t form = traced_form(follow(expr->args[0], scope, tracer), tracer);
    for (int axis = 0; axis < AXES; axis++)
        if (form.slope[axis] % 2 != 0)
            traced_refuse(tracer);
    const bool even = form.offset % 2 == 0;
    return expr->kind == EXPR_EVEN ? even : !even;
}

/* Finds the slope of the formula in the index. False unless the formula adds up multiples of the
 * index and parts that do not mention it. */
static bool slope_in(slong *slope, const expr_t *expr, const variable_t *index) {
    slong left, right;
    linear_form_t form;
    *slope = 0;
    if (!expr_mentions(expr, index))
        return true;
    if (linear_form_from_expr(&form, expr, &(axes_t){{index}})) {
        *slope = form.slope[0];
        return true;
    }
    if ((expr->kind != EXPR_ADD && expr->kind != EXPR_SUB) ||
        !slope_in(&left, expr->args[0], index) || !slope_in(&right, expr->args[1], index))
        return false;
    *slope = expr->kind == EXPR_ADD ? left + right : left - right;
    return true;
}

/* A product of consecutive numbers is a Pochhammer symbol from the smallest of them. */
static traced_t follow_product(const expr_t *expr, const traced_binding_t *scope,
                               tracer_t *tracer) {
    slong slope;
    if (!slope_in(&slope, expr->args[2], expr->variable) || FLINT_ABS(slope) != 1)
        return traced_refuse(tracer);
    traced_t first = follow(expr->args[0], scope, tracer);
    traced_t last = follow(expr->args[1], scope, tracer);
    if (first.denominator != 1 || last.denominator != 1)
        return traced_refuse(tracer);
    traced_t length = traced_add(traced_sub(last, first, tracer), traced_integer(1), tracer);
    if (!traced_is_natural(length, tracer))
        return traced_integer(1);
    const traced_binding_t inner = {scope, expr->variable, slope > 0 ? first : last, NULL};
    return traced_poch(follow(expr->args[2], &inner, tracer), length, tracer);
}

static traced_t traced_binomial(traced_t top, traced_t bottom, tracer_t *tracer) {
    if (bottom.denominator != 1)
        return traced_refuse(tracer);
    if (!traced_is_natural(bottom, tracer))
        return traced_integer(0);
    traced_t start = traced_add(traced_sub(top, bottom, tracer), traced_integer(1), tracer);
    return traced_div(traced_poch(start, bottom, tracer), traced_factorial(bottom, tracer), tracer);
}

static traced_t follow_binary(const expr_t *expr, const traced_binding_t *scope, tracer_t *tracer) {
    traced_t left = follow(expr->args[0], scope, tracer);
    traced_t right = follow(expr->args[1], scope, tracer);
    switch (expr->kind) {
    case EXPR_ADD:
        return traced_add(left, right, tracer);
    case EXPR_SUB:
        return traced_sub(left, right, tracer);
    case EXPR_MUL:
        return traced_mul(left, right, tracer);
    case EXPR_DIV:
        return traced_div(left, right, tracer);
    case EXPR_POW:
        return traced_pow(left, right, tracer);
    case EXPR_POCH:
        return traced_poch(left, right, tracer);
    case EXPR_BINOMIAL:
        return traced_binomial(left, right, tracer);
    case EXPR_MIN:
        return traced_is_natural(traced_sub(left, right, tracer), tracer) ? right : left;
    case EXPR_MAX:
        return traced_is_natural(traced_sub(left, right, tracer), tracer) ? left : right;
    default:
        return traced_refuse(tracer);
    }
}

static traced_t follow(const expr_t *expr, const traced_binding_t *scope, tracer_t *tracer) {
    enum { NODE_STEPS = 4, MOST_STEPS = 1000000 };
    tracer->trace->steps += NODE_STEPS;
    if (tracer->refused || tracer->trace->steps > MOST_STEPS)
        return traced_refuse(tracer);
    switch (expr->kind) {
    case EXPR_NUMBER:
        return traced_number(expr->number, tracer);
    case EXPR_VARIABLE: {
        const traced_binding_t *binding = look_up(expr->variable, scope);
        return binding ? binding->value : traced_refuse(tracer);
    }
    case EXPR_CALL:
    case EXPR_APPLY:
        return follow_call(expr, scope, tracer);
    case EXPR_NEG:
        return traced_mul(traced_integer(-1), follow(expr->args[0], scope, tracer), tracer);
    case EXPR_FACTORIAL:
        return traced_factorial(follow(expr->args[0], scope, tracer), tracer);
    case EXPR_SQRT:
        return traced_sqrt(follow(expr->args[0], scope, tracer), tracer);
    case EXPR_PROD:
        return follow_product(expr, scope, tracer);
    case EXPR_IF:
        if (follow_condition(expr->args[0], scope, tracer))
            return follow(expr->args[1], scope, tracer);
        return follow(expr->args[2], scope, tracer);
    default:
        return expr->count == 2 ? follow_binary(expr, scope, tracer) : traced_refuse(tracer);
    }
}

bool trace_formula(trace_t *trace, const expr_t *formula, const axes_t *axes, const slong *point,
                   arena_t *arena) {
    tracer_t tracer = {.trace = trace, .arena = arena};
    traced_binding_t bindings[AXES];
    const traced_binding_t *scope = NULL;
    *trace = (trace_t){0};
    trace_halve(tracer.halves, point);
    for (int axis = 0; axis < AXES; axis++) {
        traced_t coordinate = traced_integer(point[axis] & 1);
        coordinate.form.slope[axis] = 2;
        bindings[axis] = (traced_binding_t){scope, axes->on[axis], coordinate, NULL};
        scope = &bindings[axis];
    }
    term_sum_t sum = traced_sum(follow(formula, scope, &tracer), &tracer);
    trace->sum = term_sum_align(sum, arena);
    return !tracer.refused;
}
