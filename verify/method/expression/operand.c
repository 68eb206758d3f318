/* Arithmetic on what a method file computes, with the rounding errors carried along. */
#include "method/expression/expression.h"

#include <string.h>

#define MISPLACED_PI "pi can only be used in an angle, as in cos(pi/18)"

numerals_t numerals_longer(numerals_t x, numerals_t y) {
    return (numerals_t){FLINT_MAX(x.digits, y.digits), FLINT_MAX(x.places, y.places),
                        FLINT_MAX(x.fraction_digits, y.fraction_digits),
                        x.has_decimals || y.has_decimals};
}

mag_struct entry_size(entry_t x, bool inverted, real_field_t *field) {
    arb_t ball;
    mag_struct size = {0};
    arb_init(ball);
    real_enclose(ball, x.value, MAG_BITS, field);
    arb_add_error_mag(ball, &x.error);
    if (inverted) {
        arb_get_mag_lower(&size, ball);
        mag_inv(&size, &size);
    } else
        arb_get_mag(&size, ball);
    arb_clear(ball);
    return size;
}

/* Adds the factor times the size of x, or of 1/x. */
static void add_error(mag_t error, const mag_t factor, entry_t x, bool inverted,
                      real_field_t *field) {
    if (!mag_is_zero(factor))
        mag_addmul(error, factor, (mag_t){entry_size(x, inverted, field)});
}

/* Makes an entry of an inverse or a root of x, which is off by the same share as x at most. */
static entry_t with_relative_error(const real_t *value, entry_t x, real_field_t *field) {
    entry_t result = {.value = value, .numerals = x.numerals}, relative = {0};
    add_error(&relative.error, &x.error, x, true, field);
    add_error(&result.error, &relative.error, result, false, field);
    return result;
}

static bool is_exact_zero(const entry_t *x) {
    return real_is_zero(x->value) && mag_is_zero(&x->error);
}

/* Returns f g + h, with its errors to first order. */
static entry_poly_t multiply_add(entry_poly_t f, entry_poly_t g, entry_poly_t h, reader_t *reader) {
    real_field_t *field = reader->field;
    slong length = FLINT_MAX(f.length + g.length - 1, h.length);
    entry_poly_t result = {ARENA_NEW(entry_t, length, reader->arena), length};
    real_t *values = real_vector(length, field);
    real_field_charge(field, f.length * g.length);
    for (slong k = 0; k < length; k++) {
        mag_struct *error = &result.terms[k].error;
        numerals_t *numerals = &result.terms[k].numerals;
        result.terms[k].value = values + k;
        if (k < h.length) {
            real_set(values + k, h.terms[k].value);
            *error = h.terms[k].error;
            *numerals = h.terms[k].numerals;
        }
        for (slong i = FLINT_MAX(k - g.length + 1, 0); i <= k && i < f.length; i++) {
            entry_t x = f.terms[i], y = g.terms[k - i];
            real_addmul(values + k, x.value, y.value, field);
            add_error(error, &x.error, y, false, field);
            add_error(error, &y.error, x, false, field);
            *numerals = numerals_longer(*numerals, numerals_longer(x.numerals, y.numerals));
        }
    }
    while (result.length > 1 && is_exact_zero(result.terms + result.length - 1))
        result.length--;
    return result;
}

/* Here length 0 stands for 1, as in a denominator. */
static entry_poly_t multiply(entry_poly_t f, entry_poly_t g, reader_t *reader) {
    if (f.length == 0 || g.length == 0)
        return f.length ? f : g;
    return multiply_add(f, g, (entry_poly_t){0}, reader);
}

