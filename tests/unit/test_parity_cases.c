/* A def is shown by its cases only if those, read as a paper's, give its values. */
#include "base/random.h"
#include "exact/evaluate.h"
#include "print/parity_cases.h"
#include "support/fixture.h"

/* The subscript multiple * i + shift of a notation. */
typedef struct {
    const char *text;
    long multiple, shift;
} subscript_t;

static const subscript_t SUBSCRIPTS[] = {
    {"2i", 2, 0}, {"2i-1", 2, -1}, {"2i+1", 2, 1}, {"i", 1, 0}};
static const char *const ARGUMENTS[] = {"i/2", "(i + 1)/2", "(i - 1)/2", "i"};

static bool has_value(const definition_t *definition, slong argument, fmpq_t value) {
    evaluator_t *evaluator = evaluator_new();
    const bool defined = evaluate_at_integers(value, definition, &argument, &fault, evaluator);
    evaluator_free(evaluator);
    return defined;
}

/* Whether a_i is what the one case whose subscript can be i says, for each small i. */
static bool cases_give_the_values(const program_t *program, const subscript_t *subscripts) {
    fmpq *values = arena_rationals(2, arena);
    for (slong i = 1; i <= 8; i++) {
        int matches = 0;
        for (int k = 0; k < 2; k++) {
            if ((i - subscripts[k].shift) % subscripts[k].multiple != 0)
                continue;
            matches++;
            const slong index = (i - subscripts[k].shift) / subscripts[k].multiple;
            if (!has_value(program_definition(program, "a"), i, &values[0]) ||
                !has_value(program_definition(program, k ? "g" : "f"), index, &values[1]) ||
                !fmpq_equal(&values[0], &values[1]))
                return false;
        }
        if (matches != 1)
            return false;
    }
    return true;
}

START_TEST(a_def_is_shown_by_its_cases_exactly_if_they_define_it) {
    random_t random = {1};
    int shown = 0;
    for (int round = 0; round < 1500; round++) {
        const subscript_t subscripts[2] = {SUBSCRIPTS[random_between(&random, 0, 3)],
                                           SUBSCRIPTS[random_between(&random, 0, 3)]};
        const char *parity = random_between(&random, 0, 1) ? "even" : "odd";
        const char *first = ARGUMENTS[random_between(&random, 0, 3)];
        const char *second = ARGUMENTS[random_between(&random, 0, 3)];
        const char *text =
            arena_printf(arena,
                         "def f(i) = 100 + i notation \"a_{%s}\"\n"
                         "def g(i) = 200 + i notation \"a_{%s}\"\n"
                         "def a(i) = if %s(i) then f(%s) else g(%s) notation \"a_{i}\"\n",
                         subscripts[0].text, subscripts[1].text, parity, first, second);
        const program_t *program = program_keep(program_parse(text, "test", &fault), arena);
        ck_assert_msg(program, "%s", fault.message);
        const bool by_cases = parity_cases_of(program_definition(program, "a"), arena).count == 2;
        ck_assert_msg(by_cases == cases_give_the_values(program, subscripts), "%s", text);
        shown += by_cases;
    }
    ck_assert_int_gt(shown, 3);
}
END_TEST

START_TEST(nu_has_the_four_cases_of_the_paper) {
    const program_t *program = program_keep(program_load("lemmas/extension.claims", &fault), arena);
    const definitions_t cases = parity_cases_of(program_definition(program, "nu"), arena);
    ck_assert_int_eq(cases.count, 4);
    ck_assert_str_eq(cases.items[0]->name, "nu_oe");
    ck_assert_str_eq(cases.items[3]->name, "nu_oo");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("parity cases");
    TCase *cases = tcase_create("parity cases");
    tcase_set_timeout(cases, 120);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, a_def_is_shown_by_its_cases_exactly_if_they_define_it);
    tcase_add_test(cases, nu_has_the_four_cases_of_the_paper);
    suite_add_tcase(suite, cases);
    return suite;
}
