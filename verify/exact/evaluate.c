#include "exact/evaluator.h"

#include <stdlib.h>

#include "base/random.h"
#include "exact/operation.h"
#include "exact/seed.h"
#include "exact/tail.h"
#include "exact/terms.h"
#include "formula/series.h"

enum {
    MAX_EVALUATION_DEPTH = 3000,
    /* Past the budget, nodes are still visited for this long, to find an undefined part. */
    GRACE_STEPS = 50000,
    CALL_STEPS = 4,
    SHORT_ARGUMENT_LIST = 8,
};

evaluator_t *evaluator_new(void) {
    evaluator_t *evaluator = checked_calloc(1, sizeof(evaluator_t));
    evaluator->budget = EVALUATE_STEPS;
    return evaluator;
}

void evaluator_forget(evaluator_t *evaluator) {
    memo_clear(&evaluator->memo);
    open_calls_forget(&evaluator->calls);
}

void evaluator_set_ring(evaluator_t *evaluator, int capacity) {
    evaluator_forget(evaluator);
    ring_free(evaluator->ring);
    evaluator->ring = capacity > 0 ? ring_new(capacity) : NULL;
}

void evaluator_free(evaluator_t *evaluator) {
    if (evaluator)
        evaluator_set_ring(evaluator, 0);
    free(evaluator);
}

void evaluator_set_budget(evaluator_t *evaluator, slong steps) {
    evaluator->budget = steps;
}

slong evaluator_work(const evaluator_t *evaluator) {
    return evaluator->work.done;
}

static inline void evaluate(value_t *result, const expr_t *expr, const bindings_t *bindings,
                            evaluator_t *evaluator);

const value_t *bindings_look_up(const bindings_t *bindings, const variable_t *variable) {
    static const value_t unbound = {
        .kind = VALUE_UNKNOWN, .rational = {0, 1}, .cause = "a variable has no value"};
    for (; bindings; bindings = bindings->outer)
        for (int i = 0; i < bindings->count; i++)
            if (bindings->variables[i] == variable)
                return &bindings->values[i];
    return &unbound;
}

/* An unknown argument makes the call unknown at best, but the body may still prove undefined.
 * `by_itself` says that a recursive def applies its `self`. */
static void call_definition(value_t *result, const definition_t *definition,
                            const value_t *arguments, bool by_itself, evaluator_t *evaluator) {
    const value_t *unknown = NULL;
    for (int i = 0; i < definition->parameter_count; i++) {
        if (arguments[i].kind == VALUE_UNDEFINED) {
            value_set(result, &arguments[i]);
            return;
        }
        if (arguments[i].kind == VALUE_UNKNOWN)
            unknown = &arguments[i];
    }
    evaluator->work.done += CALL_STEPS;
    if (definition->self) {
        call_recursive(result, definition, arguments, by_itself, evaluator);
        return;
    }
    memo_key_t key = {definition, definition->parameter_count, arguments};
    if (memo_find(result, key, &evaluator->memo))
        return;
    bindings_t bindings = {definition->parameter_count, definition->parameters, arguments, NULL};
    evaluate(result, definition->body, &bindings, evaluator);
    if (unknown)
        value_propagate(result, result, unknown);
    else
        memo_store(key, result, &evaluator->memo);
}

/* A small rational, which depends only on the seed, the variable and the arguments. */
static void seeded_value(value_t *result, const value_t *function, const value_t *arguments) {
    enum { MAX_NUMERATOR = 99, MAX_DENOMINATOR = 4 };
    const fmpz *seed = fmpq_numref(&function->rational);
    if (fmpz_equal_si(seed, SEED_ZERO) || fmpz_equal_si(seed, SEED_ONE)) {
        value_set_si(result, fmpz_get_si(seed));
        return;
    }
    random_t random = {hash_step(integer_hash(seed), (ulong)function->variable->slot)};
    for (int i = 0; i < function->variable->arity; i++)
        random.state = hash_step(random.state, value_hash(&arguments[i]));
    slong magnitude = random_between(&random, 1, MAX_NUMERATOR);
    slong numerator = random_between(&random, 0, 1) ? magnitude : -magnitude;
    fmpq_t sample;
    fmpq_init(sample);
    fmpq_set_si(sample, numerator, (ulong)random_between(&random, 1, MAX_DENOMINATOR));
    value_set_fmpq(result, sample);
    fmpq_clear(sample);
}

