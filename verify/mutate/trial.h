/* Whether the suite notices a mutant: whether some claim then misses its declared status.
 *
 * The claims that it bears on are tried at small points, then in the prover, then in their
 * sweeps up to s = 12, and last by their checker programs, whose C code reads some defs
 * directly. A failure counts only if the same test passes without the mutant, and a changed hash
 * does not count.
 *
 * Each of those claims that a compiled method could sweep, the ladder's relations included, is
 * also swept at s = 1, 2, 3, 4 and 7 by both that method and the reference evaluator. They must
 * fail at the same s. */
#ifndef PADECERT_MUTATE_TRIAL_H
#define PADECERT_MUTATE_TRIAL_H

#include "mutate/mutant.h"

/* The stages, in the order in which they are tried: the cheapest comes first. */
typedef enum {
    NOTICED_BY_READER,
    NOTICED_AT_SMALL_POINTS,
    NOTICED_BY_PROVER,
    NOTICED_BY_SWEEP,
    NOTICED_BY_CHECKER,
    NOT_NOTICED,
} noticed_t;

typedef struct {
    noticed_t noticed;
    /* Pairs of a claim and an s at which the plain evaluator catches the mutant. */
    long plain_catches;
    fault_t *fault; /* NULL unless a fast path disagrees, or the suite fails unchanged */
} trial_result_t;

/* It has its own copy of the programs, which it changes, so each thread needs its own tester. */
typedef struct mutant_tester mutant_tester_t;

/* `checkers` is the folder of the checker programs. NULL on bad input. The tester keeps the arena,
 * which no other thread may use. */
mutant_tester_t *tester_new(const names_t *paths, const char *checkers, fault_t *fault,
                            arena_t *arena);

/* Leaves the programs as they were. A fault lives in the tester's arena. */
trial_result_t tester_try(mutant_tester_t *tester, const mutant_t *mutant);

#endif
