#include "points/refute.h"

#include "base/list.h"
#include "exact/seed.h"
#include "points/turning_points.h"
#include "points/walk.h"

enum {
    SEARCH_POINT_STEPS = 2000000,
    HINT_POINT_STEPS = 60000000, /* at a hint that needs it, and at all together */
    NEARBY_POINT_STEPS = 300000,
    NEARBY_STEPS = 6000000,          /* around all the hints, and again around all the constants */
    CONSTANT_POINT_STEPS = 20000000, /* at and next to one constant, and at all together */
    TURNING_POINT_STEPS = 60000000,  /* likewise */
    SHRINK_STEPS = 4000000,
    SHRINK_TRIES = 4000,
    NEAR = 2, /* how far to either side of a constant or a turning point */
    MAX_CONSTANTS = 24,
    LEAST_CONSTANT = 4,
    OTHER_SAMPLES = 3,
    MAX_GENERIC_DENOMINATOR = 12,
};

static const reach_t WIDE_REACH = {20000, 1500000, GRID_FAR};
static const reach_t OTHER_SAMPLE_REACH = {1000, 150000, GRID_FAR};
static const reach_t NEARBY_REACH = {40, 50000, GRID_FAR};
static const reach_t ADJACENT_REACH = {3, CONSTANT_POINT_STEPS, GRID_FAR};

/* Moves the origin to this value for each variable of the kind. */
static void set_kind(walk_t *walk, variable_kind_t kind, slong numerator, ulong denominator) {
    for (int i = 0; i < walk->claim->variable_count; i++)
        if (walk->claim->variables[i]->kind == kind)
            fmpq_set_si(&walk->grid.origin[i], numerator, denominator);
    grid_update(&walk->grid);
}

/* Tries small integers again, with other values for the variables that are not integers. */
static void search_other_samples(walk_t *walk) {
    const claim_t *claim = walk->claim;
    for (long sample = 1; sample <= OTHER_SAMPLES; sample++) {
        walk_use_sample(walk, sample);
        bool last = sample == OTHER_SAMPLES;
        if (last) /* so that two generic variables may meet */
            set_kind(walk, VARIABLE_GENERIC, 1, 3);
        walk_outward(walk, walk_box(walk, last), OTHER_SAMPLE_REACH);
    }
    for (slong seed = SEED_ZERO; seed <= SEED_ONE && claim_count_kind(claim, VARIABLE_FUNCTION);
         seed++) {
        walk_use_sample(walk, 0);
        set_kind(walk, VARIABLE_FUNCTION, seed, 1);
        walk_outward(walk, walk_box(walk, false), OTHER_SAMPLE_REACH);
    }
}

static void search_at_generic(walk_t *walk, slong numerator, ulong denominator) {
    walk_use_sample(walk, 0);
    set_kind(walk, VARIABLE_GENERIC, numerator, denominator);
    walk_outward(walk, walk_box(walk, false), NEARBY_REACH);
}

/* Where a multiple of a generic variable is an integer, poles and zeros that 1/3 misses appear. */
static void search_other_denominators(walk_t *walk) {
    if (claim_count_kind(walk->claim, VARIABLE_GENERIC) == 0)
        return;
    for (ulong denominator = 3; denominator <= MAX_GENERIC_DENOMINATOR; denominator++) {
        if (denominator > 4) /* 1/3 and 1/4 were among the samples */
            search_at_generic(walk, 1, denominator);
        search_at_generic(walk, -1, denominator);
    }
}

/* Takes from the hint what is of the right kind. Symbols and functions keep their samples. */
static void move_to_hint(walk_t *walk, const point_t *hint) {
    walk_use_sample(walk, 0);
    for (int i = 0; i < walk->claim->variable_count; i++) {
        const fmpq *value = &hint->values[i];
        fmpq *origin = &walk->grid.origin[i];
        variable_kind_t kind = walk->claim->variables[i]->kind;
        if (kind == VARIABLE_INTEGER)
            fmpz_fdiv_q(fmpq_numref(origin), fmpq_numref(value), fmpq_denref(value));
        else if (kind == VARIABLE_GENERIC && fmpz_cmp_ui(fmpq_denref(value), 2) > 0)
            fmpq_set(origin, value);
        else if (kind == VARIABLE_GENERIC)
            fmpq_add(origin, origin, value);
    }
    grid_update(&walk->grid);
    walk->probe_count = hint->probe_count;
    walk->probes = hint->probes;
}

