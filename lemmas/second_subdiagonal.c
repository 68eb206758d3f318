/* Beyond the paper: the energy law of the (s-2, s) Pade approximant.
 * Proved: For all s >= 2, as in ladder.claims: the factorization, the betas, and where the zeros of
 *         Q lie. With the assumed Lemma 2.3: invertibility, the law, and that no step gains energy.
 * Swept:  Up to S_MAX: the betas, compared at every point.
 * In C:   The sweep of the factorization, as in cholesky.c: by default compared up to s = 60, and
 *         implied by the ladder beyond. Apart from the proof, the zeros are enclosed as in
 *         denominator_roots.c, and real steps are taken as in energy_law.c. */
#include "checks/factorization.h"
#include "checks/steps.h"
#include "checks/zeros.h"
#include "cli/checker_main.h"

static const step_family_t FAMILY = {"theta_2", "vartheta_2"};

static const check_t CHECKS[] = {
    {.claim = "second-subdiagonal/cholesky",
     .argument = &(const factorization_t){"second-subdiagonal", OTHER_FAMILIES_DIRECT_MAX},
     .prepare = factorization_prepare,
     .at_s = factorization_at_s},
    {.claim = "second-subdiagonal/roots", .once = check_right_zeros},
    {.claim = "second-subdiagonal/energy-law", .argument = &FAMILY, .once = check_real_steps},
    {.claim = "second-subdiagonal/strong-stability", .argument = &FAMILY, .once = check_real_steps},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(argc, argv,
                        &(const checker_t){.name = "second_subdiagonal", .checks = CHECKS});
}
