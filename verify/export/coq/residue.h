/* What is known of an integer: its remainder by some modulus. */
#ifndef PADECERT_EXPORT_COQ_RESIDUE_H
#define PADECERT_EXPORT_COQ_RESIDUE_H

#include "base/flint_shim.h"

/* The integers rest + modulus * n. With the modulus 0 that is one number, and with 1 it is any. */
typedef struct {
    slong rest, modulus;
} residue_t;

#define ANY_INTEGER ((residue_t){0, 1})

/* Each result holds all values that the operation can take on its operands. */
residue_t residue_of(const fmpz_t number);
residue_t residue_negated(residue_t operand);
residue_t residue_sum(residue_t left, residue_t right);
residue_t residue_product(residue_t left, residue_t right);
residue_t residue_either(residue_t one, residue_t other);

/* The quotient, rounded down. The divisor is not 0. */
residue_t residue_quotient(residue_t dividend, slong divisor);

#endif