static void call_variable(value_t *result, const value_t *function, value_t *arguments,
                          evaluator_t *evaluator) {
    const variable_t *variable = function->variable;
    value_set_si(result, 0);
    for (int i = 0; i < variable->arity; i++)
        if (!operation_require_integer(&arguments[i], "a function variable needs integers"))
            value_propagate(result, result, &arguments[i]);
    if (!value_is_known(result))
        return;
    bool indeterminate =
        evaluator->ring && fmpz_equal_si(fmpq_numref(&function->rational), SEED_INDETERMINATE);
    if (!indeterminate)
        seeded_value(result, function, arguments);
    if (!indeterminate && !evaluator->observe)
        return;
    text_t call = {0};
    text_add(&call, variable->name);
    for (int i = 0; i < variable->arity; i++) {
        text_add(&call, i == 0 ? "(" : ", ");
        value_print(&call, &arguments[i]);
        work_note_if_large(work_of_product(value_words(&arguments[i]), value_words(&arguments[i])));
    }
    text_add(&call, ")");
    if (indeterminate)
        terms_set_indeterminate(result, text_string(&call), evaluator->ring);
    else
        evaluator->observe(variable, text_string(&call), result, evaluator->observer_data);
    text_clear(&call);
}

/* Uses `room`, which holds SHORT_ARGUMENT_LIST values, if they fit. arguments_clear undoes it. */
static value_t *arguments_init(value_t *room, int count) {
    value_t *arguments =
        count <= SHORT_ARGUMENT_LIST ? room : checked_calloc((size_t)count, sizeof(value_t));
    for (int i = 0; i < count; i++)
        value_init(&arguments[i]);
    return arguments;
}

static void arguments_clear(value_t *arguments, int count) {
    for (int i = 0; i < count; i++)
        value_clear(&arguments[i]);
    if (count > SHORT_ARGUMENT_LIST)
        free(arguments);
}

/* Kept out of `evaluate`, whose frame is on the stack once for each level of a formula. */
__attribute__((noinline)) static void evaluate_application(value_t *result, const expr_t *expr,
                                                           const bindings_t *bindings,
                                                           evaluator_t *evaluator) {
    int count = expr->count;
    value_t room[SHORT_ARGUMENT_LIST];
    value_t *arguments = arguments_init(room, count);
    for (int i = 0; i < count; i++)
        evaluate(&arguments[i], expr->args[i], bindings, evaluator);
    const definition_t *running = open_calls_running(&evaluator->calls);
    if (expr->kind != EXPR_APPLY) {
        call_definition(result, expr->definition, arguments, false, evaluator);
    } else if (running && expr->variable == running->self) {
        call_definition(result, running, arguments, true, evaluator);
    } else {
        const value_t *function = bindings_look_up(bindings, expr->variable);
        if (function->kind != VALUE_FUNCTION)
            value_set_unknown(result, "a function is needed here");
        else if (function->definition)
            call_definition(result, function->definition, arguments, false, evaluator);
        else
            call_variable(result, function, arguments, evaluator);
    }
    arguments_clear(arguments, count);
}

/* A sum or product while its index runs. The bindings give the index its value. */
typedef struct {
    const expr_t *expr;
    value_t index, term;
    bindings_t bindings;
} index_loop_t;

static void loop_take_term(value_t *result, index_loop_t *loop, evaluator_t *evaluator) {
    evaluate(&loop->term, loop->expr->args[2], &loop->bindings, evaluator);
    operation_apply(loop->expr->kind == EXPR_SUM ? EXPR_ADD : EXPR_MUL, result, &loop->term,
                    &evaluator->work);
}

/* Looks for an undefined term at the probe and next to it, between the two ends. */
static void loop_probe_near(value_t *result, index_loop_t *loop, const fmpq_t probe,
                            const value_t *ends, evaluator_t *evaluator) {
    fmpq *index = &loop->index.rational;
    for (slong offset = -1; offset <= 1 && result->kind != VALUE_UNDEFINED; offset++) {
        fmpq_add_si(index, probe, offset);
        if (!fmpz_is_one(fmpq_denref(index)) || fmpq_cmp(index, &ends[0].rational) < 0 ||
            fmpq_cmp(index, &ends[1].rational) > 0)
            continue;
        evaluate(&loop->term, loop->expr->args[2], &loop->bindings, evaluator);
        value_propagate(result, result, &loop->term);
    }
}

