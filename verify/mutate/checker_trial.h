/* Runs the checker of a program on the program as it now stands in memory. */
#ifndef PADECERT_MUTATE_CHECKER_TRIAL_H
#define PADECERT_MUTATE_CHECKER_TRIAL_H

#include "formula/program.h"

typedef enum { CHECKER_PASSED, CHECKER_FAILED, CHECKER_NOT_RUN } checker_outcome_t;

/* `checkers` is the folder of the checker programs. A program passes if it has no checker there
 * and no `computed` claim that would need one. `fault` is set for CHECKER_NOT_RUN. */
checker_outcome_t checker_try(const program_t *program, const char *checkers, fault_t *fault);

#endif
