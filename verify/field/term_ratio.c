#include "field/term_ratio.h"

#include "base/limits.h"
#include "field/factored.h"

/* The first two generators of a term's field: the x of a step, and the variable that is shifted. */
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

/* A term as the product of a rational function, stepped factors and others. */
typedef struct {
    field_t *field;
    arena_t *arena;
    factored_t rational;
    LIST(stepped_factor_t) stepped;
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

/* False, with nothing added, unless the step and the argument are rational and the step is not 0.
 */
static bool add_stepped(formal_term_t *term, const expr_t *step, const expr_t *argument,
                        slong exponent) {
    const stepped_factor_t factor = {field_read(term->field, step),
                                     field_read(term->field, argument), exponent};
    if (!factor.step || !factor.argument || field_is_zero(term->field, factor.step))
        return false;
    LIST_ADD(term->stepped, factor, term->arena);
    return true;
}

/* Adds Gamma(argument + offset)^exponent. */
static bool add_gamma(formal_term_t *term, const expr_t *argument, slong offset, slong exponent) {
    return add_stepped(term, field_generator(term->field, PLACE),
                       expr_offset(argument, offset, term->arena), exponent);
}

/* False, with nothing added, if the factor is not made of stepped ones: once the first part is
 * added, the others are rational too. */
static bool add_as_stepped(formal_term_t *term, const expr_t *factor, slong exponent) {
    arena_t *arena = term->arena;
    const expr_t *const *args = factor->args;
    const expr_t *step = NULL;
    switch (factor->kind) {
    case EXPR_POW:
        return add_stepped(term, args[0], args[1], exponent);
    case EXPR_FACTORIAL:
        return add_gamma(term, args[0], 1, exponent);
    case EXPR_POCH:
        if (!add_gamma(term, expr_binary(EXPR_ADD, args[0], args[1], arena), 0, exponent))
            return false;
        return add_gamma(term, args[0], 0, -exponent);
    case EXPR_BINOMIAL:
        if (!add_gamma(term, expr_binary(EXPR_SUB, args[0], args[1], arena), 1, -exponent))
            return false;
        if (!add_gamma(term, args[0], 1, exponent))
            return false;
        return add_gamma(term, args[1], 1, -exponent);
    case EXPR_PROD:
        step = expr_replace(args[2], factor->variable, field_generator(term->field, PLACE), arena);
        if (!field_read(term->field, args[0]))
            return false;
        if (!add_stepped(term, step, expr_offset(args[1], 1, arena), exponent))
            return false;
        return add_stepped(term, step, args[0], -exponent);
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
    return choice->args[2]->kind == EXPR_NUMBER ? choice->args[1] : choice->args[2];
}

/* Multiplies the term by a factor that is not taken apart further. A factor 0 is left out. */
static void multiply_by_whole(formal_term_t *term, const expr_t *factor, slong exponent) {
    field_t *field = term->field;
    const element_t *value = field_read(field, factor);
    if (value) {
        if (!field_is_zero(field, value))
            term->rational =
                factored_times(field, term->rational, field_factor(field, value), exponent);
    } else if (!add_as_stepped(term, factor, exponent)) {
        LIST_ADD(term->others, ((other_factor_t){factor, exponent}), term->arena);
    }
}

/* Multiplies the term by factor^exponent. */
static void multiply_term(formal_term_t *term, const expr_t *factor, slong exponent) {
    const expr_t *const *args = factor->args;
    slong power = 0;
    if (factor->kind == EXPR_CALL) {
        multiply_term(term, expr_unfold(factor, term->arena), exponent);
    } else if (factor->kind == EXPR_IF) {
        multiply_term(term, main_branch(term, factor), exponent);
    } else if (factor->kind == EXPR_NEG) {
        multiply_term(term, expr_integer(-1, term->arena), exponent);
        multiply_term(term, args[0], exponent);
    } else if (factor->kind == EXPR_MUL || factor->kind == EXPR_DIV) {
        multiply_term(term, args[0], exponent);
        multiply_term(term, args[1], factor->kind == EXPR_MUL ? exponent : -exponent);
    } else if (factored_is_small_power(term->field, &power, factor, exponent)) {
        multiply_term(term, args[0], power * exponent);
    } else {
        multiply_by_whole(term, factor, exponent);
    }
}

static formal_term_t term_of(field_t *field, const expr_t *expr) {
    formal_term_t term = {field, field_arena(field), .rational = factored_one(field)};
    multiply_term(&term, expr, 1);
    term.rational = without_roots_below(field, term.rational);
    return term;
}

/* Turns `later` into a power of `earlier` times a rational function, if it is one. */
static void merge_stepped(formal_term_t *term, stepped_factor_t *earlier, stepped_factor_t *later) {
    field_t *field = term->field;
    if (!field_equal(field, earlier->step, later->step))
        return;
    slong gap = 0;
    const element_t *difference = field_apply(field, EXPR_SUB, later->argument, earlier->argument);
    if (!field_is_small(field, &gap, difference, LIMIT_SEARCH_DEGREE))
        return;
    /* The steps between the two arguments multiply if the later one is larger, and else divide. */
    const slong exponent = gap > 0 ? later->exponent : -later->exponent;
    const element_t *const step[] = {field_numerator(field, later->step),
                                     field_denominator(field, later->step)};
    factored_t product = term->rational;
    for (slong i = FLINT_MIN(gap, 0); i < FLINT_MAX(gap, 0); i++) {
        const element_t *x =
            field_apply(field, EXPR_ADD, earlier->argument, field_integer(field, i));
        for (int side = 0; side < 2; side++) {
            const element_t *value = field_substitute(field, step[side], PLACE, x);
            if (field_is_zero(field, value))
                return;
            product = factored_times(field, product, field_factor(field, value),
                                     side == 0 ? exponent : -exponent);
        }
    }
    term->rational = product;
    earlier->exponent += later->exponent;
    later->exponent = 0;
}

/* The term as a rational function; NULL if its stepped factors do not cancel. */
static const expr_t *cancelled(formal_term_t *term) {
    stepped_factor_t *stepped = term->stepped.items;
    for (int i = 0; i < term->stepped.count; i++) {
        for (int j = i + 1; j < term->stepped.count && stepped[i].exponent != 0; j++)
            if (stepped[j].exponent != 0)
                merge_stepped(term, stepped + i, stepped + j);
        if (stepped[i].exponent != 0)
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
    FOR_EACH (factor, before.stepped) {
        const stepped_factor_t next = {field_shift(field, factor.step, SHIFTED, 1),
                                       field_shift(field, factor.argument, SHIFTED, 1),
                                       factor.exponent};
        factor.exponent = -factor.exponent;
        LIST_ADD(ratio.stepped, factor, arena);
        LIST_ADD(ratio.stepped, next, arena);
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
    FOR_EACH (factor, below.stepped)
        LIST_ADD(quotient.stepped,
                 ((stepped_factor_t){factor.step, factor.argument, -factor.exponent}), arena);
    FOR_EACH (other, below.others)
        LIST_ADD(quotient.others, ((other_factor_t){other.expr, -other.exponent}), arena);
    FOR_EACH (one, quotient.others) {
        slong total = 0;
        FOR_EACH (other, quotient.others)
            if (expr_equal(one.expr, other.expr))
                total += other.exponent;
        if (total != 0)
            return NULL;
    }
    return cancelled(&quotient);
}
