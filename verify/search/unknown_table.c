#include "search/unknown_table.h"

#include "base/limits.h"
#include "field/factored.h"
#include "field/term_ratio.h"
#include "search/shape.h"
#include "search/usual_case.h"

unknown_table_t unknowns_for(const claim_t *claim, bool relates_factors, arena_t *arena) {
    LIST(const expr_t *) formulas = {0};
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind != VARIABLE_FUNCTION)
            LIST_ADD(formulas, expr_variable(claim->variables[i], arena), arena);
    field_t *field = field_new(formulas.items, formulas.count, arena);
    return (unknown_table_t){.field = field, .relates_factors = relates_factors};
}

static bool gap_between(field_t *field, slong *gap, const expr_t *left, const expr_t *right) {
    const element_t *value =
        field_read(field, expr_binary(EXPR_SUB, left, right, field_arena(field)));
    return value && field_is_small(field, gap, value, LIMIT_PROOF_TERMS);
}

static bool same_formula(field_t *field, const expr_t *left, const expr_t *right);

static bool same_term(field_t *field, const expr_t *left, const expr_t *right) {
    arena_t *arena = field_arena(field);
    const expr_t *index = expr_variable(left->variable, arena);
    return same_formula(field, left->args[2],
                        expr_replace(right->args[2], right->variable, index, arena));
}

/* Whether they are alike but for the names of indices, and for equal rational parts. */
static bool same_formula(field_t *field, const expr_t *left, const expr_t *right) {
    if (expr_equal(left, right))
        return true;
    const element_t *first = field_read(field, left);
    const element_t *second = first ? field_read(field, right) : NULL;
    if (second)
        return field_equal(field, first, second);
    if (left->kind != right->kind || left->count != right->count || left->count == 0 ||
        left->definition != right->definition)
        return false;
    if (expr_binds(left))
        return same_formula(field, left->args[0], right->args[0]) &&
               same_formula(field, left->args[1], right->args[1]) && same_term(field, left, right);
    for (int i = 0; i < left->count; i++)
        if (!same_formula(field, left->args[i], right->args[i]))
            return false;
    return left->variable == right->variable;
}

/* Whether the unknown is of the ladder that starts with `foot`. If so, it gets its place there. */
static bool place_on_ladder(field_t *field, listed_unknown_t *unknown,
                            const listed_unknown_t *foot) {
    const expr_t *own = unknown->expr, *other = foot->expr;
    if (unknown->role != foot->role || own->definition != other->definition)
        return false;
    if (unknown->role == UNKNOWN_CALL) {
        const int position = own->definition->descending;
        return gap_between(field, &unknown->height, own->args[position], other->args[position]);
    }
    if (!gap_between(field, &unknown->height, own->args[1], other->args[1]) ||
        !gap_between(field, &unknown->depth, other->args[0], own->args[0]))
        return false;
    /* The core will write out the end terms of such sums, so their calls must be unfolded too. */
    if (shape_has_recursive_call(own) && shape_has_recursive_call(other))
        return true;
    return same_term(field, own, other);
}

static sparse_polynomial_t new_unknown(unknown_table_t *unknowns, listed_unknown_t unknown) {
    LIST_ADD(unknowns->list, unknown, field_arena(unknowns->field));
    return sparse_unknown(unknowns->field, unknowns->list.count - 1, 1);
}

/* A recursive call or a sum. */
static sparse_polynomial_t read_rung(unknown_table_t *unknowns, const expr_t *expr,
                                     unknown_role_t role) {
    field_t *field = unknowns->field;
    listed_unknown_t unknown = {expr, role, unknowns->list.count, 0, 0};
    FOR_EACH (foot, unknowns->list) {
        listed_unknown_t placed = unknown;
        if (foot.ladder == foot_index && place_on_ladder(field, &placed, &foot)) {
            unknown = placed;
            unknown.ladder = foot_index;
            break;
        }
    }
    FOR_EACH (known, unknowns->list)
        if (known.ladder == unknown.ladder && known.height == unknown.height &&
            known.depth == unknown.depth && same_formula(field, known.expr, expr))
            return sparse_unknown(field, known_index, 1);
    return new_unknown(unknowns, unknown);
}

static bool may_be_hypergeometric(const expr_t *factor) {
    return (factor->kind >= EXPR_POW && factor->kind <= EXPR_BINOMIAL) || factor->kind == EXPR_PROD;
}

static sparse_polynomial_t read_factor(unknown_table_t *unknowns, const expr_t *factor) {
    field_t *field = unknowns->field;
    FOR_EACH (known, unknowns->list)
        if (known.role == UNKNOWN_FACTOR && same_formula(field, known.expr, factor))
            return sparse_unknown(field, known_index, 1);
    FOR_EACH (known, unknowns->list) {
        if (!unknowns->relates_factors || !may_be_hypergeometric(known.expr) ||
            !may_be_hypergeometric(factor))
            continue;
        const expr_t *quotient = term_quotient(factor, known.expr, field_arena(field));
        if (quotient)
            return sparse_multiply(field, unknowns_read(unknowns, quotient),
                                   sparse_unknown(field, known_index, 1));
    }
    return new_unknown(unknowns,
                       (listed_unknown_t){factor, UNKNOWN_FACTOR, unknowns->list.count, 0, 0});
}

static sparse_polynomial_t read_inverse(unknown_table_t *unknowns, const expr_t *divisor) {
    sparse_polynomial_t polynomial = unknowns_read(unknowns, divisor);
    if (polynomial.count != 1 || shape_has_recursive_call(divisor))
        polynomial = read_factor(unknowns, divisor);
    return sparse_inverse(unknowns->field, polynomial.items[0]);
}

