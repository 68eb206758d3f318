/* The `using` clause: a combination of differences, each of which is 0 if its premises hold. */
#ifndef PADECERT_PROVE_FACTS_H
#define PADECERT_PROVE_FACTS_H

#include "prove/piece.h"

/* The clause as a plain formula. Fails the task unless it is 0 by construction. */
const expr_t *facts_value(piece_t *piece, const expr_t *using);

/* Proves the premises of one citation, telescope, shift, reverse, swap or unfold. */
bool prove_fact_premises(piece_t *piece, const expr_t *fact);

/* A formula of the cited claim, at the arguments of the citation. */
const expr_t *fact_instance(const expr_t *fact, const expr_t *formula, arena_t *arena);

#endif
