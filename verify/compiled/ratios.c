#include "compiled/ratios.h"

ratios_t ratios_new(slong length, arena_t *arena) {
    return (ratios_t){arena_rationals((size_t)length, arena), length};
}

/* A long range is halved, so that the factors of each product have about the same size. */
void ratios_multiply_out(fmpq_t product, ratios_t ratios, slong start, slong end) {
    enum { SHORT_RANGE = 16 };
    if (end - start > SHORT_RANGE) {
        const slong middle = start + (end - start) / 2;
        fmpq_t upper;
        fmpq_init(upper);
        ratios_multiply_out(product, ratios, start, middle);
        ratios_multiply_out(upper, ratios, middle, end);
        multiply_unreduced(product, upper);
        fmpq_clear(upper);
        return;
    }
    fmpq_one(product);
    for (slong k = start; k < end; k++)
        if (!fmpq_is_zero(&ratios.at[k]))
            multiply_unreduced(product, &ratios.at[k]);
}

/* An entry of one term over an entry of another. It is brought up to date only at the points where
 * neither is 0, and so it stays short for terms that cancel. */
typedef struct {
    fmpq *value;
    slong top_end, bottom_end; /* the ratios before these are in the value */
} entry_quotient_t;

typedef struct {
    const ratio_term_t *terms;
    int count;
    entry_quotient_t *quotients; /* that of term i over term j is at i * count + j */
    fmpq *factor, *total;        /* room for intermediate values */
    work_t *work;
} cancellation_t;

static bool term_is_zero(const ratio_term_t *term, slong point) {
    return term->weights[point] == 0 || fmpq_is_zero(&term->ratios.at[term->places[point]]);
}

/* The entry of term `top` over that of term `bottom` at the point, where neither is 0. NULL if the
 * work runs out. */
static const fmpq *quotient_at(cancellation_t *state, int top, int bottom, slong point) {
    entry_quotient_t *quotient = &state->quotients[top * state->count + bottom];
    fmpz *numerator = fmpq_numref(quotient->value), *denominator = fmpq_denref(quotient->value);
    const slong top_end = state->terms[top].places[point] + 1;
    const slong bottom_end = state->terms[bottom].places[point] + 1;

    ratios_multiply_out(state->factor, state->terms[top].ratios, quotient->top_end, top_end);
    multiply_unreduced(quotient->value, state->factor);
    ratios_multiply_out(state->factor, state->terms[bottom].ratios, quotient->bottom_end,
                        bottom_end);
    fmpz_mul(numerator, numerator, fmpq_denref(state->factor));
    fmpz_mul(denominator, denominator, fmpq_numref(state->factor));
    quotient->top_end = top_end;
    quotient->bottom_end = bottom_end;

    if (!work_spend(state->work,
                    work_of_product(integer_words(numerator), integer_words(denominator))))
        return NULL;
    fmpq_canonicalise(quotient->value);
    return quotient->value;
}

/* The terms are added in units of the first entry that is not 0. */
static bool cancel_at(cancellation_t *state, slong point) {
    int unit = 0;
    while (unit < state->count && term_is_zero(&state->terms[unit], point))
        unit++;
    if (unit == state->count)
        return true;
    fmpq_set_si(state->total, state->terms[unit].weights[point], 1);
    for (int i = unit + 1; i < state->count; i++) {
        if (term_is_zero(&state->terms[i], point))
            continue;
        const fmpq *quotient = quotient_at(state, i, unit, point);
        if (!quotient)
            return false;
        fmpq_mul_si(state->factor, quotient, state->terms[i].weights[point]);
        fmpq_add(state->total, state->total, state->factor);
    }
    return fmpq_is_zero(state->total);
}

bool ratio_terms_cancel(const ratio_term_t *terms, int term_count, slong point_count, work_t *work,
                        arena_t *arena) {
    const int pair_count = term_count * term_count;
    cancellation_t state = {.terms = terms,
                            .count = term_count,
                            .quotients = ARENA_NEW(entry_quotient_t, pair_count, arena),
                            .factor = arena_rationals(1, arena),
                            .total = arena_rationals(1, arena),
                            .work = work};
    fmpq *values = arena_rationals((size_t)pair_count, arena);
    for (int pair = 0; pair < pair_count; pair++) {
        fmpq_one(&values[pair]);
        state.quotients[pair].value = &values[pair];
    }
    for (slong point = 0; point < point_count; point++)
        if (!cancel_at(&state, point))
            return false;
    return true;
}
