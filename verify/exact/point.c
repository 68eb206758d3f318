#include "exact/point.h"

#include <limits.h>
#include <string.h>

#include "base/limits.h"
#include "exact/evaluator.h"
#include "exact/operation.h"
#include "exact/terms.h"
#include "formula/series.h"

enum { FUNCTION_INDETERMINATES = 64, SHOWN_FUNCTION_VALUES = 12, FIRST_REPLAY_STEPS = 100000 };

/* Which variables are indeterminates. FREE_MOST leaves out those that the domain restricts. */
typedef enum { FREE_NONE, FREE_SYMBOLS, FREE_MOST, FREE_ALL } indeterminates_t;

/* A claim's variables and sides at one point. */
typedef struct {
    const claim_t *claim;
    indeterminates_t freedom;
    value_t values[LIMIT_VARIABLES];
    value_t sides[2];
} point_values_t;

int claim_count_kind(const claim_t *claim, variable_kind_t kind) {
    int count = 0;
    for (int i = 0; i < claim->variable_count; i++)
        count += claim->variables[i]->kind == kind;
    return count;
}

bool claim_is_evaluable(const claim_t *claim) {
    if (claim->kind != CLAIM_FORMULA)
        return false;
    expr_kind_t kind = claim->statement->kind;
    return kind == EXPR_EQ || kind == EXPR_NATURAL_FACTORIALS ||
           (expr_is_comparison(claim->statement) && !claim_count_kind(claim, VARIABLE_OPERATOR));
}

bool claim_restricts(const claim_t *claim, const variable_t *variable) {
    return variable->kind == VARIABLE_GENERIC && claim->domain &&
           expr_mentions(claim->domain, variable);
}

static bool is_free(const variable_t *variable, indeterminates_t freedom, const claim_t *claim) {
    if (variable->kind == VARIABLE_SYMBOL || variable->kind == VARIABLE_OPERATOR)
        return freedom != FREE_NONE;
    return variable->kind != VARIABLE_INTEGER && freedom >= FREE_MOST &&
           (freedom == FREE_ALL || !claim_restricts(claim, variable));
}

static void trial_init(point_values_t *trial, const claim_t *claim, const fmpq *values,
                       indeterminates_t freedom, evaluator_t *evaluator) {
    bool functions = freedom >= FREE_MOST && claim_count_kind(claim, VARIABLE_FUNCTION);
    if (functions || (freedom != FREE_NONE && !evaluator->ring)) {
        int capacity = functions ? FUNCTION_INDETERMINATES : 0;
        for (int i = 0; i < claim->variable_count; i++)
            capacity += is_free(claim->variables[i], freedom, claim);
        evaluator_set_ring(evaluator, capacity);
    }
    trial->claim = claim;
    trial->freedom = freedom;
    value_init(&trial->sides[0]);
    value_init(&trial->sides[1]);
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        value_t *value = &trial->values[i];
        value_init(value);
        value_set_fmpq(value, &values[i]);
        if (variable->kind == VARIABLE_FUNCTION) {
            if (functions)
                value_set_si(value, SEED_INDETERMINATE);
            value->kind = VALUE_FUNCTION;
            value->variable = variable;
        } else if (is_free(variable, freedom, claim)) {
            terms_set_indeterminate(value, variable->name, evaluator->ring);
        }
    }
}

static void trial_clear(point_values_t *trial) {
    for (int i = 0; i < trial->claim->variable_count; i++)
        value_clear(&trial->values[i]);
    value_clear(&trial->sides[0]);
    value_clear(&trial->sides[1]);
}

static void trial_evaluate(point_values_t *trial, int side, const expr_t *expr,
                           evaluator_t *evaluator) {
    evaluate_expr(&trial->sides[side], expr, trial->claim->variable_count, trial->claim->variables,
                  trial->values, evaluator);
}