/* Whether nothing has failed yet, and the evaluator's work is still below `stop`. */
static bool may_go_on(const walk_t *walk, slong stop) {
    return !walk->failed && evaluator_work(walk->evaluator) < stop;
}

/* Checks each hint cheaply, then the points around each, and last, with more work, the hints that
 * were too large. */
static void search_hints(walk_t *walk, int count, const point_t *hints) {
    const box_t origin = {0};
    evaluator_set_budget(walk->evaluator, NEARBY_POINT_STEPS);
    bool *too_large = ARENA_NEW(bool, count + 1, walk->scratch);
    for (int i = 0; i < count && !walk->failed; i++) {
        move_to_hint(walk, &hints[i]);
        sweep_result_t before = walk->tally;
        too_large[i] = walk_check_corner(walk, &origin) == POINT_TOO_LARGE;
        if (!walk->failed)
            walk->tally = before; /* it is counted below */
    }
    slong stop = evaluator_work(walk->evaluator) + NEARBY_STEPS;
    for (int i = 0; i < count && may_go_on(walk, stop); i++) {
        move_to_hint(walk, &hints[i]);
        walk_outward(walk, walk_box(walk, false), NEARBY_REACH);
    }
    stop = evaluator_work(walk->evaluator) + HINT_POINT_STEPS;
    for (int i = 0; i < count && may_go_on(walk, stop); i++) {
        if (!too_large[i])
            continue;
        move_to_hint(walk, &hints[i]);
        evaluator_set_budget(walk->evaluator, stop - evaluator_work(walk->evaluator));
        walk_check_corner(walk, &origin);
    }
}

typedef struct {
    int count;
    fmpq *values; /* positive integers, each once */
    LIST(const definition_t *) seen;
    walk_t *walk;
} constants_t;

/* Whether the formula is made of numbers and built-in functions alone. */
static bool is_literal(const expr_t *expr) {
    bool literal = expr->kind == EXPR_NUMBER || (expr->kind >= EXPR_NEG && expr->kind <= EXPR_MAX);
    for (int i = 0; literal && i < expr->count; i++)
        literal = is_literal(expr->args[i]);
    return literal;
}

/* Adds the whole part of the absolute value, unless it is small or is there already. */
static void constants_add(constants_t *constants, const expr_t *literal) {
    value_t value;
    value_init(&value);
    evaluate_expr(&value, literal, 0, NULL, NULL, constants->walk->evaluator);
    fmpq *next = &constants->values[constants->count];
    fmpz_tdiv_q(fmpq_numref(next), fmpq_numref(&value.rational), fmpq_denref(&value.rational));
    fmpq_abs(next, next);
    bool fresh = value.kind == VALUE_RATIONAL && fmpq_cmp_ui(next, LEAST_CONSTANT) >= 0;
    for (int i = 0; fresh && i < constants->count; i++)
        fresh = !fmpq_equal(next, &constants->values[i]);
    if (fresh)
        constants->count++;
    value_clear(&value);
}

static void constants_collect(constants_t *constants, const expr_t *expr) {
    if (!expr || constants->count == MAX_CONSTANTS)
        return;
    if (is_literal(expr)) {
        constants_add(constants, expr);
        /* 2^n meets 2^500 at the exponent, and n! meets 500! at the argument. */
        if (expr->kind == EXPR_POW || expr->kind == EXPR_FACTORIAL)
            constants_collect(constants, expr->args[expr->count - 1]);
        return;
    }
    for (int i = 0; i < expr->count; i++)
        constants_collect(constants, expr->args[i]);
    if (!expr->definition)
        return;
    FOR_EACH (definition, constants->seen)
        if (definition == expr->definition)
            return;
    LIST_ADD(constants->seen, expr->definition, constants->walk->scratch);
    constants_collect(constants, expr->definition->body);
}

