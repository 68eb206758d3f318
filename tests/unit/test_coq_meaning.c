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
    bool sides_differ; /* known only of the claims with real factorials */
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

static void ask_verdicts(text_t *text, const char *module, const coq_statements_t *statements) {
    FOR_EACH (statement, *statements)
        if (statement.name)
            text_printf(text, "verdict %s.%s.\n", module, statement.name);
}

/* One line, "true" or "false", for each claim that is exported, and then for each refutation. */
static char *coq_verdicts(coq_contents_t *contents, const coq_request_t *request) {
    text_t text = {0};
    *contents = coq_write_file(&text, request, arena);
    const char *tactics =
        file_read_text("tests/support/verdicts.v", LIMIT_FILE_BYTES, &fault, arena);
    ck_assert_ptr_nonnull(tactics);
    text_printf(&text, "%sGoal True.\n", tactics);
    ask_verdicts(&text, "Claim", &contents->claims);
    ask_verdicts(&text, "Refutation", &contents->refutations);
    text_add(&text, "Abort.\n");
    return other_system_output("coqc -q -noglob Random.v", "Random.v", text_finish(&text, arena),
                               arena);
}

static void expect_verdict(char **answers, bool truth, const specimen_t *specimen) {
    const char *answer = text_cut_line(answers);
    ck_assert_msg(same_text(answer, truth ? "true" : "false"), "Coq says '%.200s' of\n%.2000s",
                  answer, specimen->source);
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
    coq_contents_t contents;
    char *answers = coq_verdicts(&contents, &(coq_request_t){.claims = claims});
    int counts[2] = {0};
    FOR_EACH (specimen, specimens) {
        if (!statement_of(&contents.claims, specimen.claim)->name)
            continue;
        expect_verdict(&answers, specimen.truth, &specimen);
        counts[specimen.truth]++;
    }
    ck_assert_int_ge(counts[false], 2);
    ck_assert_int_ge(counts[true], specimens.count / 4);
}

static const char REAL_DEFINITIONS[] = "def ratio(x, k) = (x + k)!/x!\n"
                                       "def lowered(k, x) = ratio(x - k, k)\n"
                                       "def halved(x, k) = if even(k) then (x + k/2)! else x!\n"
                                       "def first(x, unused) = x\n"
                                       "def twice(x) = 2*x\n";

/* Equal values, if both are defined. X stands for a real argument, and K for an integer. */
static const char *const EQUAL_VALUES[][2] = {
    {"X!", "X*(X - 1)!"},
    {"gamma(X + 1)", "X!"},
    {"ratio(X, K)", "poch(X + 1, K)"},
    {"lowered(K, X)", "prod(k, 1, K, X + 1 - k)"},
    {"halved(X, K)", "(X + (if even(K) then K/2 else 0))!"},
    {"first(X, (X + K)!)", "X"},
    {"twice(X!)", "X! + X!"},
    {"sum(k, 0, K, (X + k)*(X + k)!)", "(if K < 0 then 0 else (X + K + 1)! - X!)"},
    {"(X - 1)!^(-2)", "(X/X!)^2"},
    {"(0*X + K)!", "K!"},
};

static const char *filled(const char *pattern, const char *real, const char *integer) {
    text_t text = {0};
    for (; *pattern; pattern++) {
        if (*pattern == 'X' || *pattern == 'K')
            text_printf(&text, "(%s)", *pattern == 'X' ? real : integer);
        else
            text_add_bytes(&text, pattern, 1);
    }
    return text_finish(&text, arena);
}

#define ANY_OF(random, items) (items)[random_between(random, 0, COUNT(items) - 1)]

