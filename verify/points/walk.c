#include "points/walk.h"

#include "base/random.h"
#include "points/slice.h"

void walk_init(walk_t *walk, const claim_t *claim, slong point_steps) {
    *walk = (walk_t){.claim = claim, .evaluator = evaluator_new(), .scratch = arena_new()};
    evaluator_set_budget(walk->evaluator, point_steps);
    grid_init(&walk->grid, claim, walk->scratch);
    walk->values = arena_rationals((size_t)claim->variable_count + 1, walk->scratch);
    walk_use_sample(walk, 0);
}

sweep_result_t walk_finish(walk_t *walk, const char *description, arena_t *arena) {
    sweep_result_t tally = walk->tally;
    tally.description = description;
    evaluator_free(walk->evaluator);
    if (walk->failed) {
        point_t point = {walk->values, walk->probe_count, walk->probes};
        tally.failure = walk->symbolic ? point_counterexample_symbolic(walk->claim, &point, arena)
                                       : point_counterexample(walk->claim, &point, arena);
        if (!tally.failure) { /* without the remembered values it was too much work */
            tally.cases--;
            tally.undecided++;
            tally.too_large++;
        }
    }
    arena_free(walk->scratch);
    return tally;
}

/* Prime denominators keep distinct variables, and their small multiples, apart. */
static const ulong DENOMINATORS[] = {3,  5,  7,  11, 13, 17, 19, 23, 29,
                                     31, 37, 41, 43, 47, 53, 59, 61, 67};
_Static_assert(sizeof DENOMINATORS / sizeof DENOMINATORS[0] >= LIMIT_VARIABLES + 2,
               "each variable needs a denominator");

static void sample_generic(fmpq_t value, int position, long sample) {
    slong denominator = (slong)DENOMINATORS[position];
    if (sample % 3 == 0)
        fmpq_set_si(value, 1, (ulong)denominator);
    else if (sample % 3 == 1)
        fmpq_set_si(value, 1 - denominator, (ulong)denominator);
    else
        fmpq_set_si(value, 1, position == 0 ? 4 : 2 * (ulong)denominator);
}

/* The value is positive in even samples, negative in odd ones, and never an integer. */
static void sample_symbol(fmpq_t value, int position, long sample, random_t *random) {
    slong denominator = (slong)DENOMINATORS[position + 2];
    slong whole = random_between(random, 0, 2);
    slong numerator = whole * denominator + random_between(random, 1, denominator - 1);
    fmpq_set_si(value, sample % 2 == 0 ? numerator : -numerator, (ulong)denominator);
}

void walk_use_sample(walk_t *walk, long sample) {
    random_t random = {SWEEP_SEED + (uint64_t)sample};
    int generic_count = 0;
    for (int i = 0; i < walk->claim->variable_count; i++) {
        fmpq *value = &walk->grid.origin[i];
        switch (walk->claim->variables[i]->kind) {
        case VARIABLE_INTEGER:
            fmpq_zero(value);
            break;
        case VARIABLE_GENERIC:
            sample_generic(value, generic_count++, sample);
            break;
        case VARIABLE_FUNCTION:
            fmpq_set_si(value, SWEEP_SEED + sample, 1);
            break;
        default:
            sample_symbol(value, i, sample, &random);
        }
    }
    grid_update(&walk->grid);
}

bool walk_moves(const claim_t *claim, const variable_t *variable) {
    return variable->kind == VARIABLE_INTEGER || claim_restricts(claim, variable);
}

box_t walk_box(const walk_t *walk, bool move_generic) {
    box_t box = {0};
    for (int i = 0; i < walk->claim->variable_count; i++) {
        const variable_t *variable = walk->claim->variables[i];
        if (walk_moves(walk->claim, variable) ||
            (move_generic && variable->kind == VARIABLE_GENERIC)) {
            box.low[i] = -GRID_FAR;
            box.high[i] = GRID_FAR;
        }
    }
    return box;
}

point_verdict_t walk_check_corner(walk_t *walk, const box_t *box) {
    grid_corner(walk->values, box, &walk->grid);
    point_t point = {walk->values, walk->probe_count, walk->probes};
    point_verdict_t verdict = walk->symbolic
                                  ? point_check_symbolic(walk->claim, &point, walk->evaluator)
                                  : point_check(walk->claim, &point, walk->evaluator);
    walk->failed = verdict == POINT_FAILS;
    if (verdict == POINT_HOLDS || verdict == POINT_FAILS)
        walk->tally.cases++;
    if (verdict == POINT_UNDECIDED || verdict == POINT_TOO_LARGE)
        walk->tally.undecided++;
    if (verdict == POINT_TOO_LARGE)
        walk->tally.too_large++;
    return verdict;
}

/* Narrowing by fewer coefficients than this costs no more than the box itself. */
enum { LARGE_GRID = 64 };

static slong walk_steps(const walk_t *walk) {
    return evaluator_work(walk->evaluator) + 2 * walk->boxes;
}

static long walk_points(const walk_t *walk) {
    return walk->tally.cases + walk->tally.undecided;
}

/* The least absolute value that the box allows this offset; `farthest` is the greatest. */
static slong nearest(const box_t *box, int index) {
    return FLINT_MAX(0, FLINT_MAX(box->low[index], -box->high[index]));
}

static slong farthest(const box_t *box, int index) {
    return FLINT_MAX(-box->low[index], box->high[index]);
}

static bool visit_shell(walk_t *walk, box_t box, int level, const reach_t *stop);

