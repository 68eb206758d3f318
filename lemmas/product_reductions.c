/* Lemma 4.5: the four product reductions, term by term. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "product_reductions"});
}
