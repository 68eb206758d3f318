/* Theorem 3.4: every beta but the last vanishes.
 * Proved: For all s: the matching property, (3.14) to (3.20) and (3.12); that no beta is positive;
 *         (3.6); and, beyond the paper, the cancellation for generic s.
 * Swept:  Up to S_MAX: the matching property and (3.12), compared at every point, and (3.17), at
 *         every coefficient. The cancellation for generic s is sampled at s + 1/3, and evaluated as
 *         a rational function of s at all indices up to 16.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "beta_cancellation"});
}
