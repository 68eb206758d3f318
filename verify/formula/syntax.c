#include "formula/syntax.h"

#include "base/invariant.h"

const syntax_t SYNTAX[EXPR_KIND_COUNT] = {
    [EXPR_NUMBER] = {NULL, LEVEL_ATOM, NULL},
    [EXPR_VARIABLE] = {NULL, LEVEL_ATOM, NULL},
    [EXPR_FUNCTION] = {NULL, LEVEL_ATOM, NULL},
    [EXPR_CALL] = {NULL, LEVEL_ATOM, NULL},
    [EXPR_APPLY] = {NULL, LEVEL_ATOM, NULL},
    [EXPR_RECURSIVE_CALL] = {NULL, LEVEL_ATOM, NULL},
    [EXPR_NEG] = {"-", LEVEL_SIGN, NULL},
    [EXPR_ADD] = {"+", LEVEL_SUM, NULL},
    [EXPR_SUB] = {"-", LEVEL_SUM, NULL},
    [EXPR_MUL] = {"*", LEVEL_PRODUCT, NULL},
    [EXPR_DIV] = {"/", LEVEL_PRODUCT, NULL},
    [EXPR_POW] = {"^", LEVEL_POWER, NULL},
    [EXPR_FACTORIAL] = {"!", LEVEL_FACTORIAL, NULL},
    [EXPR_POCH] = {"poch", LEVEL_ATOM, "poch(x, n)"},
    [EXPR_BINOMIAL] = {"binomial", LEVEL_ATOM, "binomial(x, k)"},
    [EXPR_SQRT] = {"sqrt", LEVEL_ATOM, "sqrt(x)"},
    [EXPR_FLOOR] = {"floor", LEVEL_ATOM, "floor(x)"},
    [EXPR_CEIL] = {"ceil", LEVEL_ATOM, "ceil(x)"},
    [EXPR_MIN] = {"min", LEVEL_ATOM, "min(a, b)"},
    [EXPR_MAX] = {"max", LEVEL_ATOM, "max(a, b)"},
    [EXPR_SUM] = {"sum", LEVEL_ATOM, "sum(k, first, last, term)"},
    [EXPR_PROD] = {"prod", LEVEL_ATOM, "prod(k, first, last, term)"},
    [EXPR_IF] = {"if", LEVEL_IF, NULL},
    [EXPR_FIRST_END] = {"first_end", LEVEL_ATOM, NULL},
    [EXPR_EQ] = {"=", LEVEL_COMPARISON, NULL},
    [EXPR_NE] = {"!=", LEVEL_COMPARISON, NULL},
    [EXPR_LT] = {"<", LEVEL_COMPARISON, NULL},
    [EXPR_LE] = {"<=", LEVEL_COMPARISON, NULL},
    [EXPR_GT] = {">", LEVEL_COMPARISON, NULL},
    [EXPR_GE] = {">=", LEVEL_COMPARISON, NULL},
    [EXPR_EVEN] = {"even", LEVEL_ATOM, "even(n)"},
    [EXPR_ODD] = {"odd", LEVEL_ATOM, "odd(n)"},
    [EXPR_AND] = {"and", LEVEL_AND, NULL},
    [EXPR_OR] = {"or", LEVEL_OR, NULL},
    [EXPR_NOT] = {"not", LEVEL_NOT, NULL},
    [EXPR_NATURAL_FACTORIALS] = {"natural_factorials", LEVEL_ATOM, "natural_factorials(e)"},
    [EXPR_RIGHT_ZEROS] = {"right_zeros", LEVEL_ATOM, "right_zeros(e)"},
    [EXPR_INVERTIBLE] = {"invertible", LEVEL_ATOM, "invertible(e)"},
    [EXPR_FACT] = {NULL, LEVEL_ATOM, NULL},
    [EXPR_TELESCOPE] = {"telescope", LEVEL_ATOM, "telescope(k, first, last, T)"},
    [EXPR_SHIFT] = {"shift", LEVEL_ATOM, "shift(S, c)"},
    [EXPR_REVERSE] = {"reverse", LEVEL_ATOM, "reverse(S, c)"},
    [EXPR_SWAP] = {"swap", LEVEL_ATOM, "swap(S)"},
    [EXPR_UNFOLD] = {"unfold", LEVEL_ATOM, "unfold(call)"},
    [EXPR_LIST] = {"", LEVEL_ATOM, NULL},
};

const char *const VARIABLE_WORDS[] = {"integer", "generic", "symbol", "operator", "function", NULL};
const char *const STATUS_WORDS[] = {"proved",     "checked", "refuted", "erratum",
                                    "definition", "assumed", NULL};
const char *const METHOD_WORDS[] = {"",       "induction", "sign",       "squares",    "spectrum",
                                    "gosper", "wz",        "zeilberger", "recurrence", NULL};
const char *const SWEEP_WORDS[] = {"", "sampled", "exhaustive", NULL};

const char *status_name(status_t status) {
    INVARIANT((unsigned)status <= STATUS_ERROR);
    return status == STATUS_ERROR ? "error" : STATUS_WORDS[status];
}

bool expr_is_condition(const expr_t *expr) {
    return expr->kind >= EXPR_EQ && expr->kind <= EXPR_INVERTIBLE;
}

bool expr_is_chain(const expr_t *expr) {
    /* Neighbouring links share the node of their common operand. */
    for (; expr->kind == EXPR_AND; expr = expr->args[0]) {
        const expr_t *left = expr->args[0];
        const expr_t *link = left->kind == EXPR_AND ? left->args[1] : left;
        if (!expr_is_comparison(link) || !expr_is_comparison(expr->args[1]) ||
            link->args[1] != expr->args[1]->args[0])
            return false;
    }
    return expr_is_comparison(expr);
}

level_t expr_level(const expr_t *expr) {
    if (expr->kind == EXPR_NUMBER && !fmpz_is_one(fmpq_denref(expr->number)))
        return LEVEL_PRODUCT;
    if (expr->kind == EXPR_NUMBER && fmpq_sgn(expr->number) < 0)
        return LEVEL_SIGN;
    return expr_is_chain(expr) ? LEVEL_COMPARISON : SYNTAX[expr->kind].level;
}
