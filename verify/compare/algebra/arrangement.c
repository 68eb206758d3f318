#include "compare/algebra/arrangement.h"

#include "compare/algebra/trees.h"

/* Each formula gets a short name, which it shares with just those that are arranged from it. */
typedef struct {
    arena_t *arena;
    map_t *names; /* from a description in the names of the operands */
    int count;
    variable_list_t indices;
} arranger_t;

static void add_terms(operand_parts_t *terms, const expr_t *expr, bool inverse, arena_t *arena) {
    if (expr->kind == EXPR_NEG) {
        add_terms(terms, expr->args[0], !inverse, arena);
    } else if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB) {
        add_terms(terms, expr->args[0], inverse, arena);
        add_terms(terms, expr->args[1], inverse != (expr->kind == EXPR_SUB), arena);
    } else {
        LIST_ADD(*terms, ((operand_part_t){expr, inverse}), arena);
    }
}

static void add_factors(operand_parts_t *factors, const expr_t *expr, bool inverse,
                        arena_t *arena) {
    if (expr->kind == EXPR_NEG) {
        add_factors(factors, expr_integer(-1, arena), false, arena);
        add_factors(factors, expr->args[0], inverse, arena);
    } else if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV) {
        add_factors(factors, expr->args[0], inverse, arena);
        add_factors(factors, expr->args[1], inverse != (expr->kind == EXPR_DIV), arena);
    } else {
        LIST_ADD(*factors, ((operand_part_t){expr, inverse}), arena);
    }
}

operand_parts_t arrangement_terms(const expr_t *expr, arena_t *arena) {
    operand_parts_t terms = {0};
    add_terms(&terms, expr, false, arena);
    return terms;
}

operand_parts_t arrangement_factors(const expr_t *expr, arena_t *arena) {
    operand_parts_t factors = {0};
    add_factors(&factors, expr, false, arena);
    return factors;
}

static const char *short_name(arranger_t *arranger, const char *head, const names_t *operands) {
    const char *description = head;
    FOR_EACH (operand, *operands) {
        description = arena_printf(arranger->arena, "%s %s", description, operand);
        if (!map_get(arranger->names, description))
            map_put(arranger->names, description,
                    arena_printf(arranger->arena, "#%d", arranger->count++));
        description = map_get(arranger->names, description);
    }
    return description;
}

static const char *name_of_sum(arranger_t *arranger, const expr_t *expr);

static const char *name_of_factor(arranger_t *arranger, const expr_t *expr) {
    arena_t *arena = arranger->arena;
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
        return name_of_sum(arranger, expr);
    FOR_EACH (index, arranger->indices)
        if (expr->kind == EXPR_VARIABLE && index == expr->variable)
            return arena_printf(arena, "index%d", index_index);
    names_t operands = {0};
    for (int i = 0; i < expr->count; i++) {
        const bool is_bound = expr_binds(expr) && i == 2;
        if (is_bound)
            LIST_ADD(arranger->indices, expr->variable, arena);
        names_add(&operands, name_of_sum(arranger, expr->args[i]), arena);
        if (is_bound)
            arranger->indices.count--;
    }
    if (expr->kind == EXPR_MIN || expr->kind == EXPR_MAX)
        names_sort(&operands);
    const void *variable = expr_binds(expr) ? NULL : expr->variable;
    const char *head = arena_printf(arena, "%d,%d,%p,%p", (int)expr->kind, expr->endless, variable,
                                    (const void *)expr->definition);
    return short_name(arranger, head, &operands);
}

static const char *name_of_term(arranger_t *arranger, operand_part_t term) {
    arena_t *arena = arranger->arena;
    fmpq *coefficient = arena_rationals(1, arena);
    fmpq_set_si(coefficient, term.inverse ? -1 : 1, 1);
    names_t names = {0};
    const operand_parts_t factors = arrangement_factors(term.expr, arena);
    FOR_EACH (factor, factors) {
        const fmpq *number = factor.expr->kind == EXPR_NUMBER ? factor.expr->number : NULL;
        arena_charge(fmpq_height_bits(coefficient), arena);
        if (!number)
            names_add(&names,
                      arena_printf(arena, "%c%s", factor.inverse ? '/' : '*',
                                   name_of_factor(arranger, factor.expr)),
                      arena);
        else if (!factor.inverse)
            fmpq_mul(coefficient, coefficient, number);
        else if (fmpq_is_zero(number))
            names_add(&names, "/0", arena);
        else
            fmpq_div(coefficient, coefficient, number);
    }
    names_sort(&names);
    return short_name(arranger, tree_text(expr_number(coefficient, arena), arena), &names);
}

static const char *name_of_sum(arranger_t *arranger, const expr_t *expr) {
    names_t names = {0};
    const operand_parts_t terms = arrangement_terms(expr, arranger->arena);
    FOR_EACH (term, terms)
        names_add(&names, name_of_term(arranger, term), arranger->arena);
    names_sort(&names);
    return short_name(arranger, "+", &names);
}

/* A number that no arranging changes, so that most unequal formulas are told apart at once. */
static uintptr_t inventory_of(const expr_t *expr) {
    uintptr_t inventory = (uintptr_t)expr->definition;
    if (expr->kind != EXPR_NUMBER && (expr->kind < EXPR_NEG || expr->kind > EXPR_DIV))
        inventory += (uintptr_t)1 << expr->kind % FLINT_BITS;
    for (int i = 0; i < expr->count; i++)
        inventory += inventory_of(expr->args[i]);
    return inventory;
}

bool arrangement_equal(const expr_t *left, const expr_t *right, errand_t *errand) {
    if (inventory_of(left) != inventory_of(right))
        return false;
    arranger_t arranger = {.arena = errand->arena, .names = map_new(errand->arena)};
    const char *first = name_of_sum(&arranger, left);
    return same_text(first, name_of_sum(&arranger, right));
}