/* A range that cannot be finished may still be found undefined, where that is most likely. */
static void loop_probe(value_t *result, index_loop_t *loop, const value_t *ends,
                       evaluator_t *evaluator) {
    const fmpq zero = {0, 1};
    loop_probe_near(result, loop, &ends[0].rational, ends, evaluator);
    loop_probe_near(result, loop, &ends[1].rational, ends, evaluator);
    loop_probe_near(result, loop, &zero, ends, evaluator);
    for (int i = 0; i < evaluator->probe_count; i++)
        loop_probe_near(result, loop, &evaluator->probes[i], ends, evaluator);
}

/* Adds up or multiplies the terms from ends[0] to ends[1], which are integers. */
static void loop_run(value_t *result, index_loop_t *loop, const value_t *ends,
                     evaluator_t *evaluator) {
    enum { LEAST_TERM_STEPS = 4 };
    work_t *work = &evaluator->work;
    fmpq *index = &loop->index.rational;
    /* Until it starts to run, the index holds the distance between the ends. */
    fmpq_sub(index, &ends[1].rational, &ends[0].rational);
    value_set_si(result, loop->expr->kind == EXPR_PROD ? 1 : 0);
    if (fmpq_sgn(index) < 0)
        return;
    if (fmpz_cmp_si(fmpq_numref(index), (work->limit - work->done) / LEAST_TERM_STEPS) > 0) {
        value_set_unknown(result, CAUSE_TOO_LARGE);
    } else {
        slong remaining = fmpz_get_si(fmpq_numref(index));
        fmpq_set(index, &ends[0].rational);
        for (; remaining >= 0 && result->kind != VALUE_UNDEFINED; remaining--) {
            if (!work_spend(work, 1)) {
                value_set_unknown(result, CAUSE_TOO_LARGE);
                break;
            }
            loop_take_term(result, loop, evaluator);
            fmpz_add_ui(fmpq_numref(index), fmpq_numref(index), 1);
        }
        if (remaining < 0)
            return;
    }
    loop_probe(result, loop, ends, evaluator);
}

/* Sets the last index of a sum to `inf`. False if later terms are not shown to be 0. */
static bool find_last_index(value_t *ends, const expr_t *sum, const bindings_t *bindings,
                            evaluator_t *evaluator) {
    slong count = 0;
    const bool ends_there = tail_is_zero(&count, sum, &ends[0], bindings, evaluator);
    value_set_si(&ends[1], count - 1);
    value_add(&ends[1], &ends[1], &ends[0]);
    return ends_there;
}

__attribute__((noinline)) static void evaluate_range(value_t *result, const expr_t *expr,
                                                     const bindings_t *bindings,
                                                     evaluator_t *evaluator) {
    value_t ends[2];
    value_init(&ends[0]);
    value_init(&ends[1]);
    const int given_ends = expr->endless ? 1 : 2;
    for (int i = 0; i < given_ends; i++) {
        evaluate(&ends[i], expr->args[i], bindings, evaluator);
        operation_require_integer(&ends[i], "the bounds of a sum or product must be integers");
    }
    if (!value_propagate(result, &ends[0], &ends[1])) {
        bool finite = true;
        if (expr->endless)
            finite = find_last_index(ends, expr, bindings, evaluator);
        index_loop_t loop = {.expr = expr};
        value_init(&loop.index);
        value_init(&loop.term);
        loop.bindings = (bindings_t){1, &expr->variable, &loop.index, bindings};
        loop_run(result, &loop, ends, evaluator);
        if (!finite && result->kind != VALUE_UNDEFINED)
            value_set_unknown(result, "the terms of a sum to inf are not shown to end");
        value_clear(&loop.index);
        value_clear(&loop.term);
    }
    value_clear(&ends[0]);
    value_clear(&ends[1]);
}

static bool is_natural(const value_t *value) {
    return value_is_integer(value) == ANSWER_YES && fmpq_sgn(&value->rational) >= 0;
}

