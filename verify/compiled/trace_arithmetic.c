#include "compiled/trace_arithmetic.h"

#include <flint/ulong_extras.h>

/* Past these a formula is left to the reference evaluator. */
enum { MOST_TERMS = 64, MOST_TERM_FACTORS = 96, MOST_EXPONENT = 64, MOST_BITS = 1024 };

traced_t traced_refuse(tracer_t *tracer) {
    tracer->refused = true;
    return traced_integer(1);
}

traced_t traced_integer(slong number) {
    return (traced_t){.form.offset = number, .denominator = 1};
}

static bool term_fits(const monomial_t *term) {
    if (term->count > MOST_TERM_FACTORS || fmpq_height_bits(term->coefficient) > MOST_BITS)
        return false;
    for (int i = 0; i < term->count; i++)
        if (FLINT_ABS(term->factors[i].exponent) > MOST_EXPONENT)
            return false;
    return true;
}

static traced_t from_sum(term_sum_t sum, tracer_t *tracer) {
    enum { TERM_STEPS = 8 };
    for (int i = 0; i < sum.count; i++)
        tracer->trace->steps += TERM_STEPS + sum.terms[i].count;
    if (sum.count > MOST_TERMS)
        return traced_refuse(tracer);
    for (int i = 0; i < sum.count; i++)
        if (!term_fits(&sum.terms[i]))
            return traced_refuse(tracer);
    return (traced_t){.sum = sum};
}

/* Returns (a * left + b * right) / denominator, for a positive denominator. */
static traced_t from_forms(slong a, const linear_form_t *left, slong b, const linear_form_t *right,
                           slong denominator, tracer_t *tracer) {
    traced_t value = {0};
    if (denominator > INDEX_LIMIT || !linear_form_combine(&value.form, a, left, b, right))
        return traced_refuse(tracer);
    slong common = (slong)n_gcd((ulong)linear_form_content(&value.form), (ulong)denominator);
    linear_form_divexact(&value.form, common);
    value.denominator = denominator / common;
    return value;
}

traced_t traced_number(const fmpq_t number, tracer_t *tracer) {
    if (fmpq_height_bits(number) >= FLINT_BIT_COUNT(INDEX_LIMIT))
        return from_sum(term_sum_constant(number, tracer->arena), tracer);
    return (traced_t){.form.offset = fmpz_get_si(fmpq_numref(number)),
                      .denominator = fmpz_get_si(fmpq_denref(number))};
}

static bool is_constant(traced_t value) {
    return value.denominator != 0 && linear_form_is_constant(&value.form);
}

term_sum_t traced_sum(traced_t value, tracer_t *tracer) {
    arena_t *arena = tracer->arena;
    if (value.denominator == 0)
        return value.sum;
    term_sum_t numerator = term_sum_linear(&value.form, arena);
    if (value.denominator == 1)
        return numerator;
    return term_sum_mul(numerator, term_sum_fraction(1, value.denominator, arena), arena);
}

linear_form_t traced_form(traced_t value, tracer_t *tracer) {
    return value.denominator == 1 ? value.form : traced_refuse(tracer).form;
}

/* Whether the form is >= 0 at the point, guarding that answer. */
static bool decide(linear_form_t form, tracer_t *tracer) {
    trace_t *trace = tracer->trace;
    bool natural = linear_form_at(&form, tracer->halves) >= 0;
    if (linear_form_is_constant(&form))
        return natural;
    if (!natural) { /* Among integers, form < 0 is -form - 1 >= 0. */
        linear_form_divexact(&form, -1);
        form.offset--;
    }
    for (int i = 0; i < trace->guard_count; i++)
        if (linear_form_is_parallel(&trace->guards[i], &form)) {
            trace->guards[i].offset = FLINT_MIN(trace->guards[i].offset, form.offset);
            return natural;
        }
    *ARENA_PUSH(linear_form_t, trace->guards, trace->guard_count, tracer->arena) = form;
    return natural;
}

