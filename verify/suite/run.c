#include "suite/run.h"

#include <string.h>

#include "base/parallel.h"
#include "exact/refute.h"
#include "suite/certificate.h"
#include "suite/describe.h"
#include "suite/finding.h"
#include "suite/graph.h"
#include "suite/journal.h"
#include "suite/proofs.h"
#include "suite/sweeper.h"

typedef enum { TASK_POINTS, TASK_SEARCH, TASK_SYMBOLIC, TASK_CHECK } task_kind_t;

/* One evaluation of one claim, other than its sweep. */
typedef struct {
    task_kind_t kind;
    int position; /* among the run's claims */
    const check_t *check;
    check_context_t context;
    json_t *finding;
} task_t;

typedef struct {
    const run_t *run;
    arena_t *arena;
    proofs_t *proofs;
    json_t *records;
    task_t *tasks;
    long task_count;
    sweeper_t *sweeper; /* its tasks follow the others; or NULL */
} state_t;

void run_select_own(run_t *run, arena_t *arena) {
    const program_t *program = run->program;
    run->claims = ARENA_NEW(const claim_t *, program->claim_count, arena);
    run->claim_count = 0;
    for (int i = 0; i < program->claim_count; i++)
        if (program->claims[i]->where.file == program->file)
            run->claims[run->claim_count++] = program->claims[i];
}

static bool check_fits(const check_t *check, const run_t *run, fault_t *fault) {
    const claim_t *claim = program_claim(run->program, check->claim);
    const char *name = run->checker->name;
    if (!claim || claim->where.file != run->program->file)
        return fault_set(fault, (location_t){.file = run->program->file},
                         "%s.c has a check for \"%s\", which this file does not state", name,
                         check->claim);
    if (!check->at_s == !check->once)
        return fault_set(fault, claim->where, "a check in %s.c must set one of at_s and once",
                         name);
    if (check->at_s && claim->sweep == SWEEP_SMALL)
        return fault_set(fault, claim->where, "%s.c sweeps \"%s\", which has no `sweep` clause",
                         name, claim->id);
    if (claim->kind != CLAIM_FORMULA && claim->kind != CLAIM_COMPUTED)
        return fault_set(fault, claim->where, "%s.c checks \"%s\", which states nothing to check",
                         name, claim->id);
    return true;
}

static bool checker_fits(const run_t *run, fault_t *fault) {
    location_t file = {.file = run->program->file};
    if (run->claim_count == 0)
        return fault_set(fault, file, "the file states no claim");
    for (const check_t *check = run->checker->checks; check && check->claim; check++)
        if (!check_fits(check, run, fault))
            return false;
    for (const char *const *id = run->checker->highlights; id && *id; id++) {
        const claim_t *claim = program_claim(run->program, *id);
        if (!claim || claim->where.file != run->program->file)
            return fault_set(fault, file, "%s.c highlights \"%s\", which this file does not state",
                             run->checker->name, *id);
    }
    for (int i = 0; i < run->claim_count; i++)
        if (run->claims[i]->sweep != SWEEP_SMALL && !sweep_has_units(run->claims[i]))
            return fault_set(fault, run->claims[i]->where,
                             "`sweep` needs a formula with values, and an integer or generic s");
    return true;
}

static void add_lineage(json_t *certificate, const run_t *run, arena_t *arena) {
    const program_t *program = run->program;
    json_t *suite = field_new_list(certificate, "suite");
    json_t *uses = field_new_list(certificate, "uses"), *premises = json_object();
    json_object_set_new(certificate, "premises", premises);
    for (int i = 0; i < run->suite.count; i++)
        list_add_text(suite, run->suite.names[i]);
    for (int i = 0; program && i < program->claim_count; i++) {
        const char *file = claim_file_name(program->claims[i]), *dot = strrchr(file, '.');
        if (program->claims[i]->where.file != program->file)
            list_add_text(uses, dot ? arena_printf(arena, "%.*s", (int)(dot - file), file) : file);
    }
    for (int i = 0; program && i < run->claim_count; i++) {
        const claim_t *claim = run->claims[i];
        for (int j = 0; j <= claim->depend_count; j++) {
            const claim_t *below = j < claim->depend_count ? claim->depends[j] : claim->corrected;
            if (below && below->where.file != program->file && !field_has(premises, below->id))
                json_object_set_new(premises, below->id, describe_hash(below));
        }
    }
}

