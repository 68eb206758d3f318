/* The energy law of the (s, s) Pade approximant. */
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