/* Applies a factorial or a Pochhammer symbol through the memo, since their values recur. */
__attribute__((noinline)) static void apply_remembered(value_t *result, value_t *right,
                                                       const expr_t *expr, evaluator_t *evaluator) {
    /* The addresses of these two are the memo's keys. */
    static const char factorial_callee = 0, poch_callee = 0;
    bool factorial = expr->kind == EXPR_FACTORIAL;
    if (factorial && evaluator->natural_factorials) {
        static const char cause[] = "factorial of a number that is not an integer >= 0";
        if (operation_require_integer(result, cause) && !is_natural(result))
            value_set_undefined(result, cause);
    }
    value_t operands[2];
    value_init(&operands[0]);
    value_init(&operands[1]);
    value_set(&operands[0], result);
    value_set(&operands[1], right);
    memo_key_t key = {factorial ? &factorial_callee : &poch_callee, expr->count, operands};
    if (!memo_find(result, key, &evaluator->memo)) {
        operation_apply(expr->kind, result, right, &evaluator->work);
        if (value_is_known(result))
            memo_store(key, result, &evaluator->memo);
    }
    value_clear(&operands[0]);
    value_clear(&operands[1]);
}

static void apply_binomial(value_t *top, value_t *bottom, evaluator_t *evaluator) {
    const bool by_another_convention = evaluator->negative_top != NEGATIVE_TOP_PRODUCT &&
                                       value_is_integer(top) == ANSWER_YES && !is_natural(top) &&
                                       value_is_integer(bottom) == ANSWER_YES;
    if (by_another_convention && evaluator->negative_top == NEGATIVE_TOP_ZERO) {
        value_set_si(top, 0);
        return;
    }
    if (by_another_convention && !is_natural(bottom))
        value_sub(bottom, top, bottom);
    operation_apply(EXPR_BINOMIAL, top, bottom, &evaluator->work);
}

/* Whether the node asks if a series has ended, and a product with an indeterminate says no. As an
 * ordinary condition it would be unknown. */
static bool is_failed_poch_test(const expr_t *expr, const value_t *left) {
    return expr->kind == EXPR_EQ && value_has_indeterminates(left) && expr_is_poch_test(expr) &&
           value_is_zero(left) == ANSWER_NO;
}

static void evaluate_operation(value_t *result, const expr_t *expr, const bindings_t *bindings,
                               evaluator_t *evaluator) {
    evaluate(result, expr->args[0], bindings, evaluator);
    if (result->kind == VALUE_UNDEFINED)
        return;
    value_t right;
    value_init(&right);
    if (expr->count > 1)
        evaluate(&right, expr->args[1], bindings, evaluator);
    if (expr->kind == EXPR_DIV && right.kind == VALUE_UNDEFINED && right.cause == CAUSE_POLE)
        right.cause = "factorial of a negative integer in a divisor; for a 1/x! that is 0 there, "
                      "write rgamma(x + 1)";
    if (expr->kind == EXPR_FACTORIAL || expr->kind == EXPR_POCH)
        apply_remembered(result, &right, expr, evaluator);
    else if (expr->kind == EXPR_BINOMIAL)
        apply_binomial(result, &right, evaluator);
    else if (is_failed_poch_test(expr, result))
        value_set_si(result, 0);
    else
        operation_apply(expr->kind, result, &right, &evaluator->work);
    value_clear(&right);
}

static void evaluate_node(value_t *result, const expr_t *expr, const bindings_t *bindings,
                          evaluator_t *evaluator) {
    switch (expr->kind) {
    case EXPR_FUNCTION:
        value_set_definition(result, expr->definition);
        break;
    case EXPR_CALL:
    case EXPR_APPLY:
    case EXPR_RECURSIVE_CALL:
        evaluate_application(result, expr, bindings, evaluator);
        break;
    case EXPR_SUM:
    case EXPR_PROD:
        evaluate_range(result, expr, bindings, evaluator);
        break;
    case EXPR_IF:
        evaluate(result, expr->args[0], bindings, evaluator);
        if (!value_propagate(result, result, NULL)) {
            const expr_t *branch = fmpq_is_zero(&result->rational) ? expr->args[2] : expr->args[1];
            evaluate(result, branch, bindings, evaluator);
        }
        break;
    default:
        if (expr->kind <= EXPR_NOT && expr->kind != EXPR_FIRST_END)
            evaluate_operation(result, expr, bindings, evaluator);
        else
            value_set_unknown(result, "this is a statement, not a value");
    }
}

static slong limb_count(fmpz integer) {
    return COEFF_IS_MPZ(integer) ? (slong)mpz_size(COEFF_TO_PTR(integer)) : 1;
}

