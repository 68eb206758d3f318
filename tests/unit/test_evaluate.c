#define NEED_ARB
#define NEED_MPOLY_Q
#include <string.h>

#include "base/random.h"
#include "exact/irrational.h"
#include "exact/symbolic.h"
#include "formula/program.h"
#include "support/test.h"

static const char HELPERS[] = "def first(a, b) = a\n"
                              "def square(a) = a^2\n"
                              "def twice(g(_), a) = g(g(a))\n";

/* The last definition of the program is f(x, y) = formula. */
static program_t *parse_formula(const char *formula) {
    text_t text = {0};
    text_printf(&text, "%sdef f(x, y) = %s\n", HELPERS, formula);
    fault_t fault;
    program_t *program = program_parse(text_string(&text), "test.claims", &fault);
    ck_assert_msg(program, "%s: %s", formula, fault.message);
    text_clear(&text);
    return program;
}

/* The formula at x = 3 and y = -1/2. */
static void evaluate_formula(value_t *value, const program_t *program) {
    const value_t arguments[] = {{.rational = {3, 1}}, {.rational = {-1, 2}}};
    evaluator_t *evaluator = evaluator_new();
    evaluator_set_budget(evaluator, 1000000);
    value_init(value);
    evaluate_call(value, program_definition(program, "f"), arguments, evaluator);
    evaluator_free(evaluator);
}

static const char *const VALUES[][2] = {
    {"-x^2 + 2*x!", "3"},
    {"(2^62 - 1) + (x - 2)", "4611686018427387904"}, /* at the ends of FLINT's short integers */
    {"(1 - 2^62) - (2^62 - 1)", "-9223372036854775806"},
    {"2^31 * 2^31 - 2^62", "0"},
    {"2^61 * (-4) + 2^32 * 2^32", "9223372036854775808"},
    {"0^0", "1"},
    {"y^(-3)", "-8"},
    {"0^(1/2)", "0"},
    {"(-1)^(10^30 + 1)", "-1"},
    {"8^(2/3)", "4"},
    {"(1009^3)^(1/3)", "1009"},
    {"4^(1/3)/2^(2/3)", "1"},
    {"2^(1/3) * 2^(1/6)", "sqrt(2)"},
    {"poch(y, 3)", "-3/8"},
    {"poch(x, 0)", "1"},
    {"poch(-3, 3)", "-6"},
    {"poch(-3, 10^30)", "0"},
    {"poch(1, 30)/30!", "1"},
    {"binomial(5, 2)", "10"},
    {"binomial(5, 6) + binomial(5, -1) + binomial(-1, -1) + binomial(y, -1)", "0"},
    {"binomial(-2, 3)", "-4"},
    {"binomial(-1, 10^30 + 1)", "-1"},
    {"binomial(10^20, 10^20 - 1)", "100000000000000000000"},
    {"binomial(y, 2)", "3/8"},
    {"binomial(sqrt(2), 2)", "1 - 1/2*sqrt(2)"},
    {"floor(y) + 10*ceil(y) + 100*ceil(x)", "299"},
    {"floor(-sqrt(2)) + 10*ceil(sqrt(2) + sqrt(3))", "38"},
    {"min(x, y) + 10*max(x, y)", "59/2"},
    {"max(sqrt(2), 7/5)", "sqrt(2)"},
    {"sum(k, -1, x, k^2)", "15"},
    {"sum(k, 1, 0, 1/0) + 10*prod(k, 5, -5, 1/0)", "10"},
    {"prod(k, 1, x, sum(j, 1, k, j))", "18"},
    {"if x > 0 and not odd(x + 1) then 1 else 1/0", "1"},
    {"if x != 3 or y >= 0 then 1/0 else 2", "2"},
    {"twice(square, x)", "81"},
    {"sqrt(1/12)", "1/6*sqrt(3)"},
    {"sqrt(6)*sqrt(10) - 2*sqrt(15)", "0"},
    {"sqrt(1009^2 * 1013) - 1009*sqrt(1013)", "0"},
    {"1/(1 + sqrt(2))", "-1 + sqrt(2)"},
    {"1/(sqrt(2) + sqrt(3) + sqrt(6)) * (sqrt(2) + sqrt(3) + sqrt(6))", "1"},
    {"sqrt(1 + sqrt(2))", "(1 + sqrt(2))^(1/2)"},
    {"(5/2)!", "15/8*(-1/2)!"},
    {"(-5/2)!/y!", "4/3"},
    {"floor(1000 * y!^2)", "3141"},
    {"floor(1000 * sqrt(2)!)", "1253"},
    {"floor(1000/(1 + y!))", "360"},

    {"0 * (1/0)", "undefined"},
    {"(1/0)^0", "undefined"},
    {"0^(-1)", "undefined"},
    {"0^y", "undefined"},
    {"(-8)^(1/3)", "undefined"},
    {"(-1)^sqrt(2)", "undefined"},
    {"(-1)!", "undefined"},
    {"sqrt(y)", "undefined"},
    {"sqrt(1 - sqrt(2))", "undefined"},
    {"1/(sqrt(8) - 2*sqrt(2))", "undefined"},
    {"poch(x, -1)", "undefined"},
    {"poch(x, 1/2)", "undefined"},
    {"binomial(x, y)", "undefined"},
    {"binomial(1/0, -1)", "undefined"},
    {"sum(k, 1, y, k)", "undefined"},
    {"prod(k, 0, 2, k/(k - 2))", "undefined"},
    {"first(1, 1/0)", "undefined"},
    {"if x = 3 or 1/0 = 1 then 1 else 1", "undefined"},
    {"if even(y) then 1 else 1", "undefined"},

    {"10^10^10", "unknown"},
    {"(10^9)!", "unknown"},
    {"(10^30 + 1/2)!", "unknown"},
    {"poch(y, 10^12)", "unknown"},
    {"binomial(10^12, 10^11)", "unknown"},
    {"sum(k, 0, 10^12, k)", "unknown"},
    {"sum(k, 0, 1000, sum(j, 0, 1000, sum(i, 0, 1000, i)))", "unknown"},
    {"(1 + sqrt(2))^(10^12)", "unknown"},
    {"0 * (10^9)!", "unknown"},
    {"first(1, (10^9)!)", "unknown"},
    {"1/((-1/3)! * (-2/3)! * sqrt(3) - 2*y!^2)", "unknown"},

    {"(10^30)!/(x - 3)", "undefined"},
    {"1/((10^30)! * (x - 3))", "undefined"},
    {"(10^30)! + (-1)!", "undefined"},
    {"first(1/(x - 3), 10^10^10)", "undefined"},
    {"sum(k, 0, 10^12, 1/(k - 10^12))", "undefined"},
};

