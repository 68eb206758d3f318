/* Proposition 4.6: the adjacent summation identity. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "adjacent"});
}
