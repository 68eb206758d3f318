/* Lemma 4.1: identities of the Pochhammer symbol. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    static const checker_t checker = {.name = "pochhammer", .title = "Lemma 4.1"};
    return checker_main(argc, argv, &checker);
}
