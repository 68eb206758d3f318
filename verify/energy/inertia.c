#include "energy/inertia.h"

/* Only the upper triangle of m is kept. A zero pivot in a row that is not zero is mended by adding
 * or subtracting another row and column. Returns whether that was needed. */
static bool mend_pivot(real_t *m, real_t *basis, slong k, slong n, real_field_t *field) {
    real_t *row = m + k * n;
    slong other = k;
    while (other < n && real_is_zero(row + other))
        other++;
    if (other == k || other == n)
        return false;
    real_t *sign = real_vector(1, field);
    const real_t *corner = m + other * n + other;
    /* The new pivot is corner + 2 sign row[other], and the sign keeps its terms from cancelling. */
    bool signs_differ = real_sign(corner, field) * real_sign(row + other, field) < 0;
    real_set_si(sign, signs_differ ? -1 : 1);
    real_mul(row + k, sign, row + other, field);
    real_mul_si(row + k, row + k, 2);
    real_add(row + k, row + k, corner, field);
    for (slong j = k + 1; j < n; j++)
        real_addmul(row + j, sign, m + FLINT_MIN(j, other) * n + FLINT_MAX(j, other), field);
    if (basis)
        for (slong j = 0; j < n; j++)
            real_addmul(basis + k * n + j, sign, basis + other * n + j, field);
    return true;
}

elimination_t inertia_eliminate(const real_t *form, slong n, slong stride, bool with_basis,
                                real_field_t *field) {
    real_t *m = real_vector(n * n, field), *inverse = real_vector(1, field);
    real_t *ratio = real_vector(1, field), *basis = with_basis ? real_vector(n * n, field) : NULL;
    elimination_t result = {.d = real_vector(n, field), .u = m, .basis = basis};
    for (slong i = 0; i < n; i++) {
        for (slong j = i; j < n; j++)
            real_set(m + i * n + j, form + i * stride + j);
        if (basis)
            real_set_si(basis + i * n + i, 1);
    }
    for (slong k = 0; k < n; k++) {
        real_t *row = m + k * n;
        if (mend_pivot(m, basis, k, n, field))
            result.u = NULL;
        int sign = real_sign(row + k, field);
        if (sign > 0)
            result.inertia.positive++;
        else if (sign < 0)
            result.inertia.negative++;
        else
            result.inertia.zero++;
        real_neg(result.d + k, row + k);
        real_inv(inverse, row + k, field);
        real_set_si(row + k, 1);
        for (slong i = k + 1; i < n; i++) {
            real_mul(ratio, row + i, inverse, field);
            for (slong j = i; j < n; j++)
                real_submul(m + i * n + j, ratio, row + j, field);
            if (basis)
                for (slong j = 0; j < n; j++)
                    real_submul(basis + i * n + j, ratio, basis + k * n + j, field);
            real_set(row + i, ratio);
        }
    }
    return result;
}

void inertia_eliminate_ball_row(arb_mat_t form, slong k, slong precision) {
    slong n = arb_mat_nrows(form);
    arb_t ratio;
    arb_init(ratio);
    for (slong i = k + 1; i < n; i++) {
        arb_div(ratio, arb_mat_entry(form, k, i), arb_mat_entry(form, k, k), precision);
        for (slong j = i; j < n; j++)
            arb_submul(arb_mat_entry(form, i, j), ratio, arb_mat_entry(form, k, j), precision);
    }
    arb_clear(ratio);
}

inertia_t inertia_of_balls(arb_mat_t form, slong precision) {
    inertia_t inertia = {0};
    for (slong k = 0; k < arb_mat_nrows(form); k++) {
        if (arb_is_positive(arb_mat_entry(form, k, k)))
            inertia.positive++;
        else if (arb_is_negative(arb_mat_entry(form, k, k)))
            inertia.negative++;
        else
            break;
        inertia_eliminate_ball_row(form, k, precision);
    }
    return inertia;
}

bool inertia_by_balls(inertia_t *inertia, const real_t *form, slong n, real_field_t *field) {
    enum { FIRST_PRECISION = 256, LAST_PRECISION = 16384 };
    arb_mat_t balls;
    arb_mat_init(balls, n, n);
    bool decided = false;
    for (slong bits = FIRST_PRECISION; !decided && bits <= LAST_PRECISION; bits *= 4) {
        for (slong i = 0; i < n; i++)
            for (slong j = i; j < n; j++)
                real_enclose(arb_mat_entry(balls, i, j), form + i * n + j, bits, field);
        *inertia = inertia_of_balls(balls, bits);
        decided = inertia->positive + inertia->negative == n;
    }
    arb_mat_clear(balls);
    return decided;
}

inertia_t inertia_of(const real_t *form, slong n, real_field_t *field) {
    inertia_t inertia;
    if (inertia_by_balls(&inertia, form, n, field))
        return inertia;
    return inertia_eliminate(form, n, n, false, field).inertia;
}
