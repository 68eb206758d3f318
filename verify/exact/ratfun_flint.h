/* The part of ratfun.h that needs FLINT's own rational functions, whose headers are slow to parse.
 */
#ifndef PADECERT_EXACT_RATFUN_FLINT_H
#define PADECERT_EXACT_RATFUN_FLINT_H

#define NEED_MPOLY_Q
#include "base/flint_shim.h"
#include "exact/ratfun.h"

/* Multiplies out scale * function, in lowest terms. The context has the ring's capacity and
 * ORD_LEX. False at a limit of size. */
bool ratfun_expand(fmpz_mpoly_q_t result, const fmpq_t scale, const ratfun_t *function,
                   const fmpz_mpoly_ctx_t context);

#endif
