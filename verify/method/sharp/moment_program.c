/* A primal-dual interior-point method, with the direction of Helmberg, Kojima and Monteiro and
 * Mehrotra's corrector. With W for the blocks of X and Y for the multipliers, it solves
 *     minimize <F, X> where <E, X> is fixed and W >= 0,
 *     maximize `level` where F = level E + N - (x+y) M + (1 - xy) K and Y >= 0,
 * for a definite matrix E, the gauge. It stops as soon as the sign of the optimum shows. */
#include "method/sharp/moment_program.h"

enum {
    START_PRECISION = 128,
    SPARE_BITS = 40,      /* that a pivot must keep after cancellation */
    NEGLIGIBLE_BITS = 22, /* scaling the operator by 1 + 2^-this counts as no change */
};

/* A search does not start anew unless it can pay for the usual number of iterations. */
enum { USUAL_ITERATIONS = 10, MAX_ITERATIONS = 200 };

/* Entry (i, j) of a block is a sum of terms sign X_{i+row, j+column}. */
typedef struct {
    moment_block_t block;
    int row, column, sign;
} block_term_t;

static const block_term_t TERMS[] = {{BLOCK_GRAM, 0, 0, 1},
                                     {BLOCK_DISSIPATION, 1, 0, -1},
                                     {BLOCK_DISSIPATION, 0, 1, -1},
                                     {BLOCK_SHRINKAGE, 0, 0, 1},
                                     {BLOCK_SHRINKAGE, 1, 1, -1}};
enum { TERM_COUNT = sizeof TERMS / sizeof *TERMS };

typedef struct {
    float_matrix_t of[BLOCK_COUNT];
} block_matrices_t;

/* A point, or a direction from one. */
typedef struct {
    block_matrices_t blocks, multipliers;
} primal_dual_t;

/* The unknowns are the weights of the matrices e_i e_j^T + e_j e_i^T in X, for j <= i. */
typedef struct {
    float_matrix_t loss, gauge;
    primal_dual_t point;
    block_matrices_t inverses; /* of the blocks */
    float_matrix_t factor;     /* of the matrix of Newton's equations */
} newton_system_t;

struct moment_path {
    primal_dual_t point;
    float_matrix_t gauge;
    slong precision;
    const moment_path_t *earlier;
};

static slong block_size(moment_block_t block, slong n) {
    return block == BLOCK_GRAM ? n : n - 1;
}

float_matrix_t moment_block(float_matrix_t moments, moment_block_t block, float_space_t space) {
    float_matrix_t result = float_matrix(block_size(block, moments.n), space);
    for (const block_term_t *term = TERMS; term < TERMS + TERM_COUNT; term++) {
        if (term->block != block)
            continue;
        for (slong i = 0; i < result.n; i++)
            for (slong j = 0; j < result.n; j++)
                arf_addmul_si(float_entry(result, i, j),
                              float_entry(moments, i + term->row, j + term->column), term->sign,
                              space.precision, ARF_RND_DOWN);
    }
    return result;
}

static block_matrices_t blocks_of(float_matrix_t moments, float_space_t space) {
    block_matrices_t blocks;
    for (moment_block_t block = 0; block < BLOCK_COUNT; block++)
        blocks.of[block] = moment_block(moments, block, space);
    return blocks;
}

/* N - (x+y) M + (1 - xy) K, which is the adjoint of blocks_of. */
static float_matrix_t combine(block_matrices_t multipliers, float_space_t space) {
    float_matrix_t result = float_matrix(multipliers.of[BLOCK_GRAM].n, space);
    for (const block_term_t *term = TERMS; term < TERMS + TERM_COUNT; term++) {
        float_matrix_t multiplier = multipliers.of[term->block];
        for (slong i = 0; i < multiplier.n; i++)
            for (slong j = 0; j < multiplier.n; j++)
                arf_addmul_si(float_entry(result, i + term->row, j + term->column),
                              float_entry(multiplier, i, j), term->sign, space.precision,
                              ARF_RND_DOWN);
    }
    return result;
}

static block_matrices_t moved(block_matrices_t start, arf_srcptr length, block_matrices_t direction,
                              float_space_t space) {
    for (int block = 0; block < BLOCK_COUNT; block++)
        start.of[block] = float_sum(start.of[block], length, direction.of[block], space);
    return start;
}

static bool invert_blocks(block_matrices_t *inverses, block_matrices_t blocks,
                          float_space_t space) {
    for (int block = 0; block < BLOCK_COUNT; block++)
        if (!float_invert(inverses->of + block, blocks.of[block], space))
            return false;
    return true;
}

