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

/* One swept claim. */
typedef struct {
    const claim_t *claim;
    record_t *record;
    const check_t *check; /* or NULL */
    check_context_t context;
    const compiled_t *compiled; /* for an exhaustive sweep */
    atomic_long first_failure;  /* no larger s need be tried */
    long work, latest;          /* of the finished values of s: their steps, and the largest */
} lane_t;

typedef struct {
    long s;
    arena_t *kept; /* for its findings */
} pending_t;

struct sweeper {
    const run_t *run;
    certificate_t *certificate;
    arena_t *arena;
    LIST(lane_t *) lanes;
    LIST(pending_t) pending;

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

static void add_lane(sweeper_t *sweeper, const claim_t *claim, record_t *record) {
    lane_t *lane = ARENA_NEW(lane_t, 1, sweeper->arena);
    lane->claim = claim;
    lane->record = record;
    atomic_init(&lane->first_failure, record_fails(record) ? 0 : LONG_MAX);
    for (const check_t *check = sweeper->run->checks; check && check->claim; check++)
        if (check->at_s && check_subject(check, sweeper->run->program) == claim)
            lane->check = check;
    LIST_ADD(sweeper->lanes, lane, sweeper->arena);
}

/* The steps so far are at most those of all s up to the latest. So if they are too many,
 * record_lane will stop there or sooner, whichever values of s are still to finish. */
static void note_failures(sweeper_t *sweeper, long s) {
    FOR_EACH (finding, sweeper->units[s - 1]) {
        lane_t *lane = sweeper->lanes.items[finding_index];
        if (!finding)
            continue;
        if ((finding->counterexample || finding->error) && s < lane->first_failure)
            lane->first_failure = s;
        lane->work = count_add(lane->work, finding->work);
        lane->latest = FLINT_MAX(lane->latest, s);
        if (lane->work > sweep_allowance(lane->latest) && lane->latest < lane->first_failure)
            lane->first_failure = lane->latest;
    }
}

/* In ascending order, so that a claim that is false or too costly stops early. */
static void plan_tasks(sweeper_t *sweeper) {
    progress_init(&sweeper->progress, sweeper->run->name);
    for (long s = 1; s <= sweeper->run->settings.s_max; s++) {
        note_failures(sweeper, s);
        if (!sweeper->units[s - 1].count && run_has_share(sweeper->run, s)) {
            LIST_ADD(sweeper->pending, ((pending_t){s, arena_child(sweeper->arena)}),
                     sweeper->arena);
            progress_expect(&sweeper->progress, s);
        }
    }
}

static bool load_saved(sweeper_t *sweeper, fault_t *fault) {
    const run_t *run = sweeper->run;
    if (run->merge)
        return shards_read(sweeper->units, run, fault, sweeper->arena);
    if (run->work)
        sweeper->checkpoint = checkpoint_open(sweeper->units, run, fault, sweeper->arena);
    return !run->work || sweeper->checkpoint;
}

sweeper_t *sweeper_new(certificate_t *certificate, const run_t *run, proofs_t *proofs,
                       fault_t *fault, arena_t *arena) {
    sweeper_t *sweeper = ARENA_NEW(sweeper_t, 1, arena);
    *sweeper = (sweeper_t){run, certificate, arena,
                           .units = ARENA_NEW(unit_t, run->settings.s_max, arena)};
    FOR_EACH (claim, run->claims)
        if (claim->sweep != SWEEP_SMALL && run->settings.s_max > 0)
            add_lane(sweeper, claim, certificate->claims.items[claim_index]);
    if (sweeper->lanes.count == 0)
        return sweeper;
    if (!load_saved(sweeper, fault))
        return NULL;
    pthread_mutex_init(&sweeper->lock, NULL);
    plan_tasks(sweeper);
    FOR_EACH (lane, sweeper->lanes) {
        if (!sweeper->pending.count || !lane->first_failure)
            continue;
        if (lane->claim->sweep == SWEEP_EXHAUSTIVE)
            lane->compiled = sweep_compile(lane->claim, arena);
        if (lane->check)
            lane->context = check_context(lane->check, lane->claim, run, proofs, arena);
    }
    return sweeper;
}

long sweeper_task_count(const sweeper_t *sweeper) {
    return sweeper->pending.count;
}

static const char *limit_error(const char *obstacle, long s, arena_t *arena) {
    return arena_printf(arena, LIMIT_ERROR ": the sweep stopped at s = %ld: %s", s, obstacle);
}

static finding_t sweep_by_default(const lane_t *lane, pending_t task, arena_t *arena) {
    long s = task.s;
    compiled_result_t result = {.method = "sampled"};
    if (lane->compiled)
        result = compiled_at_s(lane->compiled, s, arena);
    else
        result.sweep = sweep_at_s(lane->claim, SWEEP_SAMPLED, s, arena);
    const sweep_result_t *sweep = &result.sweep;
    finding_t finding = finding_of_sweep(sweep, result.method, task.kept);
    finding.evidence.swept = (span_t){s, s, sweep->coverage, NULL};
    if (sweep->obstacle)
        finding.error = limit_error(sweep->obstacle, s, task.kept);
    else if (lane->compiled && !sweep->failure && sweep->undecided)
        finding.error =
            arena_printf(task.kept, "%s: the exhaustive sweep left %ld point%s at s = %ld%s",
                         sweep->too_large ? LIMIT_ERROR : "undecided", sweep->undecided,
                         sweep->undecided == 1 ? "" : "s", s,
                         sweep->too_large ? ", with values too large to compute" : "");
    return finding;
}

static finding_t sweep_lane(const lane_t *lane, pending_t task, void **shared, arena_t *arena) {
    check_result_t result = {0};
    if (lane->check)
        lane->check->at_s(&result, task.s, shared, &lane->context, arena);
    if (!lane->check || result.verdict == CHECK_DECLINED)
        return sweep_by_default(lane, task, arena);
    coverage_t coverage = COVERAGE_SAMPLED;
    if (lane->compiled)
        coverage = compiled_is_finite(lane->compiled) ? COVERAGE_ALL
                                                      : sweep_best_coverage(lane->claim, task.s);
    finding_t finding = finding_of_check(&result, task.kept);
    finding.evidence.swept = (span_t){task.s, task.s, coverage, NULL};
    return finding;
}

void sweeper_run_task(sweeper_t *sweeper, long index) {
    pending_t task = sweeper->pending.items[index];
    arena_t *arena = arena_new();
    unit_t unit = {0};
    void *shared = NULL;
    FOR_EACH (lane, sweeper->lanes) {
        finding_t *finding =
            task.s > lane->first_failure ? NULL : ARENA_NEW(finding_t, 1, task.kept);
        if (finding)
            *finding = sweep_lane(lane, task, &shared, arena);
        LIST_ADD(unit, finding, task.kept);
    }
    arena_free(arena);

    pthread_mutex_lock(&sweeper->lock);
    if (sweeper->checkpoint && !sweeper->write_error &&
        !checkpoint_append(sweeper->checkpoint, task.s, &unit))
        sweeper->write_error = errno ? errno : EIO;
    sweeper->units[task.s - 1] = unit;
    note_failures(sweeper, task.s);
    progress_advance(&sweeper->progress, task.s);
    pthread_mutex_unlock(&sweeper->lock);
}

/* Only the values of s below the first failure count, whatever the threads did beyond it. */
static void record_lane(const sweeper_t *sweeper, int index) {
    const lane_t *lane = sweeper->lanes.items[index];
    record_t *record = lane->record;
    sweep_evidence_t stretch = {.claim = lane->claim, .record = record, .arena = sweeper->arena};
    long work = 0, *cases_by_s = sweeper->certificate->cases_by_s.items;
    for (long s = 1; s <= sweeper->run->settings.s_max && s <= lane->first_failure; s++) {
        if (!run_has_share(sweeper->run, s))
            continue;
        const finding_t *finding = sweeper->units[s - 1].items[index];
        if (!finding) {
            record->error = arena_printf(sweeper->arena, "s = %ld was not swept", s);
            break;
        }
        if (finding->counterexample || finding->error) {
            record->counterexample =
                finding->counterexample ? finding->counterexample : record->counterexample;
            record->error = finding->error ? finding->error : record->error;
            break;
        }
        work = count_add(work, finding->work);
        if (work > sweep_allowance(s)) {
            record->error = limit_error(OBSTACLE_WORK, s, sweeper->arena);
            break;
        }
        sweep_evidence_extend(&stretch, finding);
        cases_by_s[s - 1] = count_add(cases_by_s[s - 1], finding->evidence.cases);
    }
    sweep_evidence_end(&stretch);
}

bool sweeper_finish(sweeper_t *sweeper, fault_t *fault) {
    const run_t *run = sweeper->run;
    if (sweeper->lanes.count == 0)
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
    for (int i = 0; i < sweeper->lanes.count; i++)
        record_lane(sweeper, i);
    return !run->shard_count || shard_write(sweeper->units, run, fault, sweeper->arena);
}
