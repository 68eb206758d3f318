/* Finds the `by` clause of an equation about sums or recursive defs. A clause travels as text, so
 * that the one that is shown and stored is the one that was used.
 *
 * The search looks at left side - right side as a whole. It comes after algebra alone, and after
 * an induction on n if the first sum has n in its bounds but not in its term.
 *
 * - The terms of all sums are multiplied out and sorted into families. A short sum is written
 *   out instead, and so is a special term, such as the first of `if k = 0 then 1 else t`.
 * - Gosper's algorithm looks for an antidifference of each family. A `zeilberger` clause with
 *   the one coefficient (1) says just that, and needs no induction.
 * - Failing that, Zeilberger's algorithm looks for one recurrence that all families satisfy. It
 *   takes each integer variable in turn, those in a bound first. An image modulo a prime shows
 *   the order before anything is solved exactly.
 * - The recurrence becomes an induction, up from the start of the domain or down from its end.
 *   The first values must follow by algebra, and so must each value where the leading
 *   coefficient is 0 or the certificate has a pole at every index. At its other poles, and one
 *   step past the range, the value of the antidifference comes from the recurrence, and those
 *   terms are checked apart.
 *
 * For a claim about a recursive def, the recurrence must also cancel its calls: see unfolding.h. */
#ifndef PADECERT_SEARCH_FINDER_H
#define PADECERT_SEARCH_FINDER_H

#include "formula/program.h"
#include "search/zeilberger.h"

/* A search starts from a finder that is zero but for the claim, which is an equation. */
typedef struct {
    const claim_t *claim;
    int stage; /* the next to run */
    shift_reach_t reach;
    long steps;
    names_t tried; /* what came of each stage, in words */
} finder_t;

/* The next clause; NULL if there is no more. */
const char *finder_next(finder_t *finder, arena_t *arena);

/* A formula T with T(k + 1) - T(k) = term, by Gosper's algorithm; NULL if none is found. Like any
 * certificate, it proves nothing by itself. */
const expr_t *finder_antidifference(const expr_t *term, const variable_t *k, arena_t *arena);

/* The claim with this clause in place of its own; NULL if the text is no such clause. */
const claim_t *claim_with_clause(const claim_t *claim, const char *clause, arena_t *arena);

#endif