/* An entry of a block in which an unknown occurs. */
typedef struct {
    moment_block_t block;
    slong row, column;
    int sign;
} occurrence_t;

typedef struct {
    occurrence_t items[2 * TERM_COUNT];
    int count;
} occurrences_t;

static void add_occurrences(occurrences_t *list, slong i, slong j, slong n) {
    for (const block_term_t *term = TERMS; term < TERMS + TERM_COUNT; term++) {
        slong row = i - term->row, column = j - term->column;
        if (FLINT_MIN(row, column) >= 0 && FLINT_MAX(row, column) < block_size(term->block, n))
            list->items[list->count++] = (occurrence_t){term->block, row, column, term->sign};
    }
}

/* The trace of W(A) W^-1 W(B) Y, for the unknowns A and B that occur at `first` and at `second`.
 * `negated` is -W^-1, with which the whole trace is one dot product. */
static void newton_entry(arb_t entry, const occurrences_t *first, const occurrences_t *second,
                         const newton_system_t *system, const block_matrices_t *negated,
                         slong precision) {
    enum { MAX_PRODUCTS = 4 * TERM_COUNT * TERM_COUNT };
    /* These are shallow copies, which are only read. */
    arb_struct left[MAX_PRODUCTS], right[MAX_PRODUCTS];
    slong length = 0;
    for (const occurrence_t *a = first->items; a < first->items + first->count; a++) {
        float_matrix_t multiplier = system->point.multipliers.of[a->block];
        for (const occurrence_t *b = second->items; b < second->items + second->count; b++) {
            if (a->block != b->block)
                continue;
            slong place = a->row * multiplier.n + b->row;
            if (a->sign == b->sign)
                left[length] = system->inverses.of[a->block].entries[place];
            else
                left[length] = negated->of[a->block].entries[place];
            right[length] = multiplier.entries[a->column * multiplier.n + b->column];
            length++;
        }
    }
    arb_approx_dot(entry, NULL, 0, left, 1, right, 1, length, precision);
}

/* The lower triangle of the matrix of Newton's equations. Most of the search's time goes here and
 * into its factor. */
static float_matrix_t newton_matrix(const newton_system_t *system, float_space_t space) {
    slong n = system->loss.n, count = n * (n + 1) / 2;
    occurrences_t *lists = ARENA_NEW(occurrences_t, count, space.arena);
    for (slong i = 0, unknown = 0; i < n; i++)
        for (slong j = 0; j <= i; j++, unknown++) {
            add_occurrences(lists + unknown, i, j, n);
            add_occurrences(lists + unknown, j, i, n);
        }
    block_matrices_t negated;
    for (int block = 0; block < BLOCK_COUNT; block++) {
        float_matrix_t inverse = system->inverses.of[block];
        negated.of[block] = float_difference(float_matrix(inverse.n, space), inverse, space);
    }
    float_matrix_t matrix = float_matrix(count, space);
    for (slong i = 0; i < count; i++)
        for (slong j = 0; j <= i; j++)
            newton_entry(matrix.entries + i * count + j, lists + i, lists + j, system, &negated,
                         space.precision);
    return matrix;
}

/* False if the precision is too low, which shows in how much a pivot has cancelled. */
static bool factor_system(newton_system_t *system, float_space_t space) {
    if (!invert_blocks(&system->inverses, system->point.blocks, space))
        return false;
    float_matrix_t matrix = newton_matrix(system, space);
    if (!float_cholesky(&system->factor, matrix, space))
        return false;
    for (slong i = 0; i < matrix.n; i++) {
        slong lost = arf_abs_bound_lt_2exp_si(float_entry(matrix, i, i)) -
                     2 * arf_abs_bound_lt_2exp_si(float_entry(system->factor, i, i));
        if (lost > space.precision - SPARE_BITS)
            return false;
    }
    return true;
}

/* The change of X that Newton's matrix takes to the symmetric matrix `right`. */
static float_matrix_t solve_system(const newton_system_t *system, float_matrix_t right,
                                   float_space_t space) {
    slong n = right.n;
    arb_ptr weights = float_vector(system->factor.n, space);
    for (slong i = 0, unknown = 0; i < n; i++)
        for (slong j = 0; j <= i; j++, unknown++)
            arf_mul_2exp_si(arb_midref(weights + unknown), float_entry(right, i, j), 1);
    float_solve(weights, system->factor, space);
    float_matrix_t change = float_matrix(n, space);
    for (slong i = 0, unknown = 0; i < n; i++)
        for (slong j = 0; j <= i; j++, unknown++) {
            arf_srcptr weight = arb_midref(weights + unknown);
            if (i == j) {
                arf_mul_2exp_si(float_entry(change, i, i), weight, 1);
            } else {
                arf_set(float_entry(change, i, j), weight);
                arf_set(float_entry(change, j, i), weight);
            }
        }
    return change;
}

