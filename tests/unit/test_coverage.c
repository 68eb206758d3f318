/* What a sweep covers, what it says that it covered, and where it gives up. */
#include <string.h>

#include "base/random.h"
#include "certificate/write.h"
#include "compiled/compiled.h"
#include "points/slice.h"
#include "points/walk.h"
#include "suite/finding.h"
#include "suite/run.h"
#include "support/fixture.h"

/* One claim from its clauses, separated by ";". */
static const program_t *program_of(const char *clauses) {
    char *text = arena_printf(arena, "claim \"c\"; %s\n", clauses);
    for (char *next = strchr(text, ';'); next; next = strchr(next, ';'))
        *next = '\n';
    return parse(text);
}

static const claim_t *claim_of(const char *clauses) {
    return program_of(clauses)->claims[0];
}

static random_t generator;

static long between(long low, long high) {
    return random_between(&generator, low, high);
}

static const char *random_condition(int depth);

static const char *random_value(int depth) {
    long kind = depth > 0 ? between(0, 8) : 0;
    if (kind <= 2) {
        const char *text = arena_printf(arena, "%ld", between(-4, 4));
        for (const char *name = "sij"; *name; name++)
            text = arena_printf(arena, "%s + %ld*%c", text, between(-2, 2), *name);
        return text;
    }
    const char *first = random_value(depth - 1);
    if (kind <= 4)
        return arena_printf(arena, "%s((%s)/%ld)", kind == 3 ? "floor" : "ceil", first,
                            between(2, 4));
    if (kind == 5) /* a fraction, or undefined */
        return arena_printf(arena, "(%s)/%s", first, between(0, 5) ? "2" : "(2 - 2)");
    const char *second = random_value(depth - 1);
    if (kind <= 7)
        return arena_printf(arena, "%s(%s, %s)", kind == 6 ? "min" : "max", first, second);
    return arena_printf(arena, "(if %s then %s else %s)", random_condition(depth - 1), first,
                        second);
}

static const char *random_condition(int depth) {
    static const char *const RELATIONS[] = {"<", "<=", ">=", ">", "=", "!="};
    long kind = depth > 0 ? between(0, 10) : between(0, 4);
    if (kind >= 8) {
        const char *first = random_condition(depth - 1);
        return kind == 8 ? arena_printf(arena, "(not (%s))", first)
                         : arena_printf(arena, "(%s %s %s)", first, kind == 9 ? "or" : "and",
                                        random_condition(depth - 1));
    }
    const char *first = random_value(depth);
    if (kind >= 6)
        return arena_printf(arena, "%s(%s)", kind == 6 ? "even" : "odd", first);
    return arena_printf(arena, "%s %s %s", first, RELATIONS[kind], random_value(0));
}

/* Each keeps i and j within REACH for s <= 3. */
enum { REACH = 45 };
static const char *const FENCES[] = {
    "-2*s <= i <= j <= 3*s",
    "-9 <= i + j <= 9, -9*s <= i - j <= 9",
    "-45 <= i <= 45, -45 <= j <= 45",
    "-7 <= floor(i/3) <= 2*s, ceil(-3*s/2) <= j <= max(i, 4)",
    "max(max(i, -i), max(j, -j)) <= 5*s",
    "(i = -40 or 30 <= i <= 33), j = floor(i/3) or j = -i",
    "not (i < -s or i > 20), 0 <= j <= (if even(i) then 40 else i)",
};

static long brute_force(const claim_t *claim, long s) {
    evaluator_t *evaluator = evaluator_new();
    long count = 0;
    for (slong i = -REACH; i <= REACH; i++)
        for (slong j = -REACH; j <= REACH; j++)
            count += point_in_domain(claim, (fmpq[]){{s, 1}, {i, 1}, {j, 1}}, evaluator);
    evaluator_free(evaluator);
    return count;
}

static bool covers(sweep_result_t result, long count) {
    return result.cases == count && result.undecided == 0 && result.coverage == COVERAGE_ALL &&
           !result.clipped && result.implied <= count;
}

