#include "search/shape.h"

#include "base/limits.h"
#include "field/term_ratio.h"
#include "search/series_bound.h"

static const expr_t *joined(expr_kind_t kind, const expr_t *left, const expr_t *right,
                            arena_t *arena) {
    if (!left || !right)
        return left ? left : right;
    return expr_binary(kind, left, right, arena);
}

const expr_t *shape_both(const expr_t *left, const expr_t *right, arena_t *arena) {
    return joined(EXPR_AND, left, right, arena);
}

const expr_t *shape_plus(const expr_t *left, const expr_t *right, arena_t *arena) {
    return joined(EXPR_ADD, left, right, arena);
}

const expr_t *shape_guarded(const expr_t *condition, const expr_t *fact, arena_t *arena) {
    return condition ? expr_if(condition, fact, expr_integer(0, arena), arena) : fact;
}

static placed_sum_t place_negated(placed_sum_t place, arena_t *arena) {
    place.factor = expr_unary(EXPR_NEG, place.factor, arena);
    return place;
}

static placed_sum_t place_scaled(placed_sum_t place, expr_kind_t kind, const expr_t *factor,
                                 arena_t *arena) {
    place.factor = expr_binary(kind, place.factor, factor, arena);
    return place;
}

static placed_sum_t place_guarded(placed_sum_t place, const expr_t *condition, arena_t *arena) {
    place.guard = shape_both(place.guard, condition, arena);
    return place;
}

/* Adds the sums in a formula, which itself stands at `place`. */
static void add_sums(placed_sums_t *sums, placed_sum_t place, const expr_t *expr, arena_t *arena) {
    const expr_t *const *args = expr->args;
    const int before = sums->count;
    switch (expr->kind) {
    case EXPR_SUM:
        place.sum = expr;
        LIST_ADD(*sums, place, arena);
        break;
    case EXPR_CALL:
        add_sums(sums, place, expr_unfold(expr, arena), arena);
        break;
    case EXPR_NEG:
        add_sums(sums, place_negated(place, arena), args[0], arena);
        break;
    case EXPR_ADD:
    case EXPR_SUB:
        place.alone = false;
        add_sums(sums, place, args[0], arena);
        if (expr->kind == EXPR_SUB)
            place = place_negated(place, arena);
        add_sums(sums, place, args[1], arena);
        break;
    case EXPR_MUL:
        if (expr_is_zero(args[0]))
            break;
        add_sums(sums, place_scaled(place, EXPR_MUL, args[1], arena), args[0], arena);
        if (sums->count == before)
            add_sums(sums, place_scaled(place, EXPR_MUL, args[0], arena), args[1], arena);
        break;
    case EXPR_DIV:
        add_sums(sums, place_scaled(place, EXPR_DIV, args[1], arena), args[0], arena);
        break;
    case EXPR_IF:
        place.alone = false;
        add_sums(sums, place_guarded(place, args[0], arena), args[1], arena);
        place = place_guarded(place, expr_unary(EXPR_NOT, args[0], arena), arena);
        add_sums(sums, place, args[2], arena);
        break;
    default:
        break;
    }
}

placed_sums_t shape_sums(const claim_t *claim, arena_t *arena) {
    placed_sums_t sums = {0};
    for (int side = 0; side < 2; side++) {
        const placed_sum_t place = {
            .factor = expr_integer(side == 0 ? 1 : -1, arena), .alone = true, .side = side};
        add_sums(&sums, place, claim->statement->args[side], arena);
    }
    for (int i = 0; i < sums.count; i++)
        sums.items[i].sum = series_with_plain_bound(sums.items[i].sum, claim, arena);
    return sums;
}

bool shape_sum_is_short(const expr_t *sum, arena_t *arena) {
    slong gap = 0;
    return term_gap(&gap, sum->args[1], sum->args[0], arena) && gap < LIMIT_PROOF_TERMS;
}

