/* Claims that say more than a given one. A certificate that has a pole inside the claim's domain,
 * or whose first value is a long sum, may work for one of them. */
#ifndef PADECERT_SEARCH_GENERALIZE_H
#define PADECERT_SEARCH_GENERALIZE_H

#include "formula/program.h"

typedef struct {
    int count;
    claim_t **claims; /* with the same certificate, and variables in the same order */
} wider_claims_t;

/* Guesses for an equation: they may be false. `steps` counts the work. */
wider_claims_t wider_claims(const claim_t *claim, long *steps, arena_t *arena);

#endif
