#include "compiled/term_sum.h"

#include <flint/ulong_extras.h>

/* Factorials are aligned if their arguments are at most this far apart. */
enum { ALIGN_REACH = 12 };

bool term_factor_matches(const term_factor_t *left, const term_factor_t *right) {
    return left->kind == right->kind && left->base == right->base &&
           linear_form_equal(&left->form, &right->form);
}

static term_sum_t sum_of_one_term(monomial_t term, arena_t *arena) {
    monomial_t *copy = ARENA_NEW(monomial_t, 1, arena);
    *copy = term;
    return (term_sum_t){1, copy};
}

term_sum_t term_sum_constant(const fmpq_t number, arena_t *arena) {
    if (fmpq_is_zero(number))
        return (term_sum_t){0};
    fmpq *coefficient = arena_rationals(1, arena);
    fmpq_set(coefficient, number);
    return sum_of_one_term((monomial_t){coefficient, 0, NULL}, arena);
}

term_sum_t term_sum_fraction(slong numerator, slong denominator, arena_t *arena) {
    fmpq *number = arena_rationals(1, arena);
    fmpq_set_si(number, numerator, (ulong)denominator);
    return term_sum_constant(number, arena);
}

static term_sum_t multiple_of_factor(slong multiple, term_factor_t factor, arena_t *arena) {
    fmpq *coefficient = arena_rationals(1, arena);
    term_factor_t *copy = ARENA_NEW(term_factor_t, 1, arena);
    fmpq_set_si(coefficient, multiple, 1);
    *copy = factor;
    return sum_of_one_term((monomial_t){coefficient, factor.exponent == 0 ? 0 : 1, copy}, arena);
}

term_sum_t term_sum_factor(term_factor_t factor, arena_t *arena) {
    return multiple_of_factor(1, factor, arena);
}

term_sum_t term_sum_linear(const linear_form_t *form, arena_t *arena) {
    if (linear_form_is_constant(form))
        return term_sum_fraction(form->offset, 1, arena);
    int axis = 0;
    while (form->slope[axis] == 0)
        axis++;
    slong content = form->slope[axis] < 0 ? -linear_form_content(form) : linear_form_content(form);
    term_factor_t factor = {TERM_FACTOR_LINEAR, 0, *form, 1};
    linear_form_divexact(&factor.form, content);
    return multiple_of_factor(content, factor, arena);
}

/* Multiplies by base^(exponent * form), less the form's offset, with one factor for each axis. */
static term_sum_t times_power(term_sum_t product, slong base, slong exponent,
                              const linear_form_t *form, arena_t *arena) {
    for (int axis = 0; axis < AXES; axis++) {
        term_factor_t factor = {
            .kind = TERM_FACTOR_POWER, .base = base, .exponent = exponent * form->slope[axis]};
        factor.form.slope[axis] = 1;
        if (factor.exponent != 0)
            product = term_sum_mul(product, term_sum_factor(factor, arena), arena);
    }
    return product;
}

term_sum_t term_sum_exponential(slong base, const linear_form_t *form, arena_t *arena) {
    term_sum_t product =
        term_sum_power(term_sum_fraction(base, 1, arena).terms, form->offset, arena);
    n_factor_t primes;
    n_factor_init(&primes);
    if (FLINT_ABS(base) > 1)
        n_factor(&primes, (ulong)FLINT_ABS(base), 1);
    for (int i = 0; i < primes.num; i++)
        product = times_power(product, (slong)primes.p[i], primes.exp[i], form, arena);
    return base < 0 ? times_power(product, -1, 1, form, arena) : product;
}

term_sum_t term_sum_add(term_sum_t left, term_sum_t right, arena_t *arena) {
    monomial_t *terms = ARENA_NEW(monomial_t, left.count + right.count, arena);
    for (int i = 0; i < left.count; i++)
        terms[i] = left.terms[i];
    for (int i = 0; i < right.count; i++)
        terms[left.count + i] = right.terms[i];
    return (term_sum_t){left.count + right.count, terms};
}

/* Multiplies a list of factors, which has room, by one more. A factor that cancels is dropped. */
static void absorb(term_factor_t *factors, int *count, term_factor_t factor) {
    int i = 0;
    while (i < *count && !term_factor_matches(&factors[i], &factor))
        i++;
    if (i < *count)
        factor.exponent += factors[i].exponent;
    else
        ++*count;
    if (factor.base == -1)
        factor.exponent &= 1;
    factors[i] = factor;
    if (factor.exponent == 0)
        factors[i] = factors[--*count];
}

