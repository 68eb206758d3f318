#include "print/derivative_operand.h"

#include <string.h>

bool is_derivative_call(const expr_t *expr) {
    return expr->definition && expr->definition->derivative_of;
}

bool is_operand_call(const expr_t *expr) {
    return expr->definition && expr->definition->index < 0 && !is_derivative_call(expr);
}

static bool uses_name(const expr_t *expr, const char *name) {
    if (expr->variable && strcmp(expr->variable->name, name) == 0)
        return true;
    for (int i = 0; i < expr->count; i++)
        if (uses_name(expr->args[i], name))
            return true;
    return false;
}

/* Whether the argument at this position is a variable that `diff` takes, and no other uses it. */
static bool is_own_variable(const expr_t *call, int position) {
    const expr_t *argument = call->args[position];
    if (argument->kind != EXPR_VARIABLE)
        return false;
    for (int i = 0; i < call->count; i++)
        if (i != position && expr_mentions(call->args[i], argument->variable))
            return false;
    return argument->variable->kind == VARIABLE_SYMBOL ||
           argument->variable->kind == VARIABLE_PARAMETER;
}

const expr_t *derivative_operand(const variable_t **variable, const expr_t **point,
                                 const expr_t *call, arena_t *arena) {
    const int position = call->definition->derivative_in;
    if (is_own_variable(call, position)) {
        *variable = call->args[position]->variable;
        *point = NULL;
        return expr_differentiated(call, arena);
    }
    const char *own_name = call->definition->parameters[position]->name;
    const char *name = own_name;
    for (int suffix = 2; uses_name(call, name); suffix++)
        name = arena_printf(arena, "%s_%d", own_name, suffix);
    *variable = variable_new(name, VARIABLE_SYMBOL, arena);
    *point = call->args[position];
    expr_t *general = expr_copy_node(call, arena);
    general->args[position] = expr_variable(*variable, arena);
    return expr_differentiated(general, arena);
}
