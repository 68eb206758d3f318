#include "export/coq/definedness.h"

#include "export/coq/coq_term.h"

phrase_t coq_conjunction(coq_scope_t *scope, const names_t *conditions) {
    if (conditions->count == 0)
        return (phrase_t){"True", BINDS_ATOM};
    phrase_t all = {conditions->items[0], BINDS_NOT};
    for (int i = 1; i < conditions->count; i++)
        all = phrase(scope, BINDS_AND, "%s /\\ %s", all.text, conditions->items[i]);
    return all;
}

/* A condition with no text always holds. */
static void require(names_t *conditions, coq_scope_t *scope, phrase_t condition) {
    if (condition.text)
        names_add_once(conditions, phrase_within(scope, condition, BINDS_NOT), scope->arena);
}

static bool is_nonzero_number(const expr_t *expr) {
    return expr->kind == EXPR_NEG ? is_nonzero_number(expr->args[0])
                                  : expr->kind == EXPR_NUMBER && !fmpq_is_zero(expr->number);
}

static const char *integer_operand(coq_scope_t *scope, const expr_t *expr, binds_t loosest) {
    return phrase_within(scope, coq_integer(scope, expr), loosest);
}

/* That the integer is not negative; no text if that is plain. */
static phrase_t natural(coq_scope_t *scope, const expr_t *expr) {
    if (is_small_natural(expr))
        return (phrase_t){0};
    return phrase(scope, BINDS_ATOM, "(0 <= %s)%%Z", integer_operand(scope, expr, BINDS_SUM));
}

static const char *real_operand(coq_scope_t *scope, const expr_t *expr) {
    return phrase_within(scope, coq_real_alone(scope, expr), BINDS_SUM);
}

/* `integer` says whether the value is printed in Z or in R. */
static void require_value(names_t *conditions, coq_scope_t *scope, const expr_t *expr,
                          bool integer);

/* The conditions as one phrase, which is an atom only if there is none. */
static phrase_t print_defined(coq_scope_t *scope, const expr_t *expr, bool integer) {
    names_t conditions = {0};
    require_value(&conditions, scope, expr, integer);
    return coq_conjunction(scope, &conditions);
}

static void require_branches(names_t *conditions, coq_scope_t *scope, const expr_t *expr,
                             bool integer) {
    const char *condition =
        phrase_in_integers(scope, coq_condition(scope, expr->args[0], true)).text;
    const phrase_t then = print_defined(scope, expr->args[1], integer);
    const phrase_t otherwise = print_defined(scope, expr->args[2], integer);
    if (then.binds != BINDS_ATOM || otherwise.binds != BINDS_ATOM)
        require(conditions, scope,
                phrase(scope, BINDS_LOOSELY, "if %s then %s else %s", condition, then.text,
                       otherwise.text));
}

static void require_terms(names_t *conditions, coq_scope_t *scope, const expr_t *expr) {
    for (int i = 0; i < 2; i++)
        require_value(conditions, scope, expr->args[i], true);
    const char *first = integer_operand(scope, expr->args[0], BINDS_SUM);
    const char *last = integer_operand(scope, expr->args[1], BINDS_SUM);
    const char *index = scope_bind(scope, expr->variable, SORT_INTEGER)->name;
    const phrase_t term = print_defined(scope, expr->args[2], false);
    scope_unbind(scope);
    if (term.binds != BINDS_ATOM)
        require(conditions, scope,
                phrase(scope, BINDS_LOOSELY, "forall %s : Z, (%s <= %s <= %s)%%Z -> %s", index,
                       first, index, last, term.text));
}

static void require_call(names_t *conditions, coq_scope_t *scope, const expr_t *expr) {
    if (expr->kind == EXPR_CALL && mentions_operator(scope, expr)) {
        /* The call is printed unfolded. The body may not use each argument, but each must be
         * defined. */
        for (int i = 0; i < expr->count; i++)
            require_value(conditions, scope, expr->args[i], false);
        require_value(conditions, scope, scope_unfold(scope, expr), false);
        return;
    }
    const coq_definition_t *callee = expr->definition ? coq_callee(scope, expr) : NULL;
    for (int i = 0; i < expr->count; i++) {
        const bool takes_real = callee && callee->parameters[i].sort == SORT_REAL;
        require_value(conditions, scope, expr->args[i], !takes_real);
    }
    require(conditions, scope, coq_call(scope, expr, true));
}

