/* The evaluator, the sweeps and the search for counterexamples, on defs that call themselves. */
#include <string.h>

#include "base/parallel.h"
#include "base/random.h"
#include "compiled/compiled.h"
#include "points/refute.h"
#include "points/sweep.h"
#include "support/naive_claim.h"
#include "support/test.h"

static const char DEFS[] =
    "def F(n) = if n <= 1 then n else F(n - 1) + F(n - 2)\n"
    "def count(n) = if n = 0 then 0 else count(n - 1) + 1\n"
    "def low(n) = if n = -1 then 0 else if n = 0 then 1 else low(n - 1) + low(n - 2)\n"
    "def stuck(n) = if n = 0 then 1 else stuck(floor((n + 1)/2))\n"
    "def halves(n) = if n = 1 then 0 else halves(n/2) + 1\n"
    "def bits(n) = if n = 0 then 0 else bits(floor(n/2)) + mod(n, 2)\n"
    "def gcd(a, b) = if b = 0 then a else gcd(b, mod(a, b))\n"
    "def gap(n) = if n = 3 then 1/0 else if n <= 4 then n else gap(n - 2)\n"
    "def pascal(n, k) = if n = 0 then (if k = 0 then 1 else 0)\n"
    "  else pascal(n - 1, k - 1) + pascal(n - 1, k)\n"
    "def mean(n) = if n = 0 then 1 else sum(k, 0, n - 1, mean(k))/n\n"
    "def nested(n, a) = if n = 0 then a + 1 else nested(n - 1, nested(n - 1, a))\n"
    "def T(n, x) = if n = 0 then 1 else if n = 1 then x else 2*x*T(n - 1, x) - T(n - 2, x)\n"
    "def root(n) = if n = 0 then 1 else sqrt(2)*root(n - 1)\n"
    "def total(g(_), n) = if n < 0 then 0 else total(g, n - 1) + g(n)\n"
    "def apply(g(_), n) = g(n)\n"
    "def own(n, a) = if n = 0 then 1 else sum(k, 0, inf, if k < n then own(n - 1, k) else 0)\n"
    "def pole(n) = if n <= 1 then n else (pole(n - 1) + pole(n - 2))*(3*n - 3000)/(3*n - 3000)\n"
    "def square(n) = if n = 0 then 0 else square(n - 1) + 1 + 0/(n^2 - 9*10^8)\n"
    "def late(n) = if n <= 1 then n else if n = 700 then 0 else late(n - 1) + late(n - 2)\n"
    "def holed(n, k) = if n = 0 then 0 else if n = 900 and k = 400 then 0 else holed(n - 1, k) + "
    "1\n"
    "def sinks(n) = if n <= 1 then 1 else if n = 100 then sinks(n - 101) else sinks(n - 1)\n"
    "def falls(n) = if n = 0 then 1 else if n = 300 then falls(n - 301) else falls(n - 1)\n"
    "def stalls(n) = if n = 0 then 1 else if n = 300 then stalls(300) else stalls(n - 1)\n"
    "def parity(n, a) = if n = 0 then 1 else sum(j, 1, 1, parity(n - 1, a)*sum(i, 0, a, i))\n"
    "def hole(n, x) = if n = 0 then 1 else (x + n)*hole(n - 1, x) + x + 0/(n - 2000)\n"
    "def big = 2^(10^6)\n"
    "def wide(n, a) = if n = 0 then big + a\n"
    "  else wide(n - 1, 2*a + 1) - wide(n - 1, 2*a) + big\n";

static program_t *parse_with_defs(const char *rest) {
    text_t text = {0};
    text_printf(&text, "%s%s\n", DEFS, rest);
    fault_t fault;
    program_t *program = program_parse(text_string(&text), "test.claims", &fault);
    ck_assert_msg(program, "%s: %s", rest, fault.message);
    text_clear(&text);
    return program;
}

/* The value as text, or the cause if there is none. */
static const char *outcome_of(const char *formula, slong budget, arena_t *arena) {
    program_t *program = parse_with_defs(arena_printf(arena, "def formula = %s", formula));
    evaluator_t *evaluator = evaluator_new();
    evaluator_set_budget(evaluator, budget);
    value_t value;
    value_init(&value);
    evaluate_call(&value, program_definition(program, "formula"), NULL, evaluator);
    text_t text = {0};
    value_print(&text, &value);
    if (!value_is_known(&value))
        text_printf(&text, ": %s", value.cause);
    value_clear(&value);
    evaluator_free(evaluator);
    program_free(program);
    return text_finish(&text, arena);
}

#define NO_INTEGER                                                                                 \
    "undefined: a recursive def needs an integer for the parameter that it counts down"
