/* The state of an evaluator, for the files of this folder alone. Others use evaluate.h. */
#ifndef PADECERT_EXACT_EVALUATOR_H
#define PADECERT_EXACT_EVALUATOR_H

#include "exact/evaluate.h"
#include "exact/memo.h"
#include "exact/open_calls.h"
#include "exact/ratfun.h"
#include "exact/work.h"

/* The values of variables, innermost first. */
typedef struct bindings {
    int count;
    const variable_t *const *variables;
    const value_t *values;
    const struct bindings *outer;
} bindings_t;

/* What binomial(n, k) is for an integer n < 0. Only the first is the language's: the others tell
 * whether a counterexample rests on the choice. */
typedef enum {
    NEGATIVE_TOP_PRODUCT,   /* n (n - 1) ... (n - k + 1)/k!, and 0 for k < 0 */
    NEGATIVE_TOP_ZERO,      /* 0 */
    NEGATIVE_TOP_SYMMETRIC, /* binomial(n, n - k) for k < 0 */
} negative_top_t;

struct evaluator {
    memo_t memo;
    open_calls_t calls; /* of recursive defs, whose values are not in `memo` */
    work_t work;
    slong budget; /* for each call from outside */
    int depth;    /* of the node that is being evaluated */
    ring_t *ring; /* of the indeterminates, or NULL */
    /* Remembered values depend on these two, so there must be none when either changes. */
    bool natural_factorials; /* a factorial of anything but an integer >= 0 is undefined */
    negative_top_t negative_top;
    /* These are the probes of the point_t that is being checked. */
    int probe_count;
    const fmpq *probes;
    /* If set, it is told each value that is read of a function variable. */
    void (*observe)(const variable_t *function, const char *call, const value_t *value, void *data);
    void *observer_data;
};

/* Forgets the values of all calls and factorials. */
void evaluator_forget(evaluator_t *evaluator);

/* Forgets all values, and makes room for this many indeterminates (0: none). */
void evaluator_set_ring(evaluator_t *evaluator, int capacity);

/* Lends the variable's value, or an unknown one if it has none. */
const value_t *bindings_look_up(const bindings_t *bindings, const variable_t *variable);

/* Evaluates a part of the formula that is being evaluated, within the same budget. */
void evaluate_with(value_t *result, const expr_t *expr, const bindings_t *bindings,
                   evaluator_t *evaluator);

#endif
