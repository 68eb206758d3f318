/* Theorem 3.2: Upsilon = -U^T D U. */
#include "checks/factorization.h"
#include "cli/checker_main.h"

static const check_t CHECKS[] = {
    {.claim = "thm:main-cholesky/upper",
     .argument = &(const factorization_t){"ladder", 0},
     .prepare = factorization_prepare,
     .at_s = factorization_at_s},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "cholesky", .checks = CHECKS});
}
