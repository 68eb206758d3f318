/* The search for a proof. It only proposes plans: prove/judge.c gives the verdict. */
#ifndef PADECERT_SEARCH_SEARCH_H
#define PADECERT_SEARCH_SEARCH_H

#include "prove/judge.h"

/* Says that a claim is known to be false, so that no search can help. */
typedef bool known_false_t(const claim_t *claim);

/* Deterministic. If the claim's own plan fails, `known_false` is asked before a certificate or a
 * wider claim is searched for. It may be NULL. */
const attempt_t *search_plans_unless(known_false_t *known_false, judge_t *judge,
                                     const claim_t *claim, unsigned record, arena_t *arena);

const attempt_t *search_plans(judge_t *judge, const claim_t *claim, unsigned record,
                              arena_t *arena);

static inline const attempt_t *attempt_claim(const claim_t *claim, unsigned record,
                                             arena_t *arena) {
    return attempt_by(search_plans, claim, record, arena);
}

#endif
