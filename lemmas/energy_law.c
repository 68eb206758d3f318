/* Theorem 3.5, confirmed apart from its proof by real steps in exact rationals. */
#include "cli/checker_main.h"
#include "suite/numeric_checks.h"

static const step_family_t family = {"theta", "vartheta"};

static const check_t checks[] = {
    {.claim = "eq:main-energy-law", .once = check_real_steps, .argument = &family},
    {.claim = "eq:strong-stability", .once = check_real_steps, .argument = &family},
    {0},
};

int main(int argc, char **argv) {
    const checker_t checker = {.name = "energy_law", .title = "Theorem 3.5", .checks = checks};
    return checker_main(argc, argv, &checker);
}
