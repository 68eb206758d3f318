/* Corollary 3.1: the denominator is invertible.
 * Proved: For all s, the zeros of Q lie in the open right half-plane, by (3.11) and (3.12) and not
 *         along the paper's route. Invertibility follows by Lemma 2.3, which is assumed.
 * Swept:  Nothing. The energy law as an identity of polynomials is evaluated at small points.
 * In C:   Apart from the proof, Arb encloses every zero of Q for s up to ROOTS_MAX and S_MAX, and
 *         each ball must lie right of the imaginary axis. */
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
