/* The trusted core. docs/trust.md states each rule and says why it is sound. */
#ifndef PADECERT_PROVE_PROVE_H
#define PADECERT_PROVE_PROVE_H

#include "formula/program.h"
#include "prove/lattice.h"

typedef enum {
    RULE_CASES,
    RULE_NORMAL_FORM,
    RULE_TERMWISE,
    RULE_CITATION,
    RULE_CONTINUATION,
    RULE_INDUCTION,
    RULE_TELESCOPE,
    RULE_REINDEX,
    RULE_SWAP,
    RULE_SIGN,
    RULE_SQUARE_ROOT,
    RULE_OPERATORS,
    RULE_SQUARES,
    RULE_SPECTRUM,
    RULE_COUNT
} rule_t;

typedef struct piece piece_t;

/* `zero` is a rational expression in indeterminates, where roots[i]^2 = squares[i]. A square
 * mentions earlier roots only. */
typedef struct {
    const expr_t *zero;
    int root_count;
    const variable_t **roots;
    const expr_t **squares;
} identity_t;

/* Told how a proof goes; it has no say in it. Any hook may be NULL. Arguments live only during
 * the call. */
typedef struct {
    void *context;
    void (*condition)(void *context, const expr_t *subject, const char *holds, const char *how);
    void (*identity)(void *context, const identity_t *identity);
    void (*domain)(void *context, piece_t *piece);
    void (*failure)(void *context, piece_t *piece, const expr_t *subject, const char *reason,
                    const linear_t *vanishing);
} observer_t;

typedef struct {
    const claim_t *claim;
    const plan_t *plan;
    const observer_t *observer;
    lattice_t *lattice;

    bool used[RULE_COUNT];
    bool inhabited;    /* the conditions on the integers have a solution */
    int failures;      /* those that no other route has mended */
    const char *limit; /* the limit that ended the proof */
    long pieces, steps, visits;
} prover_t;

/* Whether the plan proves the claim, given the claims in its `depends`. The caller sets the first
 * four fields and the steps already spent, and zeroes the rest. */
bool prove_claim(prover_t *prover);

/* (f(x, y) + f(y, x))/2, for the claim's two operators. */
const expr_t *symmetric_part(const claim_t *claim, const expr_t *form, arena_t *arena);

#endif
