/* Sums of entries, the trust in rounded numbers, and the polynomials P and Q of a scheme. */
#include "method/scheme/scheme.h"

#include <flint/fmpq_mat.h>

slong rounding_trusted_digits(method_options_t options, slong longest_decimal) {
    enum { USUAL_DIGITS = 8 };
    if (options.tolerance_digits)
        return options.tolerance_digits;
    return FLINT_MAX(USUAL_DIGITS, longest_decimal / 4);
}

slong rounding_trusted_short_digits(method_options_t options) {
    enum { USUAL_DIGITS = 6 };
    return options.tolerance_digits ? options.tolerance_digits : USUAL_DIGITS;
}

const real_t *entry_sum(const entry_t *entries, slong count, real_field_t *field) {
    real_t *sum = real_vector(1, field);
    for (slong i = 0; i < count; i++)
        real_add(sum, sum, entries[i].value, field);
    return sum;
}

bool entries_equal(const entry_t *x, const entry_t *y, slong count) {
    for (slong i = 0; i < count; i++)
        if (!real_equal(x[i].value, y[i].value))
            return false;
    return true;
}

bool entries_sum_to(const entry_t *entries, slong count, entry_t total, real_field_t *field) {
    real_t *difference = real_vector(1, field);
    real_sub(difference, entry_sum(entries, count, field), total.value, field);
    arb_t ball;
    arb_init(ball);
    real_enclose(ball, difference, MAG_BITS, field);
    arb_add_error_mag(ball, &total.error);
    for (slong j = 0; j < count; j++)
        arb_add_error_mag(ball, &entries[j].error);
    bool agrees = arb_contains_zero(ball);
    arb_clear(ball);
    return agrees;
}

/* Returns row^T M^k vector for each k < n, where M is the leading n by n block of A. The vector is
 * overwritten. */
static real_t *krylov_products(const entry_t *row, real_t *vector, slong n, const scheme_t *scheme,
                               real_field_t *field) {
    real_t *products = real_vector(n, field), *next = real_vector(n, field);
    for (slong k = 0; k < n; k++) {
        for (slong i = 0; i < n; i++) {
            real_addmul(products + k, row[i].value, vector + i, field);
            real_set_si(next + i, 0);
            for (slong j = 0; j < n; j++)
                real_addmul(next + i, scheme->a[i * scheme->stages + j].value, vector + j, field);
        }
        real_t *spent = vector;
        vector = next;
        next = spent;
    }
    return products;
}

/* Multiplies f, cut to `length` terms, by 1 + sign * sum_k tail[k] z^(k+1). */
static void multiply_series(real_t *f, slong length, const real_t *tail, int sign,
                            real_field_t *field) {
    for (slong i = length - 1; i > 0; i--)
        for (slong k = 0; k < i; k++) {
            if (sign > 0)
                real_addmul(f + i, tail + k, f + i - 1 - k, field);
            else
                real_submul(f + i, tail + k, f + i - 1 - k, field);
        }
}

/* Q by Berkowitz's algorithm, which is quick on triangular matrices as zeros cost nothing. */
static real_t *denominator(const scheme_t *scheme, real_field_t *field) {
    slong s = scheme->stages;
    real_t *q = real_vector(s + 1, field), *tail = real_vector(s, field);
    real_set_si(q, 1);
    for (slong n = 0; n < s; n++) {
        real_t *column = real_vector(n, field);
        for (slong i = 0; i < n; i++)
            real_set(column + i, scheme->a[i * s + n].value);
        const real_t *products = krylov_products(scheme->a + n * s, column, n, scheme, field);
        real_set(tail, scheme->a[n * s + n].value);
        for (slong k = 0; k < n; k++)
            real_set(tail + k + 1, products + k);
        multiply_series(q, n + 2, tail, -1, field);
    }
    return q;
}

/* Whether A has an entry in its top right corner, and only short rationals, whose common
 * denominator is short too. */
static bool is_full_and_rational(const scheme_t *scheme) {
    enum { SHORT_BITS = 256 };
    slong s = scheme->stages;
    bool suits = s > 1 && !real_is_zero(scheme->a[s - 1].value);
    fmpz_t common;
    fmpz_init_set_ui(common, 1);
    for (slong i = 0; suits && i < s * s; i++) {
        const real_t *x = scheme->a[i].value;
        fmpz_lcm(common, common, x->den);
        suits =
            real_is_rational(x) && real_bits(x) <= SHORT_BITS && fmpz_bits(common) <= SHORT_BITS;
    }
    fmpz_clear(common);
    return suits;
}

/* Q from FLINT's characteristic polynomial, which is far quicker on a large, full, rational A. */
static real_t *rational_denominator(const scheme_t *scheme, real_field_t *field) {
    slong s = scheme->stages;
    real_t *q = real_vector(s + 1, field);
    fmpq_mat_t a;
    fmpq_poly_t characteristic;
    fmpq_mat_init(a, s, s);
    fmpq_poly_init(characteristic);
    for (slong i = 0; i < s * s; i++)
        fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(a, i / s, i % s), scheme->a[i].value, 0);
    fmpq_mat_charpoly(characteristic, a);
    for (slong k = 0; k <= s; k++) {
        fmpq_poly_shift_right(q + k, characteristic, s - k);
        fmpq_poly_truncate(q + k, 1);
    }
    fmpq_mat_clear(a);
    fmpq_poly_clear(characteristic);
    return q;
}

static real_poly_t values_of(entry_poly_t f, real_field_t *field) {
    real_t *coeffs = real_vector(f.length, field);
    for (slong i = 0; i < f.length; i++)
        real_set(coeffs + i, f.terms[i].value);
    return real_poly_of(coeffs, f.length);
}

void scheme_polynomials(real_poly_t *p, real_poly_t *q, const scheme_t *scheme,
                        real_field_t *field) {
    slong s = scheme->stages;
    if (s == 0) {
        *p = values_of(scheme->p, field);
        *q = values_of(scheme->q, field);
        return;
    }
    if (is_full_and_rational(scheme))
        *q = real_poly_of(rational_denominator(scheme, field), s + 1);
    else
        *q = real_poly_of(denominator(scheme, field), s + 1);
    /* P = QR, and R = 1 + sum_k (b^T A^k 1) z^(k+1). */
    real_t *ones = real_vector(s, field);
    for (slong i = 0; i < s; i++)
        real_set_si(ones + i, 1);
    real_t *coeffs = real_poly_padded(*q, s + 1, field);
    multiply_series(coeffs, s + 1, krylov_products(scheme->b, ones, s, scheme, field), 1, field);
    *p = real_poly_of(coeffs, s + 1);
}
