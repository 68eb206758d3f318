#include "search/certificate_plans.h"

#include "prove/fraction.h"
#include "search/term_ratio.h"

/* How far a pole may lie from a regular index, and how many cuts a first value is tried with. */
enum { POLE_REACH = 2, MOST_PLANS = 7 };

/* A side of the statement is factor * sum + other terms. */
typedef struct {
    const expr_t *sum, *factor;
    const expr_t *guard; /* the conditions of the `if`s around the sum, or NULL */
    bool alone;          /* there are no other terms */
} placed_sum_t;

/* T = multiplier * term satisfies T(k + 1) - T(k) = step(k) from `first` to `last`, poles aside. */
typedef struct {
    const variable_t *index;
    const expr_t *first, *last, *step, *multiplier, *term;
} antidifference_t;

static const expr_t *both(const expr_t *left, const expr_t *right, arena_t *arena) {
    if (!left || !right)
        return left ? left : right;
    return expr_binary(EXPR_AND, left, right, arena);
}

static const expr_t *guarded(const expr_t *condition, const expr_t *fact, arena_t *arena) {
    return condition ? expr_if(condition, fact, expr_integer(0, arena), arena) : fact;
}

static bool find_sum(placed_sum_t *place, const expr_t *expr, arena_t *arena) {
    const expr_kind_t kind = expr->kind;
    if (kind == EXPR_SUM) {
        *place = (placed_sum_t){expr, expr_integer(1, arena), NULL, true};
        return true;
    }
    if (kind == EXPR_CALL)
        return find_sum(place, expr_unfold(expr, arena), arena);
    if (kind != EXPR_IF && (kind < EXPR_NEG || kind > EXPR_DIV))
        return false;
    for (int i = kind == EXPR_IF; i < (kind == EXPR_DIV ? 1 : expr->count); i++) {
        if (!find_sum(place, expr->args[i], arena))
            continue;
        if (kind == EXPR_MUL || kind == EXPR_DIV)
            place->factor = expr_binary(kind, place->factor, expr->args[1 - i], arena);
        else if (kind == EXPR_NEG || (kind == EXPR_SUB && i == 1))
            place->factor = expr_unary(EXPR_NEG, place->factor, arena);
        else if (kind == EXPR_IF)
            place->guard = both(i == 1 ? expr->args[0] : expr_unary(EXPR_NOT, expr->args[0], arena),
                                place->guard, arena);
        place->alone = place->alone && kind != EXPR_ADD && kind != EXPR_SUB && kind != EXPR_IF;
        return true;
    }
    return false;
}

/* Moves the rational factors of a term into `rational`, and returns the rest. */
static const expr_t *take_rational_part(const expr_t **rational, const expr_t *term,
                                        expr_kind_t side, arena_t *arena) {
    if (fraction_factor(term, arena)) {
        *rational = expr_binary(side, *rational, term, arena);
        return expr_integer(1, arena);
    }
    if (term->kind == EXPR_CALL)
        return take_rational_part(rational, expr_unfold(term, arena), side, arena);
    if (term->kind != EXPR_MUL && term->kind != EXPR_DIV)
        return term;
    const expr_kind_t flipped = side == EXPR_MUL ? EXPR_DIV : EXPR_MUL;
    const expr_t *left = take_rational_part(rational, term->args[0], side, arena);
    return expr_binary(
        term->kind, left,
        take_rational_part(rational, term->args[1], term->kind == EXPR_MUL ? side : flipped, arena),
        arena);
}

static bool has_only_integers(const expr_t *expr) {
    for (int i = 0; i < expr->count; i++)
        if (!has_only_integers(expr->args[i]))
            return false;
    return expr->kind != EXPR_VARIABLE || expr->variable->kind == VARIABLE_INTEGER;
}

/* Cancels common factors, and adds to `regular` that no linear integer denominator is 0. */
static const expr_t *in_lowest_terms(const expr_t **regular, const expr_t *rational,
                                     arena_t *arena) {
    const factorization_t *factors = fraction_factor(rational, arena);
    for (int i = 0; factors && i < factors->count; i++) {
        const irreducible_t *factor = factors->factors + i;
        if (factor->exponent < 0 && factor->degree == 1 && has_only_integers(factor->polynomial))
            *regular = both(*regular,
                            expr_binary(EXPR_NE, factor->polynomial, expr_integer(0, arena), arena),
                            arena);
    }
    return factors ? factorization_product(factors, arena) : rational;
}

/* T where it is regular. At a pole, and one past the end, the value that the recurrence gives from
 * the nearest regular index; with none near, the partial sum. */
