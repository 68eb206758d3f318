/* The plans to try for a claim, all in the core's own rules. Nothing here is trusted: a wrong plan
 * is a failed proof. */
#ifndef PADECERT_SEARCH_PLANS_H
#define PADECERT_SEARCH_PLANS_H

#include "formula/program.h"

typedef struct {
    int count; /* at least 1; to be tried in order */
    plan_t *plans;
    bool for_a_sum;    /* some were made from a certificate, or from the ends of a sum */
    const char *doubt; /* what seems wrong with the certificate, or NULL */
} plans_t;

/* The plan `own`, with its certificates spelled out, then variations on it.
 * `steps` counts the work. The arena must have no watcher. */
plans_t plans_for(const claim_t *claim, const plan_t *own, long *steps, arena_t *arena);

#endif
