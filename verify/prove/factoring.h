/* FLINT's factoring of polynomials in several variables, at a cost that can be told in advance. */
#ifndef PADECERT_PROVE_FACTORING_H
#define PADECERT_PROVE_FACTORING_H

#include <stdbool.h>

#include "base/flint_shim.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

/* The terms, and the words of the longest coefficient, of the polynomial that FLINT will be given.
 * A count that is beyond all limits may be understated. */
typedef struct {
    slong terms, words;
} factoring_size_t;

factoring_size_t factoring_size(const fmpz_mpoly_t polynomial, const fmpz_mpoly_ctx_t context);

/* As fmpz_mpoly_factor. It cannot be interrupted, so charge for factoring_size first. */
bool factoring_run(fmpz_mpoly_factor_struct *found, const fmpz_mpoly_t polynomial,
                   const fmpz_mpoly_ctx_t context);

#endif
