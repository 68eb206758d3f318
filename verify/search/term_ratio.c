#include "search/term_ratio.h"

#include "base/limits.h"
#include "search/factored.h"

/* The first generators of a term's field. */
enum { PLACE, SHIFTED };

/* S(argument)^exponent, where S(x + 1) = step(x) S(x) and x is the generator PLACE. Gamma, a power
 * and a product are such. */
typedef struct {
    const element_t *step, *argument;
    slong exponent;
} stepped_factor_t;

/* Any other factor. */
typedef struct {
    const expr_t *expr;
    slong exponent;
} other_factor_t;

typedef struct {
    field_t *field;
    arena_t *arena;
    factored_t rational;
    LIST(stepped_factor_t) sequences;
    LIST(other_factor_t) others;
} formal_term_t;

const expr_t *term_shifted(const expr_t *expr, const variable_t *variable, slong step,
                           arena_t *arena) {
    return expr_replace(expr, variable, expr_offset(expr_variable(variable, arena), step, arena),
                        arena);
}

bool term_gap(slong *gap, const expr_t *left, const expr_t *right, arena_t *arena) {
    const expr_t *difference = expr_binary(EXPR_SUB, left, right, arena);
    field_t *field = field_new(&difference, 1, arena);
    const element_t *value = field_read(field, difference);
    return value && field_is_small(field, gap, value, LIMIT_PROOF_TERMS);
}

bool term_slope(slong *slope, const expr_t *expr, const variable_t *variable, arena_t *arena) {
    *slope = 0;
    return !expr_mentions(expr, variable) ||
           term_gap(slope, term_shifted(expr, variable, 1, arena), expr, arena);
}

static bool add_sequence(formal_term_t *term, const expr_t *step, const expr_t *argument,
                         slong exponent) {
    const stepped_factor_t sequence = {field_read(term->field, step),
                                       field_read(term->field, argument), exponent};
    if (!sequence.step || !sequence.argument || field_is_zero(term->field, sequence.step))
        return false;
    LIST_ADD(term->sequences, sequence, term->arena);
    return true;
}

static bool add_gamma(formal_term_t *term, const expr_t *argument, slong offset, slong exponent) {
    return add_sequence(term, field_generator(term->field, PLACE),
                        expr_offset(argument, offset, term->arena), exponent);
}

/* False, with nothing added, if the factor is not made of sequences. */
static bool add_sequences(formal_term_t *term, const expr_t *factor, slong exponent) {
    arena_t *arena = term->arena;
    const expr_t *const *args = factor->args;
    const expr_t *step = NULL;
    switch (factor->kind) {
    case EXPR_POW:
        return add_sequence(term, args[0], args[1], exponent);
    case EXPR_FACTORIAL:
        return add_gamma(term, args[0], 1, exponent);
    case EXPR_POCH:
        return add_gamma(term, expr_binary(EXPR_ADD, args[0], args[1], arena), 0, exponent) &&
               add_gamma(term, args[0], 0, -exponent);
    case EXPR_BINOMIAL:
        return add_gamma(term, expr_binary(EXPR_SUB, args[0], args[1], arena), 1, -exponent) &&
               add_gamma(term, args[0], 1, exponent) && add_gamma(term, args[1], 1, -exponent);
    case EXPR_PROD:
        step = expr_replace(args[2], factor->variable, field_generator(term->field, PLACE), arena);
        return field_read(term->field, args[0]) &&
               add_sequence(term, step, expr_offset(args[1], 1, arena), exponent) &&
               add_sequence(term, step, args[0], -exponent);
    default:
        return false;
    }
}