bool point_in_domain(const claim_t *claim, const fmpq *values, evaluator_t *evaluator) {
    for (int i = 0; i < claim->variable_count; i++) {
        const fmpz *denominator = fmpq_denref(&values[i]);
        variable_kind_t kind = claim->variables[i]->kind;
        if ((kind == VARIABLE_INTEGER && !fmpz_is_one(denominator)) ||
            (kind == VARIABLE_GENERIC && fmpz_cmp_ui(denominator, 2) <= 0))
            return false;
    }
    if (!claim->domain)
        return true;
    point_values_t trial;
    trial_init(&trial, claim, values, FREE_NONE, evaluator);
    trial_evaluate(&trial, 0, claim->domain, evaluator);
    bool inside = trial.sides[0].kind == VALUE_RATIONAL && fmpq_is_one(&trial.sides[0].rational);
    trial_clear(&trial);
    return inside;
}

static point_verdict_t verdict_without_value(const value_t *value) {
    if (value->kind == VALUE_UNDEFINED)
        return POINT_FAILS;
    return strcmp(value->cause, CAUSE_TOO_LARGE) == 0 ? POINT_TOO_LARGE : POINT_UNDECIDED;
}

/* Compares two known sides. Unlike a condition, a statement may equate rational functions, or tell
 * them apart if their variables are all symbols. */
static point_verdict_t trial_compare(point_values_t *trial, evaluator_t *evaluator) {
    expr_kind_t kind = trial->claim->statement->kind;
    if (kind == EXPR_EQ && value_same(&trial->sides[0], &trial->sides[1]))
        return POINT_HOLDS;
    bool functions =
        (kind == EXPR_EQ || (kind == EXPR_NE && trial->freedom == FREE_SYMBOLS)) &&
        (value_has_indeterminates(&trial->sides[0]) || value_has_indeterminates(&trial->sides[1]));
    value_t outcome;
    value_init(&outcome);
    value_set(&outcome, &trial->sides[0]);
    operation_apply(functions ? EXPR_SUB : kind, &outcome, &trial->sides[1], &evaluator->work);
    answer_t zero = value_is_zero(&outcome);
    work_collect(&evaluator->work);
    bool holds = (zero == ANSWER_YES) == (functions && kind == EXPR_EQ);
    point_verdict_t verdict = holds ? POINT_HOLDS : POINT_FAILS;
    if (zero == ANSWER_UNKNOWN)
        verdict = value_is_known(&outcome) ? POINT_UNDECIDED : verdict_without_value(&outcome);
    value_clear(&outcome);
    return verdict;
}

static void trial_swap_operators(point_values_t *trial) {
    value_t *first = NULL;
    for (int i = 0; i < trial->claim->variable_count; i++) {
        if (trial->claim->variables[i]->kind != VARIABLE_OPERATOR)
            continue;
        first = first ? first : &trial->values[i];
        const value_t held = *first;
        *first = trial->values[i];
        trial->values[i] = held;
    }
}

/* Only the symmetric parts refute an equation between operators: it may be meant for one vector. */
static point_verdict_t trial_compare_symmetric_parts(point_values_t *trial,
                                                     evaluator_t *evaluator) {
    point_values_t mirror = *trial;
    trial_swap_operators(&mirror);
    for (int side = 0; side < 2; side++) {
        value_init(&mirror.sides[side]);
        trial_evaluate(&mirror, side, trial->claim->statement->args[side], evaluator);
        operation_apply(EXPR_ADD, &mirror.sides[side], &trial->sides[side], &evaluator->work);
    }
    const bool differ = value_is_known(&mirror.sides[0]) && value_is_known(&mirror.sides[1]) &&
                        trial_compare(&mirror, evaluator) == POINT_FAILS;
    value_clear(&mirror.sides[0]);
    value_clear(&mirror.sides[1]);
    return differ ? POINT_FAILS : POINT_UNDECIDED;
}

