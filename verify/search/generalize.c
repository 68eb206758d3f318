#include "search/generalize.h"

#include "formula/series.h"
#include "print/plain.h"
#include "search/question.h"
#include "search/shape.h"

/* Identities start to hold at 0, 1 or 2. */
enum { HIGHEST_START = 2 };

/* Whether the variable occurs where a symbol could not: anywhere but in arithmetic, the base of a
 * power, a Pochhammer symbol or a binomial, the term of a sum or product, and the parameters by
 * which a series may end. */
static bool needs_integer(const expr_t *expr, const variable_t *variable, arena_t *arena) {
    const expr_kind_t kind = expr->kind;
    if (kind == EXPR_VARIABLE || kind == EXPR_FIRST_END || !expr_mentions(expr, variable))
        return false;
    if (kind == EXPR_CALL)
        return needs_integer(expr_unfold(expr, arena), variable, arena);
    for (int i = 0; i < expr->count; i++) {
        const bool is_base =
            i == 0 && (kind == EXPR_POW || kind == EXPR_POCH || kind == EXPR_BINOMIAL);
        const bool is_arithmetic = kind >= EXPR_NEG && kind <= EXPR_DIV;
        const bool is_term = expr_binds(expr) && i == 2;
        const bool is_series_end = expr->args[i]->kind == EXPR_FIRST_END;
        const bool is_choice = kind == EXPR_IF || kind == EXPR_AND || expr_is_poch_test(expr);
        const bool takes_symbol = is_arithmetic || is_base || is_term || is_series_end || is_choice;
        if (takes_symbol ? needs_integer(expr->args[i], variable, arena)
                         : expr_mentions(expr->args[i], variable))
            return true;
    }
    return false;
}

static bool can_be_symbol(const claim_t *claim, const variable_t *variable, arena_t *arena) {
    const plan_t *plan = &claim->plan;
    const bool inducts = plan->method == METHOD_WZ || plan->method == METHOD_RECURRENCE ||
                         (plan->method == METHOD_ZEILBERGER && plan->args[2]->count > 1);
    return variable->kind == VARIABLE_INTEGER &&
           !(inducts && plan->args[0]->variable == variable) &&
           !needs_integer(claim->statement->args[0], variable, arena) &&
           !needs_integer(claim->statement->args[1], variable, arena);
}

/* A domain with only a lower bound on each integer: the highest from 0 to `start` that the claim
 * implies, if there is one. */
static const expr_t *lower_bounds_only(const claim_t *claim, slong start, long *steps,
                                       arena_t *arena) {
    const expr_t *domain = NULL;
    for (int i = 0; i < claim->variable_count; i++) {
        if (claim->variables[i]->kind != VARIABLE_INTEGER)
            continue;
        for (slong least = start; least >= 0; least--) {
            const expr_t *bound = expr_binary(EXPR_GE, expr_variable(claim->variables[i], arena),
                                              expr_integer(least, arena), arena);
            if (question_domain_implies(claim, bound, steps, arena)) {
                domain = shape_both(domain, bound, arena);
                break;
            }
        }
    }
    return domain;
}

/* The domain without its parities and gaps, where an induction would have to start again. */
static const expr_t *filled_in(const expr_t *domain, arena_t *arena) {
    if (domain && domain->kind == EXPR_AND)
        return shape_both(filled_in(domain->args[0], arena), filled_in(domain->args[1], arena),
                          arena);
    return domain && expr_is_comparison(domain) && domain->kind != EXPR_NE ? domain : NULL;
}

static void make_symbol(claim_t *claim, const variable_t **variable, arena_t *arena) {
    const variable_t *integer = *variable;
    *variable = variable_new(integer->name, VARIABLE_SYMBOL, arena);
    const expr_t *symbol = expr_variable(*variable, arena);
    claim->domain = shape_conditions_without(claim->domain, integer, arena);
    claim->statement = expr_replace(claim->statement, integer, symbol, arena);
    for (int i = 0; i < PLAN_ARGUMENTS && claim->plan.args[i]; i++)
        claim->plan.args[i] = expr_replace(claim->plan.args[i], integer, symbol, arena);
}

/* The claim on this domain, with symbols for those integers that can be if `with_symbols`. Its id
 * says what it is, since side conditions name it. */
static claim_t *generalized(const claim_t *claim, const expr_t *domain, bool with_symbols,
                            arena_t *arena) {
    claim_t *general = ARENA_NEW(claim_t, 1, arena);
    const variable_t **variables = ARENA_NEW(const variable_t *, claim->variable_count, arena);
    *general = (claim_t){.variable_count = claim->variable_count,
                         .variables = variables,
                         .domain = domain,
                         .statement = claim->statement,
                         .plan = claim->plan};
    text_t id = {0};
    text_add(&id, "the same");
    for (int i = 0; i < claim->variable_count; i++) {
        variables[i] = claim->variables[i];
        if (with_symbols && can_be_symbol(claim, variables[i], arena)) {
            make_symbol(general, variables + i, arena);
            text_printf(&id, " for symbol %s", variables[i]->name);
        }
    }
    if (general->domain) {
        text_add(&id, " where ");
        print_domain(&id, general->domain);
    }
    general->id = text_finish(&id, arena);
    return general;
}

/* Whether two forms of one claim have the same kinds of variables and the same domain. */
static bool has_same_scope(const claim_t *left, const claim_t *right) {
    for (int i = 0; i < left->variable_count; i++)
        if (left->variables[i]->kind != right->variables[i]->kind)
            return false;
    return left->domain && right->domain ? expr_equal(left->domain, right->domain)
                                         : left->domain == right->domain;
}

static void add_if_new(generalizations_t *list, claim_t *general, const claim_t *claim,
                       arena_t *arena) {
    if (has_same_scope(general, claim))
        return;
    FOR_EACH (known, *list)
        if (has_same_scope(general, known))
            return;
    LIST_ADD(*list, general, arena);
}

static void add_generalizations(generalizations_t *list, const claim_t *claim, const expr_t *domain,
                                arena_t *arena) {
    add_if_new(list, generalized(claim, domain, true, arena), claim, arena);
    add_if_new(list, generalized(claim, domain, false, arena), claim, arena);
}

generalizations_t generalizations_of(const claim_t *claim, long *steps, arena_t *arena) {
    generalizations_t list = {0};
    if (claim->plan.using)
        return list;
    add_generalizations(&list, claim, claim->domain, arena);
    add_generalizations(&list, claim, filled_in(claim->domain, arena), arena);
    for (slong start = 0; start <= HIGHEST_START; start++)
        add_generalizations(&list, claim, lower_bounds_only(claim, start, steps, arena), arena);
    return list;
}
