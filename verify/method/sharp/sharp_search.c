/* Bisection over the steps of three digits. It ends at two neighbours, whose ratio is at most 1.01.
 * So the ends depend on the method alone, unless the bound is all but equal to such a step. */
#include "method/sharp/sharp_search.h"

#include "energy/rounding.h"
#include "method/sharp/sharp_trial.h"

enum { STEP_DIGITS = SHARP_MOST_DIGITS - 1, STEP_PRECISION = 128 };

/* An end that is still that of the step bound has a step, but no solution. */
typedef struct {
    sharp_trial_t low, high; /* `high` has no step until one is known to gain */
    sharp_trial_t last;      /* from whose path the next trial starts */
} step_bracket_t;

static bool is_inside(const real_t *step, const step_bracket_t *bracket) {
    return fmpq_poly_cmp(bracket->low.step, step) < 0 &&
           (!bracket->high.step || fmpq_poly_cmp(step, bracket->high.step) < 0);
}

/* The square root of the positive `square` to so many digits, or 0 if they cannot be decided. */
static real_t *rounded_root(const real_t *square, slong digits, real_field_t *field) {
    real_t *root = real_vector(1, field);
    fmpq *decimal = arena_rationals(1, real_field_arena(field));
    arb_t ball;
    arb_init(ball);
    real_enclose(ball, square, STEP_PRECISION, field);
    arb_sqrt(ball, ball, STEP_PRECISION);
    if (round_to_digits(decimal, ball, digits))
        fmpq_poly_set_fmpq(root, decimal);
    arb_clear(ball);
    return root;
}

/* Moves one end of the bracket to the step, if that is inside. False if the trial is undecided. */
static bool try_step(step_bracket_t *bracket, real_t *step, const sharp_problem_t *problem,
                     real_field_t *field) {
    if (!is_inside(step, bracket))
        return true;
    sharp_trial_t trial = sharp_trial_run(problem, step, &bracket->last, field);
    bracket->last = trial;
    if (trial.solution.outcome == MOMENTS_GAIN)
        bracket->high = trial;
    else if (trial.solution.outcome == MOMENTS_NEVER_GAIN)
        bracket->low = trial;
    return trial.solution.outcome != MOMENTS_UNDECIDED;
}

/* The bound itself has no definite certificate of either kind. If it is the step that was tried,
 * steps about 0.2 % to either side enclose it. */
static void try_beside(step_bracket_t *bracket, const real_t *step, const sharp_problem_t *problem,
                       real_field_t *field) {
    enum { PARTS = 250 }; /* The square changes by one part in this many. */
    real_t *square = real_vector(1, field);
    for (int side = -1; side <= 1; side += 2) {
        real_mul(square, step, step, field);
        real_mul_si(square, square, PARTS + side);
        fmpq_poly_scalar_div_si(square, square, PARTS);
        try_step(bracket, rounded_root(square, SHARP_MOST_DIGITS, field), problem, field);
    }
}

/* Tries the geometric mean of the ends, until that moves neither. While no step is known to gain,
 * the steps grow by a factor that is squared each time. */
static void narrow(step_bracket_t *bracket, const sharp_problem_t *problem, real_field_t *field) {
    real_t *square = real_vector(1, field), *growth = real_vector(1, field);
    real_set_si(growth, 4);
    while (!real_field_exhausted(field)) {
        if (bracket->high.step)
            real_mul(square, bracket->low.step, bracket->high.step, field);
        else {
            real_mul(growth, growth, growth, field);
            real_mul(square, bracket->low.step, bracket->low.step, field);
            real_mul(square, square, growth, field);
        }
        real_t *middle = rounded_root(square, STEP_DIGITS, field);
        if (!is_inside(middle, bracket))
            return;
        if (!try_step(bracket, middle, problem, field))
            try_beside(bracket, middle, problem, field);
        if (is_inside(middle, bracket))
            return;
    }
}

/* Sets N to what M and K leave of Q(x)Q(y) - P(x)P(y). */
static void complete_lower(sharp_lower_t *lower, const energy_identity_t *identity,
                           real_field_t *field) {
    slong size = lower->size, n = size + 1;
    const real_t *p = real_poly_padded(identity->p, n, field);
    const real_t *q = real_poly_padded(identity->q, n, field);
    real_t *square = real_vector(1, field);
    real_mul(square, lower->lambda, lower->lambda, field);
    lower->n = real_vector(n * n, field);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++) {
            real_t *entry = lower->n + i * n + j;
            real_addmul(entry, q + i, q + j, field);
            real_submul(entry, p + i, p + j, field);
            if (i > 0 && j < size)
                real_add(entry, entry, lower->m + (i - 1) * size + j, field);
            if (i < size && j > 0)
                real_add(entry, entry, lower->m + i * size + j - 1, field);
            if (i < size && j < size)
                real_submul(entry, square, lower->k + i * size + j, field);
            if (i > 0 && j > 0)
                real_add(entry, entry, lower->k + (i - 1) * size + j - 1, field);
        }
}

