/* Lemmas 2.1 and 2.2: the energy identity of any rational stability function. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "general_energy"});
}
