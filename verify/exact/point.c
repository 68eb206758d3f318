#include "exact/point.h"

#include <limits.h>
#include <string.h>

#include "base/limits.h"
#include "exact/evaluator.h"
#include "exact/operation.h"
#include "exact/seed.h"
#include "exact/terms.h"
#include "formula/series.h"

enum { FUNCTION_INDETERMINATES = 64, SHOWN_FUNCTION_VALUES = 12, FIRST_REPLAY_STEPS = 100000 };

/* Which variables are free, which is to say indeterminates. An integer never is. */
typedef enum {
    FREE_NONE,
    FREE_SYMBOLS,      /* the symbols and operators */
    FREE_UNRESTRICTED, /* all but the generic variables that the domain restricts */
    FREE_ALL,
} indeterminates_t;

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
        if (claim->variables[i]->kind == kind)
            count++;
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
    if (variable->kind == VARIABLE_INTEGER || freedom < FREE_UNRESTRICTED)
        return false;
    return freedom == FREE_ALL || !claim_restricts(claim, variable);
}

static void point_values_init(point_values_t *at, const claim_t *claim, const fmpq *values,
                              indeterminates_t freedom, evaluator_t *evaluator) {
    bool functions = freedom >= FREE_UNRESTRICTED && claim_count_kind(claim, VARIABLE_FUNCTION);
    /* Each value of a function takes an indeterminate, so each point then needs a new ring. */
    if (functions || (freedom != FREE_NONE && !evaluator->ring)) {
        int capacity = functions ? FUNCTION_INDETERMINATES : 0;
        for (int i = 0; i < claim->variable_count; i++)
            if (is_free(claim->variables[i], freedom, claim))
                capacity++;
        evaluator_set_ring(evaluator, capacity);
    }
    at->claim = claim;
    at->freedom = freedom;
    value_init(&at->sides[0]);
    value_init(&at->sides[1]);
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        value_t *value = &at->values[i];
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

static void point_values_clear(point_values_t *at) {
    for (int i = 0; i < at->claim->variable_count; i++)
        value_clear(&at->values[i]);
    value_clear(&at->sides[0]);
    value_clear(&at->sides[1]);
}

static void evaluate_side(point_values_t *at, int side, const expr_t *expr,
                          evaluator_t *evaluator) {
    evaluate_expr(&at->sides[side], expr, at->claim->variable_count, at->claim->variables,
                  at->values, evaluator);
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
    point_values_t at;
    point_values_init(&at, claim, values, FREE_NONE, evaluator);
    evaluate_side(&at, 0, claim->domain, evaluator);
    bool inside = at.sides[0].kind == VALUE_RATIONAL && fmpq_is_one(&at.sides[0].rational);
    point_values_clear(&at);
    return inside;
}

static point_verdict_t verdict_without_value(const value_t *value) {
    if (value->kind == VALUE_UNDEFINED)
        return POINT_FAILS;
    return strcmp(value->cause, CAUSE_TOO_LARGE) == 0 ? POINT_TOO_LARGE : POINT_UNDECIDED;
}

/* Compares two known sides. Unlike a condition, a statement may equate rational functions, or tell
 * them apart if their variables are all symbols. */
static point_verdict_t compare_sides(point_values_t *at, evaluator_t *evaluator) {
    expr_kind_t kind = at->claim->statement->kind;
    if (kind == EXPR_EQ && value_same(&at->sides[0], &at->sides[1]))
        return POINT_HOLDS;
    const bool allows_functions =
        kind == EXPR_EQ || (kind == EXPR_NE && at->freedom == FREE_SYMBOLS);
    const bool functions = allows_functions && (value_has_indeterminates(&at->sides[0]) ||
                                                value_has_indeterminates(&at->sides[1]));
    /* For functions this is the difference of the sides, and for numbers the statement's truth. */
    value_t outcome;
    value_init(&outcome);
    value_set(&outcome, &at->sides[0]);
    operation_apply(functions ? EXPR_SUB : kind, &outcome, &at->sides[1], &evaluator->work);
    answer_t zero = value_is_zero(&outcome);
    work_collect(&evaluator->work);
    const answer_t expected = functions && kind == EXPR_EQ ? ANSWER_YES : ANSWER_NO;
    point_verdict_t verdict = zero == expected ? POINT_HOLDS : POINT_FAILS;
    if (zero == ANSWER_UNKNOWN)
        verdict = value_is_known(&outcome) ? POINT_UNDECIDED : verdict_without_value(&outcome);
    value_clear(&outcome);
    return verdict;
}

static void swap_operators(point_values_t *at) {
    value_t *first = NULL;
    for (int i = 0; i < at->claim->variable_count; i++) {
        if (at->claim->variables[i]->kind != VARIABLE_OPERATOR)
            continue;
        if (first)
            value_swap(first, &at->values[i]);
        else
            first = &at->values[i];
    }
}

/* Only the symmetric parts refute an equation between operators: it may be meant for one vector. */
static point_verdict_t compare_symmetric_parts(point_values_t *at, evaluator_t *evaluator) {
    point_values_t mirror = *at; /* it borrows the variables' values, and has sides of its own */
    swap_operators(&mirror);
    for (int side = 0; side < 2; side++) {
        value_init(&mirror.sides[side]);
        evaluate_side(&mirror, side, at->claim->statement->args[side], evaluator);
        operation_apply(EXPR_ADD, &mirror.sides[side], &at->sides[side], &evaluator->work);
    }
    const bool differ = value_is_known(&mirror.sides[0]) && value_is_known(&mirror.sides[1]) &&
                        compare_sides(&mirror, evaluator) == POINT_FAILS;
    value_clear(&mirror.sides[0]);
    value_clear(&mirror.sides[1]);
    return differ ? POINT_FAILS : POINT_UNDECIDED;
}

static point_verdict_t decide_statement(point_values_t *at, const point_t *point,
                                        evaluator_t *evaluator) {
    const expr_t *statement = at->claim->statement;
    bool natural = statement->kind == EXPR_NATURAL_FACTORIALS;
    if (evaluator->natural_factorials != natural)
        evaluator_forget(evaluator);
    evaluator->natural_factorials = natural;
    evaluator->probe_count = point->probe_count;
    evaluator->probes = point->probes;
    for (int side = 0; side < statement->count; side++)
        evaluate_side(at, side, statement->args[side], evaluator);
    evaluator->probe_count = 0;
    const value_t *left = &at->sides[0], *right = &at->sides[1];
    const value_t *worst = right->kind > left->kind ? right : left;
    if (!value_is_known(worst))
        return verdict_without_value(worst);
    if (natural)
        return POINT_HOLDS;
    const point_verdict_t verdict = compare_sides(at, evaluator);
    if (verdict == POINT_FAILS && claim_count_kind(at->claim, VARIABLE_OPERATOR))
        return compare_symmetric_parts(at, evaluator);
    return verdict;
}

static bool has_undefined_side(const point_values_t *at) {
    return at->sides[0].kind == VALUE_UNDEFINED || at->sides[1].kind == VALUE_UNDEFINED;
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

static counterexample_t *describe_failure(point_values_t *at, const readings_t *readings,
                                          arena_t *arena) {
    const claim_t *claim = at->claim;
    counterexample_t *found = ARENA_NEW(counterexample_t, 1, arena);
    found->count = claim->variable_count;
    found->names = ARENA_NEW(const char *, found->count, arena);
    found->values = ARENA_NEW(const char *, found->count, arena);
    for (int i = 0; i < found->count; i++) {
        found->names[i] = arena_printf(arena, "%s", claim->variables[i]->name);
        if (readings->counts[i] > 0)
            found->values[i] = arena_printf(arena, "{%s}", text_string(&readings->lists[i]));
        else
            found->values[i] = value_string(&at->values[i], arena);
    }
    found->left = value_string(&at->sides[0], arena);
    found->right = claim->statement->count > 1 ? value_string(&at->sides[1], arena) : "defined";
    if (has_undefined_side(at)) {
        const value_t *side = at->sides[0].kind == VALUE_UNDEFINED ? &at->sides[0] : &at->sides[1];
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
static bool may_fail_by_chance(const point_values_t *at) {
    const claim_t *claim = at->claim;
    const bool has_samples =
        at->freedom == FREE_NONE &&
        (claim_count_kind(claim, VARIABLE_SYMBOL) || claim_count_kind(claim, VARIABLE_OPERATOR));
    return has_samples && (has_undefined_side(at) || claim->statement->kind == EXPR_NE ||
                           expr_may_have_poch_test(claim->statement));
}

static point_verdict_t check_statement(const claim_t *claim, const point_t *point,
                                       indeterminates_t freedom, failure_sink_t *sink,
                                       evaluator_t *evaluator) {
    readings_t *readings = NULL;
    if (sink->arena) {
        readings = ARENA_NEW(readings_t, 1, sink->arena);
        readings->claim = claim;
    }
    evaluator->observe = readings ? readings_add : NULL;
    evaluator->observer_data = readings;
    point_values_t at;
    point_values_init(&at, claim, point->values, freedom, evaluator);
    point_verdict_t verdict = decide_statement(&at, point, evaluator);
    if (verdict == POINT_FAILS && may_fail_by_chance(&at)) {
        evaluator_t *symbolic = evaluator_new();
        evaluator_set_budget(symbolic, evaluator->budget);
        symbolic->negative_top = evaluator->negative_top;
        verdict = check_statement(claim, point, FREE_SYMBOLS, sink, symbolic);
        evaluator->work.done += evaluator_work(symbolic);
        evaluator_free(symbolic);
    } else if (readings && verdict == POINT_FAILS) {
        sink->found = describe_failure(&at, readings, sink->arena);
    }
    point_values_clear(&at);
    for (int i = 0; readings && i < claim->variable_count; i++)
        text_clear(&readings->lists[i]);
    return verdict;
}

/* Decides at values of the restricted variables: the point's own, and then, as the functions may
 * meet there by chance, those a little to either side that are in the domain. */
static point_verdict_t check_restricted(const claim_t *claim, const point_t *point,
                                        failure_sink_t *sink, evaluator_t *evaluator) {
    enum { NUDGE_DENOMINATOR = 1009 };
    point_verdict_t verdict = check_statement(claim, point, FREE_UNRESTRICTED, sink, evaluator);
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
            check_statement(claim, &nudged, FREE_UNRESTRICTED, sink, evaluator) == POINT_FAILS)
            verdict = POINT_FAILS;
    }
    arena_free(arena);
    return verdict;
}

static bool restricts_a_variable(const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++)
        if (claim_restricts(claim, claim->variables[i]))
            return true;
    return false;
}

static point_verdict_t check_in_domain(const claim_t *claim, const point_t *point,
                                       indeterminates_t freedom, failure_sink_t *sink,
                                       evaluator_t *evaluator) {
    if (!point_in_domain(claim, point->values, evaluator))
        return POINT_OUTSIDE;
    if (!claim_is_evaluable(claim))
        return POINT_UNDECIDED;
    if (freedom != FREE_ALL || !restricts_a_variable(claim))
        return check_statement(claim, point, freedom, sink, evaluator);
    /* Functions that differ may still agree wherever the domain allows. */
    const point_verdict_t verdict =
        check_statement(claim, point, FREE_ALL, &(failure_sink_t){0}, evaluator);
    if (verdict == POINT_FAILS)
        return check_restricted(claim, point, sink, evaluator);
    return verdict;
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
static const counterexample_t *find_counterexample(const claim_t *claim, const point_t *point,
                                                   indeterminates_t freedom, arena_t *arena) {
    failure_sink_t sink = {arena, NULL};
    point_verdict_t verdict = POINT_TOO_LARGE;
    for (slong steps = FIRST_REPLAY_STEPS; verdict == POINT_TOO_LARGE && steps / 8 < EVALUATE_STEPS;
         steps *= 8) {
        evaluator_t *evaluator = evaluator_new();
        evaluator_set_budget(evaluator, steps);
        verdict = check_in_domain(claim, point, freedom, &sink, evaluator);
        evaluator_free(evaluator);
        if (sink.found && !sink.found->cause && rests_on_negative_top(claim, point, freedom, steps))
            sink.found->cause = CAUSE_NEGATIVE_TOP;
    }
    return sink.found;
}

const counterexample_t *point_counterexample(const claim_t *claim, const point_t *point,
                                             arena_t *arena) {
    return find_counterexample(claim, point, FREE_NONE, arena);
}

const counterexample_t *point_counterexample_symbolic(const claim_t *claim, const point_t *point,
                                                      arena_t *arena) {
    return find_counterexample(claim, point, FREE_ALL, arena);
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
