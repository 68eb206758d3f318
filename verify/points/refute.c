#include "points/refute.h"

#include "base/list.h"
#include "exact/seed.h"
#include "points/walk.h"

enum {
    SEARCH_POINT_STEPS = 2000000,
    HINT_POINT_STEPS =
        60000000, /* for the hints themselves, if they need it, and for all together */
    NEARBY_POINT_STEPS = 300000,
    NEARBY_STEPS = 6000000,          /* around all the hints, and again around all the constants */
    CONSTANT_POINT_STEPS = 20000000, /* at and next to one constant, and at all together */
    SHRINK_STEPS = 4000000,
    SHRINK_TRIES = 4000,
    MAX_CONSTANTS = 24,
    LEAST_CONSTANT = 4,
    OTHER_SAMPLES = 3,
    MAX_GENERIC_DENOMINATOR = 12,
};

static const reach_t WIDE = {20000, 1500000, GRID_FAR};
static const reach_t OTHER = {1000, 150000, GRID_FAR};
static const reach_t NEARBY = {40, 50000, GRID_FAR};
static const reach_t ADJACENT = {3, CONSTANT_POINT_STEPS, GRID_FAR};

static void set_kind(walk_t *walk, variable_kind_t kind, slong numerator, ulong denominator) {
    for (int i = 0; i < walk->claim->variable_count; i++)
        if (walk->claim->variables[i]->kind == kind)
            fmpq_set_si(&walk->grid.origin[i], numerator, denominator);
    grid_update(&walk->grid);
}

/* Small integers again, with other values for the variables that are not integers. */
static void search_other_samples(walk_t *walk) {
    const claim_t *claim = walk->claim;
    for (long sample = 1; sample <= OTHER_SAMPLES; sample++) {
        walk_use_sample(walk, sample);
        bool last = sample == OTHER_SAMPLES;
        if (last) /* so that two generic variables may meet */
            set_kind(walk, VARIABLE_GENERIC, 1, 3);
        walk_outward(walk, walk_box(walk, last), OTHER);
    }
    for (slong seed = SEED_ZERO; seed <= SEED_ONE && claim_count_kind(claim, VARIABLE_FUNCTION);
         seed++) {
        walk_use_sample(walk, 0);
        set_kind(walk, VARIABLE_FUNCTION, seed, 1);
        walk_outward(walk, walk_box(walk, false), OTHER);
    }
}

/* Where a multiple of a generic variable is an integer, poles and zeros that 1/3 misses appear. */
static void search_other_denominators(walk_t *walk) {
    if (claim_count_kind(walk->claim, VARIABLE_GENERIC) == 0)
        return;
    for (ulong denominator = 3; denominator <= MAX_GENERIC_DENOMINATOR; denominator++) {
        for (slong sign = denominator > 4 ? 1 : -1; sign >= -1; sign -= 2) {
            walk_use_sample(walk, 0);
            set_kind(walk, VARIABLE_GENERIC, sign, denominator);
            walk_outward(walk, walk_box(walk, false), NEARBY);
        }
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
    for (int i = 0; i < count && !walk->failed && evaluator_work(walk->evaluator) < stop; i++) {
        move_to_hint(walk, &hints[i]);
        walk_outward(walk, walk_box(walk, false), NEARBY);
    }
    stop = evaluator_work(walk->evaluator) + HINT_POINT_STEPS;
    for (int i = 0; i < count && !walk->failed && evaluator_work(walk->evaluator) < stop; i++) {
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

static bool is_literal(const expr_t *expr) {
    bool literal = expr->kind == EXPR_NUMBER || (expr->kind >= EXPR_NEG && expr->kind <= EXPR_MAX);
    for (int i = 0; literal && i < expr->count; i++)
        literal = is_literal(expr->args[i]);
    return literal;
}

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
    constants->count += fresh;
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
    if (expr->kind != EXPR_CALL && expr->kind != EXPR_FUNCTION)
        return;
    FOR_EACH (definition, constants->seen)
        if (definition == expr->definition)
            return;
    LIST_ADD(constants->seen, expr->definition, constants->walk->scratch);
    constants_collect(constants, expr->definition->body);
}

/* One integer variable at a time next to the value, the others as small as they can be; then all
 * of them around it. */
static void search_near(walk_t *walk, const fmpq_t value, reach_t reach, slong stop) {
    const claim_t *claim = walk->claim;
    for (int chosen = 0; chosen <= claim->variable_count && !walk->failed; chosen++) {
        if (evaluator_work(walk->evaluator) >= stop)
            return;
        bool all = chosen == claim->variable_count;
        if (all ? claim_count_kind(claim, VARIABLE_INTEGER) < 2
                : claim->variables[chosen]->kind != VARIABLE_INTEGER)
            continue;
        walk_use_sample(walk, 0);
        box_t box = walk_box(walk, false);
        for (int i = 0; i < claim->variable_count; i++)
            if (i == chosen || (all && claim->variables[i]->kind == VARIABLE_INTEGER))
                fmpq_set(&walk->grid.origin[i], value);
        if (!all) {
            box.low[chosen] = -2;
            box.high[chosen] = 2;
        }
        grid_update(&walk->grid);
        walk_outward(walk, box, reach);
    }
}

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
            search_near(walk, value, NEARBY, stop + NEARBY_STEPS);
        }
    }
    /* A long sum is too much work for those passes, so a few points get more. */
    stop = evaluator_work(walk->evaluator) + CONSTANT_POINT_STEPS;
    for (int i = 0; i < constants.count && evaluator_work(walk->evaluator) < stop; i++) {
        evaluator_set_budget(walk->evaluator, stop - evaluator_work(walk->evaluator));
        search_near(walk, &constants.values[i], ADJACENT, stop + CONSTANT_POINT_STEPS);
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
        (fmpz_sgn(integer) > 0 ? fmpz_sub : fmpz_add)(integer, integer, step);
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
                if (++tries > SHRINK_TRIES || evaluator_work(walk->evaluator) >= stop)
                    return;
                progress = shrink_step(walk, chosen, bits, moved) || progress;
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
    bool whole = walk_smallest(&description, &walk, WIDE);
    if (!walk.failed && claim_count_kind(claim, VARIABLE_INTEGER) < claim->variable_count) {
        search_other_samples(&walk);
        search_other_denominators(&walk);
        text_add(&description, "; fewer at other samples of the variables that are not integers");
    }
    sweep_result_t near_zero = walk.tally;
    if (!walk.failed &&
        !(whole && claim_count_kind(claim, VARIABLE_GENERIC) == 0 && near_zero.undecided == 0)) {
        search_hints(&walk, hint_count, hints);
        if (!walk.failed)
            search_constants(&walk);
        if (walk.failed)
            shrink(&walk);
        /* These points may repeat earlier ones, so they count only if there were none. */
        if (near_zero.cases > 0)
            walk.tally.cases = near_zero.cases + walk.failed;
        if (near_zero.cases + near_zero.undecided > 0) {
            walk.tally.undecided = near_zero.undecided;
            walk.tally.too_large = near_zero.too_large;
        }
        text_add(&description, "; sampled near the constants of the claim");
        text_add(&description, hint_count > 0 ? " and the points that the prover named" : "");
    }
    return walk_finish(&walk, text_finish(&description, arena), arena);
}
