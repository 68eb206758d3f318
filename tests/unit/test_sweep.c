#include <string.h>

#include "base/random.h"
#include "points/refute.h"
#include "points/sweep.h"
#include "support/test.h"

/* One claim from its clauses, separated by ";". */
static program_t *parse_claim(const char *clauses) {
    text_t text = {0};
    text_add(&text, "claim \"c\"\n  ");
    for (const char *next = clauses; *next; next++) {
        if (*next == ';')
            text_add(&text, "\n ");
        else
            text_add_bytes(&text, next, 1);
    }
    text_add(&text, "\n");
    fault_t fault;
    program_t *program = program_parse(text_string(&text), "test.claims", &fault);
    ck_assert_msg(program, "%s: %s", clauses, fault.message);
    text_clear(&text);
    return program;
}

static const char *outcome(const sweep_result_t *result, arena_t *arena) {
    if (!result->failure)
        return result->cases == 0 ? "nothing decided" : "holds";
    text_t text = {0};
    counterexample_print(&text, result->failure);
    return text_finish(&text, arena);
}

static const char *const SEARCHES[][2] = {
    {"for integer n, k; show binomial(n, k) = binomial(n, n - k)",
     "at n = -1, k = 0: left = 1, right = 0 (this rests on a binomial with a negative top: here "
     "binomial(x, k) is x (x - 1) ... (x - k + 1)/k! for x < 0 too, and 0 for k < 0)"},
    {"for integer n; show sum(k, 1, n, k) = n*(n + 1)/2", "at n = -2: left = 0, right = 1"},
    {"show 1/0 = 1", "left = undefined, right = 1 (division by zero)"},
    {"for integer n; where n >= 0; show sqrt(n) + 1 = sqrt(n + 1)",
     "at n = 1: left = 2, right = sqrt(2)"},
    {"for integer n; where n >= 0; show 2^n > n^2", "at n = 2: left = 4, right = 4"},
    {"for integer n; where n >= 0; show natural_factorials((n/2)!)",
     "at n = 1: left = undefined, right = defined (factorial of a number that is not an integer "
     ">= 0)"},
    {"for integer n; where n >= 0, even(n); show natural_factorials((n/2)!)", "holds"},

    {"show 10^500 + 7 = 0",
     "left = 100000000000000000000000000000000000000000000000000000000000..."
     "000000000000000000000000000000000000000000000000000000000007 (501 characters), right = 0"},

    /* Far out. */
    {"for integer n; where n >= 0; show binomial(n, 700) = 0", "at n = 700: left = 1, right = 0"},
    {"for integer n; where n >= 0; show 0/(2^n - 2^5000) = 0",
     "at n = 5000: left = undefined, right = 0 (division by zero)"},
    {"for integer n; where n >= 0; show sum(k, 0, n, binomial(n, k))/2^n = 1 + binomial(n, 900)",
     "at n = 900: left = 1, right = 2"},
    {"for integer n; show (n + 1000003)/(n + 1000003) = 1",
     "at n = -1000003: left = undefined, right = 1 (division by zero)"},
    {"for integer n; where n >= 0; show 0 * n!/(n - 10^30) = 0",
     "at n = 1000000000000000000000000000000: left = undefined, right = 0 (division by zero)"},
    {"for integer n, k; where 0 <= k <= n; show max(k, 10^6) = 10^6",
     "at n = 1000001, k = 1000001: left = 1000001, right = 1000000"},
    {"for integer n; where n >= 10^20; show n = 10^20",
     "at n = 100000000000000000001: left = 100000000000000000001, right = 100000000000000000000"},

    /* Generic variables, symbols and functions. */
    {"for generic s; show floor(s) = 0", "at s = -2/3: left = -1, right = 0"},
    {"for generic s; show (4*s - 1)/(4*s - 1) = 1",
     "at s = 1/4: left = undefined, right = 1 (division by zero)"},
    {"for generic s; for integer n; where n >= 0; show 0/poch(5*s, n) = 0",
     "at s = -1/5, n = 2: left = undefined, right = 0 (division by zero)"},
    {"for generic s, t; show (s - t)/(s - t) = 1",
     "at s = 1/3, t = 1/3: left = undefined, right = 1 (division by zero)"},
    {"for generic s; for integer n; show (2*s - n)/(2*s - n) = 1", "holds"},
    {"for symbol x; show prod(k, -21, 21, (7*x - k)/(7*x - k)) = 1", "holds"},
    {"for symbol x; show prod(k, -21, 21, 7*x - k) != 0", "holds"},
    {"for symbol x; show 2*x != x + x", "at x = x: left = 2*x, right = 2*x"},
    {"for symbol x; show sqrt(x)^2 = x", "holds"},
    {"for symbol x; show 1/(x^2 - 1 - (x - 1)*(x + 1)) = x",
     "at x = x: left = undefined, right = x (division by zero)"},
    {"for function f(_); show f(1)/f(1) = 1",
     "at f = {f(1) = 0}: left = undefined, right = 1 (division by zero)"},
    {"for function f(_); show f(1/2) = 0",
     "at f = f: left = undefined, right = 0 (a function variable needs integers)"},

    /* Gamma values: a formal difference refutes nothing until balls separate the sides. */
    {"for generic s; show (s + 1)! = (s + 1) * s!", "holds"},
    {"show (-1/3)! * (-2/3)! * sqrt(3) = 2 * (-1/2)!^2", "nothing decided"},
    {"show (-1/3)! = (-2/3)!", "left = (-1/3)!, right = (-2/3)!"},
    {"show (10^9)! = 1", "nothing decided"},
    {"for integer n; where n < 0 < n; show 1 = 2", "nothing decided"},
    {"for operator x, y; show x + y <= 0", "nothing decided"},
};