/* Fails if f is too large. A tiny error is raised, to keep its exponent small. */
static void check_limits(entry_poly_t f, reader_t *reader) {
    if (f.length > LIMIT_STAGES + 1)
        FAIL_HERE(reader, "the degree is above the limit of %d", LIMIT_STAGES);
    for (entry_t *x = f.terms; f.length && x < f.terms + f.length; x++) {
        if (real_bits(x->value) > LIMIT_ENTRY_BITS)
            FAIL_HERE(reader, "a number is longer than the limit of %d bits", LIMIT_ENTRY_BITS);
        if (mag_cmp_2exp_si(&x->error, LIMIT_ENTRY_BITS) > 0)
            FAIL_HERE(reader, "rounded decimals leave no correct digit");
        if (!mag_is_zero(&x->error) && mag_cmp_2exp_si(&x->error, -LIMIT_ENTRY_BITS) < 0)
            mag_set_ui_2exp_si(&x->error, 1, -LIMIT_ENTRY_BITS);
    }
}

static operand_t *make_quotient(entry_poly_t numerator, entry_poly_t denominator, int pi_power,
                                reader_t *reader) {
    reader_check_budget(reader);
    if (pi_power < -1 || pi_power > 1)
        FAIL_HERE(reader, MISPLACED_PI);
    check_limits(numerator, reader);
    check_limits(denominator, reader);
    return operand_copy(
        reader,
        &(operand_t){.numerator = numerator, .denominator = denominator, .pi_power = pi_power});
}

static entry_poly_t constant_poly(entry_t entry, reader_t *reader) {
    entry_poly_t f = {ARENA_NEW(entry_t, 1, reader->arena), 1};
    f.terms[0] = entry;
    return f;
}

operand_t *operand_copy(reader_t *reader, const operand_t *x) {
    return memcpy(ARENA_NEW(operand_t, 1, reader->arena), x, sizeof *x);
}

operand_t *operand_of_entry(reader_t *reader, entry_t entry) {
    return make_quotient(constant_poly(entry, reader), (entry_poly_t){0}, 0, reader);
}

const operand_t *operand_of_fraction(reader_t *reader, slong numerator, slong denominator) {
    real_t *value = real_vector(1, reader->field);
    real_set_si(value, numerator);
    fmpq_poly_scalar_div_si(value, value, denominator);
    return operand_of_entry(reader, (entry_t){.value = value});
}

const operand_t *operand_variable(reader_t *reader) {
    entry_poly_t z = {ARENA_NEW(entry_t, 2, reader->arena), 2};
    z.terms[0] = reader->zero;
    z.terms[1] = reader->one;
    real_field_charge(reader->field, 100);
    return make_quotient(z, (entry_poly_t){0}, 0, reader);
}

const operand_t *operand_times_pi(reader_t *reader, const operand_t *x, int power) {
    return make_quotient(x->numerator, x->denominator, x->pi_power + power, reader);
}

static entry_poly_t reflected(entry_poly_t f, reader_t *reader) {
    entry_poly_t result = {ARENA_NEW(entry_t, f.length + 1, reader->arena), f.length};
    real_t *values = real_vector(f.length + 1, reader->field);
    for (slong k = 0; k < f.length; k++) {
        real_mul_si(values + k, f.terms[k].value, k % 2 ? -1 : 1);
        result.terms[k] = (entry_t){values + k, f.terms[k].error, f.terms[k].numerals};
        real_field_charge(reader->field, 100 + real_bits(values + k));
    }
    return result;
}

const operand_t *operand_reflect(reader_t *reader, const operand_t *f) {
    return make_quotient(reflected(f->numerator, reader), reflected(f->denominator, reader),
                         f->pi_power, reader);
}

bool operand_is_constant(const operand_t *x) {
    return x->depth == 0 && x->numerator.length == 1 && x->denominator.length == 0;
}

bool operand_is_zero(const operand_t *x) {
    return operand_is_constant(x) && real_is_zero(x->numerator.terms->value);
}

entry_t operand_entry(reader_t *reader, const operand_t *x) {
    if (x->depth)
        FAIL_HERE(reader, "a number is needed here, not a list");
    if (x->pi_power)
        FAIL_HERE(reader, "a number is needed here, not a multiple of pi, which is not algebraic");
    if (!operand_is_constant(x))
        FAIL_HERE(reader, "a number is needed here, not a function of z");
    return x->numerator.terms[0];
}

