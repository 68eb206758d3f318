/* Real time steps in exact rationals, as a one-shot check. docs/evaluation.md describes it. */
#ifndef PADECERT_LEMMAS_CHECKS_STEPS_H
#define PADECERT_LEMMAS_CHECKS_STEPS_H

#include "suite/checker.h"

/* The defs that give the coefficients of P and of Q at (s, i). */
typedef struct {
    const char *numerator, *denominator;
} step_family_t;

/* For a claim in (s, x, y) with operators x and y; the argument is a step_family_t. Each side of an
 * equation must equal the energy change of a real step. For left <= right, left minus right must,
 * and the step must not gain energy. */
void check_real_steps(check_result_t *result, const check_context_t *context, arena_t *arena);

#endif
