/* The points of a claim at one value of s. */
#include <string.h>

#include "base/random.h"
#include "exact/slice.h"
#include "exact/walk.h"

enum {
    SAMPLED_FULL_UP_TO = 5,   /* a sampled sweep takes every point while s is this small */
    SAMPLED_WINDOW = 12,      /* then unbounded indices stay within this, */
    SAMPLED_WIDE_UP_TO = 128, /* except where s is a power of two up to this */
    SAMPLED_STEPS = 20000,    /* no sample starts after this much work at one s */
    SAMPLE_TRIES = 8,
    WINDOW_OVERHANG = 2,
    NEAR_SLOPE = 8, /* an index that stays within 8s + 64 is never cut short */
    NEAR_OFFSET = 64,
    FIRST_ALLOWANCE = 250000000,
    BOX_STEPS = 8,
};

/* How a sample picks each variable from the range that the earlier ones leave it. */
typedef enum { PICK_RANDOM, PICK_HIGH, PICK_DIAGONAL, PICK_EDGE, PICK_LOW, PICK_COUNT } pick_t;

typedef struct {
    walk_t walk;
    int s_index;
    slong s, window;
    work_t work;
    slong evaluated; /* the evaluator's work that `work` has taken in */
    bool clips;      /* or else a box is visited whole */
} unit_t;

static int index_of_s(const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (strcmp(variable->name, "s") == 0 &&
            (variable->kind == VARIABLE_INTEGER || variable->kind == VARIABLE_GENERIC))
            return i;
    }
    return -1;
}

