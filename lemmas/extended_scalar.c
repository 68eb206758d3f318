/* Theorem 4.3: the factorization as an identity of rational functions of s. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "extended_scalar"});
}
