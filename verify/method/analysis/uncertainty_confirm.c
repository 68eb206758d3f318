/* Whether a verdict holds for every method that the rounded decimals allow. */
#include "method/analysis/uncertainty.h"

#include "energy/inertia.h"

/* The coefficients of P and Q, laid out as a direction, and how far each may move. */
typedef struct {
    const uncertainty_t *uncertainty;
    arb_ptr centre;
    mag_ptr radii;
} coefficient_box_t;

static coefficient_box_t box_init(const uncertainty_t *uncertainty,
                                  const energy_identity_t *identity, real_field_t *field) {
    coefficient_box_t box = {uncertainty,
                             uncertainty_enclose(uncertainty, identity->p, identity->q, field),
                             _mag_vec_init(2 * uncertainty->size)};
    for (slong k = 0; k < 2 * uncertainty->size; k++)
        uncertainty_radius(box.radii + k, uncertainty, k);
    return box;
}

static void box_clear(coefficient_box_t *box) {
    _arb_vec_clear(box->centre, 2 * box->uncertainty->size);
    _mag_vec_clear(box->radii, 2 * box->uncertainty->size);
}

/* How far the alternating sum of alpha_{l, n-l} for l <= last may move, where alpha_ij is
 * p_i p_j - q_i q_j. Up to sign, each beta and gamma is such a sum. */
static void alternating_sum_radius(mag_t radius, slong n, slong last,
                                   const coefficient_box_t *box) {
    slong size = box->uncertainty->size, precision = box->uncertainty->precision;
    arb_ptr gradient = _arb_vec_init(2 * size);
    mag_t quadratic;
    mag_init(quadratic);
    for (slong l = FLINT_MAX(n - size + 1, 0); l <= last && l < size; l++)
        for (slong offset = 0; offset <= size; offset += size) {
            slong i = offset + l, j = offset + n - l, sign = l % 2 == 0 ? 1 : -1;
            if (offset > 0) /* alpha subtracts the products of Q. */
                sign = -sign;
            arb_addmul_si(gradient + i, box->centre + j, sign, precision);
            arb_addmul_si(gradient + j, box->centre + i, sign, precision);
            mag_addmul(quadratic, box->radii + i, box->radii + j);
        }
    uncertainty_spread(radius, box->uncertainty, gradient);
    mag_add(radius, radius, quadratic);
    mag_clear(quadratic);
    _arb_vec_clear(gradient, 2 * size);
}

/* How far each beta may move. The order conditions keep the first ones at 0, and the margin keeps a
 * bound from being attained. */
static const real_t *beta_radii(const energy_identity_t *identity, const coefficient_box_t *box,
                                real_field_t *field) {
    real_t *radii = real_vector(identity->s + 1, field);
    fmpq *bound = arena_rationals(1, real_field_arena(field));
    mag_t radius, margin;
    mag_init(radius);
    mag_init(margin);
    for (slong k = (box->uncertainty->order + 2) / 2; k <= identity->s; k++) {
        alternating_sum_radius(radius, 2 * k, 2 * k, box);
        mag_mul_2exp_si(margin, radius, -10);
        mag_add(radius, radius, margin);
        mag_get_fmpq(bound, radius);
        fmpq_poly_set_fmpq(radii + k, bound);
    }
    mag_clear(radius);
    mag_clear(margin);
    return radii;
}

/* Whether |R| <= 1 on the imaginary axis with each beta at its lowest (side -1) or highest (1). */
static bool holds_on_axis_at(int side, const real_t *radii, const energy_identity_t *identity,
                             real_field_t *field) {
    real_t *beta = real_vector(identity->s + 1, field);
    for (slong k = 0; k <= identity->s; k++) {
        real_mul_si(beta + k, radii + k, side);
        real_add(beta + k, beta + k, identity->beta + k, field);
    }
    return stability_holds_on_axis(beta, identity->s + 1, field);
}

/* Signs that fail to alternate force a zero of Q into the left half-plane. */
static bool surely_has_left_pole(const coefficient_box_t *box) {
    slong size = box->uncertainty->size;
    bool found = false;
    arb_t ball;
    arb_init(ball);
    for (slong k = 1; k < size; k++) {
        arb_mul_si(ball, box->centre + size + k, k % 2 ? -1 : 1, MAG_BITS);
        arb_add_error_mag(ball, box->radii + size + k);
        if (arb_is_negative(ball))
            found = true;
    }
    arb_clear(ball);
    return found;
}