START_TEST(sweeps_count_what_brute_force_counts) {
    static const char *const STATEMENTS[] = {
        "(i + j)^2 = i^2 + 2*i*j + j^2", "floor(i/2) <= i + 50",
        "sum(l, 0, i + j, 1/l!/(i + j - l)!) = sum(l, 0, i + j, 1/(i + j - l)!/l!)"};
    generator = (random_t){10};
    int inhabited = 0, compiled = 0;
    for (int round = 0; round < 84; round++) {
        const char *domain = FENCES[round % COUNT(FENCES)];
        for (long extra = between(0, 2); extra > 0; extra--)
            domain = arena_printf(arena, "%s, %s", domain, random_condition((int)between(0, 2)));
        const claim_t *claim =
            claim_of(arena_printf(arena, "for integer s, i, j; where %s; show %s", domain,
                                  STATEMENTS[round % COUNT(STATEMENTS)]));
        long s = between(1, 3), count = brute_force(claim, s);
        compiled_result_t quick = compiled_at_s(sweep_compile(claim, arena), s, arena);
        ck_assert_msg(covers(sweep_at_s(claim, SWEEP_EXHAUSTIVE, s, arena), count) &&
                          covers(quick.sweep, count),
                      "s = %ld, %s", s, domain);
        inhabited += count > 0;
        compiled += strcmp(quick.method, "exhaustive") != 0;
    }
    ck_assert_int_gt(inhabited, 40);
    ck_assert_int_gt(compiled, 4);
}
END_TEST

/* With k free, the domain is infinite just if the condition holds at the one i and j. */
START_TEST(isl_and_the_evaluator_agree_on_conditions) {
    generator = (random_t){11};
    evaluator_t *evaluator = evaluator_new();
    for (int round = 0; round < 1500; round++) {
        slong s = between(1, 3), i = between(-2, 2), j = between(-2, 2);
        const char *condition = random_condition(round % 3);
        const bool generic = round % 2 == 1;
        const claim_t *claim = claim_of(arena_printf(
            arena, "for %s s; for integer i, j, k; where i = %ld, j = %ld, %s; show k = k",
            generic ? "generic" : "integer", (long)i, (long)j, condition));
        const fmpq s_value = generic ? (fmpq){3 * s + 1, 3} : (fmpq){s, 1};
        fmpq point[] = {s_value, {i, 1}, {j, 1}, {0, 1}};
        bool inside = point_in_domain(claim, point, evaluator);
        ck_assert_msg(sweep_best_coverage(claim, s) == (inside ? COVERAGE_CUT : COVERAGE_ALL),
                      "round %d: %s", round, condition);
    }
    evaluator_free(evaluator);
}
END_TEST

static const struct {
    const char *domain;
    long cases;
    coverage_t coverage;
} DOMAINS[] = {
    {"j = 0, 10^30 <= i <= 10^30 + s", 4, COVERAGE_ALL},
    {"i = 0 or i = 10^12, j = -i", 2, COVERAGE_ALL},
    {"0 <= i < 3000, j = floor(1000003*i/7)", 3000, COVERAGE_ALL},
    {"0 <= i <= 9, i <= 2^(1/2)*s, j = 0", 5, COVERAGE_ALL},
    {"2*i = 2*j + 1", 0, COVERAGE_ALL},
    {"i >= 0, j = 0", 4, COVERAGE_CUT},
    {"i >= 0, 0 <= j <= floor(5*s/2)", 4L * 8, COVERAGE_CUT},
    {"i >= 10^12, j = 0", 0, COVERAGE_CUT},
};

START_TEST(far_and_infinite_domains_are_told_apart) {
    const claim_t *claim = claim_of(
        arena_printf(arena, "for integer s, i, j; where %s; show i = i", DOMAINS[_i].domain));
    sweep_result_t result = compiled_at_s(sweep_compile(claim, arena), 3, arena).sweep;
    ck_assert_int_eq(result.cases, DOMAINS[_i].cases);
    ck_assert_int_eq(result.coverage, DOMAINS[_i].coverage);
    ck_assert_int_eq(sweep_best_coverage(claim, 3), DOMAINS[_i].coverage);
    ck_assert_int_eq(result.undecided, 0);
}
END_TEST

START_TEST(small_points_are_not_called_all_if_more_lie_far_out) {
    const char *head = "for integer k, m, n; show n = n; where n = 10^6*m, m = 10^4*k, k >= 0";
    ck_assert_str_eq(sweep_small(claim_of(head), arena).description, "one point");
    ck_assert_str_eq(
        sweep_small(claim_of(arena_printf(arena, "%s, k < 1", head)), arena).description,
        "the one point of the domain");
    const claim_t *large = claim_of("for integer n; where 0 <= n <= 2; show (n*10^9)! > 0");
    ck_assert_str_eq(sweep_small(large, arena).description,
                     "all 3 integer points of the domain; 2 of these could not be decided");
}
END_TEST

