#include "search/sequence_step.h"

#include "base/limits.h"
#include "field/term_ratio.h"
#include "prove/fraction.h"
#include "search/layers.h"
#include "search/question.h"
#include "search/shape.h"
#include "search/unfolding.h"

/* The integers on which some part of a proof is an induction. */
typedef LIST(const variable_t *) inducted_t;

static bool restricts_parity(const expr_t *domain, const variable_t *n) {
    if (domain && domain->kind == EXPR_AND)
        return restricts_parity(domain->args[0], n) || restricts_parity(domain->args[1], n);
    return domain && (domain->kind == EXPR_EVEN || domain->kind == EXPR_ODD) &&
           expr_mentions(domain, n);
}

/* Where the domain has only every other n, a recurrence must not use the others. */
static void skip_odd_shifts(constraints_t *constraints, int order, arena_t *arena) {
    for (int shift = 1; shift <= order; shift += 2) {
        const expr_t **row = ARENA_NEW(const expr_t *, order + 1, arena);
        for (int i = 0; i <= order; i++)
            row[i] = expr_integer(i == shift ? 1 : 0, arena);
        LIST_ADD(*constraints, row, arena);
    }
}

bool sequence_recurrence(recurrence_t *recurrence, const claim_t *claim, const families_t *families,
                         shift_reach_t *reach, arena_t *arena) {
    shift_space_t *space = unfolding_shift_space(claim, recurrence->n, arena);
    const bool has_gaps = restricts_parity(claim->domain, recurrence->n);
    for (int order = 0; order <= LIMIT_SEARCH_ORDER; order += has_gaps ? 2 : 1) {
        recurrence->order = order;
        constraints_t constraints = unfolding_constraints(space, order);
        if (has_gaps)
            skip_odd_shifts(&constraints, order, arena);
        if (zeilberger(recurrence, families, constraints, reach, arena))
            return true;
    }
    return false;
}

families_t sequence_families(const claim_t *claim, const variable_t *n, const variable_t *k,
                             arena_t *arena) {
    const families_t families = families_of(claim, k, arena);
    FOR_EACH (family, families)
        FOR_EACH (member, family)
            if (expr_mentions(member.sum->args[2], n))
                return families;
    return (families_t){0};
}

/* The conditions under which the core can show that a polynomial is not 0. For a factor with a
 * symbol, it goes by the leading coefficient. */
static const expr_t *where_nonzero(const expr_t *polynomial, arena_t *arena) {
    const factorized_t *factors = fraction_factor(polynomial, arena);
    const expr_t *conditions = NULL;
    for (int i = 0; factors && i < factors->count; i++) {
        const irreducible_t *factor = &factors->factors[i];
        const expr_t *own = factor->symbol_leader ? where_nonzero(factor->symbol_leader, arena)
                                                  : expr_binary(EXPR_NE, factor->polynomial,
                                                                expr_integer(0, arena), arena);
        conditions = shape_both(conditions, own, arena);
    }
    return conditions;
}

/* Turns each citation of the claim on a layer into one of the whole claim. */
static const expr_t *citing_whole(const expr_t *expr, const claim_t *whole, layer_t layer,
                                  arena_t *arena) {
    if (expr->count == 0)
        return expr;
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = citing_whole(expr->args[i], whole, layer, arena);
    if (expr->kind != EXPR_FACT)
        return copy;
    copy->claim = whole;
    for (int i = 0; i < expr->count; i++)
        if (whole->variables[i] == layer.variable)
            copy->args[i] =
                expr_substitute(layer.value, expr->count, whole->variables, expr->args, arena);
    return copy;
}

static induction_step_t step_with_layers(inducted_t *inducted, const claim_t *claim,
                                         const recurrence_t *recurrence, const families_t *families,
                                         arena_t *arena);

