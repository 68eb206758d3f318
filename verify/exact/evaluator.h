/* The state of an evaluator, for the files of this folder. */
#ifndef PADECERT_EXACT_EVALUATOR_H
#define PADECERT_EXACT_EVALUATOR_H

#include "exact/evaluate.h"
#include "exact/memo.h"
#include "exact/ratfun.h"
#include "exact/work.h"

/* The seeds of the two constant functions. With the third, each value is an indeterminate. */
enum { SEED_ZERO = 0, SEED_ONE = 1, SEED_INDETERMINATE = -1 };

/* The values of variables, innermost first. */
typedef struct bindings {
    int count;
    const variable_t *const *variables;
    const value_t *values;
    const struct bindings *outer;
} bindings_t;

/* What binomial(n, k) is for an integer n < 0. The other two are not the language's: they only tell
 * whether a counterexample rests on the choice. */
typedef enum {
    NEGATIVE_TOP_PRODUCT,
    NEGATIVE_TOP_ZERO,
    NEGATIVE_TOP_SYMMETRIC, /* binomial(n, n - k) for k < 0 */
} negative_top_t;

struct evaluator {
    memo_t memo;
    work_t work;
    slong budget;
    int depth;
    ring_t *ring;            /* or NULL */
    bool natural_factorials; /* any other factorial is undefined; the memo holds one mode only */
    negative_top_t negative_top; /* likewise */
    int probe_count;
    const fmpq *probes;
    /* If set, it is told each value that is read of a function variable. */
    void (*observe)(const variable_t *function, const char *call, const value_t *value, void *data);
    void *observer_data;
};

/* Forgets all values, and makes room for this many indeterminates (0: none). */
void evaluator_set_ring(evaluator_t *evaluator, int capacity);

/* An unknown value if the variable has none. */
const value_t *bindings_look_up(const bindings_t *bindings, const variable_t *variable);

/* A part of the formula that is being evaluated, within the same budget. */
void evaluate_with(value_t *result, const expr_t *expr, const bindings_t *bindings,
                   evaluator_t *evaluator);

#endif
