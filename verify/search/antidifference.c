#include "search/antidifference.h"

#include "prove/fraction.h"
#include "search/shape.h"
#include "search/term_ratio.h"

/* How far a pole may lie from a regular index. */
enum { POLE_REACH = 2 };

/* Moves the rational factors of a term into `rational`, and returns the rest. */
static const expr_t *take_rational_part(const expr_t **rational, const expr_t *term,
                                        expr_kind_t side, arena_t *arena) {
    if (fraction_factor(term, arena)) {
        *rational = expr_binary(side, *rational, term, arena);
        return expr_integer(1, arena);
    }
    if (term->kind == EXPR_CALL)
        return take_rational_part(rational, expr_unfold(term, arena), side, arena);
    if (term->kind != EXPR_MUL && term->kind != EXPR_DIV)
        return term;
    const expr_kind_t flipped = side == EXPR_MUL ? EXPR_DIV : EXPR_MUL;
    const expr_t *left = take_rational_part(rational, term->args[0], side, arena);
    return expr_binary(
        term->kind, left,
        take_rational_part(rational, term->args[1], term->kind == EXPR_MUL ? side : flipped, arena),
        arena);
}

const expr_t *in_lowest_terms(const expr_t **regular, const expr_t *rational, arena_t *arena) {
    const factorization_t *factors = fraction_factor(rational, arena);
    for (int i = 0; factors && i < factors->count; i++) {
        const irreducible_t *factor = factors->factors + i;
        if (factor->exponent < 0 && factor->degree == 1 &&
            shape_has_only_integers(factor->polynomial))
            *regular = shape_both(
                *regular, expr_binary(EXPR_NE, factor->polynomial, expr_integer(0, arena), arena),
                arena);
    }
    return factors ? factorization_product(factors, arena) : rational;
}

/* T where it is regular. At a pole, and one past the end, the value that the recurrence gives from
 * the nearest regular index; with none near, the partial sum. */
static const expr_t *patched(const expr_t **somewhere, const antidifference_t *anti,
                             arena_t *arena) {
    const variable_t *k = anti->index;
    const expr_t *index = expr_variable(k, arena);
    const expr_t *regular = shape_both(expr_binary(EXPR_LE, anti->first, index, arena),
                                       expr_binary(EXPR_LE, index, anti->last, arena), arena);
    const expr_t *rational = anti->multiplier;
    const expr_t *rest = take_rational_part(&rational, anti->term, EXPR_MUL, arena);
    const expr_t *closed =
        expr_binary(EXPR_MUL, in_lowest_terms(&regular, rational, arena), rest, arena);
    *somewhere = shape_both(*somewhere, shape_conditions_without(regular, k, arena), arena);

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
    return shape_guarded(expr_binary(EXPR_LE, anti->first, anti->last, arena),
                         expr_range(EXPR_TELESCOPE, anti->index, anti->first, anti->last,
                                    patched(somewhere, anti, arena), arena),
                         arena);
}
