#include "suite/sweeper.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

#include "compiled/compiled.h"
#include "suite/finding.h"
#include "suite/journal.h"
#include "suite/progress.h"
#include "suite/sweep_evidence.h"

typedef struct {
    const claim_t *claim;
    record_t *record;
    const check_t *check; /* or NULL */
    check_context_t context;
    const compiled_t *compiled; /* for an exhaustive sweep */
    atomic_long first_failure;  /* no larger s need be tried; 0 if it failed before its sweep */
    long work, latest;          /* of the finished values of s: their steps, and the largest */
} swept_claim_t;

typedef struct {
    long s;
    arena_t *kept; /* for its findings */
} sweep_task_t;

struct sweeper {
    const run_t *run;
    certificate_t *certificate;
    arena_t *arena;
    LIST(swept_claim_t *) claims;
    LIST(sweep_task_t) tasks;

    pthread_mutex_t lock; /* over the rest */
    unit_t *units;
    FILE *checkpoint;
    int write_error;
    progress_t progress;
};

check_context_t check_context(const check_t *check, const claim_t *claim, const run_t *run,
                              proofs_t *proofs, arena_t *arena) {
    check_context_t context = {.program = run->program,
                               .claim = claim,
                               .settings = &run->settings,
                               .jobs = run->jobs,
                               .argument = check->argument,
                               .proofs = proofs};
    if (check->prepare)
        context.prepared = check->prepare(&context, arena);
    return context;
}

static void add_swept_claim(sweeper_t *sweeper, const claim_t *claim, record_t *record) {
    swept_claim_t *swept = ARENA_NEW(swept_claim_t, 1, sweeper->arena);
    swept->claim = claim;
    swept->record = record;
    atomic_init(&swept->first_failure, record_fails(record) ? 0 : LONG_MAX);
    for (const check_t *check = sweeper->run->checks; check && check->claim; check++)
        if (check->at_s && check_subject(check, sweeper->run->program) == claim)
            swept->check = check;
    LIST_ADD(sweeper->claims, swept, sweeper->arena);
}

/* Notes which claims the unit at s stops, by a failure or by their work.
 * The steps so far are at most those of all s up to the latest. So if they are too many,
 * record_sweep will stop there or sooner, whichever values of s are still to finish. */
static void note_failures(sweeper_t *sweeper, long s) {
    FOR_EACH (finding, sweeper->units[s - 1]) {
        swept_claim_t *swept = sweeper->claims.items[finding_index];
        if (!finding)
            continue;
        if ((finding->counterexample || finding->error) && s < swept->first_failure)
            swept->first_failure = s;
        swept->work = count_add(swept->work, finding->work);
        swept->latest = FLINT_MAX(swept->latest, s);
        if (swept->work > sweep_allowance(swept->latest) && swept->latest < swept->first_failure)
            swept->first_failure = swept->latest;
    }
}

/* The values of s ascend, so that a claim that is false or too costly stops early. */
static void plan_tasks(sweeper_t *sweeper) {
    progress_init(&sweeper->progress, sweeper->run->name);
    for (long s = 1; s <= sweeper->run->settings.s_max; s++) {
        note_failures(sweeper, s);
        if (!sweeper->units[s - 1].count && run_has_share(sweeper->run, s)) {
            LIST_ADD(sweeper->tasks, ((sweep_task_t){s, arena_child(sweeper->arena)}),
                     sweeper->arena);
            progress_expect(&sweeper->progress, s);
        }
    }
}

static bool load_saved(sweeper_t *sweeper, fault_t *fault) {
    const run_t *run = sweeper->run;
    if (run->merge)
        return shards_read(sweeper->units, run, fault, sweeper->arena);
    if (!run->work)
        return true;
    sweeper->checkpoint = checkpoint_open(sweeper->units, run, fault, sweeper->arena);
    return sweeper->checkpoint != NULL;
}

sweeper_t *sweeper_new(certificate_t *certificate, const run_t *run, proofs_t *proofs,
                       fault_t *fault, arena_t *arena) {
    sweeper_t *sweeper = ARENA_NEW(sweeper_t, 1, arena);
    *sweeper = (sweeper_t){run, certificate, arena,
                           .units = ARENA_NEW(unit_t, run->settings.s_max, arena)};
    FOR_EACH (claim, run->claims)
        if (claim->sweep != SWEEP_SMALL && run->settings.s_max > 0)
            add_swept_claim(sweeper, claim, certificate->claims.items[claim_index]);
    if (sweeper->claims.count == 0)
        return sweeper;
    if (!load_saved(sweeper, fault))
        return NULL;
    pthread_mutex_init(&sweeper->lock, NULL);
    plan_tasks(sweeper);
    FOR_EACH (swept, sweeper->claims) {
        if (sweeper->tasks.count == 0 || swept->first_failure == 0)
            continue;
        if (swept->claim->sweep == SWEEP_EXHAUSTIVE)
            swept->compiled = sweep_compile(swept->claim, arena);
        if (swept->check)
            swept->context = check_context(swept->check, swept->claim, run, proofs, arena);
    }
    return sweeper;
}

long sweeper_task_count(const sweeper_t *sweeper) {
    return sweeper->tasks.count;
}

static const char *limit_error(const char *obstacle, long s, arena_t *arena) {
    return arena_printf(arena, LIMIT_ERROR ": the sweep stopped at s = %ld: %s", s, obstacle);
}

