/* The main() that the checkers share.
 *
 * A checker that is run by itself has the options and the exit status of `verify`, and exits
 * with 2 at a limit. It writes a certificate only with --out DIR, to DIR/NAME.json. It proves
 * again the claims of other files that its own rest on, without their sweeps. Under `verify`, a
 * checker that crashes, does not compile or is absent shows as `error`, what rests on its claims
 * is `checked`, and the others still run. */
#ifndef PADECERT_CLI_CHECKER_MAIN_H
#define PADECERT_CLI_CHECKER_MAIN_H

#include "suite/checker.h"

/* Reads the command line, runs the checker, and returns the exit code. */
int checker_main(int argc, char **argv, const checker_t *checker);

#endif
