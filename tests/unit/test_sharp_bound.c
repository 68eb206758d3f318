/* The sharp step bound as --json gives it. Its certificates are judged here from that text, with
 * FLINT's matrices and by other means than the search and the command's own check use. */
#include "support/test.h"

#include <jansson.h>
#include <string.h>

#include <flint/fmpq_mat.h>

#include "base/random.h"
#include "method/analysis/analysis.h"
#include "method/load/load.h"

static json_t *method_json(const char *spec) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    method_options_t options = {0};
    scheme_t scheme;
    analysis_t analysis;
    fault_t fault;
    text_t text = {0};
    ck_assert_msg(strchr(spec, '=') ? scheme_read(&scheme, spec, "test", options, &fault, field)
                                    : scheme_load(&scheme, spec, options, &fault, field),
                  "%s", spec);
    ck_assert(analysis_run(&analysis, &scheme, options, &fault, field));
    analysis_print_json(&text, &analysis, field);
    json_t *output = json_loads(text_string(&text), 0, NULL);
    text_clear(&text);
    arena_free(arena);
    return output;
}

static void read_number(fmpq_t number, const json_t *string) {
    ck_assert(json_is_string(string));
    ck_assert_int_eq(fmpq_set_str(number, json_string_value(string), 10), 0);
}

static void clear_matrix(void *matrix) {
    fmpq_mat_clear(matrix);
}

static fmpq_mat_struct *new_matrix(slong rows, slong columns, arena_t *arena) {
    fmpq_mat_struct *matrix = ARENA_NEW(fmpq_mat_struct, 1, arena);
    fmpq_mat_init(matrix, rows, columns);
    arena_defer(clear_matrix, matrix, arena);
    return matrix;
}

/* A list of rows, or of numbers as one column. */
static fmpq_mat_struct *read_matrix(const json_t *object, const char *key, arena_t *arena) {
    const json_t *rows = json_object_get(object, key);
    size_t columns = json_array_size(json_array_get(rows, 0));
    ck_assert_uint_gt(json_array_size(rows), 0);
    fmpq_mat_struct *matrix =
        new_matrix((slong)json_array_size(rows), columns ? (slong)columns : 1, arena);
    for (slong i = 0; i < fmpq_mat_nrows(matrix); i++)
        for (slong j = 0; j < fmpq_mat_ncols(matrix); j++) {
            const json_t *row = json_array_get(rows, (size_t)i);
            read_number(fmpq_mat_entry(matrix, i, j),
                        columns ? json_array_get(row, (size_t)j) : row);
        }
    return matrix;
}

static fmpq_mat_struct *transposed(const fmpq_mat_t a, arena_t *arena) {
    fmpq_mat_struct *result = new_matrix(fmpq_mat_ncols(a), fmpq_mat_nrows(a), arena);
    fmpq_mat_transpose(result, a);
    return result;
}

static fmpq_mat_struct *product(const fmpq_mat_t a, const fmpq_mat_t b, arena_t *arena) {
    fmpq_mat_struct *result = new_matrix(fmpq_mat_nrows(a), fmpq_mat_ncols(b), arena);
    fmpq_mat_mul(result, a, b);
    return result;
}

/* A symmetric matrix has no negative eigenvalue exactly if det(z + A) has no negative coefficient.
 */
static void expect_semidefinite(const fmpq_mat_t a, arena_t *arena) {
    fmpq_mat_struct *negated = transposed(a, arena);
    ck_assert(fmpq_mat_equal(negated, a));
    fmpq_mat_neg(negated, negated);
    fmpq_poly_t characteristic;
    fmpq_poly_init(characteristic);
    fmpq_mat_charpoly(characteristic, negated);
    for (slong i = 0; i < characteristic->length; i++)
        ck_assert_int_ge(fmpz_sgn(characteristic->coeffs + i), 0);
    fmpq_poly_clear(characteristic);
}

