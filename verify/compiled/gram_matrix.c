#include "compiled/gram_matrix.h"

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

/* Moves the squares of a nonzero number to `root`. A number beyond a word is left as it is. */
static void take_squares(fmpz_t number, fmpz_t root) {
    if (!fmpz_fits_si(number) || fmpz_is_pm1(number))
        return;
    n_factor_t primes;
    n_factor_init(&primes);
    n_factor(&primes, (ulong)FLINT_ABS(fmpz_get_si(number)), 1);
    for (int i = 0; i < primes.num; i++) {
        ulong power = n_pow(primes.p[i], (ulong)primes.exp[i] / 2);
        fmpz_mul_ui(root, root, power);
        fmpz_divexact_ui(number, number, power * power);
    }
}

/* Writes weight k as cores[k] * (roots[0] * ... * roots[k])^2 with an integer core. With the square
 * root of its weight taken in, a column has short integer entries. False if a weight is 0. */
static bool split_weights(fmpz *cores, fmpq *roots, const sequence_t *weights) {
    fmpq_t rest;
    fmpq_init(rest);
    fmpq_one(rest);
    slong k = 0;
    for (; k < weights->length && !fmpq_is_zero(&weights->ratios[k]); k++) {
        fmpz_mul(fmpq_numref(rest), fmpq_numref(rest), fmpq_numref(&weights->ratios[k]));
        fmpz_set(fmpq_denref(rest), fmpq_denref(&weights->ratios[k]));
        fmpq_canonicalise(rest);
        fmpq_one(&roots[k]);
        take_squares(fmpq_numref(rest), fmpq_numref(&roots[k]));
        take_squares(fmpq_denref(rest), fmpq_denref(&roots[k]));
        fmpz_mul(fmpq_denref(&roots[k]), fmpq_denref(&roots[k]), fmpq_denref(rest));
        fmpz_mul(&cores[k], fmpq_numref(rest), fmpq_denref(rest));
        fmpz_set(fmpq_numref(rest), &cores[k]);
    }
    fmpq_clear(rest);
    return k == weights->length;
}

/* Writes column i, with the square roots of the weights taken in, as `scale` times the entries. */
static bool tabulate_column(fmpz *entries, fmpq_t scale, piecewise_t *column, slong s, slong i,
                            interval_t terms, const fmpq *roots, effort_t *effort) {
    const fmpz one = 1;
    sequence_t sequence;
    bool traced = sequence_init(&sequence, column, s, i, terms, effort);
    if (traced) {
        sequence_multiply(&sequence, roots);
        sequence_find_scale(&sequence);
        sequence_get(entries, &sequence, &one);
        fmpq_set(scale, sequence.scale);
    }
    sequence_clear(&sequence);
    return traced;
}

static bool afford_column(effort_t *effort, slong length, slong words) {
    return work_spend_each(&effort->words, length, words) &&
           work_spend_each(&effort->steps, length, words);
}

bool gram_init(gram_t *gram, piecewise_t *weight, piecewise_t *column, slong s, interval_t columns,
               interval_t terms, effort_t *effort, arena_t *arena) {
    /* The digits have one width, so the longest entry is bounded in advance. */
    const slong most_bits = 64 * interval_length(terms) + 1024;
    const slong count = interval_length(columns), length = interval_length(terms);
    enum { COLUMN_WORDS = 16 };
    if (!work_spend_each(&effort->words, count + COLUMN_WORDS, length + COLUMN_WORDS))
        return false;
    const int width = digits_width(length, most_bits);
    *gram = (gram_t){arena_rationals((size_t)count, arena), ARENA_NEW(digits_t, count, arena),
                     ARENA_NEW(digits_t, count, arena)};
    fmpq *roots = arena_rationals((size_t)length, arena);
    fmpz *cores = _fmpz_vec_init(2 * length + 1), *entries = cores + length;
    sequence_t weights;
    bool done = sequence_init(&weights, weight, s, 0, terms, effort) &&
                split_weights(cores, roots, &weights);
    const slong core_words = (slong)_fmpz_vec_max_limbs(cores, length);
    for (slong i = 0; done && i < count; i++) {
        done = tabulate_column(entries, &gram->scales[i], column, s, columns.first + i, terms,
                               roots, effort);
        slong bits = FLINT_ABS(_fmpz_vec_max_bits(entries, length));
        slong words = 2 * (bits / width) + core_words + 1;
        if (!done || bits > most_bits || !afford_column(effort, length, words)) {
            done = false;
            break;
        }
        digits_init(&gram->plain[i], entries, length, width, arena);
        for (slong k = 0; k < length; k++)
            fmpz_mul(&entries[k], &entries[k], &cores[k]);
        digits_init(&gram->weighted[i], entries, length, width, arena);
    }
    sequence_clear(&weights);
    _fmpz_vec_clear(cores, 2 * length + 1);
    return done;
}
