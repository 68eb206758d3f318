#include "exact/tail.h"

#include "exact/trend.h"

enum { LARGEST_MODULUS = 60, TERMS_PAST_THE_LAST_CHANGE = 4, MOST_TERMS_TO_LOOK_AT = 256 };

/* An index that runs: that of the sum, or that of a sum or product in its term. */
typedef struct running_index {
    const struct running_index *outer;
    const variable_t *variable;
    trend_t trend;
} running_index_t;

typedef struct {
    const bindings_t *bindings; /* of all other variables */
    evaluator_t *evaluator;
    trend_context_t context;
    slong last_change; /* the latest index from which some part is known to be 0, or not 0 */
} tail_walk_t;

static trend_t follow(tail_walk_t *walk, const expr_t *expr, const running_index_t *indices);

static bool runs(const expr_t *expr, const running_index_t *indices) {
    for (; indices; indices = indices->outer)
        if (expr_mentions(expr, indices->variable))
            return true;
    return false;
}

static trend_t follow_constant(tail_walk_t *walk, const expr_t *expr) {
    value_t value;
    value_init(&value);
    evaluate_with(&value, expr, walk->bindings, walk->evaluator);
    trend_t trend = trend_linear(&value, 0, &walk->context);
    if (value.kind == VALUE_FUNCTION)
        trend.defined = 0;
    value_clear(&value);
    return trend;
}

static trend_t follow_call(tail_walk_t *walk, const expr_t *call, const running_index_t *indices) {
    slong defined = 0, integers = 0;
    for (int i = 0; i < call->count; i++) {
        const trend_t argument = follow(walk, call->args[i], indices);
        defined = FLINT_MAX(defined, argument.defined);
        integers = FLINT_MAX(integers, argument.integer);
    }
    expr_t *known = expr_copy_node(call, walk->context.arena);
    if (call->kind == EXPR_APPLY) {
        const value_t *function = bindings_look_up(walk->bindings, call->variable);
        known->definition = function->kind == VALUE_FUNCTION ? function->definition : NULL;
    }
    if (known->definition)
        return trend_from(follow(walk, expr_unfold(known, walk->context.arena), indices), defined);
    trend_t any_function = trend_unknown();
    any_function.defined = integers;
    return any_function;
}

/* Of an inner sum or product it is only shown that it is defined. Its term is followed from the
 * inner first index on, while the outer indices are any integers. */
static trend_t follow_range(tail_walk_t *walk, const expr_t *range,
                            const running_index_t *indices) {
    trend_t any_integer = trend_unknown();
    any_integer.defined = any_integer.integer = 0;
    const trend_t first = follow(walk, range->args[0], indices);
    if (range->endless || first.integer == TREND_NEVER)
        return trend_unknown();
    running_index_t inner = {NULL, range->variable, any_integer};
    if (first.polynomial < TREND_NEVER && first.degree == 0)
        inner.trend = trend_linear(first.coefficients, 1, &walk->context);
    for (const running_index_t *index = indices; index; index = index->outer) {
        running_index_t *outer = ARENA_NEW(running_index_t, 1, walk->context.arena);
        *outer = (running_index_t){inner.outer, index->variable, any_integer};
        inner.outer = outer;
    }
    trend_t result = trend_unknown();
    if (follow(walk, range->args[2], &inner).defined == 0)
        result.defined = FLINT_MAX(first.integer, follow(walk, range->args[1], indices).integer);
    if (first.polynomial < TREND_NEVER)
        result = trend_from(result, first.polynomial);
    return result;
}

static trend_t follow_node(tail_walk_t *walk, const expr_t *expr, const running_index_t *indices) {
    if (expr->kind == EXPR_VARIABLE) {
        while (indices->variable != expr->variable)
            indices = indices->outer;
        return indices->trend;
    }
    if (expr->kind == EXPR_CALL || expr->kind == EXPR_APPLY)
        return follow_call(walk, expr, indices);
    if (expr_binds(expr))
        return follow_range(walk, expr, indices);
    trend_t operands[3] = {trend_unknown(), trend_unknown(), trend_unknown()};
    for (int i = 0; i < expr->count; i++)
        operands[i] = follow(walk, expr->args[i], indices);
    if (expr->kind == EXPR_IF)
        return trend_if(operands[0], operands[1], operands[2]);
    return trend_apply(expr->kind, operands[0], operands[1], &walk->context);
}

static trend_t follow(tail_walk_t *walk, const expr_t *expr, const running_index_t *indices) {
    if (!work_spend(walk->context.work, 1))
        return trend_unknown();
    if (!runs(expr, indices))
        return follow_constant(walk, expr);
    const trend_t trend = follow_node(walk, expr, indices);
    const slong change = FLINT_MIN(trend.zero, trend.nonzero);
    if (change < TREND_NEVER)
        walk->last_change = FLINT_MAX(walk->last_change, change);
    return trend;
}

/* From which j on the term is 0 at each index first + residue + modulus j. */
static slong zero_from(tail_walk_t *walk, const expr_t *sum, const value_t *first, slong modulus) {
    slong latest = 0;
    value_t start;
    value_init(&start);
    for (slong residue = 0; residue < modulus && latest < TREND_NEVER; residue++) {
        value_add(&start, first, &(value_t){.rational = {residue, 1}});
        const running_index_t index = {NULL, sum->variable,
                                       trend_linear(&start, modulus, &walk->context)};
        const slong zero = follow(walk, sum->args[2], &index).zero;
        latest = FLINT_MAX(latest, zero);
    }
    value_clear(&start);
    return latest;
}

bool tail_is_zero(slong *count, const expr_t *sum, const value_t *first, const bindings_t *bindings,
                  evaluator_t *evaluator) {
    tail_walk_t walk = {bindings, evaluator, {arena_new(), &evaluator->work, 1}, 0};
    slong modulus = 1;
    slong zero = zero_from(&walk, sum, first, modulus);
    while (zero == TREND_NEVER && walk.context.wanted_modulus > 1 &&
           modulus * walk.context.wanted_modulus <= LARGEST_MODULUS) {
        modulus *= walk.context.wanted_modulus;
        walk.context.wanted_modulus = 1;
        zero = zero_from(&walk, sum, first, modulus);
    }
    arena_free(walk.context.arena);
    if (zero < TREND_NEVER)
        *count = modulus * zero;
    else
        *count = FLINT_MIN(modulus * (walk.last_change + TERMS_PAST_THE_LAST_CHANGE),
                           MOST_TERMS_TO_LOOK_AT);
    return zero < TREND_NEVER;
}
