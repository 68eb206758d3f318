#include "search/shape.h"

#include "base/limits.h"
#include "search/series_bound.h"
#include "search/term_ratio.h"

const expr_t *shape_both(const expr_t *left, const expr_t *right, arena_t *arena) {
    if (!left || !right)
        return left ? left : right;
    return expr_binary(EXPR_AND, left, right, arena);
}

const expr_t *shape_guarded(const expr_t *condition, const expr_t *fact, arena_t *arena) {
    return condition ? expr_if(condition, fact, expr_integer(0, arena), arena) : fact;
}

/* `place` is that of the formula. */
static void add_sums(placed_sums_t *sums, placed_sum_t place, const expr_t *expr, arena_t *arena) {
    const expr_kind_t kind = expr->kind;
    const int before = sums->count;
    place.sum = expr;
    if (kind == EXPR_SUM)
        LIST_ADD(*sums, place, arena);
    if (kind == EXPR_CALL)
        add_sums(sums, place, expr_unfold(expr, arena), arena);
    if (kind != EXPR_IF && (kind < EXPR_NEG || kind > EXPR_DIV))
        return;
    for (int i = kind == EXPR_IF; i < (kind == EXPR_DIV ? 1 : expr->count); i++) {
        placed_sum_t inner = place;
        if (kind == EXPR_MUL && sums->count > before)
            return;
        if (kind == EXPR_MUL || kind == EXPR_DIV)
            inner.factor = expr_binary(kind, place.factor, expr->args[1 - i], arena);
        else if (kind == EXPR_NEG || (kind == EXPR_SUB && i == 1))
            inner.factor = expr_unary(EXPR_NEG, place.factor, arena);
        else if (kind == EXPR_IF)
            inner.guard = shape_both(
                place.guard, i == 1 ? expr->args[0] : expr_unary(EXPR_NOT, expr->args[0], arena),
                arena);
        inner.alone = place.alone && kind != EXPR_ADD && kind != EXPR_SUB && kind != EXPR_IF;
        add_sums(sums, inner, expr->args[i], arena);
    }
}

placed_sums_t shape_sums(const claim_t *claim, arena_t *arena) {
    placed_sums_t sums = {0};
    for (int side = 0; side < 2; side++)
        add_sums(&sums, (placed_sum_t){NULL, expr_integer(1 - 2 * side, arena), NULL, true, side},
                 claim->statement->args[side], arena);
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
        return expr->kind <= EXPR_VARIABLE;
    for (int i = 0; i < expr->count; i++)
        if (!shape_is_rational(expr->args[i], arena))
            return false;
    return true;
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
    const int larger = domain->kind == EXPR_LT || domain->kind == EXPR_LE;
    const expr_t *gap =
        expr_binary(EXPR_SUB, domain->args[larger], domain->args[1 - larger], arena);
    slong slope = 0;
    return term_slope(&slope, gap, n, arena) && slope * direction < 0 ? gap : NULL;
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