static bool decide_positive(linear_form_t form, tracer_t *tracer) {
    form.offset--;
    return decide(form, tracer);
}

/* Whether the form is not 0 at the point, guarding its sign. */
static bool decide_nonzero(linear_form_t form, tracer_t *tracer) {
    return decide_positive(form, tracer) || !decide(form, tracer);
}

/* The numerator of a linear value has its sign. Any other value is refused. */
static linear_form_t linear_numerator(traced_t value, tracer_t *tracer) {
    if (value.denominator == 0)
        return traced_refuse(tracer).form;
    return value.form;
}

bool traced_is_natural(traced_t value, tracer_t *tracer) {
    return decide(linear_numerator(value, tracer), tracer);
}

bool traced_is_positive(traced_t value, tracer_t *tracer) {
    return decide_positive(linear_numerator(value, tracer), tracer);
}

traced_t traced_add(traced_t left, traced_t right, tracer_t *tracer) {
    if (left.denominator && right.denominator)
        return from_forms(right.denominator, &left.form, left.denominator, &right.form,
                          left.denominator * right.denominator, tracer);
    return from_sum(
        term_sum_add(traced_sum(left, tracer), traced_sum(right, tracer), tracer->arena), tracer);
}

traced_t traced_sub(traced_t left, traced_t right, tracer_t *tracer) {
    return traced_add(left, traced_mul(traced_integer(-1), right, tracer), tracer);
}

traced_t traced_mul(traced_t left, traced_t right, tracer_t *tracer) {
    if (is_constant(left) && right.denominator)
        return from_forms(left.form.offset, &right.form, 0, &right.form,
                          left.denominator * right.denominator, tracer);
    if (is_constant(right) && left.denominator)
        return traced_mul(right, left, tracer);
    return from_sum(
        term_sum_mul(traced_sum(left, tracer), traced_sum(right, tracer), tracer->arena), tracer);
}

static traced_t reciprocal(traced_t value, tracer_t *tracer) {
    slong constant = value.form.offset;
    if (is_constant(value) && constant != 0)
        return (traced_t){.form.offset = constant < 0 ? -value.denominator : value.denominator,
                          .denominator = FLINT_ABS(constant)};
    term_sum_t sum = traced_sum(value, tracer);
    if (sum.count != 1)
        return traced_refuse(tracer);
    for (int i = 0; i < sum.terms->count; i++) {
        const term_factor_t *factor = &sum.terms->factors[i];
        if (factor->kind == TERM_FACTOR_LINEAR && !decide_nonzero(factor->form, tracer))
            return traced_refuse(tracer);
    }
    return from_sum(term_sum_power(sum.terms, -1, tracer->arena), tracer);
}

traced_t traced_div(traced_t left, traced_t right, tracer_t *tracer) {
    return traced_mul(left, reciprocal(right, tracer), tracer);
}

traced_t traced_pow(traced_t base, traced_t exponent, tracer_t *tracer) {
    linear_form_t form = traced_form(exponent, tracer);
    if (FLINT_ABS(form.offset) > MOST_EXPONENT)
        return traced_refuse(tracer);
    if (linear_form_is_constant(&form)) {
        traced_t power = traced_integer(1);
        for (slong i = 0; i < FLINT_ABS(form.offset); i++)
            power = traced_mul(power, base, tracer);
        return form.offset < 0 ? reciprocal(power, tracer) : power;
    }
    if (!is_constant(base) || base.form.offset == 0)
        return traced_refuse(tracer);
    return traced_div(
        from_sum(term_sum_exponential(base.form.offset, &form, tracer->arena), tracer),
        from_sum(term_sum_exponential(base.denominator, &form, tracer->arena), tracer), tracer);
}

static traced_t from_factor(term_factor_t factor, tracer_t *tracer) {
    return from_sum(term_sum_factor(factor, tracer->arena), tracer);
}

