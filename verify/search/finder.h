/* Finds the `by` clause of an equation about sums or recursive defs. A clause travels as text, so
 * that the one that is shown and stored is the one that was used. */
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
