#include "suite/run.h"

#include "base/parallel.h"
#include "certificate/describe.h"
#include "points/sweep.h"
#include "suite/catalog.h"
#include "suite/counterexample.h"
#include "suite/finding.h"
#include "suite/proofs.h"
#include "suite/sweeper.h"

/* One evaluation of one claim, other than its sweep. */
typedef struct {
    evidence_kind_t kind;
    const claim_t *claim;
    record_t *record;
    const check_t *check;
    check_context_t context;
    arena_t *kept; /* for the finding */
    finding_t finding;
} evaluation_task_t;

typedef struct {
    const run_t *run;
    arena_t *arena;
    proofs_t *proofs;
    certificate_t *certificate;
    LIST(evaluation_task_t) tasks;
    sweeper_t *sweeper; /* its tasks follow the others; or NULL */
} run_state_t;

void run_select_own(run_t *run, const program_t *program, arena_t *arena) {
    run->program = program;
    for (int i = 0; program && i < program->claim_count; i++)
        if (is_own_claim(program->claims[i], program))
            LIST_ADD(run->claims, program->claims[i], arena);
}

static bool check_fits(const check_t *check, const run_t *run, fault_t *fault) {
    const claim_t *claim = check_subject(check, run->program);
    if (!is_own_claim(claim, run->program))
        return fault_set(fault, (location_t){.file = run->program->file},
                         "%s.c has a check for \"%s\", which this file does not state", run->name,
                         check->claim);
    if ((check->at_s != NULL) == (check->once != NULL))
        return fault_set(fault, claim->where, "a check in %s.c must set one of at_s and once",
                         run->name);
    if (check->at_s && claim->sweep == SWEEP_SMALL)
        return fault_set(fault, claim->where, "%s.c sweeps \"%s\", which has no `sweep` clause",
                         run->name, claim->id);
    if (claim->kind != CLAIM_FORMULA && claim->kind != CLAIM_COMPUTED)
        return fault_set(fault, claim->where, "%s.c checks \"%s\", which states nothing to check",
                         run->name, claim->id);
    return true;
}

static bool checker_fits(const run_t *run, fault_t *fault) {
    location_t file = {.file = run->program->file};
    if (run->claims.count == 0)
        return fault_set(fault, file, "the file states no claim");
    for (const check_t *check = run->checks; check && check->claim; check++)
        if (!check_fits(check, run, fault))
            return false;
    FOR_EACH (id, run->labels.highlights)
        if (!is_own_claim(program_claim(run->program, id), run->program))
            return fault_set(fault, file, "%s.c highlights \"%s\", which this file does not state",
                             run->name, id);
    FOR_EACH (claim, run->claims)
        if (claim->sweep != SWEEP_SMALL && !sweep_has_s(claim))
            return fault_set(fault, claim->where,
                             "`sweep` needs a formula with values, and an integer or generic s");
    return true;
}

/* All that is stated, with no evidence yet. */
static certificate_t *new_certificate(const run_t *run, arena_t *arena) {
    certificate_t *certificate = ARENA_NEW(certificate_t, 1, arena);
    *certificate = (certificate_t){.edition = CERTIFICATE_EDITION,
                                   .checker = run->name,
                                   .labels = run->labels,
                                   .settings = run->settings,
                                   .suite = run->suite};
    certificate->labels.title = or_empty(run->labels.title);
    if (run->program)
        describe_claims(certificate, run->claims.items, run->claims.count, run->program, arena);
    return certificate;
}

static void resolve_statuses(certificate_t *certificate, const proofs_t *proofs, arena_t *arena) {
    graph_t graph = graph_new(arena);
    FOR_EACH (record, certificate->claims)
        graph_add(&graph, record);
    if (proofs)
        proofs_add_nodes(&graph, proofs);
    graph_resolve(&graph);
    graph_set_verdict(certificate);
}

static bool domain_point_is_confirmed(const claim_t *claim, const attempt_t *attempt) {
    evaluator_t *evaluator = evaluator_new();
    bool found = attempt->domain_point && point_in_domain(claim, attempt->domain_point, evaluator);
    evaluator_free(evaluator);
    return found;
}

static bool met_no_point(const sweep_result_t *result) {
    return result->cases + result->undecided == 0;
}

/* Tries the smallest points of a proved claim. Any other claim gets the wider search, and so does
 * one with no small point, unless the prover found its domain empty. */
static finding_t evaluate_points(const evaluation_task_t *task, const attempt_t *attempt,
                                 arena_t *arena) {
    const claim_t *claim = task->claim;
    sweep_result_t result = {0};
    if (task->kind == EVIDENCE_POINTS || attempt->empty_domain)
        result = sweep_small(claim, arena);
    if (met_no_point(&result) && !attempt->empty_domain)
        result = counterexample_search(claim, attempt, arena);
    finding_t finding = finding_of_sweep(&result, "evaluation", task->kept);
    /* The prover may drop a condition that it cannot use, so the domain must have a point. */
    if (attempt->proved && claim->domain && met_no_point(&result) &&
        !domain_point_is_confirmed(claim, attempt))
        finding.error = "its domain seems empty: no point of it was found";
    if (!attempt->proved && result.cases == 0 && (attempt->hit_limit || result.too_large))
        finding.error = arena_printf(task->kept, LIMIT_ERROR ": no proof (%s), and %s",
                                     task->record->proof->missing,
                                     result.too_large ? "the values are too large to compute"
                                                      : "no point could be evaluated");
    return finding;
}

