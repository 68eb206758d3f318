/* Lemma 4.2: nu is the square root of D times U.
 * Proved: The lemma and its four parity cases, for all s, by continuing the lines of Appendix A.1
 *         to integer s; and that nu vanishes below the diagonal.
 * Swept:  Up to S_MAX: the lemma, at every point, by term ratios. That method compares some of the
 *         entries, and implies the others by a degree bound or by tracing both sides to 0.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "nu_mu"});
}
