#include "mutate/trial.h"

#include "compiled/compiled.h"
#include "mutate/checker_trial.h"
#include "points/refute.h"
#include "print/derivative_operand.h"
#include "print/plain.h"
#include "suite/catalog.h"
#include "suite/decide.h"

enum { SWEEP_S_MAX = 12 };

/* The values of s at which a compiled sweep is compared with the reference evaluator. */
static const long FAST_S[] = {1, 2, 3, 4, 7};

/* The stages that a claim or a checker is known to pass with no mutant. */
typedef struct {
    bool passes[NOT_NOTICED];
} baseline_t;

struct mutant_tester {
    corpus_t corpus;
    const char *checkers;
    /* For each program, that of its checker and then that of each claim. */
    baseline_t **baselines;
    arena_t *arena;
};

/* A claim that the mutant bears on. */
typedef struct {
    int program;
    const claim_t *claim;
    bool in_statement;    /* and not only in the proof */
    const claim_t *tried; /* the claim itself, or its copy in the mutant that was read again */
} affected_claim_t;

typedef LIST(affected_claim_t) affected_t;

mutant_tester_t *tester_new(const names_t *paths, const char *checkers, fault_t *fault,
                            arena_t *arena) {
    mutant_tester_t *tester = ARENA_NEW(mutant_tester_t, 1, arena);
    if (!corpus_load(&tester->corpus, paths, fault, arena))
        return NULL;
    tester->checkers = checkers;
    tester->arena = arena;
    tester->baselines = ARENA_NEW(baseline_t *, tester->corpus.count, arena);
    for (int i = 0; i < tester->corpus.count; i++)
        tester->baselines[i] =
            ARENA_NEW(baseline_t, tester->corpus.programs[i]->claim_count + 1, arena);
    return tester;
}

typedef struct {
    const expr_t *formula; /* the one that the mutant changes */
    bool *definitions;     /* by a def's index: whether its body reaches that formula */
} reach_of_change_t;

static bool reaches(const reach_of_change_t *change, const expr_t *expr);

/* The defs that the reader makes for `diff` are in no list. */
static bool definition_reaches(const reach_of_change_t *change, const definition_t *definition) {
    while (definition->derivative_of)
        definition = definition->derivative_of;
    if (definition->index < 0)
        return reaches(change, definition->body);
    return change->definitions[definition->index];
}

/* Whether the expression, which may be NULL, has the changed formula in it, or in a def or a claim
 * that it names. */
static bool reaches(const reach_of_change_t *change, const expr_t *expr) {
    if (!expr)
        return false;
    if (expr == change->formula)
        return true;
    if (expr->definition && definition_reaches(change, expr->definition))
        return true;
    if (expr->claim && reaches(change, expr->claim->statement))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (reaches(change, expr->args[i]))
            return true;
    return false;
}

static bool plan_reaches(const reach_of_change_t *change, const plan_t *plan) {
    for (int i = 0; i < PLAN_ARGUMENTS; i++)
        if (reaches(change, plan->args[i]))
            return true;
    return reaches(change, plan->using);
}

static void add_affected(affected_t *affected, const mutant_tester_t *tester, int index,
                         const mutant_t *mutant, arena_t *arena) {
    const program_t *program = tester->corpus.programs[index];
    reach_of_change_t change = {mutant_formula(mutant, program),
                                ARENA_NEW(bool, program->definition_count, arena)};
    if (!change.formula)
        return;
    for (int i = 0; i < program->definition_count; i++)
        change.definitions[i] = reaches(&change, program->definitions[i]->body);
    for (int i = 0; i < program->claim_count; i++) {
        const claim_t *claim = program->claims[i];
        if (!is_own_claim(claim, program))
            continue;
        const bool in_statement = reaches(&change, claim->statement);
        /* A check in C may read any def. */
        const bool in_check = claim->kind == CLAIM_COMPUTED && !mutant->in_claim;
        if (in_statement || in_check || plan_reaches(&change, &claim->plan))
            LIST_ADD(*affected, ((affected_claim_t){index, claim, in_statement, claim}), arena);
    }
}

static bool has_derivative(const expr_t *expr) {
    if (!expr)
        return false;
    for (int i = 0; i < expr->count; i++)
        if (has_derivative(expr->args[i]))
            return true;
    return is_derivative_call(expr);
}

/* Whether the reader has taken a derivative, or found the parameter that a def counts down. */
static bool needs_reading_again(const program_t *program) {
    for (int i = 0; i < program->definition_count; i++)
        if (program->definitions[i]->self || has_derivative(program->definitions[i]->body))
            return true;
    for (int i = 0; i < program->claim_count; i++) {
        const claim_t *claim = program->claims[i];
        if (has_derivative(claim->statement) || has_derivative(claim->plan.using))
            return true;
        for (int k = 0; k < PLAN_ARGUMENTS; k++)
            if (has_derivative(claim->plan.args[k]))
                return true;
    }
    return false;
}

/* The program with the mutant as if that had been typed, or NULL if the reader refuses it. */
static const program_t *as_if_typed(const program_t *program, arena_t *arena) {
    if (!needs_reading_again(program))
        return program;
    text_t text = {0};
    print_program(&text, program);
    fault_t refusal;
    return program_keep(program_parse(text_finish(&text, arena), program->file, &refusal), arena);
}

