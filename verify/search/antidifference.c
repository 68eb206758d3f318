#include "search/antidifference.h"

#include "field/factored.h"
#include "field/term_ratio.h"
#include "search/shape.h"

/* Where a regular index is looked for, from a pole. The last of these that is regular is taken. */
static const slong REGULAR_OFFSETS[] = {2, -2, 1, -1, 0};

/* A product, as its rational factors and the others. `other` is NULL while there are none. */
typedef struct {
    const expr_t *rational, *other;
} sorted_factors_t;

/* Multiplies or divides a product, which may be NULL for 1, as `side` says. */
static const expr_t *with_factor(const expr_t *product, expr_kind_t side, const expr_t *factor,
                                 arena_t *arena) {
    if (product)
        return expr_binary(side, product, factor, arena);
    if (side == EXPR_DIV)
        return expr_binary(EXPR_DIV, expr_integer(1, arena), factor, arena);
    return factor;
}

/* Multiplies the parts by the term if `side` is EXPR_MUL, and divides them if it is EXPR_DIV. */
static void sort_factors(sorted_factors_t *parts, const expr_t *term, expr_kind_t side,
                         arena_t *arena) {
    const expr_kind_t flipped = side == EXPR_MUL ? EXPR_DIV : EXPR_MUL;
    if (term->kind == EXPR_CALL) {
        sort_factors(parts, expr_unfold(term, arena), side, arena);
    } else if (term->kind == EXPR_NEG) {
        parts->rational = expr_unary(EXPR_NEG, parts->rational, arena);
        sort_factors(parts, term->args[0], side, arena);
    } else if (term->kind == EXPR_MUL || term->kind == EXPR_DIV) {
        sort_factors(parts, term->args[0], side, arena);
        sort_factors(parts, term->args[1], term->kind == EXPR_MUL ? side : flipped, arena);
    } else if (shape_is_rational(term, arena)) {
        parts->rational = with_factor(parts->rational, side, term, arena);
    } else {
        parts->other = with_factor(parts->other, side, term, arena);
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
    sorted_factors_t parts = {.rational = multiplier};
    sort_factors(&parts, term, EXPR_MUL, arena);
    const expr_t *rational = in_lowest_terms(regular, parts.rational, arena);
    return parts.other ? expr_binary(EXPR_MUL, rational, parts.other, arena) : rational;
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
    for (size_t choice = 0; choice < sizeof REGULAR_OFFSETS / sizeof *REGULAR_OFFSETS; choice++) {
        const slong offset = REGULAR_OFFSETS[choice];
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
