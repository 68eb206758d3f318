/* PARI/GP gives a random formula the value that the reference evaluator does, as it was typed and
 * with all its defs unfolded. */
#include "certificate/record.h"
#include "export/gp/gp_formula.h"
#include "support/fixture.h"
#include "support/other_system.h"
#include "support/random_formulas.h"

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
    char *answers =
        other_system_output("gp -q -f random.gp", "random.gp", text_finish(&script, arena), arena);
    FOR_EACH (pair, expected) {
        const char *answer = text_cut_line(&answers);
        ck_assert_msg(same_text(answer, pair.value), "GP says '%.200s' of\n%.2000s", answer,
                      pair.key);
    }
    ck_assert_int_gt(expected.count, ROUNDS / 2);
}

Suite *test_suite(void) {
    skip_without("gp");
    Suite *suite = suite_create("gp meaning");
    TCase *tests = tcase_create("gp meaning");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_formula_has_its_value, 0, 2);
    suite_add_tcase(suite, tests);
    return suite;
}
