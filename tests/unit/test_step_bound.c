/* The step bound: its size, its check, and exact steps of that size. */
#include "support/test.h"

#include <string.h>

#include "base/random.h"
#include "method/analysis/analysis.h"
#include "method/load/load.h"

/* Each bound must reach `least` ten-thousandths. The last four methods are implicit. */
static const struct {
    const char *spec;
    slong least;
} METHODS[] = {
    {"taylor:3", 10000},
    {"taylor:7", 3050},
    {"taylor:11", 456},
    {"ssprk43", 11300},
    {"ssprk104", 6090},
    {"dormand-prince", 7000},
    {"pade:5,2", 1},
    {"pade:0,5", 1},
    {"R = (1 + z/3)/((1 - z)(1 + z/2))", 1},
    {"g = sqrt(2)/4; A = [g; 1/2 g; 0 1 0]; b = [1 1 1]/3", 1},
};
enum { METHOD_COUNT = sizeof METHODS / sizeof *METHODS };

static analysis_t analyse(const char *spec, real_field_t *field) {
    scheme_t *scheme = ARENA_NEW(scheme_t, 1, real_field_arena(field));
    method_options_t options = {0};
    analysis_t analysis;
    fault_t fault;
    ck_assert(strchr(spec, '=') ? scheme_read(scheme, spec, "test", options, &fault, field)
                                : scheme_load(scheme, spec, options, &fault, field));
    ck_assert(analysis_run(&analysis, scheme, options, &fault, field));
    ck_assert_msg(analysis.step_bound, "%s: %s", spec, analysis.reason);
    return analysis;
}

/* Whether |m|^2 I - L^T L is positive semidefinite. */
static bool norm_is_at_most(const real_t *m, const witness_t *trial, real_field_t *field) {
    slong n = trial->n;
    real_t *form = real_vector(n * n, field);
    for (slong i = 0; i < n * n; i++) {
        if (i / n == i % n)
            real_mul(form + i, m, m, field);
        for (slong l = 0; l < n; l++)
            real_submul(form + i, trial->matrix + l * n + i / n, trial->matrix + l * n + i % n,
                        field);
    }
    return inertia_eliminate(form, n, n, false, field).inertia.negative == 0;
}

/* A skew matrix minus v v^T, and a step with ||step L|| a little below lambda. */
static witness_t random_trial(const real_t *lambda, random_t *random, real_field_t *field) {
    enum { MAX_SIZE = 4 };
    slong n = random_between(random, 1, MAX_SIZE), v[MAX_SIZE],
          damping = random_between(random, 0, 2);
    witness_t trial = {n, real_vector(n * n, field), real_vector(n, field), real_vector(1, field),
                       real_vector(1, field)};
    for (slong i = 0; i < n; i++) {
        v[i] = random_between(random, -damping, damping);
        for (slong j = 0; j <= i; j++) {
            slong skew = i == j ? 0 : random_between(random, -4, 4);
            real_set_si(trial.matrix + i * n + j, 8 * (skew - v[i] * v[j]));
            real_set_si(trial.matrix + j * n + i, 8 * (-skew - v[i] * v[j]));
        }
    }
    slong norm = 0;
    for (slong bit = 256; bit > 0; bit /= 2) {
        real_set_si(trial.step, norm + bit);
        if (!norm_is_at_most(trial.step, &trial, field))
            norm += bit;
    }
    fmpq_poly_scalar_div_si(trial.step, lambda, norm + 1);
    return trial;
}

/* Whether some vector gains: the gain is a quadratic form, known from the sums of two units. */
static bool some_vector_gains(witness_t *trial, const energy_identity_t *identity,
                              real_field_t *field) {
    slong n = trial->n;
    real_t *form = real_vector(n * n, field);
    for (slong i = n - 1; i >= 0; i--)
        for (slong j = i; j < n; j++) {
            for (slong l = 0; l < n; l++)
                real_set_si(trial->vector + l, l == i || l == j);
            witness_check(trial, identity->p, identity->q, field);
            real_t *entry = form + i * n + j;
            real_set(entry, trial->gain);
            if (i == j)
                continue;
            real_sub(entry, entry, form + i * n + i, field);
            real_sub(entry, entry, form + j * n + j, field);
            fmpq_poly_scalar_div_si(entry, entry, 2);
        }
    return inertia_eliminate(form, n, n, false, field).inertia.positive > 0;
}

START_TEST(steps_gain_only_past_the_bound) {
    enum { TRIALS = 25 };
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    analysis_t analysis = analyse(METHODS[_i].spec, field);
    const step_bound_t *bound = analysis.step_bound;
    real_t *margin = real_vector(2, field), *least = margin + 1;
    real_mul_si(margin, bound->lambda, 10000);
    real_set_si(least, METHODS[_i].least);
    ck_assert_int_ge(fmpq_poly_cmp(margin, least), 0);
    ck_assert_ptr_nonnull(bound->limit);
    ck_assert_int_gt(fmpq_poly_cmp(bound->limit->step, bound->lambda), 0);
    real_set_si(least, 1);
    ck_assert(norm_is_at_most(least, bound->limit, field));
    real_mul_si(margin, bound->limit->step, 2);
    random_t random = {(uint64_t)_i};
    bool has_gained = false;
    for (int k = 0; k < TRIALS; k++) {
        witness_t trial = random_trial(bound->lambda, &random, field);
        ck_assert_msg(!some_vector_gains(&trial, &analysis.identity, field), "%s, trial %d",
                      METHODS[_i].spec, k);
        trial = random_trial(margin, &random, field);
        if (!has_gained)
            has_gained = some_vector_gains(&trial, &analysis.identity, field);
    }
    ck_assert(has_gained);
    arena_free(arena);
}
END_TEST

/* For taylor:3, delta = (0, 0, 1/36) and lambda = 1 hold with nothing to spare. */
START_TEST(each_condition_is_checked) {
    static const struct {
        slong lambda, delta[4]; /* in 3600ths */
        bool holds;
    } CLAIMS[] = {
        {3600, {0, 0, 100, 0}, true},   {1800, {0, 0, 101, 0}, true},
        {3601, {0, 0, 100, 0}, false},  {1800, {0, 0, 99, 0}, false},
        {3601, {0, 0, 100, -9}, false}, {-3600, {0, 0, 100, 0}, false},
        {1800, {0, 1, 100, 0}, false},
    };
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    analysis_t analysis = analyse("taylor:3", field);
    real_t *numbers = real_vector(5, field);
    for (size_t i = 0; i < sizeof CLAIMS / sizeof *CLAIMS; i++) {
        for (slong j = 0; j < 5; j++) {
            real_set_si(numbers + j, j ? CLAIMS[i].delta[j - 1] : CLAIMS[i].lambda);
            fmpq_poly_scalar_div_si(numbers + j, numbers + j, 3600);
        }
        step_bound_t bound = {numbers, numbers + 1, NULL};
        ck_assert_msg(step_bound_check(&bound, &analysis.identity, field) == CLAIMS[i].holds,
                      "claim %zu", i);
    }
    real_field_allow(field, -1);
    ck_assert(!step_bound_check(analysis.step_bound, &analysis.identity, field));
    arena_free(arena);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("step bound");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 300);
    tcase_add_loop_test(tests, steps_gain_only_past_the_bound, 0, METHOD_COUNT);
    tcase_add_test(tests, each_condition_is_checked);
    suite_add_tcase(suite, tests);
    return suite;
}