/* 1/(a + b sqrt(d)) becomes (a - b sqrt(d))/(a^2 - b^2 d), whose factors show their shifts. */
static factored_t without_roots_below(field_t *field, factored_t product) {
    for (int root = 0; root < field_size(field); root++) {
        const expr_t *generator = field_generator(field, root);
        const factored_t before = product;
        FOR_EACH (factor, before.factors) {
            if (generator->kind != EXPR_SQRT || factor.exponent > 0 ||
                field_degree(field, factor.base, root) != 1)
                continue;
            const element_t *a = field_coefficient(field, factor.base, root, 0);
            const element_t *b = field_coefficient(field, factor.base, root, 1);
            const element_t *conjugate =
                field_apply(field, EXPR_SUB, field_apply(field, EXPR_ADD, a, a), factor.base);
            const element_t *norm =
                field_apply(field, EXPR_SUB, field_power(field, a, 2),
                            field_apply(field, EXPR_MUL, field_power(field, b, 2),
                                        field_read(field, generator->args[0])));
            if (field_is_zero(field, norm))
                continue;
            product = factored_times(field, product, field_factor(field, norm), factor.exponent);
            product = factored_times(
                field, product,
                field_factor(field, field_apply(field, EXPR_MUL, factor.base, conjugate)),
                -factor.exponent);
        }
    }
    return product;
}

/* Of an `if`, the branch that is more than a special value. */
static const expr_t *main_branch(const formal_term_t *term, const expr_t *choice) {
    const expr_t *variable = field_generator(term->field, SHIFTED);
    if (expr_is_zero(choice->args[1]))
        return choice->args[2];
    if (expr_mentions(choice->args[1], variable->variable))
        return choice->args[1];
    return choice->args[choice->args[2]->kind == EXPR_NUMBER ? 1 : 2];
}

/* term *= factor^exponent. A factor 0 is left out. */
static void absorb(formal_term_t *term, const expr_t *factor, slong exponent) {
    field_t *field = term->field;
    const expr_t *const *args = factor->args;
    const element_t *value = factor->kind == EXPR_POW ? field_read(field, args[1]) : NULL;
    slong power = 0;
    if (factor->kind == EXPR_CALL) {
        absorb(term, expr_unfold(factor, term->arena), exponent);
    } else if (factor->kind == EXPR_IF) {
        absorb(term, main_branch(term, factor), exponent);
    } else if (factor->kind == EXPR_NEG) {
        absorb(term, expr_integer(-1, term->arena), exponent);
        absorb(term, args[0], exponent);
    } else if (factor->kind == EXPR_MUL || factor->kind == EXPR_DIV) {
        absorb(term, args[0], exponent);
        absorb(term, args[1], factor->kind == EXPR_MUL ? exponent : -exponent);
    } else if (value && field_is_small(field, &power, value, LIMIT_SEARCH_DEGREE) &&
               FLINT_ABS(power * exponent) <= LIMIT_SEARCH_DEGREE) {
        absorb(term, args[0], power * exponent);
    } else if ((value = field_read(field, factor)) != NULL) {
        if (!field_is_zero(field, value))
            term->rational =
                factored_times(field, term->rational, field_factor(field, value), exponent);
    } else if (!add_sequences(term, factor, exponent)) {
        LIST_ADD(term->others, ((other_factor_t){factor, exponent}), term->arena);
    }
}

static formal_term_t term_of(field_t *field, const expr_t *expr) {
    formal_term_t term = {field, field_arena(field), .rational = factored_one(field)};
    absorb(&term, expr, 1);
    term.rational = without_roots_below(field, term.rational);
    return term;
}