static point_verdict_t trial_run(point_values_t *trial, const point_t *point,
                                 evaluator_t *evaluator) {
    const expr_t *statement = trial->claim->statement;
    bool natural = statement->kind == EXPR_NATURAL_FACTORIALS;
    if (evaluator->natural_factorials != natural)
        memo_clear(&evaluator->memo);
    evaluator->natural_factorials = natural;
    evaluator->probe_count = point->probe_count;
    evaluator->probes = point->probes;
    for (int side = 0; side < statement->count; side++)
        trial_evaluate(trial, side, statement->args[side], evaluator);
    evaluator->probe_count = 0;
    const value_t *worst = &trial->sides[trial->sides[1].kind > trial->sides[0].kind];
    if (!value_is_known(worst))
        return verdict_without_value(worst);
    const point_verdict_t verdict = natural ? POINT_HOLDS : trial_compare(trial, evaluator);
    return verdict == POINT_FAILS && claim_count_kind(trial->claim, VARIABLE_OPERATOR)
               ? trial_compare_symmetric_parts(trial, evaluator)
               : verdict;
}

static bool trial_is_undefined(const point_values_t *trial) {
    return trial->sides[0].kind == VALUE_UNDEFINED || trial->sides[1].kind == VALUE_UNDEFINED;
}

/* The values that were read of each function variable, as "f(1) = 2/3, f(2) = 5". */
typedef struct {
    const claim_t *claim;
    text_t lists[LIMIT_VARIABLES];
    int counts[LIMIT_VARIABLES];
} readings_t;

static void readings_add(const variable_t *function, const char *call, const value_t *value,
                         void *data) {
    readings_t *readings = data;
    for (int i = 0; i < readings->claim->variable_count; i++) {
        text_t *list = &readings->lists[i];
        if (readings->claim->variables[i] != function || strstr(text_string(list), call) ||
            readings->counts[i] > SHOWN_FUNCTION_VALUES)
            continue;
        text_add(list, list->length > 0 ? ", " : "");
        if (readings->counts[i]++ == SHOWN_FUNCTION_VALUES) {
            text_add(list, "...");
        } else {
            text_printf(list, "%s = ", call);
            value_print(list, value);
        }
    }
}

static const char *value_string(value_t *value, arena_t *arena) {
    value_t reduced;
    value_init(&reduced);
    value_set(&reduced, value);
    value_reduce(&reduced);
    text_t text = {0};
    value_print(&text, value_is_known(&reduced) ? &reduced : value);
    value_clear(&reduced);
    return text_finish(&text, arena);
}

static counterexample_t *trial_describe(point_values_t *trial, const readings_t *readings,
                                        arena_t *arena) {
    const claim_t *claim = trial->claim;
    counterexample_t *found = ARENA_NEW(counterexample_t, 1, arena);
    found->count = claim->variable_count;
    found->names = ARENA_NEW(const char *, found->count, arena);
    found->values = ARENA_NEW(const char *, found->count, arena);
    for (int i = 0; i < found->count; i++) {
        found->names[i] = arena_printf(arena, "%s", claim->variables[i]->name);
        found->values[i] = readings->counts[i] > 0
                               ? arena_printf(arena, "{%s}", text_string(&readings->lists[i]))
                               : value_string(&trial->values[i], arena);
    }
    found->left = value_string(&trial->sides[0], arena);
    found->right = claim->statement->count > 1 ? value_string(&trial->sides[1], arena) : "defined";
    if (trial_is_undefined(trial)) {
        const value_t *side = &trial->sides[trial->sides[0].kind != VALUE_UNDEFINED];
        found->cause = side->cause;
        found->where = side->place ? side->place->where : NO_LOCATION;
    }
    return found;
}

/* Where a failure is to be written down; `arena` is NULL if it is not. */
typedef struct {
    arena_t *arena;
    counterexample_t *found;
} failure_sink_t;

