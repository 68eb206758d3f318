#include "method/sharp/sharp_trial.h"

#include "energy/rounding.h"

sharp_problem_t sharp_problem(const energy_identity_t *identity, real_field_t *field) {
    slong s = identity->s, size = s + 1, k = energy_leading_index(identity);
    real_t *rows = real_vector(size * size, field);
    real_t *inverse = real_vector(1, field), *ratio = real_vector(1, field);
    for (slong i = 0; i < s; i++)
        for (slong j = i; j < s; j++)
            real_set(rows + i * size + j, identity->gamma + i * s + j);
    for (slong l = 0; l < k; l++) {
        real_inv(inverse, rows + l * size + l, field);
        for (slong i = l + 1; i < s; i++) {
            real_mul(ratio, rows + l * size + i, inverse, field);
            for (slong j = i; j < s; j++)
                real_submul(rows + i * size + j, ratio, rows + l * size + j, field);
        }
    }
    return (sharp_problem_t){identity, k, rows};
}

/* Returns x step^power in floating point. */
static arf_ptr scaled_number(const real_t *x, const real_t *step, slong power, float_space_t space,
                             real_field_t *field) {
    arb_ptr number = float_vector(2, space), scale = number + 1;
    real_enclose(number, x, space.precision, field);
    real_enclose(scale, step, space.precision, field);
    arb_pow_ui(scale, scale, (ulong)power, space.precision + 64);
    arf_mul(arb_midref(number), arb_midref(number), arb_midref(scale), space.precision,
            ARF_RND_NEAR);
    return arb_midref(number);
}

/* Entry (i, j) of the eliminated Upsilon, as the weight of [L^i w, L^j w]_L in the gain. */
static arf_ptr scaled_entry(const sharp_problem_t *problem, slong i, slong j, const real_t *step,
                            float_space_t space, real_field_t *field) {
    const real_t *row = problem->rows + FLINT_MIN(i, j) * (problem->identity->s + 1);
    return scaled_number(row + FLINT_MAX(i, j), step, i + j + 1, space, field);
}

/* NULL unless the last trial was decided, at a step within a quarter of this one. The change is
 * discounted, as a search recovers sooner from a point that is a little too near the boundary. */
static const moment_path_t *usable_path(const sharp_trial_t *last, const real_t *step,
                                        float_space_t space, real_field_t *field) {
    enum { FAR_BITS = 2, DISCOUNT_BITS = 4 };
    if (last->solution.outcome == MOMENTS_UNDECIDED)
        return NULL;
    real_t *inverse = real_vector(1, field);
    real_inv(inverse, last->step, field);
    arf_ptr change = scaled_number(inverse, step, 1, space, field);
    arf_sub_si(change, change, 1, space.precision, ARF_RND_DOWN);
    if (arf_cmpabs_2exp_si(change, -FAR_BITS) > 0)
        return NULL;
    arf_mul_2exp_si(change, change, -DISCOUNT_BITS);
    return moment_path_shortened(last->solution.path, change, space);
}

/* The loss is (x+y) S(x,y) - sum_j beta_j (xy)^j for the Schur complement S, without (xy)^k. */
sharp_trial_t sharp_trial_run(const sharp_problem_t *problem, real_t *step,
                              const sharp_trial_t *last, real_field_t *field) {
    float_space_t space = {real_field_arena(field), MOMENT_MAX_PRECISION};
    slong k = problem->k, size = problem->identity->s + 1 - k;
    float_matrix_t half = float_matrix(size + 1, space);
    for (slong i = 0; i < size; i++) {
        for (slong j = 0; j < size; j++)
            arf_mul_2exp_si(float_entry(half, i + 1, j),
                            scaled_entry(problem, k + i, k + j, step, space, field), 1);
        arf_sub(float_entry(half, i, i), float_entry(half, i, i),
                scaled_number(problem->identity->beta + k + i, step, 2 * (k + i), space, field),
                space.precision, ARF_RND_DOWN);
    }
    float_matrix_t loss = float_symmetric_part(half, space);
    const moment_path_t *path = usable_path(last, step, space, field);
    return (sharp_trial_t){step, loss, moment_program_solve(loss, path, field)};
}

/* The caller frees its arena. */
static float_space_t rounding_space(const sharp_trial_t *trial, slong digits) {
    enum { BITS_PER_DIGIT = 16 };
    return (float_space_t){arena_new(), trial->solution.precision + BITS_PER_DIGIT * digits};
}

typedef bool decimal_rounder_t(fmpq_t result, const arb_t ball, slong digits);

