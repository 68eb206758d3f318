/* A second proof of Theorems 3.2 and 3.4, from a recurrence between the rows of U. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    const checker_t checker = {
        .name = "ladder", .title = "Second proof", .section = SECTION_BEYOND};
    return checker_main(argc, argv, &checker);
}
