#include "points/integer_point.h"

enum { MOST_VARIABLES = 4, LARGEST_INTEGER = 4, FORMULA_STEPS = 10000 };

typedef struct {
    const claim_t *claim;
    value_t values[MOST_VARIABLES], sides[2];
    evaluator_t *evaluator;
} integer_search_t;

static bool evaluate_to_rational(value_t *value, const expr_t *expr, integer_search_t *search) {
    evaluate_expr(value, expr, search->claim->variable_count, search->claim->variables,
                  search->values, search->evaluator);
    return value->kind == VALUE_RATIONAL;
}

/* Leaves the values of the two sides in the search. */
static bool fails_here(integer_search_t *search) {
    const claim_t *claim = search->claim;
    value_t *left = &search->sides[0], *right = &search->sides[1];
    if (claim->domain) {
        value_t *inside = left; /* the sides are not yet in use */
        if (!evaluate_to_rational(inside, claim->domain, search) || fmpq_is_zero(&inside->rational))
            return false;
    }
    if (!evaluate_to_rational(left, claim->statement->args[0], search))
        return false;
    if (!evaluate_to_rational(right, claim->statement->args[1], search))
        return false;
    return !fmpq_equal(&left->rational, &right->rational);
}

/* Tries all small values for the variables from `place` on, and stays at the first failure. */
static bool fails_somewhere(integer_search_t *search, int place) {
    if (place == search->claim->variable_count)
        return fails_here(search);
    for (slong value = 0; value <= LARGEST_INTEGER; value++) {
        value_set_si(&search->values[place], value);
        if (fails_somewhere(search, place + 1))
            return true;
    }
    return false;
}

static const char *text_of(const value_t *value, arena_t *arena) {
    text_t text = {0};
    value_print(&text, value);
    return text_finish(&text, arena);
}

static const counterexample_t *as_counterexample(const integer_search_t *search, arena_t *arena) {
    const int count = search->claim->variable_count;
    const char **names = ARENA_NEW(const char *, count, arena);
    const char **values = ARENA_NEW(const char *, count, arena);
    for (int i = 0; i < count; i++) {
        names[i] = search->claim->variables[i]->name;
        values[i] = text_of(&search->values[i], arena);
    }
    counterexample_t *found = ARENA_NEW(counterexample_t, 1, arena);
    *found = (counterexample_t){.count = count,
                                .names = names,
                                .values = values,
                                .left = text_of(&search->sides[0], arena),
                                .right = text_of(&search->sides[1], arena)};
    return found;
}

const counterexample_t *failure_at_integers(const claim_t *claim, arena_t *arena) {
    const int generic = claim_count_kind(claim, VARIABLE_GENERIC);
    const int numbers = generic + claim_count_kind(claim, VARIABLE_INTEGER);
    if (generic == 0 || numbers < claim->variable_count || numbers > MOST_VARIABLES)
        return NULL;
    if (claim->statement->kind != EXPR_EQ)
        return NULL;
    integer_search_t search = {claim, .evaluator = evaluator_new()};
    evaluator_set_budget(search.evaluator, FORMULA_STEPS);
    for (int i = 0; i < MOST_VARIABLES; i++)
        value_init(&search.values[i]);
    value_init(&search.sides[0]);
    value_init(&search.sides[1]);
    const counterexample_t *found =
        fails_somewhere(&search, 0) ? as_counterexample(&search, arena) : NULL;
    value_clear(&search.sides[0]);
    value_clear(&search.sides[1]);
    evaluator_free(search.evaluator);
    return found;
}
