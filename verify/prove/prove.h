/* The trusted core: whether a plan proves a claim. docs/trust.md states each rule and says why it
 * is sound. Start with piece.h, since all rules run as tasks on pieces, and then read prove.c.
 *
 * From a plan to a verdict:
 *
 *   judge        holds the claim out of the search's reach, and alone sets `proved`
 *   wellformed   checks in a plan what the reader has checked in a parsed claim
 *   prove        turns a claim and its plan into obligations
 *
 * The obligations:
 *
 *   defined      a formula is defined, which is shown before anything in it is simplified
 *   recursion    a call of a recursive def is defined, by induction
 *   facts        the premises of each citation or step in `using`, and the zero that it stands for
 *   sign         a formula takes only certain signs
 *   squares      a form in two indeterminates is a sum of squares
 *   sums         a formula is 0 (zero.h): merges its sums, and hands what is left to `normal`
 *
 * The test for 0 of a formula with no sum, of which `sign` uses `reduce` and `fraction` too:
 *
 *   normal       rewrites it as a rational expression in the coordinates and in atoms
 *   reduce       one step of that, for calls, cases, poch, binomials, products and short sums
 *   atoms        gives each power, root and folded call an indeterminate
 *   gammas       brings the values of Gamma to a common basis of such atoms
 *   fraction     tests a rational expression for 0, or factors it
 *   factoring    FLINT's factoring, at a cost that can be told in advance
 *
 * The domain, beneath all of these:
 *
 *   affine       reads formulas as linear forms and truth values on a piece
 *   piece        a part of the domain, which is split when a question has no one answer on it
 *   lattice      finds an integer point of a polyhedron, by isl
 *   linear       linear forms, and the counting of work */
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
    RULE_RECURSION,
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

/* What surrounds the formula whose side conditions are being shown: a case, or else a range. It is
 * kept for the observer alone. */
typedef struct enclosure {
    const struct enclosure *outer; /* or NULL */
    const expr_t *condition;       /* of a case */
    bool holds;                    /* or else the case is that the condition fails */
    const expr_t *range;           /* a sum or product, of whose term the formula is a part */
} enclosure_t;

/* An observer is told how a proof goes, and has no say in it. Any hook may be NULL. Arguments live
 * only during the call. */
typedef struct {
    void *context;
    void (*condition)(void *context, const expr_t *subject, const char *holds, const char *how,
                      const enclosure_t *enclosure);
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
    long pieces, steps;
    const enclosure_t *enclosure; /* the innermost, or NULL; a task sets it for its own duration */
    long visits;                  /* nodes that piece_visit has walked */
} prover_t;

/* Whether the plan proves the claim, given the claims in its `depends`. The caller sets the first
 * four fields and the steps already spent, and zeroes the rest. */
bool prove_claim(prover_t *prover);

/* (f(x, y) + f(y, x))/2, where x and y are the claim's operators. It must have them. */
const expr_t *symmetric_part(const claim_t *claim, const expr_t *form, arena_t *arena);

#endif