/* Whether a failure may be due to the sample values of the symbols: they may meet a pole, make two
 * different sides equal, or end a series early. */
static bool may_fail_by_chance(const point_values_t *trial) {
    const claim_t *claim = trial->claim;
    const bool has_samples =
        trial->freedom == FREE_NONE &&
        (claim_count_kind(claim, VARIABLE_SYMBOL) || claim_count_kind(claim, VARIABLE_OPERATOR));
    return has_samples && (trial_is_undefined(trial) || claim->statement->kind == EXPR_NE ||
                           expr_has_poch_test(claim->statement));
}

static point_verdict_t check(const claim_t *claim, const point_t *point, indeterminates_t freedom,
                             failure_sink_t *record, evaluator_t *evaluator) {
    readings_t *readings = record->arena ? ARENA_NEW(readings_t, 1, record->arena) : NULL;
    if (readings)
        readings->claim = claim;
    evaluator->observe = readings ? readings_add : NULL;
    evaluator->observer_data = readings;
    point_values_t trial;
    trial_init(&trial, claim, point->values, freedom, evaluator);
    point_verdict_t verdict = trial_run(&trial, point, evaluator);
    if (verdict == POINT_FAILS && may_fail_by_chance(&trial)) {
        evaluator_t *symbolic = evaluator_new();
        evaluator_set_budget(symbolic, evaluator->budget);
        symbolic->negative_top = evaluator->negative_top;
        verdict = check(claim, point, FREE_SYMBOLS, record, symbolic);
        evaluator->work.done += evaluator_work(symbolic);
        evaluator_free(symbolic);
    } else if (readings && verdict == POINT_FAILS) {
        record->found = trial_describe(&trial, readings, record->arena);
    }
    trial_clear(&trial);
    for (int i = 0; readings && i < claim->variable_count; i++)
        text_clear(&readings->lists[i]);
    return verdict;
}

/* Decides at values of the restricted variables: the point's own, and then, as the functions may
 * meet there by chance, those a little to either side that are in the domain. */
static point_verdict_t check_restricted(const claim_t *claim, const point_t *point,
                                        failure_sink_t *record, evaluator_t *evaluator) {
    enum { NUDGE_DENOMINATOR = 1009 };
    point_verdict_t verdict = check(claim, point, FREE_MOST, record, evaluator);
    arena_t *arena = arena_new();
    fmpq *values = arena_rationals((size_t)claim->variable_count, arena);
    const point_t nudged = {values, point->probe_count, point->probes};
    for (slong sign = 1; sign >= -1 && verdict != POINT_FAILS; sign -= 2) {
        for (int i = 0; i < claim->variable_count; i++) {
            fmpq_set_si(&values[i], claim_restricts(claim, claim->variables[i]) ? sign : 0,
                        NUDGE_DENOMINATOR + (ulong)i);
            fmpq_add(&values[i], &values[i], &point->values[i]);
        }
        if (point_in_domain(claim, values, evaluator) &&
            check(claim, &nudged, FREE_MOST, record, evaluator) == POINT_FAILS)
            verdict = POINT_FAILS;
    }
    arena_free(arena);
    return verdict;
}

static point_verdict_t check_in_domain(const claim_t *claim, const point_t *point,
                                       indeterminates_t freedom, failure_sink_t *record,
                                       evaluator_t *evaluator) {
    if (!point_in_domain(claim, point->values, evaluator))
        return POINT_OUTSIDE;
    if (!claim_is_evaluable(claim))
        return POINT_UNDECIDED;
    bool restricted = false;
    for (int i = 0; freedom == FREE_ALL && i < claim->variable_count; i++)
        restricted = restricted || claim_restricts(claim, claim->variables[i]);
    point_verdict_t verdict =
        check(claim, point, freedom, restricted ? &(failure_sink_t){0} : record, evaluator);
    return restricted && verdict == POINT_FAILS ? check_restricted(claim, point, record, evaluator)
                                                : verdict;
}

