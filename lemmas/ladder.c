/* Beyond the paper: a second proof of (3.11) and (3.12).
 * Proved: A recurrence between the rows of U, and from it both identities, for all s. No claim of
 *         section 4 is used.
 * Swept:  Nothing here; each formula is evaluated at small points. The ladder method of cholesky.c
 *         sweeps the recurrence and the relations of the first and last rows.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "ladder"});
}
