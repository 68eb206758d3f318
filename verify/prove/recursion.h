/* Shows that a call of a recursive def is defined. To all other rules such a call is an unknown,
 * and `unfold` states all that is known of it. These are for tasks, and the call's arguments must
 * already be shown to be defined. */
#ifndef PADECERT_PROVE_RECURSION_H
#define PADECERT_PROVE_RECURSION_H

#include "prove/defined.h"

bool prove_recursive_call_defined(piece_t *piece, const expr_t *call, definedness_t mode);

/* In the step of that proof, the def's calls of itself are defined by the hypothesis. The first
 * function tells them from other formulas, and the second checks that the hypothesis applies. */
bool recursion_is_self_call(const piece_t *piece, const expr_t *expr);
bool prove_self_call_defined(piece_t *piece, const expr_t *call);

#endif