#define BELOW_0 "undefined: a recursive def descends below 0 and meets no first value"
#define NO_SMALLER "undefined: a recursive def calls itself at an argument that is no smaller"
#define TOO_LARGE "unknown: too large to compute exactly"
#define NO_END "unknown: the terms of a sum to inf are not shown to end"

static const char *const OUTCOMES[][2] = {
    {"F(90)", "2880067194370816120"},
    {"F(-5)", "-5"},
    {"F(1/2)", NO_INTEGER},
    {"F(sqrt(2))", NO_INTEGER},
    {"F(sqrt(2)^2 + 3)", "5"},
    {"apply(F, 1/2)", NO_INTEGER},
    {"low(-1) + 10*low(1)", "10"},
    {"low(-2)", BELOW_0},
    {"count(-1)", BELOW_0},
    {"stuck(9)", NO_SMALLER},
    {"halves(2^100)", "100"},
    {"halves(12)", NO_INTEGER},
    {"bits(2^500 - 1)", "500"},
    {"gcd(F(300), F(200)) - F(100)", "0"},
    {"gap(100)", "4"},
    {"gap(101)", "undefined: division by zero"},
    {"pascal(60, 30) - binomial(60, 30)", "0"},
    {"nested(10, 0)", "1024"},
    {"T(2, T(3, 2)) - T(6, 2)", "0"},
    {"root(101)/2^50", "sqrt(2)"},
    {"total(F, 100) - F(102)", "-1"},
    {"own(6, 0)", "720"},
    {"F(10^12)", TOO_LARGE},
    {"nested(100, 0)", TOO_LARGE},
    {"T(2, 10^10^10)", TOO_LARGE},
    {"T(1/2, 10^10^10)", NO_INTEGER},
    {"F(10^12)/0", "undefined: division by zero"},

    {"sum(k, 0, inf, binomial(20, k)*F(k)) - F(40)", "0"},
    {"sum(k, 0, inf, binomial(20, k)*F(20 - k)) - F(40)", "0"},
    {"sum(k, 0, inf, binomial(20, k)*apply(F, k)) - F(40)", "0"},
    {"sum(k, 0, inf, binomial(2, k)*(bits(k) + mean(k) + total(F, k) + pascal(k, 1)))", "15"},
    {"sum(k, 0, inf, binomial(2, k)*T(k, k/2))", "3"},
    {"sum(k, 0, inf, binomial(2, k)*parity(k, k))", "12"},
    {"sum(k, 0, inf, binomial(2, k)*count(2 - k))", BELOW_0},
    {"sum(k, 0, inf, binomial(2, k)*count(k/2))", NO_INTEGER},
    /* Each of these has an undefined term, too far out to be seen. */
    {"sum(k, 0, inf, binomial(2, k)*pole(k))", NO_END},
    {"sum(k, 0, inf, binomial(2, k)*falls(k))", NO_END},
    {"sum(k, 0, inf, binomial(2, k)*stalls(k))", NO_END},
    {"sum(k, 0, inf, binomial(2, k)*count(1000 - k))", NO_END},
    {"sum(k, 0, inf, binomial(2, k)*parity(k, if k > 999 then 1/2 else 1))", NO_END},
    {"sum(k, 0, inf, binomial(2, k)*sinks(k))", "4"},
};

START_TEST(formulas_have_their_outcomes) {
    arena_t *arena = arena_new();
    const char *outcome = outcome_of(OUTCOMES[_i][0], 2000000, arena);
    ck_assert_msg(strcmp(outcome, OUTCOMES[_i][1]) == 0, "%s is %s", OUTCOMES[_i][0], outcome);
    arena_free(arena);
}
END_TEST

START_TEST(a_sum_over_earlier_values_takes_quadratic_work) {
    arena_t *arena = arena_new();
    ck_assert_str_eq(outcome_of("mean(500)", 10L * 500 * 500, arena), "1");
    arena_free(arena);
}
END_TEST

/* The first two are too deep for the C stack, and all three outgrow the memo. In the third, each
 * call's second operand pushes its first out of the memo. The last outgrows the stack of calls. */
static const char *const LARGE[][2] = {
    {"count(10^6)", "1000000"},
    {"mod(F(100000), 10^10)", "3428746875"},
    {"wide(10, 0) - big", "0"},
    {"count(10^12)", TOO_LARGE},
};

static void evaluate_large(long index, void *outcomes) {
    arena_t *arena = arena_new();
    const char *outcome = outcome_of(LARGE[index][0], EVALUATE_STEPS, arena);
    ((bool *)outcomes)[index] = strcmp(outcome, LARGE[index][1]) == 0;
    arena_free(arena);
}

