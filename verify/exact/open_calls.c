/* A body is evaluated with the values that are remembered. A recursive call whose value is missing
 * counts as unknown, and goes on the stack. If that leaves the body unknown, it is evaluated again
 * once those calls are answered. So only calls that a body really makes are ever computed.
 *
 * After its first evaluation a body waits for one call alone, the nearest, since that one usually
 * computes all the others. After a later one it waits for all that are missing. So the number of
 * evaluations depends on how the calls are nested in the body, and not on the length of a sum. */
#include "exact/open_calls.h"

#include <stdlib.h>

#include "base/limits.h"
#include "exact/evaluator.h"
#include "exact/operation.h"

enum { MAX_OPEN_WORDS = 1 << 24, OPEN_OVERHEAD_WORDS = 4, OPEN_CALL_STEPS = 10 };

struct open_call {
    const definition_t *definition;
    open_call_t *caller;  /* the one that waits for it, or NULL */
    open_call_t *next;    /* below it on the stack, or among its caller's answers */
    open_call_t *answers; /* the calls that it has waited for, which the memo may lose meanwhile */
    value_t values[];     /* the arguments, and then the result once it is answered */
};

void open_calls_forget(open_calls_t *calls) {
    memo_clear(&calls->recent);
    memo_clear(&calls->older);
}

const definition_t *open_calls_running(const open_calls_t *calls) {
    return calls->running ? calls->running->definition : NULL;
}

static memo_key_t key_of_call(const definition_t *definition, const value_t *arguments) {
    return (memo_key_t){definition, definition->parameter_count, arguments};
}

static void remember_value(memo_key_t key, const value_t *value, open_calls_t *calls) {
    if (memo_is_full(&calls->recent)) {
        memo_clear(&calls->older);
        calls->older = calls->recent;
        calls->recent = (memo_t){0};
    }
    memo_store(key, value, &calls->recent);
}

static bool recall_value(value_t *result, memo_key_t key, open_calls_t *calls) {
    if (memo_find(result, key, &calls->recent))
        return true;
    if (!memo_find(result, key, &calls->older))
        return false;
    remember_value(key, result, calls);
    return true;
}

static void hold_value(value_t *place, const value_t *value, open_calls_t *calls) {
    value_init(place);
    value_set(place, value);
    calls->words += OPEN_OVERHEAD_WORDS + value_words(place);
}

static void push_call(const definition_t *definition, const value_t *arguments,
                      open_calls_t *calls) {
    const size_t count = (size_t)definition->parameter_count;
    open_call_t *call = checked_realloc(NULL, 1, sizeof(open_call_t) + count * sizeof(value_t));
    *call = (open_call_t){definition, calls->running, calls->top, NULL};
    for (size_t i = 0; i < count; i++)
        hold_value(&call->values[i], &arguments[i], calls);
    calls->words += OPEN_OVERHEAD_WORDS;
    calls->top = call;
}

static void free_call(open_call_t *call, int value_count, open_calls_t *calls) {
    for (int i = 0; i < value_count; i++) {
        calls->words -= OPEN_OVERHEAD_WORDS + value_words(&call->values[i]);
        value_clear(&call->values[i]);
    }
    calls->words -= OPEN_OVERHEAD_WORDS;
    free(call);
}

/* Takes the top call off the stack, and frees its answers. */
static open_call_t *pop_call(open_calls_t *calls) {
    open_call_t *call = calls->top;
    calls->top = call->next;
    while (call->answers) {
        open_call_t *answer = call->answers;
        call->answers = answer->next;
        free_call(answer, answer->definition->parameter_count + 1, calls);
    }
    return call;
}

static void drop_calls_above(const open_call_t *kept, open_calls_t *calls) {
    while (calls->top != kept) {
        open_call_t *call = pop_call(calls);
        free_call(call, call->definition->parameter_count, calls);
    }
}

/* Moves the top call, with this value, to the answers of its caller. */
static void answer_caller(const value_t *value, open_calls_t *calls) {
    const size_t count = (size_t)calls->top->definition->parameter_count;
    open_call_t *call =
        checked_realloc(pop_call(calls), 1, sizeof(open_call_t) + (count + 1) * sizeof(value_t));
    hold_value(&call->values[count], value, calls);
    call->next = call->caller->answers;
    call->caller->answers = call;
}

static const fmpq *counted_down(const definition_t *definition, const value_t *arguments) {
    return &arguments[definition->descending].rational;
}

/* Whether a missing call is nearer to the running one than the call on top of the stack. Calls of
 * the same def come first, so that a def and the defs that it uses rise together. */
static bool is_nearer(const definition_t *definition, const value_t *arguments,
                      const open_calls_t *calls) {
    const open_call_t *other = calls->top;
    if (definition != other->definition)
        return definition == calls->running->definition;
    return fmpq_cmp(counted_down(definition, arguments), counted_down(definition, other->values)) >
           0;
}