static finding_t sweep_by_default(const swept_claim_t *swept, sweep_task_t task, arena_t *arena) {
    long s = task.s;
    compiled_result_t result = {.method = "sampled"};
    if (swept->compiled)
        result = compiled_at_s(swept->compiled, s, arena);
    else
        result.sweep = sweep_at_s(swept->claim, SWEEP_SAMPLED, s, arena);
    const sweep_result_t *sweep = &result.sweep;
    finding_t finding = finding_of_sweep(sweep, result.method, task.kept);
    finding.evidence.swept = (span_t){s, s, sweep->coverage, NULL};
    if (sweep->obstacle)
        finding.error = limit_error(sweep->obstacle, s, task.kept);
    else if (swept->compiled && !sweep->failure && sweep->undecided)
        finding.error =
            arena_printf(task.kept, "%s: the exhaustive sweep left %ld point%s at s = %ld%s",
                         sweep->too_large ? LIMIT_ERROR : "undecided", sweep->undecided,
                         sweep->undecided == 1 ? "" : "s", s,
                         sweep->too_large ? ", with values too large to compute" : "");
    return finding;
}

static finding_t sweep_one_claim(const swept_claim_t *swept, sweep_task_t task, void **shared,
                                 arena_t *arena) {
    check_result_t result = {0};
    if (swept->check)
        swept->check->at_s(&result, task.s, shared, &swept->context, arena);
    if (!swept->check || result.verdict == CHECK_DECLINED)
        return sweep_by_default(swept, task, arena);
    coverage_t coverage = COVERAGE_SAMPLED;
    if (swept->compiled)
        coverage = compiled_is_finite(swept->compiled) ? COVERAGE_ALL
                                                       : sweep_best_coverage(swept->claim, task.s);
    finding_t finding = finding_of_check(&result, task.kept);
    finding.evidence.swept = (span_t){task.s, task.s, coverage, NULL};
    return finding;
}

/* The caller holds the lock. After the first error nothing more is written. */
static void save_unit(sweeper_t *sweeper, long s, const unit_t *unit) {
    if (!sweeper->checkpoint || sweeper->write_error)
        return;
    if (!checkpoint_append(sweeper->checkpoint, s, unit))
        sweeper->write_error = errno ? errno : EIO;
}

void sweeper_run_task(sweeper_t *sweeper, long index) {
    sweep_task_t task = sweeper->tasks.items[index];
    arena_t *arena = arena_new();
    unit_t unit = {0};
    void *shared = NULL;
    FOR_EACH (swept, sweeper->claims) {
        finding_t *finding = NULL;
        if (task.s <= swept->first_failure) {
            finding = ARENA_NEW(finding_t, 1, task.kept);
            *finding = sweep_one_claim(swept, task, &shared, arena);
        }
        LIST_ADD(unit, finding, task.kept);
    }
    arena_free(arena);

    pthread_mutex_lock(&sweeper->lock);
    save_unit(sweeper, task.s, &unit);
    sweeper->units[task.s - 1] = unit;
    note_failures(sweeper, task.s);
    progress_advance(&sweeper->progress, task.s);
    pthread_mutex_unlock(&sweeper->lock);
}

/* Only the values of s below the first failure count, whatever the threads did beyond it. */
static void record_sweep(const sweeper_t *sweeper, int index) {
    const swept_claim_t *swept = sweeper->claims.items[index];
    record_t *record = swept->record;
    sweep_evidence_t entry = {.claim = swept->claim, .record = record, .arena = sweeper->arena};
    long work = 0;
    long *cases_by_s = sweeper->certificate->cases_by_s.items;
    for (long s = 1; s <= sweeper->run->settings.s_max && s <= swept->first_failure; s++) {
        if (!run_has_share(sweeper->run, s))
            continue;
        const finding_t *finding = sweeper->units[s - 1].items[index];
        if (!finding) {
            record->error = arena_printf(sweeper->arena, "s = %ld was not swept", s);
            break;
        }
        if (finding->counterexample || finding->error) {
            if (finding->counterexample)
                record->counterexample = finding->counterexample;
            if (finding->error)
                record->error = finding->error;
            break;
        }
        work = count_add(work, finding->work);
        if (work > sweep_allowance(s)) {
            record->error = limit_error(OBSTACLE_WORK, s, sweeper->arena);
            break;
        }
        sweep_evidence_extend(&entry, finding);
        cases_by_s[s - 1] = count_add(cases_by_s[s - 1], finding->evidence.cases);
    }
    sweep_evidence_end(&entry);
}

bool sweeper_finish(sweeper_t *sweeper, fault_t *fault) {
    const run_t *run = sweeper->run;
    if (sweeper->claims.count == 0)
        return true;
    progress_clear(&sweeper->progress);
    pthread_mutex_destroy(&sweeper->lock);
    if (sweeper->checkpoint)
        (void)fclose(sweeper->checkpoint);
    if (sweeper->write_error)
        return fault_set(fault, (location_t){.file = checkpoint_path(run, sweeper->arena)},
                         "cannot write: %s", strerror(sweeper->write_error));
    for (long s = 1; s <= run->settings.s_max; s++)
        LIST_ADD(sweeper->certificate->cases_by_s, 0, sweeper->arena);
    for (int i = 0; i < sweeper->claims.count; i++)
        record_sweep(sweeper, i);
    if (run->shard_count)
        return shard_write(sweeper->units, run, fault, sweeper->arena);
    return true;
}
