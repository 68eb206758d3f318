#include "mutate/trial.h"

#include "compiled/compiled.h"
#include "mutate/checker_trial.h"
#include "points/refute.h"
#include "suite/decide.h"

enum { SWEEP_S_MAX = 12 };
static const long FAST_S[] = {1, 2, 3, 4, 7};

typedef struct {
    bool passes[NOT_NOTICED];
} baseline_t;

struct court {
    corpus_t corpus;
    const char *checkers;
    /* For each program: whether each claim, or the checker, is known to pass each stage unchanged.
     */
    baseline_t **sound;
    arena_t *arena;
};

/* A claim that the mutant bears on. */
typedef struct {
    int program;
    const claim_t *claim;
    bool in_statement; /* and not only in the proof */
} affected_claim_t;

typedef struct {
    affected_claim_t *items;
    int count;
} affected_t;

court_t *court_new(const names_t *paths, const char *checkers, fault_t *fault, arena_t *arena) {
    court_t *court = ARENA_NEW(court_t, 1, arena);
    if (!corpus_load(&court->corpus, paths, fault, arena))
        return NULL;
    court->checkers = checkers;
    court->arena = arena;
    court->sound = ARENA_NEW(baseline_t *, court->corpus.count, arena);
    for (int i = 0; i < court->corpus.count; i++)
        court->sound[i] = ARENA_NEW(baseline_t, court->corpus.programs[i]->claim_count + 1, arena);
    return court;
}

typedef struct {
    const expr_t *formula;
    bool *definitions;
} reach_of_change_t;

static bool reaches(const reach_of_change_t *change, const expr_t *expr) {
    if (!expr)
        return false;
    bool found = expr == change->formula ||
                 (expr->definition && change->definitions[expr->definition->index]) ||
                 (expr->claim && reaches(change, expr->claim->statement));
    for (int i = 0; i < expr->count && !found; i++)
        found = reaches(change, expr->args[i]);
    return found;
}

static void add_affected(affected_t *affected, const court_t *court, int index,
                         const mutant_t *mutant, arena_t *arena) {
    const program_t *program = court->corpus.programs[index];
    reach_of_change_t change = {mutant_formula(mutant, program),
                                ARENA_NEW(bool, program->definition_count, arena)};
    if (!change.formula)
        return;
    for (int i = 0; i < program->definition_count; i++)
        change.definitions[i] = reaches(&change, program->definitions[i]->body);
    for (int i = 0; i < program->claim_count; i++) {
        const claim_t *claim = program->claims[i];
        if (claim->where.file != program->file)
            continue;
        const plan_t *plan = &claim->plan;
        const bool in_statement = reaches(&change, claim->statement);
        bool in_proof = reaches(&change, plan->using);
        for (int k = 0; k < PLAN_ARGUMENTS; k++)
            in_proof = in_proof || reaches(&change, plan->args[k]);
        /* A check in C may read any def. */
        if (in_statement || in_proof || (claim->kind == CLAIM_COMPUTED && !mutant->in_claim))
            *ARENA_PUSH(affected_claim_t, affected->items, affected->count, arena) =
                (affected_claim_t){index, claim, in_statement};
    }
}

static bool misses_status(const affected_claim_t *item, noticed_t stage, arena_t *arena) {
    const claim_t *claim = item->claim;
    const bool declared_false =
        claim->declared == STATUS_ERRATUM || claim->declared == STATUS_REFUTED;
    if (stage == NOTICED_BY_PROVER)
        return claim->statement && claim->declared == STATUS_PROVED &&
               !decide_claim(claim, 0, arena)->proved;
    if (!item->in_statement)
        return false;
    if (stage == NOTICED_AT_SMALL_POINTS)
        return !declared_false && sweep_small(claim, arena).failure;
    if (declared_false)
        return !refute_claim(claim, 0, NULL, arena).failure;
    return sweep_claim(claim, SWEEP_S_MAX, arena).failure != NULL;
}

static fault_t *new_fault(trial_result_t *result, const court_t *court) {
    result->fault = ARENA_NEW(fault_t, 1, court->arena);
    return result->fault;
}

