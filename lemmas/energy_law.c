/* Theorem 3.5, confirmed apart from its proof by real steps in exact rationals. */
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