static void expect_value(const char *source, const char *expected) {
    program_t *program = parse_formula(source);
    value_t value;
    evaluate_formula(&value, program);
    text_t text = {0};
    value_print(&text, &value);
    ck_assert_msg(strcmp(text_string(&text), expected) == 0, "%s is %s, not %s", source,
                  text_string(&text), expected);
    text_clear(&text);
    value_clear(&value);
    program_free(program);
}

START_TEST(values_follow_the_language) {
    for (size_t i = 0; i < sizeof VALUES / sizeof VALUES[0]; i++)
        expect_value(VALUES[i][0], VALUES[i][1]);
}
END_TEST

START_TEST(a_call_at_integers_names_place_and_cause) {
    program_t *program = parse_formula("sqrt(y) + 1/x");
    const definition_t *definition = program_definition(program, "f");
    evaluator_t *evaluator = evaluator_new();
    fault_t fault;
    fmpq_t value;
    fmpq_init(value);
    ck_assert(evaluate_at_integers(value, definition, (slong[]){2, 9}, &fault, evaluator));
    ck_assert(fmpq_equal(value, &(fmpq){7, 2}));
    ck_assert(
        evaluate_at_rationals(value, definition, (fmpq[]){{1, 2}, {1, 4}}, &fault, evaluator));
    ck_assert(fmpq_equal(value, &(fmpq){5, 2}));
    for (int again = 0; again < 2; again++) {
        ck_assert(!evaluate_at_integers(value, definition, (slong[]){0, 9}, &fault, evaluator));
        ck_assert_str_eq(fault.message, "test.claims:4:26: f(0, 9): division by zero");
    }
    ck_assert(!evaluate_at_integers(value, definition, (slong[]){1, 2}, &fault, evaluator));
    ck_assert_ptr_nonnull(strstr(fault.message, "not rational"));
    fmpq_clear(value);
    evaluator_free(evaluator);
    program_free(program);
}
END_TEST

/* The grow_ functions append a random formula of the four operations to the text, and compute it in
 * another arithmetic. */
typedef struct {
    random_t random;
    text_t text;
    const fmpz_mpoly_ctx_struct *context;
} grower_t;

static const char *const OPERATORS[] = {" + ", " - ", " * ", " / "};

static void grow_real(arb_t ball, int depth, grower_t *grower) {
    enum { PRECISION = 400 };
    if (depth == 0) {
        long number = random_between(&grower->random, 1, 12);
        long kind = random_between(&grower->random, 0, 9);
        if (kind == 0) {
            text_printf(&grower->text, "(%ld/3)!", number);
            arb_set_si(ball, number + 3);
            arb_div_ui(ball, ball, 3, PRECISION);
            arb_gamma(ball, ball, PRECISION);
        } else {
            const bool is_cube_root = kind == 1;
            text_printf(&grower->text, is_cube_root ? "%ld^(1/3)" : "sqrt(%ld)", number);
            arb_set_si(ball, number);
            arb_root_ui(ball, ball, is_cube_root ? 3 : 2, PRECISION);
        }
        return;
    }
    void (*const operations[])(arb_t, const arb_t, const arb_t, slong) = {arb_add, arb_sub, arb_mul,
                                                                          arb_div};
    long choice = random_between(&grower->random, 0, 3);
    arb_t right;
    arb_init(right);
    text_add(&grower->text, "(");
    grow_real(ball, depth - 1, grower);
    text_add(&grower->text, OPERATORS[choice]);
    grow_real(right, depth - 1, grower);
    text_add(&grower->text, ")");
    operations[choice](ball, ball, right, PRECISION);
    arb_clear(right);
}

