/* Theorem 3.2: the factorization of Upsilon.
 * Proved: For all s: (3.11), by continuing Theorem 4.3 to integer s; definiteness, on the vectors
 *         whose last nonzero entry is 1; and the facts about D and U. Also Example 3.3.
 * Swept:  Up to S_MAX: at every point, by term ratios, the signs of D (compared), the diagonal of U
 *         (mostly implied), and that the factorials in U are of integers >= 0 (implied).
 * In C:   The sweep of (3.11), on and above the diagonal. By default each entry is compared up to
 *         DIRECT_MAX. Beyond it, the ladder's relations are checked and imply the entries. */
#include "checks/factorization.h"
#include "cli/checker_main.h"

static const check_t CHECKS[] = {
    {.claim = "thm:main-cholesky", /* a group: its first part is swept */
     .argument = &(const factorization_t){"ladder", 0},
     .prepare = factorization_prepare,
     .at_s = factorization_at_s},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "cholesky", .checks = CHECKS});
}