static void expect_search(const char *source, const char *expected) {
    program_t *program = parse_claim(source);
    sweep_result_t result = refute_claim(program->claims[0], 0, NULL, program->arena);
    ck_assert_str_eq(outcome(&result, program->arena), expected);
    program_free(program);
}

START_TEST(the_search_finds_the_smallest_failure) {
    for (size_t i = 0; i < sizeof SEARCHES / sizeof SEARCHES[0]; i++)
        expect_search(SEARCHES[i][0], SEARCHES[i][1]);
}
END_TEST

START_TEST(a_failure_at_a_hint_is_shrunk) {
    program_t *program = parse_claim("for integer n; where n >= 0; show floor(n/997/991) = 0");
    const point_t hints[] = {{.values = &(fmpq){-5, 1}}, {.values = &(fmpq){123456789, 1}}};
    sweep_result_t result = refute_claim(program->claims[0], 1, hints, program->arena);
    ck_assert_ptr_null(result.failure);
    result = refute_claim(program->claims[0], 2, hints, program->arena);
    ck_assert_str_eq(outcome(&result, program->arena), "at n = 988027: left = 1, right = 0");
    program_free(program);
}
END_TEST

START_TEST(a_long_sum_is_probed) {
    program_t *program = parse_claim("for integer n; show sum(k, 0, 10^12, 0/(k - n)) = 0");
    const claim_t *claim = program->claims[0];
    const fmpq far = {123456789, 1};
    evaluator_t *evaluator = evaluator_new();
    ck_assert_int_eq(point_check(claim, &(point_t){.values = &far}, evaluator), POINT_TOO_LARGE);
    ck_assert_int_eq(point_check(claim, &(point_t){&far, 1, &far}, evaluator), POINT_FAILS);
    ck_assert_int_eq(point_check(claim, &(point_t){.values = &(fmpq){1, 2}}, evaluator),
                     POINT_OUTSIDE);
    const counterexample_t *found =
        point_counterexample(claim, &(point_t){&far, 1, &far}, program->arena);
    ck_assert_str_eq(found->left, "undefined");
    ck_assert_int_eq(found->where.line, 3);
    evaluator_free(evaluator);
    program_free(program);
}
END_TEST

START_TEST(sweeps_cover_what_they_say) {
    program_t *program = parse_claim("for integer s, i, j; where 0 <= i <= j < s; show i < 40; "
                                     "sweep exhaustive");
    const claim_t *claim = program->claims[0];
    arena_t *arena = program->arena;
    ck_assert_int_eq(sweep_at_s(claim, SWEEP_EXHAUSTIVE, 40, arena).cases, 40 * 41 / 2);
    ck_assert_str_eq(sweep_description(claim, SWEEP_EXHAUSTIVE, 1, 40, &(sweep_result_t){0}, arena),
                     "every point for s = 1 to 40");
    ck_assert_ptr_null(sweep_claim(claim, 40, arena).failure);
    sweep_result_t result = sweep_claim(claim, 200, arena);
    ck_assert_str_eq(outcome(&result, arena), "at s = 41, i = 40, j = 40: left = 40, right = 40");
    result = sweep_at_s(claim, SWEEP_SAMPLED, 41, arena); /* a corner */
    ck_assert_ptr_nonnull(result.failure);
    program_free(program);
}
END_TEST

START_TEST(a_generic_s_is_sampled_at_thirds) {
    program_t *program = parse_claim("for generic s; for integer p, N; where 1 <= p <= N; "
                                     "show floor(s/150) = 0; sweep sampled");
    const claim_t *claim = program->claims[0];
    arena_t *arena = program->arena;
    ck_assert_int_eq(sweep_at_s(claim, SWEEP_SAMPLED, 5, arena).cases, 5 + 4 + 3 + 3 + 3);
    ck_assert_int_eq(sweep_at_s(claim, SWEEP_SAMPLED, 100, arena).cases, 5);
    sweep_result_t result = sweep_claim(claim, 149, arena);
    ck_assert_ptr_null(result.failure);
    ck_assert_ptr_nonnull(
        strstr(result.description, "the first points for s = 1 + 1/3 to 5 + 1/3"));
    ck_assert_ptr_nonnull(strstr(result.description, "sampled (seed "));
    ck_assert_str_eq(sweep_claim(claim, 150, arena).failure->values[0], "451/3");
    program_free(program);
}
END_TEST

