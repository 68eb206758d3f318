/* The integer kernels of the compiled sweeps against FLINT. */
#include "base/random.h"
#include "compiled/convolution.h"
#include "compiled/dot_product.h"
#include "support/test.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

enum { MOST = 40 };

typedef struct {
    fmpz *entries;
    slong length;
} series_t;

/* c[l] = c[l - 1] * rise * (top + 1 - l) / (l * (fall * l + shift)), which ends at l = top. */
static series_t terminating(fmpz *entries, slong top, slong rise, slong fall, slong shift) {
    fmpz_one(entries);
    for (slong l = 1; l <= top; l++) {
        fmpz_mul_si(&entries[l], &entries[l - 1], rise * (top + 1 - l));
        _fmpz_vec_scalar_mul_si(entries, entries, l, l * (fall * l + shift));
    }
    return (series_t){entries, top + 1};
}

static series_t any_terminating(fmpz *entries, random_t *random) {
    slong top = random_between(random, 5, 12), fall = 3 * random_between(random, 0, 1) - 1;
    slong rise = random_between(random, 0, 1) ? -1 : random_between(random, 1, 3);
    slong shift = random_between(random, 2, 9) + (fall < 0 ? -fall * top : 0);
    return terminating(entries, top, rise, fall, shift);
}

static ratios_t as_ratios(series_t series, arena_t *arena) {
    const fmpz one = 1, *previous = &one;
    const ratios_t ratios = ratios_new(series.length, arena);
    for (slong k = 0; k < series.length; k++)
        if (!fmpz_is_zero(&series.entries[k])) {
            fmpq_set_fmpz_frac(&ratios.at[k], &series.entries[k], previous);
            previous = &series.entries[k];
        }
    return ratios;
}

/* Returns whether a product was found. One that was found must be FLINT's. */
static bool convolve_and_compare(series_t left, series_t right, slong length) {
    arena_t *arena = arena_new();
    fmpz *expected = _fmpz_vec_init(2 * MOST + 2);
    _fmpz_poly_mul_classical(expected, left.entries, left.length, right.entries, right.length);
    const ratios_t wanted = as_ratios((series_t){expected, length}, arena);
    const ratios_t product = ratios_new(length, arena);
    const bool found = convolve_ratios(product, as_ratios(left, arena), as_ratios(right, arena));
    for (slong n = 0; found && n < length; n++) {
        ck_assert_int_gt(fmpz_sgn(fmpq_denref(&product.at[n])), 0);
        fmpq_canonicalise(&product.at[n]);
        ck_assert(fmpq_equal(&product.at[n], &wanted.at[n]));
    }
    _fmpz_vec_clear(expected, 2 * MOST + 2);
    arena_free(arena);
    return found;
}

START_TEST(the_recurrence_gives_the_product_and_only_where_it_applies) {
    random_t random = {1};
    fmpz *entries = _fmpz_vec_init(2 * MOST);
    int found = 0;
    for (int round = 0; round < 200; round++) {
        series_t left = any_terminating(entries, &random);
        series_t right = any_terminating(entries + MOST, &random);
        slong whole = left.length + right.length - 1;
        found += convolve_and_compare(left, right, random_between(&random, 1, whole + 2));

        series_t cut = {left.entries, left.length - 1};
        ck_assert(!convolve_and_compare(cut, right, whole));
        convolve_and_compare(right, cut, cut.length);

        fmpz *spoiled = &right.entries[random_between(&random, 0, right.length - 1)];
        fmpz_mul_ui(spoiled, spoiled, 1000003);
        ck_assert(!convolve_and_compare(left, right, whole));
    }
    ck_assert_int_gt(found, 150);
    _fmpz_vec_clear(entries, 2 * MOST);
}
END_TEST

/* The factors are the denominators of the Pade approximants of exp, at z and at -z. */
START_TEST(a_product_with_a_closed_form_is_found_at_any_length) {
    fmpz *entries = _fmpz_vec_init(3 * MOST), *exponential = entries + 2 * MOST;
    fmpz_fac_ui(exponential, MOST - 1);
    for (slong l = 1; l < MOST; l++)
        fmpz_divexact_si(&exponential[l], &exponential[l - 1], l);
    for (slong top = 5; top < MOST; top++)
        for (slong shift = 2 * top - 1; shift <= 2 * top + 1; shift++) {
            series_t at_z = terminating(entries, top, -1, -1, shift);
            series_t at_minus_z = terminating(entries + MOST, top, 1, -1, shift);
            ck_assert(convolve_and_compare(at_z, at_minus_z, 2 * top + 1));
            ck_assert(convolve_and_compare(at_z, (series_t){exponential, MOST},
                                           FLINT_MIN(shift, (slong)MOST)));
        }
    _fmpz_vec_clear(entries, 3 * MOST);
}
END_TEST

/* A solution of l (b2 l + b1) c[l] = (a1 l + a0) c[l - 1] with small random coefficients. If
 * b2 l + b1 has a positive zero, the solution starts there. */
static series_t any_solution(fmpz *entries, slong length, random_t *random) {
    const slong b2 = random_between(random, 1, 2), b1 = random_between(random, -4, 3);
    const slong a1 = random_between(random, -2, 2), a0 = random_between(random, -6, 6);
    const slong start = b1 < 0 && b1 % b2 == 0 ? -b1 / b2 : 0;
    _fmpz_vec_zero(entries, length);
    fmpz_set_si(&entries[start], random_between(random, -3, 3));
    for (slong l = start + 1; l < length; l++) {
        fmpz_mul_si(&entries[l], &entries[l - 1], a1 * l + a0);
        _fmpz_vec_scalar_mul_si(entries, entries, l, l * (b2 * l + b1));
    }
    return (series_t){entries, length};
}