/* Turns `later` into a power of `earlier` times a rational function, if it is one. */
static bool merge(formal_term_t *term, stepped_factor_t *earlier, stepped_factor_t *later) {
    field_t *field = term->field;
    slong gap = 0;
    if (!field_equal(field, earlier->step, later->step) ||
        !field_is_small(field, &gap,
                        field_apply(field, EXPR_SUB, later->argument, earlier->argument),
                        LIMIT_SEARCH_DEGREE))
        return false;
    const element_t *const step[] = {field_numerator(field, later->step),
                                     field_denominator(field, later->step)};
    factored_t product = term->rational;
    for (slong i = FLINT_MIN(gap, 0); i < FLINT_MAX(gap, 0); i++) {
        const element_t *x =
            field_apply(field, EXPR_ADD, earlier->argument, field_integer(field, i));
        for (int side = 0; side < 2; side++) {
            const element_t *value = field_substitute(field, step[side], PLACE, x);
            if (field_is_zero(field, value))
                return false;
            product = factored_times(field, product, field_factor(field, value),
                                     (gap > 0) == (side == 0) ? later->exponent : -later->exponent);
        }
    }
    term->rational = product;
    earlier->exponent += later->exponent;
    later->exponent = 0;
    return true;
}

/* The term as a rational function; NULL if its sequences do not cancel. */
static const expr_t *cancelled(formal_term_t *term) {
    stepped_factor_t *sequences = term->sequences.items;
    for (int i = 0; i < term->sequences.count; i++) {
        for (int j = i + 1; j < term->sequences.count && sequences[i].exponent != 0; j++)
            if (sequences[j].exponent != 0)
                merge(term, sequences + i, sequences + j);
        if (sequences[i].exponent != 0)
            return NULL;
    }
    return factored_write(term->field, term->rational);
}

static const expr_t *new_place(arena_t *arena) {
    return expr_variable(variable_new("x", VARIABLE_SYMBOL, arena), arena);
}

const expr_t *term_ratio(const expr_t *term, const variable_t *variable, arena_t *arena) {
    const expr_t *const formulas[] = {new_place(arena), expr_variable(variable, arena), term};
    field_t *field = field_new(formulas, 3, arena);
    const formal_term_t before = term_of(field, term);
    formal_term_t ratio = {
        field, arena,
        .rational = factored_times(field, factored_shift(field, before.rational, SHIFTED, 1),
                                   before.rational, -1)};
    FOR_EACH (sequence, before.sequences) {
        const stepped_factor_t next = {field_shift(field, sequence.step, SHIFTED, 1),
                                       field_shift(field, sequence.argument, SHIFTED, 1),
                                       sequence.exponent};
        sequence.exponent = -sequence.exponent;
        LIST_ADD(ratio.sequences, sequence, arena);
        LIST_ADD(ratio.sequences, next, arena);
    }
    const expr_t *result = cancelled(&ratio);
    FOR_EACH (other, before.others) {
        if (!result || !expr_mentions(other.expr, variable))
            continue;
        const expr_t *const *args = other.expr->args;
        slong slope = 0;
        if (other.expr->kind != EXPR_POW || expr_mentions(args[0], variable) ||
            !term_slope(&slope, args[1], variable, arena))
            return NULL;
        const expr_t *exponent = expr_integer(slope * other.exponent, arena);
        result =
            expr_binary(EXPR_MUL, result, expr_binary(EXPR_POW, args[0], exponent, arena), arena);
    }
    return result;
}

const expr_t *term_quotient(const expr_t *top, const expr_t *bottom, arena_t *arena) {
    const expr_t *const formulas[] = {new_place(arena), new_place(arena), top, bottom};
    field_t *field = field_new(formulas, 4, arena);
    formal_term_t quotient = term_of(field, top);
    const formal_term_t below = term_of(field, bottom);
    quotient.rational = factored_times(field, quotient.rational, below.rational, -1);
    FOR_EACH (sequence, below.sequences)
        LIST_ADD(quotient.sequences,
                 ((stepped_factor_t){sequence.step, sequence.argument, -sequence.exponent}), arena);
    FOR_EACH (other, below.others)
        LIST_ADD(quotient.others, ((other_factor_t){other.expr, -other.exponent}), arena);
    FOR_EACH (one, quotient.others) {
        slong total = 0;
        FOR_EACH (other, quotient.others)
            total += expr_equal(one.expr, other.expr) ? other.exponent : 0;
        if (total != 0)
            return NULL;
    }
    return cancelled(&quotient);
}
