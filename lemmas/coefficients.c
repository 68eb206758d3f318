/* Section 3.1: the Pade coefficients, and their rational continuation in s. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "coefficients"});
}