bool sweep_has_units(const claim_t *claim) {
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

static bool has_indices(const claim_t *claim) {
    int s_index = index_of_s(claim);
    for (int i = 0; i < claim->variable_count; i++)
        if (i != s_index && (claim->variables[i]->kind == VARIABLE_INTEGER ||
                             claim_restricts(claim, claim->variables[i])))
            return true;
    return false;
}

static box_t unit_init(unit_t *unit, const claim_t *claim, long s) {
    *unit = (unit_t){
        .s_index = index_of_s(claim), .s = s, .window = s, .work.limit = sweep_allowance(s)};
    walk_init(&unit->walk, claim, EVALUATE_STEPS);
    walk_use_sample(&unit->walk, s);
    fmpq *value = &unit->walk.grid.origin[unit->s_index];
    fmpq_set_si(value, claim->variables[unit->s_index]->kind == VARIABLE_GENERIC, 3);
    fmpq_add_si(value, value, s);
    grid_update(&unit->walk.grid);
    box_t box = walk_box(&unit->walk, false);
    box.low[unit->s_index] = box.high[unit->s_index] = 0;
    return box;
}

static slong unit_near(const unit_t *unit) {
    return NEAR_SLOPE * unit->s + NEAR_OFFSET;
}

/* Cuts the range of one variable to the window on each side where it has no bound of about the
 * size of s. */
static void unit_clip(box_t *box, int index, unit_t *unit) {
    const slong bounded = unit_near(unit);
    slong low = box->low[index];
    slong high = box->high[index];
    bool open_below = low < -bounded;
    bool open_above = high > bounded;
    if (open_above)
        box->high[index] = FLINT_MIN(high, FLINT_MAX(unit->window, low + WINDOW_OVERHANG));
    if (open_below)
        box->low[index] = FLINT_MAX(low, FLINT_MIN(-unit->window, high - WINDOW_OVERHANG));
    unit->walk.tally.clipped = unit->walk.tally.clipped || open_below || open_above;
}

/* Takes in the evaluator's work, and lets the next point have what is left. */
static bool unit_spend(unit_t *unit, slong steps) {
    evaluator_t *evaluator = unit->walk.evaluator;
    unit->work.done += evaluator_work(evaluator) - unit->evaluated + steps;
    unit->evaluated = evaluator_work(evaluator);
    slong left = unit->work.limit - unit->work.done;
    evaluator_set_budget(evaluator, FLINT_MIN(left, (slong)EVALUATE_STEPS));
    return left >= 0;
}

/* False if it stopped, at a failure or for want of steps. */
static bool unit_visit_all(unit_t *unit, box_t box, int level) {
    if (!unit_spend(unit, BOX_STEPS + grid_size(&unit->walk.grid) / 4))
        return false;
    if (!grid_narrow(&box, &unit->walk.grid))
        return true;
    if (level == unit->walk.claim->variable_count)
        return walk_check_corner(&unit->walk, &box) != POINT_FAILS;
    if (unit->clips)
        unit_clip(&box, level, unit);
    for (slong value = box.low[level]; value <= box.high[level]; value++) {
        box_t inner = box;
        inner.low[level] = inner.high[level] = value;
        if (!unit_visit_all(unit, inner, level + 1))
            return false;
    }
    return true;
}

static bool unit_visit_box(const box_t *box, void *unit) {
    return unit_visit_all(unit, *box, 0);
}

static bool unit_visit_domain(unit_t *unit, box_t box) {
    walk_t *walk = &unit->walk;
    slice_t *slice = slice_new(&walk->grid, &box, &unit->work, walk->scratch);
    if (slice_size(slice) == SLICE_FINITE)
        return slice_cover(slice, &walk->grid, unit_visit_box, unit);
    if (slice_size(slice) == SLICE_UNKNOWN) {
        give_up(&walk->tally, "it cannot tell whether the domain is finite, as a condition has too "
                              "many cases, many roundings, or an irrational or huge constant");
        return false;
    }
    walk->tally.extent = COVERAGE_CUT;
    walk->tally.clipped = unit->clips = true;
    if (!grid_narrow(&box, &walk->grid))
        return true;
    slice_tighten(&box, unit_near(unit), slice);
    return unit_visit_all(unit, box, 0);
}

/* Narrows the box to one point. */
static bool unit_pick(box_t *box, pick_t pick, random_t *random, unit_t *unit) {
    bool first = true;
    slong previous = 0;
    for (int i = 0; i < unit->walk.claim->variable_count; i++) {
        if (!grid_narrow(box, &unit->walk.grid))
            return false;
        if (box->low[i] == box->high[i])
            continue;
        unit_clip(box, i, unit);
        slong low = box->low[i];
        slong high = box->high[i];
        slong value = random_between(random, low, high);
        if (pick == PICK_DIAGONAL && !first)
            value = FLINT_MAX(low, FLINT_MIN(high, previous));
        else if (pick == PICK_EDGE)
            value = random_between(random, 0, 1) ? low : high;
        else if (pick == PICK_LOW || pick == PICK_HIGH)
            value = pick == PICK_LOW ? low : high;
        box->low[i] = box->high[i] = previous = value;
        first = false;
    }
    return true;
}

/* The kinds of sample take turns at going first, as costly points leave room for only one. */
static void unit_visit_samples(unit_t *unit, const box_t *box) {
    walk_t *walk = &unit->walk;
    bool wide = unit->s <= SAMPLED_WIDE_UP_TO && (unit->s & (unit->s - 1)) == 0;
    unit->window = wide ? unit->s : FLINT_MIN(unit->s, SAMPLED_WINDOW);
    random_t random = {((uint64_t)SWEEP_SEED << 32U) + (uint64_t)unit->s};
    box_t taken[PICK_COUNT];
    int taken_count = 0;
    for (int turn = 0; turn < PICK_COUNT && !walk->failed; turn++) {
        if (taken_count > 0 && evaluator_work(walk->evaluator) >= SAMPLED_STEPS)
            break;
        for (int try = 0; try < SAMPLE_TRIES; try++) {
            box_t point = *box;
            pick_t pick = try == 0 ? (pick_t)((unit->s + turn) % PICK_COUNT) : PICK_RANDOM;
            bool fresh = unit_pick(&point, pick, &random, unit);
            for (int i = 0; fresh && i < taken_count; i++)
                fresh = memcmp(taken[i].low, point.low, sizeof point.low) != 0;
            if (fresh && walk_check_corner(walk, &point) != POINT_OUTSIDE) {
                taken[taken_count++] = point;
                break;
            }
        }
    }
}

sweep_result_t sweep_unit(const claim_t *claim, sweep_mode_t mode, long s, arena_t *arena) {
    if (!sweep_has_units(claim))
        return (sweep_result_t){0};
    unit_t unit;
    box_t box = unit_init(&unit, claim, s);
    sweep_result_t *tally = &unit.walk.tally;
    bool indices = has_indices(claim), finished = true;
    tally->extent = takes_samples(claim) ? COVERAGE_CUT : COVERAGE_ALL;
    if (!indices) {
        finished = unit_visit_all(&unit, box, 0);
    } else if (mode == SWEEP_EXHAUSTIVE) {
        finished = unit_visit_domain(&unit, box);
    } else if (s <= SAMPLED_FULL_UP_TO) {
        unit.clips = true;
        finished = unit_visit_all(&unit, box, 0);
        /* With nothing cut, points may still lie beyond the grid. */
        if (tally->clipped ||
            !slice_is_within(slice_new(&unit.walk.grid, &box, &unit.work, unit.walk.scratch),
                             GRID_FAR)) {
            tally->extent = COVERAGE_SAMPLED;
            tally->clipped = true;
        }
    } else {
        tally->extent = COVERAGE_SAMPLED;
        unit_visit_samples(&unit, &box);
    }
    if (!unit.walk.failed && !(unit_spend(&unit, 0) && finished))
        sweep_run_out(tally);
    tally->work = unit.work.done;
    return walk_finish(&unit.walk, NULL, arena);
}

coverage_t sweep_best_extent(const claim_t *claim, long s) {
    if (takes_samples(claim))
        return COVERAGE_CUT;
    unit_t unit;
    box_t box = unit_init(&unit, claim, s);
    slice_size_t size = slice_size(slice_new(&unit.walk.grid, &box, &unit.work, unit.walk.scratch));
    walk_finish(&unit.walk, NULL, NULL);
    if (size == SLICE_UNKNOWN)
        return COVERAGE_SAMPLED;
    return size == SLICE_FINITE ? COVERAGE_ALL : COVERAGE_CUT;
}

void sweep_describe_range(text_t *text, const claim_t *claim, long first, long last) {
    const char *offset = sweep_offset(claim);
    text_printf(text, "s = %ld%s%s", first, offset ? " + " : "", offset ? offset : "");
    if (last > first)
        text_printf(text, " to %ld%s%s", last, offset ? " + " : "", offset ? offset : "");
}

static void describe_other_generic(text_t *text, const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (variable->kind == VARIABLE_GENERIC && i != index_of_s(claim))
            text_printf(text, ", with %s sampled at one fraction%s", variable->name,
                        claim_restricts(claim, variable) ? " + integers" : "");
    }
}

const char *sweep_units_coverage(const claim_t *claim, sweep_mode_t mode, long first, long last,
                                 const sweep_result_t *units, arena_t *arena) {
    if (!sweep_has_units(claim) || last < first)
        return NULL;
    bool exhaustive = mode == SWEEP_EXHAUSTIVE;
    long last_full = exhaustive || !has_indices(claim) ? last : SAMPLED_FULL_UP_TO;
    text_t text = {0};
    if (first <= last_full) {
        if (!units->clipped)
            text_add(&text, "every point for ");
        else
            text_add(&text,
                     exhaustive ? "part of an infinite domain for " : "the first points for ");
        sweep_describe_range(&text, claim, first, FLINT_MIN(last, last_full));
        if (units->clipped)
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
        if (units->clipped)
            text_printf(&text, ", with %s up to about %d (up to s at the powers of 2 to %d)",
                        first <= last_full ? "such indices" : "indices that have no plain bound",
                        SAMPLED_WINDOW, SAMPLED_WIDE_UP_TO);
    }
    describe_other_generic(&text, claim);
    describe_seeded_variables(&text, claim);
    describe_undecided(&text, units);
    return text_finish(&text, arena);
}
