/* The complex zeros of a rational polynomial, isolated by Arb and correctly rounded. */
#ifndef PADECERT_ENERGY_ROOTS_H
#define PADECERT_ENERGY_ROOTS_H

#include <stdbool.h>

#include "base/arena.h"

#include <flint/fmpq_poly.h>

enum { ROOT_PLACES = 6 };

/* Each part is the multiple of 10^-ROOT_PLACES nearest to the true one, so it does not depend on
 * the balls that Arb happened to return. */
typedef struct {
    const fmpq *real, *imaginary;
    bool on_right; /* the real part is above 0 */
} root_t;

typedef struct {
    slong count;
    const root_t *roots; /* the distinct zeros, by real and then imaginary part */
} roots_t;

/* False for the zero polynomial, and where no precision up to the limit decides a rounding or a
 * side, as for a zero on the imaginary axis that Arb does not find exactly. The arena owns the
 * zeros. */
bool roots_isolate(roots_t *roots, const fmpq_poly_t polynomial, arena_t *arena);

#endif
