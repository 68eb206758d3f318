/* Whether a verdict holds for every method that the rounded decimals allow. */
#include "method/analysis/uncertainty.h"

#include "energy/inertia.h"

typedef struct {
    const rounding_t *rounding;
    arb_ptr centre;
    mag_ptr radii;
} weight_box_t;

static weight_box_t freedom_init(const rounding_t *rounding, const energy_identity_t *identity,
                                 real_field_t *field) {
    weight_box_t freedom = {rounding, rounding_enclose(rounding, identity->p, identity->q, field),
                            _mag_vec_init(2 * rounding->size)};
    for (slong k = 0; k < 2 * rounding->size; k++)
        rounding_radius(freedom.radii + k, rounding, k);
    return freedom;
}

static void freedom_clear(weight_box_t *freedom) {
    _arb_vec_clear(freedom->centre, 2 * freedom->rounding->size);
    _mag_vec_clear(freedom->radii, 2 * freedom->rounding->size);
}

/* Up to sign, each beta and gamma is an alternating sum of alpha_{l, n-l} for l <= last. */
static void alternating_sum_radius(mag_t radius, slong n, slong last, const weight_box_t *freedom) {
    slong size = freedom->rounding->size, precision = freedom->rounding->precision;
    arb_ptr gradient = _arb_vec_init(2 * size);
    mag_t quadratic;
    mag_init(quadratic);
    for (slong l = FLINT_MAX(n - size + 1, 0); l <= last && l < size; l++)
        for (slong offset = 0; offset <= size; offset += size) {
            slong i = offset + l, j = offset + n - l, sign = (l % 2 == 0) == (offset == 0) ? 1 : -1;
            arb_addmul_si(gradient + i, freedom->centre + j, sign, precision);
            arb_addmul_si(gradient + j, freedom->centre + i, sign, precision);
            mag_addmul(quadratic, freedom->radii + i, freedom->radii + j);
        }
    rounding_spread(radius, freedom->rounding, gradient);
    mag_add(radius, radius, quadratic);
    mag_clear(quadratic);
    _arb_vec_clear(gradient, 2 * size);
}

/* The order conditions keep the first betas at 0. The margin keeps a bound from being attained. */
static const real_t *beta_radii(const energy_identity_t *identity, const weight_box_t *freedom,
                                real_field_t *field) {
    real_t *radii = real_vector(identity->s + 1, field);
    fmpq *bound = arena_rationals(1, real_field_arena(field));
    mag_t radius, margin;
    mag_init(radius);
    mag_init(margin);
    for (slong k = (freedom->rounding->order + 2) / 2; k <= identity->s; k++) {
        alternating_sum_radius(radius, 2 * k, 2 * k, freedom);
        mag_mul_2exp_si(margin, radius, -10);
        mag_add(radius, radius, margin);
        mag_get_fmpq(bound, radius);
        fmpq_poly_set_fmpq(radii + k, bound);
    }
    mag_clear(radius);
    mag_clear(margin);
    return radii;
}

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
static bool surely_has_left_pole(const weight_box_t *freedom) {
    slong size = freedom->rounding->size;
    bool found = false;
    arb_t ball;
    arb_init(ball);
    for (slong k = 1; k < size; k++) {
        arb_mul_si(ball, freedom->centre + size + k, k % 2 ? -1 : 1, MAG_BITS);
        arb_add_error_mag(ball, freedom->radii + size + k);
        found = found || arb_is_negative(ball);
    }
    arb_clear(ball);
    return found;
}

/* While |R| < 1 on the imaginary axis no pole can cross it, so the poles are as at the centre. */
bool rounding_confirms_a_stability(const rounding_t *rounding, const energy_identity_t *identity,
                                   const stability_t *stability, real_field_t *field) {
    if (stability->flaw == FLAW_UNBOUNDED)
        return true;
    weight_box_t freedom = freedom_init(rounding, identity, field);
    const real_t *radii = beta_radii(identity, &freedom, field);
    bool confirmed = surely_has_left_pole(&freedom) ||
                     (stability->flaw == FLAW_AXIS ? !holds_on_axis_at(-1, radii, identity, field)
                                                   : holds_on_axis_at(1, radii, identity, field));
    freedom_clear(&freedom);
    return confirmed;
}

static inertia_t block_inertia(slong k, const energy_identity_t *identity,
                               const weight_box_t *freedom, real_field_t *field) {
    arb_mat_t block;
    mag_t radius;
    arb_mat_init(block, k, k);
    mag_init(radius);
    for (slong i = 0; i < k; i++)
        for (slong j = i; j < k; j++) {
            real_enclose(arb_mat_entry(block, i, j), identity->gamma + i * identity->s + j,
                         freedom->rounding->precision, field);
            alternating_sum_radius(radius, i + j + 1, i, freedom);
            arb_add_error_mag(arb_mat_entry(block, i, j), radius);
        }
    inertia_t inertia = inertia_of_balls(block, freedom->rounding->precision);
    arb_mat_clear(block);
    mag_clear(radius);
    return inertia;
}

bool rounding_confirms_small_steps(const rounding_t *rounding, const energy_identity_t *identity,
                                   const stability_t *stability, real_field_t *field) {
    slong k = stability->index;
    weight_box_t freedom = freedom_init(rounding, identity, field);
    const real_t *radii = beta_radii(identity, &freedom, field);
    bool confirmed = real_poly_of((real_t *)radii, k).length == 0;
    real_t *clearance = real_vector(1, field);
    real_mul_si(clearance, identity->beta + k, real_sign(identity->beta + k, field));
    real_sub(clearance, clearance, radii + k, field);
    bool sign_is_sure = real_sign(clearance, field) > 0;
    if (stability->ground == GROUND_POSITIVE_BETA)
        confirmed = confirmed && sign_is_sure;
    else if (stability->ground == GROUND_NEGATIVE_BLOCK)
        confirmed =
            confirmed && sign_is_sure && block_inertia(k, identity, &freedom, field).negative == k;
    else if (stability->ground == GROUND_POSITIVE_DIRECTION)
        confirmed = confirmed && block_inertia(k, identity, &freedom, field).positive > 0;
    else
        for (slong i = 0; i < 2 * rounding->size; i++)
            confirmed = confirmed && mag_is_zero(freedom.radii + i);
    /* A positive eigenvalue before the first beta in doubt gains energy, whatever that beta is. */
    slong sure = 0;
    while (sure < k && real_is_zero(radii + sure))
        sure++;
    if (!confirmed && sure > 0 && stability->verdict == STABILITY_NOT_STRONG)
        confirmed = block_inertia(sure, identity, &freedom, field).positive > 0;
    freedom_clear(&freedom);
    return confirmed;
}
