/* Proposition 4.6: the adjacent summation identity. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    static const checker_t checker = {.name = "adjacent", .title = "Proposition 4.6"};
    return checker_main(argc, argv, &checker);
}