/* A number too large or small to write becomes 0, and the check has the last word. */
static void round_number(real_t *result, arf_srcptr x, decimal_rounder_t *rounder, slong digits,
                         float_space_t space) {
    arb_ptr point = float_vector(1, space);
    fmpq *decimal = arena_rationals(1, space.arena);
    arb_set_arf(point, x);
    if (!rounder(decimal, point, digits))
        fmpq_zero(decimal);
    fmpq_poly_set_fmpq(result, decimal);
}

/* M is T - Upsilon, where T is 0 in the first k rows and columns, and is the Schur complement plus
 * the program's M in the others. Only T is rounded, so the first k rows of N are exactly 0. */
sharp_lower_t sharp_trial_lower(const sharp_trial_t *trial, const sharp_problem_t *problem,
                                slong digits, real_field_t *field) {
    float_space_t space = rounding_space(trial, digits);
    const float_matrix_t *multipliers = trial->solution.multipliers;
    slong s = problem->identity->s, size = s + 1, k = problem->k;
    sharp_lower_t lower = {trial->step, size, NULL, real_vector(size * size, field),
                           real_vector(size * size, field)};
    real_t *one = real_vector(1, field);
    real_set_si(one, 1);
    for (slong i = k; i < size; i++)
        for (slong j = k; j <= i; j++) {
            arf_ptr entry = scaled_entry(problem, i, j, trial->step, space, field);
            arf_add(entry, entry, float_entry(multipliers[BLOCK_DISSIPATION], i - k, j - k),
                    space.precision, ARF_RND_DOWN);
            arf_div(entry, entry, scaled_number(one, trial->step, i + j + 1, space, field),
                    space.precision, ARF_RND_DOWN);
            round_number(lower.m + i * size + j, entry, round_to_digits, digits, space);
            real_set(lower.m + j * size + i, lower.m + i * size + j);
            arf_div(entry, float_entry(multipliers[BLOCK_SHRINKAGE], i - k, j - k),
                    scaled_number(one, trial->step, i + j + 2, space, field), space.precision,
                    ARF_RND_DOWN);
            round_number(lower.k + i * size + j, entry, round_to_digits, digits, space);
            real_set(lower.k + j * size + i, lower.k + i * size + j);
        }
    for (slong i = 0; i < s; i++)
        for (slong j = 0; j < s; j++)
            real_sub(lower.m + i * size + j, lower.m + i * size + j,
                     problem->identity->gamma + i * s + j, field);
    arena_free(space.arena);
    return lower;
}

/* Adds to `corner` twice what the first entry of the symmetric matrix lacks for it to be
 * semidefinite. False unless the rest of the matrix is definite. */
static bool add_needed_corner(arf_ptr corner, float_matrix_t a, float_space_t space) {
    float_matrix_t factor;
    if (!float_cholesky(&factor, float_block(a, 1, 1, a.n - 1, space), space))
        return false;
    arb_ptr row = float_vector(a.n - 1, space), needed = float_vector(1, space);
    _arb_vec_set(row, a.entries + 1, a.n - 1);
    float_solve_lower(row, factor, space);
    arb_approx_dot(needed, a.entries, 1, row, 1, row, 1, a.n - 1, space.precision);
    arf_submul_si(corner, arb_midref(needed), 2, space.precision, ARF_RND_DOWN);
    return true;
}

/* Puts the moments of L^i w before those of the higher powers. In the seminorm of L, the best L^i w
 * is the combination of those powers that pivot row i gives. It is moved off by as much as costs
 * `cost` of the gain, which keeps the dissipation definite and so leaves room for rounding. */