static const char *const SYMBOLIC[][2] = {
    {"for generic s; for integer n; where n >= 0; "
     "show sum(k, 0, n, binomial(s + k, k)) * sqrt(8) = binomial(s + n + 1, n) * 2*sqrt(2)",
     "holds"},
    {"for generic s; for integer n; where n >= 0; show (3*s - 1) * binomial(n, 4) = 0",
     "at s = s, n = 4: left = (3*s-1), right = 0"},
    {"for symbol x; show poch(2, (x^2 - 1)/(x - 1) - x) + 1/(x + sqrt(2)) "
     "= 2 + (x - sqrt(2))/(x^2 - 2)",
     "holds"},
    {"for function f(_); for integer n; show sum(k, 1, n, f(k)) = sum(k, 1, n, f(n + 1 - k))",
     "holds"},
    {"for function f(_); for integer n; show f(n) = f(-n)",
     "at f = f, n = 1: left = f(1), right = f(-1)"},
    {"for generic s; show floor(s) = 0", "nothing decided"},
    {"for generic s; show 3*s != 1", "nothing decided"},
};

static void expect_symbolic(const char *source, const char *expected) {
    program_t *program = parse_claim(source);
    sweep_result_t result = sweep_symbolic(program->claims[0], 4, program->arena);
    ck_assert_str_eq(outcome(&result, program->arena), expected);
    ck_assert_int_eq(result.undecided, result.cases == 0);
    program_free(program);
}

START_TEST(symbolic_sweeps_compare_rational_functions) {
    for (size_t i = 0; i < sizeof SYMBOLIC / sizeof SYMBOLIC[0]; i++)
        expect_symbolic(SYMBOLIC[i][0], SYMBOLIC[i][1]);
}
END_TEST

static void add_random_condition(text_t *text, random_t *random) {
    static const char *const relations[] = {"<", "<=", "=", ">=", ">", "!="};
    long numbers[4];
    for (int i = 0; i < 4; i++)
        numbers[i] = random_between(random, -3, 3);
    long relation = random_between(random, 0, 6);
    text_printf(text, "%s%ld*a + %ld*b + %ld*c", relation == 6 ? "odd(" : "", numbers[0],
                numbers[1], numbers[2]);
    if (relation == 6)
        text_add(text, ")");
    else
        text_printf(text, " %s %ld/2", relations[relation], numbers[3]);
}

START_TEST(pruning_loses_no_point_and_repeats_none) {
    enum { BOUND = 3, SIDE = 2 * BOUND + 1 };
    random_t random = {3};
    for (int round = 0; round < 200; round++) {
        text_t text = {0};
        text_add(&text, "for integer a, b, c; where ");
        for (int i = 0; i <= round % 3; i++) {
            if (i > 0)
                text_add(&text, round % 7 == 0 ? " or " : ", ");
            add_random_condition(&text, &random);
        }
        text_add(&text, "; show a = a");
        program_t *program = parse_claim(text_string(&text));
        evaluator_t *evaluator = evaluator_new();
        long expected = 0;
        for (int i = 0; i < SIDE * SIDE * SIDE; i++) {
            const fmpq point[] = {
                {i % SIDE - BOUND, 1}, {i / SIDE % SIDE - BOUND, 1}, {i / SIDE / SIDE - BOUND, 1}};
            expected += point_in_domain(program->claims[0], point, evaluator);
        }
        ck_assert_msg(sweep_symbolic(program->claims[0], BOUND, program->arena).cases == expected,
                      "%s", text_string(&text));
        evaluator_free(evaluator);
        program_free(program);
        text_clear(&text);
    }
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("sweep");
    TCase *tests = tcase_create("sweep");
    tcase_set_timeout(tests, 300);
    tcase_add_test(tests, the_search_finds_the_smallest_failure);
    tcase_add_test(tests, a_failure_at_a_hint_is_shrunk);
    tcase_add_test(tests, a_long_sum_is_probed);
    tcase_add_test(tests, sweeps_cover_what_they_say);
    tcase_add_test(tests, a_generic_s_is_sampled_at_thirds);
    tcase_add_test(tests, symbolic_sweeps_compare_rational_functions);
    tcase_add_test(tests, pruning_loses_no_point_and_repeats_none);
    suite_add_tcase(suite, tests);
    return suite;
}
