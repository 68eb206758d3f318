/* Whether the suite notices a mutant: whether some claim then misses its declared status. */
#ifndef PADECERT_MUTATE_TRIAL_H
#define PADECERT_MUTATE_TRIAL_H

#include "mutate/mutant.h"

/* In the order tried, which is the cheapest first. */
typedef enum {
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

/* One for each thread: it has its own copy of the programs. */
typedef struct court court_t;

/* `checkers` is the folder of the checker programs. NULL on bad input. */
court_t *court_new(const names_t *paths, const char *checkers, fault_t *fault, arena_t *arena);

trial_result_t court_try(court_t *court, const mutant_t *mutant);

#endif
