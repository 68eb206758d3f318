/* Sequences of rationals that are kept as the ratios of neighbouring entries. The entries of a
 * hypergeometric sequence have thousands of digits where its ratios fit a word. */
#ifndef PADECERT_COMPILED_RATIOS_H
#define PADECERT_COMPILED_RATIOS_H

#include "compiled/effort.h"

/* at[k] is entry k over the last nonzero entry before it, or over 1 if there is none. It is 0 for
 * a zero entry. The denominators are positive, but the fractions need not be reduced. */
typedef struct {
    fmpq *at;
    slong length;
} ratios_t;

/* Returns a sequence of zeros, which the arena owns. */
ratios_t ratios_new(slong length, arena_t *arena);

/* Multiplies the numerators and the denominators, and spends no time on a gcd. */
static inline void multiply_unreduced(fmpq_t product, const fmpq_t factor) {
    fmpz_mul(fmpq_numref(product), fmpq_numref(product), fmpq_numref(factor));
    fmpz_mul(fmpq_denref(product), fmpq_denref(product), fmpq_denref(factor));
}

/* Sets `product` to the last nonzero entry before `end` over the last before `start`, not reduced.
 * Where there is no such entry, 1 stands for it. */
void ratios_multiply_out(fmpq_t product, ratios_t ratios, slong start, slong end);

/* A term that is weights[k] times entry places[k] at point k. A place counts only where its weight
 * is not 0, and those that count must not decrease. */
typedef struct {
    ratios_t ratios;
    const slong *places, *weights;
} ratio_term_t;

/* Whether the terms add up to exactly 0 at each of the points. False also if the work runs out. */
bool ratio_terms_cancel(const ratio_term_t *terms, int term_count, slong point_count, work_t *work,
                        arena_t *arena);

#endif
