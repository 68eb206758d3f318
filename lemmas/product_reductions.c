/* Lemma 4.5: the four product reductions, term by term. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    static const checker_t checker = {.name = "product_reductions", .title = "Lemma 4.5"};
    return checker_main(argc, argv, &checker);
}