START_TEST(irrational_values_agree_with_balls_and_print_exactly) {
    grower_t grower = {.random = {1}};
    arb_t expected;
    arb_t found;
    arb_init(expected);
    arb_init(found);
    for (int round = 0; round < 300; round++) {
        grow_real(expected, 1 + round % 3, &grower);
        for (int pass = 0; pass < 2; pass++) { /* the formula, then its printed value */
            program_t *program = parse_formula(text_string(&grower.text));
            value_t value;
            evaluate_formula(&value, program);
            bool real = value_get_arb(found, &value, 400);
            ck_assert_msg(real == (arb_is_finite(expected) != 0) &&
                              (!real || (arb_is_finite(found) && arb_overlaps(found, expected))),
                          "%s", text_string(&grower.text));
            if (real) {
                text_clear(&grower.text);
                value_print(&grower.text, &value);
            }
            value_clear(&value);
            program_free(program);
        }
        text_clear(&grower.text);
    }
    arb_clear(expected);
    arb_clear(found);
}
END_TEST

/* False at a division by zero. */
static bool grow_function(fmpz_mpoly_q_t function, int depth, grower_t *grower) {
    long choice = random_between(&grower->random, 0, 3);
    if (depth == 0) {
        static const char *const LEAVES[] = {"x", "y", "1", "2"};
        text_add(&grower->text, LEAVES[choice]);
        if (choice < 2)
            fmpz_mpoly_q_gen(function, choice, grower->context);
        else
            fmpz_mpoly_q_set_si(function, choice - 1, grower->context);
        return true;
    }
    void (*const operations[])(fmpz_mpoly_q_t, const fmpz_mpoly_q_t, const fmpz_mpoly_q_t,
                               const fmpz_mpoly_ctx_t) = {fmpz_mpoly_q_add, fmpz_mpoly_q_sub,
                                                          fmpz_mpoly_q_mul, fmpz_mpoly_q_div};
    fmpz_mpoly_q_t right;
    fmpz_mpoly_q_init(right, grower->context);
    text_add(&grower->text, "(");
    bool defined = grow_function(function, depth - 1, grower);
    text_add(&grower->text, OPERATORS[choice]);
    if (!grow_function(right, depth - 1, grower))
        defined = false;
    text_add(&grower->text, ")");
    if (choice == 3 && fmpz_mpoly_q_is_zero(right, grower->context))
        defined = false;
    if (defined)
        operations[choice](function, function, right, grower->context);
    fmpz_mpoly_q_clear(right, grower->context);
    return defined;
}

START_TEST(factored_functions_agree_with_flint) {
    fmpz_mpoly_ctx_t context;
    fmpz_mpoly_ctx_init(context, 2, ORD_LEX);
    grower_t grower = {.random = {2}, .context = context};
    fmpz_mpoly_q_t expected;
    fmpz_mpoly_q_t found;
    fmpz_mpoly_q_init(expected, context);
    fmpz_mpoly_q_init(found, context);
    for (int round = 0; round < 500; round++) {
        bool defined = grow_function(expected, 1 + round % 5, &grower);
        program_t *program = parse_formula(text_string(&grower.text));
        const definition_t *definition = program_definition(program, "f");
        fault_t fault;
        bool evaluated = evaluate_symbolic(found, definition->body, 2, definition->parameters, 0,
                                           NULL, &fault, context);
        ck_assert_msg(evaluated == defined &&
                          (defined ? fmpz_mpoly_q_equal(found, expected, context)
                                   : strstr(fault.message, "division by zero") != NULL),
                      "%s", text_string(&grower.text));
        program_free(program);
        text_clear(&grower.text);
    }
    fmpz_mpoly_q_clear(expected, context);
    fmpz_mpoly_q_clear(found, context);
    fmpz_mpoly_ctx_clear(context);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("evaluate");
    TCase *tests = tcase_create("evaluate");
    tcase_set_timeout(tests, 300);
    tcase_add_test(tests, values_follow_the_language);
    tcase_add_test(tests, a_call_at_integers_names_place_and_cause);
    tcase_add_test(tests, irrational_values_agree_with_balls_and_print_exactly);
    tcase_add_test(tests, factored_functions_agree_with_flint);
    suite_add_tcase(suite, tests);
    return suite;
}
