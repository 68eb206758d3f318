#include "search/finder.h"

#include <string.h>

#include "base/limits.h"
#include "formula/syntax.h"
#include "print/plain.h"
#include "search/allowance.h"
#include "search/antidifference.h"
#include "search/shape.h"
#include "search/term_ratio.h"

enum { NEAR_SHIFT = 6 };

/* Stage 0 is Gosper's algorithm. Then Zeilberger's takes each integer that is in a bound of a sum,
 * and then each other one. If far shifts were left out, all stages run again with them. */
typedef struct {
    const claim_t *claim;
    int stage;
    shift_reach_t *reach;
    recurrence_t recurrence;
    const char *clause, *outcome;
} stage_t;

static bool names_a_variable(const claim_t *claim, const char *name) {
    for (int i = 0; i < claim->variable_count; i++)
        if (strcmp(claim->variables[i]->name, name) == 0)
            return true;
    return false;
}

static const variable_t *new_index(const claim_t *claim, const expr_t *sum, arena_t *arena) {
    const char *name = sum->variable->name;
    for (int suffix = 2; names_a_variable(claim, name); suffix++)
        name = arena_printf(arena, "k_%d", suffix);
    return variable_new(name, VARIABLE_INTEGER, arena);
}

static const expr_t *list_of(const expr_t *const *items, int count, arena_t *arena) {
    expr_t *list = expr_new(EXPR_LIST, count, arena);
    memcpy((void *)list->args, (const void *)items, (size_t)count * sizeof *items);
    return list;
}

/* Whether the one term is that of the first sum, with the index that the reader would give. */
static bool suits_gosper(const claim_t *claim, const recurrence_t *recurrence,
                         const families_t *families, arena_t *arena) {
    return recurrence->order == 0 && families->count == 1 && families->items[0].count == 1 &&
           !shape_sum_is_short(shape_sums(claim, arena).items[0].sum, arena) &&
           strcmp(statement_first_sum(claim->statement)->variable->name, recurrence->k->name) == 0;
}

static const char *clause_of(const claim_t *claim, const recurrence_t *recurrence,
                             const families_t *families, arena_t *arena) {
    plan_t plan = {METHOD_GOSPER, .args = {recurrence->certificates[0]}};
    if (!suits_gosper(claim, recurrence, families, arena))
        plan = (plan_t){METHOD_ZEILBERGER,
                        .args = {recurrence->n ? expr_variable(recurrence->n, arena) : NULL,
                                 expr_variable(recurrence->k, arena),
                                 list_of(recurrence->coefficients, recurrence->order + 1, arena),
                                 list_of(recurrence->certificates, families->count, arena)}};
    if (!plan.args[0])
        return NULL;
    text_t text = {0};
    print_method(&text, &plan);
    return text_finish(&text, arena);
}

/* The variable of a stage after the first; NULL if it has none. */
static const variable_t *stage_variable(const stage_t *stage, const families_t *families) {
    const claim_t *claim = stage->claim;
    const variable_t *n = claim->variables[(stage->stage - 1) % claim->variable_count];
    bool in_bound = false, in_term = false;
    FOR_EACH (family, *families)
        FOR_EACH (member, family) {
            in_bound |=
                expr_mentions(member.sum->args[0], n) || expr_mentions(member.sum->args[1], n);
            in_term |= expr_mentions(member.term, n);
        }
    const bool wanted = stage->stage <= claim->variable_count ? in_bound : in_term && !in_bound;
    return wanted && n->kind == VARIABLE_INTEGER ? n : NULL;
}

static bool is_hypergeometric(const expr_t *term, const variable_t *variable, arena_t *arena) {
    const expr_t *ratio = term_ratio(term, variable, arena);
    return ratio && shape_is_rational(ratio, arena);
}

static const char *why_none(const recurrence_t *recurrence, const families_t *families,
                            arena_t *arena) {
    const variable_t *const variables[] = {recurrence->k, recurrence->n};
    for (int i = 0; i <= (recurrence->order > 0); i++)
        FOR_EACH (family, *families)
            if (!is_hypergeometric(family.items[0].term, variables[i], arena))
                return arena_printf(arena, "a term is not hypergeometric in %s",
                                    variables[i]->name);
    if (recurrence->order == 0)
        return "no antidifference";
    return arena_printf(arena, "no recurrence up to order %d", LIMIT_SEARCH_ORDER);
}

static void run_stage(void *context, arena_t *arena) {
    stage_t *stage = context;
    const claim_t *claim = stage->claim;
    recurrence_t *recurrence = &stage->recurrence;
    const placed_sums_t sums = shape_sums(claim, arena);
    if (sums.count == 0) {
        if (statement_first_sum(claim->statement))
            stage->outcome = "no sum is a factor of a term";
        return;
    }
    recurrence->k = new_index(claim, sums.items[0].sum, arena);
    const families_t families = families_of(claim, recurrence->k, arena);
    if (stage->stage > 0)
        recurrence->n = stage_variable(stage, &families);
    for (int i = 0; stage->stage == 0 && !recurrence->n && i < claim->variable_count; i++)
        recurrence->n = claim->variables[i]->kind == VARIABLE_INTEGER ? claim->variables[i] : NULL;
    if (families.count == 0 || (stage->stage > 0 && !recurrence->n))
        return;
    const int highest = stage->stage > 0 ? LIMIT_SEARCH_ORDER : 0;
    for (int order = stage->stage > 0; order <= highest && !stage->clause; order++) {
        recurrence->order = order;
        if (zeilberger(recurrence, &families, stage->reach, arena))
            stage->clause = clause_of(claim, recurrence, &families, arena);
    }
    stage->outcome = stage->clause ? "a certificate, but no proof from it"
                                   : why_none(recurrence, &families, arena);
}