static const struct {
    const char *clauses;
    bool fails;
} RESTRICTED[] = {
    {"where 3*s = n; show 6*s = 2*n", false},
    {"where n <= 3*s <= n; show poch(1, 3*s - n) = 1", false},
    {"where 3*s = n; show 6*s*f(n) = 2*n*f(-n)", true},
    {"where 3*s = n; show 6*s = n", true},
    {"where 0 < s < 1; show 3*s = 1", true},
    {"where 0 < 3*s <= 1; show 3*s = 1", true},
};

START_TEST(symbolic_keeps_a_condition_on_a_generic_variable) {
    const claim_t *claim = claim_of(arena_printf(
        arena, "for generic s; for integer n; for function f(_); %s", RESTRICTED[_i].clauses));
    sweep_result_t result = sweep_symbolic(claim, 2, arena);
    ck_assert_int_eq(result.failure != NULL, RESTRICTED[_i].fails);
    ck_assert_int_gt(result.cases, 0);
    ck_assert_ptr_nonnull(strstr(result.description, "at s = 1/3 + integers"));
}
END_TEST

static const record_t *record_of(const char *clauses, long s_max, int jobs) {
    run_t run = {.name = "test", .settings.s_max = s_max, .jobs = jobs};
    run_select_own(&run, program_of(clauses), arena);
    const certificate_t *certificate = run_certify(&run, &fault, arena);
    ck_assert_msg(certificate, "%s", fault.message);
    return certificate->claims.items[0];
}

#define INDEXED "for integer s, i; where 0 <= i < s; "
#define ALL "; sweep exhaustive"

static const struct {
    const char *clauses, *coverage, *offset;
    long cases, implied;
    const char *description;
} RECORDS[] = {
    {INDEXED "show i! >= 1" ALL, "all", "", 55, 0, "every point for s = 1 to 10"},
    {INDEXED "show natural_factorials(i!)" ALL, "all", "", 55, 55, "0 compared"},
    {INDEXED "show (i + 1)! = (i + 1)*i!" ALL, "all", "", 55, 36, "19 compared"},
    {INDEXED "show i! >= 1; sweep sampled", "sampled", "", -1, 0, "sampled (seed"},
    {INDEXED "for symbol x; show x*i = i*x" ALL, "cut", "", 55, 0, "x sampled"},
    {INDEXED "for generic t; show t*i = i*t" ALL, "cut", "", 55, 0, "t sampled"},
    {"for integer s, i; where i >= 0; show i! >= 1" ALL, "cut", "", 66, 0, "infinite"},
    {"for integer s, i; where i >= 0, s != 5 or i <= 3; show i! >= 1; where s = 5 or s < 3" ALL,
     "cut", "", 10, 0, "infinite"},
    {"for generic s; for integer i; where 0 <= i < s; show s > i" ALL, "all", "1/3", 65, 0,
     "every point for s = 1 + 1/3 to 10 + 1/3"},
    {"for integer s; for symbol z; where s >= 0; show sum(i, 0, s, 2^i*z^i)*sum(i, 0, s, 1/i!*z^i) "
     "= "
     "sum(i, 0, s, 1/i!*z^i)*sum(i, 0, s, 2^i*z^i)" ALL,
     "all", "", 10, 0, "every coefficient"},
};

START_TEST(a_sweep_records_what_it_covered) {
    const record_t *record = record_of(RECORDS[_i].clauses, 10, 2);
    const evidence_t *sweep = record->evidence.items[record->evidence.count - 1];
    ck_assert_str_eq(COVERAGE_WORDS[sweep->swept.coverage], RECORDS[_i].coverage);
    ck_assert_str_eq(or_empty(sweep->swept.offset), RECORDS[_i].offset);
    if (RECORDS[_i].cases >= 0)
        ck_assert_int_eq(sweep->cases, RECORDS[_i].cases);
    ck_assert_int_eq(sweep->implied, RECORDS[_i].implied);
    ck_assert_ptr_nonnull(strstr(sweep->description, RECORDS[_i].description));
}
END_TEST

