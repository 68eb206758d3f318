/* Section 5: the three examples, their table and their figure, in ball arithmetic. */
#include "cli/checker_main.h"
#include "suite/numeric_checks.h"

static const check_t checks[] = {
    {.claim = "eq:example-3by3-system", .once = check_seminegative, .argument = "a"},
    {.claim = "eq:p1-convection-system", .once = check_seminegative, .argument = "b"},
    {.claim = "eq:p0-dispersion-system", .once = check_seminegative, .argument = "c"},
    {.claim = "tab:subdiag-3by3-errors", .once = check_error_table, .argument = "a"},
    {.claim = "fig:subdiag-energy-dissipation/a", .once = check_dissipation, .argument = "a"},
    {.claim = "fig:subdiag-energy-dissipation/b", .once = check_dissipation, .argument = "b"},
    {.claim = "fig:subdiag-energy-dissipation/c", .once = check_dissipation, .argument = "c"},
    {0},
};

int main(int argc, char **argv) {
    const checker_t checker = {.name = "experiments", .title = "Section 5", .checks = checks};
    return checker_main(argc, argv, &checker);
}