/* While |R| < 1 on the imaginary axis no pole can cross it, so the poles are as at the centre. */
bool uncertainty_confirms_a_stability(const uncertainty_t *uncertainty,
                                      const energy_identity_t *identity,
                                      const stability_t *stability, real_field_t *field) {
    if (stability->flaw == FLAW_UNBOUNDED)
        return true;
    coefficient_box_t box = box_init(uncertainty, identity, field);
    const real_t *radii = beta_radii(identity, &box, field);
    bool confirmed;
    if (surely_has_left_pole(&box))
        confirmed = true;
    else if (stability->flaw == FLAW_AXIS)
        confirmed = !holds_on_axis_at(-1, radii, identity, field);
    else
        confirmed = holds_on_axis_at(1, radii, identity, field);
    box_clear(&box);
    return confirmed;
}

/* The signs that the leading k by k block of Upsilon is sure to have, all over the box. */
static inertia_t block_inertia(slong k, const energy_identity_t *identity,
                               const coefficient_box_t *box, real_field_t *field) {
    arb_mat_t block;
    mag_t radius;
    arb_mat_init(block, k, k);
    mag_init(radius);
    for (slong i = 0; i < k; i++)
        for (slong j = i; j < k; j++) {
            real_enclose(arb_mat_entry(block, i, j), identity->gamma + i * identity->s + j,
                         box->uncertainty->precision, field);
            alternating_sum_radius(radius, i + j + 1, i, box);
            arb_add_error_mag(arb_mat_entry(block, i, j), radius);
        }
    inertia_t inertia = inertia_of_balls(block, box->uncertainty->precision);
    arb_mat_clear(block);
    mag_clear(radius);
    return inertia;
}

static bool box_is_a_point(const coefficient_box_t *box) {
    for (slong i = 0; i < 2 * box->uncertainty->size; i++)
        if (!mag_is_zero(box->radii + i))
            return false;
    return true;
}

/* Whether |x| > radius. */
static bool keeps_its_sign(const real_t *x, const real_t *radius, real_field_t *field) {
    real_t *clearance = real_vector(1, field);
    real_mul_si(clearance, x, real_sign(x, field));
    real_sub(clearance, clearance, radius, field);
    return real_sign(clearance, field) > 0;
}

/* Whether the verdict's ground holds all over the box, if the betas before its index stay 0. */
static bool ground_holds(const stability_t *stability, bool beta_keeps_sign,
                         const energy_identity_t *identity, const coefficient_box_t *box,
                         real_field_t *field) {
    slong k = stability->index;
    switch (stability->ground) {
    case GROUND_POSITIVE_BETA:
        return beta_keeps_sign;
    case GROUND_NEGATIVE_BLOCK:
        return beta_keeps_sign && block_inertia(k, identity, box, field).negative == k;
    case GROUND_POSITIVE_DIRECTION:
        return block_inertia(k, identity, box, field).positive > 0;
    default:
        return box_is_a_point(box);
    }
}

bool uncertainty_confirms_small_steps(const uncertainty_t *uncertainty,
                                      const energy_identity_t *identity,
                                      const stability_t *stability, real_field_t *field) {
    slong k = stability->index;
    coefficient_box_t box = box_init(uncertainty, identity, field);
    const real_t *radii = beta_radii(identity, &box, field);
    bool beta_keeps_sign = keeps_its_sign(identity->beta + k, radii + k, field);
    slong sure_zeros = 0;
    while (sure_zeros < k && real_is_zero(radii + sure_zeros))
        sure_zeros++;
    bool confirmed =
        sure_zeros == k && ground_holds(stability, beta_keeps_sign, identity, &box, field);
    /* A positive eigenvalue before the first beta in doubt gains energy, whatever that beta is. */
    if (!confirmed && sure_zeros > 0 && stability->verdict == STABILITY_NOT_STRONG)
        confirmed = block_inertia(sure_zeros, identity, &box, field).positive > 0;
    box_clear(&box);
    return confirmed;
}
