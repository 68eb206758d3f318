#include "search/plans.h"

#include <setjmp.h>
#include <string.h>

#include "base/limits.h"
#include "prove/fraction.h"
#include "search/antidifference.h"
#include "search/shape.h"
#include "search/term_ratio.h"

enum { MOST_CUTS = 8 };

static const char *const TOO_LARGE =
    "the statement and its certificate are too large to make a proof from";

/* Sums of one zero term, at the indices where a factor of a term starts or stops vanishing. */
typedef struct {
    int count;
    const expr_t *sums[MOST_CUTS];
} cuts_t;

/* Whether R(k + 1) t(k + 1)/t(k) - R(k) is plainly not `expected`. */
static bool certificate_fails(const expr_t *certificate, const expr_t *term, const variable_t *k,
                              const expr_t *expected, arena_t *arena) {
    const expr_t *ratio = term_ratio(term, k, arena);
    if (!ratio || !expected)
        return false;
    const expr_t *gap = expr_binary(EXPR_MUL, term_shifted(certificate, k, 1, arena), ratio, arena);
    gap = expr_binary(EXPR_SUB, gap, expr_binary(EXPR_ADD, certificate, expected, arena), arena);
    return fraction_test(&(identity_t){.zero = gap}, arena) == FRACTION_NONZERO;
}

static void add_plan(plans_t *plans, const claim_t *claim, const expr_t *measure,
                     const expr_t *using, arena_t *arena) {
    plan_t plan = claim->plan;
    plan.method = measure ? METHOD_INDUCTION : METHOD_ALGEBRA;
    plan.args[0] = measure;
    if (using)
        plan.using = plan.using ? expr_binary(EXPR_ADD, plan.using, using, arena) : using;
    *ARENA_PUSH(plan_t, plans->plans, plans->count, arena) = plan;
}

static void find_cuts(cuts_t *cuts, const variable_t *k, const expr_t *factor, arena_t *arena) {
    const expr_t *zero = expr_integer(0, arena);
    if (factor->kind == EXPR_CALL) {
        find_cuts(cuts, k, expr_unfold(factor, arena), arena);
        return;
    }
    if (factor->kind != EXPR_BINOMIAL && factor->kind != EXPR_POCH) {
        for (int i = 0; i < factor->count && !expr_binds(factor); i++)
            find_cuts(cuts, k, factor->args[i], arena);
        return;
    }
    const expr_t *const edges[] = {factor->args[1],
                                   expr_binary(factor->kind == EXPR_POCH ? EXPR_ADD : EXPR_SUB,
                                               factor->args[0], factor->args[1], arena)};
    for (int i = 0; i < 2 && cuts->count < MOST_CUTS; i++) {
        slong slope = 0;
        if (!shape_has_only_integers(edges[i]) || !term_slope(&slope, edges[i], k, arena) ||
            slope == 0)
            continue;
        const expr_t *root =
            expr_unary(EXPR_FLOOR,
                       expr_binary(EXPR_DIV, expr_replace(edges[i], k, zero, arena),
                                   expr_integer(-slope, arena), arena),
                       arena);
        cuts->sums[cuts->count++] = expr_range(EXPR_SUM, k, root, root, zero, arena);
    }
}

/* Where the certificate says nothing, the sum may be long with few nonzero terms, as for
 * binomial(0, k). Further plans cut those terms out of it there: one at a time, then all. */
static void add_with_cuts(plans_t *plans, const claim_t *claim, const expr_t *measure,
                          const expr_t *using, const expr_t *regular, const expr_t *sum,
                          arena_t *arena) {
    cuts_t cuts = {0};
    add_plan(plans, claim, measure, using, arena);
    if (regular && !plans->doubt)
        find_cuts(&cuts, sum->variable, sum->args[2], arena);
    const expr_t *all = NULL;
    for (int i = 0; i < cuts.count + (cuts.count > 1); i++) {
        const expr_t *cut = i < cuts.count ? cuts.sums[i] : all;
        all = all ? expr_binary(EXPR_ADD, all, cut, arena) : cut;
        cut = expr_if(regular, expr_integer(0, arena), cut, arena);
        add_plan(plans, claim, measure, expr_binary(EXPR_ADD, using, cut, arena), arena);
    }
}

