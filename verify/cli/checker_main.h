/* The main() that the checkers share. */
#ifndef PADECERT_CLI_CHECKER_MAIN_H
#define PADECERT_CLI_CHECKER_MAIN_H

#include "suite/checker.h"

/* Reads the command line, runs the checker, and returns the exit code. */
int checker_main(int argc, char **argv, const checker_t *checker);

#endif
