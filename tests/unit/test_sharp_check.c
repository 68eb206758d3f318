/* Each premise of the sharp bound's exact check, with a certificate that fails it and no other. */
#include "support/test.h"

#include "method/sharp/sharp_search.h"

/* All numbers in this file's tables are in quarters. */
static real_t *quarters(const slong *numerators, slong count, real_field_t *field) {
    real_t *numbers = real_vector(count, field);
    for (slong i = 0; i < count; i++) {
        real_set_si(numbers + i, numerators[i]);
        fmpq_poly_scalar_div_si(numbers + i, numbers + i, 4);
    }
    return numbers;
}

static real_poly_t linear(const slong *coefficients, real_field_t *field) {
    return real_poly_of(quarters(coefficients, 2, field), 2);
}

static const struct {
    const char *flaw; /* NULL if there is none */
    slong p[2], q[2], lambda, size, n[9], m[4], k[4];
} LOWER[] = {
    {NULL, {2}, {4, 4}, 2, 1, {2, 4, 4, 8}, {0}, {4}},
    {NULL, {0}, {4}, 4, 2, {4}, {0}, {0}},
    {"lambda is negative", {2}, {4, 4}, -2, 1, {2, 4, 4, 8}, {0}, {4}},
    {"N is indefinite", {2}, {4, 4}, 4, 1, {3, 4, 4, 4}, {0}, {0}},
    {"N is indefinite, with a 0 on its diagonal", {2}, {4}, 4, 1, {3, 1, 1, 0}, {1}, {0}},
    {"M is negative", {2}, {4, 4}, 4, 1, {3, 0, 0, 4}, {-4}, {0}},
    {"K is negative", {2}, {4, 4}, 12, 1, {21, 4, 4, 2}, {0}, {-2}},
    {"the identity fails in its first term", {2}, {4, 4}, 2, 1, {3, 4, 4, 8}, {0}, {4}},
    {"the identity fails in its last term", {2}, {4, 4}, 2, 1, {2, 4, 4, 9}, {0}, {4}},
    {"the identity is for another lambda", {2}, {4, 4}, 3, 1, {2, 4, 4, 8}, {0}, {4}},
    {"Q is longer than N", {2}, {4, 4}, 4, 0, {3}, {0}, {0}},
    {"P is longer than N", {2, 4}, {4}, 4, 0, {3}, {0}, {0}},
    {"N and K are not symmetric", {0}, {4}, 4, 2, {4, 0, 0, -4, 0, 0, 0, 4, 0}, {0}, {0, 0, 4, 0}},
};

START_TEST(each_premise_of_the_lower_end_is_checked) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    sharp_lower_t lower = {quarters(&LOWER[_i].lambda, 1, field), LOWER[_i].size,
                           quarters(LOWER[_i].n, 9, field), quarters(LOWER[_i].m, 4, field),
                           quarters(LOWER[_i].k, 4, field)};
    real_poly_t p = linear(LOWER[_i].p, field), q = linear(LOWER[_i].q, field);
    ck_assert_msg(sharp_lower_check(&lower, p, q, field) == !LOWER[_i].flaw, "%s",
                  LOWER[_i].flaw ? LOWER[_i].flaw : "a true certificate");
    arena_free(arena);
}
END_TEST

static const struct {
    const char *flaw;
    slong p[2], q[2], step, matrix[4], w[2];
} UPPER[] = {
    {NULL, {4, 4}, {4}, 4, {0, 4, -4, 0}, {4, 0}},
    {NULL, {4}, {4, 4}, 2, {-4, 0, 0, -4}, {4, 0}},
    {"the step is negative", {4, 4}, {4}, -4, {0, 4, -4, 0}, {4, 0}},
    {"L is not seminegative", {4, 4}, {4}, 4, {0, 4, -3, 0}, {4, 0}},
    {"the norm of L is above 1", {4, 4}, {4}, 4, {0, 4, -4, -1}, {4, 0}},
    {"the gain is negative", {4, 4}, {4}, 4, {-4, 0, 0, -4}, {4, 0}},
    {"the gain is 0", {4, 4}, {4}, 8, {-4, 0, 0, -4}, {4, 0}},
    {"Q(step L) is singular", {4}, {4, 4}, 4, {-4, 0, 0, -2}, {0, 4}},
};

