#include "search/term_ratio.h"

#include "prove/fraction.h"

enum { LARGEST_SLOPE_BITS = 5 };

const expr_t *term_shifted(const expr_t *expr, const variable_t *variable, slong step,
                           arena_t *arena) {
    return expr_replace(expr, variable, expr_offset(expr_variable(variable, arena), step, arena),
                        arena);
}

bool term_slope(slong *slope, const expr_t *expr, const variable_t *variable, arena_t *arena) {
    *slope = 0;
    if (!expr_mentions(expr, variable))
        return true;
    const factorization_t *growth = fraction_factor(
        expr_binary(EXPR_SUB, term_shifted(expr, variable, 1, arena), expr, arena), arena);
    if (!growth || growth->count > 0 || !rational_is_integer(growth->scale) ||
        fmpz_bits(fmpq_numref(growth->scale)) > LARGEST_SLOPE_BITS)
        return false;
    *slope = fmpz_get_si(fmpq_numref(growth->scale));
    return true;
}

static const expr_t *joined(expr_kind_t kind, const expr_t *left, const expr_t *right,
                            arena_t *arena) {
    return left && right ? expr_binary(kind, left, right, arena) : NULL;
}

static const expr_t *factorial_ratio(const expr_t *argument, const variable_t *variable,
                                     arena_t *arena) {
    slong slope = 0;
    if (!term_slope(&slope, argument, variable, arena))
        return NULL;
    const expr_t *ratio = expr_integer(1, arena);
    for (slong i = 1; i <= slope; i++)
        ratio = expr_binary(EXPR_MUL, ratio, expr_offset(argument, i, arena), arena);
    for (slong i = 0; i > slope; i--)
        ratio = expr_binary(EXPR_DIV, ratio, expr_offset(argument, i, arena), arena);
    return ratio;
}

static const expr_t *power_ratio(const expr_t *base, const expr_t *exponent,
                                 const variable_t *variable, arena_t *arena) {
    slong slope = 0;
    if (!expr_mentions(exponent, variable))
        return joined(EXPR_POW, term_ratio(base, variable, arena), exponent, arena);
    if (expr_mentions(base, variable) || !term_slope(&slope, exponent, variable, arena))
        return NULL;
    return expr_binary(EXPR_POW, base, expr_integer(slope, arena), arena);
}

static const expr_t *product_ratio(const expr_t *product, const variable_t *variable,
                                   arena_t *arena) {
    const expr_t *const *args = product->args;
    slong slope = 0;
    if (expr_mentions(args[0], variable) || expr_mentions(args[2], variable) ||
        !term_slope(&slope, args[1], variable, arena) || slope != 1)
        return NULL;
    return expr_replace(args[2], product->variable, expr_offset(args[1], 1, arena), arena);
}

const expr_t *term_ratio(const expr_t *term, const variable_t *variable, arena_t *arena) {
    const expr_t *const *args = term->args;
    const expr_t *other = NULL;
    if (!expr_mentions(term, variable))
        return expr_integer(1, arena);
    switch (term->kind) {
    case EXPR_CALL:
        return term_ratio(expr_unfold(term, arena), variable, arena);
    case EXPR_NEG:
        return term_ratio(args[0], variable, arena);
    case EXPR_IF: /* the branch that is more than a special value */
        return term_ratio(args[expr_mentions(args[1], variable) ? 1 : 2], variable, arena);
    case EXPR_MUL:
    case EXPR_DIV:
        return joined(term->kind, term_ratio(args[0], variable, arena),
                      term_ratio(args[1], variable, arena), arena);
    case EXPR_POW:
        return power_ratio(args[0], args[1], variable, arena);
    case EXPR_PROD:
        return product_ratio(term, variable, arena);
    case EXPR_FACTORIAL:
        return factorial_ratio(args[0], variable, arena);
    case EXPR_POCH:
        other = expr_offset(args[0], -1, arena);
        return joined(
            EXPR_DIV,
            factorial_ratio(expr_binary(EXPR_ADD, other, args[1], arena), variable, arena),
            factorial_ratio(other, variable, arena), arena);
    case EXPR_BINOMIAL:
        other = factorial_ratio(expr_binary(EXPR_SUB, args[0], args[1], arena), variable, arena);
        other = joined(EXPR_MUL, other, factorial_ratio(args[1], variable, arena), arena);
        return joined(EXPR_DIV, factorial_ratio(args[0], variable, arena), other, arena);
    default:
        if (!fraction_factor(term, arena))
            return NULL;
        return expr_binary(EXPR_DIV, term_shifted(term, variable, 1, arena), term, arena);
    }
}
