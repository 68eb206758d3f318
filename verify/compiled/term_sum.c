#include "compiled/term_sum.h"

#include <flint/ulong_extras.h>

enum { ALIGN_REACH = 12 };

bool atom_matches(const term_factor_t *left, const term_factor_t *right) {
    return left->kind == right->kind && left->base == right->base &&
           linear_form_equal(&left->form, &right->form);
}

static term_sum_t single(monomial_t term, arena_t *arena) {
    monomial_t *copy = ARENA_NEW(monomial_t, 1, arena);
    *copy = term;
    return (term_sum_t){1, copy};
}

term_sum_t term_sum_constant(const fmpq_t number, arena_t *arena) {
    if (fmpq_is_zero(number))
        return (term_sum_t){0};
    fmpq *coefficient = arena_rationals(1, arena);
    fmpq_set(coefficient, number);
    return single((monomial_t){coefficient, 0, NULL}, arena);
}

term_sum_t term_sum_fraction(slong numerator, slong denominator, arena_t *arena) {
    fmpq *number = arena_rationals(1, arena);
    fmpq_set_si(number, numerator, (ulong)denominator);
    return term_sum_constant(number, arena);
}

static term_sum_t multiple_of_atom(slong multiple, term_factor_t atom, arena_t *arena) {
    fmpq *coefficient = arena_rationals(1, arena);
    term_factor_t *copy = ARENA_NEW(term_factor_t, 1, arena);
    fmpq_set_si(coefficient, multiple, 1);
    *copy = atom;
    return single((monomial_t){coefficient, atom.exponent != 0, copy}, arena);
}

term_sum_t term_sum_atom(term_factor_t atom, arena_t *arena) {
    return multiple_of_atom(1, atom, arena);
}

term_sum_t term_sum_linear(const linear_form_t *form, arena_t *arena) {
    if (linear_form_is_constant(form))
        return term_sum_fraction(form->offset, 1, arena);
    int axis = 0;
    while (form->slope[axis] == 0)
        axis++;
    slong content = form->slope[axis] < 0 ? -linear_form_content(form) : linear_form_content(form);
    term_factor_t atom = {ATOM_LINEAR, 0, *form, 1};
    linear_form_divexact(&atom.form, content);
    return multiple_of_atom(content, atom, arena);
}

static term_sum_t times_power(term_sum_t product, slong base, slong exponent,
                              const linear_form_t *form, arena_t *arena) {
    for (int axis = 0; axis < AXES; axis++) {
        term_factor_t atom = {
            .kind = ATOM_POWER, .base = base, .exponent = exponent * form->slope[axis]};
        atom.form.slope[axis] = 1;
        if (atom.exponent != 0)
            product = term_sum_mul(product, term_sum_atom(atom, arena), arena);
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

/* Multiplies a list of atoms, which has room, by one more. */
static void absorb(term_factor_t *atoms, int *count, term_factor_t atom) {
    int i = 0;
    while (i < *count && !atom_matches(&atoms[i], &atom))
        i++;
    if (i < *count)
        atom.exponent += atoms[i].exponent;
    else
        ++*count;
    if (atom.base == -1)
        atom.exponent &= 1;
    atoms[i] = atom;
    if (atom.exponent == 0)
        atoms[i] = atoms[--*count];
}

static monomial_t monomial_mul(const monomial_t *left, const monomial_t *right, arena_t *arena) {
    fmpq *coefficient = arena_rationals(1, arena);
    term_factor_t *atoms = ARENA_NEW(term_factor_t, left->count + right->count, arena);
    int count = left->count;
    fmpq_mul(coefficient, left->coefficient, right->coefficient);
    for (int i = 0; i < left->count; i++)
        atoms[i] = left->atoms[i];
    for (int i = 0; i < right->count; i++)
        absorb(atoms, &count, right->atoms[i]);
    return (monomial_t){coefficient, count, atoms};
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
    term_factor_t *atoms = ARENA_NEW(term_factor_t, term->count, arena);
    int count = 0;
    fmpq_pow_si(coefficient, term->coefficient, exponent);
    for (int i = 0; i < term->count; i++) {
        term_factor_t atom = term->atoms[i];
        atom.exponent *= exponent;
        absorb(atoms, &count, atom);
    }
    return single((monomial_t){coefficient, count, atoms}, arena);
}

static slong lowest_neighbour(const linear_form_t *argument, term_sum_t sum) {
    slong lowest = argument->offset;
    for (const monomial_t *term = sum.terms; term < sum.terms + sum.count; term++)
        for (int i = 0; i < term->count; i++) {
            const term_factor_t *other = &term->atoms[i];
            if (other->kind == ATOM_FACTORIAL && linear_form_is_parallel(&other->form, argument) &&
                other->form.offset >= argument->offset - ALIGN_REACH)
                lowest = FLINT_MIN(lowest, other->form.offset);
        }
    return lowest;
}

static monomial_t align_term(const monomial_t *term, term_sum_t sum, arena_t *arena) {
    fmpq *coefficient = arena_rationals(2, arena), *power = coefficient + 1;
    int count = 0, room = term->count;
    for (int i = 0; i < term->count; i++)
        if (term->atoms[i].kind == ATOM_FACTORIAL)
            room += (int)(term->atoms[i].form.offset - lowest_neighbour(&term->atoms[i].form, sum));
    term_factor_t *atoms = ARENA_NEW(term_factor_t, room, arena);
    fmpq_set(coefficient, term->coefficient);
    for (int i = 0; i < term->count; i++) {
        term_factor_t atom = term->atoms[i];
        slong lowest =
            atom.kind == ATOM_FACTORIAL ? lowest_neighbour(&atom.form, sum) : atom.form.offset;
        for (; atom.form.offset > lowest; atom.form.offset--) {
            const monomial_t *factor = term_sum_linear(&atom.form, arena).terms;
            fmpq_pow_si(power, factor->coefficient, atom.exponent);
            fmpq_mul(coefficient, coefficient, power);
            if (factor->count > 0)
                absorb(atoms, &count,
                       (term_factor_t){ATOM_LINEAR, 0, factor->atoms->form, atom.exponent});
        }
        absorb(atoms, &count, atom);
    }
    return (monomial_t){coefficient, count, atoms};
}

term_sum_t term_sum_align(term_sum_t sum, arena_t *arena) {
    monomial_t *terms = ARENA_NEW(monomial_t, sum.count, arena);
    for (int i = 0; i < sum.count; i++)
        terms[i] = align_term(&sum.terms[i], sum, arena);
    return (term_sum_t){sum.count, terms};
}
