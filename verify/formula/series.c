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

bool expr_has_poch_test(const expr_t *expr) {
    for (int i = 0; i < expr->count; i++)
        if (expr_has_poch_test(expr->args[i]))
            return true;
    return expr_is_poch_test(expr) ||
           (expr->definition && expr_has_poch_test(expr->definition->body));
}

bool expr_has_series(const expr_t *expr) {
    for (int i = 0; i < expr->count; i++)
        if (expr_has_series(expr->args[i]))
            return true;
    return expr->endless || (expr->definition && expr_has_series(expr->definition->body));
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
