/* Lemma 4.1: identities of the Pochhammer symbol. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "pochhammer"});
}
