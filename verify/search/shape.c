#include "search/shape.h"

#include "search/term_ratio.h"

const expr_t *shape_both(const expr_t *left, const expr_t *right, arena_t *arena) {
    if (!left || !right)
        return left ? left : right;
    return expr_binary(EXPR_AND, left, right, arena);
}

const expr_t *shape_guarded(const expr_t *condition, const expr_t *fact, arena_t *arena) {
    return condition ? expr_if(condition, fact, expr_integer(0, arena), arena) : fact;
}

bool shape_find_sum(placed_sum_t *place, const expr_t *expr, arena_t *arena) {
    const expr_kind_t kind = expr->kind;
    if (kind == EXPR_SUM) {
        *place = (placed_sum_t){expr, expr_integer(1, arena), NULL, true};
        return true;
    }
    if (kind == EXPR_CALL)
        return shape_find_sum(place, expr_unfold(expr, arena), arena);
    if (kind != EXPR_IF && (kind < EXPR_NEG || kind > EXPR_DIV))
        return false;
    for (int i = kind == EXPR_IF; i < (kind == EXPR_DIV ? 1 : expr->count); i++) {
        if (!shape_find_sum(place, expr->args[i], arena))
            continue;
        if (kind == EXPR_MUL || kind == EXPR_DIV)
            place->factor = expr_binary(kind, place->factor, expr->args[1 - i], arena);
        else if (kind == EXPR_NEG || (kind == EXPR_SUB && i == 1))
            place->factor = expr_unary(EXPR_NEG, place->factor, arena);
        else if (kind == EXPR_IF)
            place->guard =
                shape_both(i == 1 ? expr->args[0] : expr_unary(EXPR_NOT, expr->args[0], arena),
                           place->guard, arena);
        place->alone = place->alone && kind != EXPR_ADD && kind != EXPR_SUB && kind != EXPR_IF;
        return true;
    }
    return false;
}

bool shape_has_only_integers(const expr_t *expr) {
    for (int i = 0; i < expr->count; i++)
        if (!shape_has_only_integers(expr->args[i]))
            return false;
    return expr->kind != EXPR_VARIABLE || expr->variable->kind == VARIABLE_INTEGER;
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
