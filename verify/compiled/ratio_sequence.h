/* A formula along a row, as a rational scale times integers that are built from term ratios. */
#ifndef PADECERT_COMPILED_RATIO_SEQUENCE_H
#define PADECERT_COMPILED_RATIO_SEQUENCE_H

#include "compiled/piecewise.h"
#include "compiled/ratios.h"
#include "compiled/region.h"

typedef struct {
    slong length;
    slong words;  /* a bound on the size of each of its integers */
    fmpq *ratios; /* as in a ratios_t */
    /* Set by sequence_find_scale: the entries over `scale` are coprime integers, and `lead` is the
     * first that is not zero. */
    fmpq_t scale;
    fmpz_t lead;
} sequence_t;

/* Takes the formula at (s, row, k) for k in the interval. False unless every entry is traced and
 * rational, and the effort allows for finding its scale. Clear the sequence either way. */
bool sequence_init(sequence_t *sequence, piecewise_t *piecewise, slong s, slong row,
                   interval_t interval, effort_t *effort);
void sequence_clear(sequence_t *sequence);

/* Multiplies entry k by ratios[0] * ... * ratios[k], none of which is zero. */
void sequence_multiply(sequence_t *sequence, const fmpq *ratios);

void sequence_find_scale(sequence_t *sequence);

/* Sets the entries to the integers of a sequence whose scale is found, times a multiple. */
void sequence_get(fmpz *entries, const sequence_t *sequence, const fmpz_t multiple);

#endif