bool shape_is_rational(const expr_t *expr, arena_t *arena) {
    slong exponent = 0;
    if (expr->kind == EXPR_CALL)
        return shape_is_rational(expr_unfold(expr, arena), arena);
    if (expr->kind == EXPR_SQRT)
        return expr->args[0]->kind == EXPR_NUMBER;
    if (expr->kind == EXPR_POW && expr->args[1]->kind != EXPR_NUMBER &&
        !term_gap(&exponent, expr->args[1], expr_integer(0, arena), arena))
        return false;
    if (expr->kind < EXPR_NEG || expr->kind > EXPR_POW)
        return expr->kind == EXPR_NUMBER || expr->kind == EXPR_VARIABLE;
    for (int i = 0; i < expr->count; i++)
        if (!shape_is_rational(expr->args[i], arena))
            return false;
    return true;
}

const expr_t *shape_without_parity(const expr_t *choice, arena_t *arena) {
    const expr_t *const *args = choice->args;
    const expr_t *sign = expr_binary(EXPR_POW, expr_integer(-1, arena), args[0]->args[0], arena);
    const expr_t *wave =
        expr_binary(EXPR_MUL, sign, expr_binary(EXPR_SUB, args[1], args[2], arena), arena);
    const expr_t *twice = expr_binary(args[0]->kind == EXPR_EVEN ? EXPR_ADD : EXPR_SUB,
                                      expr_binary(EXPR_ADD, args[1], args[2], arena), wave, arena);
    return expr_binary(EXPR_DIV, twice, expr_integer(2, arena), arena);
}

bool shape_has_recursive_call(const expr_t *expr) {
    const definition_t *definition = expr->definition;
    if (definition && (definition->self || shape_has_recursive_call(definition->body)))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (shape_has_recursive_call(expr->args[i]))
            return true;
    return false;
}

const expr_t *shape_gap(const claim_t *claim, arena_t *arena) {
    return expr_binary(EXPR_SUB, claim->statement->args[0], claim->statement->args[1], arena);
}

bool shape_has_only_integers(const expr_t *expr) {
    for (int i = 0; i < expr->count; i++)
        if (!shape_has_only_integers(expr->args[i]))
            return false;
    return expr->kind == EXPR_VARIABLE ? expr->variable->kind == VARIABLE_INTEGER
                                       : expr->kind != EXPR_SQRT;
}

const expr_t *shape_distance_to_edge(const expr_t *domain, const variable_t *n, slong direction,
                                     arena_t *arena) {
    if (domain && domain->kind == EXPR_AND) {
        const expr_t *found = shape_distance_to_edge(domain->args[0], n, direction, arena);
        return found ? found : shape_distance_to_edge(domain->args[1], n, direction, arena);
    }
    if (!domain || domain->kind < EXPR_LT || domain->kind > EXPR_GE ||
        !shape_has_only_integers(domain))
        return NULL;
    const expr_t *left = domain->args[0], *right = domain->args[1];
    const bool right_is_larger = domain->kind == EXPR_LT || domain->kind == EXPR_LE;
    const expr_t *gap = right_is_larger ? expr_binary(EXPR_SUB, right, left, arena)
                                        : expr_binary(EXPR_SUB, left, right, arena);
    slong slope = 0;
    if (!term_slope(&slope, gap, n, arena))
        return NULL;
    return slope * direction < 0 ? gap : NULL;
}

static const expr_t *select_conditions(const expr_t *domain, const variable_t *variable,
                                       bool mentioning, arena_t *arena) {
    if (domain && domain->kind == EXPR_AND)
        return shape_both(select_conditions(domain->args[0], variable, mentioning, arena),
                          select_conditions(domain->args[1], variable, mentioning, arena), arena);
    return domain && expr_mentions(domain, variable) == mentioning ? domain : NULL;
}

const expr_t *shape_conditions_on(const expr_t *domain, const variable_t *n, arena_t *arena) {
    return select_conditions(domain, n, true, arena);
}

const expr_t *shape_conditions_without(const expr_t *domain, const variable_t *n, arena_t *arena) {
    return select_conditions(domain, n, false, arena);
}

const expr_t *shape_citation(const claim_t *cited, const claim_t *citing, arena_t *arena) {
    expr_t *fact = expr_new(EXPR_FACT, citing->variable_count, arena);
    fact->claim = cited;
    for (int i = 0; i < citing->variable_count; i++)
        fact->args[i] = expr_variable(citing->variables[i], arena);
    return fact;
}
