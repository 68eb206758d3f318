#include "search/finder.h"

#include <string.h>

#include "base/limits.h"
#include "field/term_ratio.h"
#include "formula/syntax.h"
#include "print/plain.h"
#include "search/allowance.h"
#include "search/antidifference.h"
#include "search/sequence_step.h"
#include "search/shape.h"

enum { NEAR_SHIFT = 6, GOSPER_STAGE = 0 };

/* Stage 0 is Gosper's algorithm. Then Zeilberger's takes each integer that is in a bound of a sum,
 * and then each other one. If far shifts were left out, all stages run again with them. A claim
 * about a recursive def has only one stage for each integer. */
typedef struct {
    const claim_t *claim;
    int number;
    shift_reach_t *reach;
    recurrence_t recurrence;
    const char *clause;  /* NULL unless it found one */
    const char *outcome; /* what to say of it if no proof follows, or NULL */
} stage_t;

static bool names_a_variable(const claim_t *claim, const char *name) {
    for (int i = 0; i < claim->variable_count; i++)
        if (strcmp(claim->variables[i]->name, name) == 0)
            return true;
    return false;
}

static const variable_t *new_index(const claim_t *claim, const char *name, arena_t *arena) {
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

/* The recurrence as a `by` clause. NULL if that must name an integer n, and the claim has none. */
static const char *clause_of(const claim_t *claim, const recurrence_t *recurrence,
                             const families_t *families, arena_t *arena) {
    const expr_t *n = recurrence->n ? expr_variable(recurrence->n, arena) : NULL;
    const expr_t *coefficients = list_of(recurrence->coefficients, recurrence->order + 1, arena);
    plan_t plan;
    if (families->count == 0)
        plan = (plan_t){METHOD_RECURRENCE, .args = {n, coefficients}};
    else if (suits_gosper(claim, recurrence, families, arena))
        plan = (plan_t){METHOD_GOSPER, .args = {recurrence->certificates[0]}};
    else
        plan = (plan_t){METHOD_ZEILBERGER,
                        .args = {n, expr_variable(recurrence->k, arena), coefficients,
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
    const variable_t *n = claim->variables[(stage->number - 1) % claim->variable_count];
    bool in_bound = false, in_term = false;
    FOR_EACH (family, *families)
        FOR_EACH (member, family) {
            if (expr_mentions(member.sum->args[0], n) || expr_mentions(member.sum->args[1], n))
                in_bound = true;
            if (expr_mentions(member.term, n))
                in_term = true;
        }
    const bool wanted = stage->number <= claim->variable_count ? in_bound : in_term && !in_bound;
    return wanted && n->kind == VARIABLE_INTEGER ? n : NULL;
}

static bool is_hypergeometric(const expr_t *term, const variable_t *variable, arena_t *arena) {
    const expr_t *ratio = term_ratio(term, variable, arena);
    return ratio && shape_is_rational(ratio, arena);
}

static bool all_hypergeometric(const families_t *families, const variable_t *variable,
                               arena_t *arena) {
    FOR_EACH (family, *families)
        if (!is_hypergeometric(family.items[0].term, variable, arena))
            return false;
    return true;
}

static const char *why_none(const recurrence_t *recurrence, const families_t *families,
                            arena_t *arena) {
    const variable_t *culprit = NULL;
    if (!all_hypergeometric(families, recurrence->k, arena))
        culprit = recurrence->k;
    else if (recurrence->order > 0 && !all_hypergeometric(families, recurrence->n, arena))
        culprit = recurrence->n;
    if (culprit)
        return arena_printf(arena, "a term is not hypergeometric in %s", culprit->name);
    if (recurrence->order == 0)
        return "no antidifference";
    return arena_printf(arena, "no recurrence up to order %d", LIMIT_SEARCH_ORDER);
}

static const variable_t *first_integer(const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind == VARIABLE_INTEGER)
            return claim->variables[i];
    return NULL;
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
    recurrence->k = new_index(claim, sums.items[0].sum->variable->name, arena);
    const families_t families = families_of(claim, recurrence->k, arena);
    const bool is_gosper = stage->number == GOSPER_STAGE;
    /* Gosper's algorithm needs no n, but a clause for several terms names one. */
    recurrence->n = is_gosper ? first_integer(claim) : stage_variable(stage, &families);
    if (families.count == 0 || (!is_gosper && !recurrence->n))
        return;
    const int lowest = is_gosper ? 0 : 1;
    const int highest = is_gosper ? 0 : LIMIT_SEARCH_ORDER;
    for (int order = lowest; order <= highest && !stage->clause; order++) {
        recurrence->order = order;
        if (zeilberger(recurrence, &families, (constraints_t){0}, stage->reach, arena))
            stage->clause = clause_of(claim, recurrence, &families, arena);
    }
    stage->outcome = stage->clause ? "a certificate, but no proof from it"
                                   : why_none(recurrence, &families, arena);
}

static void run_sequence_stage(void *context, arena_t *arena) {
    stage_t *stage = context;
    const claim_t *claim = stage->claim;
    recurrence_t *recurrence = &stage->recurrence;
    const variable_t *n = claim->variables[stage->number - 1];
    if (n->kind != VARIABLE_INTEGER || !expr_mentions(claim->statement, n))
        return;
    const expr_t *sum = statement_first_sum(claim->statement);
    recurrence->n = n;
    recurrence->k = new_index(claim, sum ? sum->variable->name : "k", arena);
    const families_t families = sequence_families(claim, n, recurrence->k, arena);
    if (sequence_recurrence(recurrence, claim, &families, stage->reach, arena))
        stage->clause = clause_of(claim, recurrence, &families, arena);
    stage->outcome =
        stage->clause ? "found, but no proof from it" : why_none(recurrence, &families, arena);
}

static void note_stage(finder_t *finder, const stage_t *stage, bool finished, arena_t *arena) {
    const recurrence_t *recurrence = &stage->recurrence;
    const char *name = stage->number == GOSPER_STAGE ? "Gosper's algorithm" : "Zeilberger's";
    if (shape_has_recursive_call(stage->claim->statement))
        name = "a recurrence";
    if (stage->number != GOSPER_STAGE && recurrence->n)
        name = arena_printf(arena, "%s in %s", name, recurrence->n->name);
    const char *outcome = stage->outcome;
    if (!finished)
        outcome = arena_printf(arena, "past the limit on steps at order %d", recurrence->order);
    if (outcome)
        names_add(&finder->tried, arena_printf(arena, "%s (%s)", name, outcome), arena);
}

const char *finder_next(finder_t *finder, arena_t *arena) {
    const bool is_about_sequence = shape_has_recursive_call(finder->claim->statement);
    const int first = is_about_sequence ? GOSPER_STAGE + 1 : GOSPER_STAGE;
    const int last = (is_about_sequence ? 1 : 2) * finder->claim->variable_count;
    void (*run)(void *, arena_t *) = is_about_sequence ? run_sequence_stage : run_stage;
    finder->stage = FLINT_MAX(finder->stage, first);
    const char *clause = NULL;
    finder->reach.shift = FLINT_MAX(finder->reach.shift, NEAR_SHIFT);
    while (!clause && (finder->stage <= last || finder->reach.exceeded) &&
           finder->steps < LIMIT_SEARCH_STEPS) {
        if (finder->stage > last) /* start again, with the far shifts */
            *finder = (finder_t){.claim = finder->claim,
                                 .stage = first,
                                 .reach.shift = LIMIT_SEARCH_DEGREE,
                                 .steps = finder->steps};
        stage_t stage = {.claim = finder->claim, .number = finder->stage, .reach = &finder->reach};
        finder->stage++;
        arena_t *scratch = arena_new();
        const bool finished =
            within_allowance(run, &stage, LIMIT_SEARCH_STEPS / 2, &finder->steps, scratch);
        note_stage(finder, &stage, finished, arena);
        clause = copy_text(stage.clause, arena);
        /* The later stages add nothing: with an antidifference any recurrence has a certificate,
         * and with no sum none has. */
        const bool has_no_sum = finished && !stage.recurrence.k;
        if (stage.number == GOSPER_STAGE && (clause || has_no_sum))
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
    family_t family = {&member, 1};
    const families_t families = {&family, 1};
    shift_reach_t reach = {.shift = LIMIT_SEARCH_DEGREE};
    if (zeilberger(&recurrence, &families, (constraints_t){0}, &reach, arena))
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
    text_t text = {0};
    print_claim(&text, &(claim_t){.id = "frame",
                                  .variable_count = claim->variable_count,
                                  .variables = claim->variables});
    text_printf(&text, "  show sum(%s, 0, 0, 0) = 0\n  %s\n", sum ? sum->variable->name : "k",
                clause);
    fault_t fault;
    const program_t *program =
        program_keep(program_parse(text_finish(&text, arena), "clause", &fault), arena);
    const claim_t *frame = program ? program->claims[0] : NULL;
    if (!frame || frame->variable_count != claim->variable_count ||
        frame->plan.method < METHOD_GOSPER)
        return NULL;
    if (!sum && frame->plan.method != METHOD_RECURRENCE)
        return NULL;
    /* Printing it again shows that the text held the clause and nothing else. */
    print_method(&text, &frame->plan);
    if (strcmp(text_finish(&text, arena), clause) != 0)
        return NULL;
    claim_t *copy = ARENA_NEW(claim_t, 1, arena);
    *copy = *claim;
    copy->plan = frame->plan;
    copy->plan.found = clause;
    copy->plan.keep = claim->plan.keep;
    copy->plan.keep_count = claim->plan.keep_count;
    const expr_t *const *values = shape_citation(claim, claim, arena)->args;
    for (int i = 0; i < PLAN_ARGUMENTS && frame->plan.args[i]; i++)
        copy->plan.args[i] = expr_substitute(frame->plan.args[i], claim->variable_count,
                                             frame->variables, values, arena);
    return copy;
}