static void note_stage(finder_t *finder, const stage_t *stage, bool finished, arena_t *arena) {
    const recurrence_t *recurrence = &stage->recurrence;
    const char *name = stage->stage == 0 ? "Gosper's algorithm" : "Zeilberger's";
    if (stage->stage > 0 && recurrence->n)
        name = arena_printf(arena, "%s in %s", name, recurrence->n->name);
    const char *outcome = stage->outcome;
    if (!finished)
        outcome = arena_printf(arena, "past the limit on steps at order %d", recurrence->order);
    if (outcome)
        names_add(&finder->tried, arena_printf(arena, "%s (%s)", name, outcome), arena);
}

const char *finder_next(finder_t *finder, arena_t *arena) {
    const int last = 2 * finder->claim->variable_count;
    const char *clause = NULL;
    finder->reach.shift = FLINT_MAX(finder->reach.shift, NEAR_SHIFT);
    while (!clause && (finder->stage <= last || finder->reach.exceeded) &&
           finder->steps < LIMIT_SEARCH_STEPS) {
        if (finder->stage > last)
            *finder =
                (finder_t){finder->claim, 0, {LIMIT_SEARCH_DEGREE, false}, finder->steps, {0}};
        stage_t stage = {finder->claim, finder->stage++, .reach = &finder->reach};
        arena_t *scratch = arena_new();
        const bool finished =
            within_allowance(run_stage, &stage, LIMIT_SEARCH_STEPS / 2, &finder->steps, scratch);
        note_stage(finder, &stage, finished, arena);
        clause = copy_text(stage.clause, arena);
        /* With an antidifference, any recurrence has a certificate. */
        if (stage.stage == 0 && (clause || (finished && !stage.recurrence.k)))
            finder->stage = last + 1;
        arena_free(scratch);
    }
    return clause;
}

typedef struct {
    const expr_t *term, *antidifference;
    const variable_t *k;
} lone_term_t;

static void run_gosper(void *context, arena_t *arena) {
    lone_term_t *lone = context;
    member_t member = {.term = lone->term, .quotient = expr_integer(1, arena)};
    recurrence_t recurrence = {.k = lone->k};
    const expr_t *regular = NULL;
    if (zeilberger(&recurrence, &(families_t){&(family_t){&member, 1}, 1},
                   &(shift_reach_t){LIMIT_SEARCH_DEGREE, false}, arena))
        lone->antidifference =
            antidifference_closed(&regular, recurrence.certificates[0], lone->term, arena);
}

const expr_t *finder_antidifference(const expr_t *term, const variable_t *k, arena_t *arena) {
    lone_term_t lone = {term, NULL, k};
    within_allowance(run_gosper, &lone, LIMIT_SEARCH_STEPS / 2, &(long){0}, arena_child(arena));
    return lone.antidifference;
}

/* The reader takes the clause in a claim with the same variables and index. Only its formulas are
 * taken from there, so the text cannot change what is claimed. */
const claim_t *claim_with_clause(const claim_t *claim, const char *clause, arena_t *arena) {
    const expr_t *sum = statement_first_sum(claim->statement);
    if (!sum)
        return NULL;
    text_t text = {0};
    print_claim(&text, &(claim_t){.id = "frame",
                                  .variable_count = claim->variable_count,
                                  .variables = claim->variables});
    text_printf(&text, "  show sum(%s, 0, 0, 0) = 0\n  %s\n", sum->variable->name, clause);
    fault_t fault;
    const program_t *program =
        program_keep(program_parse(text_finish(&text, arena), "clause", &fault), arena);
    const claim_t *frame = program ? program->claims[0] : NULL;
    if (!frame || frame->variable_count != claim->variable_count ||
        frame->plan.method < METHOD_GOSPER)
        return NULL;
    print_method(&text, &frame->plan);
    if (strcmp(text_finish(&text, arena), clause) != 0)
        return NULL;
    claim_t *hinted = ARENA_NEW(claim_t, 1, arena);
    *hinted = *claim;
    hinted->plan = frame->plan;
    hinted->plan.found = clause;
    hinted->plan.keep = claim->plan.keep;
    hinted->plan.keep_count = claim->plan.keep_count;
    const expr_t *const *values = shape_citation(claim, claim, arena)->args;
    for (int i = 0; i < PLAN_ARGUMENTS && frame->plan.args[i]; i++)
        hinted->plan.args[i] = expr_substitute(frame->plan.args[i], claim->variable_count,
                                               frame->variables, values, arena);
    return hinted;
}
