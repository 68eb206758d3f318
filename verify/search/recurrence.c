#include "search/recurrence.h"

#include "field/term_ratio.h"
#include "prove/fraction.h"
#include "search/antidifference.h"
#include "search/shape.h"

/* The recurrence, solved for its term at `lead`, and shifted to have that term at n. */
typedef struct {
    const recurrence_t *recurrence;
    int lead;
    const expr_t **weights; /* of each other shift; NULL for 0 */
    arena_t *arena;
} solved_t;

/* The formula at the term of this shift, where the term at `lead` is at n. NULL stays NULL. */
static const expr_t *at_shift(const solved_t *solved, const expr_t *expr, int shift) {
    if (!expr || shift == solved->lead)
        return expr;
    return term_shifted(expr, solved->recurrence->n, shift - solved->lead, solved->arena);
}

static const expr_t *over_lead(const solved_t *solved, const expr_t *expr) {
    const expr_t *lead = solved->recurrence->coefficients[solved->lead];
    return at_shift(solved, expr_binary(EXPR_DIV, expr, lead, solved->arena), 0);
}

static const expr_t *weighted(const solved_t *solved, const expr_t *expr, int shift) {
    const expr_t *shifted = at_shift(solved, expr, shift);
    const expr_t *weight = solved->weights[shift];
    return weight ? expr_binary(EXPR_MUL, weight, shifted, solved->arena) : shifted;
}

/* The max or min of two bounds. */
static const expr_t *inner_bound(expr_kind_t kind, const expr_t *so_far, const expr_t *bound,
                                 arena_t *arena) {
    slong gap = 0;
    if (!so_far)
        return bound;
    if (!term_gap(&gap, bound, so_far, arena))
        return expr_binary(kind, so_far, bound, arena);
    const bool is_tighter = kind == EXPR_MAX ? gap > 0 : gap < 0;
    return is_tighter ? bound : so_far;
}

/* The telescope of one family, over the indices that all its sums share. The core adds up the few
 * that are left. */
static const expr_t *family_fact(const expr_t **regular, const solved_t *solved,
                                 const family_t *family, const expr_t *certificate) {
    arena_t *arena = solved->arena;
    antidifference_t anti = {.index = solved->recurrence->k,
                             .multiplier = over_lead(solved, certificate),
                             .term = at_shift(solved, family->items[0].term, 0)};
    const expr_t *guard = NULL;
    FOR_EACH (member, *family)
        for (int shift = 0; shift <= solved->recurrence->order; shift++) {
            if (shift != solved->lead && !solved->weights[shift])
                continue;
            const expr_t *const *ends = member.sum->args;
            anti.first = inner_bound(EXPR_MAX, anti.first, at_shift(solved, ends[0], shift), arena);
            anti.last = inner_bound(EXPR_MIN, anti.last, at_shift(solved, ends[1], shift), arena);
            anti.step = shape_plus(anti.step, weighted(solved, member.term, shift), arena);
            guard = shape_both(guard, at_shift(solved, member.guard, shift), arena);
        }
    return shape_guarded(guard, antidifference_fact(regular, &anti, arena), arena);
}

/* The condition that a factor of the weight, linear in several integers, is 0. NULL if it has no
 * such factor. */
static const expr_t *where_weight_vanishes(const expr_t *weight, arena_t *arena) {
    const factorized_t *factors = fraction_factor(weight, arena);
    const expr_t *condition = NULL;
    for (int i = 0; factors && i < factors->count; i++) {
        const irreducible_t *factor = factors->factors + i;
        if (factor->exponent < 0 || factor->degree > 1 || factor->only_variable ||
            !shape_has_only_integers(factor->polynomial))
            continue;
        const expr_t *zero =
            expr_binary(EXPR_EQ, factor->polynomial, expr_integer(0, arena), arena);
        condition = condition ? expr_binary(EXPR_OR, condition, zero, arena) : zero;
    }
    return condition;
}

