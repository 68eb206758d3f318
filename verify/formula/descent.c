/* Finds the parameter that gets smaller where a def calls itself, by following the arguments at two
 * sample points. That a call really ends does not rest on this: the evaluator tests each step, and
 * the core proves it. */
#include "formula/parser.h"

/* The parameter on trial usually has this value. All the others are 1, and then far larger. */
enum { SAMPLE = 1000, LARGER_SAMPLE = 2 * SAMPLE + 1, MOST_SAMPLE_BITS = 256 };

/* The nodes that one trial follows, since a few calls can unfold to very many. */
enum { MOST_TRIAL_NODES = 10000 };

/* The least and the greatest value of a formula, as the indices around it run. */
typedef struct {
    const fmpq *ends[2];
} value_span_t;

typedef struct index_span {
    const struct index_span *outer;
    const variable_t *index;
    const value_span_t *span; /* NULL if it is not known */
} index_span_t;

typedef struct {
    const definition_t *definition;
    int position; /* of the parameter on trial */
    slong sample; /* its value */
    slong others; /* the value of each other parameter */
    int nodes;    /* followed so far */
    arena_t *arena;
} descent_t;

/* The least span that holds all the values. NULL if one of them is very long. */
static const value_span_t *span_around(const fmpq *const *values, int count, arena_t *arena) {
    value_span_t *span = ARENA_NEW(value_span_t, 1, arena);
    *span = (value_span_t){{values[0], values[0]}};
    for (int i = 0; i < count; i++) {
        if (fmpq_height_bits(values[i]) > MOST_SAMPLE_BITS)
            return NULL;
        if (fmpq_cmp(values[i], span->ends[0]) < 0)
            span->ends[0] = values[i];
        if (fmpq_cmp(values[i], span->ends[1]) > 0)
            span->ends[1] = values[i];
    }
    return span;
}

static const value_span_t *span_of_variable(const descent_t *descent, const variable_t *variable,
                                            const index_span_t *indices) {
    for (; indices; indices = indices->outer)
        if (indices->index == variable)
            return indices->span;
    const bool on_trial = variable == descent->definition->parameters[descent->position];
    const expr_t *value =
        expr_integer(on_trial ? descent->sample : descent->others, descent->arena);
    return span_around(&value->number, 1, descent->arena);
}

/* NULL for an operation that is not followed here. One with a single operand ignores `right`. */
static const fmpq *sample_operation(expr_kind_t kind, const fmpq_t left, const fmpq_t right,
                                    arena_t *arena) {
    fmpq *value = arena_rationals(1, arena);
    if (kind == EXPR_NEG)
        fmpq_neg(value, left);
    else if (kind == EXPR_ADD)
        fmpq_add(value, left, right);
    else if (kind == EXPR_SUB)
        fmpq_sub(value, left, right);
    else if (kind == EXPR_MUL)
        fmpq_mul(value, left, right);
    else if (kind == EXPR_DIV && fmpq_sgn(right) > 0)
        fmpq_div(value, left, right);
    else if (kind == EXPR_FLOOR)
        fmpz_fdiv_q(fmpq_numref(value), fmpq_numref(left), fmpq_denref(left));
    else if (kind == EXPR_CEIL)
        fmpz_cdiv_q(fmpq_numref(value), fmpq_numref(left), fmpq_denref(left));
    else if (kind == EXPR_MIN)
        return fmpq_cmp(left, right) < 0 ? left : right;
    else if (kind == EXPR_MAX)
        return fmpq_cmp(left, right) > 0 ? left : right;
    else
        return NULL;
    return value;
}

