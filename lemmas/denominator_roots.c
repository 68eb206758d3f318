/* Corollary 3.1, confirmed apart from its proof by isolating the zeros of Q. */
#include "cli/checker_main.h"
#include "suite/numeric_checks.h"

static const check_t checks[] = {
    {.claim = "cor:subdiag-denominator-invertible/zeros", .once = check_right_zeros},
    {0},
};

int main(int argc, char **argv) {
    const checker_t checker = {
        .name = "denominator_roots", .title = "Corollary 3.1", .checks = checks};
    return checker_main(argc, argv, &checker);
}
