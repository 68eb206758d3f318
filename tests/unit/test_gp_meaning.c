/* PARI/GP gives a random formula the value that the reference evaluator does, as it was typed and
 * with all its defs unfolded. */
#include <string.h>

#include "certificate/record.h"
#include "export/gp/gp_formula.h"
#include "support/fixture.h"
#include "support/other_system.h"
#include "support/random_formulas.h"
#include "support/random_operands.h"

enum { ROUNDS = 1000 };

static const expr_t *unfolded(const expr_t *expr) {
    if (expr->kind == EXPR_CALL)
        return unfolded(expr_unfold(expr, arena));
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = unfolded(expr->args[i]);
    return copy;
}

/* A def is added after those that it calls. */
static void add_definitions(text_t *script, const expr_t *expr) {
    if (expr->definition) {
        add_definitions(script, expr->definition->body);
        gp_definition(script, expr->definition);
    }
    for (int i = 0; i < expr->count; i++)
        add_definitions(script, expr->args[i]);
}

/* `expected` has the program of each line that the script prints, and that line. */
static void expect_answers(text_t *script, const pairs_t *expected) {
    char *answers =
        other_system_output("gp -q -f random.gp", "random.gp", text_finish(script, arena), arena);
    FOR_EACH (pair, *expected) {
        const char *answer = text_cut_line(&answers);
        ck_assert_msg(same_text(answer, pair.value), "GP says '%.200s' of\n%.2000s", answer,
                      pair.key);
    }
}

/* An argument that a def does not use is lost in unfolding, so only a value is asked for then. */
START_TEST(a_formula_has_its_value) {
    const bool unfolds = _i == 1;
    random_t random = {26};
    text_t script = {0};
    pairs_t expected = {0};
    text_add(&script, GP_ARITHMETIC);
    for (int round = 0; round < ROUNDS; round++) {
        const random_formula_t formula =
            random_formula(&random, round % 2 ? FORMULAS_PARTIAL : FORMULAS_TOTAL, arena);
        const char *clauses = arena_printf(arena, "show %s = 0", formula.formula);
        const claim_t *claim = random_formula_claim(&formula, clauses, "c", arena);
        const expr_t *typed = claim->statement->args[0];
        const formula_value_t value = formula_value(typed, claim, (const slong[]){2, 3}, arena);
        if (value.kind != VALUE_RATIONAL && (unfolds || value.kind != VALUE_UNDEFINED))
            continue;
        add_definitions(&script, typed);
        text_add(&script, "formula = ");
        gp_parameters(&script, claim->variable_count, claim->variables);
        gp_expr(&script, unfolds ? unfolded(typed) : typed);
        text_printf(
            &script,
            ";\nprint(iferr(abs(formula(2, 3) - (%s)) < tolerance, fault, \"undefined\"));\n",
            value.kind == VALUE_RATIONAL ? value.text : "0");
        const char *source =
            arena_printf(arena, "%s%s %s", formula.definitions, formula.variables, clauses);
        LIST_ADD(expected, ((pair_t){source, value.kind == VALUE_RATIONAL ? "1" : "undefined"}),
                 arena);
    }
    expect_answers(&script, &expected);
    ck_assert_int_gt(expected.count, ROUNDS / 2);
}

/* Prints the left side of the program's claim at the arguments. Only the faults that a script takes
 * for an undefined value are caught. */
static void add_left_side(text_t *script, const program_t *program, const char *arguments) {
    const claim_t *claim = program->claims[0];
    for (int i = 0; i < program->definition_count; i++)
        gp_definition(script, program->definitions[i]);
    text_add(script, "forget(); formula = ");
    gp_parameters(script, claim->variable_count, claim->variables);
    gp_expr(script, claim->statement->args[0]);
    text_printf(script,
                ";\nprint(iferr(formula(%s), fault, \"undefined\", "
                "errname(fault) == \"e_USER\" || errname(fault) == \"e_INV\"));\n",
                arguments);
}

static const char *const AROUND_OPERAND[][2] = {
    {"", ""},
    {"diff(", ", x)"},
    {"diff(diff(", ", x), x)"},
    {"diff(x*diff(", ", y), x)"},
};

/* The two may differ on whether there is a derivative at a root of 0: sqrt(0*x) has one only in GP,
 * and 0*sqrt(x) only here. */
