/* An identity between polynomials in one symbol, as an equation between their coefficients.
 *
 * A case is then one s, at which every coefficient is compared. */
#ifndef PADECERT_COMPILED_COEFFICIENT_EQUATION_H
#define PADECERT_COMPILED_COEFFICIENT_EQUATION_H

#include "compiled/effort.h"
#include "formula/program.h"

typedef struct coefficients coefficients_t;

/* NULL unless the claim is an equation, for an integer s and a symbol z, between sums of monomials
 * c(s) * z^e and of products of two polynomials sum(i, 0, e, c(s, i) * z^i), with -z allowed.
 * The result lives in the arena. */
const coefficients_t *coefficients_compile(const claim_t *claim, arena_t *arena);

/* True if every coefficient agrees for this s; false means only that this was not shown. */
bool coefficients_agree(const coefficients_t *coefficients, long s, effort_t *effort);

#endif
