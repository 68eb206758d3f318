/* From the result of an evaluation or a check to a finding, and from that into a record. */
#ifndef PADECERT_SUITE_FINDING_H
#define PADECERT_SUITE_FINDING_H

#include "certificate/record.h"
#include "points/sweep_result.h"
#include "suite/checker.h"

/* How the `error` of a claim begins when the cause is a stated limit. */
#define LIMIT_ERROR "a limit was reached"
bool stopped_at_a_limit(const record_t *record);

/* These copy into the arena. The second takes over the result's references. */
finding_t finding_of_sweep(const sweep_result_t *result, const char *method, arena_t *arena);
finding_t finding_of_check(check_result_t *result, arena_t *arena);

/* Adds its evidence, if it has any. The record keeps its first counterexample and error. */
void finding_record(record_t *record, const finding_t *finding, arena_t *arena);

#endif
