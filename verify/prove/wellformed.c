#include "prove/wellformed.h"

#include "base/limits.h"

typedef struct visible_variables {
    const struct visible_variables *outer;
    int count;
    const variable_t *const *variables;
    const definition_t *recursive; /* whose body this is, or NULL */
} visible_variables_t;

static int times_bound(const variable_t *variable, const visible_variables_t *scope) {
    int times = 0;
    for (; scope; scope = scope->outer)
        for (int i = 0; i < scope->count; i++)
            if (scope->variables[i] == variable)
                times++;
    return times;
}

/* How many operands the node must have; -1 if no number would be right. */
static int operand_count(const expr_t *expr) {
    switch (expr->kind) {
    case EXPR_NUMBER:
    case EXPR_VARIABLE:
    case EXPR_FUNCTION:
        return 0;
    case EXPR_CALL:
    case EXPR_RECURSIVE_CALL:
        if (!expr->definition || (expr->kind == EXPR_CALL) != (expr->definition->self == NULL))
            return -1;
        return expr->definition->parameter_count;
    case EXPR_APPLY:
        return expr->variable->kind == VARIABLE_FUNCTION ? expr->variable->arity : -1;
    case EXPR_FACT:
        return expr->claim ? expr->claim->variable_count : -1;
    case EXPR_FIRST_END:
        return FLINT_MAX(expr->count, 1);
    case EXPR_NEG:
    case EXPR_FACTORIAL:
    case EXPR_SQRT:
    case EXPR_FLOOR:
    case EXPR_CEIL:
    case EXPR_EVEN:
    case EXPR_ODD:
    case EXPR_NOT:
    case EXPR_SWAP:
    case EXPR_UNFOLD:
        return 1;
    default:
        return expr_binds(expr) || expr->kind == EXPR_IF ? 3 : 2;
    }
}

static bool is_self_call(const expr_t *expr, const definition_t *recursive) {
    return recursive && expr->kind == EXPR_APPLY && expr->variable == recursive->self;
}

/* Whether a function is passed just where one is expected, and takes as many arguments. A def that
 * calls itself passes its functions on unchanged. */
static bool operand_fits(const expr_t *expr, int position, const definition_t *recursive) {
    const expr_t *operand = expr->args[position];
    if (is_self_call(expr, recursive) && recursive->parameters[position]->arity > 0)
        return operand->kind == EXPR_VARIABLE &&
               operand->variable == recursive->parameters[position];
    int arity = operand->kind == EXPR_VARIABLE ? operand->variable->arity : 0;
    if (operand->kind == EXPR_FUNCTION) {
        arity = operand->definition->parameter_count;
        for (int i = 0; i < arity; i++)
            if (operand->definition->parameters[i]->arity > 0)
                return false;
    }
    if (expr->definition)
        return arity == expr->definition->parameters[position]->arity;
    if (expr->kind == EXPR_FACT)
        return arity == expr->claim->variables[position]->arity;
    return arity == 0;
}

/* An index is a new integer, and a variable that is used is bound once. A def's `self` is bound
 * nowhere, so it can only be applied. No other node has a variable. */
static bool variable_fits(const expr_t *expr, const visible_variables_t *scope) {
    const variable_t *variable = expr->variable;
    if (expr_binds(expr))
        return variable->kind == VARIABLE_INTEGER && times_bound(variable, scope) == 0;
    if (is_self_call(expr, scope->recursive))
        return times_bound(variable, scope) == 0;
    if (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_APPLY)
        return times_bound(variable, scope) == 1;
    return !variable;
}

static bool is_wellformed(const expr_t *expr, const visible_variables_t *scope, long *steps);

static bool definition_is_wellformed(const definition_t *definition, long *steps) {
    const int count = definition->parameter_count;
    visible_variables_t scope = {NULL, count, definition->parameters, NULL};
    if (definition->self) {
        if (count > LIMIT_VARIABLES || definition->self->arity != count ||
            definition->descending < 0 || definition->descending >= count)
            return false;
        scope.recursive = definition;
    }
    return is_wellformed(definition->body, &scope, steps);
}

static bool node_is_wellformed(const expr_t *expr, const visible_variables_t *scope, long *steps) {
    if (!expr)
        return false;
    ++*steps;
    if (*steps > LIMIT_PROOF_STEPS || expr->count != operand_count(expr))
        return false;
    if (expr->endless && expr->kind != EXPR_SUM)
        return false;
    if (!variable_fits(expr, scope))
        return false;
    const bool binds = expr_binds(expr);
    const visible_variables_t inner = {scope, 1, &expr->variable, scope->recursive};
    for (int i = 0; i < expr->count; i++) {
        const visible_variables_t *visible = binds && i == 2 ? &inner : scope;
        const bool is_hint = expr->endless && i == 1;
        const bool fine = is_hint ? node_is_wellformed(expr->args[i], visible, steps)
                                  : is_wellformed(expr->args[i], visible, steps);
        if (!fine || !operand_fits(expr, i, scope->recursive))
            return false;
    }
    return !expr->definition || definition_is_wellformed(expr->definition, steps);
}

/* EXPR_FIRST_END changes when a number takes the place of a symbol, so no value may rest on it. */
static bool is_wellformed(const expr_t *expr, const visible_variables_t *scope, long *steps) {
    return expr && expr->kind != EXPR_FIRST_END && node_is_wellformed(expr, scope, steps);
}

static bool lemma_is_wellformed(const claim_t *lemma, long *steps) {
    const visible_variables_t scope = {NULL, lemma->variable_count, lemma->variables, NULL};
    if (lemma->plan.lemma || lemma->statement->kind != EXPR_EQ)
        return false;
    if (!is_wellformed(lemma->statement, &scope, steps))
        return false;
    if (lemma->domain && !is_wellformed(lemma->domain, &scope, steps))
        return false;
    return plan_is_wellformed(lemma, &lemma->plan, steps);
}

bool plan_is_wellformed(const claim_t *claim, const plan_t *plan, long *steps) {
    const visible_variables_t scope = {NULL, claim->variable_count, claim->variables, NULL};
    /* The core has no rule for the later methods, which the search must turn into the earlier. */
    if (plan->method > METHOD_SPECTRUM)
        return false;
    if (plan->method != METHOD_ALGEBRA && !is_wellformed(plan->args[0], &scope, steps))
        return false;
    if (plan->method == METHOD_SQUARES && !is_wellformed(plan->args[1], &scope, steps))
        return false;
    if (plan->using && !is_wellformed(plan->using, &scope, steps))
        return false;
    return !plan->lemma || lemma_is_wellformed(plan->lemma, steps);
}
