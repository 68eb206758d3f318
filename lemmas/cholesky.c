/* Theorem 3.2: Upsilon = -U^T D U. */
#include "cli/checker_main.h"
#include "suite/factorization.h"

static const check_t CHECKS[] = {
    {.claim = "thm:main-cholesky/upper",
     .argument = &(const factorization_t){"ladder", 0},
     .prepare = factorization_prepare,
     .at_s = factorization_at_s},
    {0},
};

int main(int argc, char **argv) {
    const checker_t checker = {
        .name = "cholesky", .title = "Theorem 3.2", .section = SECTION_PAPER, .checks = CHECKS};
    return checker_main(argc, argv, &checker);
}
