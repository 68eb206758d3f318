/* Rounding, root isolation and exact steps. */
#include "energy/rounding.h"

#include "energy/roots.h"
#include "energy/step.h"
#include "section5/seminegative.h"
#include "support/test.h"

static arena_t *arena;

static void open_arena(void) {
    arena = arena_new();
}

static void close_arena(void) {
    arena_free(arena);
}

static fmpq *number(const char *text) {
    fmpq *value = arena_rationals(1, arena);
    ck_assert_int_eq(fmpq_set_str(value, text, 10), 0);
    fmpq_canonicalise(value);
    return value;
}

START_TEST(decimals_are_printed) {
    ck_assert_str_eq(decimal_fixed(number("-1/200"), 3, arena), "-0.005");
    ck_assert_str_eq(decimal_fixed(number("-1/3000"), 3, arena), "0.000");
    ck_assert_str_eq(decimal_fixed(number("25/2"), 0, arena), "13");
    ck_assert_str_eq(decimal_scientific(number("9996/1000"), 3, arena), "1.00e1");
    ck_assert_str_eq(decimal_scientific(number("-1/1000"), 2, arena), "-1.0e-3");
    ck_assert_str_eq(decimal_scientific(number("2/3"), 4, arena), "6.667e-1");
    ck_assert_str_eq(decimal_scientific(number("0"), 2, arena), "0.0e0");
}
END_TEST

/* NULL where the ball does not decide. */
static const char *three_digits(const char *text) {
    arb_t ball;
    fmpq *rounded = arena_rationals(1, arena);
    arb_init(ball);
    ck_assert_int_eq(arb_set_str(ball, text, 100), 0);
    bool decided = round_to_digits(rounded, ball, 3);
    arb_clear(ball);
    return decided ? decimal_scientific(rounded, 3, arena) : NULL;
}

START_TEST(only_a_narrow_ball_is_rounded) {
    ck_assert_str_eq(three_digits("[1.8751e-13 +/- 1e-18]"), "1.88e-13");
    ck_assert_str_eq(three_digits("[1.8749e-13 +/- 1e-18]"), "1.87e-13");
    ck_assert_str_eq(three_digits("[1 +/- 1e-9]"), "1.00e0");
    ck_assert_ptr_null(three_digits("[1.8751e-13 +/- 1e-16]"));
    ck_assert_ptr_null(three_digits("[0 +/- 1e-50]"));
    ck_assert_ptr_null(three_digits("nan"));
}
END_TEST

/* The polynomial is in FLINT's form: its length, then its coefficients from the lowest. */
static const char *zeros_of(const char *coefficients) {
    fmpq_poly_t polynomial;
    roots_t roots;
    fmpq_poly_init(polynomial);
    ck_assert_int_eq(fmpq_poly_set_str(polynomial, coefficients), 0);
    bool isolated = roots_isolate(&roots, polynomial, arena);
    fmpq_poly_clear(polynomial);
    const char *text = isolated ? "" : "undecided";
    for (slong i = 0; i < roots.count; i++)
        text = arena_printf(arena, "%s(%s %s %c)", text,
                            decimal_fixed(roots.roots[i].real, ROOT_PLACES, arena),
                            decimal_fixed(roots.roots[i].imaginary, ROOT_PLACES, arena),
                            roots.roots[i].on_right ? 'R' : 'L');
    return text;
}

START_TEST(zeros_are_sorted_rounded_and_placed) {
    ck_assert_str_eq(zeros_of("3  1 -2/3 1/6"), "(2.000000 -1.414214 R)(2.000000 1.414214 R)");
    ck_assert_str_eq(zeros_of("4  1 -1 -1 1"), "(-1.000000 0.000000 L)(1.000000 0.000000 R)");
    ck_assert_str_eq(zeros_of("2  -1/1000000000 1"), "(0.000000 0.000000 R)");
    ck_assert_str_eq(zeros_of("2  0 1"), "(0.000000 0.000000 L)");
    ck_assert_str_eq(zeros_of("1  5"), "");
    ck_assert_str_eq(zeros_of("0"), "undecided");
    /* (z^2 + 2)(z - 1): a zero on the axis is never on the right. */
    const char *on_axis = zeros_of("4  -2 2 -1 1");
    ck_assert(strcmp(on_axis, "undecided") == 0 || strstr(on_axis, "1.414214 L"));
}
END_TEST

