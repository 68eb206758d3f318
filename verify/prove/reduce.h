/* Rewrites calls, cases, Pochhammer symbols, binomials, products and short sums in plainer terms.
 */
#ifndef PADECERT_PROVE_REDUCE_H
#define PADECERT_PROVE_REDUCE_H

#include "prove/piece.h"

/* For a formula that is defined on the piece: an equal one with a plainer head, or NULL. It is
 * defined too, but for one case: poch(x, n) with a real variable in x becomes a ratio of
 * factorials, which has poles where x is an integer. */
const expr_t *reduce_head(piece_t *piece, const expr_t *expr);

/* The positive root of a formula that is defined on the piece, if it is the square of a positive
 * factorial, as pi is, or a power of such a square. Otherwise NULL. */
const expr_t *reduce_square_root(piece_t *piece, const expr_t *expr);

/* Whether the plan keeps this call folded. */
bool reduce_is_kept(const piece_t *piece, const expr_t *expr);

#endif