/* NULL if it is not known. Each operation that is followed has its extremes at the corners. */
static const value_span_t *span_of(descent_t *descent, const expr_t *expr,
                                   const index_span_t *indices) {
    arena_t *arena = descent->arena;
    if (++descent->nodes > MOST_TRIAL_NODES)
        return NULL;
    if (expr->kind == EXPR_NUMBER)
        return span_around(&expr->number, 1, arena);
    if (expr->kind == EXPR_VARIABLE)
        return span_of_variable(descent, expr->variable, indices);
    if (expr->kind == EXPR_CALL)
        return span_of(descent, expr_unfold(expr, arena), indices);
    if (expr->kind < EXPR_NEG || expr_binds(expr))
        return NULL;
    const bool is_choice = expr->kind == EXPR_IF;
    const value_span_t *left = span_of(descent, expr->args[is_choice ? 1 : 0], indices);
    const value_span_t *right = left;
    if (expr->count > 1)
        right = span_of(descent, expr->args[expr->count - 1], indices);
    if (!left || !right)
        return NULL;
    const fmpq *corners[] = {left->ends[0], left->ends[1], right->ends[0], right->ends[1]};
    for (int i = 0; i < 4 && !is_choice; i++) {
        corners[i] = sample_operation(expr->kind, left->ends[i / 2], right->ends[i % 2], arena);
        if (!corners[i])
            return NULL;
    }
    return span_around(corners, 4, arena);
}

/* An argument far below 0 is a reflection such as f(-n), which does not lead to a first value. */
static bool is_smaller(const descent_t *descent, const value_span_t *argument) {
    if (!argument || fmpq_cmp_si(argument->ends[1], descent->sample) >= 0)
        return false;
    return descent->others == LARGER_SAMPLE || fmpq_cmp_si(argument->ends[1], -SAMPLE / 2) > 0;
}

static const expr_t *call_without_descent(descent_t *descent, const expr_t *expr,
                                          const index_span_t *indices);

static const expr_t *term_without_descent(descent_t *descent, const expr_t *range,
                                          const index_span_t *indices) {
    const value_span_t *first = span_of(descent, range->args[0], indices);
    const value_span_t *last = range->endless ? NULL : span_of(descent, range->args[1], indices);
    if (!first || !last)
        return call_without_descent(descent, range->args[2],
                                    &(index_span_t){indices, range->variable, NULL});
    if (fmpq_cmp(first->ends[0], last->ends[1]) > 0)
        return NULL;
    const value_span_t span = {{first->ends[0], last->ends[1]}};
    return call_without_descent(descent, range->args[2],
                                &(index_span_t){indices, range->variable, &span});
}

/* The first call of the def itself in which the parameter is not seen to get smaller, or NULL. */
static const expr_t *call_without_descent(descent_t *descent, const expr_t *expr,
                                          const index_span_t *indices) {
    if (expr->variable == descent->definition->self &&
        !is_smaller(descent, span_of(descent, expr->args[descent->position], indices)))
        return expr;
    for (int i = 0; i < expr->count; i++) {
        const expr_t *call = expr_binds(expr) && i == 2
                                 ? term_without_descent(descent, expr, indices)
                                 : call_without_descent(descent, expr->args[i], indices);
        if (call)
            return call;
    }
    return NULL;
}

/* As call_without_descent, for the whole body at both sample points. */
static const expr_t *objection_to(const definition_t *definition, int position, slong sample) {
    descent_t descent = {.definition = definition,
                         .position = position,
                         .sample = sample,
                         .others = 1,
                         .arena = arena_new()};
    const expr_t *call = call_without_descent(&descent, definition->body, NULL);
    descent.others = LARGER_SAMPLE;
    if (!call)
        call = call_without_descent(&descent, definition->body, NULL);
    arena_free(descent.arena);
    return call;
}

/* The position of the first allowed parameter that a condition or a bound mentions, or -1. */
static int first_tested(const expr_t *expr, const bool *allowed, bool in_test) {
    const variable_t *variable = expr->kind == EXPR_VARIABLE ? expr->variable : NULL;
    if (in_test && variable && variable->kind == VARIABLE_PARAMETER && allowed[variable->slot])
        return variable->slot;
    for (int i = 0; i < expr->count; i++) {
        const bool is_test = (expr->kind == EXPR_IF && i == 0) || (expr_binds(expr) && i < 2);
        const int position = first_tested(expr->args[i], allowed, in_test || is_test);
        if (position >= 0)
            return position;
    }
    return -1;
}

