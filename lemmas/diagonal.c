/* Beyond the paper: the energy law of the (s, s) Pade approximant.
 * Proved: For all s, as in ladder.claims: the factorization, that every beta vanishes, and the law
 *         for ||Pw||^2 - ||Qw||^2. That Q is invertible is not claimed.
 * Swept:  Up to S_MAX: the betas, compared at every point.
 * In C:   The sweep of the factorization, as in cholesky.c: by default compared up to s = 60, and
 *         implied by the ladder beyond. Apart from the proof, the law is tested by real steps in
 *         exact rationals, for s up to 12 and S_MAX, on a seeded sample of small matrices. */
#include "checks/factorization.h"
#include "checks/steps.h"
#include "cli/checker_main.h"

static const step_family_t FAMILY = {"theta_0", "vartheta_0"};

static const check_t CHECKS[] = {
    {.claim = "diagonal/cholesky",
     .argument = &(const factorization_t){"diagonal", OTHER_FAMILIES_DIRECT_MAX},
     .prepare = factorization_prepare,
     .at_s = factorization_at_s},
    {.claim = "diagonal/energy-law", .argument = &FAMILY, .once = check_real_steps},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "diagonal", .checks = CHECKS});
}
