/* Section 2: the energy identity of any rational stability function.
 * Proved: Lemmas 2.1 and 2.2 with the displays that lead to them, for all s and arbitrary
 *         coefficients; and (2.5), one Taylor coefficient at a time.
 * Swept:  Nothing. The equations are evaluated at small points, and the generating identity of beta
 *         and gamma also with indeterminate coefficients, for s up to 12.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "general_energy"});
}