START_TEST(each_premise_of_the_upper_end_is_checked) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    sharp_upper_t upper = {witness_new(2, field), quarters(UPPER[_i].w, 2, field)};
    upper.witness->matrix = quarters(UPPER[_i].matrix, 4, field);
    upper.witness->step = quarters(&UPPER[_i].step, 1, field);
    real_poly_t p = linear(UPPER[_i].p, field), q = linear(UPPER[_i].q, field);
    ck_assert_msg(sharp_upper_check(&upper, p, q, field) == !UPPER[_i].flaw, "%s",
                  UPPER[_i].flaw ? UPPER[_i].flaw : "a true certificate");
    arena_free(arena);
}
END_TEST

/* R = (1/2)/(1 + z), whose bound is 1/2. */
static energy_identity_t damped_identity(real_field_t *field) {
    return energy_identity(linear(LOWER[0].p, field), linear(LOWER[0].q, field), field);
}

START_TEST(a_bound_needs_both_ends_and_their_ratio) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    energy_identity_t identity = damped_identity(field);
    const sharp_bound_t *bound =
        sharp_bound_find(&identity, step_bound_find(&identity, field), field);
    ck_assert_ptr_nonnull(bound);
    real_t *step = bound->upper.witness->step;
    for (slong ratio = 10101; ratio >= 10100; ratio--) {
        real_mul_si(step, bound->lower.lambda, ratio);
        fmpq_poly_scalar_div_si(step, step, 10000);
        ck_assert(sharp_upper_check(&bound->upper, identity.p, identity.q, field));
        ck_assert(sharp_bound_check(bound, identity.p, identity.q, field) == (ratio == 10100));
    }
    real_neg(bound->lower.k, bound->lower.k);
    ck_assert(!sharp_bound_check(bound, identity.p, identity.q, field));
    real_neg(bound->lower.k, bound->lower.k);
    real_set(step, bound->lower.lambda);
    ck_assert(!sharp_bound_check(bound, identity.p, identity.q, field));
    arena_free(arena);
}
END_TEST

/* An exhausted field gives 0 for each operation, and 0 = 0 must not pass for the identity. */
START_TEST(nothing_passes_once_the_work_is_spent) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    energy_identity_t identity = damped_identity(field);
    const step_bound_t *start = step_bound_find(&identity, field);
    slong before = real_field_allowance(field);
    const sharp_bound_t *bound = sharp_bound_find(&identity, start, field);
    slong needed = before - real_field_allowance(field);
    for (slong allowance = needed - 1; allowance > 0; allowance = allowance * 2 / 3) {
        real_field_allow(field, allowance);
        ck_assert_ptr_null(sharp_bound_find(&identity, start, field));
    }
    real_field_allow(field, -1);
    ck_assert(!sharp_lower_check(&bound->lower, identity.p, identity.q, field));
    ck_assert(!sharp_upper_check(&bound->upper, identity.p, identity.q, field));
    arena_free(arena);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("sharp check");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 300);
    tcase_add_loop_test(tests, each_premise_of_the_lower_end_is_checked, 0,
                        sizeof LOWER / sizeof *LOWER);
    tcase_add_loop_test(tests, each_premise_of_the_upper_end_is_checked, 0,
                        sizeof UPPER / sizeof *UPPER);
    tcase_add_test(tests, a_bound_needs_both_ends_and_their_ratio);
    tcase_add_test(tests, nothing_passes_once_the_work_is_spent);
    suite_add_tcase(suite, tests);
    return suite;
}
