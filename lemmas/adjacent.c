/* Proposition 4.6: the adjacent summation identity.
 * Proved: (4.49) for generic s and all indices, from Lemmas 4.4 and 4.5, through the lines of its
 *         three parity cases; and that all long enough partial sums are equal.
 * Swept:  Up to S_MAX: (4.49), at s + 1/3 and on a sample of the indices.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "adjacent"});
}
