/* Claims that say more than a given one. A certificate that has a pole inside the claim's domain,
 * or whose first value is a long sum, may work for one of them.
 *
 * A wider claim has a symbol for each integer that can be one, such as m in binomial(m, k); or
 * it lacks the parities and the != of the domain; or it has only a lower bound of 0, 1 or 2 on
 * each integer. A claim with a `using` clause is not widened. */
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
