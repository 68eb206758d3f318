/* Correctly rounded decimals from balls. Halves round up. */
#ifndef PADECERT_ENERGY_ROUNDING_H
#define PADECERT_ENERGY_ROUNDING_H

#define NEED_ARB
#include "base/flint_shim.h"

#include <stdbool.h>

#include "base/arena.h"

/* The nearest multiple of 10^-places. False unless all points of the ball give the same. */
bool round_to_places(fmpq_t result, const arb_t ball, slong places);

/* The same for `digits` significant digits. */
bool round_to_digits(fmpq_t result, const arb_t ball, slong digits);

/* Sets the result to 10^exponent. */
void decimal_power(fmpq_t result, slong exponent);

/* The e with 10^e <= |number| < 10^(e+1); 0 for 0. */
slong decimal_exponent(const fmpq_t number);

/* These round the number, and write it as "-12.340" and as "1.234e-5". */
const char *decimal_fixed(const fmpq_t number, slong places, arena_t *arena);
const char *decimal_scientific(const fmpq_t number, slong digits, arena_t *arena);

#endif
