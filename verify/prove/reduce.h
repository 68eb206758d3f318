/* Rewrites calls, cases, Pochhammer symbols, binomials, products and short sums in plainer terms.
 * These are for tasks, and their results live in the piece's arena. */
#ifndef PADECERT_PROVE_REDUCE_H
#define PADECERT_PROVE_REDUCE_H

#include "prove/piece.h"

/* For a formula that is defined on the piece: an equal one with a plainer head, or NULL. It is
 * defined too, but for one case: poch(x, n) with a real variable in x becomes a ratio of
 * factorials, which has poles where x is an integer. */
const expr_t *reduce_head(piece_t *piece, const expr_t *expr);

/* Takes out of a formula that is defined on the piece the factors that are squares of positive
 * factorials, as pi is. Returns their positive root, and leaves the other factors in `expr`. NULL,
 * with nothing changed, if there are none. */
const expr_t *reduce_squares(piece_t *piece, const expr_t **expr);

/* Whether the plan keeps this call folded. */
bool reduce_is_kept(const piece_t *piece, const expr_t *expr);

#endif
