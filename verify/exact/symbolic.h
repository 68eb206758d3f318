/* Formulas as rational functions in FLINT's own form. Define NEED_MPOLY_Q before any include. */
#ifndef PADECERT_EXACT_SYMBOLIC_H
#define PADECERT_EXACT_SYMBOLIC_H

#include "exact/evaluate.h"

/* The first `integer_count` of the `count` variables take the integers, and the others are the
 * generators of the context, in order; it has at least that many, and ORD_LEX. For a definition,
 * pass its body and parameters. False, with the place and cause, unless the value is a rational
 * function. */
bool evaluate_symbolic(fmpz_mpoly_q_t result, const expr_t *expr, int count,
                       const variable_t *const *variables, int integer_count, const slong *integers,
                       fault_t *fault, const fmpz_mpoly_ctx_t context);

#endif
