#include "energy/step_bound.h"

#include "energy/inertia.h"

/* Steps have three digits. They are numbered in order, with 0 for the step 1. */
enum { STEPS_PER_DECADE = 900, LAST_STEP = 1 << 22 };

static void set_numbered_step(real_t *step, slong number) {
    slong place = (number % STEPS_PER_DECADE + STEPS_PER_DECADE) % STEPS_PER_DECADE;
    slong exponent = (number - place) / STEPS_PER_DECADE - 2;
    real_set_si(step, 10);
    fmpq_poly_pow(step, step, (ulong)FLINT_ABS(exponent));
    if (exponent < 0)
        fmpq_poly_inv(step, step);
    real_mul_si(step, step, 100 + place);
}

/* Horner's rule gives the largest partial sum, if it drops each tail that would lower the sum. */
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
    return inertia_of(form, s, field).positive == 0 && real_sign(bound->lambda, field) > 0 &&
           no_partial_sum_is_positive(bound, identity, field);
}

/* The simplest fraction that is hardly more than x > 0. If it `snaps`, it may be a hair less, so as
 * to be the simple number that x stands for; but x may also be truly that close to one. */
static void round_up(real_t *result, const arb_t x, bool snaps, slong precision,
                     real_field_t *field) {
    enum { SLACK_BITS = 12 };
    fmpq *low = arena_rationals(4, real_field_arena(field)), *high = low + 1, *slack = low + 2;
    fmpq *simplest = low + 3;
    arf_get_fmpq(low, arb_midref(x));
    fmpq_div_2exp(slack, low, SLACK_BITS);
    fmpq_add(high, low, slack);
    fmpq_div_2exp(slack, low, (ulong)precision / 2);
    if (snaps)
        fmpq_sub(low, low, slack);
    else
        fmpq_add(low, low, slack);
    fmpq_simplest_between(simplest, low, high);
    fmpq_poly_set_fmpq(result, simplest);
}

/* Takes one step of elimination in floating point: the search needs no radii. */
static void eliminate_midpoints(arb_mat_t form, slong j, slong precision) {
    if (!arb_is_zero(arb_mat_entry(form, j, j)))
        inertia_eliminate_ball_row(form, j, precision);
    arb_mat_get_mid(form, form);
}

/* Cholesky's elimination, which lowers each pivot by delta_j to minus the weighted size of its row.
 * For steps near `lambda`, that balances delta_j against what the row adds to the later ones.
 * `rest` is Upsilon after the first k steps. */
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
        eliminate_midpoints(form, j, precision);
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
        set_numbered_step(bound->lambda, number);
        if (no_partial_sum_is_positive(bound, identity, field))
            low = number;
        else
            high = number;
        /* A step with a far exponent is a long number, so the bisection moves out from 1 slowly. */
        slong highest = 2 * FLINT_ABS(low) + STEPS_PER_DECADE;
        slong lowest = -2 * FLINT_ABS(high) - STEPS_PER_DECADE;
        number = FLINT_MAX(FLINT_MIN((low + high) / 2, highest), lowest);
    }
    set_numbered_step(bound->lambda, low);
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
        set_numbered_step(witness->step, number);
        if (witness_check(witness, identity->p, identity->q, field))
            found = number;
        else
            low = number;
    }
    set_numbered_step(witness->step, found);
    if (found == *high || !witness_check(witness, identity->p, identity->q, field))
        return NULL;
    *high = found;
    return witness;
}

/* The shortest gaining step that is found after step number `bound`, or NULL. */
static const witness_t *find_limit(slong bound, const energy_identity_t *identity,
                                   real_field_t *field) {
    static const slong TRIANGLES[][3] = {{0, 1, 1},   {1, 0, 1}, {9, 40, 41},
                                         {5, 12, 13}, {3, 4, 5}, {4, 3, 5}};
    enum { DECADES = 4 };
    slong high = FLINT_MAX(bound, 0) + (slong)DECADES * STEPS_PER_DECADE;
    const witness_t *limit = NULL;
    for (size_t i = 0; i < sizeof TRIANGLES / sizeof *TRIANGLES; i++) {
        const witness_t *witness = first_gain(TRIANGLES[i], bound, &high, identity, field);
        if (witness)
            limit = witness;
    }
    return limit;
}

/* The best delta depends on lambda, and lambda on delta. Each round chooses delta for a guess at
 * lambda, and moves the guess toward the longest step that this delta allows. */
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
        eliminate_midpoints(rest, j, precision);
    slong guess = 0;
    for (int round = 0; round < ROUNDS; round++) {
        step_bound_t trial = {.lambda = real_vector(1, field)};
        set_numbered_step(trial.lambda, guess);
        trial.delta = choose_delta(rest, k, trial.lambda, snaps, precision, field);
        slong number = longest_step(&trial, identity, field);
        if (round == 0)
            guess = number;
        else
            guess = (guess + number) / 2;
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
