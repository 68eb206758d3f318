/* The sweep of a claim Upsilon = -U^T D U, by the direct method or by the ladder.
 *
 * The ladder checks its relations by term ratios, in O(s) small products, and all its cases
 * count as implied. If it may not stand in for the claim, the claim is an error that names the
 * obstacle. The families are `ladder` for the paper's approximants, `diagonal` and
 * `second-subdiagonal`. */
#ifndef PADECERT_LEMMAS_CHECKS_FACTORIZATION_H
#define PADECERT_LEMMAS_CHECKS_FACTORIZATION_H

#include "suite/checker.h"

/* The direct limit of the families that the paper does not treat. */
enum { OTHER_FAMILIES_DIRECT_MAX = 60 };

/* The check's argument. The ladder of a family F checks the claims F/first-rows/difference,
 * F/recurrence, F/last-rows/unit and F/last-rows/step for one s. It stands in for the swept claim
 * only if this run proves F/cholesky by the recurrence, and F/cholesky says the same as that claim.
 */
typedef struct {
    const char *family;
    long direct_max; /* a limit beside --direct-max; 0 for none */
} factorization_t;

/* These are the check's `prepare` and `at_s`. An s that the direct method covers is declined, and
 * so left to the default sweep. */
const void *factorization_prepare(const check_context_t *context, arena_t *arena);
void factorization_at_s(check_result_t *result, long s, void **shared,
                        const check_context_t *context, arena_t *arena);

#endif
