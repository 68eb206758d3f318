/* A finding is what one evaluation yields, as JSON so that it can be saved and merged: `method` and
 * `cases`, and where they apply `undecided`, `counterexample`, `error` and the fields of evidence.
 */
#ifndef PADECERT_SUITE_FINDING_H
#define PADECERT_SUITE_FINDING_H

#include "exact/sweep.h"
#include "suite/checker.h"
#include "suite/fields.h"

/* How the `error` of a claim begins when the cause is a stated limit. */
#define LIMIT_ERROR "a limit was reached"

/* These make new values; the second takes over the result's references. */
json_t *finding_of_sweep(const sweep_result_t *result, const char *method);
json_t *finding_of_check(check_result_t *result);
json_t *finding_of_counterexample(const counterexample_t *counterexample);

/* Whether it has a counterexample or an error. */
bool finding_fails(const json_t *finding);

/* Adds it to a claim's record as evidence of this kind. The first failure is the claim's. */
void finding_record(json_t *record, const json_t *finding, const char *kind);

#endif