/* The facts that prove the claim on one layer: by unfolding alone, or else by an induction. */
static const expr_t *facts_on_layer(inducted_t *inducted, const claim_t *whole, layer_t layer,
                                    arena_t *arena) {
    claim_t *part = ARENA_NEW(claim_t, 1, arena);
    *part = *whole;
    part->statement = expr_replace(whole->statement, layer.variable, layer.value, arena);
    if (whole->domain)
        part->domain = expr_replace(whole->domain, layer.variable, layer.value, arena);
    bool is_settled = false;
    for (int i = 0; i < part->variable_count && !is_settled; i++) {
        const variable_t *n = part->variables[i];
        if (n->kind != VARIABLE_INTEGER || !expr_mentions(part->statement, n))
            continue;
        is_settled = !unfolding_leaves_rungs(part, shape_gap(part, arena), NULL, arena);
        recurrence_t recurrence = {.n = n, .k = variable_new("k", VARIABLE_INTEGER, arena)};
        const families_t families = sequence_families(part, n, recurrence.k, arena);
        shift_reach_t reach = {.shift = LIMIT_SEARCH_DEGREE};
        if (!is_settled && sequence_recurrence(&recurrence, part, &families, &reach, arena)) {
            const induction_step_t step =
                step_with_layers(inducted, part, &recurrence, &families, arena);
            return citing_whole(step.using, whole, layer, arena);
        }
    }
    const induction_step_t step = step_with_layers(inducted, part, NULL, NULL, arena);
    return citing_whole(step.using, whole, layer, arena);
}

static void note_induction(inducted_t *inducted, const variable_t *n, arena_t *arena) {
    FOR_EACH (known, *inducted)
        if (known == n)
            return;
    LIST_ADD(*inducted, n, arena);
}

/* The measure of the result is not set. */
static induction_step_t step_with_layers(inducted_t *inducted, const claim_t *claim,
                                         const recurrence_t *recurrence, const families_t *families,
                                         arena_t *arena) {
    induction_step_t step = {0};
    const expr_t *remainder = shape_gap(claim, arena);
    const expr_t *regular = NULL;
    if (recurrence) {
        const induction_setup_t setup = {-1, expr_variable(recurrence->n, arena), false};
        step = recurrence_step(claim, recurrence, families, setup, arena);
        remainder = recurrence_remainder(claim, recurrence, arena);
        const expr_t *lead = term_shifted(recurrence->coefficients[recurrence->order],
                                          recurrence->n, -recurrence->order, arena);
        regular = shape_both(step.regular, where_nonzero(lead, arena), arena);
        if (recurrence->order > 0)
            note_induction(inducted, recurrence->n, arena);
    }
    const unfolding_t unfolding = unfolding_of(claim, remainder, arena);
    step.using = shape_plus(step.using, unfolding.facts, arena);
    if (!step.using)
        step.using = expr_integer(0, arena);
    const layers_t layers =
        layers_where_failing(claim, shape_both(regular, unfolding.assumed, arena), arena);
    for (int i = layers.count - 1; i >= 0; i--) {
        const layer_t layer = layers.items[i];
        const expr_t *is_on_layer =
            expr_binary(EXPR_EQ, expr_variable(layer.variable, arena), layer.value, arena);
        step.using =
            expr_if(is_on_layer, facts_on_layer(inducted, claim, layer, arena), step.using, arena);
    }
    return step;
}

/* A form that the domain keeps >= 0, and that falls with n. One in n alone is preferred, since
 * another might rise when a different integer falls. */
static const expr_t *measure_of(const claim_t *claim, const variable_t *n, arena_t *arena) {
    const expr_t *zero = expr_integer(0, arena);
    const expr_t *raised = expr_offset(expr_variable(n, arena), LIMIT_PROOF_LAYERS, arena);
    if (question_charged(claim, expr_binary(EXPR_GE, raised, zero, arena), arena))
        return raised;
    const expr_t *distance = shape_distance_to_edge(claim->domain, n, -1, arena);
    return distance ? distance : expr_variable(n, arena);
}

induction_step_t sequence_step(const claim_t *claim, const recurrence_t *recurrence,
                               const families_t *families, arena_t *arena) {
    inducted_t inducted = {0};
    induction_step_t step = step_with_layers(&inducted, claim, recurrence, families, arena);
    step.measure = NULL;
    FOR_EACH (n, inducted)
        step.measure = shape_plus(step.measure, measure_of(claim, n, arena), arena);
    return step;
}
