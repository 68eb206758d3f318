/* Sections 3.1 and 4.1: the Pade coefficients, and their extension to rational functions of s.
 * Proved: eta is positive, and (3.4) and (3.5) hold, for all s. So does (4.3), wherever defined. At
 *         an integer s the rational eta, theta, alpha and gamma agree with those of section 3, for
 *         the indices that occur there.
 * Swept:  Nothing. Each formula is evaluated at small points.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "coefficients"});
}
