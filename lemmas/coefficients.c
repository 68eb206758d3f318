/* Section 3.1: the Pade coefficients, and their rational continuation in s. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    static const checker_t checker = {.name = "coefficients", .title = "Section 3.1"};
    return checker_main(argc, argv, &checker);
}
