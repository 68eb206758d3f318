#include "suite/sweeper.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

#include "fast/fast.h"
#include "suite/finding.h"
#include "suite/journal.h"
#include "suite/progress.h"

static const char *const EXTENTS[] = {
    [EXTENT_ALL] = "all", [EXTENT_CUT] = "cut", [EXTENT_SAMPLED] = "sampled"};

/* One swept claim. */
typedef struct {
    int position; /* among the run's claims */
    const claim_t *claim;
    const check_t *check; /* or NULL */
    check_context_t context;
    const fast_t *fast;        /* for an exhaustive sweep */
    atomic_long first_failure; /* no larger s need be tried */
    long work, latest;         /* of the finished values of s: their steps, and the largest */
} lane_t;

struct sweeper {
    const run_t *run;
    arena_t *arena;
    lane_t *lanes;
    int lane_count;
    long *pending, pending_count;

    pthread_mutex_t lock; /* over the rest */
    json_t *units;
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

static void add_lanes(sweeper_t *sweeper, const json_t *records) {
    const run_t *run = sweeper->run;
    sweeper->lanes = ARENA_NEW(lane_t, run_swept_count(run), sweeper->arena);
    for (int i = 0; i < run->claim_count && run->settings.s_max > 0; i++) {
        if (run->claims[i]->sweep == SWEEP_SMALL)
            continue;
        lane_t *lane = &sweeper->lanes[sweeper->lane_count++];
        lane->position = i;
        lane->claim = run->claims[i];
        atomic_init(&lane->first_failure,
                    finding_fails(json_array_get(records, (size_t)i)) ? 0 : LONG_MAX);
        for (const check_t *check = run->checker->checks; check && check->claim; check++)
            if (check->at_s && strcmp(check->claim, lane->claim->id) == 0)
                lane->check = check;
    }
}

/* The steps so far are at most those of all s up to the latest. So if they are too many,
 * record_lane will stop there or sooner, whichever values of s are still to finish. */
static void note_failures(sweeper_t *sweeper, long s, const json_t *unit) {
    FOR_EACH (finding, unit) {
        lane_t *lane = &sweeper->lanes[finding_index];
        if (finding_fails(finding) && s < lane->first_failure)
            lane->first_failure = s;
        lane->work = count_add(lane->work, field_integer(finding, "work"));
        lane->latest = FLINT_MAX(lane->latest, s);
        if (lane->work > sweep_allowance(lane->latest) && lane->latest < lane->first_failure)
            lane->first_failure = lane->latest;
    }
}

/* In ascending order, so that a claim that is false or too costly stops early. */
static void plan_tasks(sweeper_t *sweeper) {
    long s_max = sweeper->run->settings.s_max;
    sweeper->pending = ARENA_NEW(long, s_max, sweeper->arena);
    progress_init(&sweeper->progress, sweeper->run->checker->name);
    for (long s = 1; s <= s_max; s++) {
        const json_t *unit = json_array_get(sweeper->units, (size_t)s - 1);
        note_failures(sweeper, s, unit);
        if (json_is_null(unit) && run_has_share(sweeper->run, s)) {
            sweeper->pending[sweeper->pending_count++] = s;
            progress_expect(&sweeper->progress, s);
        }
    }
}

static bool load_saved(sweeper_t *sweeper, fault_t *fault) {
    const run_t *run = sweeper->run;
    if (run->merge)
        return shards_read(sweeper->units, run, fault);
    if (run->work)
        sweeper->checkpoint = checkpoint_open(sweeper->units, run, fault);
    return !run->work || sweeper->checkpoint;
}

sweeper_t *sweeper_new(const run_t *run, const json_t *records, proofs_t *proofs, fault_t *fault) {
    arena_t *arena = arena_new();
    sweeper_t *sweeper = ARENA_NEW(sweeper_t, 1, arena);
    *sweeper = (sweeper_t){.run = run, .arena = arena, .units = units_new(run->settings.s_max)};
    pthread_mutex_init(&sweeper->lock, NULL);
    add_lanes(sweeper, records);
    if (sweeper->lane_count == 0)
        return sweeper;
    if (!load_saved(sweeper, fault)) {
        sweeper_free(sweeper);
        return NULL;
    }
    plan_tasks(sweeper);
    for (int i = 0; i < sweeper->lane_count; i++) {
        lane_t *lane = &sweeper->lanes[i];
        if (!sweeper->pending_count || !lane->first_failure)
            continue;
        if (lane->claim->sweep == SWEEP_EXHAUSTIVE)
            lane->fast = fast_compile(lane->claim, arena);
        if (lane->check)
            lane->context = check_context(lane->check, lane->claim, run, proofs, arena);
    }
    return sweeper;
}

void sweeper_free(sweeper_t *sweeper) {
    if (sweeper->checkpoint)
        (void)fclose(sweeper->checkpoint);
    json_decref(sweeper->units);
    pthread_mutex_destroy(&sweeper->lock);
    arena_free(sweeper->arena);
}

long sweeper_task_count(const sweeper_t *sweeper) {
    return sweeper->pending_count;
}

static const char *limit_error(const char *obstacle, long s, arena_t *arena) {
    return arena_printf(arena, LIMIT_ERROR ": the sweep stopped at s = %ld: %s", s, obstacle);
}

static json_t *sweep_by_default(const lane_t *lane, long s, arena_t *arena) {
    fast_result_t result = {.method = "sampled"};
    if (lane->fast)
        result = fast_unit(lane->fast, s, arena);
    else
        result.sweep = sweep_unit(lane->claim, SWEEP_SAMPLED, s, arena);
    const sweep_result_t *sweep = &result.sweep;
    json_t *finding = finding_of_sweep(sweep, result.method);
    field_set_integer(finding, "work", sweep->work);
    field_set_text(finding, "coverage", EXTENTS[sweep->extent]);
    if (sweep->clipped)
        json_object_set_new(finding, "clipped", json_true());
    if (sweep->obstacle)
        field_set_text(finding, "error", limit_error(sweep->obstacle, s, arena));
    else if (lane->fast && !sweep->failure && sweep->undecided)
        field_set_text(finding, "error",
                       arena_printf(arena, "%s: the exhaustive sweep left %ld point%s at s = %ld%s",
                                    sweep->too_large ? LIMIT_ERROR : "undecided", sweep->undecided,
                                    sweep->undecided == 1 ? "" : "s", s,
                                    sweep->too_large ? ", with values too large to compute" : ""));
    return finding;
}

static json_t *finding_of_own_check(check_result_t *result, const lane_t *lane, long s) {
    sweep_extent_t extent = EXTENT_SAMPLED;
    if (lane->fast)
        extent = fast_is_finite(lane->fast) ? EXTENT_ALL : sweep_best_extent(lane->claim, s);
    json_t *finding = finding_of_check(result);
    field_set_text(finding, "coverage", EXTENTS[extent]);
    json_object_set_new(finding, "own", json_true());
    return finding;
}

static json_t *sweep_lane(const lane_t *lane, long s, void **shared, arena_t *arena) {
    if (s > lane->first_failure)
        return json_null();
    if (lane->check) {
        check_result_t result = {0};
        lane->check->at_s(&result, s, shared, &lane->context, arena);
        if (result.verdict != CHECK_DECLINED)
            return finding_of_own_check(&result, lane, s);
    }
    return sweep_by_default(lane, s, arena);
}

void sweeper_run_task(sweeper_t *sweeper, long index) {
    long s = sweeper->pending[index];
    arena_t *arena = arena_new();
    json_t *unit = json_array();
    void *shared = NULL;
    for (int i = 0; i < sweeper->lane_count; i++)
        json_array_append_new(unit, sweep_lane(&sweeper->lanes[i], s, &shared, arena));
    arena_free(arena);

    pthread_mutex_lock(&sweeper->lock);
    if (sweeper->checkpoint && !sweeper->write_error &&
        !checkpoint_append(sweeper->checkpoint, s, unit))
        sweeper->write_error = errno ? errno : EIO;
    note_failures(sweeper, s, unit);
    json_array_set_new(sweeper->units, (size_t)s - 1, unit);
    progress_advance(&sweeper->progress, s);
    pthread_mutex_unlock(&sweeper->lock);
}

/* Consecutive values of s that one method covered. */
typedef struct {
    const char *method;
    long first, last;
    bool own; /* the checker's C file chose some of the points */
    sweep_result_t total;
} stretch_t;

static const char *describe_stretch(const stretch_t *stretch, const claim_t *claim,
                                    arena_t *arena) {
    const sweep_result_t *total = &stretch->total;
    text_t text = {0};
    if (stretch->own) {
        text_add(&text, total->extent == EXTENT_ALL ? "every point for "
                                                    : "the points that its check in C chose for ");
        sweep_describe_range(&text, claim, stretch->first, stretch->last);
    } else if (strcmp(stretch->method, METHOD_COEFFICIENTS) == 0) {
        text_printf(&text, "every coefficient of the polynomials in %s for ",
                    claim->variables[1]->name);
        sweep_describe_range(&text, claim, stretch->first, stretch->last);
    } else {
        text_add(&text, sweep_units_coverage(claim, claim->sweep, stretch->first, stretch->last,
                                             total, arena));
    }
    if (total->implied)
        text_printf(&text, "; %ld compared, and %ld implied by the method",
                    total->cases - total->implied, total->implied);
    return text_finish(&text, arena);
}

static void record_stretch(json_t *record, stretch_t *stretch, const claim_t *claim,
                           arena_t *arena) {
    if (!stretch->method)
        return;
    stretch->total.coverage = describe_stretch(stretch, claim, arena);
    json_t *finding = finding_of_sweep(&stretch->total, stretch->method);
    json_object_set_new(finding, "range",
                        json_pack("[II]", (json_int_t)stretch->first, (json_int_t)stretch->last));
    field_set_text(finding, "offset", sweep_offset(claim));
    field_set_text(finding, "coverage", EXTENTS[stretch->total.extent]);
    finding_record(record, finding, "sweep");
    json_decref(finding);
    *stretch = (stretch_t){0};
}

static sweep_extent_t extent_of(const json_t *finding) {
    if (field_is(finding, "coverage", EXTENTS[EXTENT_ALL]))
        return EXTENT_ALL;
    return field_is(finding, "coverage", EXTENTS[EXTENT_CUT]) ? EXTENT_CUT : EXTENT_SAMPLED;
}

/* An s with no case starts no stretch, but what was left out there counts against one. */
static void extend_stretch(json_t *record, stretch_t *stretch, long s, const json_t *finding,
                           const claim_t *claim, arena_t *arena) {
    sweep_result_t *total = &stretch->total;
    long cases = field_integer(finding, "cases"), undecided = field_integer(finding, "undecided");
    if (cases != 0 || undecided != 0) {
        if (stretch->method && !field_is(finding, "method", stretch->method))
            record_stretch(record, stretch, claim, arena);
        if (!stretch->method) {
            stretch->method = field_text(finding, "method");
            stretch->first = s;
        }
        stretch->last = s;
        stretch->own = stretch->own || field_true(finding, "own");
    } else if (!field_true(finding, "clipped") && extent_of(finding) != EXTENT_SAMPLED) {
        return;
    }
    total->cases = count_add(total->cases, cases);
    total->implied = count_add(total->implied, field_integer(finding, "implied"));
    total->undecided = count_add(total->undecided, undecided);
    total->extent = FLINT_MAX(total->extent, extent_of(finding));
    total->clipped = total->clipped || field_true(finding, "clipped");
}

/* Only the values of s below the first failure count, whatever the threads did beyond it. */
static void record_lane(json_t *record, long *cases_by_s, const sweeper_t *sweeper, int index) {
    const lane_t *lane = &sweeper->lanes[index];
    stretch_t stretch = {0};
    long work = 0;
    for (long s = 1; s <= sweeper->run->settings.s_max && s <= lane->first_failure; s++) {
        const json_t *unit = json_array_get(sweeper->units, (size_t)s - 1);
        const json_t *finding = json_array_get(unit, (size_t)index);
        if (!run_has_share(sweeper->run, s))
            continue;
        if (!json_is_object(finding)) {
            field_set_text(record, "error",
                           arena_printf(sweeper->arena, "s = %ld was not swept", s));
            break;
        }
        if (finding_fails(finding)) {
            field_copy(record, finding, "counterexample");
            field_copy(record, finding, "error");
            break;
        }
        work = count_add(work, field_integer(finding, "work"));
        if (work > sweep_allowance(s)) {
            field_set_text(record, "error", limit_error(OBSTACLE_WORK, s, sweeper->arena));
            break;
        }
        extend_stretch(record, &stretch, s, finding, lane->claim, sweeper->arena);
        cases_by_s[s - 1] = count_add(cases_by_s[s - 1], field_integer(finding, "cases"));
    }
    record_stretch(record, &stretch, lane->claim, sweeper->arena);
}

bool sweeper_finish(json_t *records, json_t *cases_by_s, sweeper_t *sweeper, fault_t *fault) {
    const run_t *run = sweeper->run;
    if (sweeper->lane_count == 0)
        return true;
    progress_clear(&sweeper->progress);
    if (sweeper->write_error)
        return fault_set(fault, (location_t){.file = checkpoint_path(run, sweeper->arena)},
                         "cannot write: %s", strerror(sweeper->write_error));
    long *cases = ARENA_NEW(long, run->settings.s_max, sweeper->arena);
    for (int i = 0; i < sweeper->lane_count; i++)
        record_lane(json_array_get(records, (size_t)sweeper->lanes[i].position), cases, sweeper, i);
    for (long s = 1; s <= run->settings.s_max; s++)
        json_array_append_new(cases_by_s, json_integer(cases[s - 1]));
    return !run->shard_count || shard_write(sweeper->units, run, fault);
}
