#include "energy/stability.h"

#include "energy/inertia.h"

const char *stability_verdict_name(stability_verdict_t verdict) {
    static const char *const NAMES[] = {"unconditional", "conditional", "not-strongly-stable",
                                        "undecided"};
    return NAMES[verdict];
}

bool stability_holds_on_axis(const real_t *beta, slong count, real_field_t *field) {
    real_t *margin = real_vector(count, field);
    for (slong k = 0; k < count; k++)
        real_neg(margin + k, beta + k);
    return real_poly_is_nonnegative(real_poly_of(margin, count), field);
}

a_stability_flaw_t stability_flaw(const energy_identity_t *identity, real_field_t *field) {
    if (identity->p.length > identity->q.length)
        return FLAW_UNBOUNDED;
    if (!stability_holds_on_axis(identity->beta, identity->s + 1, field))
        return FLAW_AXIS;
    return real_poly_has_right_zeros(identity->q, field) ? FLAW_NONE : FLAW_POLE;
}

/* A gain is claimed only with a witness. */
static void claim_gain(stability_t *result, stability_ground_t ground, const witness_t *witness) {
    result->witness = witness;
    if (witness) {
        result->verdict = STABILITY_NOT_STRONG;
        result->ground = ground;
    } else {
        result->verdict = STABILITY_UNDECIDED;
        result->ground = GROUND_NO_WITNESS;
    }
}

/* Gives the verdict where the first nonzero beta is negative, or there is none. */
static void judge_block(stability_t *result, const energy_identity_t *identity,
                        real_field_t *field) {
    slong k = result->index;
    bool dissipates = !real_is_zero(identity->beta + k);
    elimination_t block = inertia_eliminate(identity->gamma, k, identity->s, true, field);
    if (block.inertia.negative == k && dissipates) {
        result->verdict = STABILITY_CONDITIONAL;
        result->ground = GROUND_NEGATIVE_BLOCK;
        return;
    }
    result->verdict = STABILITY_UNDECIDED;
    result->ground = GROUND_SINGULAR_BLOCK;
    for (slong i = 0; i < k; i++) {
        const real_t *direction = block.basis + i * k;
        int sign = -real_sign(block.d + i, field);
        if (sign > 0) {
            claim_gain(result, GROUND_POSITIVE_DIRECTION,
                       witness_triangular(identity, direction, k, field));
            return;
        }
        bool kernel_decides = sign == 0 && block.inertia.positive == 0;
        if (kernel_decides && witness_next_sign(identity, direction, k, field) > 0) {
            claim_gain(result, GROUND_GAINING_KERNEL,
                       witness_triangular(identity, direction, k, field));
            return;
        }
    }
}

stability_t stability_decide(const energy_identity_t *identity, real_field_t *field) {
    stability_t result = {.flaw = stability_flaw(identity, field),
                          .index = FLINT_MIN(energy_leading_index(identity), identity->s)};
    if (result.flaw == FLAW_NONE) {
        result.l_stable = identity->p.length < identity->q.length;
        result.verdict = STABILITY_UNCONDITIONAL;
        result.ground = GROUND_A_STABLE;
    } else if (real_sign(identity->beta + result.index, field) > 0)
        claim_gain(&result, GROUND_POSITIVE_BETA, witness_skew(identity, field));
    else
        judge_block(&result, identity, field);
    return result;
}