/* Goes on with the variable at `level` fixed at this offset, if the box allows it. */
static inline bool visit_offset(walk_t *walk, const box_t *box, int level, slong offset,
                                const reach_t *stop) {
    if (offset < box->low[level] || offset > box->high[level])
        return true;
    box_t inner = *box;
    inner.low[level] = inner.high[level] = offset;
    return visit_shell(walk, inner, level + 1, stop);
}

/* Visits the points whose largest offset is stop->radius, with the variables before `level` fixed.
 * False once the walk fails or reaches the totals in `stop`. */
static bool visit_shell(walk_t *walk, box_t box, int level, const reach_t *stop) {
    int count = walk->claim->variable_count;
    if (walk_steps(walk) >= stop->steps || walk->grid.work >= WALK_GRID_WORK)
        return false;
    walk->boxes += 1 + grid_size(&walk->grid) / LARGE_GRID;
    if (!grid_narrow(&box, &walk->grid))
        return true;
    /* Unless another variable can reach the shell, the one at `level` must. */
    bool others_reach = stop->radius == 0;
    for (int i = 0; i < count && !others_reach; i++)
        others_reach = i != level && farthest(&box, i) == stop->radius;
    if (level == count) {
        if (!others_reach)
            return true;
        if (walk_points(walk) >= stop->points)
            return false;
        return walk_check_corner(walk, &box) != POINT_FAILS;
    }
    const slong least = others_reach ? nearest(&box, level) : stop->radius;
    for (slong size = least; size <= farthest(&box, level); size++) {
        if (!visit_offset(walk, &box, level, size, stop))
            return false;
        if (size > 0 && !visit_offset(walk, &box, level, -size, stop))
            return false;
    }
    return true;
}

covered_t walk_outward(walk_t *walk, box_t box, reach_t reach) {
    covered_t covered = {-1, false};
    if (walk->failed || !grid_narrow(&box, &walk->grid))
        return covered;
    int count = walk->claim->variable_count;
    slong first = 0;
    slong last = 0;
    for (int i = 0; i < count; i++) {
        first = FLINT_MAX(first, nearest(&box, i));
        last = FLINT_MAX(last, farthest(&box, i));
    }
    reach_t stop = {walk_points(walk) + reach.points, walk_steps(walk) + reach.steps, first};
    for (; stop.radius <= FLINT_MIN(last, reach.radius); stop.radius++) {
        box_t shell = box;
        for (int i = 0; i < count; i++) {
            shell.low[i] = FLINT_MAX(box.low[i], -stop.radius);
            shell.high[i] = FLINT_MIN(box.high[i], stop.radius);
        }
        if (!visit_shell(walk, shell, 0, &stop))
            return covered;
        covered.radius = stop.radius;
    }
    covered.radius = FLINT_MIN(last, reach.radius);
    covered.whole = last <= reach.radius && last < GRID_FAR;
    return covered;
}

void describe_seeded_variables(text_t *text, const claim_t *claim) {
    int count = 0;
    for (int i = 0; i < claim->variable_count; i++) {
        variable_kind_t kind = claim->variables[i]->kind;
        if (kind != VARIABLE_INTEGER && kind != VARIABLE_GENERIC)
            text_printf(text, "%s%s", count++ == 0 ? ", with " : ", ", claim->variables[i]->name);
    }
    if (count > 0)
        text_printf(text, " sampled at rationals (seed %d)", SWEEP_SEED);
}

void describe_undecided(text_t *text, const sweep_result_t *result) {
    if (result->undecided > 0)
        text_printf(text, "%s%ld of these could not be decided", text->length > 0 ? "; " : "",
                    result->undecided);
}

void walk_describe_generic(text_t *text, const walk_t *walk, bool only_restricted) {
    for (int i = 0; i < walk->claim->variable_count; i++) {
        const variable_t *variable = walk->claim->variables[i];
        bool restricted = claim_restricts(walk->claim, variable);
        if (variable->kind != VARIABLE_GENERIC || (only_restricted && !restricted))
            continue;
        text_printf(text, ", at %s = ", variable->name);
        text_add_fmpq(text, &walk->grid.origin[i]);
        text_add(text, restricted ? " + integers" : "");
    }
}

static void describe_outward(text_t *text, const walk_t *walk, covered_t covered) {
    const claim_t *claim = walk->claim;
    long points = walk_points(walk);
    bool sampled = claim_count_kind(claim, VARIABLE_INTEGER) < claim->variable_count;
    if (points == 0) {
        text_add(text, "no point of the domain near 0");
        return;
    }
    if (points == 1)
        text_add(text, covered.whole && !sampled ? "the one point of the domain" : "one point");
    else if (covered.whole)
        text_printf(text, "all %ld integer points of the domain", points);
    else
        text_printf(text, "the %ld smallest points", points);
    if (!covered.whole && covered.radius > 0 && points > 1)
        text_printf(text, ", among them all with integers up to %ld in absolute value",
                    (long)covered.radius);
    walk_describe_generic(text, walk, false);
    describe_seeded_variables(text, claim);
    describe_undecided(text, &walk->tally);
}

bool walk_smallest(text_t *text, walk_t *walk, reach_t reach) {
    const box_t box = walk_box(walk, false);
    covered_t covered = walk_outward(walk, box, reach);
    if (covered.whole && walk->claim->domain) { /* it may go on beyond the grid */
        work_t *work = ARENA_NEW(work_t, 1, walk->scratch);
        *work = (work_t){0, EVALUATE_STEPS / 10};
        covered.whole =
            slice_is_within(slice_new(&walk->grid, &box, work, walk->scratch), GRID_FAR);
    }
    describe_outward(text, walk, covered);
    return covered.whole;
}
