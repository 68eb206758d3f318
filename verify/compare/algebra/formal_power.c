/* A power as a product of unknowns, so that the laws of exponents become those of the field. The
 * exponent is taken term by term, and the base factor by factor as far as its factors are plain. */
#include "compare/algebra/unknowns.h"

#include <flint/ulong_extras.h>

/* An exponent is `times` times `unit`, which is a monomial over a positive integer. */
typedef struct {
    quotient_t unit;
    const fmpz *times;
} exponent_term_t;

static quotient_t unknown_power(unknown_field_t *field, quotient_t base, quotient_t exponent) {
    return quotient_of_unknown(field, (unknown_t){EXPR_POW, .count = 2, .args = {base, exponent}});
}

/* Multiplies the product by (factor^multiplicity)^exponent. */
static void times_power(unknown_field_t *field, quotient_t *product, quotient_t factor,
                        slong multiplicity, exponent_term_t exponent) {
    fmpz *times = fmpq_numref(arena_rationals(1, field->errand->arena));
    fmpz_mul_si(times, exponent.times, multiplicity);
    const quotient_t power =
        quotient_power(field, unknown_power(field, factor, exponent.unit), times);
    *product = quotient_combine(field, EXPR_MUL, *product, power);
}

static void times_sign(unknown_field_t *field, quotient_t *product, exponent_term_t exponent) {
    const fmpz one = 1;
    if (quotient_is_integer(field, exponent.unit)) {
        if (fmpz_is_even(exponent.times))
            return;
        exponent.times = &one;
    }
    times_power(field, product, quotient_of_integer(field, -1), 1, exponent);
}

static void times_number(unknown_field_t *field, quotient_t *product, const fmpz_t number,
                         exponent_term_t exponent) {
    if (fmpz_bits(number) > FLINT_BITS / 2) {
        fmpz_mpoly_q_struct *whole = quotient_new(field);
        fmpz_mpoly_q_set_fmpz(whole, number, field->context);
        times_power(field, product, whole, 1, exponent);
        return;
    }
    n_factor_t primes;
    n_factor_init(&primes);
    if (!fmpz_is_one(number))
        n_factor(&primes, fmpz_get_ui(number), 1);
    for (int i = 0; i < primes.num; i++)
        times_power(field, product, quotient_of_integer(field, (slong)primes.p[i]), primes.exp[i],
                    exponent);
}

/* (x^2)^a is not x^(2a) for x < 0, unless a is an integer. */
static void times_monomial(unknown_field_t *field, quotient_t *product, const fmpz_mpoly_t monomial,
                           exponent_term_t exponent) {
    slong degrees[LIMIT_COMPARE_UNKNOWNS];
    fmpz_mpoly_degrees_si(degrees, monomial, field->context);
    times_number(field, product, monomial->coeffs, exponent);
    const int count = field->unknowns.count;
    for (int i = 0; i < count; i++) {
        if (degrees[i] == 0)
            continue;
        fmpz_mpoly_q_struct *factor = quotient_new(field);
        fmpz_mpoly_q_gen(factor, i, field->context);
        const fmpz degree = degrees[i];
        if (quotient_is_integer(field, exponent.unit))
            times_power(field, product, factor, degrees[i], exponent);
        else
            times_power(field, product, quotient_power(field, factor, &degree), 1, exponent);
    }
}

static quotient_t polynomial_power(unknown_field_t *field, const fmpz_mpoly_t base,
                                   exponent_term_t exponent) {
    quotient_t product = quotient_of_integer(field, 1);
    fmpz_mpoly_struct *content = fmpz_mpoly_q_numref(quotient_new(field));
    fmpz_mpoly_q_struct *rest = quotient_new(field);
    fmpz_mpoly_term_content(content, base, field->context);
    fmpz_mpoly_divides(fmpz_mpoly_q_numref(rest), base, content, field->context);
    if (fmpz_sgn(base->coeffs) < 0) {
        fmpz_mpoly_q_neg(rest, rest, field->context);
        times_sign(field, &product, exponent);
    }
    times_monomial(field, &product, content, exponent);
    if (!fmpz_mpoly_q_is_one(rest, field->context))
        times_power(field, &product, rest, 1, exponent);
    return product;
}

static quotient_t rational_power(unknown_field_t *field, quotient_t base, const fmpq_t exponent) {
    if (fmpz_is_one(fmpq_denref(exponent)))
        return quotient_power(field, base, fmpq_numref(exponent));
    fmpq *whole = arena_rationals(2, field->errand->arena), *part = whole + 1;
    fmpz_fdiv_q(fmpq_numref(whole), fmpq_numref(exponent), fmpq_denref(exponent));
    fmpq_sub(part, exponent, whole);
    fmpz_mpoly_q_struct *root = quotient_new(field);
    fmpz_mpoly_q_set_fmpq(root, part, field->context);
    return quotient_combine(field, EXPR_MUL, quotient_power(field, base, fmpq_numref(whole)),
                            unknown_power(field, base, root));
}

static quotient_t term_power(unknown_field_t *field, quotient_t base, quotient_t exponent,
                             slong place) {
    const fmpz_mpoly_struct *terms = fmpz_mpoly_q_numref(exponent);
    fmpq *coefficient = arena_rationals(1, field->errand->arena);
    fmpq_set_fmpz_frac(coefficient, terms->coeffs + place, fmpz_mpoly_q_denref(exponent)->coeffs);
    fmpz_mpoly_q_struct *unit = quotient_new(field);
    fmpz_mpoly_get_term_monomial(fmpz_mpoly_q_numref(unit), terms, place, field->context);
    if (fmpz_mpoly_q_is_one(unit, field->context))
        return rational_power(field, base, coefficient);
    fmpz_mpoly_set_fmpz(fmpz_mpoly_q_denref(unit), fmpq_denref(coefficient), field->context);
    const exponent_term_t term = {unit, fmpq_numref(coefficient)};
    const quotient_t top = polynomial_power(field, fmpz_mpoly_q_numref(base), term);
    return quotient_combine(field, EXPR_DIV, top,
                            polynomial_power(field, fmpz_mpoly_q_denref(base), term));
}

quotient_t quotient_raise(unknown_field_t *field, quotient_t base, quotient_t exponent) {
    const fmpq *constant = quotient_constant(field, exponent);
    if (constant)
        return rational_power(field, base, constant);
    if (fmpz_mpoly_q_is_zero(base, field->context) ||
        !fmpz_mpoly_is_fmpz(fmpz_mpoly_q_denref(exponent), field->context))
        return unknown_power(field, base, exponent);
    quotient_t product = quotient_of_integer(field, 1);
    for (slong i = 0; i < fmpz_mpoly_q_numref(exponent)->length; i++)
        product = quotient_combine(field, EXPR_MUL, product, term_power(field, base, exponent, i));
    return product;
}
