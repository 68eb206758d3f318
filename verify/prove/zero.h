/* Shows that a formula, already known to be defined on the piece, is 0 there. */
#ifndef PADECERT_PROVE_ZERO_H
#define PADECERT_PROVE_ZERO_H

#include "prove/piece.h"

bool prove_zero(piece_t *piece, const expr_t *expr);

/* The task for a formula with no sum left to merge; the context is the formula. */
bool normal_form_is_zero(piece_t *piece, const void *expr);

#endif