static void gosper_plans(plans_t *plans, const claim_t *claim, placed_sum_t place,
                         const expr_t *certificate, arena_t *arena) {
    const expr_t *const *args = place.sum->args;
    const antidifference_t anti = {place.sum->variable, args[0], args[1], args[2],
                                   certificate,         args[2]};
    if (certificate_fails(certificate, anti.term, anti.index, expr_integer(1, arena), arena))
        plans->doubt = "the certificate fails: T(k+1) - T(k) is not the summand";
    const expr_t *regular = NULL;
    const expr_t *fact =
        expr_binary(EXPR_MUL, place.factor, antidifference_fact(&regular, &anti, arena), arena);
    add_with_cuts(plans, claim, NULL, shape_guarded(place.guard, fact, arena), regular, place.sum,
                  arena);
}

/* A step of an induction, to n from n + offset, where the claim counts `weight` times. */
typedef struct {
    const expr_t *weight, *hypothesis;
    const expr_t *possible; /* n + offset is in the domain, and the weight has no pole */
} step_t;

/* The claim's sides grow by `ratio` from n to n + 1. The offset is -1 or 1. */
static step_t induction_step(const claim_t *claim, const variable_t *n, slong offset,
                             const expr_t *measure, const expr_t *ratio, arena_t *arena) {
    const expr_t *possible = term_shifted(
        shape_both(shape_conditions_on(claim->domain, n, arena),
                   expr_binary(EXPR_GE, measure, expr_integer(0, arena), arena), arena),
        n, offset, arena);
    const expr_t *weight = offset < 0 ? term_shifted(ratio, n, -1, arena)
                                      : expr_binary(EXPR_DIV, expr_integer(1, arena), ratio, arena);
    weight = in_lowest_terms(&possible, weight, arena);
    const expr_t *neighbour = term_shifted(shape_citation(claim, claim, arena), n, offset, arena);
    return (step_t){weight, expr_binary(EXPR_MUL, weight, neighbour, arena), possible};
}

/* With r the right side and rho = r(n+1)/r(n), the WZ equation times r(n+1) reads
 * t(n+1, k) - rho t(n, k) = T(k+1) - T(k) for T = rho R t(n, k), where r no longer divides. It
 * leads up from the start of the domain, or else down from its end. */
static void wz_plans(plans_t *plans, const claim_t *claim, placed_sum_t place,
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

    for (slong offset = -1; offset <= 1; offset += 2) {
        const expr_t *measure = shape_distance_to_edge(claim->domain, n, offset, arena);
        if (!measure && offset > 0)
            return;
        measure = measure ? measure : claim->plan.args[0];
        const step_t step = induction_step(claim, n, offset, measure, rho, arena);
        const expr_t *neighbour = term_shifted(term, n, offset, arena);
        const antidifference_t anti = {
            place.sum->variable,
            expr_binary(EXPR_MAX, args[0], term_shifted(args[0], n, offset, arena), arena),
            expr_binary(EXPR_MIN, args[1], term_shifted(args[1], n, offset, arena), arena),
            expr_binary(EXPR_SUB, term, expr_binary(EXPR_MUL, step.weight, neighbour, arena),
                        arena),
            offset < 0
                ? expr_binary(EXPR_MUL, step.weight, term_shifted(certificate, n, -1, arena), arena)
                : expr_unary(EXPR_NEG, certificate, arena),
            offset < 0 ? neighbour : term};
        const expr_t *regular = step.possible;
        const expr_t *using = expr_binary(EXPR_ADD, step.hypothesis,
                                          antidifference_fact(&regular, &anti, arena), arena);
        add_with_cuts(plans, claim, measure, shape_guarded(step.possible, using, arena), regular,
                      place.sum, arena);
    }
}