/* Puts one integer variable at a time next to the value, with the others as small as they can be,
 * and then all of them around it. It starts nothing once the work has reached `stop`. */
static void search_near(walk_t *walk, const fmpq_t value, reach_t reach, slong stop) {
    const claim_t *claim = walk->claim;
    for (int i = 0; i < claim->variable_count && may_go_on(walk, stop); i++) {
        if (claim->variables[i]->kind != VARIABLE_INTEGER)
            continue;
        walk_use_sample(walk, 0);
        fmpq_set(&walk->grid.origin[i], value);
        grid_update(&walk->grid);
        box_t box = walk_box(walk, false);
        box.low[i] = -NEAR;
        box.high[i] = NEAR;
        walk_outward(walk, box, reach);
    }
    if (claim_count_kind(claim, VARIABLE_INTEGER) < 2 || !may_go_on(walk, stop))
        return;
    walk_use_sample(walk, 0);
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind == VARIABLE_INTEGER)
            fmpq_set(&walk->grid.origin[i], value);
    grid_update(&walk->grid);
    walk_outward(walk, walk_box(walk, false), reach);
}

/* Looks near c, -c and c/2, for each constant c of the claim. */
static void search_constants(walk_t *walk) {
    evaluator_set_budget(walk->evaluator, NEARBY_POINT_STEPS);
    constants_t constants = {.values = arena_rationals(MAX_CONSTANTS, walk->scratch), .walk = walk};
    constants_collect(&constants, walk->claim->domain);
    constants_collect(&constants, walk->claim->statement);
    walk->probe_count = constants.count;
    walk->probes = constants.values;
    fmpq *value = arena_rationals(1, walk->scratch);
    slong stop = evaluator_work(walk->evaluator) + NEARBY_STEPS;
    const slong divisors[] = {1, -1, 2};
    for (size_t pass = 0; pass < sizeof divisors / sizeof divisors[0]; pass++) {
        for (int i = 0; i < constants.count && evaluator_work(walk->evaluator) < stop; i++) {
            fmpz_tdiv_q_si(fmpq_numref(value), fmpq_numref(&constants.values[i]), divisors[pass]);
            search_near(walk, value, NEARBY_REACH, stop + NEARBY_STEPS);
        }
    }
    /* A long sum is too much work for those passes, so a few points get more. */
    stop = evaluator_work(walk->evaluator) + CONSTANT_POINT_STEPS;
    for (int i = 0; i < constants.count && evaluator_work(walk->evaluator) < stop; i++) {
        evaluator_set_budget(walk->evaluator, stop - evaluator_work(walk->evaluator));
        search_near(walk, &constants.values[i], ADJACENT_REACH, stop + CONSTANT_POINT_STEPS);
    }
}

/* Puts two variables next to their turning points, or one if `first` is `second`. The others are as
 * small as they can be. */
static void search_turning_pair(walk_t *walk, const turning_points_t *points, int first, int second,
                                slong steps) {
    const int one = points->positions[first], other = points->positions[second];
    if (one == other && first != second)
        return;
    walk_use_sample(walk, 0);
    fmpq_set(&walk->grid.origin[one], &points->values[first]);
    fmpq_set(&walk->grid.origin[other], &points->values[second]);
    grid_update(&walk->grid);
    box_t box = walk_box(walk, false);
    box.low[one] = box.low[other] = -NEAR;
    box.high[one] = box.high[other] = NEAR;
    evaluator_set_budget(walk->evaluator, steps);
    walk_outward(walk, box, (reach_t){NEARBY_REACH.points, steps, GRID_FAR});
}

/* A sequence must be computed all the way to such a point, so it may take much work. Each first
 * gets a little, lest one that is out of reach take it all. */
static void search_turning_points(walk_t *walk) {
    const turning_points_t points = claim_turning_points(walk->claim, walk->scratch);
    walk->probe_count = points.count;
    walk->probes = points.values;
    const slong budgets[] = {SEARCH_POINT_STEPS, TURNING_POINT_STEPS};
    for (size_t pass = 0; pass < sizeof budgets / sizeof budgets[0]; pass++) {
        const slong stop = evaluator_work(walk->evaluator) + TURNING_POINT_STEPS;
        for (int apart = 0; apart < points.count; apart++)
            for (int i = 0; i + apart < points.count && may_go_on(walk, stop); i++)
                search_turning_pair(walk, &points, i, i + apart, budgets[pass]);
    }
}