/* Factors that start late or end early, or are 0, make the steps after n = 0 singular too. */
START_TEST(zero_entries_and_singular_steps_give_no_wrong_product) {
    enum { ROUNDS = 5000, LENGTH = 14 };
    random_t random = {3};
    fmpz *entries = _fmpz_vec_init(2 * MOST);
    int found = 0, late = 0;
    for (int round = 0; round < ROUNDS; round++) {
        series_t left = any_solution(entries, random_between(&random, 5, LENGTH), &random);
        series_t right = any_solution(entries + MOST, LENGTH, &random);
        if (!convolve_and_compare(left, right, random_between(&random, 0, LENGTH + 2)))
            continue;
        found++;
        if (fmpz_is_zero(&right.entries[0]) && !fmpz_is_zero(&right.entries[2]))
            late++;
    }
    ck_assert_int_gt(found, ROUNDS / 4);
    ck_assert_int_gt(late, ROUNDS / 50);
    _fmpz_vec_clear(entries, 2 * MOST);
}
END_TEST

/* The series of x^l p!/(l! (l + p)!) for x = 65535/7, whose relation has b2 = 7 and a0 = 65535. */
static ratios_t bessel_series(slong p, slong length, arena_t *arena) {
    const ratios_t series = ratios_new(length, arena);
    fmpq_one(&series.at[0]);
    for (slong l = 1; l < length; l++)
        fmpq_set_si(&series.at[l], 65535, (ulong)(7 * l * (l + p)));
    return series;
}

/* By Vandermonde, entry n is x^n p! q! (2n + p + q)!/(n! (n + p)! (n + q)! (n + p + q)!). */
START_TEST(the_largest_multipliers_do_not_overflow) {
    enum { LENGTH = 1 << 16, P = 9362, Q = 9359 };
    arena_t *arena = arena_new();
    const ratios_t left = bessel_series(P, LENGTH + 1, arena);
    const ratios_t right = bessel_series(Q, LENGTH + 1, arena);
    const ratios_t product = ratios_new(LENGTH, arena);
    ck_assert(convolve_ratios(product, left, right));
    fmpq *wanted = arena_rationals(1, arena);
    slong n = 1;
    for (; n < LENGTH; n++) {
        fmpq_set_si(wanted, 65535 * (2 * n + P + Q) * (2 * n + P + Q - 1), (ulong)(n * (n + P)));
        fmpz_mul_si(fmpq_denref(wanted), fmpq_denref(wanted), 7 * (n + Q) * (n + P + Q));
        fmpq_canonicalise(wanted);
        fmpq_canonicalise(&product.at[n]);
        if (!fmpq_equal(&product.at[n], wanted))
            break;
    }
    ck_assert_int_eq(n, LENGTH);
    ck_assert(!convolve_ratios(ratios_new(LENGTH + 1, arena), left, right));
    ck_assert(!convolve_ratios(product, bessel_series(P + 1, LENGTH, arena), right));
    arena_free(arena);
}
END_TEST

enum { TERMS = 4 };

/* Terms with many zeros and skipped places. The last one is made to cancel the others. */
static void cancelling_terms(ratio_term_t *terms, fmpz *last, random_t *random, arena_t *arena) {
    fmpz entries[3 * MOST];
    for (int i = 0; i < TERMS; i++) {
        slong *places = ARENA_NEW(slong, MOST, arena), *weights = ARENA_NEW(slong, MOST, arena);
        for (slong k = 0; k < 3 * MOST; k++)
            entries[k] = random_between(random, 0, 2) * random_between(random, -50, 50);
        for (slong k = 0, place = 0; k < MOST; k++) {
            place += random_between(random, 0, 2);
            places[k] = i == TERMS - 1 ? k : place;
            weights[k] = i == TERMS - 1 ? -1 : random_between(random, -2, 2);
            if (i < TERMS - 1)
                last[k] += weights[k] * entries[place];
        }
        const series_t series =
            i == TERMS - 1 ? (series_t){last, MOST} : (series_t){entries, 3 * MOST};
        terms[i] = (ratio_term_t){as_ratios(series, arena), places, weights};
    }
}

START_TEST(terms_in_ratios_cancel_exactly_if_their_entries_do) {
    random_t random = {4};
    for (int round = 0; round < 300; round++) {
        arena_t *arena = arena_new();
        ratio_term_t terms[TERMS];
        fmpz last[MOST] = {0};
        work_t plenty = {0, WORD_MAX}, none = {0, 0};
        cancelling_terms(terms, last, &random, arena);
        ck_assert(ratio_terms_cancel(terms, TERMS, MOST, &plenty, arena));
        ck_assert(!ratio_terms_cancel(terms, TERMS, MOST, &none, arena));

        const slong spoiled = random_between(&random, 0, MOST - 1);
        last[spoiled]++;
        terms[TERMS - 1].ratios = as_ratios((series_t){last, MOST}, arena);
        ck_assert(ratio_terms_cancel(terms, TERMS, spoiled, &plenty, arena));
        ck_assert(!ratio_terms_cancel(terms, TERMS, spoiled + 1, &plenty, arena));
        arena_free(arena);
    }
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
    tcase_add_test(cases, a_product_with_a_closed_form_is_found_at_any_length);
    tcase_add_test(cases, zero_entries_and_singular_steps_give_no_wrong_product);
    tcase_add_test(cases, the_largest_multipliers_do_not_overflow);
    tcase_add_test(cases, terms_in_ratios_cancel_exactly_if_their_entries_do);
    tcase_add_test(cases, a_dot_product_of_digits_is_exact);
    suite_add_tcase(suite, cases);
    return suite;
}
