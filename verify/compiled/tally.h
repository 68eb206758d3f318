/* The count of one sweep, and the way from a compiled check back to the reference evaluator.
 *
 * A formula that no compiled method recognises, or one with an undefined factor, goes to the
 * reference evaluator at each point. Its certificate then names the method `exhaustive`, which
 * is what to look for if a sweep has become slow after an edit. */
#ifndef PADECERT_COMPILED_TALLY_H
#define PADECERT_COMPILED_TALLY_H

#include "compiled/compiled.h"
#include "compiled/effort.h"
#include "compiled/linear_form.h"

typedef struct {
    const claim_t *claim; /* NULL if the points are not a claim's: then any doubt ends the sweep */
    compiled_result_t result;
    effort_t *effort;
    evaluator_t *evaluator; /* made on first use; the owner of the tally frees it */
    arena_t *arena;
} tally_t;

/* Lets the reference evaluator decide a point. Returns whether the sweep goes on: it ends at a
 * failure, and when the steps have run out. */
bool tally_refer(tally_t *tally, const axes_t *axes, const slong *point);

#endif
