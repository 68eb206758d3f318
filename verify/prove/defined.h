/* Side conditions: shows that a formula is defined, before anything in it is simplified. */
#ifndef PADECERT_PROVE_DEFINED_H
#define PADECERT_PROVE_DEFINED_H

#include "prove/piece.h"

typedef enum {
    DEFINED,
    DEFINED_WITH_NATURAL_FACTORIALS,
    DEFINED_AS_POLYNOMIAL, /* in the symbols and operators, with real coefficients */
} definedness_t;

/* Whether the formula is shown to be defined on the whole piece.
 *
 * A formula that passes is also continuous in its real variables wherever it is defined, since
 * none of them reaches a rounding, a length, a function variable or a condition. The exception is
 * a test for a zero of poch, of which facts.c takes care. */
bool prove_defined(piece_t *piece, const expr_t *expr, definedness_t mode);

#define BY_DOMAIN "by the linear constraints of the domain"

/* Tells the observer that "<subject> <holds>", and how that is known. */
void condition_met(piece_t *piece, const expr_t *subject, const char *holds, const char *how);

#endif
