/* Lemma 4.4 without its certificates: Phi is derived from Psi alone.
 *
 * Each Psi is given to Gosper's algorithm, and the core proves that the antidifference is -Phi
 * for an indeterminate s and all p, q and n. The dashboard and the tables show this as "Phi
 * derived". The lemma itself is proved with the printed Phi. */
#ifndef PADECERT_CHECKS_DERIVATION_H
#define PADECERT_CHECKS_DERIVATION_H

#include "suite/checker.h"

/* For a claim Psi = Phi - ..., whose last variable is the index. Gosper's algorithm is given Psi,
 * and the core must prove that the antidifference is -Phi on the claim's whole domain. */
void check_phi_is_derived(check_result_t *result, const check_context_t *context, arena_t *arena);

#endif
