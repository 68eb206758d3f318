#include "export/coq/real_factorial.h"

#include "export/coq/coq_term.h"
#include "export/coq/real_variant.h"

/* How a value depends on factorials of reals. Each case includes those before it. */
typedef enum { FACTORIALS_NONE, FACTORIALS_AS_FACTORS, FACTORIALS_ANYHOW } dependence_t;

/* Whether each real variable in the expression has a natural number as its coefficient, or the
 * opposite of one if `negated`. A term with no such variable is refused unless it is one of Z. */
static bool has_natural_slopes(coq_scope_t *scope, const expr_t *expr, bool negated) {
    if (!mentions_real(expr)) {
        coq_integer(scope, expr);
        return true;
    }
    switch (expr->kind) {
    case EXPR_VARIABLE:
        return !negated;
    case EXPR_NEG:
        return has_natural_slopes(scope, expr->args[0], !negated);
    case EXPR_ADD:
        return has_natural_slopes(scope, expr->args[0], negated) &&
               has_natural_slopes(scope, expr->args[1], negated);
    case EXPR_SUB:
        return has_natural_slopes(scope, expr->args[0], negated) &&
               has_natural_slopes(scope, expr->args[1], !negated);
    case EXPR_MUL:
        if (is_small_natural(expr->args[0]))
            return has_natural_slopes(scope, expr->args[1], negated);
        return is_small_natural(expr->args[1]) && has_natural_slopes(scope, expr->args[0], negated);
    default:
        return false;
    }
}

static void check_divisor(coq_scope_t *scope, dependence_t divisor) {
    if (divisor == FACTORIALS_ANYHOW)
        phrase_refuse(scope, "a divisor may have a sum with a factorial of a real variable");
}

static dependence_t dependence_of(coq_scope_t *scope, const expr_t *expr);

static dependence_t dependence_of_operands(coq_scope_t *scope, const expr_t *expr) {
    dependence_t widest = FACTORIALS_NONE;
    if (expr_binds(expr))
        scope_bind(scope, expr->variable, SORT_INTEGER);
    for (int i = 0; i < expr->count; i++) {
        const dependence_t operand = dependence_of(scope, expr->args[i]);
        if (expr->kind == EXPR_DIV && i == 1)
            check_divisor(scope, operand);
        if (operand > widest)
            widest = operand;
    }
    if (expr_binds(expr))
        scope_unbind(scope);
    return widest;
}

static dependence_t dependence_of_call(coq_scope_t *scope, const expr_t *call) {
    const dependence_t arguments = dependence_of_operands(scope, call);
    if (is_variant(call->definition)) {
        const dependence_t body = dependence_of(scope, scope_unfold(scope, call));
        return body > arguments ? body : arguments;
    }
    if (arguments == FACTORIALS_NONE)
        return FACTORIALS_NONE;
    /* A def that is not total may divide by anything that it makes of its arguments. */
    const coq_definition_t *callee = coq_callee(scope, call);
    if (callee && callee->defined)
        check_divisor(scope, FACTORIALS_ANYHOW);
    return FACTORIALS_ANYHOW;
}

static dependence_t dependence_of(coq_scope_t *scope, const expr_t *expr) {
    if (scope->refusal)
        return FACTORIALS_NONE;
    if (expr->kind == EXPR_CALL)
        return dependence_of_call(scope, expr);
    if (is_real_factorial(expr)) {
        if (!has_natural_slopes(scope, expr->args[0], false))
            phrase_refuse(scope, "a factorial is not of an integer plus natural multiples of real "
                                 "variables");
        return FACTORIALS_AS_FACTORS;
    }
    const dependence_t operands = dependence_of_operands(scope, expr);
    switch (expr->kind) {
    case EXPR_POW:
        if (!is_small_natural(expr->args[1]))
            check_divisor(scope, operands);
        return operands;
    case EXPR_NEG:
    case EXPR_MUL:
    case EXPR_DIV:
    case EXPR_PROD:
    case EXPR_IF:
        return operands;
    default:
        return operands == FACTORIALS_NONE ? FACTORIALS_NONE : FACTORIALS_ANYHOW;
    }
}

bool coq_has_real_factorials(coq_scope_t *scope, const expr_t *statement) {
    if (!mentions_real(statement) || dependence_of(scope, statement) == FACTORIALS_NONE)
        return false;
    if (statement->kind != EXPR_EQ)
        phrase_refuse(scope, "it has a factorial of a real variable, and is not an equation");
    return true;
}
