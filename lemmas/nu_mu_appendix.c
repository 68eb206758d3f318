/* Appendix A.1: each displayed line of the nu-mu connection, with the errata among them.
 * Proved: Each line that is right as printed, the corrected (A.2), (A.3), (A.7) and (A.8), and the
 *         effect of their errors, for all indices in the upper triangle. As printed, each of those
 *         four is refuted by an exact counterexample.
 * Swept:  Nothing. The proved formulas are evaluated at small points.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "nu_mu_appendix"});
}
