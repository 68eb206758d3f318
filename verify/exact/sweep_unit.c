/* The points of a claim at one value of s. */
#include <string.h>

#include "base/random.h"
#include "exact/walk.h"

enum {
    SAMPLED_FULL_UP_TO = 5,   /* a sampled sweep takes every point while s is this small */
    SAMPLED_WINDOW = 12,      /* then unbounded indices stay within this, */
    SAMPLED_WIDE_UP_TO = 128, /* except where s is a power of two up to this */
    SAMPLED_STEPS = 20000,    /* no sample starts after this much work at one s */
    SAMPLE_TRIES = 8,
    WINDOW_OVERHANG = 2,
};

/* How a sample picks each variable from the range that the earlier ones leave it. */
typedef enum { PICK_RANDOM, PICK_HIGH, PICK_DIAGONAL, PICK_EDGE, PICK_LOW, PICK_COUNT } pick_t;

typedef struct {
    walk_t walk;
    int s_index;
    slong s, window;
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

static box_t unit_init(unit_t *unit, const claim_t *claim, long s) {
    unit->s_index = index_of_s(claim);
    unit->s = unit->window = s;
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

/* Cuts the range of one variable to the window on each side where it has no bound of about the
 * size of s. Returns whether it cut. */
static bool unit_clip(box_t *box, int index, const unit_t *unit) {
    const slong bounded = 8 * unit->s + 64;
    slong low = box->low[index];
    slong high = box->high[index];
    bool open_below = low < -bounded;
    bool open_above = high > bounded;
    if (open_above)
        box->high[index] = FLINT_MIN(high, FLINT_MAX(unit->window, low + WINDOW_OVERHANG));
    if (open_below)
        box->low[index] = FLINT_MAX(low, FLINT_MIN(-unit->window, high - WINDOW_OVERHANG));
    return open_below || open_above;
}

static void unit_visit_all(unit_t *unit, box_t box, int level) {
    if (!grid_narrow(&box, &unit->walk.grid))
        return;
    if (level == unit->walk.claim->variable_count) {
        walk_check_corner(&unit->walk, &box);
        return;
    }
    unit_clip(&box, level, unit);
    for (slong value = box.low[level]; value <= box.high[level] && !unit->walk.failed; value++) {
        box_t inner = box;
        inner.low[level] = inner.high[level] = value;
        unit_visit_all(unit, inner, level + 1);
    }
}

/* Narrows the box to one point. */
static bool unit_pick(box_t *box, pick_t pick, random_t *random, const unit_t *unit) {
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
    if (mode == SWEEP_EXHAUSTIVE || s <= SAMPLED_FULL_UP_TO)
        unit_visit_all(&unit, box, 0);
    else
        unit_visit_samples(&unit, &box);
    return walk_finish(&unit.walk, NULL, arena);
}

/* Whether the claim has variables that move at this s, and whether one of them is cut short. */
static bool has_indices(bool *clipped, const claim_t *claim, long s, arena_t *arena) {
    unit_t unit;
    box_t box = unit_init(&unit, claim, s);
    bool indices = false;
    for (int i = 0; i < claim->variable_count; i++)
        indices = indices || box.low[i] < box.high[i];
    *clipped = false;
    if (grid_narrow(&box, &unit.walk.grid))
        for (int i = 0; i < claim->variable_count; i++)
            *clipped = unit_clip(&box, i, &unit) || *clipped;
    walk_finish(&unit.walk, NULL, arena);
    return indices;
}

static void describe_s(text_t *text, const claim_t *claim, long first, long last) {
    const char *third =
        claim->variables[index_of_s(claim)]->kind == VARIABLE_GENERIC ? " + 1/3" : "";
    text_printf(text, "s = %ld%s", first, third);
    if (last > first)
        text_printf(text, " to %ld%s", last, third);
}

const char *sweep_units_coverage(const claim_t *claim, sweep_mode_t mode, long first, long last,
                                 arena_t *arena) {
    if (!sweep_has_units(claim) || last < first)
        return NULL;
    bool clipped = false;
    bool indices = has_indices(&clipped, claim, last, arena);
    long last_full = mode == SWEEP_EXHAUSTIVE || !indices ? last : SAMPLED_FULL_UP_TO;
    text_t text = {0};
    if (first <= last_full) {
        text_add(&text, "every point for ");
        describe_s(&text, claim, first, FLINT_MIN(last, last_full));
        if (clipped)
            text_printf(&text,
                        ", where an unbounded index runs to s, or to %d past its first value",
                        WINDOW_OVERHANG);
    }
    if (last > last_full) {
        text_printf(&text,
                    "%ssampled (seed %d): up to %d edge, diagonal and random points for each of ",
                    first <= last_full ? "; " : "", SWEEP_SEED, PICK_COUNT);
        describe_s(&text, claim, FLINT_MAX(first, last_full + 1), last);
        if (clipped)
            text_printf(
                &text, ", with unbounded indices up to about %d (up to s at the powers of 2 to %d)",
                SAMPLED_WINDOW, SAMPLED_WIDE_UP_TO);
    }
    describe_seeded_variables(&text, claim);
    return text_finish(&text, arena);
}
