/* Theorem 3.4: every beta but the last vanishes. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    const checker_t checker = {
        .name = "beta_cancellation", .title = "Theorem 3.4", .section = SECTION_PAPER};
    return checker_main(argc, argv, &checker);
}