/* Moves the chosen integer variable, or all if `chosen` is their count, toward 0 by 2^bit, and
 * keeps the move if the claim still fails. */
static bool shrink_step(walk_t *walk, int chosen, ulong bit, fmpq *moved) {
    const claim_t *claim = walk->claim;
    fmpz_t step;
    fmpz_init(step);
    fmpz_setbit(step, bit);
    bool changed = false;
    for (int i = 0; i < claim->variable_count; i++) {
        fmpq_set(&moved[i], &walk->values[i]);
        fmpz *integer = fmpq_numref(&moved[i]);
        if (claim->variables[i]->kind != VARIABLE_INTEGER || fmpz_bits(integer) <= bit ||
            (chosen != i && chosen != claim->variable_count))
            continue;
        if (fmpz_sgn(integer) > 0)
            fmpz_sub(integer, integer, step);
        else
            fmpz_add(integer, integer, step);
        changed = true;
    }
    fmpz_clear(step);
    point_t point = {moved, walk->probe_count, walk->probes};
    if (!changed || point_check(claim, &point, walk->evaluator) != POINT_FAILS)
        return false;
    for (int i = 0; i < claim->variable_count; i++)
        fmpq_swap(&moved[i], &walk->values[i]);
    return true;
}

/* Moves the failing point toward 0, by long steps first, for as long as the claim still fails. */
static void shrink(walk_t *walk) {
    int count = walk->claim->variable_count;
    fmpq *moved = arena_rationals((size_t)count + 1, walk->scratch);
    evaluator_set_budget(walk->evaluator, NEARBY_POINT_STEPS);
    slong stop = evaluator_work(walk->evaluator) + SHRINK_STEPS;
    int tries = 0;
    for (bool progress = true; progress;) {
        progress = false;
        ulong bits = 0;
        for (int i = 0; i < count; i++)
            bits = FLINT_MAX(bits, fmpz_bits(fmpq_numref(&walk->values[i])));
        while (bits-- > 0) {
            for (int chosen = count; chosen >= 0; chosen--) {
                tries++;
                if (tries > SHRINK_TRIES || evaluator_work(walk->evaluator) >= stop)
                    return;
                if (shrink_step(walk, chosen, bits, moved))
                    progress = true;
            }
        }
    }
}

sweep_result_t refute_claim(const claim_t *claim, int hint_count, const point_t *hints,
                            arena_t *arena) {
    if (!claim_is_evaluable(claim))
        return (sweep_result_t){0};
    walk_t walk;
    walk_init(&walk, claim, SEARCH_POINT_STEPS);
    text_t description = {0};
    bool whole = walk_smallest(&description, &walk, WIDE_REACH);
    if (!walk.failed && claim_count_kind(claim, VARIABLE_INTEGER) < claim->variable_count) {
        search_other_samples(&walk);
        search_other_denominators(&walk);
        text_add(&description, "; fewer at other samples of the variables that are not integers");
    }
    sweep_result_t near_zero = walk.tally;
    const bool all_decided =
        whole && claim_count_kind(claim, VARIABLE_GENERIC) == 0 && near_zero.undecided == 0;
    if (!walk.failed && !all_decided) {
        search_hints(&walk, hint_count, hints);
        if (!walk.failed)
            search_constants(&walk);
        if (!walk.failed)
            search_turning_points(&walk);
        if (walk.failed)
            shrink(&walk);
        /* These points may repeat earlier ones, so they count only if there were none. */
        if (near_zero.cases > 0)
            walk.tally.cases = near_zero.cases + (walk.failed ? 1 : 0);
        if (near_zero.cases + near_zero.undecided > 0) {
            walk.tally.undecided = near_zero.undecided;
            walk.tally.too_large = near_zero.too_large;
        }
        text_add(&description, "; sampled near the constants of the claim");
        text_add(&description, hint_count > 0 ? " and the points that the prover named" : "");
    }
    return walk_finish(&walk, text_finish(&description, arena), arena);
}
