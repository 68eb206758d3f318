/* Appendix A.1: each displayed line of the nu-mu connection, with the errata among them. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "nu_mu_appendix"});
}
