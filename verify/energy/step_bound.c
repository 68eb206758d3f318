#include "energy/step_bound.h"

#include "energy/inertia.h"

/* Steps have three digits. They are numbered in order, with 0 for the step 1. */
enum { STEPS_PER_DECADE = 900, LAST_STEP = 1 << 22 };

static void set_step(real_t *step, slong number) {
    slong place = (number % STEPS_PER_DECADE + STEPS_PER_DECADE) % STEPS_PER_DECADE;
    slong exponent = (number - place) / STEPS_PER_DECADE - 2;
    real_set_si(step, 10);
    fmpq_poly_pow(step, step, (ulong)FLINT_ABS(exponent));
    if (exponent < 0)
        fmpq_poly_inv(step, step);
    real_mul_si(step, step, 100 + place);
}

/* By Horner's rule, which drops each tail that would lower the sum. */
static bool no_partial_sum_is_positive(const step_bound_t *bound, const energy_identity_t *identity,
                                       real_field_t *field) {
    real_t *sum = real_vector(1, field);
    for (slong j = identity->s; j >= 0; j--) {
        real_mul(sum, sum, bound->lambda, field);
        real_add(sum, sum, bound->delta + j, field);
        real_add(sum, sum, bound->delta + j, field);
        real_mul(sum, sum, bound->lambda, field);
        real_add(sum, sum, identity->beta + j, field);
        if (real_sign(sum, field) < 0)
            real_set_si(sum, 0);
    }
    return real_is_zero(sum) && !real_field_exhausted(field);
}

bool step_bound_check(const step_bound_t *bound, const energy_identity_t *identity,
                      real_field_t *field) {
    slong s = identity->s;
    real_t *form = real_vector(s * s, field);
    for (slong i = 0; i < s * s; i++)
        real_set(form + i, identity->gamma + i);
    for (slong j = 0; j < s; j++)
        real_sub(form + j * s + j, form + j * s + j, bound->delta + j, field);
    for (slong j = 0; j <= s; j++)
        if (real_sign(bound->delta + j, field) < 0)
            return false;
    inertia_t inertia;
    if (!inertia_by_balls(&inertia, form, s, field))
        inertia = inertia_eliminate(form, s, s, false, field).inertia;
    return inertia.positive == 0 && real_sign(bound->lambda, field) > 0 &&
           no_partial_sum_is_positive(bound, identity, field);
}

/* The simplest fraction that is hardly more than x > 0. If it `snaps`, it may be a hair less, so as
 * to be the simple number that x stands for; but x may also be truly that close to one. */
static void round_up(real_t *result, const arb_t x, bool snaps, slong precision,
                     real_field_t *field) {
    enum { SLACK_BITS = 12 };
    fmpq *ends = arena_rationals(3, real_field_arena(field)), *slack = ends + 2;
    arf_get_fmpq(ends, arb_midref(x));
    fmpq_div_2exp(slack, ends, SLACK_BITS);
    fmpq_add(ends + 1, ends, slack);
    fmpq_div_2exp(slack, ends, (ulong)precision / 2);
    if (snaps)
        fmpq_sub(ends, ends, slack);
    else
        fmpq_add(ends, ends, slack);
    fmpq_simplest_between(slack, ends, ends + 1);
    fmpq_poly_set_fmpq(result, slack);
}

/* Takes the multiples of row j from the rows below it, in the upper triangle. */
static void eliminate(arb_mat_t form, slong j, slong precision) {
    slong s = arb_mat_nrows(form);
    arb_t ratio;
    arb_init(ratio);
    for (slong i = j + 1; i < s && !arb_is_zero(arb_mat_entry(form, j, j)); i++) {
        arb_div(ratio, arb_mat_entry(form, j, i), arb_mat_entry(form, j, j), precision);
        for (slong l = i; l < s; l++)
            arb_submul(arb_mat_entry(form, i, l), ratio, arb_mat_entry(form, j, l), precision);
    }
    arb_mat_get_mid(form, form);
    arb_clear(ratio);
}

/* Cholesky's elimination, which lowers each pivot by delta_j to minus the weighted size of its row.
 * For steps near `lambda`, that balances delta_j against what the row adds to the later ones. */