/* The symmetric part of W^-1 dW Y, for one block. */
static float_matrix_t response(float_matrix_t inverse, float_matrix_t change,
                               float_matrix_t multiplier, float_space_t space) {
    return float_symmetric_part(
        float_product(float_product(inverse, change, space), multiplier, space), space);
}

/* The direction whose full step makes the multipliers `target` less their response to it, and meets
 * the equations of both programs. `along_gauge` is what solve_system gives for the gauge. */
static primal_dual_t newton_direction(const newton_system_t *system, block_matrices_t target,
                                      float_matrix_t along_gauge, float_space_t space) {
    float_matrix_t change =
        solve_system(system, float_difference(combine(target, space), system->loss, space), space);
    arf_ptr level = float_inner(system->gauge, change, space);
    arf_div(level, level, float_inner(system->gauge, along_gauge, space), space.precision,
            ARF_RND_DOWN);
    arf_neg(level, level);
    change = float_sum(change, level, along_gauge, space);
    primal_dual_t direction = {.blocks = blocks_of(change, space)};
    for (int block = 0; block < BLOCK_COUNT; block++) {
        float_matrix_t multiplier = system->point.multipliers.of[block];
        direction.multipliers.of[block] = float_difference(
            float_difference(target.of[block], multiplier, space),
            response(system->inverses.of[block], direction.blocks.of[block], multiplier, space),
            space);
    }
    return direction;
}

/* Moves by at most the whole direction, and by at most 7/8 of the way to the cone's boundary. */
static block_matrices_t advance(block_matrices_t start, block_matrices_t direction,
                                float_space_t space) {
    enum { MAX_CUTS = 64, LENGTH_BITS = 16 };
    arf_ptr length = float_number(space), cut = float_number(space);
    arf_set_ui_2exp_si(cut, 7, -3);
    arf_ui_div(length, 1, cut, LENGTH_BITS, ARF_RND_UP);
    int cuts = 0;
    for (int block = 0; block < BLOCK_COUNT; block++)
        while (!float_is_definite(float_sum(start.of[block], length, direction.of[block], space),
                                  space)) {
            cuts++;
            if (cuts > MAX_CUTS)
                return start;
            /* The cuts deepen, so that a very short step is reached soon. */
            for (int i = 0; i <= cuts / 4; i++)
                arf_mul(length, length, cut, LENGTH_BITS, ARF_RND_UP);
        }
    arf_mul(length, length, cut, LENGTH_BITS - 2, ARF_RND_DOWN);
    return moved(start, length, direction, space);
}

static primal_dual_t take_step(primal_dual_t point, primal_dual_t direction, float_space_t space) {
    return (primal_dual_t){advance(point.blocks, direction.blocks, space),
                           advance(point.multipliers, direction.multipliers, space)};
}

/* The mean eigenvalue of W Y, which is 0 at the optimum. */
static arf_ptr mean_gap(primal_dual_t point, float_space_t space) {
    arf_ptr gap = float_number(space);
    slong rows = 0;
    for (int block = 0; block < BLOCK_COUNT; block++) {
        arf_add(gap, gap, float_inner(point.blocks.of[block], point.multipliers.of[block], space),
                space.precision, ARF_RND_DOWN);
        rows += point.blocks.of[block].n;
    }
    arf_div_si(gap, gap, rows, space.precision, ARF_RND_DOWN);
    return gap;
}

/* A first direction aims at the optimum. How far it gets sets the gap at which the second aims. */
static primal_dual_t next_point(const newton_system_t *system, float_space_t space) {
    float_matrix_t along_gauge = solve_system(system, system->gauge, space);
    block_matrices_t target;
    for (int block = 0; block < BLOCK_COUNT; block++)
        target.of[block] = float_matrix(system->inverses.of[block].n, space);
    primal_dual_t predictor = newton_direction(system, target, along_gauge, space);
    arf_ptr aim = mean_gap(take_step(system->point, predictor, space), space);
    arf_ptr gap = mean_gap(system->point, space);
    arf_min(aim, aim, gap);
    arf_mul(aim, aim, aim, space.precision, ARF_RND_DOWN);
    arf_div(aim, aim, gap, space.precision, ARF_RND_DOWN);
    for (int block = 0; block < BLOCK_COUNT; block++) {
        float_matrix_t inverse = system->inverses.of[block];
        target.of[block] = float_difference(
            float_scaled(aim, inverse, space),
            response(inverse, predictor.blocks.of[block], predictor.multipliers.of[block], space),
            space);
    }
    return take_step(system->point, newton_direction(system, target, along_gauge, space), space);
}