static sparse_polynomial_t read_power(unknown_table_t *unknowns, const expr_t *power) {
    field_t *field = unknowns->field;
    const element_t *value = field_read(field, power->args[1]);
    slong exponent = 0;
    if (!value || !field_is_small(field, &exponent, value, LIMIT_SEARCH_DEGREE))
        return read_factor(unknowns, power);
    const sparse_polynomial_t base = exponent < 0 ? read_inverse(unknowns, power->args[0])
                                                  : unknowns_read(unknowns, power->args[0]);
    sparse_polynomial_t product = sparse_constant(field, field_integer(field, 1));
    for (slong i = 0; i < FLINT_ABS(exponent); i++)
        product = sparse_multiply(field, product, base);
    return product;
}

/* A short sum or product is written out, as the core will do. */
static sparse_polynomial_t read_range(unknown_table_t *unknowns, const expr_t *range) {
    field_t *field = unknowns->field;
    arena_t *arena = field_arena(field);
    const bool is_sum = range->kind == EXPR_SUM;
    slong span = 0;
    if (!gap_between(field, &span, range->args[1], range->args[0])) {
        const bool has_plain_bounds =
            field_read(field, range->args[0]) && field_read(field, range->args[1]);
        if (is_sum && has_plain_bounds)
            return read_rung(unknowns, range, UNKNOWN_SUM);
        return read_factor(unknowns, range);
    }
    sparse_polynomial_t total = sparse_constant(field, field_integer(field, is_sum ? 0 : 1));
    for (slong i = 0; i <= span; i++) {
        const expr_t *index = expr_offset(range->args[0], i, arena);
        const sparse_polynomial_t term =
            unknowns_read(unknowns, expr_replace(range->args[2], range->variable, index, arena));
        total =
            is_sum ? sparse_add(field, EXPR_ADD, total, term) : sparse_multiply(field, total, term);
    }
    return total;
}

/* A factor 0 ends the work, so that the other one brings no unknowns. */
static sparse_polynomial_t read_arithmetic(unknown_table_t *unknowns, const expr_t *expr) {
    field_t *field = unknowns->field;
    const sparse_polynomial_t left = unknowns_read(unknowns, expr->args[0]);
    if (expr->kind == EXPR_NEG)
        return sparse_add(field, EXPR_SUB, (sparse_polynomial_t){0}, left);
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
        return sparse_add(field, expr->kind, left, unknowns_read(unknowns, expr->args[1]));
    if (left.count == 0)
        return left;
    if (expr->kind == EXPR_DIV)
        return sparse_multiply(field, left, read_inverse(unknowns, expr->args[1]));
    return sparse_multiply(field, left, unknowns_read(unknowns, expr->args[1]));
}

sparse_polynomial_t unknowns_read(unknown_table_t *unknowns, const expr_t *expr) {
    field_t *field = unknowns->field;
    if (expr->kind >= EXPR_NEG && expr->kind <= EXPR_DIV)
        return read_arithmetic(unknowns, expr);
    switch (expr->kind) {
    case EXPR_CALL:
        return unknowns_read(unknowns, expr_unfold(expr, field_arena(field)));
    case EXPR_RECURSIVE_CALL:
        return read_rung(unknowns, expr, UNKNOWN_CALL);
    case EXPR_POW:
        return read_power(unknowns, expr);
    case EXPR_SUM:
    case EXPR_PROD:
        return read_range(unknowns, expr);
    case EXPR_IF: {
        const expr_t *usual = usual_case(&unknowns->assumed, expr, field);
        return usual ? unknowns_read(unknowns, usual) : read_factor(unknowns, expr);
    }
    default: {
        const element_t *value = field_read(field, expr);
        return value ? sparse_constant(field, value) : read_factor(unknowns, expr);
    }
    }
}

/* The denominator is written in factors, since the core must show that each is not 0. */
static const expr_t *write_coefficient(field_t *field, const element_t *coefficient) {
    const element_t *denominator = field_denominator(field, coefficient);
    if (field_number(field, denominator))
        return field_write(field, coefficient);
    const expr_t *top = field_write(field, field_numerator(field, coefficient));
    return expr_binary(EXPR_DIV, top, factored_write(field, field_factor(field, denominator)),
                       field_arena(field));
}

const expr_t *unknowns_write(const unknown_table_t *unknowns, sparse_polynomial_t polynomial) {
    arena_t *arena = field_arena(unknowns->field);
    const expr_t *sum = NULL;
    FOR_EACH (term, polynomial) {
        const expr_t *product = write_coefficient(unknowns->field, term.coefficient);
        FOR_EACH (power, term.powers) {
            const expr_t *factor = unknowns->list.items[power.unknown].expr;
            if (power.exponent != 1)
                factor = expr_binary(EXPR_POW, factor, expr_integer(power.exponent, arena), arena);
            product = expr_binary(EXPR_MUL, product, factor, arena);
        }
        sum = shape_plus(sum, product, arena);
    }
    return sum ? sum : expr_integer(0, arena);
}

sparse_polynomial_t unknowns_fold_signs(const unknown_table_t *unknowns,
                                        sparse_polynomial_t polynomial) {
    field_t *field = unknowns->field;
    FOR_EACH (unknown, unknowns->list) {
        if (unknown.expr->kind != EXPR_POW)
            continue;
        const element_t *base = field_read(field, unknown.expr->args[0]);
        if (base && field_equal(field, base, field_integer(field, -1)))
            polynomial = sparse_with_sign(field, polynomial, unknown_index);
    }
    return polynomial;
}
