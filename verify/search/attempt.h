/* The search for a proof. It only proposes plans: prove/attempt.c gives the verdict. */
#ifndef PADECERT_SEARCH_ATTEMPT_H
#define PADECERT_SEARCH_ATTEMPT_H

#include "prove/attempt.h"

/* Deterministic. */
const attempt_t *search_plans(judge_t *judge, const claim_t *claim, unsigned record,
                              arena_t *arena);

static inline const attempt_t *attempt_claim(const claim_t *claim, unsigned record,
                                             arena_t *arena) {
    return attempt_by(search_plans, claim, record, arena);
}

#endif
