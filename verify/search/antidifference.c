#include "search/antidifference.h"

#include "search/factored.h"
#include "search/shape.h"
#include "search/term_ratio.h"

/* How far a pole may lie from a regular index. */
enum { POLE_REACH = 2 };

/* Sorts the factors of a term into parts[0], if they are rational, and parts[1], at first NULL. */
static void sort_factors(const expr_t **parts, const expr_t *term, expr_kind_t side,
                         arena_t *arena) {
    const expr_kind_t flipped = side == EXPR_MUL ? EXPR_DIV : EXPR_MUL;
    if (term->kind == EXPR_CALL) {
        sort_factors(parts, expr_unfold(term, arena), side, arena);
    } else if (term->kind == EXPR_NEG) {
        parts[0] = expr_unary(EXPR_NEG, parts[0], arena);
        sort_factors(parts, term->args[0], side, arena);
    } else if (term->kind == EXPR_MUL || term->kind == EXPR_DIV) {
        sort_factors(parts, term->args[0], side, arena);
        sort_factors(parts, term->args[1], term->kind == EXPR_MUL ? side : flipped, arena);
    } else {
        const expr_t **part = parts + !shape_is_rational(term, arena);
        if (*part || side == EXPR_DIV)
            term = expr_binary(side, *part ? *part : expr_integer(1, arena), term, arena);
        *part = term;
    }
}

static bool is_linear(field_t *field, const element_t *polynomial) {
    for (int i = 0; i < field_size(field); i++)
        if (field_degree(field, polynomial, i) > 1 ||
            !field_number(field, field_coefficient(field, polynomial, i, 1)))
            return false;
    return true;
}

const expr_t *in_lowest_terms(const expr_t **regular, const expr_t *rational, arena_t *arena) {
    field_t *field = field_new(&rational, 1, arena);
    factored_t product;
    if (!factored_read(field, &product, rational))
        return rational;
    FOR_EACH (factor, product.factors) {
        if (factor.exponent > 0 || !is_linear(field, factor.base))
            continue;
        const expr_t *divisor = field_write(field, factor.base);
        if (shape_has_only_integers(divisor))
            *regular = shape_both(
                *regular, expr_binary(EXPR_NE, divisor, expr_integer(0, arena), arena), arena);
    }
    return factored_write(field, product);
}

const expr_t *antidifference_closed(const expr_t **regular, const expr_t *multiplier,
                                    const expr_t *term, arena_t *arena) {
    const expr_t *parts[] = {multiplier, NULL};
    sort_factors(parts, term, EXPR_MUL, arena);
    const expr_t *rational = in_lowest_terms(regular, parts[0], arena);
    return parts[1] ? expr_binary(EXPR_MUL, rational, parts[1], arena) : rational;
}

/* T where it is regular. At a pole, and one past the end, the value that the recurrence gives from
 * the nearest regular index; with none near, the partial sum. */
static const expr_t *patched(const expr_t **somewhere, const antidifference_t *anti,
                             arena_t *arena) {
    const variable_t *k = anti->index;
    const expr_t *index = expr_variable(k, arena);
    const expr_t *regular = shape_both(expr_binary(EXPR_LE, anti->first, index, arena),
                                       expr_binary(EXPR_LE, index, anti->last, arena), arena);
    const expr_t *closed = antidifference_closed(&regular, anti->multiplier, anti->term, arena);
    *somewhere = shape_conditions_without(regular, k, arena);

    const variable_t *j = variable_new("j", VARIABLE_INTEGER, arena);
    const expr_t *value =
        expr_range(EXPR_SUM, j, anti->first, expr_offset(index, -1, arena),
                   expr_replace(anti->step, k, expr_variable(j, arena), arena), arena);
    for (slong choice = 2 * POLE_REACH; choice >= 0; choice--) {
        const slong offset = choice % 2 ? -(choice + 1) / 2 : choice / 2;
        const expr_t *carried = term_shifted(closed, k, offset, arena);
        for (slong i = FLINT_MIN(offset, 0); i < FLINT_MAX(offset, 0); i++)
            carried = expr_binary(offset < 0 ? EXPR_ADD : EXPR_SUB, carried,
                                  term_shifted(anti->step, k, i, arena), arena);
        value = expr_if(term_shifted(regular, k, offset, arena), carried, value, arena);
    }
    return value;
}

const expr_t *antidifference_fact(const expr_t **somewhere, const antidifference_t *anti,
                                  arena_t *arena) {
    const expr_t *useful = NULL;
    const expr_t *fact = expr_range(EXPR_TELESCOPE, anti->index, anti->first, anti->last,
                                    patched(&useful, anti, arena), arena);
    *somewhere = shape_both(*somewhere, useful, arena);
    const expr_t *nonempty = expr_binary(EXPR_LE, anti->first, anti->last, arena);
    return shape_guarded(shape_both(nonempty, useful, arena), fact, arena);
}
