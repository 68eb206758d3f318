/* A statement for Coq is true just if its claim is. Coq reads the statements of random claims and
 * computes their truth; the reference evaluator gives that of the claims. */
#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "export/coq/statements.h"
#include "support/fixture.h"
#include "support/other_system.h"
#include "support/random_formulas.h"

/* The work keeps the formulas small enough for Coq's tactics. */
enum { ROUNDS = 150, MOST_WORK = 200, LOWEST = -3, HIGHEST = 4 };

typedef struct {
    const claim_t *claim;
    const char *source;
    bool truth;
} specimen_t;

static const claim_t *claim_with(specimen_t *specimen, const random_formula_t *formula,
                                 const char *clauses, int round) {
    specimen->source =
        arena_printf(arena, "%s%s %s", formula->definitions, formula->variables, clauses);
    specimen->claim =
        random_formula_claim(formula, clauses, arena_printf(arena, "c%d", round), arena);
    return specimen->claim;
}

/* That the formula has its value at one point, or another one. An irrational value is multiplied by
 * 0. The operators are at the values that verdicts.v gives them. */
static bool state_value(specimen_t *specimen, const random_formula_t *formula, int round,
                        random_t *random) {
    const slong point[] = {random_between(random, LOWEST, HIGHEST), random_between(random, 0, 3), 5,
                           -7};
    const claim_t *bare =
        claim_with(specimen, formula, arena_printf(arena, "show %s = 0", formula->formula), round);
    const formula_value_t value = formula_value(bare->statement->args[0], bare, point, arena);
    const bool rational = value.kind == VALUE_RATIONAL, wrong = random_between(random, 0, 5) == 0;
    claim_with(specimen, formula,
               arena_printf(arena, "where %s = %ld, %s = %ld show %s%s = %s%s",
                            formula->integers[0], (long)point[0], formula->integers[1],
                            (long)point[1], rational ? "" : "0*", formula->formula,
                            rational ? value.text : "0", wrong ? " + 1" : ""),
               round);
    specimen->truth = value.kind != VALUE_UNDEFINED && !wrong;
    return value.kind != VALUE_UNKNOWN && value.work <= MOST_WORK;
}

/* That the formula is defined on a small domain, which may fix a parity. */
static bool state_definedness(specimen_t *specimen, const random_formula_t *formula, int round,
                              random_t *random) {
    static const char *const RESTRICTIONS[] = {"0 <= ", "even", "odd", "1 != "};
    const char *first = formula->integers[0], *second = formula->integers[1];
    const char *restriction =
        arena_printf(arena, "%s(%s)", RESTRICTIONS[random_between(random, 0, 3)], first);
    const claim_t *claim =
        claim_with(specimen, formula,
                   arena_printf(arena, "where 0 <= %s <= 3, %s, %s = 2 show 0*%s = 0", first,
                                restriction, second, formula->formula),
                   round);
    slong work = 0;
    specimen->truth = true;
    for (slong point[] = {0, 2}; point[0] <= 3; point[0]++) {
        if (!same_text(formula_value(claim->domain, claim, point, arena).text, "1"))
            continue;
        const formula_value_t value = formula_value(claim->statement->args[0], claim, point, arena);
        work += value.kind == VALUE_UNKNOWN ? MOST_WORK + 1 : value.work;
        specimen->truth = specimen->truth && value.kind != VALUE_UNDEFINED;
    }
    return work <= MOST_WORK;
}

START_TEST(a_statement_has_the_truth_of_its_claim) {
    const formula_family_t family = _i == 0 ? FORMULAS_OF_OPERATORS : FORMULAS_PARTIAL;
    random_t random = {23 + (uint64_t)_i};
    LIST(specimen_t) specimens = {0};
    claims_t claims = {0};
    for (int round = 0; round < (_i == 0 ? ROUNDS / 3 : ROUNDS); round++) {
        const random_formula_t formula = random_formula(&random, family, arena);
        specimen_t specimen = {0};
        const bool usable = _i == 2 ? state_definedness(&specimen, &formula, round, &random)
                                    : state_value(&specimen, &formula, round, &random);
        if (usable) {
            LIST_ADD(specimens, specimen, arena);
            LIST_ADD(claims, specimen.claim, arena);
        }
    }
    text_t text = {0};
    const coq_statements_t statements = coq_write_statements(&text, &claims, arena);
    const char *tactics =
        file_read_text("tests/support/verdicts.v", LIMIT_FILE_BYTES, &fault, arena);
    ck_assert_ptr_nonnull(tactics);
    text_printf(&text, "%sGoal True.\n", tactics);
    FOR_EACH (statement, statements)
        if (statement.name)
            text_printf(&text, "verdict Claim.%s.\n", statement.name);
    text_add(&text, "Abort.\n");
    char *answers = other_system_output("coqc -q -noglob Random.v", "Random.v",
                                        text_finish(&text, arena), arena);
    int counts[2] = {0};
    FOR_EACH (specimen, specimens) {
        if (!statement_of(&statements, specimen.claim)->name)
            continue;
        const char *answer = text_cut_line(&answers);
        ck_assert_msg(same_text(answer, specimen.truth ? "true" : "false"),
                      "Coq says '%.200s' of\n%.2000s", answer, specimen.source);
        counts[specimen.truth]++;
    }
    ck_assert_int_ge(counts[false], 2);
    ck_assert_int_ge(counts[true], specimens.count / 4);
}

Suite *test_suite(void) {
    skip_without("coqc");
    Suite *suite = suite_create("coq meaning");
    TCase *tests = tcase_create("coq meaning");
    tcase_set_timeout(tests, 300);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_statement_has_the_truth_of_its_claim, 0, 3);
    suite_add_tcase(suite, tests);
    return suite;
}
