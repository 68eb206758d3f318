#include "energy/identity.h"

/* Comparing coefficients gives gamma_{i-1,j} + gamma_{i,j-1} = [i=j] beta_i - alpha_ij. Each
 * antidiagonal is walked from its edge, where gamma is 0, to the middle, where beta takes the rest.
 */
energy_identity_t energy_identity(real_poly_t p, real_poly_t q, real_field_t *field) {
    slong s = FLINT_MAX(FLINT_MAX(p.length, q.length), 1) - 1;
    energy_identity_t identity = {p, q, s, real_vector(s + 1, field), real_vector(s * s, field)};
    const real_t *theta = real_poly_padded(p, s + 1, field);
    const real_t *vartheta = real_poly_padded(q, s + 1, field);
    for (slong i = 0; i <= s; i++)
        for (slong j = i; j <= s; j++) {
            real_t *unknown = i == j ? identity.beta + i : identity.gamma + i * s + j - 1;
            if (i > 0 && j < s)
                real_mul_si(unknown, identity.gamma + (i - 1) * s + j, i == j ? 2 : 1);
            real_addmul(unknown, theta + i, theta + j, field);
            real_submul(unknown, vartheta + i, vartheta + j, field);
            if (i < j) {
                real_neg(unknown, unknown);
                real_set(identity.gamma + (j - 1) * s + i, unknown);
            }
        }
    return identity;
}

slong energy_leading_index(const energy_identity_t *identity) {
    slong k = 0;
    while (k <= identity->s && real_is_zero(identity->beta + k))
        k++;
    return k;
}

void energy_order_defect(real_t *defect, real_poly_t p, real_poly_t q, slong k,
                         real_field_t *field) {
    real_set_si(defect, 0);
    for (slong j = 0; j <= k; j++) {
        if (j > 0)
            fmpq_poly_scalar_div_si(defect, defect, k - j + 1);
        if (j < q.length)
            real_sub(defect, defect, q.coeffs + j, field);
    }
    if (k < p.length)
        real_add(defect, defect, p.coeffs + k, field);
}

slong energy_linear_order(real_poly_t p, real_poly_t q, real_field_t *field) {
    real_t *defect = real_vector(1, field);
    slong k = 0;
    /* No quotient does better than the Pade approximant of its degrees. */
    for (; k < p.length + q.length - 1; k++) {
        energy_order_defect(defect, p, q, k, field);
        if (!real_is_zero(defect))
            break;
    }
    return k - 1;
}
