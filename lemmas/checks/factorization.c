#include "checks/factorization.h"

#include "compiled/compiled.h"
#include "compiled/region.h"
#include "compiled/split_sum.h"

/* The recurrence comes first. */
static const char *const RELATIONS[] = {"recurrence", "first-rows/difference", "last-rows/unit",
                                        "last-rows/step"};
enum { RELATION_COUNT = sizeof RELATIONS / sizeof *RELATIONS };

typedef struct {
    long last_direct;          /* the last s that the direct method takes */
    const char *obstacle;      /* why the ladder may not be used; or NULL */
    region_t swept, concluded; /* the domains of the swept claim and of F/cholesky */
    const claim_t *relations[RELATION_COUNT];
    const compiled_t *compiled[RELATION_COUNT];
} ladder_t;

static bool rests_on(const claim_t *claim, const claim_t *premise, bool *seen) {
    if (seen[claim->index])
        return false;
    seen[claim->index] = true;
    for (int i = 0; i < claim->depend_count; i++)
        if (claim->depends[i] == premise || rests_on(claim->depends[i], premise, seen))
            return true;
    return false;
}

/* Opens the definitions that only pass their arguments on, such as gamma for gamma_of. */
static const expr_t *without_aliases(const expr_t *expr, arena_t *arena) {
    if (expr->kind == EXPR_CALL && expr->definition->body->kind == EXPR_CALL) {
        const expr_t *body = formula_unfold(expr, arena);
        if (body)
            return without_aliases(body, arena);
    }
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = without_aliases(expr->args[i], arena);
    return copy;
}

/* Whether the statements are equal but for aliases and the names of their variables. */
static bool says_the_same(const claim_t *claim, const claim_t *other, arena_t *arena) {
    if (claim == other)
        return true;
    int count = claim->variable_count;
    if (other->variable_count != count)
        return false;
    const expr_t **variables = ARENA_NEW(const expr_t *, count, arena);
    for (int i = 0; i < count; i++)
        variables[i] = expr_variable(claim->variables[i], arena);
    const expr_t *renamed =
        expr_substitute(other->statement, count, other->variables, variables, arena);
    return expr_equal(without_aliases(claim->statement, arena), without_aliases(renamed, arena));
}

/* Returns the obstacle, if there is one. */
static const char *build_ladder(ladder_t *ladder, const char *family,
                                const check_context_t *context, arena_t *arena) {
    const program_t *program = context->program;
    const char *id = arena_printf(arena, "%s/cholesky", family);
    const claim_t *conclusion = program_claim(program, id);
    if (!conclusion || !check_is_proved(id, context))
        return arena_printf(arena, "this run does not prove \"%s\"", id);
    if (!region_of_claim(&ladder->swept, context->claim) ||
        !region_of_claim(&ladder->concluded, conclusion) ||
        !says_the_same(context->claim, conclusion, arena))
        return arena_printf(arena, "\"%s\" is another statement", id);
    for (int i = 0; i < RELATION_COUNT; i++) {
        const char *name = arena_printf(arena, "%s/%s", family, RELATIONS[i]);
        const claim_t *relation = program_claim(program, name);
        if (!relation || !sweep_has_s(relation))
            return arena_printf(arena, "there is no formula \"%s\" in s", name);
        ladder->relations[i] = relation;
        ladder->compiled[i] = sweep_compile(relation, arena);
    }
    if (!rests_on(conclusion, ladder->relations[0], ARENA_NEW(bool, program->claim_count, arena)))
        return arena_printf(arena, "\"%s\" does not rest on the recurrence", id);
    return NULL;
}

static long last_direct(const factorization_t *family, const settings_t *settings) {
    if (settings->method == SWEEP_BY_DIRECT)
        return settings->s_max;
    if (settings->method != SWEEP_BY_AUTO)
        return 0;
    if (family->direct_max)
        return FLINT_MIN(family->direct_max, settings->direct_max);
    return settings->direct_max;
}

const void *factorization_prepare(const check_context_t *context, arena_t *arena) {
    const factorization_t *family = context->argument;
    ladder_t *ladder = ARENA_NEW(ladder_t, 1, arena);
    ladder->last_direct = last_direct(family, context->settings);
    if (ladder->last_direct < context->settings->s_max)
        ladder->obstacle = build_ladder(ladder, family->family, context, arena);
    return ladder;
}

/* Sweeps the relations at this s. Returns why the ladder does not cover it, or NULL if it does. */
static const char *obstacle_at(const ladder_t *ladder, long s, arena_t *arena) {
    if (ladder->obstacle)
        return ladder->obstacle;
    if (!region_is_small(&ladder->swept, s) ||
        !region_contains(&ladder->concluded, &ladder->swept, s))
        return "its conclusion has a smaller domain";
    for (int i = 0; i < RELATION_COUNT; i++) {
        sweep_result_t sweep = compiled_at_s(ladder->compiled[i], s, arena).sweep;
        if (!sweep.failure && !sweep.undecided)
            continue;
        text_t why = {0};
        text_printf(&why, "\"%s\" %s", ladder->relations[i]->id,
                    sweep.failure ? "fails " : "is undecided");
        if (sweep.failure)
            counterexample_print(&why, sweep.failure);
        return text_finish(&why, arena);
    }
    return NULL;
}

void factorization_at_s(check_result_t *result, long s, void **shared,
                        const check_context_t *context, arena_t *arena) {
    (void)shared;
    const ladder_t *ladder = context->prepared;
    if (s <= ladder->last_direct) {
        result->verdict = CHECK_DECLINED; /* the default sweep is the direct one */
        return;
    }
    const char *obstacle = obstacle_at(ladder, s, arena);
    if (obstacle) {
        result->message = arena_printf(arena, "the ladder does not cover s = %ld: %s", s, obstacle);
        return;
    }
    long count = region_count(&ladder->swept, s);
    *result = (check_result_t){
        .verdict = CHECK_HELD, .cases = count, .method = "ladder", .implied = count};
}