START_TEST(a_point_beyond_a_rounded_or_large_bound_refutes) {
    const record_t *large = record_of("for integer s, i; where s >= 1, 0 <= i <= 1000, i != 3; "
                                      "show (s*i - 90000)^2 + 2^s*(i - 9*s)^2 > 0" ALL,
                                      200, 2);
    const record_t *rounded = record_of("for integer s, i; where s >= 1, 0 <= i <= floor(3*s/2); "
                                        "show (s*s - 22500)^2 + (i*i - 40000)^2 > 0" ALL,
                                        200, 2);
    ck_assert_str_eq(large->counterexample->values[1], "900");
    ck_assert_str_eq(rounded->counterexample->values[1], "200");
}
END_TEST

#define ONLY_S "for integer s; where s >= 1; "

static const char *const LIMITS[][2] = {
    {ONLY_S "show (1000000*s)! + 1 > 0" ALL, "too large to compute"},
    {"for integer s, i, j; where s >= 1, 0 <= i <= 1000000, 0 <= j <= 1000000; "
     "show sum(l, 0, i + j, binomial(s, l)*binomial(s, i + j - l)) = "
     "sum(l, 0, i + j, binomial(s, i + j - l)*binomial(s, l))" ALL,
     "s = 1: its points are too many"},
    {"for integer s, i; where 0 <= i <= 2^(1/2)*s; show i^2 <= 2*s^2" ALL, "cannot tell whether"},
    {"for integer s, i, j; where i >= 0, j >= 0, "
     "floor((i + 40*j)/97) + floor((2*i + 39*j)/98) + floor((3*i + 38*j)/99) + floor((4*i + "
     "37*j)/100) + "
     "floor((5*i + 36*j)/101) + floor((6*i + 35*j)/102) <= 10^6; show 3^(900000 + i + j) > 0" ALL,
     "s = 1"},
};

START_TEST(a_limit_is_an_error) {
    const char *error = record_of(LIMITS[_i][0], 200, 1)->error;
    ck_assert_ptr_nonnull(strstr(error, LIMIT_ERROR));
    ck_assert_ptr_nonnull(strstr(error, LIMITS[_i][1]));
}
END_TEST

static bool count_box(const box_t *box, void *count) {
    (void)box;
    return ++*(long *)count < 100000;
}

/* The points lie far apart, so each takes a question to isl and next to no evaluation. */
START_TEST(finding_scattered_points_is_charged) {
    walk_t walk;
    walk_init(
        &walk,
        claim_of("for integer i, j; where 0 <= i <= 10^9, j = floor(1000003*i/7); show j >= i"),
        EVALUATE_STEPS);
    box_t box = walk_box(&walk, false);
    work_t work = {0, 5000000};
    long boxes = 0;
    slice_t *slice = slice_new(&walk.grid, &box, &work, walk.scratch);
    ck_assert_int_eq(slice_size(slice), SLICE_FINITE);
    ck_assert(!slice_cover(slice, &walk.grid, count_box, &boxes));
    ck_assert(boxes > 0 && boxes < 5000);
    walk_finish(&walk, NULL, arena);
}
END_TEST

/* No one s is too costly, but all together are. */
START_TEST(the_total_runs_out_at_the_same_s_on_any_threads) {
    const char *clauses =
        arena_printf(arena, ONLY_S "show sum(k, 1, s, 3^(300000 + k)) > s; sweep %s",
                     _i ? "sampled" : "exhaustive");
    const record_t *one = record_of(clauses, 200, 1);
    ck_assert_ptr_nonnull(strstr(one->error, OBSTACLE_WORK));
    ck_assert_int_gt(one->standing.swept.last, 20);
    ck_assert(json_equal(json_keep(record_to_json(one), arena),
                         json_keep(record_to_json(record_of(clauses, 200, 5)), arena)));
}
END_TEST

/* Few operations each, on values that make them slow. */
static const char *const COSTLY[] = {
    "sum(k, 1, 5000, if 20000! > k then 1 else 0)",
    "sum(k, 1, 5000, floor((1/3)!*(1/5)!*k + (1 + sqrt(2))^(1/3)*(2 + sqrt(2))^(1/5)))",
    "sum(k, 1, 5, floor((1 + sqrt(2))^(20000 + k)))",
    "sum(k, 1, 3, sum(l, 1, 400, sqrt(l + k)))*sum(l, 1, 20, sqrt(l))^3",
};