/* The step bound's own proof, which may be sharp already. M is diag(delta) - Upsilon, and as
 *     lambda (x+y) = (lambda + x)(lambda + y) + (lambda^2 - xy) - 2 lambda^2,
 * K is diagonal: delta_j / lambda, less the j-th partial sum divided by lambda^(2j+2). */
static sharp_lower_t lower_of_step_bound(const step_bound_t *start,
                                         const energy_identity_t *identity, real_field_t *field) {
    slong s = identity->s, size = s + 1;
    sharp_lower_t lower = {start->lambda, size, NULL, real_vector(size * size, field),
                           real_vector(size * size, field)};
    real_t *inverse = real_vector(1, field), *sum = real_vector(1, field);
    real_t *twice = real_vector(1, field);
    real_inv(inverse, start->lambda, field);
    real_mul_si(twice, start->lambda, 2);
    for (slong i = 0; i < s; i++)
        for (slong j = 0; j < s; j++)
            real_neg(lower.m + i * size + j, identity->gamma + i * s + j);
    for (slong j = 0; j < size; j++) {
        real_t *m = lower.m + j * size + j, *k = lower.k + j * size + j;
        real_add(m, m, start->delta + j, field);
        real_add(sum, sum, identity->beta + j, field);
        real_addmul(sum, twice, start->delta + j, field);
        real_mul(sum, sum, inverse, field);
        real_mul(sum, sum, inverse, field);
        real_mul(k, start->delta + j, inverse, field);
        real_sub(k, k, sum, field);
    }
    complete_lower(&lower, identity, field);
    return lower;
}

/* The certificates get the fewest digits, in a growing sequence, with which they pass. */
enum { FEWEST_DIGITS = 4, MOST_DIGITS = 1000 };

static bool certify_lower(sharp_lower_t *lower, const sharp_trial_t *trial,
                          const sharp_problem_t *problem, real_field_t *field) {
    const energy_identity_t *identity = problem->identity;
    for (slong digits = FEWEST_DIGITS; digits <= MOST_DIGITS && !real_field_exhausted(field);
         digits += digits / 2) {
        *lower = sharp_trial_lower(trial, problem, digits, field);
        complete_lower(lower, identity, field);
        if (sharp_lower_check(lower, identity->p, identity->q, field))
            return true;
    }
    return false;
}

static bool certify_upper(sharp_upper_t *upper, const sharp_trial_t *trial,
                          const sharp_problem_t *problem, real_field_t *field) {
    const energy_identity_t *identity = problem->identity;
    for (slong digits = FEWEST_DIGITS; digits <= MOST_DIGITS && !real_field_exhausted(field);
         digits += digits / 2)
        if (sharp_trial_upper(upper, trial, problem, digits, field) &&
            sharp_upper_check(upper, identity->p, identity->q, field))
            return true;
    return false;
}

/* The upper limit's matrix is a multiple of a rotation, on which every vector gains alike. */
static sharp_upper_t upper_of_limit(const witness_t *limit, real_field_t *field) {
    sharp_upper_t upper = {witness_new(limit->n, field), limit->vector};
    upper.witness->matrix = limit->matrix;
    upper.witness->step = limit->step;
    return upper;
}

const sharp_bound_t *sharp_bound_find(const energy_identity_t *identity, const step_bound_t *start,
                                      real_field_t *field) {
    sharp_problem_t problem = sharp_problem(identity, field);
    step_bracket_t bracket = {.low = {.step = start->lambda},
                              .high = {.step = start->limit ? start->limit->step : NULL}};
    narrow(&bracket, &problem, field);
    if (!bracket.high.step || !sharp_ends_are_close(bracket.low.step, bracket.high.step, field))
        return NULL;
    sharp_bound_t *bound = ARENA_NEW(sharp_bound_t, 1, real_field_arena(field));
    if (bracket.low.solution.outcome == MOMENTS_UNDECIDED)
        bound->lower = lower_of_step_bound(start, identity, field);
    else if (!certify_lower(&bound->lower, &bracket.low, &problem, field))
        return NULL;
    if (start->limit && bracket.high.solution.outcome == MOMENTS_UNDECIDED)
        bound->upper = upper_of_limit(start->limit, field);
    else if (!certify_upper(&bound->upper, &bracket.high, &problem, field))
        return NULL;
    return sharp_bound_check(bound, identity->p, identity->q, field) ? bound : NULL;
}
