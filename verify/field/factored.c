#include "field/factored.h"

#include "base/limits.h"
#include "prove/linear.h"

factored_t factored_one(field_t *field) {
    return (factored_t){.scale = field_integer(field, 1)};
}

static void add_factor(field_t *field, factored_t *product, const element_t *base, slong exponent) {
    /* So large a power is past any budget, and this keeps exponents from overflow. */
    steps_charge(FLINT_ABS(exponent) / 8, field_arena(field));
    if (exponent != 0)
        LIST_ADD(product->factors, ((field_factor_t){base, exponent}), field_arena(field));
}

factored_t factored_power(field_t *field, const element_t *base, slong exponent) {
    factored_t product = factored_one(field);
    add_factor(field, &product, base, exponent);
    return product;
}

static slong exponent_in(field_t *field, factored_t product, const element_t *base) {
    steps_charge(product.factors.count / 8, field_arena(field));
    FOR_EACH (factor, product.factors)
        if (field_equal(field, factor.base, base))
            return factor.exponent;
    return 0;
}

factored_t factored_times(field_t *field, factored_t left, factored_t right, slong exponent) {
    factored_t product = {.scale = field_apply(field, EXPR_MUL, left.scale,
                                               field_power(field, right.scale, exponent))};
    FOR_EACH (factor, left.factors)
        add_factor(field, &product, factor.base,
                   factor.exponent + exponent * exponent_in(field, right, factor.base));
    FOR_EACH (factor, right.factors)
        if (exponent_in(field, left, factor.base) == 0)
            add_factor(field, &product, factor.base, exponent * factor.exponent);
    return product;
}

factored_t factored_common(field_t *field, factored_t left, factored_t right) {
    factored_t common = factored_one(field);
    FOR_EACH (factor, left.factors) {
        const slong other = exponent_in(field, right, factor.base);
        add_factor(field, &common, factor.base, FLINT_MIN(factor.exponent, other));
    }
    FOR_EACH (factor, right.factors)
        if (factor.exponent < 0 && exponent_in(field, left, factor.base) == 0)
            add_factor(field, &common, factor.base, factor.exponent);
    return common;
}

factored_t factored_shift(field_t *field, factored_t product, int generator, slong step) {
    factored_t shifted = {.scale = product.scale};
    FOR_EACH (factor, product.factors)
        add_factor(field, &shifted, field_shift(field, factor.base, generator, step),
                   factor.exponent);
    return shifted;
}

const element_t *factored_expand(field_t *field, factored_t product) {
    const element_t *top = product.scale, *bottom = field_integer(field, 1);
    FOR_EACH (factor, product.factors) {
        for (slong i = 0; i < factor.exponent; i++)
            top = field_apply(field, EXPR_MUL, top, factor.base);
        for (slong i = 0; i < -factor.exponent; i++)
            bottom = field_apply(field, EXPR_MUL, bottom, factor.base);
    }
    return field_apply(field, EXPR_DIV, top, bottom);
}

bool factored_is_small_power(field_t *field, slong *power, const expr_t *expr, slong exponent) {
    if (expr->kind != EXPR_POW)
        return false;
    const element_t *value = field_read(field, expr->args[1]);
    if (!value || !field_is_small(field, power, value, LIMIT_SEARCH_DEGREE))
        return false;
    return FLINT_ABS(*power * exponent) <= LIMIT_SEARCH_DEGREE;
}

/* Multiplies the product by expr^exponent. It fails where factored_read does. */
static bool multiply_by_formula(field_t *field, factored_t *product, const expr_t *expr,
                                slong exponent) {
    const expr_t *const *args = expr->args;
    const element_t *value = NULL;
    slong power = 0;
    switch (expr->kind) {
    case EXPR_CALL:
        return multiply_by_formula(field, product, expr_unfold(expr, field_arena(field)), exponent);
    case EXPR_NEG:
        if (!multiply_by_formula(field, product, expr_integer(-1, field_arena(field)), exponent))
            return false;
        return multiply_by_formula(field, product, args[0], exponent);
    case EXPR_MUL:
    case EXPR_DIV:
        if (!multiply_by_formula(field, product, args[0], exponent))
            return false;
        return multiply_by_formula(field, product, args[1],
                                   expr->kind == EXPR_MUL ? exponent : -exponent);
    case EXPR_POW:
        if (!factored_is_small_power(field, &power, expr, exponent))
            return false;
        return multiply_by_formula(field, product, args[0], power * exponent);
    default:
        value = field_read(field, expr);
        if (!value || (exponent < 0 && field_is_zero(field, value)))
            return false;
        *product = factored_times(field, *product, field_factor(field, value), exponent);
        return true;
    }
}

bool factored_read(field_t *field, factored_t *product, const expr_t *expr) {
    *product = factored_one(field);
    return multiply_by_formula(field, product, expr, 1);
}

/* The number times the factors of one side: 1 for the numerator, -1 for the denominator. */
static const expr_t *write_side(field_t *field, const element_t *number, factored_t product,
                                slong side) {
    arena_t *arena = field_arena(field);
    slong unit = 0;
    const expr_t *result = NULL; /* a number 1 or -1 is only a sign, if a factor follows */
    if (!field_is_small(field, &unit, number, 1))
        result = field_write(field, number);
    FOR_EACH (factor, product.factors) {
        if (side * factor.exponent < 0)
            continue;
        const expr_t *power = field_write(field, factor.base);
        if (side * factor.exponent > 1)
            power =
                expr_binary(EXPR_POW, power, expr_integer(side * factor.exponent, arena), arena);
        if (result)
            result = expr_binary(EXPR_MUL, result, power, arena);
        else
            result = unit < 0 ? expr_unary(EXPR_NEG, power, arena) : power;
    }
    return result ? result : field_write(field, number);
}

const expr_t *factored_write(field_t *field, factored_t product) {
    if (field_is_zero(field, product.scale))
        return field_write(field, product.scale);
    const expr_t *top = write_side(field, field_numerator(field, product.scale), product, 1);
    const expr_t *bottom = write_side(field, field_denominator(field, product.scale), product, -1);
    if (bottom->kind == EXPR_NUMBER && fmpq_is_one(bottom->number))
        return top;
    return expr_binary(EXPR_DIV, top, bottom, field_arena(field));
}