slong operand_integer(reader_t *reader, const operand_t *x, slong low, slong high) {
    const real_t *value = operand_entry(reader, x).value;
    bool small =
        real_is_rational(value) && fmpz_is_one(value->den) && real_bits(value) < FLINT_BITS - 2;
    slong n = small && !real_is_zero(value) ? fmpz_get_si(value->coeffs) : 0;
    if (!small || n < low || n > high)
        FAIL_HERE(reader, "an integer from %ld to %ld is needed here", low, high);
    return n;
}

static const operand_t *product(const operand_t *x, const operand_t *y, reader_t *reader) {
    return make_quotient(multiply(x->numerator, y->numerator, reader),
                         multiply(x->denominator, y->denominator, reader),
                         x->pi_power + y->pi_power, reader);
}

static const operand_t *sum(const operand_t *x, const operand_t *y, reader_t *reader) {
    if (x->pi_power != y->pi_power)
        FAIL_HERE(reader, MISPLACED_PI);
    entry_poly_t scale = y->denominator.length ? y->denominator : (entry_poly_t){&reader->one, 1};
    return make_quotient(
        multiply_add(x->numerator, scale, multiply(y->numerator, x->denominator, reader), reader),
        multiply(x->denominator, y->denominator, reader), x->pi_power, reader);
}

static const operand_t *inverse(const operand_t *x, reader_t *reader) {
    entry_poly_t top = x->denominator.length ? x->denominator : constant_poly(reader->one, reader);
    if (x->numerator.length > 1)
        return make_quotient(top, x->numerator, -x->pi_power, reader);
    entry_t divisor = x->numerator.terms[0];
    if (real_is_zero(divisor.value))
        FAIL_HERE(reader, "division by zero");
    real_t *value = real_vector(1, reader->field);
    real_inv(value, divisor.value, reader->field);
    entry_t factor = with_relative_error(value, divisor, reader->field);
    return make_quotient(multiply(top, constant_poly(factor, reader), reader), (entry_poly_t){0},
                         -x->pi_power, reader);
}

const operand_t *operand_root(reader_t *reader, const operand_t *x, slong index) {
    entry_t radicand = operand_entry(reader, x);
    real_t *value = real_vector(1, reader->field);
    const char *problem = real_root(value, radicand.value, index, reader->field);
    if (problem)
        FAIL_HERE(reader, "%s", problem);
    return operand_of_entry(reader, with_relative_error(value, radicand, reader->field));
}

static const operand_t *power(const operand_t *x, const operand_t *y, reader_t *reader) {
    entry_t exponent = operand_entry(reader, y);
    if (!real_is_rational(exponent.value) || real_bits(exponent.value) > 16)
        FAIL_HERE(reader, "an exponent must be a fraction of integers below the limit of 65536");
    slong n = real_is_zero(exponent.value) ? 0 : fmpz_get_si(exponent.value->coeffs);
    if (!fmpz_is_one(exponent.value->den)) {
        if (operand_is_constant(x) && real_sign(x->numerator.terms->value, reader->field) < 0)
            FAIL_HERE(reader, "a fractional power of a negative number is not real; use cbrt");
        x = operand_root(reader, x, fmpz_get_si(exponent.value->den));
    }
    if (n < 0)
        x = inverse(x, reader);
    const operand_t *result = operand_of_entry(reader, reader->one);
    for (n = FLINT_ABS(n); n > 0; n /= 2) {
        if (n % 2)
            result = product(result, x, reader);
        if (n > 1)
            x = product(x, x, reader);
    }
    return result;
}

const operand_t *operand_calculate(reader_t *reader, const operand_t *x, int operation,
                                   const operand_t *y) {
    switch (operation) {
    case '+':
        return sum(x, y, reader);
    case '-':
        return sum(x, product(operand_of_fraction(reader, -1, 1), y, reader), reader);
    case '*':
        return product(x, y, reader);
    case '/':
        return product(x, inverse(y, reader), reader);
    default:
        return power(x, y, reader);
    }
}
