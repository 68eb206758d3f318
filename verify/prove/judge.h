/* One try at proving one claim: a search proposes plans, and the core judges them. The claims that
 * it depends on are taken as true here; the proof graph decides whether they are. */
#ifndef PADECERT_PROVE_JUDGE_H
#define PADECERT_PROVE_JUDGE_H

#include "prove/prove.h"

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
    /* The verdict comes from the core alone. */
    bool proved;
    bool empty_domain;  /* shown to have no point; never proved */
    bool hit_limit;     /* not proved because of a stated limit, which `missing` names */
    const char *method; /* "induction", "wz", ... */
    long piece_count;
    int rule_count;
    const char **rules;

    /* The rest is the search's account, on which no verdict rests. */
    const char *missing; /* why it is not proved */
    const char *found;   /* the `by` clause that it found, or NULL */
    const char *tried;   /* how it looked for one, if that gave no proof; or NULL */
    int condition_count, identity_count, suspect_count;
    side_condition_t *conditions;
    final_identity_t *identities;
    suspect_t *suspects;
    /* A point of the integer constraints, however far out, or NULL. */
    const fmpq *domain_point;
} attempt_t;

enum { ATTEMPT_CONDITIONS = 1, ATTEMPT_IDENTITIES = 2 }; /* what to record */

/* Holds the claim as stated, and the verdict so far, out of the search's reach. */
typedef struct judge judge_t;

/* Runs the core on the judge's claim, and fills in the verdict on this plan. `steps` counts the
 * work. A malformed plan proves nothing. */
void judge_plan(attempt_t *attempt, judge_t *judge, const plan_t *plan, const observer_t *observer,
                long *steps);

/* Puts plans to the judge, and returns its account of them. */
typedef const attempt_t *search_t(judge_t *judge, const claim_t *claim, unsigned record,
                                  arena_t *arena);

/* Lets the search try to prove a CLAIM_FORMULA. The verdict is that on the plan that proved the
 * claim, or else on the first, whatever the search says. The result lives in the arena. Several
 * threads may call this, with an arena each. */
const attempt_t *attempt_by(search_t *search, const claim_t *claim, unsigned record,
                            arena_t *arena);

#endif
