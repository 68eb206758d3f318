/* The state of an evaluator, for the files of this folder. */
#ifndef PADECERT_EXACT_EVALUATOR_H
#define PADECERT_EXACT_EVALUATOR_H

#include "exact/evaluate.h"
#include "exact/memo.h"
#include "exact/ratfun.h"
#include "exact/work.h"

/* The seeds of the two constant functions. With the third, each value is an indeterminate. */
enum { SEED_ZERO = 0, SEED_ONE = 1, SEED_INDETERMINATE = -1 };

struct evaluator {
    memo_t memo;
    work_t work;
    slong budget;
    int depth;
    ring_t *ring;            /* or NULL */
    bool natural_factorials; /* any other factorial is undefined; the memo holds one mode only */
    int probe_count;
    const fmpq *probes;
    /* If set, it is told each value that is read of a function variable. */
    void (*observe)(const variable_t *function, const char *call, const value_t *value, void *data);
    void *observer_data;
};

/* Forgets all values, and makes room for this many indeterminates (0: none). */
void evaluator_set_ring(evaluator_t *evaluator, int capacity);

#endif