static bool prepend_power(float_matrix_t *moments, slong i, arf_srcptr cost,
                          const sharp_trial_t *trial, const sharp_problem_t *problem,
                          float_space_t space, real_field_t *field) {
    slong n = moments->n, precision = space.precision;
    float_matrix_t dissipation = moment_block(*moments, BLOCK_DISSIPATION, space);
    float_matrix_t longer = float_matrix(n + 1, space);
    for (slong j = 0; j < n; j++)
        _arb_vec_set(longer.entries + (j + 1) * (n + 1) + 1, moments->entries + j * n, n);
    arf_ptr pivot = scaled_entry(problem, i, i, trial->step, space, field);
    arf_neg(pivot, pivot);
    arb_ptr weights = float_vector(n - 1, space), products = float_vector(n - 1, space);
    for (slong j = 0; j < n - 1; j++)
        arf_div(arb_midref(weights + j),
                scaled_entry(problem, i, i + 1 + j, trial->step, space, field), pivot, precision,
                ARF_RND_DOWN);
    for (slong j = 0; j < n - 1; j++) {
        arb_approx_dot(products + j, NULL, 0, weights, 1, dissipation.entries + j * (n - 1), 1,
                       n - 1, precision);
        arf_add(float_entry(longer, 0, j + 2), arb_midref(products + j),
                float_entry(*moments, 0, j), precision, ARF_RND_DOWN);
    }
    arb_ptr slack = float_vector(1, space);
    arf_div(arb_midref(slack), cost, pivot, precision, ARF_RND_DOWN);
    arb_approx_dot(longer.entries + 1, slack, 0, weights, 1, products, 1, n - 1, precision);
    arf_mul_2exp_si(float_entry(longer, 0, 1), float_entry(longer, 0, 1), -1);
    for (slong j = 1; j <= n; j++) {
        arf_neg(float_entry(longer, 0, j), float_entry(longer, 0, j));
        arf_set(float_entry(longer, j, 0), float_entry(longer, 0, j));
    }
    arf_ptr corner = float_number(space);
    if (!add_needed_corner(corner, longer, space) ||
        !add_needed_corner(corner, moment_block(longer, BLOCK_SHRINKAGE, space), space))
        return false;
    arf_set(float_entry(longer, 0, 0), corner);
    *moments = longer;
    return true;
}

/* Row j of the moments' Cholesky factor is L^j w in an orthonormal basis that starts with w. The
 * matrix takes each row to the next, without the last coordinate. */
static sharp_upper_t matrix_of_factor(float_matrix_t factor, const real_t *step, slong digits,
                                      float_space_t space, real_field_t *field) {
    slong n = factor.n - 1;
    sharp_upper_t upper = {witness_new(n, field), real_vector(n, field)};
    real_set(upper.witness->step, step);
    real_set_si(upper.w, 1);
    float_matrix_t leading = float_block(factor, 0, 0, n, space);
    arb_ptr row = float_vector(n, space);
    for (slong i = 0; i < n; i++) {
        for (slong j = 0; j < n; j++)
            arb_set_arf(row + j, float_entry(factor, j + 1, i));
        float_solve_lower(row, leading, space);
        for (slong j = 0; j < n; j++)
            round_number(upper.witness->matrix + i * n + j, arb_midref(row + j), round_to_places,
                         digits, space);
    }
    return upper;
}

static bool moments_gain(float_matrix_t moments, float_matrix_t loss, float_space_t space) {
    for (moment_block_t block = 0; block < BLOCK_COUNT; block++)
        if (!float_is_definite(moment_block(moments, block, space), space))
            return false;
    return arf_sgn(float_inner(loss, moments, space)) < 0;
}

/* The trial's moments with as few bits as still gain. The matrix needs far more digits than they
 * do, and would otherwise show the search's last bits, which may differ between versions of Arb. */
static float_matrix_t short_moments(const sharp_trial_t *trial, float_space_t space) {
    enum { MORE_BITS = 8 };
    float_matrix_t moments = trial->solution.moments;
    for (slong bits = MORE_BITS; bits < trial->solution.precision; bits += MORE_BITS) {
        float_matrix_t shorter =
            float_block(moments, 0, 0, moments.n, (float_space_t){space.arena, bits});
        if (moments_gain(shorter, trial->loss, space))
            return shorter;
    }
    return moments;
}

bool sharp_trial_upper(sharp_upper_t *upper, const sharp_trial_t *trial,
                       const sharp_problem_t *problem, slong digits, real_field_t *field) {
    float_space_t space = rounding_space(trial, digits);
    float_matrix_t moments = short_moments(trial, space), factor;
    /* The k lower powers together give up less than half of the gain. */
    arf_ptr cost = float_inner(trial->loss, moments, space);
    arf_div_si(cost, cost, -2 * (problem->k + 1), space.precision, ARF_RND_DOWN);
    slong n = problem->identity->s + 2;
    real_field_charge(field,
                      (problem->k + 4) * n * n * n / 4 * float_product_work(space.precision));
    bool is_built = !real_field_exhausted(field);
    for (slong i = problem->k - 1; is_built && i >= 0; i--)
        is_built = prepend_power(&moments, i, cost, trial, problem, space, field);
    if (is_built)
        is_built = float_cholesky(&factor, moments, space);
    if (is_built)
        *upper = matrix_of_factor(factor, trial->step, digits, space, field);
    arena_free(space.arena);
    return is_built;
}
