/* Reads formulas as polynomials over the rational functions of a claim's variables. The unknowns
 * are recursive calls, long sums, and whatever else is not rational. */
#ifndef PADECERT_SEARCH_UNKNOWN_TABLE_H
#define PADECERT_SEARCH_UNKNOWN_TABLE_H

#include "field/sparse_polynomial.h"
#include "formula/program.h"

typedef enum { UNKNOWN_CALL, UNKNOWN_SUM, UNKNOWN_FACTOR } unknown_role_t;

/* Calls of one def are of one ladder if their descending arguments differ by small integers. So
 * are sums whose bounds do, if they have the same term or both have recursive calls.
 * Each such call or sum is a rung of its ladder. */
typedef struct {
    const expr_t *expr;
    unknown_role_t role;
    int ladder; /* the first unknown of its ladder */
    /* By how much its descending argument or last bound is above that unknown's, and by how much
     * its first bound is below. */
    slong height, depth;
} listed_unknown_t;

typedef struct {
    field_t *field;
    /* Whether a factor such as (n + 1)! is written as a multiple of an earlier one, such as n!.
     * That ignores poles. Otherwise a polynomial equals its formula wherever `assumed` holds. */
    bool relates_factors;
    LIST(listed_unknown_t) list;
    const expr_t *assumed; /* the comparisons by which branches were chosen, or NULL */
} unknown_table_t;

unknown_table_t unknowns_for(const claim_t *claim, bool relates_factors, arena_t *arena);

sparse_polynomial_t unknowns_read(unknown_table_t *unknowns, const expr_t *expr);
const expr_t *unknowns_write(const unknown_table_t *unknowns, sparse_polynomial_t polynomial);

/* The polynomial with no higher power of (-1)^n than the first. */
sparse_polynomial_t unknowns_fold_signs(const unknown_table_t *unknowns,
                                        sparse_polynomial_t polynomial);

#endif