/* Adds `factor` times the sum of a_ij x^i y^j. */
static void add_value(fmpq_t sum, const fmpq_t factor, const fmpq_mat_t a, slong x, slong y,
                      arena_t *arena) {
    fmpq *row = arena_rationals(2, arena), *value = row + 1;
    for (slong i = fmpq_mat_nrows(a) - 1; i >= 0; i--) {
        fmpq_zero(row);
        for (slong j = fmpq_mat_ncols(a) - 1; j >= 0; j--) {
            fmpq_mul_si(row, row, y);
            fmpq_add(row, row, fmpq_mat_entry(a, i, j));
        }
        fmpq_mul_si(value, value, x);
        fmpq_add(value, value, row);
    }
    fmpq_addmul(sum, factor, value);
}

/* Both sides have degrees of at most s + 1 in x and in y, so a grid of points proves the identity.
 */
static void expect_lower_end(const fmpq_t lambda, const json_t *certificate, const fmpq_mat_t p,
                             const fmpq_mat_t q, arena_t *arena) {
    const fmpq_mat_struct *n = read_matrix(certificate, "n", arena);
    const fmpq_mat_struct *m = read_matrix(certificate, "m", arena);
    const fmpq_mat_struct *k = read_matrix(certificate, "k", arena);
    const fmpq_mat_struct *pp = product(p, transposed(p, arena), arena);
    const fmpq_mat_struct *qq = product(q, transposed(q, arena), arena);
    slong s = FLINT_MAX(fmpq_mat_nrows(p), fmpq_mat_nrows(q)) - 1;
    ck_assert(fmpq_mat_nrows(n) == s + 2 && fmpq_mat_nrows(m) == s + 1 &&
              fmpq_mat_nrows(k) == s + 1);
    expect_semidefinite(n, arena);
    expect_semidefinite(m, arena);
    expect_semidefinite(k, arena);
    fmpq *difference = arena_rationals(2, arena), *factor = difference + 1;
    for (slong x = 0; x <= s + 1; x++)
        for (slong y = 0; y <= s + 1; y++) {
            fmpq_one(factor);
            add_value(difference, factor, pp, x, y, arena);
            add_value(difference, factor, n, x, y, arena);
            fmpq_set_si(factor, -1, 1);
            add_value(difference, factor, qq, x, y, arena);
            fmpq_set_si(factor, -x - y, 1);
            add_value(difference, factor, m, x, y, arena);
            fmpq_mul(factor, lambda, lambda);
            fmpq_sub_si(factor, factor, x * y);
            add_value(difference, factor, k, x, y, arena);
            ck_assert(fmpq_is_zero(difference));
        }
}

static fmpq_mat_struct *polynomial_at(const fmpq_mat_t f, const fmpq_mat_t z, arena_t *arena) {
    fmpq_mat_struct *value = new_matrix(fmpq_mat_nrows(z), fmpq_mat_nrows(z), arena);
    for (slong k = fmpq_mat_nrows(f) - 1; k >= 0; k--) {
        value = product(value, z, arena);
        for (slong i = 0; i < fmpq_mat_nrows(z); i++)
            fmpq_add(fmpq_mat_entry(value, i, i), fmpq_mat_entry(value, i, i),
                     fmpq_mat_entry(f, k, 0));
    }
    return value;
}

static const fmpq *energy_of(const fmpq_mat_t u, arena_t *arena) {
    const fmpq_mat_struct *square = product(transposed(u, arena), u, arena);
    return fmpq_mat_entry(square, 0, 0);
}

