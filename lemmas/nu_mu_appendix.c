/* Appendix A.1: each displayed line of the nu-mu connection, with the errata among them. */
#include "cli/checker_main.h"

int main(int argc, char **argv) {
    static const checker_t checker = {.name = "nu_mu_appendix", .title = "Appendix A.1"};
    return checker_main(argc, argv, &checker);
}