/* All that is stated, with no evidence yet. */
static json_t *new_certificate(const run_t *run, arena_t *arena) {
    const checker_t *checker = run->checker;
    json_t *certificate = json_pack("{si}", "format", CERTIFICATE_FORMAT);
    field_set_text(certificate, "checker", checker->name);
    field_set_text(certificate, "title", checker->title ? checker->title : "");
    field_set_text(certificate, "section", checker->section == SECTION_PAPER ? "paper" : "beyond");
    field_set_text(certificate, "verdict", "fail");
    settings_describe(certificate, &run->settings);
    add_lineage(certificate, run, arena);
    json_t *highlights = field_new_list(certificate, "highlights");
    for (const char *const *id = checker->highlights; id && *id; id++)
        list_add_text(highlights, *id);

    json_t *listed = field_new_list(certificate, "definitions"), *definitions = json_object();
    json_t *records = field_new_list(certificate, "claims"), *definition = NULL;
    for (int i = 0; i < run->claim_count; i++) {
        json_t *record = describe_claim(run->claims[i], definitions);
        field_new_list(record, "evidence");
        json_array_append_new(records, record);
    }
    const char *name = NULL;
    json_object_foreach (definitions, name, definition)
        json_array_append(listed, definition);
    json_decref(definitions);
    field_new_list(certificate, "cases_by_s");
    return certificate;
}

static void conclude(json_t *certificate, const proofs_t *proofs) {
    json_t *index = json_object();
    FOR_EACH (record, json_object_get(certificate, "claims"))
        json_object_set(index, field_text(record, "id"), record);
    if (proofs)
        proofs_add_nodes(index, proofs);
    graph_resolve(index);
    graph_set_verdict(certificate);
    json_decref(index);
}

static sweep_result_t search_widely(const claim_t *claim, const attempt_t *attempt,
                                    arena_t *arena) {
    point_t *hints = ARENA_NEW(point_t, attempt->suspect_count + 1, arena);
    int count = 0;
    for (; count < attempt->suspect_count; count++) {
        const suspect_t *suspect = &attempt->suspects[count];
        hints[count] = (point_t){suspect->values, suspect->probe_count, suspect->probes};
    }
    if (attempt->domain_point)
        hints[count++] = (point_t){.values = attempt->domain_point};
    return refute_claim(claim, count, hints, arena);
}

static bool has_point(const claim_t *claim, const attempt_t *attempt) {
    evaluator_t *evaluator = evaluator_new();
    bool found = attempt->domain_point && point_in_domain(claim, attempt->domain_point, evaluator);
    evaluator_free(evaluator);
    return found;
}

/* The prover may drop a condition that it cannot use, so a proof needs a point of the domain. */
static json_t *evaluate_points(const claim_t *claim, const attempt_t *attempt, bool widely,
                               arena_t *arena) {
    sweep_result_t result = {0};
    if (!widely || attempt->empty_domain)
        result = sweep_small(claim, arena);
    if (result.cases + result.undecided == 0 && !attempt->empty_domain)
        result = search_widely(claim, attempt, arena);
    json_t *finding = finding_of_sweep(&result, "evaluation");
    if (attempt->proved && claim->domain && result.cases + result.undecided == 0 &&
        !has_point(claim, attempt))
        field_set_text(finding, "error", "its domain seems empty: no point of it was found");
    return finding;
}

static json_t *evaluate_task(const task_t *task, const state_t *state, arena_t *arena) {
    const claim_t *claim = state->run->claims[task->position];
    if (task->kind == TASK_CHECK) {
        check_result_t checked = {0};
        task->check->once(&checked, &task->context, arena);
        return finding_of_check(&checked);
    }
    if (task->kind == TASK_SYMBOLIC) {
        sweep_result_t result = sweep_symbolic(claim, claim->symbolic_bound, arena);
        return finding_of_sweep(&result, "rational functions");
    }
    return evaluate_points(claim, proofs_get(state->proofs, claim), task->kind == TASK_SEARCH,
                           arena);
}

static void run_task(long index, void *context) {
    state_t *state = context;
    if (index >= state->task_count) {
        sweeper_run_task(state->sweeper, index - state->task_count);
        return;
    }
    arena_t *arena = arena_new();
    state->tasks[index].finding = evaluate_task(&state->tasks[index], state, arena);
    arena_free(arena);
}

static task_t *add_task(state_t *state, task_kind_t kind, int position) {
    task_t *task = ARENA_PUSH(task_t, state->tasks, state->task_count, state->arena);
    *task = (task_t){.kind = kind, .position = position};
    return task;
}

/* Why a formula with no proof and no case is an error, where a limit is the cause. */
static void note_limit(json_t *record, const task_t *task, const state_t *state) {
    const attempt_t *attempt = proofs_get(state->proofs, state->run->claims[task->position]);
    if (task->kind != TASK_SEARCH || attempt->proved || finding_fails(record) ||
        field_integer(task->finding, "cases") > 0)
        return;
    if (attempt->hit_limit || field_has(task->finding, "too_large"))
        field_set_text(record, "error",
                       arena_printf(state->arena, LIMIT_ERROR ": no proof (%s), and %s",
                                    field_text(json_object_get(record, "proof"), "missing"),
                                    field_has(task->finding, "too_large")
                                        ? "the values are too large to compute"
                                        : "no point could be evaluated"));
}

