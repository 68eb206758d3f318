/* One try at proving one claim, with an account of it for people. The claims that it cites are
 * taken as true here; the proof graph decides whether they are. */
#ifndef PADECERT_SEARCH_ATTEMPT_H
#define PADECERT_SEARCH_ATTEMPT_H

#include "formula/program.h"

typedef struct {
    const char *condition; /* "(2*s - 1)! is off the poles" */
    const char *how;
} side_condition_t;

/* A rational expression in indeterminates that the proof needed to be zero, given that
 * roots[i]^2 = squares[i]. Distinct variables may share a name. */
typedef struct {
    const expr_t *zero;
    int root_count;
    const variable_t **roots;
    const expr_t **squares;
} final_identity_t;

/* A point where the proof broke down. Only the exact evaluator can say if the claim fails there. */
typedef struct {
    const fmpq *values; /* one for each variable of the claim; 0 for a function */
    /* Values of summation indices at the trouble: where to look in a sum too long to add up. */
    int probe_count;
    const fmpq *probes;
} suspect_t;

typedef struct {
    bool proved;
    bool empty_domain;   /* shown to have no point; never proved */
    bool hit_limit;      /* not proved because of a stated limit, which `missing` names */
    const char *missing; /* why it is not proved */
    const char *method;  /* "induction", "wz", ... */
    long piece_count;
    int rule_count, condition_count, identity_count, suspect_count;
    const char **rules;
    side_condition_t *conditions;
    final_identity_t *identities;
    suspect_t *suspects;
    /* A point of the integer constraints, however far out, or NULL. */
    const fmpq *domain_point;
} attempt_t;

enum { ATTEMPT_CONDITIONS = 1, ATTEMPT_IDENTITIES = 2 }; /* what to record */

/* For a CLAIM_FORMULA. Deterministic, and safe on several threads with an arena each. */
const attempt_t *attempt_claim(const claim_t *claim, unsigned record, arena_t *arena);

#endif
