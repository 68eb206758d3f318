/* Lemma 4.2: nu is the square root of D times U. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "nu_mu"});
}
