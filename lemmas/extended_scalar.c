/* Theorem 4.3: the factorization as an identity of rational functions of s. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    static const checker_t checker = {.name = "extended_scalar", .title = "Theorem 4.3"};
    return checker_main(argc, argv, &checker);
}