induction_step_t recurrence_step(const claim_t *claim, const recurrence_t *recurrence,
                                 const families_t *families, induction_setup_t setup,
                                 arena_t *arena) {
    const int order = recurrence->order;
    const solved_t solved = {recurrence, setup.direction < 0 ? order : 0,
                             ARENA_NEW(const expr_t *, order + 1, arena), arena};
    induction_step_t step = {0};
    /* The claim may be cited where `inside` holds. The step is `possible` where that is so at each
     * shift that it needs, and no weight has a pole. */
    const expr_t *inside = NULL, *possible = NULL;
    if (order > 0) {
        step.measure = shape_distance_to_edge(claim->domain, recurrence->n, setup.direction, arena);
        if (!step.measure)
            step.measure = setup.measure;
        inside =
            shape_both(shape_conditions_on(claim->domain, recurrence->n, arena),
                       expr_binary(EXPR_GE, step.measure, expr_integer(0, arena), arena), arena);
    }
    for (int shift = 0; shift <= order; shift++) {
        if (shift == solved.lead || expr_is_zero(recurrence->coefficients[shift]))
            continue;
        const expr_t *weight = over_lead(&solved, recurrence->coefficients[shift]);
        const expr_t *known = at_shift(&solved, inside, shift);
        const expr_t *needless = setup.past_edge ? where_weight_vanishes(weight, arena) : NULL;
        possible = shape_both(
            possible, needless ? expr_binary(EXPR_OR, known, needless, arena) : known, arena);
        solved.weights[shift] = in_lowest_terms(&possible, weight, arena);
        const expr_t *hypothesis = weighted(&solved, shape_citation(claim, claim, arena), shift);
        hypothesis = shape_guarded(needless ? known : NULL, hypothesis, arena);
        step.using = shape_plus(step.using, expr_unary(EXPR_NEG, hypothesis, arena), arena);
        if (needless)
            step.passes_edge = true;
    }
    step.regular = possible;
    FOR_EACH (family, *families) {
        const expr_t *certificate = recurrence->certificates[family_index];
        if (!expr_is_zero(certificate))
            step.using = shape_plus(
                step.using, family_fact(&step.regular, &solved, &family, certificate), arena);
    }
    step.using = step.using ? shape_guarded(possible, step.using, arena) : expr_integer(0, arena);
    return step;
}

const expr_t *recurrence_remainder(const claim_t *claim, const recurrence_t *recurrence,
                                   arena_t *arena) {
    const solved_t solved = {recurrence, recurrence->order, NULL, arena};
    const expr_t *gap = shape_gap(claim, arena);
    const expr_t *remainder = gap;
    for (int shift = 0; shift < recurrence->order; shift++) {
        const expr_t *weight = over_lead(&solved, recurrence->coefficients[shift]);
        const expr_t *term = expr_binary(EXPR_MUL, weight, at_shift(&solved, gap, shift), arena);
        remainder = expr_binary(EXPR_ADD, remainder, term, arena);
    }
    return remainder;
}

bool recurrence_fails(const recurrence_t *recurrence, const families_t *families, arena_t *arena) {
    const int shifts = recurrence->order + 1;
    FOR_EACH (family, *families) {
        const expr_t *certificate = recurrence->certificates[family_index];
        const expr_t *ratio = term_ratio(family.items[0].term, recurrence->k, arena);
        const expr_t **multiples =
            family_multiples(&family, recurrence->n, recurrence->order, arena);
        if (!ratio || !multiples)
            continue;
        const expr_t *gap = term_shifted(certificate, recurrence->k, 1, arena);
        gap = expr_binary(EXPR_SUB, certificate, expr_binary(EXPR_MUL, gap, ratio, arena), arena);
        for (int i = 0; i < family.count * shifts; i++)
            gap = shape_plus(
                gap,
                expr_binary(EXPR_MUL, recurrence->coefficients[i % shifts], multiples[i], arena),
                arena);
        if (fraction_test(&(identity_t){.zero = gap}, arena) == FRACTION_NONZERO)
            return true;
    }
    return false;
}
