#include "field/sparse_polynomial.h"

#include "prove/linear.h"

enum { COMPARISONS_A_STEP = 8 };

static bool same_powers(power_product_t left, power_product_t right) {
    if (left.count != right.count)
        return false;
    FOR_EACH (power, left)
        if (power.unknown != right.items[power_index].unknown ||
            power.exponent != right.items[power_index].exponent)
            return false;
    return true;
}

static int position_of_powers(sparse_polynomial_t polynomial, power_product_t powers) {
    FOR_EACH (term, polynomial)
        if (same_powers(term.powers, powers))
            return term_index;
    return -1;
}

/* Adds a term to a polynomial that is being built. */
static void accumulate(field_t *field, sparse_polynomial_t *sum, sparse_term_t term) {
    steps_charge(sum->count / COMPARISONS_A_STEP, field_arena(field));
    const int position = position_of_powers(*sum, term.powers);
    if (position < 0) {
        LIST_ADD(*sum, term, field_arena(field));
        return;
    }
    sparse_term_t *like = &sum->items[position];
    like->coefficient = field_apply(field, EXPR_ADD, like->coefficient, term.coefficient);
    if (field_is_zero(field, like->coefficient)) {
        *like = sum->items[sum->count - 1];
        sum->count--;
    }
}

static power_product_t product_of_powers(power_product_t left, power_product_t right,
                                         arena_t *arena) {
    power_product_t product = {0};
    int i = 0, j = 0;
    while (i < left.count || j < right.count) {
        unknown_power_t next;
        if (j == right.count || (i < left.count && left.items[i].unknown < right.items[j].unknown))
            next = left.items[i++];
        else
            next = right.items[j++];
        if (i < left.count && left.items[i].unknown == next.unknown)
            next.exponent += left.items[i++].exponent;
        if (next.exponent != 0)
            LIST_ADD(product, next, arena);
    }
    return product;
}

static slong exponent_of_unknown(power_product_t powers, int unknown) {
    FOR_EACH (power, powers)
        if (power.unknown == unknown)
            return power.exponent;
    return 0;
}

static sparse_term_t times_unknown(sparse_term_t term, int unknown, slong exponent,
                                   arena_t *arena) {
    const power_product_t factor = {&(unknown_power_t){unknown, exponent}, 1};
    term.powers = product_of_powers(term.powers, factor, arena);
    return term;
}

sparse_polynomial_t sparse_constant(field_t *field, const element_t *value) {
    sparse_polynomial_t constant = {0};
    if (!field_is_zero(field, value))
        accumulate(field, &constant, (sparse_term_t){.coefficient = value});
    return constant;
}

sparse_polynomial_t sparse_unknown(field_t *field, int unknown, slong exponent) {
    const sparse_term_t one = {.coefficient = field_integer(field, 1)};
    sparse_polynomial_t power = {0};
    accumulate(field, &power, times_unknown(one, unknown, exponent, field_arena(field)));
    return power;
}

sparse_polynomial_t sparse_add(field_t *field, expr_kind_t operation, sparse_polynomial_t left,
                               sparse_polynomial_t right) {
    sparse_polynomial_t sum = {0};
    FOR_EACH (term, left)
        LIST_ADD(sum, term, field_arena(field));
    FOR_EACH (term, right) {
        if (operation == EXPR_SUB)
            term.coefficient =
                field_apply(field, EXPR_SUB, field_integer(field, 0), term.coefficient);
        accumulate(field, &sum, term);
    }
    return sum;
}

sparse_polynomial_t sparse_multiply(field_t *field, sparse_polynomial_t left,
                                    sparse_polynomial_t right) {
    sparse_polynomial_t product = {0};
    FOR_EACH (first, left)
        FOR_EACH (second, right) {
            const sparse_term_t term = {
                field_apply(field, EXPR_MUL, first.coefficient, second.coefficient),
                product_of_powers(first.powers, second.powers, field_arena(field))};
            accumulate(field, &product, term);
        }
    return product;
}

sparse_polynomial_t sparse_inverse(field_t *field, sparse_term_t term) {
    sparse_term_t inverse = {.coefficient = field_power(field, term.coefficient, -1)};
    FOR_EACH (power, term.powers)
        inverse = times_unknown(inverse, power.unknown, -power.exponent, field_arena(field));
    sparse_polynomial_t polynomial = {0};
    accumulate(field, &polynomial, inverse);
    return polynomial;
}

sparse_polynomial_t sparse_divide(field_t *field, sparse_polynomial_t *polynomial, int unknown) {
    arena_t *arena = field_arena(field);
    sparse_polynomial_t quotient = {0}, rest = {0};
    FOR_EACH (term, *polynomial) {
        if (exponent_of_unknown(term.powers, unknown) > 0)
            LIST_ADD(quotient, times_unknown(term, unknown, -1, arena), arena);
        else
            LIST_ADD(rest, term, arena);
    }
    *polynomial = rest;
    return quotient;
}

sparse_polynomial_t sparse_with_sign(field_t *field, sparse_polynomial_t polynomial, int unknown) {
    sparse_polynomial_t folded = {0};
    FOR_EACH (term, polynomial) {
        const slong exponent = exponent_of_unknown(term.powers, unknown);
        const slong parity = FLINT_ABS(exponent) % 2;
        accumulate(field, &folded,
                   times_unknown(term, unknown, parity - exponent, field_arena(field)));
    }
    return folded;
}

const element_t *sparse_coefficient(sparse_polynomial_t polynomial, power_product_t powers) {
    const int position = position_of_powers(polynomial, powers);
    return position < 0 ? NULL : polynomial.items[position].coefficient;
}
