/* The part of sweep.h that concerns the points of a claim at one value of s. */
#include "points/sweep.h"

#include <string.h>

#include "base/list.h"
#include "base/random.h"
#include "points/slice.h"
#include "points/walk.h"

enum {
    SAMPLED_FULL_UP_TO = 5,   /* a sampled sweep takes every point while s is this small */
    SAMPLED_WINDOW = 12,      /* then unbounded indices stay within this, */
    SAMPLED_WIDE_UP_TO = 128, /* except where s is a power of two up to this */
    SAMPLED_STEPS = 20000,    /* no sample starts after this much work at one s */
    SAMPLE_TRIES = 8,
    WINDOW_OVERHANG = 2, /* an index that starts beyond the window still runs this far */
    NEAR_SLOPE = 8,      /* an index that stays within 8s + 64 is never cut short */
    NEAR_OFFSET = 64,
    FIRST_ALLOWANCE = 250000000,
    GRID_WORK_A_STEP = 6,
};

/* How a sample picks each variable from the range that the earlier ones leave it. */
typedef enum { PICK_RANDOM, PICK_HIGH, PICK_DIAGONAL, PICK_EDGE, PICK_LOW, PICK_COUNT } pick_t;

/* One pass over the points with this s. */
typedef struct {
    walk_t walk;
    int s_index;
    slong s;
    slong window; /* the size up to which an unbounded index runs */
    work_t work;
    slong taken; /* the steps of the evaluator and the grid that `work` has taken in */
    bool clips;  /* whether unbounded indices are cut to the window */
} pass_t;

static int index_of_s(const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (strcmp(variable->name, "s") == 0 &&
            (variable->kind == VARIABLE_INTEGER || variable->kind == VARIABLE_GENERIC))
            return i;
    }
    return -1;
}

bool sweep_has_s(const claim_t *claim) {
    return claim_is_evaluable(claim) && index_of_s(claim) >= 0;
}

/* Room for a cubic amount of work at each s, as in a product of matrices, whose entries get long
 * from about LONG_S on. */
long sweep_allowance(long s) {
    enum { LONG_S = 1000 };
    long square = FLINT_MIN(s, (long)LIMIT_S_MAX) * FLINT_MIN(s, (long)LIMIT_S_MAX);
    return FIRST_ALLOWANCE + square * square + square * square / LONG_S / LONG_S * square;
}

static void give_up(sweep_result_t *result, const char *obstacle) {
    if (result->obstacle || result->failure)
        return;
    result->obstacle = obstacle;
    result->undecided++;
    result->too_large++;
}

void sweep_run_out(sweep_result_t *result) {
    give_up(result, OBSTACLE_WORK);
}

const char *sweep_offset(const claim_t *claim) {
    return claim->variables[index_of_s(claim)]->kind == VARIABLE_GENERIC ? "1/3" : NULL;
}

/* Whether a variable other than s ranges over more than the integers. */
static bool takes_samples(const claim_t *claim) {
    int s_index = index_of_s(claim);
    for (int i = 0; i < claim->variable_count; i++)
        if (i != s_index && claim->variables[i]->kind != VARIABLE_INTEGER)
            return true;
    return false;
}

/* Whether a variable other than s moves, so that one s has several points. */
static bool has_indices(const claim_t *claim) {
    int s_index = index_of_s(claim);
    for (int i = 0; i < claim->variable_count; i++)
        if (i != s_index && walk_moves(claim, claim->variables[i]))
            return true;
    return false;
}

/* Puts the origin at this s, and returns the box in which the other variables move. */
static box_t pass_init(pass_t *pass, const claim_t *claim, long s) {
    *pass = (pass_t){
        .s_index = index_of_s(claim), .s = s, .window = s, .work.limit = sweep_allowance(s)};
    walk_init(&pass->walk, claim, EVALUATE_STEPS);
    walk_use_sample(&pass->walk, s);
    fmpq *value = &pass->walk.grid.origin[pass->s_index];
    if (claim->variables[pass->s_index]->kind == VARIABLE_GENERIC)
        fmpq_set_si(value, 1, 3);
    else
        fmpq_zero(value);
    fmpq_add_si(value, value, s);
    grid_update(&pass->walk.grid);
    box_t box = walk_box(&pass->walk, false);
    box.low[pass->s_index] = box.high[pass->s_index] = 0;
    return box;
}

static slice_t *pass_slice(pass_t *pass, const box_t *box) {
    return slice_new(&pass->walk.grid, box, &pass->work, pass->walk.scratch);
}

static slong pass_near(const pass_t *pass) {
    return NEAR_SLOPE * pass->s + NEAR_OFFSET;
}

/* Cuts the range of one variable to the window on each side where it has no bound of about the
 * size of s. */
