/* Lemma 4.5 and Appendix A.3: the four product reductions.
 * Proved: Each reduction and each of its two terms, for generic s and all indices.
 * Swept:  Up to S_MAX: all twelve, at s + 1/3 and on a sample of the indices. They are also
 *         evaluated as rational functions of s, at all indices up to 8.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "product_reductions"});
}