/* Notes that the running body lacks the value of a call. */
static void wait_for(const definition_t *definition, const value_t *arguments,
                     open_calls_t *calls) {
    if (!calls->running->answers && calls->top != calls->running) {
        if (!is_nearer(definition, arguments, calls))
            return;
        drop_calls_above(calls->running, calls);
    }
    if (calls->words <= MAX_OPEN_WORDS)
        push_call(definition, arguments, calls);
}

/* Evaluates the body of the top call. If that is unknown, the calls that it lacks are left above.
 */
static void run_top_call(value_t *result, evaluator_t *evaluator) {
    open_calls_t *calls = &evaluator->calls;
    open_call_t *call = calls->top;
    const definition_t *definition = call->definition;
    for (const open_call_t *answer = call->answers; answer; answer = answer->next) {
        const memo_key_t key = key_of_call(answer->definition, answer->values);
        evaluator->work.done++;
        if (!memo_has(key, &calls->recent))
            remember_value(key, &answer->values[key.count], calls);
    }
    const bindings_t bindings = {definition->parameter_count, definition->parameters, call->values,
                                 NULL};
    calls->running = call;
    evaluate_with(result, definition->body, &bindings, evaluator);
    calls->running = NULL;
    if (result->kind == VALUE_UNKNOWN)
        return;
    drop_calls_above(call, calls);
    remember_value(key_of_call(definition, call->values), result, calls);
}

/* Works until the one call on the stack has its value. It gives up at the first call that stays
 * unknown. Each round is paid for, so it ends even if the memo is too small for what a body needs.
 */
static void run_calls(value_t *result, evaluator_t *evaluator) {
    open_calls_t *calls = &evaluator->calls;
    while (true) {
        const open_call_t *call = calls->top;
        evaluator->work.done += OPEN_CALL_STEPS;
        if (!recall_value(result, key_of_call(call->definition, call->values), calls))
            run_top_call(result, evaluator);
        const bool is_answered = result->kind != VALUE_UNKNOWN;
        if (is_answered && !call->caller)
            break;
        if (evaluator->work.done > evaluator->work.limit || calls->words > MAX_OPEN_WORDS) {
            value_set_unknown(result, CAUSE_TOO_LARGE);
            break;
        }
        if (is_answered) {
            answer_caller(result, calls);
        } else if (calls->top == call) {
            result->vanishes = false; /* that was said of this call, not of the first */
            break;
        }
    }
    drop_calls_above(NULL, calls);
}

/* Makes the argument that is counted down a plain integer, or else says why the call has no value.
 * `caller` is the running call if that applies its `self`, and otherwise NULL. */
static void check_descent(value_t *argument, const open_call_t *caller) {
    const bool is_integer = operation_require_integer(
        argument, "a recursive def needs an integer for the parameter that it counts down");
    if (!caller)
        return;
    const fmpq *before = counted_down(caller->definition, caller->values);
    if (fmpq_sgn(before) < 0)
        value_set_undefined(argument, "a recursive def descends below 0 and meets no first value");
    else if (is_integer && fmpq_cmp(&argument->rational, before) >= 0)
        value_set_undefined(argument,
                            "a recursive def calls itself at an argument that is no smaller");
}

static void call_at_known(value_t *result, const definition_t *definition, const value_t *arguments,
                          evaluator_t *evaluator) {
    open_calls_t *calls = &evaluator->calls;
    if (recall_value(result, key_of_call(definition, arguments), calls))
        return;
    if (calls->running) {
        wait_for(definition, arguments, calls);
        value_set_unknown(result, CAUSE_TOO_LARGE); /* seen only if the stack has no room */
        return;
    }
    /* A derivative has a value only where its original has, which is the cheaper to find out. */
    if (definition->derivative_of) {
        call_at_known(result, definition->derivative_of, arguments, evaluator);
        if (!value_is_known(result))
            return;
    }
    push_call(definition, arguments, calls);
    run_calls(result, evaluator);
}

void call_recursive(value_t *result, const definition_t *definition, const value_t *arguments,
                    bool by_itself, evaluator_t *evaluator) {
    value_t
        checked[LIMIT_VARIABLES]; /* it owns the one that is counted down, and borrows the rest */
    value_t *count = &checked[definition->descending];
    value_init(count);
    value_set(count, &arguments[definition->descending]);
    check_descent(count, by_itself ? evaluator->calls.running : NULL);
    const value_t *worst = count;
    for (int i = 0; i < definition->parameter_count; i++) {
        if (i != definition->descending)
            checked[i] = arguments[i];
        if (checked[i].kind > worst->kind)
            worst = &checked[i];
    }
    if (worst->kind >= VALUE_UNKNOWN)
        value_propagate(result, worst, NULL);
    else
        call_at_known(result, definition, checked, evaluator);
    value_clear(count);
}
