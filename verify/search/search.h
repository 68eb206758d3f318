/* The search for a proof. It only proposes plans, and prove/judge.c gives the verdict, so nothing
 * here is trusted. Every result lives in the arena that was passed. Start with search.c.
 *
 *   search           the order in which plans go to the core, and the account of a failure
 *   condition_text   the side conditions of that account, each with its case
 *   suspects         points for the evaluator to try, from where a proof broke down
 *   generalize       claims that say more, for which a certificate may work after all
 *
 * Where a claim about sums or recursive defs has no `by` clause, one is looked for. It then travels
 * as text.
 *
 *   finder           the stages of that search: Gosper, then Zeilberger in each variable
 *   families         the statement's sums, sorted into families of like terms
 *   zeilberger       the recurrence and its certificates, which solve a linear system
 *
 * A clause, typed or found, becomes plans in the core's own rules.
 *
 *   plans            the plans for one clause, in the order in which to try them
 *   recurrence       a recurrence as the step of an induction
 *   antidifference   a certificate as a telescope, patched at its poles
 *
 * Recursive defs take part in both halves. Start with unfolding.h.
 *
 *   sequence_step    their recurrence, and its induction with the first values
 *   unfolding        writes calls and sums in terms of the lowest ones
 *   unknown_table    reads a formula as a polynomial in those
 *   usual_case       the branch that an `if` takes for almost all values
 *   layers           the values where it takes another, or where a recurrence says nothing
 *
 * All parts use these.
 *
 *   shape            reads statements and domains, and builds conditions and facts
 *   series_bound     a plain bound for a sum to `inf`
 *   special_terms    the few terms of a sum that differ in form from the others
 *   question         side questions to the core
 *   allowance        stops work that has had its steps. Memory taken from an arena counts as
 *                    work, and any allocation there may leave by longjmp. */
#ifndef PADECERT_SEARCH_SEARCH_H
#define PADECERT_SEARCH_SEARCH_H

#include "prove/judge.h"

/* Says that a claim is known to be false, so that no search can help. */
typedef bool known_false_t(const claim_t *claim);

/* A search_t but for its first argument, and deterministic. If the claim's own plan fails,
 * `known_false` is asked before a certificate or a more general claim is searched for. It may be
 * NULL. */
const attempt_t *search_plans_unless(known_false_t *known_false, judge_t *judge,
                                     const claim_t *claim, unsigned record, arena_t *arena);

/* The search_t that asks no such question. */
const attempt_t *search_plans(judge_t *judge, const claim_t *claim, unsigned record,
                              arena_t *arena);

/* Tries to prove a CLAIM_FORMULA. `record` holds the ATTEMPT_ flags of prove/judge.h. */
static inline const attempt_t *attempt_claim(const claim_t *claim, unsigned record,
                                             arena_t *arena) {
    return attempt_by(search_plans, claim, record, arena);
}

#endif
