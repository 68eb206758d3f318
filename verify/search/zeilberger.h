/* Zeilberger's algorithm, for several families of sums at once. Gosper's is its order 0. */
#ifndef PADECERT_SEARCH_ZEILBERGER_H
#define PADECERT_SEARCH_ZEILBERGER_H

#include "search/families.h"

/* For each family, with F the sum of its terms and G its certificate times its first term,
 *     coefficients[0] F(n, k) + ... + coefficients[order] F(n + order, k) = G(n, k + 1) - G(n, k).
 */
typedef struct {
    const variable_t *n, *k; /* n may be NULL at order 0 */
    int order;
    const expr_t *const *coefficients, *const *certificates;
} recurrence_t;

/* Factors of a term that are further apart than `shift` count as unrelated, as if their distance
 * were a parameter. That keeps certificates small, but may miss one. */
typedef struct {
    slong shift;
    bool exceeded; /* set if there were such factors */
} shift_reach_t;

/* Further equations for the coefficients. Each has a rational function for each of them, and says
 * that the sum of the products is 0. */
typedef LIST(const expr_t **) constraints_t;

/* Fills in the coefficients and certificates, if there are any of that order. None of lower order
 * may exist. A term that is not hypergeometric in k can only have the certificate 0. */
bool zeilberger(recurrence_t *recurrence, const families_t *families, constraints_t constraints,
                shift_reach_t *reach, arena_t *arena);

#endif
