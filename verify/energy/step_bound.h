/* How long a step may be, for a method whose small steps gain no energy.
 *
 * Let A = tau L have a norm of at most lambda. If delta >= 0 and Upsilon - diag(delta) is negative
 * semidefinite, the gain is at most sum_j (beta_j + 2 lambda delta_j) ||A^j w||^2, since
 * [a, a]_A <= 2 lambda ||a||^2. The numbers ||A^j w|| / lambda^j do not grow with j. So by Abel's
 * summation, the gain is not positive if no partial sum of (beta_j + 2 lambda delta_j) lambda^(2j)
 * is. Then Q(A) w = 0 forces P(A) w = 0, so Q(A) is invertible where P and Q are coprime. */
#ifndef PADECERT_ENERGY_STEP_BOUND_H
#define PADECERT_ENERGY_STEP_BOUND_H

#include "energy/witness.h"

typedef struct {
    real_t *lambda; /* rational */
    real_t *delta;  /* s + 1 rationals; the last is 0 */
    /* A gaining step on a matrix of norm 1, which no bound can reach; NULL if none was found. */
    const witness_t *limit;
} step_bound_t;

/* Whether lambda and delta meet the conditions above. All that finds them is untrusted. */
bool step_bound_check(const step_bound_t *bound, const energy_identity_t *identity,
                      real_field_t *field);

/* The verdict must be STABILITY_CONDITIONAL. Returns a bound that passed the check, or NULL. */
const step_bound_t *step_bound_find(const energy_identity_t *identity, real_field_t *field);

#endif