START_TEST(slow_operations_are_charged) {
    const claim_t *claim = claim_of(arena_printf(arena, "show %s > 0", COSTLY[_i]));
    evaluator_t *evaluator = evaluator_new();
    evaluator_set_budget(evaluator, 1000000);
    ck_assert_int_eq(point_check(claim, &(point_t){0}, evaluator), POINT_TOO_LARGE);
    evaluator_free(evaluator);
}
END_TEST

/* Both are true. The first fills the ring, and the second needs a gcd of a high degree. */
static const char *const POLYNOMIALS[] = {
    "sum(k, 0, 3500, x^k) = sum(k, 0, 3500, x^k)",
    "poch(1, (x^90000*(x + y + 1)^50 + x^90000)/(x^90000*(x + y + 1)^50 + x^90000 + 1 - 1)) = 1",
};

START_TEST(polynomials_are_bounded) {
    const claim_t *claim =
        claim_of(arena_printf(arena, "for symbol x, y; show %s", POLYNOMIALS[_i]));
    sweep_result_t result = sweep_symbolic(claim, 1, arena);
    ck_assert_int_eq(result.cases, 0);
    ck_assert_int_eq(result.undecided, 1);
}
END_TEST

/* The equation has no integer solution, and bounds alone do not show it. */
START_TEST(looking_for_a_point_is_charged) {
    const claim_t *claim = claim_of("for integer a, b, c, d, e, f, g, h, i, j, k, l; where "
                                    "62*a - 34*b + 70*c - 18*d + 56*e - 22*f = 1 + 90*g - 46*h + "
                                    "14*i - 38*j + 26*k - 82*l; show a = b");
    walk_t walk;
    walk_init(&walk, claim, EVALUATE_STEPS);
    for (int again = 0; again < 3; again++) {
        const reach_t unlimited = {1, WORD_MAX / 2, GRID_FAR};
        ck_assert(!walk_outward(&walk, walk_box(&walk, false), unlimited).whole);
    }
    ck_assert_int_lt(walk.grid.work, WALK_GRID_WORK + 10000);
    ck_assert_int_eq(walk_finish(&walk, NULL, arena).cases, 0);
}
END_TEST

/* The largest S_MAX must stay far from the limits, with no point left to the reference. */
START_TEST(the_ladder_has_room_at_the_largest_s) {
    const program_t *program = accepted(program_load("lemmas/ladder.claims", &fault));
    const compiled_t *quick = sweep_compile(program_claim(program, "ladder/recurrence"), arena);
    compiled_result_t result = compiled_at_s(quick, 5000, arena);
    ck_assert_int_eq(result.referred, 0);
    ck_assert_int_lt(result.sweep.work, (sweep_allowance(5000) - sweep_allowance(4999)) / 100);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("coverage");
    TCase *tests = tcase_create("coverage");
    tcase_set_timeout(tests, 300);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, sweeps_count_what_brute_force_counts);
    tcase_add_test(tests, isl_and_the_evaluator_agree_on_conditions);
    tcase_add_loop_test(tests, far_and_infinite_domains_are_told_apart, 0, COUNT(DOMAINS));
    tcase_add_test(tests, small_points_are_not_called_all_if_more_lie_far_out);
    tcase_add_loop_test(tests, symbolic_keeps_a_condition_on_a_generic_variable, 0,
                        COUNT(RESTRICTED));
    tcase_add_loop_test(tests, a_sweep_records_what_it_covered, 0, COUNT(RECORDS));
    tcase_add_test(tests, a_point_beyond_a_rounded_or_large_bound_refutes);
    tcase_add_loop_test(tests, a_limit_is_an_error, 0, COUNT(LIMITS));
    tcase_add_loop_test(tests, the_total_runs_out_at_the_same_s_on_any_threads, 0, 2);
    tcase_add_loop_test(tests, slow_operations_are_charged, 0, COUNT(COSTLY));
    tcase_add_loop_test(tests, polynomials_are_bounded, 0, COUNT(POLYNOMIALS));
    tcase_add_test(tests, finding_scattered_points_is_charged);
    tcase_add_test(tests, looking_for_a_point_is_charged);
    tcase_add_test(tests, the_ladder_has_room_at_the_largest_s);
    suite_add_tcase(suite, tests);
    return suite;
}