START_TEST(a_derivative_has_its_value) {
    random_t random = {25};
    text_t script = {0};
    pairs_t expected = {0};
    text_printf(&script, "%s%sdeepest_call = 2;\n", GP_ARITHMETIC, GP_CALCULUS);
    for (int round = 0; round < ROUNDS; round++) {
        const random_operand_t operand = random_operand(&random, arena);
        const char *const *around = AROUND_OPERAND[round % COUNT(AROUND_OPERAND)];
        const char *source =
            arena_printf(arena, "%sclaim \"c\" for integer n for symbol x, y show %s%s%s = 0",
                         operand.definitions, around[0], operand.formula, around[1]);
        slong point[3];
        for (int i = 0; i < 3; i++)
            point[i] = random_between(&random, i == 0 ? 0 : -2, 3);
        program_t *program = program_parse(source, "in", &fault);
        if (!program)
            continue;
        const claim_t *claim = program->claims[0];
        const formula_value_t value = formula_value(claim->statement->args[0], claim, point, arena);
        const bool has_root = strstr(source, "sqrt") || strstr(source, "3/2");
        if (value.kind == VALUE_RATIONAL || (value.kind == VALUE_UNDEFINED && !has_root)) {
            const char *arguments =
                arena_printf(arena, "%ld, %ld, %ld", point[0], point[1], point[2]);
            add_left_side(&script, program, arguments);
            const pair_t pair = {
                arena_printf(arena, "%s\nat %s, where we have %s", source, arguments, value.text),
                value.text};
            LIST_ADD(expected, pair, arena);
        }
        program_free(program);
    }
    expect_answers(&script, &expected);
    ck_assert_int_gt(expected.count, ROUNDS / 2);
}

static const char RECURRENCES[] =
    "def F(n) = if n <= 1 then n else F(n - 1) + F(n - 2)\n"
    "def u(n) = if n = -1 then 0 else if n = 0 then 1 else u(n - 1) + u(n - 2)\n"
    "def count(n) = if n = 0 then 0 else count(n - 1) + 1\n"
    "def halve(n) = if n = 1 then 0 else halve(n/2) + 1\n"
    "def stuck(n) = if n = 0 then 0 else stuck(floor(n/2) + 1)\n"
    "def pole(n) = if n = 0 then 0 else pole(n - 1) + 1/(n - 7)\n"
    "def hides(n) = if n = 0 then 1 else sum(n, 0, n - 1, hides(n))\n"
    "def total(a(_), n) = if n = 0 then 0 else total(a, n - 1) + a(n)\n"
    "def C(k, n) = if n = 0 then (if k = 0 then 1 else 0) else C(k - 1, n - 1) + C(k, n - 1)\n"
    "def T(n, x) = if n = 0 then 1 else if n = 1 then x else 2*x*T(n - 1, x) - T(n - 2, x)\n"
    "def slope(n, x) = diff(T(n, x), x)\n"
    "def series_slope(x) = diff(sum(k, 0, inf, binomial(2, k)*binomial(x, k)), x)\n"
    "def root_slope(x) = diff(sqrt(x), x)\n";

static const char *const VALUES[][2] = {
    {"F(-5)", "-5"},
    {"F(1/2)", "undefined"},
    {"F(3000) - F(1500)*(2*F(1501) - F(1500))", "0"},
    {"u(1) + u(-1)", "1"},
    {"u(-2)", "undefined"},
    {"count(30000)", "30000"},
    {"halve(2^100)", "100"},
    {"halve(12)", "undefined"},
    {"stuck(9)", "undefined"},
    {"pole(500)", "undefined"},
    {"hides(10)", "512"},
    {"total(count, 100) - total(F, 3)", "5046"},
    {"C(30, 60) - binomial(60, 30)", "0"},
    {"T(2, T(50, 3)) - T(100, 3)", "0"},
    {"slope(200, 1)", "40000"},
    {"series_slope(3)", "9/2"},
    {"root_slope(4)", "1/4"},
    {"root_slope(0)", "undefined"},
    {"abs(-3) + mod(-7, 3)", "5"},
};

START_TEST(a_recursive_def_has_its_meaning_at_any_depth) {
    text_t script = {0};
    pairs_t expected = {0};
    text_printf(&script, "%s%s", GP_ARITHMETIC, GP_CALCULUS);
    for (int i = 0; i < COUNT(VALUES); i++) {
        add_left_side(
            &script,
            parse(arena_printf(arena, "%sclaim \"c\" show %s = 0", RECURRENCES, VALUES[i][0])), "");
        LIST_ADD(expected, ((pair_t){VALUES[i][0], VALUES[i][1]}), arena);
    }
    expect_answers(&script, &expected);
}

Suite *test_suite(void) {
    skip_without("gp");
    Suite *suite = suite_create("gp meaning");
    TCase *tests = tcase_create("gp meaning");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_formula_has_its_value, 0, 2);
    tcase_add_test(tests, a_derivative_has_its_value);
    tcase_add_test(tests, a_recursive_def_has_its_meaning_at_any_depth);
    suite_add_tcase(suite, tests);
    return suite;
}
