/* Sums of squares in two indeterminates: sums of c f(x) f(y), with c >= 0 and f a real polynomial.
 * Such a form is >= 0 at y = conj(x), and as a form in an operator. */
#ifndef PADECERT_PROVE_SQUARES_H
#define PADECERT_PROVE_SQUARES_H

#include "prove/piece.h"

/* Shows that a formula, already defined as a polynomial, is written as such a sum in the two
 * distinct variables x and y. If `strict`, it must also have a term c (xy)^m with c > 0, which
 * makes it positive at y = conj(x) for each x but 0. */
bool prove_squares(piece_t *piece, const expr_t *expr, const variable_t *x, const variable_t *y,
                   bool strict);

#endif
