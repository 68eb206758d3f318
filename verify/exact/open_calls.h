/* Calls of recursive defs. They wait for one another on a stack of their own, so the depth of a
 * recursion costs no C stack. */
#ifndef PADECERT_EXACT_OPEN_CALLS_H
#define PADECERT_EXACT_OPEN_CALLS_H

#include "exact/evaluate.h"
#include "exact/memo.h"

typedef struct open_call open_call_t;

/* `open_calls_t calls = {0};` is empty. */
typedef struct {
    /* When `recent` is full it becomes `older`, so a recurrence never loses its last values. */
    memo_t recent, older;
    open_call_t *running; /* the call whose body is being evaluated, or NULL */
    open_call_t *top;     /* of the stack */
    slong words;          /* of all calls that are held */
} open_calls_t;

/* Forgets all values. No call may be running. */
void open_calls_forget(open_calls_t *calls);

/* The recursive def whose body is being evaluated, or NULL. */
const definition_t *open_calls_running(const open_calls_t *calls);

/* A recursive def at arguments of which none is undefined. `by_itself` says that the running def
 * applies its `self`. Inside a running body the value may be unknown only because it is not yet
 * computed; that body is then evaluated again. */
void call_recursive(value_t *result, const definition_t *definition, const value_t *arguments,
                    bool by_itself, evaluator_t *evaluator);

#endif
