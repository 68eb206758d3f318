/* Coq has factorials, exponents and some arguments of defs for integers only, and a statement
 * asserts that each quotient in them is exact. The claims language does not, so such a statement
 * means what its claim does only if those quotients are exact wherever they are evaluated.
 *
 * That is shown by following the formula at each residue of its integers, by a modulus that grows
 * with the divisors that are met. Parities and equations in `where` and `if` rule residues out.
 *
 * Both functions take what has been printed in this scope, and may add a refusal to it. */
#ifndef PADECERT_EXPORT_COQ_QUOTIENTS_H
#define PADECERT_EXPORT_COQ_QUOTIENTS_H

#include "export/coq/phrase.h"

void coq_check_claim_quotients(coq_scope_t *scope, const claim_t *claim);

/* Refuses only a quotient of constants. The others depend on the claim that uses the def. */
void coq_check_definition_quotients(coq_scope_t *scope, const definition_t *definition);

#endif