point_verdict_t point_check(const claim_t *claim, const point_t *point, evaluator_t *evaluator) {
    return check_in_domain(claim, point, FREE_NONE, &(failure_sink_t){0}, evaluator);
}

point_verdict_t point_check_symbolic(const claim_t *claim, const point_t *point,
                                     evaluator_t *evaluator) {
    return check_in_domain(claim, point, FREE_ALL, &(failure_sink_t){0}, evaluator);
}

static const char CAUSE_NEGATIVE_TOP[] =
    "this rests on a binomial with a negative top: "
    "here binomial(x, k) is x (x - 1) ... (x - k + 1)/k! for x < 0 too, and 0 for k < 0";

/* Whether the claim would hold at the point if binomial meant what some books or systems take it to
 * mean for a negative top. */
static bool rests_on_negative_top(const claim_t *claim, const point_t *point,
                                  indeterminates_t freedom, slong steps) {
    bool holds = false;
    for (negative_top_t other = NEGATIVE_TOP_ZERO; other <= NEGATIVE_TOP_SYMMETRIC && !holds;
         other++) {
        evaluator_t *evaluator = evaluator_new();
        evaluator_set_budget(evaluator, steps);
        evaluator->negative_top = other;
        holds =
            check_in_domain(claim, point, freedom, &(failure_sink_t){0}, evaluator) == POINT_HOLDS;
        evaluator_free(evaluator);
    }
    return holds;
}

/* The budget grows in stages, since with a small one a probe saves adding up a long sum. */
static const counterexample_t *replay(const claim_t *claim, const point_t *point,
                                      indeterminates_t freedom, arena_t *arena) {
    failure_sink_t record = {arena, NULL};
    point_verdict_t verdict = POINT_TOO_LARGE;
    for (slong steps = FIRST_REPLAY_STEPS; verdict == POINT_TOO_LARGE && steps / 8 < EVALUATE_STEPS;
         steps *= 8) {
        evaluator_t *evaluator = evaluator_new();
        evaluator_set_budget(evaluator, steps);
        verdict = check_in_domain(claim, point, freedom, &record, evaluator);
        evaluator_free(evaluator);
        if (record.found && !record.found->cause &&
            rests_on_negative_top(claim, point, freedom, steps))
            record.found->cause = CAUSE_NEGATIVE_TOP;
    }
    return record.found;
}

const counterexample_t *point_counterexample(const claim_t *claim, const point_t *point,
                                             arena_t *arena) {
    return replay(claim, point, FREE_NONE, arena);
}

const counterexample_t *point_counterexample_symbolic(const claim_t *claim, const point_t *point,
                                                      arena_t *arena) {
    return replay(claim, point, FREE_ALL, arena);
}

/* A long value loses its middle, unless that would cut through a multibyte character. */
static void add_abbreviated(text_t *text, const char *label, const char *value) {
    enum { LONGEST_VALUE = 400, KEPT_END = 60 };
    size_t length = strlen(value);
    if (length <= LONGEST_VALUE || (unsigned char)value[KEPT_END] > SCHAR_MAX ||
        (unsigned char)value[length - KEPT_END] > SCHAR_MAX)
        text_printf(text, "%s = %s", label, value);
    else
        text_printf(text, "%s = %.*s...%s (%zu characters)", label, KEPT_END, value,
                    value + length - KEPT_END, length);
}

void counterexample_print(text_t *text, const counterexample_t *counterexample) {
    for (int i = 0; i < counterexample->count; i++) {
        text_add(text, i == 0 ? "at " : ", ");
        add_abbreviated(text, counterexample->names[i], counterexample->values[i]);
    }
    add_abbreviated(text, counterexample->count > 0 ? ": left" : "left", counterexample->left);
    add_abbreviated(text, ", right", counterexample->right);
    if (counterexample->cause)
        text_printf(text, " (%s)", counterexample->cause);
}
