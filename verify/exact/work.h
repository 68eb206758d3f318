/* The count of work that bounds an evaluation. It depends on sizes alone, never on a clock. */
#ifndef PADECERT_EXACT_WORK_H
#define PADECERT_EXACT_WORK_H

#include <stdbool.h>

#include "base/flint_shim.h"

/* The largest number, in words of 64 bits: about 2.5 million digits. */
enum { MAX_NUMBER_WORDS = 1 << 17 };

#define CAUSE_TOO_LARGE "too large to compute exactly"
#define CAUSE_UNSUPPORTED "not decidable by exact evaluation"

typedef struct {
    slong done, limit;
} work_t;

/* False if the steps are not left. It then spends nothing, so that a cheaper part of the formula
 * may still be found undefined. */
static inline bool work_spend(work_t *work, slong steps) {
    if (steps > work->limit - work->done)
        return false;
    work->done += steps;
    return true;
}

/* The operations on values take no budget. Where their work shows only as it is done, they note it
 * for this thread, and the evaluator that called them collects it. */
void work_note(slong steps);
void work_collect(work_t *work);

/* Notes the steps only if they are more than an operation's ordinary charge covers. */
static inline void work_note_if_large(slong steps) {
    enum { ORDINARY_STEPS = 400 };
    if (steps > ORDINARY_STEPS)
        work_note(steps);
}

/* The part of work_of_product that is not inline. */
slong work_of_long_product(slong most, slong least);

/* Roughly a product with its greatest common divisor, of numbers of this many words. */
static inline slong work_of_product(slong left, slong right) {
    slong most = FLINT_MAX(left, right), least = FLINT_MIN(left, right);
    return least < 4 ? most : work_of_long_product(most, least);
}

/* fmpz_bits without its calls, which cost more than the arithmetic that is being charged for. */
static inline slong integer_bits(const fmpz_t integer) {
    if (!COEFF_IS_MPZ(*integer))
        return *integer ? 64 - __builtin_clzll((ulong)FLINT_ABS(*integer)) : 0;
    mpz_srcptr number = COEFF_TO_PTR(*integer);
    mp_size_t size = (mp_size_t)mpz_size(number);
    return GMP_NUMB_BITS * (size - 1) + 64 - __builtin_clzll(mpz_getlimbn(number, size - 1));
}

static inline slong integer_words(const fmpz_t integer) {
    return COEFF_IS_MPZ(*integer) ? 1 + integer_bits(integer) / 64 : 1;
}

static inline slong rational_words(const fmpq_t rational) {
    return integer_words(fmpq_numref(rational)) + integer_words(fmpq_denref(rational)) - 1;
}

static inline ulong integer_hash(const fmpz_t integer) {
    const ulong prime = 2147483647;
    return COEFF_IS_MPZ(*integer) ? fmpz_fdiv_ui(integer, prime) : (ulong)*integer;
}

static inline ulong hash_step(ulong hash, ulong next) {
    hash = (hash + next + 1) * UWORD(0x9e3779b97f4a7c15);
    return hash ^ (hash >> 29);
}

#endif
