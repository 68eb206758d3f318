/* Exhaustive sweeps, compiled from a claim's own text. A compiled check can only confirm a point:
 * whatever it cannot confirm goes to the reference evaluator, which has the last word. */
#ifndef PADECERT_FAST_FAST_H
#define PADECERT_FAST_FAST_H

#include "exact/sweep.h"

typedef struct fast fast_t;

/* For any claim with sweep_has_units; never NULL. Threads may share the result. */
const fast_t *fast_compile(const claim_t *claim, arena_t *arena);

typedef struct {
    sweep_result_t sweep; /* as from sweep_unit, though a failure may be another of the same s */
    const char *method;   /* "term ratios", "direct", "coefficients" or "exhaustive" */
    long referred;        /* points that the reference evaluator had to decide */
} fast_result_t;

#define METHOD_COEFFICIENTS "coefficients"

/* Whether the claim's variables are integers with plainly finitely many points at each s. */
bool fast_is_finite(const fast_t *fast);

/* Every point of the domain with this s >= 1, if they are finitely many. Deterministic. */
fast_result_t fast_unit(const fast_t *fast, long s, arena_t *arena);

#endif