/* Takes the step from u, as a program for the method would. */
static void expect_upper_end(const fmpq_t step, const json_t *certificate, const fmpq_mat_t p,
                             const fmpq_mat_t q, arena_t *arena) {
    fmpq_mat_struct *l = read_matrix(certificate, "matrix", arena);
    const fmpq_mat_struct *u = read_matrix(certificate, "vector", arena);
    slong n = fmpq_mat_nrows(l);
    ck_assert_int_le(n, FLINT_MAX(fmpq_mat_nrows(p), fmpq_mat_nrows(q)));
    fmpq_mat_struct *form = transposed(l, arena), *w = new_matrix(n, 1, arena);
    fmpq_mat_add(form, form, l);
    fmpq_mat_neg(form, form);
    expect_semidefinite(form, arena);
    fmpq_mat_one(form);
    fmpq_mat_sub(form, form, product(transposed(l, arena), l, arena));
    expect_semidefinite(form, arena);
    fmpq *stated = arena_rationals(2, arena), *gain = stated + 1;
    read_number(stated, json_object_get(certificate, "step"));
    ck_assert(fmpq_equal(stated, step));
    fmpq_mat_scalar_mul_fmpq(l, l, step);
    ck_assert(fmpq_mat_solve(w, polynomial_at(q, l, arena), u));
    ck_assert(fmpq_mat_equal(w, read_matrix(certificate, "w", arena)));
    fmpq_sub(gain, energy_of(product(polynomial_at(p, l, arena), w, arena), arena),
             energy_of(u, arena));
    read_number(stated, json_object_get(certificate, "gain"));
    ck_assert(fmpq_equal(stated, gain));
    ck_assert_int_gt(fmpq_sgn(gain), 0);
}

static void expect_certified(const json_t *output, const char *spec) {
    arena_t *arena = arena_new();
    const json_t *bound = json_object_get(output, "sharp_bound");
    ck_assert_msg(json_is_object(bound), "%s has no sharp bound", spec);
    fmpq *lower = arena_rationals(3, arena), *upper = lower + 1, *other = lower + 2;
    read_number(lower, json_object_get(bound, "lower"));
    read_number(upper, json_object_get(bound, "upper"));
    read_number(other, json_object_get(output, "step_bound"));
    ck_assert(fmpq_sgn(other) > 0 && fmpq_cmp(other, lower) <= 0 && fmpq_cmp(lower, upper) < 0);
    fmpq_set_si(other, 101, 100);
    fmpq_mul(other, other, lower);
    ck_assert_int_le(fmpq_cmp(upper, other), 0);
    const fmpq_mat_struct *p = read_matrix(output, "p", arena);
    const fmpq_mat_struct *q = read_matrix(output, "q", arena);
    expect_lower_end(lower, json_object_get(bound, "lower_certificate"), p, q, arena);
    expect_upper_end(upper, json_object_get(bound, "upper_certificate"), p, q, arena);
    arena_free(arena);
}

typedef struct {
    const char *spec, *lower, *upper;
} known_bound_t;

static void expect_ends(const json_t *output, const known_bound_t *known) {
    const json_t *bound = json_object_get(output, "sharp_bound");
    ck_assert_msg(json_is_object(bound), "%s has no sharp bound", known->spec);
    ck_assert_str_eq(json_string_value(json_object_get(bound, "lower")), known->lower);
    ck_assert_str_eq(json_string_value(json_object_get(bound, "upper")), known->upper);
}

static const known_bound_t RATIONAL[] = {
    {"taylor:3", "1", "101/100"},
    {"taylor:7", "61/200", "153/500"},
    {"taylor:11", "57/1250", "457/10000"},
    {"ssprk43", "39/20", "49/25"},
    {"ssprk104", "4", "401/100"},
    {"dormand-prince", "997/1000", "499/500"},
    {"pade:0,5", "7/5", "141/100"},
    /* The first beta is beta_0, and the upper limit is sharp already. */
    {"P = 1/2 + z", "433/500", "867/1000"},
    /* The bound is 1/2, a step that the bisection tries and cannot decide. */
    {"R = (1/2)/(1 + z)", "499/1000", "501/1000"},
    /* A pole at -1 with a tiny residue, which the upper limit's search may miss. */
    {"R = 1/(1 - z) + z^2/10^10/(1 + z)", "999/1000", "501/500"},
    /* A tiny bound and a huge one. */
    {"P = 1 + z + z^2/2 + z^3/6 + (1/24 - 1/10^10) z^4", "1437/100000000000", "1443/100000000000"},
    {"R = 1/((1 - z)(1 + z/10^10))", "9990000000", "10020000000"},
};

START_TEST(known_bounds_are_certified) {
    json_t *output = method_json(RATIONAL[_i].spec);
    expect_ends(output, RATIONAL + _i);
    expect_certified(output, RATIONAL[_i].spec);
    json_decref(output);
}
END_TEST