static real_t *choose_delta(const arb_mat_t rest, slong k, const real_t *lambda, bool snaps,
                            slong precision, real_field_t *field) {
    slong s = arb_mat_nrows(rest);
    real_t *delta = real_vector(s + 1, field);
    arb_mat_t form;
    arb_t weight, excess, term;
    arb_mat_init(form, s, s);
    arb_init(weight);
    arb_init(excess);
    arb_init(term);
    arb_mat_set(form, rest);
    real_enclose(weight, lambda, precision, field);
    for (slong j = k; j < s; j++) {
        arb_ptr pivot = arb_mat_entry(form, j, j);
        arb_zero(excess);
        for (slong i = s - 1; i > j; i--) {
            arb_abs(term, arb_mat_entry(form, j, i));
            arb_add(excess, excess, term, precision);
            arb_mul(excess, excess, weight, precision);
        }
        arb_add(excess, excess, pivot, precision);
        if (arf_sgn(arb_midref(excess)) > 0)
            round_up(delta + j, excess, snaps, precision, field);
        real_enclose(term, delta + j, precision, field);
        arb_sub(pivot, pivot, term, precision);
        eliminate(form, j, precision);
    }
    arb_mat_clear(form);
    arb_clear(weight);
    arb_clear(excess);
    arb_clear(term);
    return delta;
}

/* Sets lambda to the longest step that delta allows, and returns its number. */
static slong longest_step(step_bound_t *bound, const energy_identity_t *identity,
                          real_field_t *field) {
    slong low = -LAST_STEP, high = LAST_STEP;
    for (slong number = 0; high - low > 1;) {
        set_step(bound->lambda, number);
        *(no_partial_sum_is_positive(bound, identity, field) ? &low : &high) = number;
        number = FLINT_MAX(FLINT_MIN((low + high) / 2, 2 * FLINT_ABS(low) + STEPS_PER_DECADE),
                           -2 * FLINT_ABS(high) - STEPS_PER_DECADE);
    }
    set_step(bound->lambda, low);
    return low;
}

/* The first gaining step on the rotation of a right triangle, after step `low` and
 * before step `*high`, which it replaces. The search has gaps, so it may miss one. */
static witness_t *first_gain(const slong *triangle, slong low, slong *high,
                             const energy_identity_t *identity, real_field_t *field) {
    enum { STRIDE = 30 };
    witness_t *witness = witness_rotation(triangle[0], triangle[1], triangle[2], field);
    slong found = *high;
    while (found - low > 1 && !real_field_exhausted(field)) {
        slong number = FLINT_MIN(low + FLINT_MAX(STRIDE, -low / 4), (low + found) / 2);
        set_step(witness->step, number);
        *(witness_check(witness, identity->p, identity->q, field) ? &found : &low) = number;
    }
    set_step(witness->step, found);
    if (found == *high || !witness_check(witness, identity->p, identity->q, field))
        return NULL;
    *high = found;
    return witness;
}

static const witness_t *find_limit(slong bound, const energy_identity_t *identity,
                                   real_field_t *field) {
    static const slong DIRECTIONS[][3] = {{0, 1, 1},   {1, 0, 1}, {9, 40, 41},
                                          {5, 12, 13}, {3, 4, 5}, {4, 3, 5}};
    enum { DECADES = 4 };
    slong high = FLINT_MAX(bound, 0) + (slong)DECADES * STEPS_PER_DECADE;
    const witness_t *limit = NULL;
    for (size_t i = 0; i < sizeof DIRECTIONS / sizeof *DIRECTIONS; i++) {
        const witness_t *witness = first_gain(DIRECTIONS[i], bound, &high, identity, field);
        limit = witness ? witness : limit;
    }
    return limit;
}

static const step_bound_t *find_bound(const energy_identity_t *identity, bool snaps,
                                      real_field_t *field) {
    enum { ROUNDS = 8, MAX_ENTRY_PRECISION = 2048 };
    slong s = identity->s, k = energy_leading_index(identity), best = -LAST_STEP;
    slong precision = 256 + 16 * s + FLINT_MIN(real_bits(identity->beta + k), MAX_ENTRY_PRECISION);
    step_bound_t *bound = ARENA_NEW(step_bound_t, 1, real_field_arena(field));
    arb_mat_t rest;
    arb_mat_init(rest, s, s);
    for (slong i = 0; i < s * s; i++)
        real_enclose(arb_mat_entry(rest, i / s, i % s), identity->gamma + i, precision, field);
    for (slong j = 0; j < k; j++)
        eliminate(rest, j, precision);
    slong guess = 0;
    for (int round = 0; round < ROUNDS; round++) {
        step_bound_t trial = {.lambda = real_vector(1, field)};
        set_step(trial.lambda, guess);
        trial.delta = choose_delta(rest, k, trial.lambda, snaps, precision, field);
        slong number = longest_step(&trial, identity, field);
        guess = round ? (guess + number) / 2 : number;
        if (number > best) {
            best = number;
            *bound = trial;
        }
    }
    arb_mat_clear(rest);
    if (!bound->delta || !step_bound_check(bound, identity, field))
        return NULL;
    bound->limit = find_limit(best, identity, field);
    return bound;
}

const step_bound_t *step_bound_find(const energy_identity_t *identity, real_field_t *field) {
    const step_bound_t *bound = find_bound(identity, true, field);
    return bound ? bound : find_bound(identity, false, field);
}
