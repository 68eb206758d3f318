/* Mutation testing, which shows that the suite can fail. A mutant changes one constant, sign or
 * operator of a def or a `show`, in memory. The suite notices it if some claim then misses its
 * declared status. cli/command_mutate.c chooses the mutants and prints the outcome.
 *
 *   mutant          lists the mutants of a corpus, and applies one until an arena is freed
 *   trial           finds the claims that one mutant affects, and puts them through the stages of
 *                   noticed_t until one fails; it also compares their compiled sweeps with the
 *                   reference evaluator
 *   checker_trial   the last stage: writes the mutated claims out, and runs their checker on them
 *   equivalents     reads the list of the mutants that no check can notice
 *
 * Start at tester_try in trial.c. */
#ifndef PADECERT_MUTATE_MUTATE_H
#define PADECERT_MUTATE_MUTATE_H
#endif