/* The position of the first allowed parameter that the condition compares with a number, or -1. */
static int first_compared(parser_t *parser, const expr_t *condition, const bool *allowed) {
    const bool is_comparison = expr_is_comparison(condition);
    for (int i = 0; i < condition->count; i++) {
        const expr_t *operand = condition->args[i];
        int position = -1;
        if (!is_comparison)
            position = first_compared(parser, operand, allowed);
        else if (series_constant(parser, condition->args[1 - i]))
            position = first_tested(operand, allowed, true);
        if (position >= 0)
            return position;
    }
    return -1;
}

/* The position of the first allowed parameter that has a first value, or -1. Its comparison with a
 * number decides whether the def calls itself. */
static int first_with_start(parser_t *parser, const expr_t *expr, const variable_t *self,
                            const bool *allowed) {
    int position = -1;
    if (expr->kind == EXPR_IF &&
        expr_mentions(expr->args[1], self) != expr_mentions(expr->args[2], self))
        position = first_compared(parser, expr->args[0], allowed);
    for (int i = 0; i < expr->count && position < 0; i++)
        position = first_with_start(parser, expr->args[i], self, allowed);
    return position;
}

/* Chooses among the parameters that descend; -1 if no condition or bound mentions any. One that
 * gets smaller even from 0, as n - 1 does and floor(n/2) does not, makes more calls defined. */
static int likeliest_parameter(parser_t *parser, const definition_t *definition,
                               const bool *descends) {
    bool *always_descends = ARENA_NEW(bool, definition->parameter_count, parser->scratch);
    for (int i = 0; i < definition->parameter_count; i++)
        always_descends[i] = descends[i] && !objection_to(definition, i, 0);
    int position = first_with_start(parser, definition->body, definition->self, always_descends);
    if (position < 0)
        position = first_with_start(parser, definition->body, definition->self, descends);
    return position >= 0 ? position : first_tested(definition->body, descends, false);
}

static bool always_calls_itself(const definition_t *definition, const expr_t *expr) {
    if (expr->variable == definition->self)
        return true;
    if (expr->kind == EXPR_IF)
        return always_calls_itself(definition, expr->args[0]) ||
               (always_calls_itself(definition, expr->args[1]) &&
                always_calls_itself(definition, expr->args[2]));
    const int evaluated = expr_binds(expr) ? 2 : expr->count;
    for (int i = 0; i < evaluated; i++)
        if (always_calls_itself(definition, expr->args[i]))
            return true;
    return false;
}

int descending_parameter(parser_t *parser, const definition_t *definition) {
    const int count = definition->parameter_count;
    bool *is_number = ARENA_NEW(bool, count, parser->scratch);
    bool *descends = ARENA_NEW(bool, count, parser->scratch);
    int first_number = -1, first_descending = -1;
    for (int i = count - 1; i >= 0; i--) {
        is_number[i] = definition->parameters[i]->kind == VARIABLE_PARAMETER;
        descends[i] = is_number[i] && !objection_to(definition, i, SAMPLE);
        if (is_number[i])
            first_number = i;
        if (descends[i])
            first_descending = i;
    }
    if (first_number < 0)
        PARSE_FAIL(parser, definition->where, "`%s` calls itself, but has no number to count down",
                   definition->name);
    if (first_descending < 0) {
        const int tested = first_tested(definition->body, is_number, false);
        const int likely = tested >= 0 ? tested : first_number;
        const char *name = definition->parameters[likely]->name;
        PARSE_FAIL(parser, objection_to(definition, likely, SAMPLE)->where,
                   "one parameter must get smaller in each call of `%s` by itself, and here `%s` "
                   "does not plainly do so; write the value at %s in terms of those at %s - 1, "
                   "%s - 2 and so on",
                   definition->name, name, name, name, name);
    }
    if (always_calls_itself(definition, definition->body))
        PARSE_FAIL(parser, definition->where,
                   "`%s` calls itself and has no first value; start with `if %s = 0 then ... else`",
                   definition->name, definition->parameters[first_descending]->name);
    const int likeliest = likeliest_parameter(parser, definition, descends);
    return likeliest >= 0 ? likeliest : first_descending;
}
