/* Lemma 4.1: identities of the Pochhammer symbol.
 * Proved: (4.11) to (4.13), for an indeterminate x and all lengths.
 * Swept:  Nothing. Each formula is evaluated at small points.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "pochhammer"});
}