/* Two sides that are built alike from equal values, but for a slip in one value of five. */
static void add_real_sides(text_t sides[2], random_t *random) {
    static const char *const REALS[] = {"s",   "s + n",           "2*s - 1", "3 - (n - s)",
                                        "s*2", "s + n*(n + 1)/2", "s",       "s + n/2"};
    static const char *const INTEGERS[] = {"n", "2", "n + 1", "2*n", "1 - n"};
    static const char *const SIGNS[] = {" + ", " * ", " / "};
    for (int i = 0; i < 2; i++) {
        const char *const *pair = ANY_OF(random, EQUAL_VALUES);
        const char *real = ANY_OF(random, REALS), *integer = ANY_OF(random, INTEGERS);
        const char *sign = i == 0 ? "" : ANY_OF(random, SIGNS);
        const char *other = random_between(random, 0, 4) == 0 ? "s + 1" : real;
        text_printf(&sides[0], "%s(%s)", sign, filled(pair[0], real, integer));
        text_printf(&sides[1], "%s(%s)", sign, filled(pair[1], other, integer));
    }
}

/* The evaluator has Gamma itself, at the value that verdicts.v gives to s. */
static bool state_real_equation(specimen_t *specimen, int round, random_t *random) {
    text_t sides[2] = {0};
    add_real_sides(sides, random);
    const char *left = text_finish(&sides[0], arena), *right = text_finish(&sides[1], arena);
    const slong point[] = {random_between(random, -1, 3)};
    const random_formula_t at_point = {arena_printf(arena, "%sdef s = 1/7\n", REAL_DEFINITIONS),
                                       .variables = "for integer n"};
    const claim_t *bare = claim_with(
        specimen, &at_point, arena_printf(arena, "show (%s) - (%s) = 0", left, right), round);
    const formula_value_t gap = formula_value(bare->statement->args[0], bare, point, arena);
    const random_formula_t general = {REAL_DEFINITIONS,
                                      .variables = round % 2 ? "for integer n for generic s"
                                                             : "for integer n for symbol s"};
    claim_with(specimen, &general,
               arena_printf(arena, "where n = %ld show %s = %s", (long)point[0], left, right),
               round);
    specimen->truth = same_text(gap.text, "0");
    specimen->sides_differ = !specimen->truth && gap.kind != VALUE_UNDEFINED;
    return gap.kind != VALUE_UNKNOWN && gap.kind != VALUE_OPAQUE;
}

START_TEST(another_factorial_of_reals_gives_the_truth_that_gamma_does) {
    random_t random = {29};
    LIST(specimen_t) specimens = {0};
    coq_request_t request = {0};
    for (int round = 0; round < ROUNDS / 2; round++) {
        specimen_t specimen = {0};
        if (state_real_equation(&specimen, round, &random)) {
            LIST_ADD(specimens, specimen, arena);
            LIST_ADD(request.claims, specimen.claim, arena);
        }
    }
    request.to_refute = request.claims;
    coq_contents_t contents;
    char *answers = coq_verdicts(&contents, &request);
    int true_ones = 0, wrong_ones = 0, undefined_ones = 0;
    FOR_EACH (specimen, specimens)
        if (statement_of(&contents.claims, specimen.claim)->name)
            expect_verdict(&answers, specimen.truth, &specimen);
    FOR_EACH (specimen, specimens) {
        if (!statement_of(&contents.refutations, specimen.claim)->name)
            continue;
        expect_verdict(&answers, specimen.sides_differ, &specimen);
        if (specimen.truth)
            true_ones++;
        else if (specimen.sides_differ)
            wrong_ones++;
        else
            undefined_ones++;
    }
    ck_assert_int_ge(true_ones, 15);
    ck_assert_int_ge(wrong_ones, 5);
    ck_assert_int_ge(undefined_ones, 2);
}

Suite *test_suite(void) {
    skip_without("coqc");
    Suite *suite = suite_create("coq meaning");
    TCase *tests = tcase_create("coq meaning");
    tcase_set_timeout(tests, 300);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_statement_has_the_truth_of_its_claim, 0, 3);
    tcase_add_test(tests, another_factorial_of_reals_gives_the_truth_that_gamma_does);
    suite_add_tcase(suite, tests);
    return suite;
}
