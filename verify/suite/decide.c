#include "suite/decide.h"

#include "points/sweep.h"

static bool fails_at_small_points(const claim_t *claim) {
    arena_t *scratch = arena_new();
    const bool fails = sweep_small(claim, scratch).failure != NULL;
    arena_free(scratch);
    return fails;
}

static const attempt_t *search_unless_false(judge_t *judge, const claim_t *claim, unsigned record,
                                            arena_t *arena) {
    return search_plans_unless(fails_at_small_points, judge, claim, record, arena);
}

/* With no variable there is one point, and nothing in it is a sample. */
static bool holds_by_evaluation(const claim_t *claim) {
    if (claim->variable_count > 0)
        return false;
    evaluator_t *evaluator = evaluator_new();
    const bool holds = point_check(claim, &(point_t){0}, evaluator) == POINT_HOLDS;
    evaluator_free(evaluator);
    return holds;
}

const attempt_t *decide_claim(const claim_t *claim, unsigned record, arena_t *arena) {
    const attempt_t *attempt = attempt_by(search_unless_false, claim, record, arena);
    if (attempt->proved || !holds_by_evaluation(claim))
        return attempt;
    attempt_t *evaluated = ARENA_NEW(attempt_t, 1, arena);
    *evaluated = (attempt_t){.proved = true, .method = BY_EVALUATION, .piece_count = 1};
    *ARENA_PUSH(const char *, evaluated->rules, evaluated->rule_count, arena) = BY_EVALUATION;
    return evaluated;
}
