/* One claim at one point. A counterexample lives in the arena.
 *
 * An undefined part wins over one that is too large, so n!/(n - 10^30) is undefined at n =
 * 10^30. A sum that is too long to add is searched for an undefined term at its ends, at 0, and
 * at the indices that the prover or the claim's constants suggest. A point where the sides are
 * equal but only balls could compare them, as for Gamma's duplication formula at 1/3, is
 * undecided.
 *
 * Symbols and operators take seeded rationals. Where that makes a side undefined or a != false,
 * or may have ended a pFq early, the point is evaluated again with indeterminates, and that
 * decides. A function variable takes seeded rationals at integers, and is undefined elsewhere.
 *
 * A counterexample says so if it rests on a binomial with a negative top. That is the case if
 * the claim would hold there with 0 for such a binomial, or with binomial(n, n - k) for k < 0. */
#ifndef PADECERT_EXACT_POINT_H
#define PADECERT_EXACT_POINT_H

#include "exact/evaluate.h"
#include "formula/program.h"

typedef struct {
    /* One for each variable of the claim. That of a function is the seed of its values (seed.h). */
    const fmpq *values;
    /* Indices at which to look for an undefined term in a sum or product too long to compute. */
    int probe_count;
    const fmpq *probes;
} point_t;

typedef enum {
    POINT_OUTSIDE, /* not shown to be in the domain */
    POINT_HOLDS,
    POINT_FAILS,
    POINT_UNDECIDED, /* such as two forms of Gamma values that no ball separates */
    POINT_TOO_LARGE, /* past a limit of size or work */
} point_verdict_t;

/* A failing point in exact text. */
typedef struct {
    int count; /* the claim's variables, in order */
    const char **names, **values;
    const char *left, *right; /* "undefined" for an undefined side */
    const char *cause; /* what is undefined, or the convention that the failure rests on; or NULL */
    location_t where;  /* of that cause */
} counterexample_t;

/* How many of its variables are of this kind. */
int claim_count_kind(const claim_t *claim, variable_kind_t kind);

/* False for right_zeros, invertible, inequalities between operators and claims with no formula. */
bool claim_is_evaluable(const claim_t *claim);

/* Whether the variable is generic and the `where` conditions mention it. */
bool claim_restricts(const claim_t *claim, const variable_t *variable);

/* Whether each value suits its variable's kind, and the `where` conditions are shown to hold. */
bool point_in_domain(const claim_t *claim, const fmpq *values, evaluator_t *evaluator);

/* Decides the claim at the point. A failure may be due to the sample values of the symbols: when a
 * side is undefined, a `!=` fails, or a series may have ended early. The symbols are then made
 * indeterminates, and that decides. */
point_verdict_t point_check(const claim_t *claim, const point_t *point, evaluator_t *evaluator);

/* Checks the point afresh. NULL unless the claim fails there within the limit on work. */
const counterexample_t *point_counterexample(const claim_t *claim, const point_t *point,
                                             arena_t *arena);

/* The same two with the generic and symbol variables and the values of the function variables as
 * indeterminates. A condition such as 3*s = n can make different functions agree, so if the domain
 * restricts a generic variable, a failure must also show at or next to that variable's value. The
 * evaluator must not be used for anything else. */
point_verdict_t point_check_symbolic(const claim_t *claim, const point_t *point,
                                     evaluator_t *evaluator);
const counterexample_t *point_counterexample_symbolic(const claim_t *claim, const point_t *point,
                                                      arena_t *arena);

/* "at s = 3, i = 0: left = 1/2, right = undefined (division by zero)", with very long values
 * abbreviated. */
void counterexample_print(text_t *text, const counterexample_t *counterexample);

#endif
