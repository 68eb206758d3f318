/* The search for certificates. tests/claims has the sums that it must prove, and must not. */
#include <string.h>

#include "base/random.h"
#include "print/plain.h"
#include "print/typeset.h"
#include "prove/fraction.h"
#include "search/finder.h"
#include "search/recurrence.h"
#include "search/search.h"
#include "support/fixture.h"

static claim_t *claim_of(const char *statement) {
    const char *text = arena_printf(
        arena, "claim \"c\" for integer n for symbol x where n >= 0 show %s", statement);
    return (claim_t *)parse(text)->claims[0];
}

static const char *first_clause(const claim_t *claim) {
    return finder_next(&(finder_t){.claim = claim}, arena);
}

/* The recurrences are Apery's, the Legendre polynomials', and that of the roots 1 + w, w^7 = 1. */
static const char *const CLAUSES[][2] = {
    {"sum(k, 0, n, k*k!) = 0", "by gosper(1/k)"},
    {"sum(j, 0, n, (-1)^j*binomial(x, j)) = 0", "by gosper(-j/x)"},
    {"sum(k, 0, n, binomial(n, k)^2*binomial(n + k, k)^2) = 0",
     "((n + 1)^3, -(2*n + 3) * (17 * n^2 + 51*n + 39), (n + 2)^3)"},
    {"sum(k, 0, n, binomial(n, k)*binomial(n + k, k)*((x - 1)/2)^k) = 0",
     "(n + 1, -x * (2*n + 3), n + 2)"},
    {"sum(k, 0, n, binomial(n, 7*k)) = 0", "(-2, 7, -21, 35, -35, 21, -7, 1)"},
    {"sum(k, 0, n, binomial(n, k)) = sum(k, 0, n, binomial(n, k)*2^k)", "(6, -5, 1)"},
};

START_TEST(known_certificates_are_found) {
    const char *clause = first_clause(claim_of(CLAUSES[_i][0]));
    ck_assert_msg(clause && strstr(clause, CLAUSES[_i][1]), "%s", clause);
}
END_TEST

static const char *const IN_VAIN[][2] = {
    {"sum(k, 1, n, (k + n)^k) = 0", "Gosper's algorithm (a term is not hypergeometric in k)"},
    {"sum(k, 0, n, n^k/k!) = 0",
     "(no antidifference), Zeilberger's in n (a term is not hypergeometric in n)"},
    {"sum(k, 1, n, 1/(k^2 + n^2)) = 0", "Zeilberger's in n (no recurrence up to order 8)"},
    {"sum(k, 0, n, k!)^2 = 0", "no sum is a factor of a term"},
    {"sum(k, 0, n, k!*((k + n + x + 1)^24 + 1)^2*((k + n + x)^24 + 1)^2) = 0",
     "past the limit on steps"},
};

START_TEST(a_search_in_vain_says_what_it_tried) {
    finder_t finder = {.claim = claim_of(IN_VAIN[_i][0])};
    ck_assert_ptr_null(finder_next(&finder, arena));
    const char *tried = names_join(&finder.tried, arena);
    ck_assert_msg(strstr(tried, IN_VAIN[_i][1]), "%s", tried);
}
END_TEST

/* The check is the core's arithmetic, which shares nothing with the solver. */
START_TEST(random_certificates_satisfy_their_equations) {
    static const char *const FACTORS[] = {
        "binomial(n + 1, k)", "binomial(n + k, k)", "binomial(2*k, k)",
        "binomial(x, n - k)", "poch(x + n, k)",     "1/(k + 2)!",
        "(-2/3)^k",           "x^(n - k)",          "(k^2 + n)",
        "1/(2*k + x)",        "1/binomial(n, k)",   "prod(j, 1, k, j/(2*j + 1))"};
    random_t random = {(uint64_t)_i};
    const char *factors[3];
    for (int i = 0; i < 3; i++)
        factors[i] = FACTORS[random_between(&random, 0, COUNT(FACTORS) - 1)];
    const claim_t *claim = claim_of(
        arena_printf(arena, "sum(k, 0, n, %s*%s*%s) = 0", factors[0], factors[1], factors[2]));
    recurrence_t recurrence = {claim->variables[0],
                               .k = variable_new("k", VARIABLE_INTEGER, arena)};
    const families_t families = families_of(claim, recurrence.k, arena);
    while (!zeilberger(&recurrence, &families, (constraints_t){0}, &(shift_reach_t){.shift = 9},
                       arena))
        ck_assert_int_lt(recurrence.order++, 6);
    ck_assert(!recurrence_fails(&recurrence, &families, arena));
    const expr_t *wrong = expr_binary(EXPR_ADD, recurrence.certificates[0],
                                      expr_variable(recurrence.k, arena), arena);
    recurrence.certificates = &wrong;
    ck_assert(recurrence_fails(&recurrence, &families, arena));
}
END_TEST