/* Sets each mutated claim. Returns the first claim whose program is refused, or NULL. */
static const affected_claim_t *read_mutant(affected_t *affected, const mutant_tester_t *tester,
                                           arena_t *arena) {
    const program_t *typed = NULL;
    for (int i = 0; i < affected->count; i++) {
        affected_claim_t *item = &affected->items[i];
        if (i == 0 || affected->items[i - 1].program != item->program)
            typed = as_if_typed(tester->corpus.programs[item->program], arena);
        if (!typed)
            return item;
        item->tried = program_claim(typed, item->claim->id);
    }
    return NULL;
}

/* The stage lies between NOTICED_BY_READER and NOTICED_BY_CHECKER. */
static bool misses_status(const affected_claim_t *item, noticed_t stage, arena_t *arena) {
    const claim_t *claim = item->tried;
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

static fault_t *new_fault(trial_result_t *result, const mutant_tester_t *tester) {
    result->fault = ARENA_NEW(fault_t, 1, tester->arena);
    return result->fault;
}

/* The ladder sweeps relations between integers that have no `sweep` clause of their own. */
static bool may_take_fast_path(const claim_t *claim) {
    if (!sweep_has_s(claim))
        return false;
    if (claim->sweep == SWEEP_EXHAUSTIVE)
        return true;
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind != VARIABLE_INTEGER)
            return false;
    return true;
}

static void compare_fast_path(trial_result_t *result, mutant_tester_t *tester, const claim_t *claim,
                              arena_t *arena) {
    const compiled_t *fast = sweep_compile(claim, arena);
    for (size_t i = 0; i < sizeof FAST_S / sizeof *FAST_S && !result->fault; i++) {
        const bool plain_fails =
            sweep_at_s(claim, SWEEP_EXHAUSTIVE, FAST_S[i], arena).failure != NULL;
        const compiled_result_t quick = compiled_at_s(fast, FAST_S[i], arena);
        const bool quick_fails = quick.sweep.failure != NULL;
        if (plain_fails)
            result->plain_catches++;
        if (plain_fails == quick_fails)
            continue;
        fault_set(new_fault(result, tester), claim->where,
                  "at s = %ld, \"%s\" %s in the plain evaluator, but not in the fast path (%s)",
                  FAST_S[i], claim->id, plain_fails ? "fails" : "holds", quick.method);
    }
}

static bool checker_fails(trial_result_t *result, const mutant_tester_t *tester, int program) {
    fault_t fault;
    const checker_outcome_t outcome =
        checker_try(tester->corpus.programs[program], tester->checkers, &fault);
    if (outcome == CHECKER_NOT_RUN)
        *new_fault(result, tester) = fault;
    return outcome == CHECKER_FAILED;
}

/* Whether the claim, or in the last stage its checker, fails the stage of `result`. */
static bool fails_stage(trial_result_t *result, const mutant_tester_t *tester,
                        const affected_claim_t *item, arena_t *arena) {
    if (result->noticed == NOTICED_BY_READER)
        return !as_if_typed(tester->corpus.programs[item->program], arena);
    if (result->noticed == NOTICED_BY_CHECKER)
        return checker_fails(result, tester, item->program);
    return misses_status(item, result->noticed, arena);
}

/* The first claim that fails this stage, or NULL. A checker runs once for all its claims. */
static const affected_claim_t *find_witness(trial_result_t *result, const mutant_tester_t *tester,
                                            const affected_t *affected, arena_t *arena) {
    for (int i = 0; i < affected->count; i++) {
        const affected_claim_t *item = &affected->items[i];
        const bool first_of_program = i == 0 || affected->items[i - 1].program != item->program;
        if (result->noticed == NOTICED_BY_CHECKER && !first_of_program)
            continue;
        if (fails_stage(result, tester, item, arena))
            return item;
    }
    return NULL;
}

/* A failure says nothing about the mutant unless the same test passes without it. */
static void check_witness(trial_result_t *result, mutant_tester_t *tester,
                          const affected_claim_t *witness, arena_t *arena) {
    const bool by_checker = result->noticed == NOTICED_BY_CHECKER;
    const int row = by_checker ? 0 : witness->claim->index + 1;
    bool *passes = &tester->baselines[witness->program][row].passes[result->noticed];
    if (*passes)
        return;
    *passes = !fails_stage(result, tester, witness, arena);
    if (!*passes)
        fault_set(new_fault(result, tester), witness->claim->where,
                  "%s\"%s\" fails with no mutant at all", by_checker ? "the checker of " : "",
                  witness->claim->id);
}

trial_result_t tester_try(mutant_tester_t *tester, const mutant_t *mutant) {
    arena_t *arena = arena_new();
    affected_t affected = {0};
    for (int i = 0; i < tester->corpus.count; i++)
        add_affected(&affected, tester, i, mutant, arena);

    arena_t *mutated = arena_new();
    mutant_apply(mutant, &tester->corpus, mutated);
    trial_result_t result = {NOTICED_BY_READER, 0, NULL};
    const affected_claim_t *witness = read_mutant(&affected, tester, mutated);
    while (!witness && ++result.noticed < NOT_NOTICED)
        witness = find_witness(&result, tester, &affected, mutated);
    FOR_EACH (item, affected)
        if (result.noticed != NOTICED_BY_READER && item.in_statement &&
            may_take_fast_path(item.tried))
            compare_fast_path(&result, tester, item.tried, mutated);
    arena_free(mutated); /* This undoes the mutant. */

    if (witness) {
        affected_claim_t unchanged = *witness;
        unchanged.tried = unchanged.claim;
        check_witness(&result, tester, &unchanged, arena);
    }
    arena_free(arena);
    return result;
}
