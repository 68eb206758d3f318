/* Claims that say more than a given one. A certificate that has a pole inside the claim's domain,
 * or whose first value is a long sum, may work for one of them. */
#ifndef PADECERT_SEARCH_GENERALIZE_H
#define PADECERT_SEARCH_GENERALIZE_H

#include "base/list.h"
#include "formula/program.h"

/* Each has the claim's certificate, and its variables in the same order. */
typedef LIST(claim_t *) generalizations_t;

/* The equation on larger domains, and with symbols for integers. These are guesses, and may be
 * false. There are none if the claim has a `using`. `steps` counts the work. */
generalizations_t generalizations_of(const claim_t *claim, long *steps, arena_t *arena);

#endif
