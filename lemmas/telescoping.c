/* Lemma 4.4: the four telescoping sums. */
#include "cli/checker_main.h"

static const char *const TYPES[] = {
    "lem:telescoping-certificates/type-1",
    "lem:telescoping-certificates/type-2",
    "lem:telescoping-certificates/type-3",
    "lem:telescoping-certificates/type-4",
    NULL,
};

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "telescoping", .highlights = TYPES});
}
