/* Lemma 4.4 and Appendix A.2: the four telescoping sums.
 * Proved: For each type, with an indeterminate s: the term ratio, (A.13), (4.44), (4.42), the first
 *         and the vanishing terms, and (4.43) for each long enough partial sum.
 * Swept:  Up to S_MAX: (4.43) for each type, at s + 1/3 and on a sample of the indices. (A.13) is
 *         also evaluated as a rational function of its four variables.
 * In C:   Gosper's algorithm derives each Phi from Psi alone, and the core proves that it is the
 *         printed one. */
#include "checks/derivation.h"
#include "cli/checker_main.h"

static const char *const TYPES[] = {
    "lem:telescoping-certificates/type-1",
    "lem:telescoping-certificates/type-2",
    "lem:telescoping-certificates/type-3",
    "lem:telescoping-certificates/type-4",
    NULL,
};

static const check_t CHECKS[] = {
    {.claim = "eq:telescoping-certificate/type-1", .once = check_phi_is_derived},
    {.claim = "eq:telescoping-certificate/type-2", .once = check_phi_is_derived},
    {.claim = "eq:telescoping-certificate/type-3", .once = check_phi_is_derived},
    {.claim = "eq:telescoping-certificate/type-4", .once = check_phi_is_derived},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(
        argc, argv,
        &(const checker_t){.name = "telescoping", .checks = CHECKS, .highlights = TYPES});
}
