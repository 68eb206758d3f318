/* Root isolation, as a one-shot check. docs/evaluation.md describes it. */
#ifndef PADECERT_LEMMAS_CHECKS_ZEROS_H
#define PADECERT_LEMMAS_CHECKS_ZEROS_H

#include "suite/checker.h"

/* For right_zeros(e) in (s, x, y): isolates the zeros for each s <= min(roots_max, s_max). */
void check_right_zeros(check_result_t *result, const check_context_t *context, arena_t *arena);

#endif