static seminegative_t decide(const fmpq_mat_t matrix) {
    slong size = fmpq_mat_nrows(matrix);
    value_t *values = ARENA_NEW(value_t, size * size, arena);
    for (slong i = 0; i < size * size; i++) {
        value_init(values + i);
        value_set_fmpq(values + i, fmpq_mat_entry(matrix, i / size, i % size));
    }
    seminegative_t result = seminegative_decide(values, size);
    for (slong i = 0; i < size * size; i++)
        value_clear(values + i);
    return result;
}

START_TEST(seeded_systems_are_of_their_kind) {
    random_t random = {7};
    for (slong trial = 0; trial < 100; trial++) {
        system_kind_t kind = (system_kind_t)(trial % (SYSTEM_GROWING + 1));
        slong size = 2 + trial % 3;
        linear_system_t system;
        fmpq_mat_t weighted;
        fmpq *determinant = arena_rationals(1, arena);
        linear_system_init_random(&system, kind, size, &random);
        fmpq_mat_init(weighted, size, size);
        fmpq_mat_mul(weighted, system.gram, system.l);
        fmpq_mat_det(determinant, system.l);
        seminegative_t found = decide(weighted);
        ck_assert_int_eq(found.answer, kind == SYSTEM_GROWING ? ANSWER_NO : ANSWER_YES);
        ck_assert(kind != SYSTEM_SKEW || found.rank == 0);
        ck_assert(kind != SYSTEM_SINGULAR || fmpq_is_zero(determinant));
        ck_assert((kind == SYSTEM_WEIGHTED) == !fmpq_mat_is_one(system.gram));
        fmpq_mat_neg(weighted, system.gram);
        ck_assert_int_eq(decide(weighted).rank, size);
        fmpq_mat_clear(weighted);
        linear_system_clear(&system);
    }
}
END_TEST

START_TEST(a_zero_pivot_needs_a_zero_row) {
    fmpq_mat_t matrix;
    fmpq_mat_init(matrix, 2, 2);
    fmpq_set_si(fmpq_mat_entry(matrix, 1, 1), -1, 1);
    ck_assert_int_eq(decide(matrix).answer, ANSWER_YES);
    fmpq_set_si(fmpq_mat_entry(matrix, 1, 0), 1, 1000);
    ck_assert_int_eq(decide(matrix).answer, ANSWER_NO);
    fmpq_mat_clear(matrix);
}
END_TEST

/* Backward Euler with tau L = -I halves u, and with tau L = I it is undefined. */
START_TEST(a_step_by_hand) {
    random_t random = {1};
    linear_system_t system;
    fmpq_poly_t p, q;
    fmpq_mat_t w;
    fmpq *change = arena_rationals(1, arena);
    linear_system_init_random(&system, SYSTEM_GROWING, 2, &random);
    fmpq_poly_init(p);
    fmpq_poly_init(q);
    fmpq_mat_init(w, 2, 1);
    fmpq_poly_one(p);
    fmpq_poly_set_str(q, "2  1 -1");
    fmpq_mat_one(system.l);
    fmpq_set_si(system.tau, -1, 1);
    ck_assert(step_energy_change(change, w, p, q, &system));
    ck_assert(fmpq_equal(change, number("-3/2")));
    fmpq_one(system.tau);
    ck_assert(!step_energy_change(change, w, p, q, &system));
    fmpq_poly_clear(p);
    fmpq_poly_clear(q);
    fmpq_mat_clear(w);
    linear_system_clear(&system);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("numeric");
    TCase *cases = tcase_create("numeric");
    tcase_set_timeout(cases, 120);
    tcase_add_checked_fixture(cases, open_arena, close_arena);
    tcase_add_test(cases, decimals_are_printed);
    tcase_add_test(cases, only_a_narrow_ball_is_rounded);
    tcase_add_test(cases, zeros_are_sorted_rounded_and_placed);
    tcase_add_test(cases, seeded_systems_are_of_their_kind);
    tcase_add_test(cases, a_zero_pivot_needs_a_zero_row);
    tcase_add_test(cases, a_step_by_hand);
    suite_add_tcase(suite, cases);
    return suite;
}