static const expr_t *patched(const antidifference_t *anti, arena_t *arena) {
    const variable_t *k = anti->index;
    const expr_t *index = expr_variable(k, arena);
    const expr_t *regular = both(expr_binary(EXPR_LE, anti->first, index, arena),
                                 expr_binary(EXPR_LE, index, anti->last, arena), arena);
    const expr_t *rational = anti->multiplier;
    const expr_t *rest = take_rational_part(&rational, anti->term, EXPR_MUL, arena);
    const expr_t *closed =
        expr_binary(EXPR_MUL, in_lowest_terms(&regular, rational, arena), rest, arena);

    const variable_t *j = variable_new("j", VARIABLE_INTEGER, arena);
    const expr_t *value =
        expr_range(EXPR_SUM, j, anti->first, expr_offset(index, -1, arena),
                   expr_replace(anti->step, k, expr_variable(j, arena), arena), arena);
    for (slong choice = 2 * POLE_REACH; choice >= 0; choice--) {
        const slong offset = choice % 2 ? -(choice + 1) / 2 : choice / 2;
        const expr_t *carried = term_shifted(closed, k, offset, arena);
        for (slong i = FLINT_MIN(offset, 0); i < FLINT_MAX(offset, 0); i++)
            carried = expr_binary(offset < 0 ? EXPR_ADD : EXPR_SUB, carried,
                                  term_shifted(anti->step, k, i, arena), arena);
        value = expr_if(term_shifted(regular, k, offset, arena), carried, value, arena);
    }
    return value;
}

static const expr_t *telescope_fact(const antidifference_t *anti, arena_t *arena) {
    return guarded(expr_binary(EXPR_LE, anti->first, anti->last, arena),
                   expr_range(EXPR_TELESCOPE, anti->index, anti->first, anti->last,
                              patched(anti, arena), arena),
                   arena);
}

/* Whether R(k + 1) t(k + 1)/t(k) - R(k) is plainly not `expected`. */
static bool certificate_fails(const expr_t *certificate, const expr_t *term, const variable_t *k,
                              const expr_t *expected, arena_t *arena) {
    const expr_t *ratio = term_ratio(term, k, arena);
    if (!ratio || !expected)
        return false;
    const expr_t *gap = expr_binary(EXPR_MUL, term_shifted(certificate, k, 1, arena), ratio, arena);
    gap = expr_binary(EXPR_SUB, gap, expr_binary(EXPR_ADD, certificate, expected, arena), arena);
    long steps = 0;
    return fraction_test(&(identity_t){.zero = gap}, &steps) == FRACTION_NONZERO;
}

static void add_plan(certificate_plans_t *plans, const claim_t *claim, const expr_t *measure,
                     const expr_t *using, arena_t *arena) {
    plan_t plan = claim->plan;
    plan.method = measure ? METHOD_INDUCTION : METHOD_ALGEBRA;
    plan.args[0] = measure;
    if (using)
        plan.using = plan.using ? expr_binary(EXPR_ADD, plan.using, using, arena) : using;
    *ARENA_PUSH(plan_t, plans->plans, plans->count, arena) = plan;
}

static void gosper_plans(certificate_plans_t *plans, const claim_t *claim, placed_sum_t place,
                         const expr_t *certificate, arena_t *arena) {
    const expr_t *const *args = place.sum->args;
    const antidifference_t anti = {place.sum->variable, args[0], args[1], args[2],
                                   certificate,         args[2]};
    if (certificate_fails(certificate, anti.term, anti.index, expr_integer(1, arena), arena))
        plans->doubt = "the certificate fails: T(k+1) - T(k) is not the summand";
    const expr_t *fact = expr_binary(EXPR_MUL, place.factor, telescope_fact(&anti, arena), arena);
    add_plan(plans, claim, NULL, guarded(place.guard, fact, arena), arena);
}

/* A form that the domain keeps >= 0 and that grows with n; NULL if there is none. */
static const expr_t *distance_from_start(const expr_t *domain, const variable_t *n,
                                         arena_t *arena) {
    if (domain && domain->kind == EXPR_AND) {
        const expr_t *found = distance_from_start(domain->args[0], n, arena);
        return found ? found : distance_from_start(domain->args[1], n, arena);
    }
    if (!domain || domain->kind < EXPR_LT || domain->kind > EXPR_GE || !has_only_integers(domain))
        return NULL;
    const int larger = domain->kind == EXPR_LT || domain->kind == EXPR_LE;
    const expr_t *gap =
        expr_binary(EXPR_SUB, domain->args[larger], domain->args[1 - larger], arena);
    slong slope = 0;
    return term_slope(&slope, gap, n, arena) && slope > 0 ? gap : NULL;
}

/* The conditions of the domain that involve n: the others hold at n - 1 as they do at n. */
static const expr_t *conditions_on(const expr_t *domain, const variable_t *n, arena_t *arena) {
    if (domain && domain->kind == EXPR_AND)
        return both(conditions_on(domain->args[0], n, arena),
                    conditions_on(domain->args[1], n, arena), arena);
    return domain && expr_mentions(domain, n) ? domain : NULL;
}

static const expr_t *own_citation(const claim_t *claim, arena_t *arena) {
    expr_t *fact = expr_new(EXPR_FACT, claim->variable_count, arena);
    fact->claim = claim;
    for (int i = 0; i < claim->variable_count; i++)
        fact->args[i] = expr_variable(claim->variables[i], arena);
    return fact;
}

/* The first value may be a long sum with a single nonzero term, as in binomial(0, k). For each
 * index where a factor starts or stops vanishing, one more plan cuts that term out of the sum. */
