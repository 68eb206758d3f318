/* Arithmetic on what a method file computes, with the rounding errors carried along. */
#include "tableau/reader.h"

#include <string.h>

static const char *here(const reader_t *reader) {
    const char *end = reader->cursor.previous_end;
    return end > reader->text ? end - 1 : end;
}

/* Adds |x| * factor to the error, or with `divide` factor / (|x| - x's error). */
static void add_error(mag_t error, const mag_t factor, entry_t x, bool divide,
                      real_field_t *field) {
    if (mag_is_zero(factor))
        return;
    arb_t ball;
    mag_t size;
    arb_init(ball);
    mag_init(size);
    real_enclose(ball, x.value, MAG_BITS, field);
    arb_add_error_mag(ball, &x.error);
    if (divide) {
        arb_get_mag_lower(size, ball);
        mag_inv(size, size);
    } else
        arb_get_mag(size, ball);
    mag_addmul(error, factor, size);
    arb_clear(ball);
    mag_clear(size);
}

static bool is_exact_zero(const entry_t *x) {
    return real_is_zero(x->value) && mag_is_zero(&x->error);
}

/* f g + h. */
static entry_poly_t multiply_add(entry_poly_t f, entry_poly_t g, entry_poly_t h, reader_t *reader) {
    real_field_t *field = reader->field;
    slong length = FLINT_MAX(f.length + g.length - 1, h.length);
    entry_poly_t result = {ARENA_NEW(entry_t, length, reader->arena), length};
    real_t *values = real_vector(length, field);
    real_field_charge(field, f.length * g.length);
    for (slong k = 0; k < length; k++) {
        mag_struct *error = &result.terms[k].error;
        result.terms[k].value = values + k;
        if (k < h.length) {
            real_set(values + k, h.terms[k].value);
            *error = h.terms[k].error;
        }
        for (slong i = FLINT_MAX(k - g.length + 1, 0); i <= k && i < f.length; i++) {
            entry_t x = f.terms[i], y = g.terms[k - i];
            real_addmul(values + k, x.value, y.value, field);
            add_error(error, &x.error, y, false, field);
            add_error(error, &y.error, x, false, field);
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

static bool within_limits(entry_poly_t f, reader_t *reader) {
    if (f.length > LIMIT_STAGES + 1)
        return reader_fail(reader, here(reader), "the degree is above the limit of %d",
                           LIMIT_STAGES);
    for (entry_t *x = f.terms; f.length && x < f.terms + f.length; x++) {
        if (real_bits(x->value) > LIMIT_ENTRY_BITS)
            return reader_fail(reader, here(reader), "a number is longer than the limit of %d bits",
                               LIMIT_ENTRY_BITS);
        if (mag_cmp_2exp_si(&x->error, LIMIT_ENTRY_BITS) > 0)
            return reader_fail(reader, here(reader), "rounded decimals leave no correct digit");
        if (!mag_is_zero(&x->error) && mag_cmp_2exp_si(&x->error, -LIMIT_ENTRY_BITS) < 0)
            mag_set_ui_2exp_si(&x->error, 1, -LIMIT_ENTRY_BITS);
    }
    return true;
}

static const operand_t *quotient(entry_poly_t numerator, entry_poly_t denominator, int pi_power,
                                 reader_t *reader) {
    if (real_field_exhausted(reader->field))
        return reader_fail(reader, here(reader), "the formulas take more work than the limit");
    if (pi_power < -1 || pi_power > 1)
        return reader_fail(reader, here(reader),
                           "pi can only be used in an angle, as in cos(pi/18)");
    if (!within_limits(numerator, reader) || !within_limits(denominator, reader))
        return NULL;
    operand_t *x = ARENA_NEW(operand_t, 1, reader->arena);
    *x = (operand_t){.numerator = numerator, .denominator = denominator, .pi_power = pi_power};
    return x;
}

static entry_poly_t constant(entry_t entry, reader_t *reader) {
    entry_poly_t f = {ARENA_NEW(entry_t, 1, reader->arena), 1};
    f.terms[0] = entry;
    return f;
}

operand_t *operand_copy(reader_t *reader, const operand_t *x) {
    return x ? memcpy(ARENA_NEW(operand_t, 1, reader->arena), x, sizeof *x) : NULL;
}

const operand_t *operand_of_entry(reader_t *reader, entry_t entry) {
    return quotient(constant(entry, reader), (entry_poly_t){0}, 0, reader);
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
    return quotient(z, (entry_poly_t){0}, 0, reader);
}

const operand_t *operand_times_pi(reader_t *reader, const operand_t *x, int power) {
    return x ? quotient(x->numerator, x->denominator, x->pi_power + power, reader) : NULL;
}

static entry_poly_t reflected(entry_poly_t f, reader_t *reader) {
    entry_poly_t result = {ARENA_NEW(entry_t, f.length + 1, reader->arena), f.length};
    real_t *values = real_vector(f.length + 1, reader->field);
    for (slong k = 0; k < f.length; k++) {
        real_mul_si(values + k, f.terms[k].value, k % 2 ? -1 : 1);
        result.terms[k] = (entry_t){values + k, f.terms[k].error};
        real_field_charge(reader->field, 100 + real_bits(values + k));
    }
    return result;
}

const operand_t *operand_reflect(reader_t *reader, const operand_t *f) {
    return quotient(reflected(f->numerator, reader), reflected(f->denominator, reader), f->pi_power,
                    reader);
}

bool operand_is_constant(const operand_t *x) {
    return x->depth == 0 && x->numerator.length == 1 && x->denominator.length == 0;
}

bool operand_get_entry(entry_t *entry, const operand_t *x, reader_t *reader) {
    if (!x)
        return false;
    if (!operand_is_constant(x) || x->pi_power) {
        reader_fail(reader, here(reader), "a number is needed here, not %s",
                    x->depth      ? "a list"
                    : x->pi_power ? "a multiple of pi, which is not algebraic"
                                  : "a function of z");
        return false;
    }
    *entry = x->numerator.terms[0];
    return true;
}

bool operand_get_integer(slong *n, const operand_t *x, slong low, slong high, reader_t *reader) {
    entry_t entry;
    if (!operand_get_entry(&entry, x, reader))
        return false;
    bool small = real_is_rational(entry.value) && fmpz_is_one(entry.value->den) &&
                 real_bits(entry.value) < FLINT_BITS - 2;
    *n = small && !real_is_zero(entry.value) ? fmpz_get_si(entry.value->coeffs) : 0;
    if (small && *n >= low && *n <= high)
        return true;
    return reader_fail(reader, here(reader), "an integer from %ld to %ld is needed here", low,
                       high);
}

static const operand_t *product(const operand_t *x, const operand_t *y, reader_t *reader) {
    if (!x || !y)
        return NULL;
    return quotient(multiply(x->numerator, y->numerator, reader),
                    multiply(x->denominator, y->denominator, reader), x->pi_power + y->pi_power,
                    reader);
}

static const operand_t *sum(const operand_t *x, const operand_t *y, reader_t *reader) {
    if (!y)
        return NULL;
    if (x->pi_power != y->pi_power)
        return reader_fail(reader, here(reader),
                           "pi can only be used in an angle, as in cos(pi/18)");
    entry_poly_t scale = y->denominator.length ? y->denominator : (entry_poly_t){&reader->one, 1};
    return quotient(
        multiply_add(x->numerator, scale, multiply(y->numerator, x->denominator, reader), reader),
        multiply(x->denominator, y->denominator, reader), x->pi_power, reader);
}

static const operand_t *inverse(const operand_t *x, reader_t *reader) {
    entry_poly_t top = x->denominator.length ? x->denominator : constant(reader->one, reader);
    if (x->numerator.length > 1)
        return quotient(top, x->numerator, -x->pi_power, reader);
    entry_t divisor = x->numerator.terms[0];
    if (real_is_zero(divisor.value))
        return reader_fail(reader, here(reader), "division by zero");
    real_t *value = real_vector(1, reader->field);
    real_inv(value, divisor.value, reader->field);
    entry_t factor = {.value = value}, relative = {0};
    add_error(&relative.error, &divisor.error, divisor, true, reader->field);
    add_error(&factor.error, &relative.error, (entry_t){.value = value}, false, reader->field);
    return quotient(multiply(top, constant(factor, reader), reader), (entry_poly_t){0},
                    -x->pi_power, reader);
}

const operand_t *operand_root(reader_t *reader, const operand_t *x, slong index) {
    entry_t radicand, relative = {0};
    if (!operand_get_entry(&radicand, x, reader))
        return NULL;
    real_t *value = real_vector(1, reader->field);
    const char *problem = real_root(value, radicand.value, index, reader->field);
    if (problem)
        return reader_fail(reader, here(reader), "%s", problem);
    entry_t root = {.value = value};
    add_error(&relative.error, &radicand.error, radicand, true, reader->field);
    add_error(&root.error, &relative.error, (entry_t){.value = value}, false, reader->field);
    return operand_of_entry(reader, root);
}

static const operand_t *power(const operand_t *x, const operand_t *y, reader_t *reader) {
    entry_t exponent;
    if (!operand_get_entry(&exponent, y, reader))
        return NULL;
    if (!real_is_rational(exponent.value) || real_bits(exponent.value) > 16)
        return reader_fail(reader, here(reader),
                           "an exponent must be a fraction of integers below the limit of 65536");
    slong n = real_is_zero(exponent.value) ? 0 : fmpz_get_si(exponent.value->coeffs);
    if (!fmpz_is_one(exponent.value->den)) {
        if (operand_is_constant(x) && real_sign(x->numerator.terms->value, reader->field) < 0)
            return reader_fail(reader, here(reader),
                               "a fractional power of a negative number is not real; use cbrt");
        x = operand_root(reader, x, fmpz_get_si(exponent.value->den));
    }
    x = x && n < 0 ? inverse(x, reader) : x;
    const operand_t *result = x ? operand_of_entry(reader, reader->one) : NULL;
    for (n = FLINT_ABS(n); n > 0 && result; n /= 2) {
        result = n % 2 ? product(result, x, reader) : result;
        x = n > 1 ? product(x, x, reader) : x;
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
