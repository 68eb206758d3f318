/* Points worth evaluating, taken from the piece on which a proof broke down. */
#ifndef PADECERT_SEARCH_SUSPECTS_H
#define PADECERT_SEARCH_SUSPECTS_H

#include "prove/judge.h"
#include "prove/piece.h"

/* Values of the claim's variables at some point of the piece. */
const fmpq *suspects_any_point(const piece_t *piece, arena_t *arena);

/* Adds suspects to the attempt, with their values in the arena. `subject` and `vanishing` are those
 * of piece_fail. */
void suspects_add(attempt_t *attempt, piece_t *piece, const expr_t *subject,
                  const linear_t *vanishing, arena_t *arena);

#endif
