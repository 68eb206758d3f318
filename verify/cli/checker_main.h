/* The main() that the checkers share. */
#ifndef PADECERT_CLI_CHECKER_MAIN_H
#define PADECERT_CLI_CHECKER_MAIN_H

#include "suite/checker.h"

int checker_main(int argc, char **argv, const checker_t *checker);

#endif