static monomial_t monomial_mul(const monomial_t *left, const monomial_t *right, arena_t *arena) {
    fmpq *coefficient = arena_rationals(1, arena);
    term_factor_t *factors = ARENA_NEW(term_factor_t, left->count + right->count, arena);
    int count = left->count;
    fmpq_mul(coefficient, left->coefficient, right->coefficient);
    for (int i = 0; i < left->count; i++)
        factors[i] = left->factors[i];
    for (int i = 0; i < right->count; i++)
        absorb(factors, &count, right->factors[i]);
    return (monomial_t){coefficient, count, factors};
}

term_sum_t term_sum_mul(term_sum_t left, term_sum_t right, arena_t *arena) {
    monomial_t *terms = ARENA_NEW(monomial_t, left.count * right.count, arena);
    for (int i = 0; i < left.count; i++)
        for (int j = 0; j < right.count; j++)
            terms[i * right.count + j] = monomial_mul(&left.terms[i], &right.terms[j], arena);
    return (term_sum_t){left.count * right.count, terms};
}

term_sum_t term_sum_power(const monomial_t *term, slong exponent, arena_t *arena) {
    fmpq *coefficient = arena_rationals(1, arena);
    term_factor_t *factors = ARENA_NEW(term_factor_t, term->count, arena);
    int count = 0;
    fmpq_pow_si(coefficient, term->coefficient, exponent);
    for (int i = 0; i < term->count; i++) {
        term_factor_t factor = term->factors[i];
        factor.exponent *= exponent;
        absorb(factors, &count, factor);
    }
    return sum_of_one_term((monomial_t){coefficient, count, factors}, arena);
}

/* The least offset among the factorials of the sum whose argument is within reach below this one.
 */
static slong lowest_neighbour(const linear_form_t *argument, term_sum_t sum) {
    slong lowest = argument->offset;
    for (const monomial_t *term = sum.terms; term < sum.terms + sum.count; term++)
        for (int i = 0; i < term->count; i++) {
            const term_factor_t *other = &term->factors[i];
            if (other->kind == TERM_FACTOR_FACTORIAL &&
                linear_form_is_parallel(&other->form, argument) &&
                other->form.offset >= argument->offset - ALIGN_REACH)
                lowest = FLINT_MIN(lowest, other->form.offset);
        }
    return lowest;
}

static monomial_t align_term(const monomial_t *term, term_sum_t sum, arena_t *arena) {
    fmpq *coefficient = arena_rationals(2, arena), *power = coefficient + 1;
    int count = 0, room = term->count;
    for (int i = 0; i < term->count; i++)
        if (term->factors[i].kind == TERM_FACTOR_FACTORIAL)
            room +=
                (int)(term->factors[i].form.offset - lowest_neighbour(&term->factors[i].form, sum));
    term_factor_t *factors = ARENA_NEW(term_factor_t, room, arena);
    fmpq_set(coefficient, term->coefficient);
    for (int i = 0; i < term->count; i++) {
        term_factor_t factor = term->factors[i];
        slong lowest = factor.kind == TERM_FACTOR_FACTORIAL ? lowest_neighbour(&factor.form, sum)
                                                            : factor.form.offset;
        for (; factor.form.offset > lowest; factor.form.offset--) {
            /* n! is (n - 1)! times n, and n is a number times at most one linear factor. */
            const monomial_t *n = term_sum_linear(&factor.form, arena).terms;
            fmpq_pow_si(power, n->coefficient, factor.exponent);
            fmpq_mul(coefficient, coefficient, power);
            if (n->count > 0)
                absorb(factors, &count,
                       (term_factor_t){TERM_FACTOR_LINEAR, 0, n->factors->form, factor.exponent});
        }
        absorb(factors, &count, factor);
    }
    return (monomial_t){coefficient, count, factors};
}

term_sum_t term_sum_align(term_sum_t sum, arena_t *arena) {
    monomial_t *terms = ARENA_NEW(monomial_t, sum.count, arena);
    for (int i = 0; i < sum.count; i++)
        terms[i] = align_term(&sum.terms[i], sum, arena);
    return (term_sum_t){sum.count, terms};
}
