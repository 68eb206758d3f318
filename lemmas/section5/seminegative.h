/* Whether <L v, v> <= 0 for all v, decided exactly for entries with square roots.
 *
 * Elimination on L + L^T must meet only negative pivots and zero rows. */
#ifndef PADECERT_LEMMAS_SECTION5_SEMINEGATIVE_H
#define PADECERT_LEMMAS_SECTION5_SEMINEGATIVE_H

#include "exact/value.h"

typedef struct {
    answer_t answer;
    slong rank; /* of L + L^T, if the answer is yes */
    slong row;  /* if it is no: the row, from 0, whose pivot shows it */
} seminegative_t;

/* `matrix` holds L row by row, and is overwritten. After a no, the entry (row, row) is that pivot:
 * positive, or zero in a row that is not. */
seminegative_t seminegative_decide(value_t *matrix, slong size);

#endif
