/* Proofs about recursive defs, from `unfold` and `induction`. The claim is an equation. */
#ifndef PADECERT_SEARCH_SEQUENCE_STEP_H
#define PADECERT_SEARCH_SEQUENCE_STEP_H

#include "search/recurrence.h"

/* Looks for a recurrence of left side - right side, of the lowest order up to the limit. The caller
 * sets its n and k. The families are those of sequence_families. */
bool sequence_recurrence(recurrence_t *recurrence, const claim_t *claim, const families_t *families,
                         shift_reach_t *reach, arena_t *arena);

/* The claim's families with the index k, if one of them has n in the term of a sum. Otherwise
 * there are none, since end terms are all that the sums need. */
families_t sequence_families(const claim_t *claim, const variable_t *n, const variable_t *k,
                             arena_t *arena);

/* The step down from n that recurrence_step makes, with the unfoldings that it needs, and with a
 * proof of each first value and singular point. Such a proof may be an induction on another
 * integer. If the recurrence is NULL, the step only unfolds. */
induction_step_t sequence_step(const claim_t *claim, const recurrence_t *recurrence,
                               const families_t *families, arena_t *arena);

#endif
