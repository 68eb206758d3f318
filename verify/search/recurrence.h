/* Turns a recurrence with its certificates into a step of an induction. */
#ifndef PADECERT_SEARCH_RECURRENCE_H
#define PADECERT_SEARCH_RECURRENCE_H

#include "formula/program.h"
#include "search/zeilberger.h"

typedef struct {
    const expr_t *measure; /* NULL at order 0, which needs no induction */
    const expr_t *using;   /* the hypotheses and telescopes that make the step */
    const expr_t *regular; /* where it says something; NULL for everywhere */
    bool passes_edge;      /* it does start from a value outside the domain somewhere */
} induction_step_t;

/* How the induction is to run. */
typedef struct {
    slong direction;       /* -1 to step from the values below n, 1 from those above */
    const expr_t *measure; /* for a domain that has no edge that way */
    bool past_edge;        /* also from a value outside the domain, where its weight is 0 */
} induction_setup_t;

/* The recurrence has one certificate for each family. */
induction_step_t recurrence_step(const claim_t *claim, const recurrence_t *recurrence,
                                 const families_t *families, induction_setup_t setup,
                                 arena_t *arena);

/* The recurrence applied to left side - right side, over its last coefficient, and shifted to end
 * at n. A step down from n must show that this is 0. */
const expr_t *recurrence_remainder(const claim_t *claim, const recurrence_t *recurrence,
                                   arena_t *arena);

/* Whether a certificate plainly does not satisfy its equation. */
bool recurrence_fails(const recurrence_t *recurrence, const families_t *families, arena_t *arena);

#endif
