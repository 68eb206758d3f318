#include "method/sharp/sharp_bound.h"

#include "energy/inertia.h"

static bool is_symmetric(const real_t *form, slong n) {
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < i; j++)
            if (!real_equal(form + i * n + j, form + j * n + i))
                return false;
    return true;
}

static bool is_zero_row(const real_t *row, slong n) {
    for (slong j = 0; j < n; j++)
        if (!real_is_zero(row + j))
            return false;
    return true;
}

/* Balls are far quicker than exact elimination, but cannot decide a zero pivot. So each row of
 * zeros gets a 1 on the diagonal, which adds no negative eigenvalue and removes none. */
static bool is_positive_semidefinite(const real_t *form, slong n, real_field_t *field) {
    if (!is_symmetric(form, n))
        return false;
    real_t *filled = real_vector(n * n, field);
    for (slong i = 0; i < n; i++) {
        for (slong j = 0; j < n; j++)
            real_set(filled + i * n + j, form + i * n + j);
        if (is_zero_row(form + i * n, n))
            real_set_si(filled + i * n + i, 1);
    }
    return inertia_of(filled, n, field).negative == 0;
}

/* Compares the coefficients on the two sides of the identity in sharp_bound.h. */
static bool identity_holds(const sharp_lower_t *lower, real_poly_t p, real_poly_t q,
                           real_field_t *field) {
    slong size = lower->size, n = size + 1;
    if (p.length > n || q.length > n)
        return false;
    const real_t *of_p = real_poly_padded(p, n, field), *of_q = real_poly_padded(q, n, field);
    real_t *right = real_vector(n * n, field), *square = real_vector(1, field);
    real_mul(square, lower->lambda, lower->lambda, field);
    for (slong i = 0; i < size; i++)
        for (slong j = 0; j < size; j++) {
            const real_t *m = lower->m + i * size + j, *k = lower->k + i * size + j;
            real_t *term = right + i * n + j, *times_x = term + n, *times_y = term + 1;
            real_t *times_xy = term + n + 1;
            real_sub(times_x, times_x, m, field);
            real_sub(times_y, times_y, m, field);
            real_addmul(term, square, k, field);
            real_sub(times_xy, times_xy, k, field);
        }
    real_t *left = real_vector(1, field);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++) {
            real_add(right + i * n + j, right + i * n + j, lower->n + i * n + j, field);
            real_mul(left, of_q + i, of_q + j, field);
            real_submul(left, of_p + i, of_p + j, field);
            if (!real_equal(left, right + i * n + j))
                return false;
        }
    return true;
}

bool sharp_lower_check(const sharp_lower_t *lower, real_poly_t p, real_poly_t q,
                       real_field_t *field) {
    return real_sign(lower->lambda, field) > 0 &&
           is_positive_semidefinite(lower->n, lower->size + 1, field) &&
           is_positive_semidefinite(lower->m, lower->size, field) &&
           is_positive_semidefinite(lower->k, lower->size, field) &&
           identity_holds(lower, p, q, field) && !real_field_exhausted(field);
}

/* Whether -(L + L^T) and I - L^T L are positive semidefinite. */
static bool is_seminegative_contraction(const real_t *matrix, slong n, real_field_t *field) {
    real_t *dissipation = real_vector(n * n, field), *shrinkage = real_vector(n * n, field);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++) {
            real_add(dissipation + i * n + j, matrix + i * n + j, matrix + j * n + i, field);
            real_neg(dissipation + i * n + j, dissipation + i * n + j);
            real_set_si(shrinkage + i * n + j, i == j);
            for (slong l = 0; l < n; l++)
                real_submul(shrinkage + i * n + j, matrix + l * n + i, matrix + l * n + j, field);
        }
    return is_positive_semidefinite(dissipation, n, field) &&
           is_positive_semidefinite(shrinkage, n, field);
}

/* Whether a ball around the determinant of Q(step L) excludes 0. */
static bool determinant_is_nonzero(real_poly_t q, const witness_t *witness, slong precision,
                                   real_field_t *field) {
    slong n = witness->n;
    arb_mat_t scaled, value;
    arb_t number;
    arb_mat_init(scaled, n, n);
    arb_mat_init(value, n, n);
    arb_init(number);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
            real_enclose(arb_mat_entry(scaled, i, j), witness->matrix + i * n + j, precision,
                         field);
    real_enclose(number, witness->step, precision, field);
    arb_mat_scalar_mul_arb(scaled, scaled, number, precision);
    for (slong k = q.length - 1; k >= 0; k--) {
        arb_mat_mul(value, value, scaled, precision);
        real_enclose(number, q.coeffs + k, precision, field);
        for (slong i = 0; i < n; i++)
            arb_add(arb_mat_entry(value, i, i), arb_mat_entry(value, i, i), number, precision);
    }
    arb_mat_det(number, value, precision);
    bool is_nonzero = arb_is_nonzero(number);
    arb_mat_clear(scaled);
    arb_mat_clear(value);
    arb_clear(number);
    return is_nonzero;
}

static bool denominator_is_invertible(real_poly_t q, const witness_t *witness,
                                      real_field_t *field) {
    enum { FIRST_PRECISION = 256, LAST_PRECISION = 4096 };
    for (slong precision = FIRST_PRECISION; precision <= LAST_PRECISION; precision *= 4)
        if (determinant_is_nonzero(q, witness, precision, field))
            return true;
    return false;
}

bool sharp_upper_check(const sharp_upper_t *upper, real_poly_t p, real_poly_t q,
                       real_field_t *field) {
    witness_t *witness = upper->witness;
    if (real_sign(witness->step, field) <= 0 ||
        !is_seminegative_contraction(witness->matrix, witness->n, field))
        return false;
    witness->vector = witness_apply(q, witness, upper->w, field);
    witness_set_gain(witness, p, upper->w, field);
    return real_sign(witness->gain, field) > 0 && denominator_is_invertible(q, witness, field) &&
           !real_field_exhausted(field);
}

bool sharp_ends_are_close(const real_t *lower, const real_t *upper, real_field_t *field) {
    real_t *room = real_vector(1, field), *scaled = real_vector(1, field);
    real_mul_si(room, lower, 101);
    real_mul_si(scaled, upper, 100);
    real_sub(room, room, scaled, field);
    return real_sign(room, field) >= 0;
}

bool sharp_bound_check(const sharp_bound_t *bound, real_poly_t p, real_poly_t q,
                       real_field_t *field) {
    return sharp_ends_are_close(bound->lower.lambda, bound->upper.witness->step, field) &&
           sharp_lower_check(&bound->lower, p, q, field) &&
           sharp_upper_check(&bound->upper, p, q, field);
}
