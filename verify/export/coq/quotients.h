/* Coq has factorials, exponents and some arguments of defs for integers only, and a statement
 * asserts that each quotient in them is exact. The claims language does not, so such a statement
 * means what its claim does only if those quotients are exact wherever they are evaluated.
 *
 * That is shown by following the formula at each residue of its integers, by a modulus that grows
 * with the divisors that are met. Parities and equations in `where` and `if` rule residues out.
 *
 * Both functions take what has been printed in this scope, and may add a refusal to it.
 *
 * A def's parameter is an integer if the def uses it in an exponent, a factorial, an index, a
 * root or a condition, or not at all. So is each argument of a function that is passed to a def.
 * The modulus is at most 5,040. For example, (-1)^(n*(n + 1)/2) is exported, and (n/2)! is
 * exported under `where even(n)` but not for any n. sum(k, 0, n/2, t) is exported, since the
 * claim too is false at an odd n. */
#ifndef PADECERT_EXPORT_COQ_QUOTIENTS_H
#define PADECERT_EXPORT_COQ_QUOTIENTS_H

#include "export/coq/phrase.h"

void coq_check_claim_quotients(coq_scope_t *scope, const claim_t *claim);

/* Refuses only a quotient of constants. The others depend on the claim that uses the def. */
void coq_check_definition_quotients(coq_scope_t *scope, const definition_t *definition);

#endif
