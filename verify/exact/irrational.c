#define NEED_ARB
#include "exact/irrational.h"

#include <stdlib.h>

#include "exact/terms.h"
#include "exact/work.h"

enum {
    MAX_OPAQUE_NODES = 200,
    FIRST_PRECISION = 128,
    MAX_PRECISION = 512,             /* where the number may be exactly zero */
    MAX_RADICAL_PRECISION = 1 << 19, /* where it is known not to be */
};

void opaque_release(opaque_t *opaque) {
    if (--opaque->references > 0)
        return;
    value_clear(&opaque->operands[0]);
    value_clear(&opaque->operands[1]);
    free(opaque);
}

static int node_count(const value_t *value) {
    return value && value->kind == VALUE_OPAQUE ? value->opaque->size : 0;
}

void irrational_set_opaque(value_t *result, expr_kind_t kind, const value_t *left,
                           const value_t *right) {
    int size = 1 + node_count(left) + node_count(right);
    if (value_words(left) + (right ? value_words(right) : 0) > MAX_NUMBER_WORDS) {
        value_set_unknown(result, CAUSE_TOO_LARGE);
        return;
    }
    if (size > MAX_OPAQUE_NODES || value_has_indeterminates(left) ||
        (right && value_has_indeterminates(right))) {
        value_set_unknown(result, CAUSE_UNSUPPORTED);
        return;
    }
    opaque_t *opaque = checked_calloc(1, sizeof(opaque_t));
    *opaque = (opaque_t){.references = 1, .size = size, .kind = kind};
    value_init(&opaque->operands[0]);
    value_init(&opaque->operands[1]);
    value_set(&opaque->operands[0], left);
    if (right)
        value_set(&opaque->operands[1], right);
    value_set_si(result, 0);
    result->kind = VALUE_OPAQUE;
    result->opaque = opaque;
}

static void enclose_term(arb_t ball, const term_t *term, slong precision) {
    arb_t factor;
    arb_t power;
    arb_init(factor);
    arb_init(power);
    arb_set_fmpq(ball, &term->scale, precision);
    arb_sqrt_fmpz(factor, &term->radicand, precision);
    arb_mul(ball, ball, factor, precision);
    for (int i = 0; i < term->atom_count; i++) {
        const irrational_factor_t *atom = &term->atoms[i];
        arb_set_fmpq(factor, &atom->base, precision);
        if (atom->gamma)
            arb_gamma(factor, factor, precision);
        arb_set_fmpq(power, &atom->power, precision);
        arb_pow(factor, factor, power, precision);
        arb_mul(ball, ball, factor, precision);
    }
    arb_clear(factor);
    arb_clear(power);
}

static void enclose(arb_t ball, const value_t *value, slong precision) {
    if (value->kind == VALUE_RATIONAL) {
        arb_set_fmpq(ball, &value->rational, precision);
        return;
    }
    arb_t other;
    arb_init(other);
    if (value->kind == VALUE_TERMS) {
        arb_zero(ball);
        for (int i = 0; i < value->terms->count; i++) {
            enclose_term(other, &value->terms->items[i], precision);
            arb_add(ball, ball, other, precision);
        }
    } else {
        enclose(ball, &value->opaque->operands[0], precision);
        enclose(other, &value->opaque->operands[1], precision);
        switch (value->opaque->kind) {
        case EXPR_ADD:
            arb_add(ball, ball, other, precision);
            break;
        case EXPR_MUL:
            arb_mul(ball, ball, other, precision);
            break;
        case EXPR_DIV:
            arb_div(ball, ball, other, precision);
            break;
        case EXPR_POW:
            arb_pow(ball, ball, other, precision);
            break;
        default: /* a factorial */
            arb_add_ui(ball, ball, 1, precision);
            arb_gamma(ball, ball, precision);
        }
    }
    arb_clear(other);
}

bool value_get_arb(arb_t ball, const value_t *value, slong precision) {
    if (!value_is_known(value) || value_has_indeterminates(value))
        return false;
    enclose(ball, value, precision);
    return true;
}

/* The work of an enclosure, in products at its precision. */
static slong product_count(const value_t *value) {
    enum { ROOT_PRODUCTS = 4, FUNCTION_PRODUCTS = 60 };
    if (value->kind == VALUE_OPAQUE) {
        const opaque_t *opaque = value->opaque;
        const bool is_function = opaque->kind == EXPR_POW || opaque->kind == EXPR_FACTORIAL;
        const slong own = is_function ? FUNCTION_PRODUCTS : 1;
        return own + product_count(&opaque->operands[0]) + product_count(&opaque->operands[1]);
    }
    slong count = 1;
    for (int i = 0; value->kind == VALUE_TERMS && i < value->terms->count; i++)
        count += ROOT_PRODUCTS + (slong)value->terms->items[i].atom_count * FUNCTION_PRODUCTS;
    return count;
}

/* Raises the precision until the ball is finite and `contains` is false of it. */
static bool enclose_apart(arb_t ball, const value_t *value, int (*contains)(const arb_t)) {
    if (value_has_indeterminates(value))
        return false;
    bool radical = value->kind == VALUE_TERMS && !terms_have_atoms(value->terms);
    slong limit = radical ? MAX_RADICAL_PRECISION : MAX_PRECISION;
    for (slong precision = FIRST_PRECISION; precision <= limit; precision *= 4) {
        work_note_if_large(product_count(value) * work_of_product(precision / 64, precision / 64));
        enclose(ball, value, precision);
        if (arb_is_finite(ball) && !contains(ball))
            return true;
    }
    return false;
}

bool irrational_nonzero_sign(int *sign, const value_t *value) {
    arb_t ball;
    arb_init(ball);
    bool decided = enclose_apart(ball, value, arb_contains_zero);
    *sign = arb_is_positive(ball) ? 1 : -1;
    arb_clear(ball);
    return decided;
}

bool irrational_floor_of_noninteger(fmpz_t floor, const value_t *value) {
    arb_t ball;
    arb_init(ball);
    bool decided = enclose_apart(ball, value, arb_contains_int);
    if (decided)
        arf_get_fmpz(floor, arb_midref(ball), ARF_RND_FLOOR);
    arb_clear(ball);
    return decided;
}
