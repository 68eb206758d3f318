/* Root isolation, as a one-shot check.
 *
 * Arb encloses every zero, and each ball must lie to the right of the imaginary axis. The lower
 * bound in the table is the smallest real part, rounded to six places, less 0.000001. So a real
 * part that rounds to 2 appears as 1.999999. */
#ifndef PADECERT_LEMMAS_CHECKS_ZEROS_H
#define PADECERT_LEMMAS_CHECKS_ZEROS_H

#include "suite/checker.h"

/* For right_zeros(e) in (s, x, y): isolates the zeros for each s <= min(roots_max, s_max). */
void check_right_zeros(check_result_t *result, const check_context_t *context, arena_t *arena);

#endif
