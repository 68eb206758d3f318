#include "formula/series.h"

static bool is_product_of_pochs(const expr_t *expr) {
    if (expr->kind == EXPR_MUL)
        return is_product_of_pochs(expr->args[0]) && is_product_of_pochs(expr->args[1]);
    return expr->kind == EXPR_POCH;
}

bool expr_is_poch_test(const expr_t *expr) {
    return expr->kind == EXPR_EQ && expr_is_zero(expr->args[1]) &&
           is_product_of_pochs(expr->args[0]);
}

/* Whether the test holds for a node of the formula, or of a def that it uses. */
static bool has_node(const expr_t *expr, bool (*test)(const expr_t *)) {
    for (int i = 0; i < expr->count; i++)
        if (has_node(expr->args[i], test))
            return true;
    return test(expr) || (expr->definition && has_node(expr->definition->body, test));
}

/* A poch that is passed for a parameter a turns the condition `a = 0` into such a test. */
static bool is_or_may_make_poch_test(const expr_t *expr) {
    const bool is_call = expr->kind >= EXPR_CALL && expr->kind <= EXPR_RECURSIVE_CALL;
    for (int i = 0; is_call && i < expr->count; i++)
        if (is_product_of_pochs(expr->args[i]))
            return true;
    return expr_is_poch_test(expr);
}

bool expr_may_have_poch_test(const expr_t *expr) {
    return has_node(expr, is_or_may_make_poch_test);
}

static bool is_series(const expr_t *expr) {
    return expr->endless;
}

bool expr_has_series(const expr_t *expr) {
    return has_node(expr, is_series);
}

bool expr_has_no_real_variable(const expr_t *expr) {
    const variable_t *variable = expr->variable;
    if (variable && variable->kind != VARIABLE_INTEGER && variable->kind != VARIABLE_PARAMETER)
        return false;
    for (int i = 0; i < expr->count; i++)
        if (!expr_has_no_real_variable(expr->args[i]))
            return false;
    return true;
}
