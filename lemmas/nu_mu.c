/* Lemma 4.2: nu is the square root of D times U. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    const checker_t checker = {.name = "nu_mu", .title = "Lemma 4.2", .section = SECTION_PAPER};
    return checker_main(argc, argv, &checker);
}
