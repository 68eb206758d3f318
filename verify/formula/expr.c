#include "formula/expr.h"

#include <string.h>

#include "base/invariant.h"

static size_t node_bytes(int count) {
    return sizeof(expr_t) + (size_t)count * sizeof(const expr_t *);
}

expr_t *expr_new(expr_kind_t kind, int count, arena_t *arena) {
    INVARIANT(count >= 0);
    expr_t *expr = arena_alloc(1, node_bytes(count), arena);
    expr->kind = kind;
    expr->count = count;
    return expr;
}

expr_t *expr_copy_node(const expr_t *expr, arena_t *arena) {
    return memcpy(expr_new(expr->kind, expr->count, arena), expr, node_bytes(expr->count));
}

const expr_t *expr_number(const fmpq_t number, arena_t *arena) {
    expr_t *expr = expr_new(EXPR_NUMBER, 0, arena);
    fmpq *copy = arena_rationals(1, arena);
    fmpq_set(copy, number);
    expr->number = copy;
    return expr;
}

const expr_t *expr_integer(slong number, arena_t *arena) {
    expr_t *expr = expr_new(EXPR_NUMBER, 0, arena);
    fmpq *value = arena_rationals(1, arena);
    fmpz_set_si(fmpq_numref(value), number);
    expr->number = value;
    return expr;
}

const expr_t *expr_variable(const variable_t *variable, arena_t *arena) {
    expr_t *expr = expr_new(EXPR_VARIABLE, 0, arena);
    expr->variable = variable;
    return expr;
}

const expr_t *expr_unary(expr_kind_t kind, const expr_t *operand, arena_t *arena) {
    expr_t *expr = expr_new(kind, 1, arena);
    expr->args[0] = operand;
    return expr;
}

const expr_t *expr_binary(expr_kind_t kind, const expr_t *left, const expr_t *right,
                          arena_t *arena) {
    expr_t *expr = expr_new(kind, 2, arena);
    expr->args[0] = left;
    expr->args[1] = right;
    return expr;
}

const expr_t *expr_offset(const expr_t *expr, slong offset, arena_t *arena) {
    if (offset == 0)
        return expr;
    return expr_binary(offset > 0 ? EXPR_ADD : EXPR_SUB, expr,
                       expr_integer(FLINT_ABS(offset), arena), arena);
}

static expr_kind_t call_kind(const definition_t *definition) {
    return definition->self ? EXPR_RECURSIVE_CALL : EXPR_CALL;
}

expr_t *expr_call(const definition_t *definition, const expr_t *const *arguments, arena_t *arena) {
    expr_t *call = expr_new(call_kind(definition), definition->parameter_count, arena);
    call->definition = definition;
    for (int i = 0; i < call->count; i++)
        call->args[i] = arguments[i];
    return call;
}

const expr_t *expr_general_call(const definition_t *definition, arena_t *arena) {
    const expr_t **arguments = ARENA_NEW(const expr_t *, definition->parameter_count, arena);
    for (int i = 0; i < definition->parameter_count; i++)
        arguments[i] = expr_variable(definition->parameters[i], arena);
    return expr_call(definition, arguments, arena);
}

const expr_t *expr_range(expr_kind_t kind, const variable_t *index, const expr_t *first,
                         const expr_t *last, const expr_t *term, arena_t *arena) {
    expr_t *expr = expr_new(kind, 3, arena);
    expr->variable = index;
    expr->args[0] = first;
    expr->args[1] = last;
    expr->args[2] = term;
    return expr;
}

const expr_t *expr_if(const expr_t *condition, const expr_t *then, const expr_t *otherwise,
                      arena_t *arena) {
    return expr_range(EXPR_IF, NULL, condition, then, otherwise, arena);
}

const variable_t *variable_new(const char *name, variable_kind_t kind, arena_t *arena) {
    variable_t *variable = ARENA_NEW(variable_t, 1, arena);
    *variable = (variable_t){name, kind, 0, -1};
    return variable;
}

bool expr_binds(const expr_t *expr) {
    return expr->kind == EXPR_SUM || expr->kind == EXPR_PROD || expr->kind == EXPR_TELESCOPE;
}

