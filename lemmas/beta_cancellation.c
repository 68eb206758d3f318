/* Theorem 3.4: every beta but the last vanishes. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "beta_cancellation"});
}
