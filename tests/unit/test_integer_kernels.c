/* The integer kernels of the compiled sweeps against FLINT. */
#include "base/random.h"
#include "compiled/convolution.h"
#include "compiled/dot_product.h"
#include "support/test.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

enum { MOST = 40 };

/* c[l] = c[l - 1] * rise * (top + 1 - l) / (l * (fall * l + shift)), which ends at l = top. */
static integers_t terminating(fmpz *entries, random_t *random) {
    slong top = random_between(random, 5, MOST - 1), fall = 3 * random_between(random, 0, 1) - 1;
    slong rise = random_between(random, 0, 1) ? -1 : random_between(random, 1, 3);
    slong shift = random_between(random, 2, 9) + (fall < 0 ? -fall * top : 0);
    fmpz_one(entries);
    for (slong l = 1; l <= top; l++) {
        fmpz_mul_si(&entries[l], &entries[l - 1], rise * (top + 1 - l));
        _fmpz_vec_scalar_mul_si(entries, entries, l, l * (fall * l + shift));
    }
    return (integers_t){entries, top + 1};
}

/* Returns whether the recurrence was used. */
static bool convolve_and_compare(integers_t left, integers_t right, slong length) {
    fmpz *product = _fmpz_vec_init(2 * MOST + 2), *expected = _fmpz_vec_init(2 * MOST + 2);
    _fmpz_poly_mul_classical(expected, left.entries, left.length, right.entries, right.length);
    bool by_recurrence = convolve((integers_t){product, length}, left, right);
    ck_assert(_fmpz_vec_equal(product, expected, length));
    _fmpz_vec_clear(product, 2 * MOST + 2);
    _fmpz_vec_clear(expected, 2 * MOST + 2);
    return by_recurrence;
}

START_TEST(the_recurrence_gives_the_product_and_only_where_it_applies) {
    random_t random = {1};
    fmpz *entries = _fmpz_vec_init(2 * MOST);
    for (int round = 0; round < 200; round++) {
        integers_t left = terminating(entries, &random);
        integers_t right = terminating(entries + MOST, &random);
        slong whole = left.length + right.length - 1;
        ck_assert(convolve_and_compare(left, right, random_between(&random, 1, whole + 2)));

        integers_t cut = {left.entries, left.length - 1};
        ck_assert(!convolve_and_compare(cut, right, whole));
        convolve_and_compare(right, cut, cut.length);

        fmpz *spoiled = &right.entries[random_between(&random, 0, right.length - 1)];
        fmpz_mul_ui(spoiled, spoiled, 1000003);
        ck_assert(!convolve_and_compare(left, right, whole));
    }
    _fmpz_vec_clear(entries, 2 * MOST);
}
END_TEST

START_TEST(the_recurrence_multiplies_by_the_exponential_series) {
    random_t random = {3};
    fmpz *entries = _fmpz_vec_init(2 * MOST), *series = entries + MOST;
    fmpz_fac_ui(series, MOST - 1);
    for (slong l = 1; l < MOST; l++)
        fmpz_divexact_si(&series[l], &series[l - 1], l);
    for (int round = 0; round < 20; round++)
        ck_assert(
            convolve_and_compare(terminating(entries, &random), (integers_t){series, MOST}, MOST));
    _fmpz_vec_clear(entries, 2 * MOST);
}
END_TEST

/* Zeros, random entries and runs of ones, which make the largest sums and the longest carries. */
static void fill(fmpz *entries, slong length, slong bits, random_t *random) {
    long style = random_between(random, 0, 3);
    for (slong k = 0; k < length; k++) {
        fmpz_zero(&entries[k]);
        if (style < 2) {
            fmpz_setbit(&entries[k], (ulong)bits);
            fmpz_sub_ui(&entries[k], &entries[k], 1);
        } else {
            for (slong bit = random_between(random, -bits / 2, bits) - 1; bit >= 0; bit--)
                if (random_next(random) & 1)
                    fmpz_setbit(&entries[k], (ulong)bit);
        }
        if (style == 1 || (style == 2 && random_next(random) & 1))
            fmpz_neg(&entries[k], &entries[k]);
    }
}

START_TEST(a_dot_product_of_digits_is_exact) {
    random_t random = {2};
    fmpz *entries = _fmpz_vec_init(2 * MOST);
    fmpz_t dot, expected;
    fmpz_init(dot);
    fmpz_init(expected);
    for (int round = 0; round < 600; round++) {
        arena_t *arena = arena_new();
        slong length = random_between(&random, 0, MOST), bits = round % 20 ? 400 : 3000;
        int width = digits_width(length, bits);
        digits_t sides[2];
        for (int side = 0; side < 2; side++) {
            fill(entries + side * MOST, length, random_between(&random, 0, bits), &random);
            digits_init(&sides[side], entries + side * MOST, length, width, arena);
        }
        digits_dot(dot, &sides[0], &sides[1]);
        _fmpz_vec_dot(expected, entries, entries + MOST, length);
        ck_assert_msg(fmpz_equal(dot, expected), "round %d", round);
        arena_free(arena);
    }
    fmpz_clear(dot);
    fmpz_clear(expected);
    _fmpz_vec_clear(entries, 2 * MOST);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("integer kernels");
    TCase *cases = tcase_create("against FLINT");
    tcase_set_timeout(cases, 300);
    tcase_add_test(cases, the_recurrence_gives_the_product_and_only_where_it_applies);
    tcase_add_test(cases, the_recurrence_multiplies_by_the_exponential_series);
    tcase_add_test(cases, a_dot_product_of_digits_is_exact);
    suite_add_tcase(suite, cases);
    return suite;
}