bool expr_is_comparison(const expr_t *expr) {
    return expr->kind >= EXPR_EQ && expr->kind <= EXPR_GE;
}

bool expr_is_call(const expr_t *expr) {
    return expr->kind == EXPR_CALL || expr->kind == EXPR_RECURSIVE_CALL;
}

bool expr_is_zero(const expr_t *expr) {
    return expr->kind == EXPR_NUMBER && fmpq_is_zero(expr->number);
}

bool expr_mentions(const expr_t *expr, const variable_t *variable) {
    if (expr->variable == variable)
        return true;
    for (int i = 0; i < expr->count; i++)
        if (expr_mentions(expr->args[i], variable))
            return true;
    return false;
}

bool expr_equal(const expr_t *left, const expr_t *right) {
    if (left == right)
        return true;
    if (left->kind != right->kind || left->count != right->count ||
        left->variable != right->variable || left->definition != right->definition ||
        left->claim != right->claim)
        return false;
    for (int i = 0; i < left->count; i++)
        if (!expr_equal(left->args[i], right->args[i]))
            return false;
    return left->kind != EXPR_NUMBER || fmpq_equal(left->number, right->number);
}

typedef struct substitution {
    const struct substitution *outer;
    int count;
    const variable_t *const *variables;
    const expr_t *const *values;
} substitution_t;

static const expr_t *look_up(const variable_t *variable, const substitution_t *scope) {
    for (; scope; scope = scope->outer)
        for (int i = 0; i < scope->count; i++)
            if (scope->variables[i] == variable)
                return scope->values[i];
    return NULL;
}

static const expr_t *substitute(const expr_t *expr, const substitution_t *scope, arena_t *arena) {
    const expr_t *value = expr->variable ? look_up(expr->variable, scope) : NULL;
    if (expr->count == 0)
        return value ? value : expr;
    expr_t *copy = expr_copy_node(expr, arena);
    /* In the term of a range, `inner` replaces the old index by a new one. */
    const expr_t *index = NULL;
    const substitution_t inner = {scope, 1, &expr->variable, &index};
    if (expr_binds(expr)) {
        copy->variable = variable_new(expr->variable->name, VARIABLE_INTEGER, arena);
        index = expr_variable(copy->variable, arena);
    } else if (value) {
        /* A function variable is applied here, and a def or another such variable replaces it. */
        copy->kind = value->kind == EXPR_FUNCTION ? call_kind(value->definition) : EXPR_APPLY;
        copy->variable = value->variable;
        copy->definition = value->definition;
    }
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = substitute(expr->args[i], index && i == 2 ? &inner : scope, arena);
    return copy;
}

const expr_t *expr_substitute(const expr_t *expr, int count, const variable_t *const *variables,
                              const expr_t *const *values, arena_t *arena) {
    const substitution_t scope = {NULL, count, variables, values};
    return substitute(expr, &scope, arena);
}

const expr_t *expr_replace(const expr_t *expr, const variable_t *variable, const expr_t *value,
                           arena_t *arena) {
    return expr_substitute(expr, 1, &variable, &value, arena);
}

const expr_t *expr_unfold(const expr_t *call, arena_t *arena) {
    const definition_t *definition = call->definition;
    INVARIANT(definition && call->count == definition->parameter_count);
    const expr_t *itself = &(expr_t){.kind = EXPR_FUNCTION, .definition = definition};
    const substitution_t recursion = {NULL, definition->self ? 1 : 0, &definition->self, &itself};
    const substitution_t scope = {&recursion, call->count, definition->parameters, call->args};
    return substitute(definition->body, &scope, arena);
}

const expr_t *expr_differentiated(const expr_t *call, arena_t *arena) {
    const definition_t *original = call->definition->derivative_of;
    INVARIANT(original != NULL);
    const expr_t *operand = expr_call(original, call->args, arena);
    const bool is_operand_of_diff = original->index < 0 && !original->derivative_of;
    return is_operand_of_diff ? expr_unfold(operand, arena) : operand;
}
