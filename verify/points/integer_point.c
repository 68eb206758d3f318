#include "points/integer_point.h"

#include "exact/evaluate.h"

enum { MOST_VARIABLES = 4, LARGEST = 4, STEPS = 10000 };

typedef struct {
    const claim_t *claim;
    value_t values[MOST_VARIABLES], sides[2];
    evaluator_t *evaluator;
} hunt_t;

static bool is_rational(value_t *value, const expr_t *expr, hunt_t *hunt) {
    evaluate_expr(value, expr, hunt->claim->variable_count, hunt->claim->variables, hunt->values,
                  hunt->evaluator);
    return value->kind == VALUE_RATIONAL;
}

static bool fails(hunt_t *hunt) {
    const claim_t *claim = hunt->claim;
    value_t *left = &hunt->sides[0], *right = &hunt->sides[1];
    if (claim->domain && (!is_rational(left, claim->domain, hunt) || fmpq_is_zero(&left->rational)))
        return false;
    return is_rational(left, claim->statement->args[0], hunt) &&
           is_rational(right, claim->statement->args[1], hunt) &&
           !fmpq_equal(&left->rational, &right->rational);
}

static bool fails_somewhere(hunt_t *hunt, int place) {
    if (place == hunt->claim->variable_count)
        return fails(hunt);
    for (slong value = 0; value <= LARGEST; value++) {
        value_set_si(&hunt->values[place], value);
        if (fails_somewhere(hunt, place + 1))
            return true;
    }
    return false;
}

static const char *text_of(const value_t *value, arena_t *arena) {
    text_t text = {0};
    value_print(&text, value);
    return text_finish(&text, arena);
}

static const counterexample_t *as_counterexample(const hunt_t *hunt, arena_t *arena) {
    const int count = hunt->claim->variable_count;
    const char **names = ARENA_NEW(const char *, count, arena);
    const char **values = ARENA_NEW(const char *, count, arena);
    for (int i = 0; i < count; i++) {
        names[i] = hunt->claim->variables[i]->name;
        values[i] = text_of(&hunt->values[i], arena);
    }
    counterexample_t *found = ARENA_NEW(counterexample_t, 1, arena);
    *found = (counterexample_t){.count = count,
                                .names = names,
                                .values = values,
                                .left = text_of(&hunt->sides[0], arena),
                                .right = text_of(&hunt->sides[1], arena)};
    return found;
}

const counterexample_t *failure_at_integers(const claim_t *claim, arena_t *arena) {
    bool generic = false;
    for (int i = 0; i < claim->variable_count; i++) {
        if (i == MOST_VARIABLES || claim->variables[i]->kind > VARIABLE_GENERIC)
            return NULL;
        generic = generic || claim->variables[i]->kind == VARIABLE_GENERIC;
    }
    if (!generic || claim->statement->kind != EXPR_EQ)
        return NULL;
    hunt_t hunt = {claim, .evaluator = evaluator_new()};
    evaluator_set_budget(hunt.evaluator, STEPS);
    for (int i = 0; i < MOST_VARIABLES; i++)
        value_init(&hunt.values[i]);
    value_init(&hunt.sides[0]);
    value_init(&hunt.sides[1]);
    const counterexample_t *found =
        fails_somewhere(&hunt, 0) ? as_counterexample(&hunt, arena) : NULL;
    value_clear(&hunt.sides[0]);
    value_clear(&hunt.sides[1]);
    evaluator_free(hunt.evaluator);
    return found;
}