/* A sum whose term does not involve n needs no certificate: its end terms are the step. */
static void end_term_plans(plans_t *plans, const claim_t *claim, placed_sum_t place,
                           arena_t *arena) {
    const expr_t *const *args = place.sum->args;
    const expr_t *count = expr_offset(expr_binary(EXPR_SUB, args[1], args[0], arena), 1, arena);
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *n = claim->variables[i];
        slong growth = 0;
        if (n->kind != VARIABLE_INTEGER || expr_mentions(args[2], n) ||
            !(expr_mentions(args[0], n) || expr_mentions(args[1], n)))
            continue;
        const slong offset = term_slope(&growth, count, n, arena) && growth < 0 ? 1 : -1;
        const expr_t *ratio = term_ratio(place.factor, n, arena);
        if (!ratio)
            ratio =
                expr_binary(EXPR_DIV, term_shifted(place.factor, n, 1, arena), place.factor, arena);
        const expr_t *measure = shape_distance_to_edge(claim->domain, n, offset, arena);
        measure = measure ? measure : count;
        const step_t step = induction_step(claim, n, offset, measure, ratio, arena);
        add_plan(plans, claim, measure, shape_guarded(step.possible, step.hypothesis, arena),
                 arena);
    }
}

/* Takes the nodes of the formula, with its calls unfolded, from `room`. False if they do not fit.
 */
static bool fits(long *room, const expr_t *expr, arena_t *arena) {
    if (--*room < 0)
        return false;
    if (expr->kind == EXPR_CALL)
        return fits(room, expr_unfold(expr, arena), arena);
    for (int i = 0; i < expr->count; i++)
        if (!fits(room, expr->args[i], arena))
            return false;
    return true;
}

static plans_t make_plans(const claim_t *claim, arena_t *arena) {
    plans_t plans = {0};
    const expr_t *statement = claim->statement;
    const plan_t *own = &claim->plan;
    const bool is_wz = own->method == METHOD_WZ;
    const bool has_certificate = is_wz || own->method == METHOD_GOSPER;
    if (!has_certificate)
        add_plan(&plans, claim, NULL, NULL, arena);
    /* A plan holds many shifted copies of the statement. */
    long room = LIMIT_PROOF_PLAN_NODES;
    const bool small =
        fits(&room, statement, arena) && (!has_certificate || fits(&room, own->args[is_wz], arena));
    if (!small && has_certificate)
        plans.doubt = TOO_LARGE;
    placed_sum_t place;
    for (int side = 0; side < 2 && small && statement->kind == EXPR_EQ; side++) {
        if (!shape_find_sum(&place, statement->args[side], arena))
            continue;
        if (side == 1)
            place.factor = expr_unary(EXPR_NEG, place.factor, arena);
        if (!has_certificate) {
            end_term_plans(&plans, claim, place, arena);
            break;
        }
        const expr_t *certificate = expr_replace(own->args[is_wz], own->sum->variable,
                                                 expr_variable(place.sum->variable, arena), arena);
        if (is_wz)
            wz_plans(&plans, claim, place, statement->args[1 - side], certificate, arena);
        else
            gosper_plans(&plans, claim, place, certificate, arena);
        break;
    }
    plans.for_a_sum = plans.count > !has_certificate;
    if (plans.count == 0)
        add_plan(&plans, claim, NULL, NULL, arena);
    return plans;
}

typedef struct {
    long *steps, last;
    jmp_buf escape;
} allowance_t;

static void charge(void *object, size_t bytes) {
    allowance_t *allowance = object;
    *allowance->steps += (long)(bytes / LIMIT_PROOF_BYTES_A_STEP);
    if (*allowance->steps > allowance->last)
        longjmp(allowance->escape, 1);
}

plans_t plans_for(const claim_t *claim, long *steps, arena_t *arena) {
    const plan_t *own = &claim->plan;
    if (own->method == METHOD_ALGEBRA ? own->using != NULL : own->method < METHOD_GOSPER)
        return (plans_t){.count = 1,
                         .plans = memcpy(ARENA_NEW(plan_t, 1, arena), own, sizeof *own)};
    allowance_t allowance = {.steps = steps, .last = *steps + LIMIT_PROOF_STEPS / 2};
    if (setjmp(allowance.escape) == 0) {
        arena_watch(charge, &allowance, arena);
        const plans_t plans = make_plans(claim, arena);
        arena_watch(NULL, NULL, arena);
        return plans;
    }
    arena_watch(NULL, NULL, arena);
    plans_t plans = {.doubt = claim->plan.method == METHOD_ALGEBRA ? NULL : TOO_LARGE};
    add_plan(&plans, claim, NULL, NULL, arena);
    return plans;
}
