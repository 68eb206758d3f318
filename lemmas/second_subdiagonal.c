/* The energy law of the (s-2, s) Pade approximant. */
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