/* A linear factor must be positive. Any other must have an even exponent and not be a sign. */
static traced_t factor_sqrt(term_factor_t factor, tracer_t *tracer) {
    const slong odd = factor.exponent & 1;
    if (factor.kind == TERM_FACTOR_LINEAR) {
        if (!decide_positive(factor.form, tracer))
            return traced_refuse(tracer);
    } else if (odd || factor.base == -1) {
        return traced_refuse(tracer);
    }
    factor.exponent = (factor.exponent - odd) / 2;
    return traced_mul(from_factor(factor, tracer),
                      from_factor((term_factor_t){TERM_FACTOR_ROOT, 0, factor.form, odd}, tracer),
                      tracer);
}

traced_t traced_sqrt(traced_t value, tracer_t *tracer) {
    term_sum_t sum = term_sum_align(traced_sum(value, tracer), tracer->arena);
    if (sum.count != 1 || !fmpz_is_square(fmpq_numref(sum.terms->coefficient)) ||
        !fmpz_is_square(fmpq_denref(sum.terms->coefficient)))
        return traced_refuse(tracer);
    fmpq *coefficient = arena_rationals(1, tracer->arena);
    fmpz_sqrt(fmpq_numref(coefficient), fmpq_numref(sum.terms->coefficient));
    fmpz_sqrt(fmpq_denref(coefficient), fmpq_denref(sum.terms->coefficient));
    traced_t root = traced_number(coefficient, tracer);
    for (int i = 0; i < sum.terms->count; i++)
        root = traced_mul(root, factor_sqrt(sum.terms->factors[i], tracer), tracer);
    return root;
}

traced_t traced_factorial(traced_t value, tracer_t *tracer) {
    linear_form_t form = traced_form(value, tracer);
    if (!decide(form, tracer))
        return traced_refuse(tracer);
    if (!linear_form_is_constant(&form) || form.offset > MOST_EXPONENT)
        return from_factor((term_factor_t){TERM_FACTOR_FACTORIAL, 0, form, 1}, tracer);
    fmpq *number = arena_rationals(1, tracer->arena);
    fmpz_fac_ui(fmpq_numref(number), (ulong)form.offset);
    return traced_number(number, tracer);
}

/* Returns (low + length)! / low!. */
static traced_t factorial_ratio(traced_t low, traced_t length, tracer_t *tracer) {
    return traced_div(traced_factorial(traced_add(low, length, tracer), tracer),
                      traced_factorial(low, tracer), tracer);
}

/* poch(a + 1/2, n) = (2a + 2n)!/(2a)! * a!/(a + n)! / 4^n for an integer a >= 0. */
static traced_t half_integer_poch(traced_t start, traced_t length, tracer_t *tracer) {
    traced_t half = {.form.offset = 1, .denominator = 2}, low = traced_sub(start, half, tracer);
    traced_t all =
        factorial_ratio(traced_add(low, low, tracer), traced_add(length, length, tracer), tracer);
    traced_t even = traced_mul(factorial_ratio(low, length, tracer),
                               traced_pow(traced_integer(4), length, tracer), tracer);
    return traced_div(all, even, tracer);
}

traced_t traced_poch(traced_t start, traced_t length, tracer_t *tracer) {
    if (!decide(traced_form(length, tracer), tracer))
        return traced_refuse(tracer);
    if (start.denominator == 2)
        return half_integer_poch(start, length, tracer);
    if (decide_positive(traced_form(start, tracer), tracer))
        return factorial_ratio(traced_sub(start, traced_integer(1), tracer), length, tracer);
    /* From a start <= 0, the factors either include 0 or are all negative. */
    traced_t end = traced_add(start, length, tracer);
    if (traced_is_positive(end, tracer))
        return traced_integer(0);
    return traced_mul(traced_pow(traced_integer(-1), length, tracer),
                      factorial_ratio(traced_sub(traced_integer(0), end, tracer), length, tracer),
                      tracer);
}
