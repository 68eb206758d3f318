/* Theorem 3.5: the energy law, and that no step gains energy.
 * Proved: Both, for all s, from Lemmas 2.1 and 2.2, (3.11) and (3.12). They rest on Corollary 3.1,
 *         and so on the assumed Lemma 2.3. Also the skew-adjoint case of Remark 3.6.
 * Swept:  Nothing. The equations are evaluated at small points.
 * In C:   Apart from the proof, both are tested by real steps in exact rationals, for s up to 12
 *         and S_MAX, on a seeded sample of small matrices. */
#include "checks/steps.h"
#include "cli/checker_main.h"

static const step_family_t FAMILY = {"theta", "vartheta"};

static const check_t CHECKS[] = {
    {.claim = "eq:main-energy-law", .once = check_real_steps, .argument = &FAMILY},
    {.claim = "eq:strong-stability", .once = check_real_steps, .argument = &FAMILY},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "energy_law", .checks = CHECKS});
}