static void run_tasks(state_t *state) {
    static const char *const KINDS[] = {[TASK_POINTS] = "points",
                                        [TASK_SEARCH] = "search",
                                        [TASK_SYMBOLIC] = "symbolic",
                                        [TASK_CHECK] = "check"};
    long sweeps = state->sweeper ? sweeper_task_count(state->sweeper) : 0;
    parallel_for(state->task_count + sweeps, state->run->jobs, run_task, state);
    for (long i = 0; i < state->task_count; i++) {
        const task_t *task = &state->tasks[i];
        json_t *record = json_array_get(state->records, (size_t)task->position);
        finding_record(record, task->finding, KINDS[task->kind]);
        note_limit(record, task, state);
        json_decref(task->finding);
    }
    state->tasks = NULL;
    state->task_count = 0;
}

/* Each formula is evaluated, whatever the prover said; one that is not proved, more widely. */
static void prove_and_probe(state_t *state) {
    const run_t *run = state->run;
    proofs_attempt(state->proofs, run->claims, run->claim_count, !run->deferred);
    FOR_EACH (record, state->records) {
        const claim_t *claim = run->claims[record_index];
        const attempt_t *attempt = proofs_get(state->proofs, claim);
        if (!attempt)
            continue;
        proofs_describe(record, state->proofs, claim);
        if (attempt->empty_domain)
            field_set_text(record, "error", "its domain is empty");
        bool proved = attempt->proved && (run->deferred || proofs_establish(state->proofs, claim));
        add_task(state, proved ? TASK_POINTS : TASK_SEARCH, (int)record_index);
    }
    run_tasks(state);
}

static void add_checks(state_t *state) {
    const run_t *run = state->run;
    FOR_EACH (record, state->records) {
        const claim_t *claim = run->claims[record_index];
        bool checked = false;
        if (finding_fails(record))
            continue;
        if (claim->symbolic_bound)
            add_task(state, TASK_SYMBOLIC, (int)record_index);
        for (const check_t *check = run->checker->checks; check && check->claim; check++) {
            if (!check->once || strcmp(check->claim, claim->id) != 0)
                continue;
            task_t *task = add_task(state, TASK_CHECK, (int)record_index);
            task->check = check;
            task->context = check_context(check, claim, run, state->proofs, state->arena);
            checked = true;
        }
        if (claim->kind == CLAIM_COMPUTED && !checked)
            field_set_text(record, "error", "no check in a checker's C file decides this claim");
    }
}

/* A shard leaves all but its sweeps to the merge. */
static json_t *run_stages(const run_t *run, fault_t *fault) {
    if (!checker_fits(run, fault))
        return NULL;
    state_t state = {run, arena_new(), proofs_new(run->program, run->jobs), .records = NULL};
    json_t *certificate = new_certificate(run, state.arena);
    state.records = json_object_get(certificate, "claims");
    if (!run->shard_count) {
        prove_and_probe(&state);
        add_checks(&state);
    }
    state.sweeper = sweeper_new(run, state.records, state.proofs, fault);
    bool finished = false;
    if (state.sweeper) {
        run_tasks(&state);
        finished = sweeper_finish(state.records, json_object_get(certificate, "cases_by_s"),
                                  state.sweeper, fault);
        sweeper_free(state.sweeper);
    }
    conclude(certificate, state.proofs);
    proofs_free(state.proofs);
    arena_free(state.arena);
    if (finished)
        return certificate;
    json_decref(certificate);
    return NULL;
}

json_t *run_certify(const run_t *run, fault_t *fault) {
    run_t whole = *run;
    whole.shard = whole.shard_count = 0;
    return run_stages(&whole, fault);
}

json_t *run_shard(const run_t *run, fault_t *fault) {
    json_t *certificate = run_stages(run, fault);
    json_t *failures = certificate ? json_array() : NULL;
    FOR_EACH (record, json_object_get(certificate, "claims"))
        if (finding_fails(record))
            json_array_append(failures, record);
    json_decref(certificate);
    return failures;
}

json_t *run_failed(const run_t *run, const char *cause) {
    arena_t *arena = arena_new();
    json_t *certificate = new_certificate(run, arena);
    field_set_text(certificate, "error", cause);
    FOR_EACH (record, json_object_get(certificate, "claims"))
        field_set_text(record, "error", "its checker did not finish");
    conclude(certificate, NULL);
    arena_free(arena);
    return certificate;
}