START_TEST(large_calls_end_on_a_worker_thread) {
    enum { COUNT = sizeof LARGE / sizeof *LARGE };
    bool as_expected[COUNT] = {0};
    parallel_for(COUNT, 1, evaluate_large, as_expected);
    for (int i = 0; i < COUNT; i++)
        ck_assert_msg(as_expected[i], "%s", LARGE[i][0]);
}
END_TEST

/* Adds a random formula in n and m that calls `name`, often outside its domain. */
static void add_random_step(text_t *text, char name, int depth, random_t *random) {
    static const char *const LEAVES[] = {
        "n",
        "m",
        "2",
        "1/(n - 7)",
        "?(n - 1, m)",
        "?(n - 1, m)",
        "?(n - 2, m)",
        "?(n/2, m)",
        "?(n - 1, m - 1)",
        "?(n - 3, 1)",
        "?(floor(n/2), m + 1)",
        "?(floor((n + 2)/2), m)",
        "?(n - 1, floor(1/(1 + ?(n - 1, m)^2)))",
        "sum(k, 0, n - 1, ?(k, m))",
        "f(n - 1, 0)",
    };
    static const char *const FORMS[] = {"(_ + _)",
                                        "(_ - _)",
                                        "(n*_)",
                                        "(_/(m + 1))",
                                        "(if _ > 3 then _ else _)",
                                        "(if n > 4 then _ else _)"};
    const bool is_leaf = depth == 0 || random_between(random, 0, 3) == 0;
    const char *form = is_leaf
                           ? LEAVES[random_between(random, 0, sizeof LEAVES / sizeof *LEAVES - 1)]
                           : FORMS[random_between(random, 0, sizeof FORMS / sizeof *FORMS - 1)];
    for (; *form; form++) {
        if (*form == '_')
            add_random_step(text, name, depth - 1, random);
        else
            text_add_bytes(text, *form == '?' ? &name : form, 1);
    }
}

static void add_random_claim(text_t *text, random_t *random) {
    for (const char *name = "fg"; *name; name++) {
        const char *relation = random_between(random, 0, 2) == 0 ? "=" : "<=";
        text_printf(text, "def %c(n, m) = if n %s %ld then m + 1 else ", *name, relation,
                    random_between(random, -1, 2));
        add_random_step(text, *name, 2, random);
        text_add(text, "\n");
    }
    text_add(text, "claim \"c\"\n for integer n, m\n"
                   " show g(n, m) = sum(k, 0, inf, binomial(3, k)*f(k + n, m))\n");
}

/* The second side is a sum to `inf`, which may be unknown. `counts` is by side and definedness. */
static void compare_with_oracle(const char *text, const claim_t *claim, long counts[2][2]) {
    naive_claim_t *oracle = naive_claim_read(text);
    evaluator_t *evaluator = evaluator_new();
    fmpq_t expected;
    fmpq_init(expected);
    for (long step = 0; step < 16; step++) {
        const long n = step * 7 % 16 - 3, m = step % 3 - 1;
        const value_t point[] = {{.rational = {n, 1}}, {.rational = {m, 1}}};
        for (int side = 0; side < (n <= 1 ? 2 : 1); side++) {
            value_t value;
            value_init(&value);
            evaluate_expr(&value, claim->statement->args[side], 2, claim->variables, point,
                          evaluator);
            if (side == 0 || value.kind != VALUE_UNKNOWN) {
                const bool defined = naive_claim_side(expected, oracle, side, n, m, &(fmpq){0, 1});
                const bool agree =
                    defined ? value.kind == VALUE_RATIONAL && fmpq_equal(&value.rational, expected)
                            : value.kind == VALUE_UNDEFINED;
                ck_assert_msg(agree, "side %d at n = %ld, m = %ld of\n%s", side, n, m, text);
                counts[side][defined]++;
            }
            value_clear(&value);
        }
    }
    fmpq_clear(expected);
    evaluator_free(evaluator);
    naive_claim_free(oracle);
}

START_TEST(random_defs_agree_with_the_oracle) {
    enum { CASES = 400 };
    long counts[2][2] = {{0}};
    for (uint64_t seed = 0; seed < CASES; seed++) {
        text_t text = {0};
        add_random_claim(&text, &(random_t){seed});
        fault_t fault;
        program_t *program = program_parse(text_string(&text), "random.claims", &fault);
        ck_assert_msg(program, "%s\n%s", fault.message, text_string(&text));
        compare_with_oracle(text_string(&text), program_claim(program, "c"), counts);
        program_free(program);
        text_clear(&text);
    }
    for (int side = 0; side < 2; side++)
        for (int defined = 0; defined < 2; defined++)
            ck_assert_int_ge(counts[side][defined], CASES / 2);
}
END_TEST

