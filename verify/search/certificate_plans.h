/* Turns `by gosper` and `by wz` into plans in the core's own rules. Nothing here is trusted: a
 * wrong plan is a failed proof. */
#ifndef PADECERT_SEARCH_CERTIFICATE_PLANS_H
#define PADECERT_SEARCH_CERTIFICATE_PLANS_H

#include "formula/program.h"

typedef struct {
    int count; /* at least 1; to be tried in order */
    plan_t *plans;
    const char *doubt; /* what seems wrong with the certificate, or NULL */
} certificate_plans_t;

certificate_plans_t certificate_plans(const claim_t *claim, arena_t *arena);

#endif
