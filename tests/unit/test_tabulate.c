/* The quick table of a def against the reference evaluator. */
#include "compiled/tabulate.h"
#include "exact/evaluate.h"
#include "formula/program.h"
#include "support/test.h"

START_TEST(the_table_of_gamma_is_that_of_the_evaluator) {
    fault_t fault;
    program_t *program = program_load("lemmas/pade.claims", &fault);
    ck_assert_msg(program, "%s", fault.message);
    const definition_t *gamma = program_definition(program, "gamma");
    arena_t *arena = arena_new();
    evaluator_t *evaluator = evaluator_new();
    fmpq *expected = arena_rationals(1, arena);
    for (slong s = 1; s <= 14; s++) {
        const fmpq *table = tabulate_square(gamma, s, arena);
        ck_assert_msg(table, "no table for s = %ld", s);
        for (slong n = 0; n < s * s; n++) {
            const slong at[] = {s, n / s, n % s};
            ck_assert(evaluate_at_integers(expected, gamma, at, &fault, evaluator));
            ck_assert_msg(fmpq_equal(expected, table + n), "at %ld, %ld, %ld", s, at[1], at[2]);
        }
    }
    ck_assert_ptr_null(tabulate_square(program_definition(program, "udu"), 3, arena));
    evaluator_free(evaluator);
    arena_free(arena);
    program_free(program);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("tabulate");
    TCase *cases = tcase_create("tabulate");
    tcase_set_timeout(cases, 120);
    tcase_add_test(cases, the_table_of_gamma_is_that_of_the_evaluator);
    suite_add_tcase(suite, cases);
    return suite;
}