/* The sum of |F_ij| radius^(i+j), from the powers of the radius. */
static arf_ptr loss_size(float_matrix_t loss, arb_srcptr powers, float_space_t space) {
    arf_ptr size = float_number(space), entry = float_number(space);
    for (slong i = 0; i < loss.n; i++)
        for (slong j = 0; j < loss.n; j++) {
            arf_abs(entry, float_entry(loss, i, j));
            arf_addmul(size, entry, arb_midref(powers + i + j), space.precision, ARF_RND_DOWN);
        }
    return size;
}

/* Entry d is the weighted sum of radius^d over shrinking radii. Each radius is weighted so that it
 * matters equally to the loss, whose terms may differ by many orders of magnitude. The radii end
 * where the constant term has taken over. */
static arb_ptr radial_moments(float_matrix_t loss, float_space_t space) {
    enum { MAX_RADII = 256 };
    slong count = 2 * loss.n - 1;
    arb_ptr sums = float_vector(count, space), powers = float_vector(count, space);
    arf_ptr radius = float_number(space), enough = float_number(space);
    arf_set_ui_2exp_si(radius, 15, -4);
    arf_mul_2exp_si(enough, float_entry(loss, 0, 0), 1);
    arb_one(powers);
    for (int number = 0; number < MAX_RADII; number++) {
        for (slong d = 1; d < count; d++)
            arf_mul(arb_midref(powers + d), arb_midref(powers + d - 1), radius, space.precision,
                    ARF_RND_DOWN);
        arf_ptr size = loss_size(loss, powers, space), term = float_number(space);
        for (slong d = 0; d < count; d++) {
            arf_div(term, arb_midref(powers + d), size, space.precision, ARF_RND_DOWN);
            arf_add(arb_midref(sums + d), arb_midref(sums + d), term, space.precision,
                    ARF_RND_DOWN);
        }
        if (number > 0 && arf_cmpabs(size, enough) <= 0)
            break;
        arf_mul_2exp_si(radius, radius, -1);
    }
    return sums;
}

/* The moments of a normal operator whose spectrum is spread over half circles in the left half of
 * the unit disc. On each, the mean of cos(d angle) is 1 for d = 0, 0 for other even d, and in turn
 * -2/(pi d) and 2/(pi d) for odd d. */
static float_matrix_t first_moments(float_matrix_t loss, float_space_t space) {
    arb_srcptr radial = radial_moments(loss, space);
    arb_ptr pi = float_vector(1, space);
    arb_const_pi(pi, 2 * space.precision);
    float_matrix_t moments = float_matrix(loss.n, space);
    for (slong i = 0; i < loss.n; i++)
        for (slong j = 0; j < loss.n; j++) {
            slong d = FLINT_ABS(i - j);
            arf_ptr moment = float_entry(moments, i, j);
            if (d == 0)
                arf_set(moment, arb_midref(radial + i + j));
            else if (d % 2 == 1) {
                arf_div(moment, arb_midref(radial + i + j), arb_midref(pi), space.precision,
                        ARF_RND_DOWN);
                arf_div_si(moment, moment, d % 4 == 1 ? -d : d, space.precision, ARF_RND_DOWN);
                arf_mul_2exp_si(moment, moment, 1);
            }
        }
    return moments;
}

/* The multipliers start as a multiple of the inverse blocks, as large as the loss is beside X. */
static bool start_system(newton_system_t *system, float_space_t space) {
    float_matrix_t moments = first_moments(system->loss, space);
    system->point.blocks = blocks_of(moments, space);
    if (!invert_blocks(&system->inverses, system->point.blocks, space))
        return false;
    system->gauge = system->inverses.of[BLOCK_GRAM];
    float_matrix_t between =
        float_product(float_product(moments, system->loss, space), moments, space);
    arf_ptr size = float_inner(system->loss, between, space);
    arf_sqrt(size, size, space.precision, ARF_RND_DOWN);
    for (int block = 0; block < BLOCK_COUNT; block++)
        system->point.multipliers.of[block] = float_scaled(size, system->inverses.of[block], space);
    return true;
}

