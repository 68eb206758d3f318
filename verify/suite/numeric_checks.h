/* One-shot checks (check_t.once) by root isolation, real time steps and ball arithmetic.
 * docs/experiments.md describes them and the data that they leave in a certificate. */
#ifndef PADECERT_SUITE_NUMERIC_CHECKS_H
#define PADECERT_SUITE_NUMERIC_CHECKS_H

#include "suite/checker.h"

/* For right_zeros(e) in (s, x, y): isolates the zeros for each s <= min(roots_max, s_max). */
void check_right_zeros(check_result_t *result, const check_context_t *context, arena_t *arena);

/* The defs that give the coefficients of P and of Q at (s, i). */
typedef struct {
    const char *numerator, *denominator;
} step_family_t;

/* For a claim in (s, x, y) with operators x and y; the argument is a step_family_t. Each side of an
 * equation must equal the energy change of a real step. For left <= right, left minus right must,
 * and the step must not gain energy. */
void check_real_steps(check_result_t *result, const check_context_t *context, arena_t *arena);

/* These decide computed claims; the argument is the name of an example, such as "a". */
void check_seminegative(check_result_t *result, const check_context_t *context, arena_t *arena);
void check_dissipation(check_result_t *result, const check_context_t *context, arena_t *arena);
void check_error_table(check_result_t *result, const check_context_t *context, arena_t *arena);

#endif
