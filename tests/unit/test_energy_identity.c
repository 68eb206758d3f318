/* beta and Upsilon against the paper's formulas, and the exact decisions made from them. */
#include "support/test.h"

#include "base/random.h"
#include "energy/inertia.h"
#include "energy/stability.h"
#include "exact/evaluate.h"
#include "formula/program.h"
#include "method/load/load.h"
#include "method/scheme/scheme.h"

static arena_t *arena;
static real_field_t *field;

static void set_up(void) {
    arena = arena_new();
    field = real_field_new(arena);
}

static void tear_down(void) {
    arena_free(arena);
}

static energy_identity_t identity_of(const char *spec, bool is_text) {
    scheme_t scheme;
    fault_t fault;
    real_poly_t p, q;
    method_options_t options = {0};
    ck_assert_msg(is_text ? scheme_read(&scheme, spec, "test", options, &fault, field)
                          : scheme_load(&scheme, spec, options, &fault, field),
                  "%s", fault.message);
    scheme_polynomials(&p, &q, &scheme, field);
    return energy_identity(p, q, field);
}

static real_poly_t polynomial(const char *formula) {
    return identity_of(arena_printf(arena, "P = %s", formula), true).p;
}

static real_t *random_vector(slong count, long bound, random_t *random) {
    real_t *vector = real_vector(count, field);
    for (slong i = 0; i < count; i++)
        real_set_si(vector + i, random_between(random, -bound, bound));
    return vector;
}

static const char *shown(const real_t *x) {
    return real_string(x, NOTATION_PLAIN, field);
}

static const char *paper_value(const program_t *paper, const program_t *method, const char *name,
                               slong s, slong i, slong j) {
    value_t arguments[5], result;
    evaluator_t *evaluator = evaluator_new();
    value_init(&result);
    for (int k = 0; k < 5; k++)
        value_init(arguments + k);
    value_set_definition(arguments, program_definition(method, "top"));
    value_set_definition(arguments + 1, program_definition(method, "bottom"));
    value_set_si(arguments + 2, s);
    value_set_si(arguments + 3, i);
    value_set_si(arguments + 4, j);
    evaluate_call(&result, program_definition(paper, name), arguments, evaluator);
    ck_assert_int_eq(result.kind, VALUE_RATIONAL);
    text_t text = {0};
    text_add_fmpq(&text, &result.rational);
    for (int k = 0; k < 5; k++)
        value_clear(arguments + k);
    value_clear(&result);
    evaluator_free(evaluator);
    return text_finish(&text, arena);
}

static const char *coefficients_definition(const char *name, const real_t *coeffs, slong s) {
    const char *body = "0";
    for (slong i = 0; i <= s; i++)
        body = arena_printf(arena, "if i = %ld then %s else %s", i, shown(coeffs + i), body);
    return arena_printf(arena, "def %s(s, i) = %s\n", name, body);
}

START_TEST(agrees_with_the_paper) {
    fault_t fault;
    random_t random = {5};
    program_t *paper = program_load("lemmas/framework.claims", &fault);
    ck_assert_msg(paper, "%s", fault.message);
    for (slong s = 0; s <= 8; s++) {
        real_t *p = random_vector(s + 1, 99, &random), *q = random_vector(s + 1, 99, &random);
        if (s % 2)
            real_set_si(p + s, 100);
        else
            real_set_si(q + s, 100);
        program_t *method =
            program_parse(arena_printf(arena, "%s%s", coefficients_definition("top", p, s),
                                       coefficients_definition("bottom", q, s)),
                          "test", &fault);
        ck_assert_msg(method, "%s", fault.message);
        energy_identity_t identity =
            energy_identity(real_poly_of(p, s + 1), real_poly_of(q, s + 1), field);
        for (slong k = 0; k <= s; k++)
            ck_assert_str_eq(shown(identity.beta + k),
                             paper_value(paper, method, "beta_of", s, k, 0));
        for (slong k = 0; k < s * s; k++)
            ck_assert_str_eq(shown(identity.gamma + k),
                             paper_value(paper, method, "gamma_of", s, k / s, k % s));
        program_free(method);
    }
    program_free(paper);
}
END_TEST

START_TEST(pade_pairs_follow_ehle) {
    for (int m = 0; m <= 20; m++)
        for (int n = 0; n <= 20; n++) {
            energy_identity_t identity =
                identity_of(arena_printf(arena, "pade:%d,%d", m, n), false);
            ck_assert_int_eq(energy_linear_order(identity.p, identity.q, field), m + n);
            ck_assert_msg((stability_flaw(&identity, field) == FLAW_NONE) == (n - 2 <= m && m <= n),
                          "pade:%d,%d", m, n);
        }
}
END_TEST