static const char *const LATE_FAULTS[][2] = {
    {"show late(floor(n/20)) = F(floor(n/20))", "at n = 14000:"},
    {"show pole(n - 5000) = F(n - 5000)", "at n = 6000: left = undefined"},
    {"show square(n) = n", "at n = 30000: left = undefined"},
    {"show apply(square, n) = n", "at n = 30000: left = undefined"},
    {"for symbol x show 0*diff(hole(n, x), x) = 0", "at n = 2000, x = x: left = undefined"},
    {"for integer k where k >= 0 show holed(n, k) = n", "at n = 900, k = 400:"},
};

START_TEST(late_faults_are_found) {
    arena_t *arena = arena_new();
    program_t *program = parse_with_defs(
        arena_printf(arena, "claim \"c\" for integer n where n >= 0 %s", LATE_FAULTS[_i][0]));
    const sweep_result_t result = refute_claim(program_claim(program, "c"), 0, NULL, arena);
    ck_assert_msg(result.failure, "%s", LATE_FAULTS[_i][0]);
    text_t text = {0};
    counterexample_print(&text, result.failure);
    ck_assert_msg(strstr(text_string(&text), LATE_FAULTS[_i][1]), "%.200s", text_string(&text));
    text_clear(&text);
    program_free(program);
    arena_free(arena);
}
END_TEST

START_TEST(symbols_are_indeterminates) {
    program_t *program = parse_with_defs(
        "claim \"true\" for integer n for symbol x where n >= 0 show T(2, T(n, x)) = T(2*n, x)\n"
        "claim \"false\" for integer n for symbol x where n >= 0 show T(n, x) = x^n\n"
        "claim \"undefined\" for symbol x show F(x) = F(x)");
    arena_t *arena = program->arena;
    const sweep_result_t holds = sweep_symbolic(program_claim(program, "true"), 20, arena);
    ck_assert(!holds.failure && holds.cases == 21 && holds.undecided == 0);
    const sweep_result_t fails = sweep_symbolic(program_claim(program, "false"), 20, arena);
    ck_assert_str_eq(fails.failure->left, "(2*x^2-1)");
    const sweep_result_t none = sweep_symbolic(program_claim(program, "undefined"), 1, arena);
    ck_assert_str_eq(none.failure->left, "undefined");
    program_free(program);
}
END_TEST

static const struct {
    const char *statement;
    bool holds;
} SWEPT[] = {
    {"pascal(s, k) = binomial(s, k)", true},
    {"pascal(s, k) = binomial(s, k) + count(k)", false},
    {"sum(j, 0, k, F(j)*count(k - j)) = F(k + 3) - k - 2", true},
    {"sum(j, 0, k, F(j)*count(k - j)) = F(k + 3) - 2*k - 2", false},
    {"apply(F, -k) = -k", true},
    {"apply(F, -k - 1/2) = -k - 1/2", false}, /* the body alone has a value there */
};

START_TEST(compiled_sweeps_decline_or_are_right) {
    arena_t *arena = arena_new();
    program_t *program = parse_with_defs(arena_printf(
        arena, "claim \"c\" for integer s, k where 0 <= k <= s show %s sweep exhaustive",
        SWEPT[_i].statement));
    const compiled_t *compiled = sweep_compile(program_claim(program, "c"), arena);
    const sweep_result_t result = compiled_at_s(compiled, 12, arena).sweep;
    ck_assert_msg(!result.failure == SWEPT[_i].holds, "%s", SWEPT[_i].statement);
    ck_assert(result.failure || result.cases == 13);
    program_free(program);
    arena_free(arena);
}
END_TEST

#define ADD_LOOP(tests, test, table)                                                               \
    tcase_add_loop_test(tests, test, 0, sizeof(table) / sizeof *(table))

Suite *test_suite(void) {
    Suite *suite = suite_create("recursive_calls");
    TCase *tests = tcase_create("recursive_calls");
    tcase_set_timeout(tests, 0);
    ADD_LOOP(tests, formulas_have_their_outcomes, OUTCOMES);
    tcase_add_test(tests, a_sum_over_earlier_values_takes_quadratic_work);
    tcase_add_test(tests, large_calls_end_on_a_worker_thread);
    tcase_add_test(tests, random_defs_agree_with_the_oracle);
    ADD_LOOP(tests, late_faults_are_found, LATE_FAULTS);
    tcase_add_test(tests, symbols_are_indeterminates);
    ADD_LOOP(tests, compiled_sweeps_decline_or_are_right, SWEPT);
    suite_add_tcase(suite, tests);
    return suite;
}