/* A long value costs something wherever it is copied, hashed or compared. */
static inline void charge_for_size(const value_t *value, work_t *work) {
    enum { LONG_WORDS = 256, WORDS_PER_STEP = 8 };
    if (value_is_short(value))
        return;
    slong words = value->kind == VALUE_RATIONAL
                      ? limb_count(value->rational.num) + limb_count(value->rational.den)
                      : value_words(value);
    if (words >= LONG_WORDS)
        work->done += words / WORDS_PER_STEP;
}

__attribute__((noinline)) static void evaluate_compound(value_t *result, const expr_t *expr,
                                                        const bindings_t *bindings,
                                                        evaluator_t *evaluator) {
    work_t *work = &evaluator->work;
    work->done++;
    if (work->done - GRACE_STEPS > work->limit || evaluator->depth == MAX_EVALUATION_DEPTH) {
        value_set_unknown(result, CAUSE_TOO_LARGE);
    } else {
        evaluator->depth++;
        evaluate_node(result, expr, bindings, evaluator);
        evaluator->depth--;
    }
    work_collect(work);
    charge_for_size(result, work);
    if (result->kind >= VALUE_UNKNOWN && !result->place)
        result->place = expr;
}

static inline void evaluate(value_t *result, const expr_t *expr, const bindings_t *bindings,
                            evaluator_t *evaluator) {
    if (expr->kind == EXPR_NUMBER) {
        value_set_fmpq(result, expr->number);
    } else if (expr->kind == EXPR_VARIABLE) {
        const value_t *value = bindings_look_up(bindings, expr->variable);
        value_set(result, value);
        charge_for_size(value, &evaluator->work);
    } else {
        evaluate_compound(result, expr, bindings, evaluator);
    }
}

void evaluate_with(value_t *result, const expr_t *expr, const bindings_t *bindings,
                   evaluator_t *evaluator) {
    evaluate(result, expr, bindings, evaluator);
}

static void start_budget(evaluator_t *evaluator) {
    work_collect(&(work_t){0}); /* what is left on this thread is not this evaluator's */
    evaluator->work.limit = evaluator->work.done + evaluator->budget;
}

void evaluate_expr(value_t *result, const expr_t *expr, int count,
                   const variable_t *const *variables, const value_t *values,
                   evaluator_t *evaluator) {
    start_budget(evaluator);
    evaluate(result, expr, &(bindings_t){count, variables, values, NULL}, evaluator);
}

void evaluate_call(value_t *result, const definition_t *definition, const value_t *arguments,
                   evaluator_t *evaluator) {
    start_budget(evaluator);
    call_definition(result, definition, arguments, false, evaluator);
}

/* Takes over the arguments, which are from arguments_init. */
static bool call_for_rational(fmpq_t result, const definition_t *definition, value_t *arguments,
                              fault_t *fault, evaluator_t *evaluator) {
    value_t value;
    value_init(&value);
    evaluate_call(&value, definition, arguments, evaluator);
    bool rational = value.kind == VALUE_RATIONAL;
    if (rational) {
        fmpq_swap(result, &value.rational);
    } else {
        text_t call = {0};
        for (int i = 0; i < definition->parameter_count; i++) {
            text_add(&call, i > 0 ? ", " : "");
            value_print(&call, &arguments[i]);
        }
        bool failed = value.kind >= VALUE_UNKNOWN;
        const location_t where = failed && value.place ? value.place->where : definition->where;
        fault_set(fault, where, "%s(%s): %s", definition->name, text_string(&call),
                  failed ? value.cause : "the value is not rational");
        text_clear(&call);
    }
    value_clear(&value);
    arguments_clear(arguments, definition->parameter_count);
    return rational;
}

bool evaluate_at_integers(fmpq_t result, const definition_t *definition, const slong *arguments,
                          fault_t *fault, evaluator_t *evaluator) {
    value_t room[SHORT_ARGUMENT_LIST];
    value_t *values = arguments_init(room, definition->parameter_count);
    for (int i = 0; i < definition->parameter_count; i++)
        value_set_si(&values[i], arguments[i]);
    return call_for_rational(result, definition, values, fault, evaluator);
}

bool evaluate_at_rationals(fmpq_t result, const definition_t *definition, const fmpq *arguments,
                           fault_t *fault, evaluator_t *evaluator) {
    value_t room[SHORT_ARGUMENT_LIST];
    value_t *values = arguments_init(room, definition->parameter_count);
    for (int i = 0; i < definition->parameter_count; i++)
        value_set_fmpq(&values[i], &arguments[i]);
    return call_for_rational(result, definition, values, fault, evaluator);
}
