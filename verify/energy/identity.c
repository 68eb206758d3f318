#include "energy/identity.h"

/* Adds alpha_ij, the coefficient of x^i y^j in P(x)P(y) - Q(x)Q(y). */
static void add_alpha(real_t *sum, const real_t *p, const real_t *q, slong i, slong j,
                      real_field_t *field) {
    real_addmul(sum, p + i, p + j, field);
    real_submul(sum, q + i, q + j, field);
}

/* Comparing coefficients gives gamma_{i-1,j} + gamma_{i,j-1} = [i=j] beta_i - alpha_ij. So each
 * antidiagonal follows from its edge, where gamma is 0, and beta takes the rest in its middle. */
energy_identity_t energy_identity(real_poly_t p, real_poly_t q, real_field_t *field) {
    slong s = FLINT_MAX(FLINT_MAX(p.length, q.length), 1) - 1;
    real_t *beta = real_vector(s + 1, field), *gamma = real_vector(s * s, field);
    const real_t *of_p = real_poly_padded(p, s + 1, field);
    const real_t *of_q = real_poly_padded(q, s + 1, field);
    for (slong i = 0; i <= s; i++) {
        if (i > 0 && i < s)
            real_mul_si(beta + i, gamma + (i - 1) * s + i, 2);
        add_alpha(beta + i, of_p, of_q, i, i, field);
        for (slong j = i + 1; j <= s; j++) {
            real_t *entry = gamma + i * s + j - 1;
            if (i > 0 && j < s)
                real_set(entry, gamma + (i - 1) * s + j);
            add_alpha(entry, of_p, of_q, i, j, field);
            real_neg(entry, entry);
            real_set(gamma + (j - 1) * s + i, entry);
        }
    }
    return (energy_identity_t){p, q, s, beta, gamma};
}

slong energy_leading_index(const energy_identity_t *identity) {
    slong k = 0;
    while (k <= identity->s && real_is_zero(identity->beta + k))
        k++;
    return k;
}

/* Horner's rule sums q_j / (k - j)! over j. */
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