static void pass_clip(box_t *box, int index, pass_t *pass) {
    const slong bounded = pass_near(pass);
    slong low = box->low[index];
    slong high = box->high[index];
    bool open_below = low < -bounded;
    bool open_above = high > bounded;
    if (open_above)
        box->high[index] = FLINT_MIN(high, FLINT_MAX(pass->window, low + WINDOW_OVERHANG));
    if (open_below)
        box->low[index] = FLINT_MAX(low, FLINT_MIN(-pass->window, high - WINDOW_OVERHANG));
    if (open_below || open_above)
        pass->walk.tally.clipped = true;
}

/* Takes in the work of the evaluator and the grid, and lets the next point have what is left. False
 * once the allowance is overdrawn. */
static bool pass_spend(pass_t *pass) {
    evaluator_t *evaluator = pass->walk.evaluator;
    slong steps = evaluator_work(evaluator) + pass->walk.grid.work / GRID_WORK_A_STEP;
    pass->work.done += steps - pass->taken;
    pass->taken = steps;
    slong left = pass->work.limit - pass->work.done;
    evaluator_set_budget(evaluator, FLINT_MIN(left, (slong)EVALUATE_STEPS));
    return left >= 0;
}

/* Visits the box, whose variables before `level` are fixed. False if it stopped, at a failure or
 * for want of steps. */
static bool pass_visit_all(pass_t *pass, box_t box, int level) {
    if (!pass_spend(pass))
        return false;
    if (!grid_narrow(&box, &pass->walk.grid))
        return true;
    if (level == pass->walk.claim->variable_count)
        return walk_check_corner(&pass->walk, &box) != POINT_FAILS;
    if (pass->clips)
        pass_clip(&box, level, pass);
    for (slong value = box.low[level]; value <= box.high[level]; value++) {
        box_t inner = box;
        inner.low[level] = inner.high[level] = value;
        if (!pass_visit_all(pass, inner, level + 1))
            return false;
    }
    return true;
}

static bool pass_visit_box(const box_t *box, void *pass) {
    return pass_visit_all(pass, *box, 0);
}

/* Visits all of a finite domain, or the window of an infinite one. False if it stopped. */
static bool pass_visit_domain(pass_t *pass, box_t box) {
    walk_t *walk = &pass->walk;
    slice_t *slice = pass_slice(pass, &box);
    if (slice_size(slice) == SLICE_FINITE)
        return slice_cover(slice, &walk->grid, pass_visit_box, pass);
    if (slice_size(slice) == SLICE_UNKNOWN) {
        give_up(&walk->tally, "it cannot tell whether the domain is finite, as a condition has too "
                              "many cases, many roundings, or an irrational or huge constant");
        return false;
    }
    walk->tally.coverage = COVERAGE_CUT;
    walk->tally.clipped = pass->clips = true;
    if (!grid_narrow(&box, &walk->grid))
        return true;
    slice_tighten(&box, pass_near(pass), slice);
    return pass_visit_all(pass, box, 0);
}

/* Narrows the box to one point. False if the first picks leave none. */
static bool pass_pick(box_t *box, pick_t pick, random_t *random, pass_t *pass) {
    bool first = true;
    slong previous = 0;
    for (int i = 0; i < pass->walk.claim->variable_count; i++) {
        if (!grid_narrow(box, &pass->walk.grid))
            return false;
        if (box->low[i] == box->high[i])
            continue;
        pass_clip(box, i, pass);
        slong low = box->low[i];
        slong high = box->high[i];
        slong value = random_between(random, low, high);
        if (pick == PICK_DIAGONAL && !first)
            value = FLINT_MAX(low, FLINT_MIN(high, previous));
        else if (pick == PICK_EDGE)
            value = random_between(random, 0, 1) ? low : high;
        else if (pick == PICK_LOW)
            value = low;
        else if (pick == PICK_HIGH)
            value = high;
        box->low[i] = box->high[i] = value;
        previous = value;
        first = false;
    }
    return true;
}

static bool is_among(const box_t *point, const box_t *points, int count) {
    for (int i = 0; i < count; i++)
        if (memcmp(points[i].low, point->low, sizeof point->low) == 0)
            return true;
    return false;
}

/* The kinds of sample take turns at going first, as costly points leave room for only one. */
static void pass_visit_samples(pass_t *pass, const box_t *box) {
    walk_t *walk = &pass->walk;
    bool wide = pass->s <= SAMPLED_WIDE_UP_TO && (pass->s & (pass->s - 1)) == 0;
    pass->window = wide ? pass->s : FLINT_MIN(pass->s, SAMPLED_WINDOW);
    random_t random = {((uint64_t)SWEEP_SEED << 32U) + (uint64_t)pass->s};
    box_t taken[PICK_COUNT];
    int taken_count = 0;
    for (int turn = 0; turn < PICK_COUNT && !walk->failed; turn++) {
        if (taken_count > 0 && evaluator_work(walk->evaluator) >= SAMPLED_STEPS)
            break;
        for (int try = 0; try < SAMPLE_TRIES; try++) {
            box_t point = *box;
            pick_t pick = try == 0 ? (pick_t)((pass->s + turn) % PICK_COUNT) : PICK_RANDOM;
            if (!pass_pick(&point, pick, &random, pass) || is_among(&point, taken, taken_count))
                continue;
            if (walk_check_corner(walk, &point) != POINT_OUTSIDE) {
                taken[taken_count++] = point;
                break;
            }
        }
    }
}

