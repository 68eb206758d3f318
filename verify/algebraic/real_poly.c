#include "algebraic/real_poly.h"

real_poly_t real_poly_of(real_t *coeffs, slong count) {
    while (count > 0 && real_is_zero(coeffs + count - 1))
        count--;
    return (real_poly_t){coeffs, count};
}

real_t *real_poly_padded(real_poly_t f, slong count, real_field_t *field) {
    real_t *coeffs = real_vector(count, field);
    for (slong i = 0; i < FLINT_MIN(count, f.length); i++)
        real_set(coeffs + i, f.coeffs + i);
    return coeffs;
}

real_poly_t real_poly_scaled(real_poly_t f, const real_t *factor, real_field_t *field) {
    real_t *coeffs = real_vector(f.length, field);
    for (slong i = 0; i < f.length; i++)
        real_mul(coeffs + i, f.coeffs + i, factor, field);
    return real_poly_of(coeffs, f.length);
}

real_poly_t real_poly_divide(real_poly_t *quotient, real_poly_t f, real_poly_t g,
                             real_field_t *field) {
    slong degree = g.length - 1;
    if (quotient)
        *quotient = (real_poly_t){0};
    if (degree < 0 || f.length <= degree)
        return f;
    real_t *rest = real_poly_padded(f, f.length, field), *inverse = real_vector(1, field);
    real_inv(inverse, g.coeffs + degree, field);
    for (slong top = f.length - 1; top >= degree; top--) {
        real_mul(rest + top, rest + top, inverse, field);
        for (slong i = 0; i < degree; i++)
            real_submul(rest + top - degree + i, rest + top, g.coeffs + i, field);
    }
    if (quotient)
        *quotient = real_poly_of(rest + degree, f.length - degree);
    return real_poly_of(rest, degree);
}

static int top_sign(real_poly_t f, real_field_t *field) {
    return f.length ? real_sign(f.coeffs + f.length - 1, field) : 0;
}

/* The multiple of f whose top coefficient is `top`. */
static real_poly_t with_top(real_poly_t f, int top, real_field_t *field) {
    if (f.length == 0)
        return f;
    real_t *factor = real_vector(1, field);
    real_inv(factor, f.coeffs + f.length - 1, field);
    real_mul_si(factor, factor, top);
    return real_poly_scaled(f, factor, field);
}

/* False if a coefficient is irrational. */
static bool get_rational(fmpq_poly_t result, real_poly_t f) {
    fmpq_t coefficient;
    fmpq_init(coefficient);
    slong i = 0;
    for (; i < f.length && real_is_rational(f.coeffs + i); i++) {
        fmpq_poly_get_coeff_fmpq(coefficient, f.coeffs + i, 0);
        fmpq_poly_set_coeff_fmpq(result, i, coefficient);
    }
    fmpq_clear(coefficient);
    return i == f.length;
}

/* Euclid's remainders grow long; over the rationals FLINT usually avoids them. */
static bool are_rational_and_coprime(real_poly_t f, real_poly_t g) {
    fmpq_poly_t first, second;
    fmpq_poly_init(first);
    fmpq_poly_init(second);
    bool coprime = get_rational(first, f) && get_rational(second, g);
    if (coprime) {
        fmpq_poly_gcd(first, first, second);
        coprime = first->length == 1;
    }
    fmpq_poly_clear(first);
    fmpq_poly_clear(second);
    return coprime;
}

real_poly_t real_poly_gcd(real_poly_t f, real_poly_t g, real_field_t *field) {
    if (f.length == 1 || g.length == 1 || are_rational_and_coprime(f, g)) {
        real_t *one = real_vector(1, field);
        real_set_si(one, 1);
        return real_poly_of(one, 1);
    }
    while (g.length > 0) {
        real_poly_t rest = real_poly_divide(NULL, f, g, field);
        f = g;
        g = with_top(rest, 1, field);
    }
    return with_top(f, 1, field);
}

/* Sturm's count of the distinct positive zeros of f, where f(0) is not 0. Replaces f by its gcd
 * with f', up to a constant. */
static slong count_positive_zeros(real_poly_t *f, real_field_t *field) {
    real_t *derivative = real_vector(f->length - 1, field);
    for (slong i = 1; i < f->length; i++)
        real_mul_si(derivative + i - 1, f->coeffs + i, i);
    real_poly_t next = real_poly_of(derivative, f->length - 1);
    int at_zero = real_sign(f->coeffs, field), at_infinity = top_sign(*f, field);
    slong count = 0;
    while (next.length > 0) {
        int low = real_sign(next.coeffs, field), high = top_sign(next, field);
        if (low == -at_zero)
            count++;
        if (high == -at_infinity)
            count--;
        if (low != 0)
            at_zero = low;
        at_infinity = high;
        real_poly_t rest = real_poly_divide(NULL, *f, next, field);
        *f = next;
        next = with_top(rest, -top_sign(rest, field), field);
    }
    return count;
}

static bool has_negative_coefficient(real_poly_t f, real_field_t *field) {
    for (slong i = 0; i < f.length; i++)
        if (real_sign(f.coeffs + i, field) < 0)
            return true;
    return false;
}

bool real_poly_is_nonnegative(real_poly_t f, real_field_t *field) {
    while (f.length > 0 && real_is_zero(f.coeffs))
        f = (real_poly_t){f.coeffs + 1, f.length - 1};
    if (!has_negative_coefficient(f, field))
        return true;
    if (real_sign(f.coeffs, field) < 0 || top_sign(f, field) < 0)
        return false;
    /* A zero of multiplicity m is counted in the first m rounds, so only odd ones remain. */
    slong sign_changes = 0;
    for (slong weight = 1; f.length > 1; weight = -weight)
        sign_changes += weight * count_positive_zeros(&f, field);
    return sign_changes == 0;
}

/* Routh's scheme for f(-z), in place: each round lowers the degree by one. */
bool real_poly_has_right_zeros(real_poly_t f, real_field_t *field) {
    real_t *a = real_vector(f.length, field), *ratio = real_vector(1, field);
    int sign = f.length ? real_sign(f.coeffs, field) : 0;
    for (slong i = 0; i < f.length; i++) {
        real_mul_si(a + i, f.coeffs + i, i % 2 ? -sign : sign);
        if (real_sign(a + i, field) <= 0)
            return false;
    }
    for (slong n = f.length - 1; n > 0; n--) {
        if (real_sign(a + n - 1, field) <= 0)
            return false;
        real_inv(ratio, a + n - 1, field);
        real_mul(ratio, ratio, a + n, field);
        for (slong i = n - 2; i > 0; i -= 2)
            real_submul(a + i, ratio, a + i - 1, field);
    }
    return sign != 0;
}