/* R(cz) has the bound of R, divided by c. These are ssprk43, with 1.956, and pade:0,5, with 1.410.
 */
static const known_bound_t IRRATIONAL[] = {
    {"c = sqrt(2)\nP = 1 + c z + (c z)^2/2 + (c z)^3/6 + (c z)^4/48", "69/50", "139/100"},
    {"c = cbrt(2)\nR = 1/(1 - c z + (c z)^2/2 - (c z)^3/6 + (c z)^4/24 - (c z)^5/120)", "111/100",
     "28/25"},
};

START_TEST(irrational_coefficients_scale_the_bound) {
    json_t *output = method_json(IRRATIONAL[_i].spec);
    expect_ends(output, IRRATIONAL + _i);
    json_decref(output);
}
END_TEST

static const char *const SPECIAL[] = {
    "ssprk53",                     /* Its decimals are rounded. */
    "P = 1 + z + z^2 + z^3",       /* Upsilon is singular. */
    "R = (1 + z)/(1 - z^2 + z^3)", /* Upsilon has no LDL^T factors. */
    "P = 1 + z + 10^30 z^2",       /* The simplest number near delta is too small. */
};

START_TEST(special_methods_are_certified) {
    json_t *output = method_json(SPECIAL[_i]);
    expect_certified(output, SPECIAL[_i]);
    json_decref(output);
}
END_TEST

START_TEST(an_embedded_method_has_its_own_bound) {
    json_t *output = method_json("A = [0 0; 1 0]; b = [1/2 1/2]; bhat = [0 1]");
    ck_assert(json_is_null(json_object_get(output, "sharp_bound")));
    expect_certified(json_array_get(json_object_get(output, "embedded"), 0), "the second row");
    json_decref(output);
}
END_TEST

/* Q is random, or 1. P has the first coefficients of Q exp, and then random ones of their size. */
static const char *random_method(random_t *random, arena_t *arena) {
    enum { MAX_DEGREE = 6 };
    long s = random_between(random, 1, MAX_DEGREE), order = random_between(random, 0, s);
    long q_degree = random_between(random, 0, 1) * random_between(random, 1, s), q[MAX_DEGREE + 1];
    text_t text = {0};
    text_add(&text, "Q = 1");
    for (long j = 1; j <= q_degree; j++) {
        q[j] = random_between(random, -9, 9);
        text_printf(&text, " + (%ld/10/%ld!) z^%ld", q[j], j, j);
    }
    text_add(&text, "\nP = 1");
    for (long k = 1; k <= s; k++) {
        text_printf(&text, " + (%ld/10/%ld!", k <= order ? 10 : random_between(random, 1, 15), k);
        for (long j = 1; j <= FLINT_MIN(k, q_degree); j++)
            text_printf(&text, " + (%ld/10/%ld!/%ld!)", q[j], j, k - j);
        text_printf(&text, ") z^%ld", k);
    }
    return text_finish(&text, arena);
}

START_TEST(each_random_conditional_method_is_certified) {
    enum { WANTED = 25 };
    arena_t *arena = arena_new();
    random_t random = {20};
    for (int found = 0; found < WANTED;) {
        const char *spec = random_method(&random, arena);
        json_t *output = method_json(spec);
        if (strcmp(json_string_value(json_object_get(output, "verdict")), "conditional") == 0) {
            expect_certified(output, spec);
            found++;
        } else
            ck_assert(json_is_null(json_object_get(output, "sharp_bound")));
        json_decref(output);
    }
    arena_free(arena);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("sharp bound");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 300);
    tcase_add_loop_test(tests, known_bounds_are_certified, 0, sizeof RATIONAL / sizeof *RATIONAL);
    tcase_add_loop_test(tests, irrational_coefficients_scale_the_bound, 0,
                        sizeof IRRATIONAL / sizeof *IRRATIONAL);
    tcase_add_loop_test(tests, special_methods_are_certified, 0, sizeof SPECIAL / sizeof *SPECIAL);
    tcase_add_test(tests, an_embedded_method_has_its_own_bound);
    tcase_add_test(tests, each_random_conditional_method_is_certified);
    suite_add_tcase(suite, tests);
    return suite;
}