#define ROW "by zeilberger(n, k, (-2, 1), (k/(k - n - 1)))"

/* The right side of an equation, its stored clause, and whether that proves it. */
static const struct {
    const char *right_side, *clause;
    bool proved;
} STORED[] = {
    {"2^n", ROW, true},
    {"2^n", "", false},
    {"2^n", "by zeilberger(n, k, (-3, 1), (k/(k - n - 1)))", false},
    {"2^n", "by zeilberger(", false},
    {"2^n", "by induction(n)", false},
    {"2^n", ROW " for integer m", false},
    {"1", ROW " where n = 0", false},
    {"1", "by zeilberger(n, k, (-1, 1), (0))", false},
};

START_TEST(a_stored_clause_stands_in_for_the_search) {
    claim_t *claim =
        claim_of(arena_printf(arena, "sum(k, 0, n, binomial(n, k)) = %s", STORED[_i].right_side));
    claim->plan.found = STORED[_i].clause;
    const attempt_t *attempt = attempt_claim(claim, 0, arena);
    ck_assert_int_eq(attempt->proved, STORED[_i].proved);
    ck_assert_ptr_null(attempt->tried);
}
END_TEST

START_TEST(a_series_is_shown_to_infinity) {
    const claim_t *claim = claim_of("1F1(-n; x; 2) = 0");
    text_t text = {0};
    print_expr(&text, claim->statement);
    ck_assert_str_eq(text_finish(&text, arena),
                     "sum(k, 0, inf, poch(-n, k) * 2^k/(poch(x, k) * k!)) = 0");
    typeset_expr(&text, claim->statement, MARKUP_LATEX);
    ck_assert_ptr_nonnull(strstr(text_finish(&text, arena), "\\sum_{k = 0}^{\\infty}"));
}
END_TEST

START_TEST(own_defs_hide_the_standard_names) {
    const program_t *program = parse("def gamma(x) = 2*x\ndef pi = 3\ndef inf = 4\n"
                                     "claim \"c\" show sum(k, 1, inf, gamma(pi)) = 24");
    ck_assert_int_eq(program->definition_count, 3);
    ck_assert(attempt_claim(program->claims[0], 0, arena)->proved);
}
END_TEST

/* The certificate is irreducible, but splits into linear factors at small integers. If FLINT were
 * given it as it is, this test would not end. */
START_TEST(factoring_a_certificate_ends) {
    const claim_t *claim = claim_of("sum(k, 0, n, binomial(41/2, k)*binomial(-1/2, n - k)) = 0");
    finder_t finder = {.claim = claim};
    ck_assert_ptr_nonnull(finder_next(&finder, arena));
}
END_TEST

START_TEST(a_polynomial_of_high_degree_is_still_factored) {
    const claim_t *claim = claim_of("n^24 - x^12 = 0");
    const factorized_t *product = fraction_factor(claim->statement->args[0], arena);
    ck_assert_int_eq(product->count, 6); /* one for each divisor of 12 */
    const expr_t *gap = expr_binary(EXPR_SUB, claim->statement->args[0],
                                    factorization_product(product, arena), arena);
    ck_assert_int_eq(fraction_test(&(identity_t){.zero = gap}, arena), FRACTION_ZERO);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("finder");
    TCase *cases = tcase_create("finder");
    tcase_set_timeout(cases, 300);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_loop_test(cases, known_certificates_are_found, 0, COUNT(CLAUSES));
    tcase_add_loop_test(cases, a_search_in_vain_says_what_it_tried, 0, COUNT(IN_VAIN));
    tcase_add_loop_test(cases, random_certificates_satisfy_their_equations, 0, 12);
    tcase_add_loop_test(cases, a_stored_clause_stands_in_for_the_search, 0, COUNT(STORED));
    tcase_add_test(cases, a_series_is_shown_to_infinity);
    tcase_add_test(cases, own_defs_hide_the_standard_names);
    tcase_add_test(cases, factoring_a_certificate_ends);
    tcase_add_test(cases, a_polynomial_of_high_degree_is_still_factored);
    suite_add_tcase(suite, cases);
    return suite;
}