static finding_t evaluate_task(const evaluation_task_t *task, const run_state_t *state,
                               arena_t *arena) {
    if (task->kind == EVIDENCE_CHECK) {
        check_result_t checked = {0};
        task->check->once(&checked, &task->context, arena);
        return finding_of_check(&checked, task->kept);
    }
    if (task->kind == EVIDENCE_SYMBOLIC) {
        sweep_result_t result = sweep_symbolic(task->claim, task->claim->symbolic_bound, arena);
        return finding_of_sweep(&result, "rational functions", task->kept);
    }
    return evaluate_points(task, proofs_get(state->proofs, task->claim), arena);
}

static void run_task(long index, void *context) {
    run_state_t *state = context;
    if (index >= state->tasks.count) {
        sweeper_run_task(state->sweeper, index - state->tasks.count);
        return;
    }
    evaluation_task_t *task = &state->tasks.items[index];
    arena_t *arena = arena_new();
    task->finding = evaluate_task(task, state, arena);
    task->finding.evidence.kind = task->kind;
    arena_free(arena);
}

static void add_task(run_state_t *state, evaluation_task_t task) {
    task.kept = arena_child(state->arena);
    LIST_ADD(state->tasks, task, state->arena);
}

/* Runs the tasks added so far and those of the sweeper, and records the former in their order. */
static void run_tasks(run_state_t *state) {
    long sweeps = state->sweeper ? sweeper_task_count(state->sweeper) : 0;
    parallel_for(state->tasks.count + sweeps, state->run->jobs, run_task, state);
    FOR_EACH (task, state->tasks)
        finding_record(task.record, &task.finding, state->arena);
    state->tasks.count = 0;
    state->tasks.items = NULL;
}

/* Each formula is evaluated, whatever the prover said; one that is not proved, more widely. */
static void prove_and_probe(run_state_t *state) {
    const run_t *run = state->run;
    proofs_attempt(state->proofs, run->claims.items, run->claims.count, !run->deferred);
    FOR_EACH (claim, run->claims) {
        record_t *record = state->certificate->claims.items[claim_index];
        const attempt_t *attempt = proofs_get(state->proofs, claim);
        if (!attempt)
            continue;
        record->proof = proof_describe(attempt, state->arena);
        if (attempt->empty_domain)
            record->error = "its domain is empty";
        /* A deferred proof may rest on a failure, which fails the run only if a proof is due. */
        bool proved = attempt->proved && claim->declared == STATUS_PROVED &&
                      (run->deferred || proofs_establish(state->proofs, claim));
        const evidence_kind_t kind = proved ? EVIDENCE_POINTS : EVIDENCE_SEARCH;
        add_task(state, (evaluation_task_t){kind, claim, .record = record});
    }
    run_tasks(state);
}

static void add_checks(run_state_t *state) {
    const run_t *run = state->run;
    FOR_EACH (claim, run->claims) {
        record_t *record = state->certificate->claims.items[claim_index];
        bool checked = false;
        if (record_fails(record))
            continue;
        if (claim->symbolic_bound)
            add_task(state, (evaluation_task_t){EVIDENCE_SYMBOLIC, claim, .record = record});
        for (const check_t *check = run->checks; check && check->claim; check++) {
            if (!check->once || check_subject(check, run->program) != claim)
                continue;
            const check_context_t context =
                check_context(check, claim, run, state->proofs, state->arena);
            add_task(state,
                     (evaluation_task_t){EVIDENCE_CHECK, claim, record, check, .context = context});
            checked = true;
        }
        if (claim->kind == CLAIM_COMPUTED && !checked)
            record->error = "no check in a checker's C file decides this claim";
    }
}

certificate_t *run_certify(const run_t *run, fault_t *fault, arena_t *arena) {
    if (!checker_fits(run, fault))
        return NULL;
    run_state_t state = {run, arena, proofs_new(run->program, run->jobs),
                         .certificate = new_certificate(run, arena)};
    if (!run->shard_count) {
        prove_and_probe(&state);
        add_checks(&state);
    }
    state.sweeper = sweeper_new(state.certificate, run, state.proofs, fault, arena);
    bool finished = false;
    if (state.sweeper) {
        run_tasks(&state);
        finished = sweeper_finish(state.sweeper, fault);
    }
    resolve_statuses(state.certificate, state.proofs, arena);
    proofs_free(state.proofs);
    return finished ? state.certificate : NULL;
}

certificate_t *run_failed(const run_t *run, const char *cause, arena_t *arena) {
    certificate_t *certificate = new_certificate(run, arena);
    certificate->error = copy_text(cause, arena);
    FOR_EACH (record, certificate->claims)
        record->error = "its checker did not finish";
    resolve_statuses(certificate, NULL, arena);
    return certificate;
}