static void add_cut_plans(certificate_plans_t *plans, const claim_t *claim, const expr_t *step,
                          const expr_t *sum, const expr_t *factor, arena_t *arena) {
    const variable_t *k = sum->variable;
    const expr_t *zero = expr_integer(0, arena);
    if (factor->kind != EXPR_BINOMIAL && factor->kind != EXPR_POCH) {
        for (int i = 0; i < factor->count && !expr_binds(factor); i++)
            add_cut_plans(plans, claim, step, sum, factor->args[i], arena);
        return;
    }
    const expr_t *const edges[] = {factor->args[1],
                                   expr_binary(factor->kind == EXPR_POCH ? EXPR_ADD : EXPR_SUB,
                                               factor->args[0], factor->args[1], arena)};
    for (int i = 0; i < 2 && plans->count < MOST_PLANS; i++) {
        slong slope = 0;
        if (!has_only_integers(edges[i]) || !term_slope(&slope, edges[i], k, arena) ||
            FLINT_ABS(slope) != 1)
            continue;
        const expr_t *root = expr_binary(EXPR_MUL, expr_integer(-slope, arena),
                                         expr_replace(edges[i], k, zero, arena), arena);
        const expr_t *cut = expr_range(EXPR_SUM, k, root, root, zero, arena);
        add_plan(plans, claim, plans->plans[0].args[0],
                 expr_if(step->args[0], step->args[1], cut, arena), arena);
    }
}

/* With r the right side and rho = r(n+1)/r(n), the WZ equation times r(n+1) reads
 * t(n+1, k) - rho t(n, k) = T(k+1) - T(k) for T = rho R t(n, k), where r no longer divides. */
static void wz_plans(certificate_plans_t *plans, const claim_t *claim, placed_sum_t place,
                     const expr_t *other_side, const expr_t *certificate, arena_t *arena) {
    const variable_t *n = claim->plan.args[0]->variable;
    const expr_t *const *args = place.sum->args;
    const expr_t *rho = term_ratio(other_side, n, arena);
    if (!place.alone || !rho) {
        plans->doubt = "wz needs one sum on one side and a hypergeometric term on the other";
        return;
    }
    const expr_t *term = expr_binary(EXPR_MUL, place.factor, args[2], arena);
    const expr_t *growth = term_ratio(term, n, arena);
    if (growth &&
        certificate_fails(certificate, term, place.sum->variable,
                          expr_offset(expr_binary(EXPR_DIV, growth, rho, arena), -1, arena), arena))
        plans->doubt = "the certificate fails: F(n+1,k) - F(n,k) is not G(n,k+1) - G(n,k)";

    const expr_t *measure = distance_from_start(claim->domain, n, arena);
    measure = measure ? measure : claim->plan.args[0];
    const expr_t *usable =
        both(conditions_on(claim->domain, n, arena),
             expr_binary(EXPR_GE, measure, expr_integer(0, arena), arena), arena);
    rho = term_shifted(in_lowest_terms(&usable, rho, arena), n, -1, arena);
    const expr_t *before = term_shifted(term, n, -1, arena);
    const antidifference_t anti = {
        place.sum->variable,
        expr_binary(EXPR_MAX, args[0], term_shifted(args[0], n, -1, arena), arena),
        expr_binary(EXPR_MIN, args[1], term_shifted(args[1], n, -1, arena), arena),
        expr_binary(EXPR_SUB, term, expr_binary(EXPR_MUL, rho, before, arena), arena),
        expr_binary(EXPR_MUL, rho, term_shifted(certificate, n, -1, arena), arena),
        before};
    const expr_t *hypothesis =
        expr_binary(EXPR_MUL, rho, term_shifted(own_citation(claim, arena), n, -1, arena), arena);
    const expr_t *step =
        guarded(term_shifted(usable, n, -1, arena),
                expr_binary(EXPR_ADD, hypothesis, telescope_fact(&anti, arena), arena), arena);
    add_plan(plans, claim, measure, step, arena);
    if (!plans->doubt)
        add_cut_plans(plans, claim, step, place.sum, args[2], arena);
}

certificate_plans_t certificate_plans(const claim_t *claim, arena_t *arena) {
    certificate_plans_t plans = {0};
    const expr_t *statement = claim->statement;
    const bool is_wz = claim->plan.method == METHOD_WZ;
    placed_sum_t place;
    for (int side = 0; side < 2 && statement->kind == EXPR_EQ; side++) {
        if (!find_sum(&place, statement->args[side], arena))
            continue;
        if (side == 1)
            place.factor = expr_unary(EXPR_NEG, place.factor, arena);
        const expr_t *certificate = expr_replace(claim->plan.args[is_wz], claim->plan.sum->variable,
                                                 expr_variable(place.sum->variable, arena), arena);
        if (is_wz)
            wz_plans(&plans, claim, place, statement->args[1 - side], certificate, arena);
        else
            gosper_plans(&plans, claim, place, certificate, arena);
        break;
    }
    if (plans.count == 0)
        add_plan(&plans, claim, NULL, NULL, arena);
    return plans;
}
