/* Whether R = P/Q contracts on all seminegative operators: at each step, at small ones, or not.
 *
 * R counts as A-stable when sum_k beta_k y^(2k) is never positive, by Sturm sequences with
 * multiplicities, and Q has its zeros in the open right half-plane, by Routh's scheme. It counts
 * as L-stable when also deg P < deg Q.
 *
 * Otherwise let beta_k be the first beta that is not 0, and take the leading k x k block of
 * Upsilon. If beta_k > 0, a step gains energy on a skew 2 x 2 matrix. If the block has a
 * positive eigenvalue, a step gains energy on L_k, which has -1 on its diagonal and -2 above it.
 * So does one if the block is singular and, for a vector of its kernel, the term in tau^(2k) of
 * the gain on L_k is positive. docs/method.md has the other verdicts. */
#ifndef PADECERT_ENERGY_STABILITY_H
#define PADECERT_ENERGY_STABILITY_H

#include "energy/witness.h"

typedef enum {
    STABILITY_UNCONDITIONAL,
    STABILITY_CONDITIONAL,
    STABILITY_NOT_STRONG,
    STABILITY_UNDECIDED,
} stability_verdict_t;

/* What the verdict rests on. The block is the leading one of Upsilon, of size `index`. */
typedef enum {
    GROUND_A_STABLE,
    GROUND_POSITIVE_BETA,      /* the first nonzero beta is positive */
    GROUND_NEGATIVE_BLOCK,     /* it is negative, and the block is negative definite */
    GROUND_POSITIVE_DIRECTION, /* the block has a positive eigenvalue */
    GROUND_GAINING_KERNEL, /* the block is singular, and the next term is positive on its kernel */
    GROUND_SINGULAR_BLOCK, /* the block is negative semidefinite, and nothing more is known */
    GROUND_NO_WITNESS,     /* small steps should gain energy, but no witness was found */
} stability_ground_t;

typedef enum {
    FLAW_NONE,
    FLAW_UNBOUNDED, /* P has a higher degree than Q */
    FLAW_AXIS,      /* |R| > 1 somewhere on the imaginary axis */
    FLAW_POLE,      /* Q has a zero with Re z <= 0 */
} a_stability_flaw_t;

typedef struct {
    a_stability_flaw_t flaw; /* the first found against A-stability */
    bool l_stable;
    stability_verdict_t verdict;
    stability_ground_t ground;
    slong index;              /* of the first nonzero beta, or s if there is none */
    const witness_t *witness; /* checked; present exactly for STABILITY_NOT_STRONG */
} stability_t;

const char *stability_verdict_name(stability_verdict_t verdict);

/* Whether sum_k beta_k y^(2k), which is |P(iy)|^2 - |Q(iy)|^2, is never positive. */
bool stability_holds_on_axis(const real_t *beta, slong count, real_field_t *field);

/* In both, P and Q are coprime and Q(0) is not 0. */
a_stability_flaw_t stability_flaw(const energy_identity_t *identity, real_field_t *field);
stability_t stability_decide(const energy_identity_t *identity, real_field_t *field);

#endif