/* Visits the whole window, as a sampled sweep does at a small s. False if it stopped. */
static bool pass_visit_window(pass_t *pass, box_t box) {
    sweep_result_t *tally = &pass->walk.tally;
    pass->clips = true;
    const bool finished = pass_visit_all(pass, box, 0);
    /* With nothing cut, points may still lie beyond the grid. */
    if (!tally->clipped)
        tally->clipped = !slice_is_within(pass_slice(pass, &box), GRID_FAR);
    if (tally->clipped)
        tally->coverage = COVERAGE_SAMPLED;
    return finished;
}

sweep_result_t sweep_at_s(const claim_t *claim, sweep_mode_t mode, long s, arena_t *arena) {
    if (!sweep_has_s(claim))
        return (sweep_result_t){0};
    pass_t pass;
    box_t box = pass_init(&pass, claim, s);
    sweep_result_t *tally = &pass.walk.tally;
    bool finished = true;
    tally->coverage = takes_samples(claim) ? COVERAGE_CUT : COVERAGE_ALL;
    if (!has_indices(claim)) {
        finished = pass_visit_all(&pass, box, 0);
    } else if (mode == SWEEP_EXHAUSTIVE) {
        finished = pass_visit_domain(&pass, box);
    } else if (s <= SAMPLED_FULL_UP_TO) {
        finished = pass_visit_window(&pass, box);
    } else {
        tally->coverage = COVERAGE_SAMPLED;
        pass_visit_samples(&pass, &box);
    }
    if (!pass.walk.failed) {
        const bool within_allowance = pass_spend(&pass);
        if (!within_allowance || !finished)
            sweep_run_out(tally);
    }
    tally->work = pass.work.done;
    return walk_finish(&pass.walk, NULL, arena);
}

coverage_t sweep_best_coverage(const claim_t *claim, long s) {
    if (takes_samples(claim))
        return COVERAGE_CUT;
    pass_t pass;
    box_t box = pass_init(&pass, claim, s);
    slice_size_t size = slice_size(pass_slice(&pass, &box));
    walk_finish(&pass.walk, NULL, NULL);
    if (size == SLICE_UNKNOWN)
        return COVERAGE_SAMPLED;
    return size == SLICE_FINITE ? COVERAGE_ALL : COVERAGE_CUT;
}

void sweep_describe_range(text_t *text, const claim_t *claim, long first, long last) {
    const char *offset = sweep_offset(claim);
    const char *plus = offset ? " + " : "";
    text_printf(text, "s = %ld%s%s", first, plus, or_empty(offset));
    if (last > first)
        text_printf(text, " to %ld%s%s", last, plus, or_empty(offset));
}

static void describe_other_generic(text_t *text, const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (variable->kind == VARIABLE_GENERIC && i != index_of_s(claim))
            text_printf(text, ", with %s sampled at one fraction%s", variable->name,
                        claim_restricts(claim, variable) ? " + integers" : "");
    }
}

const char *sweep_description(const claim_t *claim, sweep_mode_t mode, long first, long last,
                              const sweep_result_t *total, arena_t *arena) {
    if (!sweep_has_s(claim) || last < first)
        return NULL;
    bool exhaustive = mode == SWEEP_EXHAUSTIVE;
    long last_full = exhaustive || !has_indices(claim) ? last : SAMPLED_FULL_UP_TO;
    text_t text = {0};
    if (first <= last_full) {
        if (!total->clipped)
            text_add(&text, "every point for ");
        else if (exhaustive)
            text_add(&text, "part of an infinite domain for ");
        else
            text_add(&text, "the first points for ");
        sweep_describe_range(&text, claim, first, FLINT_MIN(last, last_full));
        if (total->clipped)
            text_printf(&text,
                        ", where an index with no %sbound within %ds + %d runs to s, or to %d past "
                        "its first value",
                        exhaustive ? "" : "plain ", NEAR_SLOPE, NEAR_OFFSET, WINDOW_OVERHANG);
    }
    if (last > last_full) {
        text_printf(&text,
                    "%ssampled (seed %d): up to %d edge, diagonal and random points for each of ",
                    first <= last_full ? "; " : "", SWEEP_SEED, PICK_COUNT);
        sweep_describe_range(&text, claim, FLINT_MAX(first, last_full + 1), last);
        if (total->clipped)
            text_printf(&text, ", with %s up to about %d (up to s at the powers of 2 to %d)",
                        first <= last_full ? "such indices" : "indices that have no plain bound",
                        SAMPLED_WINDOW, SAMPLED_WIDE_UP_TO);
    }
    describe_other_generic(&text, claim);
    describe_seeded_variables(&text, claim);
    describe_undecided(&text, total);
    return text_finish(&text, arena);
}
