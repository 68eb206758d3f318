/* Corollary 3.1, confirmed apart from its proof by isolating the zeros of Q. */
#include "checks/zeros.h"
#include "cli/checker_main.h"

static const check_t CHECKS[] = {
    {.claim = "cor:subdiag-denominator-invertible/zeros", .once = check_right_zeros},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(argc, argv,
                        &(const checker_t){.name = "denominator_roots", .checks = CHECKS});
}