START_TEST(signs_and_zeros_of_polynomials) {
    ck_assert(real_poly_is_nonnegative(polynomial("z (z - 1)^2 (z - sqrt(2))^4 (z + 3)"), field));
    ck_assert(real_poly_is_nonnegative(polynomial("(z - 1)^2 + 1/10^30"), field));
    ck_assert(!real_poly_is_nonnegative(polynomial("(z - 1)^2 - 1/10^30"), field));
    ck_assert(!real_poly_is_nonnegative(polynomial("(z - 1)^3 (z - 2)^2 (z - 3)^3"), field));
    ck_assert(real_poly_has_right_zeros(polynomial("(z - 1)^3 (z^2 - z/10^9 + 1)"), field));
    ck_assert(!real_poly_has_right_zeros(polynomial("(z - 1)^3 (z^2 + 1)"), field));
    ck_assert(!real_poly_has_right_zeros(polynomial("(z - 1)^3 (z^2 + z/10^9 + 1)"), field));
}
END_TEST

START_TEST(radicals_are_exact) {
    static const char *const ZEROS[] = {"sqrt(5 + 2 sqrt(6)) - sqrt(2) - sqrt(3)",
                                        "sqrt(6/5) - sqrt(30)/5",
                                        "cbrt(-8) + 2",
                                        "4 cos(pi/18)^3 - 3 cos(pi/18) - sqrt(3)/2",
                                        "tan(pi/8) + 1 - sqrt(2)",
                                        "2^(2/3) - cbrt(4)",
                                        "rootof(z^2 - 2, -1) + 2^0.5",
                                        "sin(-13 pi/6) + 1/2"};
    for (size_t i = 0; i < sizeof ZEROS / sizeof *ZEROS; i++) {
        field = real_field_new(arena);
        ck_assert_msg(polynomial(ZEROS[i]).length == 0, "%s", ZEROS[i]);
    }
    const real_t *x = polynomial("1/(1 + sqrt(2 + sqrt(3)) - cbrt(5))").coeffs;
    ck_assert(real_equal(x, polynomial(shown(x)).coeffs));
    ck_assert_int_eq(
        real_sign(polynomial("sqrt(3) - 17320508075688772935274463415058723669428/10^40").coeffs,
                  field),
        1);
}
END_TEST

START_TEST(elimination_diagonalizes) {
    random_t random = {7};
    for (int round = 0; round < 200; round++) {
        slong n = 1 + round % 5;
        real_t *form = random_vector(n * n, 1, &random), *term = real_vector(2, field);
        for (slong k = 0; k < n * n; k++)
            real_set(form + k % n * n + k / n, form + k);
        elimination_t result = inertia_eliminate(form, n, n, true, field);
        for (slong k = 0; k < n * n; k++) {
            real_mul_si(term, result.d + k / n, k / n == k % n);
            for (slong l = 0; l < n * n; l++) {
                real_mul(term + 1, result.basis + k / n * n + l / n, form + l, field);
                real_addmul(term, term + 1, result.basis + k % n * n + l % n, field);
            }
            ck_assert_msg(real_is_zero(term), "basis, round %d", round);
            real_set(term, form + k);
            for (slong l = 0; result.u && l < n; l++) {
                real_mul(term + 1, result.u + l * n + k / n, result.d + l, field);
                real_addmul(term, term + 1, result.u + l * n + k % n, field);
            }
            ck_assert_msg(!result.u || real_is_zero(term), "factors, round %d", round);
        }
        inertia_t by_balls;
        if (inertia_by_balls(&by_balls, form, n, field))
            ck_assert_int_eq(by_balls.negative, result.inertia.negative);
    }
}
END_TEST

START_TEST(false_witnesses_fail) {
    energy_identity_t rk4 = identity_of("rk4", false), gauss = identity_of("gauss-2", false);
    witness_t witness = *stability_decide(&rk4, field).witness;
    ck_assert(witness_check(&witness, rk4.p, rk4.q, field));
    ck_assert(!witness_check(&witness, gauss.p, gauss.q, field));
    real_neg(witness.step, witness.step);
    ck_assert(!witness_check(&witness, rk4.p, rk4.q, field));
    real_neg(witness.step, witness.step);
    real_set_si(witness.matrix, 1);
    ck_assert(!witness_check(&witness, rk4.p, rk4.q, field));
    ck_assert_int_eq(real_sign(witness.gain, field), 1);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("energy identity");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 300);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, agrees_with_the_paper);
    tcase_add_test(tests, pade_pairs_follow_ehle);
    tcase_add_test(tests, signs_and_zeros_of_polynomials);
    tcase_add_test(tests, radicals_are_exact);
    tcase_add_test(tests, elimination_diagonalizes);
    tcase_add_test(tests, false_witnesses_fail);
    suite_add_tcase(suite, tests);
    return suite;
}
