/* A second proof of (3.11) and (3.12), from a recurrence between the rows of U. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "ladder"});
}