/* The blocks are formed anew from X, so that rounding cannot make them drift apart. */
static primal_dual_t copy_point(primal_dual_t point, float_space_t space) {
    float_matrix_t moments = point.blocks.of[BLOCK_GRAM];
    point.blocks = blocks_of(moments, space);
    for (int block = 0; block < BLOCK_COUNT; block++) {
        float_matrix_t multiplier = point.multipliers.of[block];
        point.multipliers.of[block] = float_block(multiplier, 0, 0, multiplier.n, space);
    }
    return point;
}

/* N is taken as all that M and K leave of the loss, so the dual equation need not hold yet. */
static moment_solution_t judge_point(const newton_system_t *system, float_space_t space) {
    block_matrices_t multipliers = system->point.multipliers;
    multipliers.of[BLOCK_GRAM] = float_matrix(system->loss.n, space);
    moment_solution_t solution = {
        .moments = system->point.blocks.of[BLOCK_GRAM],
        .multipliers = {float_difference(system->loss, combine(multipliers, space), space),
                        multipliers.of[BLOCK_DISSIPATION], multipliers.of[BLOCK_SHRINKAGE]},
        .precision = space.precision};
    if (arf_sgn(float_inner(system->loss, solution.moments, space)) < 0)
        solution.outcome = MOMENTS_GAIN;
    else if (float_is_definite(solution.multipliers[BLOCK_GRAM], space))
        solution.outcome = MOMENTS_NEVER_GAIN;
    return solution;
}

/* Whether the gap is so small that scaling the operator by 1 + change matters beside it. The rate
 * at which the optimum depends on the scale is sum_ij K_ij X_ij. */
static bool is_sensitive_to(arf_srcptr change, primal_dual_t point, float_space_t space) {
    float_matrix_t k = point.multipliers.of[BLOCK_SHRINKAGE];
    arf_ptr effect =
        float_inner(k, float_block(point.blocks.of[BLOCK_GRAM], 0, 0, k.n, space), space);
    arf_mul(effect, effect, change, space.precision, ARF_RND_DOWN);
    return arf_cmpabs(mean_gap(point, space), effect) < 0;
}

const moment_path_t *moment_path_shortened(const moment_path_t *path, arf_srcptr change,
                                           float_space_t space) {
    while (path && is_sensitive_to(change, path->point, space))
        path = path->earlier;
    return path;
}

/* Counts the products in Newton's matrix, in its factor and in the blocks, in the field's units. */
static slong iteration_work(slong n, slong precision) {
    slong unknowns = n * (n + 1) / 2;
    slong products = unknowns * unknowns * (unknowns / 6 + 30) + n * n * (50 * n + 1000);
    return products * float_product_work(precision);
}

moment_solution_t moment_program_solve(float_matrix_t loss, const moment_path_t *path,
                                       real_field_t *field) {
    float_space_t kept = {real_field_arena(field), MOMENT_MAX_PRECISION};
    newton_system_t system = {.loss = loss};
    moment_solution_t solution = {.outcome = MOMENTS_UNDECIDED};
    if (path) {
        system.point = path->point;
        system.gauge = path->gauge;
        kept.precision = path->precision;
    } else {
        if (real_field_allowance(field) / USUAL_ITERATIONS <
            iteration_work(loss.n, START_PRECISION))
            return solution;
        if (!start_system(&system, kept))
            return solution;
        kept.precision = START_PRECISION;
    }
    /* If even this change matters, the sign turns all but exactly here, and may never show. */
    arf_ptr negligible = float_number(kept);
    arf_set_si_2exp_si(negligible, 1, -NEGLIGIBLE_BITS);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        if (solution.outcome != MOMENTS_UNDECIDED || kept.precision > MOMENT_MAX_PRECISION)
            break;
        real_field_charge(field, iteration_work(loss.n, kept.precision));
        if (real_field_exhausted(field) || is_sensitive_to(negligible, system.point, kept))
            break;
        float_space_t scratch = {arena_new(), kept.precision};
        if (factor_system(&system, scratch)) {
            system.point = copy_point(next_point(&system, scratch), kept);
            solution = judge_point(&system, kept);
            moment_path_t *longer = ARENA_NEW(moment_path_t, 1, kept.arena);
            *longer = (moment_path_t){system.point, system.gauge, kept.precision, path};
            path = longer;
            solution.path = path;
        } else {
            /* The precision grows by about half, in whole words. */
            kept.precision += kept.precision / START_PRECISION * 64;
        }
        arena_free(scratch.arena);
    }
    return solution;
}
