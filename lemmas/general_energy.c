/* Lemmas 2.1 and 2.2: the energy identity of any rational stability function. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    static const checker_t checker = {.name = "general_energy", .title = "Lemmas 2.1, 2.2"};
    return checker_main(argc, argv, &checker);
}
