#include "search/plans.h"

#include "base/limits.h"
#include "field/term_ratio.h"
#include "search/allowance.h"
#include "search/recurrence.h"
#include "search/sequence_step.h"
#include "search/shape.h"
#include "search/special_terms.h"
#include "search/unfolding.h"

enum { MOST_CUTS = 8 };

static const char *const TOO_LARGE =
    "the statement and its certificate are too large to make a proof from";

typedef struct {
    const claim_t *claim;
    const plan_t *own;
    const expr_t *special;  /* the cuts at the special terms of its sums, or NULL */
    bool is_about_sequence; /* it has a recursive call, or `by recurrence` */
    plans_t plans;
} request_t;

/* Sums of one zero term, at the indices where a factor of a term starts or stops vanishing. */
typedef struct {
    int count;
    const expr_t *sums[MOST_CUTS];
} cuts_t;

/* Adds the claim's own plan with one more fact, as an induction if there is a measure. Both may be
 * NULL. */
static void add_plan(request_t *request, const expr_t *measure, const expr_t *using,
                     arena_t *arena) {
    plan_t plan = *request->own;
    plan.method = measure ? METHOD_INDUCTION : METHOD_ALGEBRA;
    plan.args[0] = measure;
    plan.using = shape_plus(plan.using, using, arena);
    *ARENA_PUSH(plan_t, request->plans.plans, request->plans.count, arena) = plan;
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

/* The cuts of the claim, and those of the farthest instance that a step of the recurrence cites. */
static const expr_t *shifted_cuts(const expr_t *cuts, const recurrence_t *recurrence,
                                  slong direction, arena_t *arena) {
    if (recurrence->order == 0 || !expr_mentions(cuts, recurrence->n))
        return cuts;
    const expr_t *farthest =
        term_shifted(cuts, recurrence->n, direction * recurrence->order, arena);
    return expr_binary(EXPR_ADD, cuts, farthest, arena);
}

/* Where the certificate says nothing, the sum may be long with few nonzero terms, as for
 * binomial(0, k). Further plans cut those terms out of it there: one at a time, then all. */
static void add_with_cuts(request_t *request, induction_step_t step, slong direction,
                          const recurrence_t *recurrence, const families_t *families,
                          arena_t *arena) {
    cuts_t cuts = {0};
    if (request->special)
        step.using =
            expr_binary(EXPR_ADD, step.using,
                        shifted_cuts(request->special, recurrence, direction, arena), arena);
    add_plan(request, step.measure, step.using, arena);
    FOR_EACH (family, *families)
        if (step.regular && !request->plans.doubt)
            find_cuts(&cuts, recurrence->k, family.items[0].term, arena);
    const expr_t *all = NULL;
    const int plan_count = cuts.count > 1 ? cuts.count + 1 : cuts.count;
    for (int i = 0; i < plan_count; i++) {
        const expr_t *cut = i < cuts.count ? cuts.sums[i] : all;
        all = shape_plus(all, cut, arena);
        cut = expr_if(step.regular, expr_integer(0, arena), cut, arena);
        add_plan(request, step.measure, expr_binary(EXPR_ADD, step.using, cut, arena), arena);
    }
}

static bool leaves_calls(const claim_t *claim, const recurrence_t *recurrence, arena_t *arena) {
    return unfolding_leaves_rungs(claim, recurrence_remainder(claim, recurrence, arena),
                                  recurrence->n, arena);
}

/* An induction leads up from the start of the domain, or else down from its end. */
static void recurrence_plans(request_t *request, const recurrence_t *recurrence,
                             const families_t *families, const char *equation, arena_t *arena) {
    const bool was_found = *or_empty(request->own->found) != '\0';
    if (!was_found && recurrence_fails(recurrence, families, arena))
        request->plans.doubt = arena_printf(arena, "the certificate fails: %s", equation);
    if (request->is_about_sequence && recurrence->n) {
        if (!was_found && leaves_calls(request->claim, recurrence, arena))
            request->plans.doubt = "the recurrence fails: it does not follow from the defs";
        const induction_step_t step = sequence_step(request->claim, recurrence, families, arena);
        add_with_cuts(request, step, -1, recurrence, families, arena);
        return;
    }
    const expr_t *n = recurrence->order > 0 ? expr_variable(recurrence->n, arena) : NULL;
    const induction_setup_t setups[] = {{.direction = -1, .measure = n},
                                        {.direction = 1, .measure = n},
                                        {.direction = -1, .measure = n, .past_edge = true},
                                        {.direction = 1, .measure = n, .past_edge = true}};
    const size_t setup_count = n ? sizeof setups / sizeof *setups : 1;
    for (size_t i = 0; i < setup_count; i++) {
        const induction_setup_t setup = setups[i];
        if (setup.direction > 0 &&
            !shape_distance_to_edge(request->claim->domain, recurrence->n, 1, arena))
            continue;
        const induction_step_t step =
            recurrence_step(request->claim, recurrence, families, setup, arena);
        if (step.passes_edge == setup.past_edge)
            add_with_cuts(request, step, setup.direction, recurrence, families, arena);
    }
}

static void zeilberger_plans(request_t *request, arena_t *arena) {
    const expr_t *const *args = request->own->args;
    const recurrence_t recurrence = {args[0]->variable, args[1]->variable, args[2]->count - 1,
                                     args[2]->args, args[3]->args};
    const families_t families = families_of(request->claim, recurrence.k, arena);
    if (families.count == args[3]->count)
        recurrence_plans(request, &recurrence, &families,
                         "the recurrence of F(n,k) is not G(n,k+1) - G(n,k)", arena);
    else
        request->plans.doubt = arena_printf(
            arena,
            "zeilberger needs one certificate for each family of like terms, of which there %s %d",
            families.count == 1 ? "is" : "are", families.count);
}

static void recurrence_clause_plans(request_t *request, arena_t *arena) {
    const expr_t *const *args = request->own->args;
    const recurrence_t recurrence = {args[0]->variable, NULL, args[1]->count - 1, args[1]->args,
                                     NULL};
    recurrence_plans(request, &recurrence, &(families_t){0}, NULL, arena);
}

/* With no hint, the claim may follow from unfolding alone. One with no variables is left to the
 * evaluator. */
static void unfolding_plans(request_t *request, arena_t *arena) {
    const claim_t *claim = request->claim;
    if (claim->variable_count == 0 ||
        unfolding_leaves_rungs(claim, shape_gap(claim, arena), NULL, arena))
        return;
    const induction_step_t step = sequence_step(claim, NULL, NULL, arena);
    add_plan(request, step.measure, step.using, arena);
}

/* `by gosper` and `by wz` speak of the whole term of the first sum. With r the other side and
 * rho = r(n+1)/r(n), the WZ equation times r(n+1) is a recurrence in which r no longer divides:
 * t(n+1, k) - rho t(n, k) = T(k+1) - T(k) for T = rho R t(n, k). */
static void first_sum_plans(request_t *request, placed_sum_t place, arena_t *arena) {
    const bool is_wz = request->own->method == METHOD_WZ;
    const variable_t *k = request->own->sum->variable;
    const expr_t *one = expr_integer(1, arena);
    const expr_t *certificate = is_wz ? request->own->args[1] : request->own->args[0];
    const expr_t *term =
        expr_replace(place.sum->args[2], place.sum->variable, expr_variable(k, arena), arena);
    member_t member = {place.sum, expr_binary(EXPR_MUL, place.factor, term, arena), place.guard,
                       one};
    const families_t families = {&(family_t){&member, 1}, 1};
    if (!is_wz) {
        recurrence_plans(request, &(recurrence_t){NULL, k, 0, &one, &certificate}, &families,
                         "T(k+1) - T(k) is not the summand", arena);
        return;
    }
    const variable_t *n = request->own->args[0]->variable;
    const expr_t *rho = term_ratio(request->claim->statement->args[1 - place.side], n, arena);
    if (!place.alone || !rho) {
        request->plans.doubt =
            "wz needs one sum on one side and a hypergeometric term on the other";
        return;
    }
    const expr_t *const coefficients[] = {expr_unary(EXPR_NEG, rho, arena), one};
    certificate = expr_binary(EXPR_MUL, rho, certificate, arena);
    recurrence_plans(request, &(recurrence_t){n, k, 1, coefficients, &certificate}, &families,
                     "F(n+1,k) - F(n,k) is not G(n,k+1) - G(n,k)", arena);
}

/* A sum whose term does not involve n needs no certificate: its end terms are the step. */
static void end_term_plans(request_t *request, placed_sum_t place, arena_t *arena) {
    const expr_t *const *args = place.sum->args;
    const expr_t *count = expr_offset(expr_binary(EXPR_SUB, args[1], args[0], arena), 1, arena);
    for (int i = 0; i < request->claim->variable_count; i++) {
        const variable_t *n = request->claim->variables[i];
        slong growth = 0;
        if (n->kind != VARIABLE_INTEGER || expr_mentions(args[2], n) ||
            !(expr_mentions(args[0], n) || expr_mentions(args[1], n)))
            continue;
        const bool shrinks = term_slope(&growth, count, n, arena) && growth < 0;
        const slong direction = shrinks ? 1 : -1; /* toward the shorter sum */
        const expr_t *ratio = term_ratio(place.factor, n, arena);
        if (!ratio)
            ratio =
                expr_binary(EXPR_DIV, term_shifted(place.factor, n, 1, arena), place.factor, arena);
        const expr_t *const coefficients[] = {expr_unary(EXPR_NEG, ratio, arena),
                                              expr_integer(1, arena)};
        const induction_step_t step =
            recurrence_step(request->claim, &(recurrence_t){n, NULL, 1, coefficients, NULL},
                            &(families_t){0}, (induction_setup_t){direction, count, false}, arena);
        add_plan(request, step.measure, step.using, arena);
    }
}

/* Takes the nodes of the formula, with its calls unfolded, from `room`. False if it runs out. */
static bool fits_in_room(long *room, const expr_t *expr, arena_t *arena) {
    *room -= 1;
    if (*room < 0)
        return false;
    if (expr->kind == EXPR_CALL)
        return fits_in_room(room, expr_unfold(expr, arena), arena);
    for (int i = 0; i < expr->count; i++)
        if (!fits_in_room(room, expr->args[i], arena))
            return false;
    return true;
}

static void make_plans(void *context, arena_t *arena) {
    request_t *request = context;
    const method_t method = request->own->method;
    /* A plan holds many shifted copies of the statement. */
    long room = LIMIT_PROOF_PLAN_NODES;
    bool small = fits_in_room(&room, request->claim->statement, arena);
    for (int i = 0; small && i < PLAN_ARGUMENTS && request->own->args[i]; i++)
        small = fits_in_room(&room, request->own->args[i], arena);
    if (method == METHOD_ALGEBRA)
        add_plan(request, NULL, NULL, arena);
    else if (!small)
        request->plans.doubt = TOO_LARGE;
    if (!small || request->claim->statement->kind != EXPR_EQ)
        return;
    const placed_sums_t sums = shape_sums(request->claim, arena);
    FOR_EACH (place, sums)
        request->special = shape_plus(request->special, special_cuts(place.sum, arena), arena);
    if (method == METHOD_ALGEBRA && request->special)
        add_plan(request, NULL, request->special, arena);
    request->is_about_sequence =
        method == METHOD_RECURRENCE || shape_has_recursive_call(request->claim->statement);
    if (method == METHOD_ZEILBERGER)
        zeilberger_plans(request, arena);
    else if (method == METHOD_RECURRENCE)
        recurrence_clause_plans(request, arena);
    else if (method == METHOD_ALGEBRA && request->is_about_sequence)
        unfolding_plans(request, arena);
    else if (sums.count > 0 && method == METHOD_ALGEBRA)
        end_term_plans(request, sums.items[0], arena);
    else if (sums.count > 0)
        first_sum_plans(request, sums.items[0], arena);
    const int plain_plans = method == METHOD_ALGEBRA ? 1 : 0;
    request->plans.for_a_sum = request->plans.count > plain_plans;
}

plans_t plans_for(const claim_t *claim, const plan_t *own, long *steps, arena_t *arena) {
    const bool has_certificate = own->method >= METHOD_GOSPER;
    const bool has_no_hint = own->method == METHOD_ALGEBRA && !own->using;
    if (!has_certificate && !has_no_hint) { /* it is in the core's rules already */
        plan_t *copy = ARENA_NEW(plan_t, 1, arena);
        *copy = *own;
        return (plans_t){.count = 1, .plans = copy};
    }
    request_t request = {.claim = claim, .own = own};
    if (!within_allowance(make_plans, &request, LIMIT_PROOF_STEPS / 2, steps, arena))
        request.plans = (plans_t){.doubt = own->method == METHOD_ALGEBRA ? NULL : TOO_LARGE};
    if (request.plans.count == 0)
        add_plan(&request, NULL, NULL, arena);
    return request.plans;
}
