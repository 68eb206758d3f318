#include "compare/algebra/trees.h"

#include "print/plain.h"

const variable_t UNSTATED = {"<unstated>", VARIABLE_PARAMETER, 0, -1};

const expr_t *tree_and(const expr_t *left, const expr_t *right, arena_t *arena) {
    if (!left)
        return right;
    return right ? expr_binary(EXPR_AND, left, right, arena) : left;
}

const expr_t *tree_or(const expr_t *left, const expr_t *right, arena_t *arena) {
    return left && right ? expr_binary(EXPR_OR, left, right, arena) : NULL;
}

const expr_t *tree_not(const expr_t *condition, arena_t *arena) {
    if (condition)
        return expr_unary(EXPR_NOT, condition, arena);
    return expr_binary(EXPR_EQ, expr_integer(0, arena), expr_integer(1, arena), arena);
}

void tree_conjuncts(expr_list_t *conjuncts, const expr_t *condition, arena_t *arena) {
    if (condition && condition->kind == EXPR_AND) {
        tree_conjuncts(conjuncts, condition->args[0], arena);
        tree_conjuncts(conjuncts, condition->args[1], arena);
    } else if (condition) {
        LIST_ADD(*conjuncts, condition, arena);
    }
}

bool variable_listed(const variable_list_t *variables, const variable_t *variable) {
    FOR_EACH (listed, *variables)
        if (listed == variable)
            return true;
    return false;
}

bool definition_listed(const definition_list_t *definitions, const definition_t *definition) {
    FOR_EACH (listed, *definitions)
        if (listed == definition)
            return true;
    return false;
}

static void add_unbound(variable_list_t *variables, variable_list_t *bound, const expr_t *expr,
                        arena_t *arena) {
    const variable_t *variable = expr->variable;
    if (expr_binds(expr))
        LIST_ADD(*bound, variable, arena);
    else if (variable && !variable_listed(bound, variable) && !variable_listed(variables, variable))
        LIST_ADD(*variables, variable, arena);
    for (int i = 0; i < expr->count; i++)
        add_unbound(variables, bound, expr->args[i], arena);
    if (expr_binds(expr))
        bound->count--;
}

void tree_free_variables(variable_list_t *variables, const expr_t *expr, arena_t *arena) {
    variable_list_t bound = {0};
    if (expr)
        add_unbound(variables, &bound, expr, arena);
}

void tree_definitions(definition_list_t *definitions, const expr_t *expr, arena_t *arena) {
    if (!expr)
        return;
    if (expr->definition && !definition_listed(definitions, expr->definition))
        LIST_ADD(*definitions, expr->definition, arena);
    for (int i = 0; i < expr->count; i++)
        tree_definitions(definitions, expr->args[i], arena);
}

const expr_t *tree_unshared(const expr_t *expr, arena_t *arena) {
    return tree_with(expr, NULL, NULL, arena);
}

const expr_t *tree_with(const expr_t *expr, const expr_t *node, const expr_t *value,
                        arena_t *arena) {
    if (expr == node)
        return value;
    if (expr->count == 0)
        return expr;
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = tree_with(expr->args[i], node, value, arena);
    return copy;
}

bool tree_is_integer(const expr_t *expr, const errand_t *errand) {
    switch (expr->kind) {
    case EXPR_NUMBER:
        return fmpz_is_one(fmpq_denref(expr->number));
    case EXPR_VARIABLE:
        return expr->variable->kind == VARIABLE_INTEGER ||
               names_contain(&errand->integers, expr->variable->name);
    case EXPR_FLOOR:
    case EXPR_CEIL:
        return true;
    case EXPR_NEG:
        return tree_is_integer(expr->args[0], errand);
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_MIN:
    case EXPR_MAX:
        return tree_is_integer(expr->args[0], errand) && tree_is_integer(expr->args[1], errand);
    default:
        return false;
    }
}

expr_kind_t relation_mirrored(expr_kind_t relation) {
    switch (relation) {
    case EXPR_LT:
        return EXPR_GT;
    case EXPR_LE:
        return EXPR_GE;
    case EXPR_GT:
        return EXPR_LT;
    case EXPR_GE:
        return EXPR_LE;
    default:
        return relation;
    }
}

static void release_text(void *text) {
    text_clear(text);
}

const char *tree_text(const expr_t *expr, arena_t *arena) {
    if (!expr)
        return "always";
    /* The arena holds the text, since running out of budget would skip a text_finish. */
    text_t *text = ARENA_NEW(text_t, 1, arena);
    arena_defer(release_text, text, arena);
    print_expr(text, expr);
    arena_charge(text->length, arena);
    return text_string(text);
}
