/* Theorem 4.3: the factorization as an identity of rational functions of s.
 * Proved: (4.19) for generic s and all indices, from Proposition 4.6, through (4.50) to (4.56);
 *         then the same for an indeterminate s.
 * Swept:  Up to S_MAX: (4.19), at s + 1/3 and on a sample of the indices. It is also evaluated as a
 *         rational function of s, at all indices up to 16.
 * In C:   No checks. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "extended_scalar"});
}