/* The ladder sweeps relations between integers that have no `sweep` clause of their own. */
static bool may_take_fast_path(const claim_t *claim) {
    bool integers = true;
    for (int i = 0; i < claim->variable_count; i++)
        integers = integers && claim->variables[i]->kind == VARIABLE_INTEGER;
    return sweep_has_s(claim) && (integers || claim->sweep == SWEEP_EXHAUSTIVE);
}

static void compare_fast_path(trial_result_t *result, court_t *court, const claim_t *claim,
                              arena_t *arena) {
    const compiled_t *fast = sweep_compile(claim, arena);
    for (size_t i = 0; i < sizeof FAST_S / sizeof *FAST_S && !result->fault; i++) {
        const bool plain = sweep_at_s(claim, SWEEP_EXHAUSTIVE, FAST_S[i], arena).failure != NULL;
        const compiled_result_t quick = compiled_at_s(fast, FAST_S[i], arena);
        result->plain_catches += plain;
        if (plain == (quick.sweep.failure != NULL))
            continue;
        fault_set(new_fault(result, court), claim->where,
                  "at s = %ld, \"%s\" %s in the plain evaluator, but not in the fast path (%s)",
                  FAST_S[i], claim->id, plain ? "fails" : "holds", quick.method);
    }
}

static bool checker_fails(trial_result_t *result, const court_t *court, int program) {
    fault_t fault;
    const checker_outcome_t outcome =
        checker_try(court->corpus.programs[program], court->checkers, &fault);
    if (outcome == CHECKER_NOT_RUN)
        *new_fault(result, court) = fault;
    return outcome == CHECKER_FAILED;
}

/* The first claim that misses its status at this stage, or NULL. */
static const affected_claim_t *find_witness(trial_result_t *result, const court_t *court,
                                            const affected_t *affected, arena_t *arena) {
    const noticed_t stage = result->noticed;
    for (int i = 0; i < affected->count; i++) {
        const affected_claim_t *item = &affected->items[i];
        const bool first_of_program = i == 0 || item[-1].program != item->program;
        if (stage == NOTICED_BY_CHECKER
                ? first_of_program && checker_fails(result, court, item->program)
                : misses_status(item, stage, arena))
            return item;
    }
    return NULL;
}

/* A failure says nothing about the mutant unless the same test passes without it. */
static void check_witness(trial_result_t *result, court_t *court, const affected_claim_t *witness,
                          arena_t *arena) {
    const bool by_checker = result->noticed == NOTICED_BY_CHECKER;
    const int row = by_checker ? 0 : witness->claim->index + 1;
    bool *sound = &court->sound[witness->program][row].passes[result->noticed];
    if (*sound)
        return;
    *sound = by_checker ? !checker_fails(result, court, witness->program)
                        : !misses_status(witness, result->noticed, arena);
    if (!*sound)
        fault_set(new_fault(result, court), witness->claim->where,
                  "%s\"%s\" fails with no mutant at all", by_checker ? "the checker of " : "",
                  witness->claim->id);
}

trial_result_t court_try(court_t *court, const mutant_t *mutant) {
    arena_t *arena = arena_new();
    affected_t affected = {0};
    for (int i = 0; i < court->corpus.count; i++)
        add_affected(&affected, court, i, mutant, arena);

    arena_t *mutated = arena_new();
    mutant_apply(mutant, &court->corpus, mutated);
    trial_result_t result = {NOTICED_AT_SMALL_POINTS, 0, NULL};
    const affected_claim_t *witness = NULL;
    while (result.noticed < NOT_NOTICED &&
           !(witness = find_witness(&result, court, &affected, mutated)))
        result.noticed++;
    for (int i = 0; i < affected.count; i++) {
        const claim_t *claim = affected.items[i].claim;
        if (affected.items[i].in_statement && may_take_fast_path(claim))
            compare_fast_path(&result, court, claim, mutated);
    }
    arena_free(mutated);

    if (witness)
        check_witness(&result, court, witness, arena);
    arena_free(arena);
    return result;
}