static phrase_t not_zero(coq_scope_t *scope, const expr_t *expr, bool integer) {
    if (integer)
        return phrase(scope, BINDS_ATOM, "(%s <> 0)%%Z", integer_operand(scope, expr, BINDS_SUM));
    return phrase(scope, BINDS_COMPARISON, "%s <> 0", real_operand(scope, expr));
}

static void require_quotient(names_t *conditions, coq_scope_t *scope, const expr_t *expr,
                             bool integer, bool exact) {
    const expr_t *divisor = expr->args[1];
    require_value(conditions, scope, expr->args[0], integer);
    require_value(conditions, scope, divisor, integer);
    if (!is_nonzero_number(divisor))
        require(conditions, scope, not_zero(scope, divisor, integer));
    if (integer && exact)
        require(conditions, scope,
                phrase(scope, BINDS_ATOM, "(%s mod %s = 0)%%Z",
                       integer_operand(scope, expr->args[0], BINDS_ATOM),
                       integer_operand(scope, divisor, BINDS_ATOM)));
}

static void require_off_poles(names_t *conditions, coq_scope_t *scope, const expr_t *argument) {
    require_value(conditions, scope, argument, false);
    require(conditions, scope,
            phrase(scope, BINDS_CALL, "off_poles %s",
                   phrase_within(scope, coq_real(scope, argument), BINDS_ATOM)));
}

static void require_power(names_t *conditions, coq_scope_t *scope, const expr_t *expr) {
    const expr_t *base = expr->args[0];
    const phrase_t no_inverse = natural(scope, expr->args[1]);
    if (mentions_operator(scope, base))
        require(conditions, scope, no_inverse);
    else if (no_inverse.text && !is_nonzero_number(base))
        require(
            conditions, scope,
            phrase(scope, BINDS_OR, "%s <> 0 \\/ %s", real_operand(scope, base), no_inverse.text));
}

/* Whether coq_real prints that operand with coq_integer. */
static bool takes_integer(expr_kind_t kind, int operand) {
    if (kind == EXPR_POW || kind == EXPR_POCH || kind == EXPR_BINOMIAL)
        return operand == 1;
    return kind == EXPR_FACTORIAL || is_rounding(kind) || kind == EXPR_MIN || kind == EXPR_MAX;
}

static void require_operation(names_t *conditions, coq_scope_t *scope, const expr_t *expr,
                              bool integer) {
    for (int i = 0; i < expr->count; i++)
        require_value(conditions, scope, expr->args[i], integer || takes_integer(expr->kind, i));
    if (expr->kind == EXPR_POW)
        require_power(conditions, scope, expr);
    if (expr->kind == EXPR_FACTORIAL || expr->kind == EXPR_POCH)
        require(conditions, scope, natural(scope, expr->args[expr->count - 1]));
    if (expr->kind == EXPR_SQRT)
        require(conditions, scope,
                phrase(scope, BINDS_COMPARISON, "0 <= %s", real_operand(scope, expr->args[0])));
}

static void require_value(names_t *conditions, coq_scope_t *scope, const expr_t *expr,
                          bool integer) {
    if (scope->refusal)
        return;
    if (expr->kind == EXPR_IF)
        require_branches(conditions, scope, expr, integer);
    else if (expr_binds(expr))
        require_terms(conditions, scope, expr);
    else if (expr->kind == EXPR_CALL || expr->kind == EXPR_APPLY)
        require_call(conditions, scope, expr);
    else if (expr->kind == EXPR_DIV)
        require_quotient(conditions, scope, expr, integer, true);
    else if (is_real_factorial(expr))
        require_off_poles(conditions, scope, expr->args[0]);
    else if (is_rounding(expr->kind) && expr->args[0]->kind == EXPR_DIV)
        require_quotient(conditions, scope, expr->args[0], true, false);
    else
        require_operation(conditions, scope, expr, integer);
}

void coq_require_defined(names_t *conditions, coq_scope_t *scope, const expr_t *expr) {
    require_value(conditions, scope, expr, false);
}
