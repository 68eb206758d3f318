#include "suite/finding.h"

#include <string.h>

#include "certificate/read.h"
#include "certificate/write.h"

bool stopped_at_a_limit(const record_t *record) {
    return record->error && strncmp(record->error, LIMIT_ERROR, strlen(LIMIT_ERROR)) == 0;
}

finding_t finding_of_sweep(const sweep_result_t *result, const char *method, arena_t *arena) {
    json_t *failure = json_keep(counterexample_to_json(result->failure), arena);
    return (finding_t){.evidence = {.method = copy_text(method, arena),
                                    .description = copy_text(result->description, arena),
                                    .cases = result->cases,
                                    .implied = result->implied,
                                    .undecided = result->undecided},
                       .counterexample = counterexample_from_json(failure, arena),
                       .work = result->work,
                       .clipped = result->clipped};
}

finding_t finding_of_check(check_result_t *result, arena_t *arena) {
    long cases = FLINT_MAX(0, FLINT_MIN(result->cases, COUNT_MAX));
    finding_t finding = {
        .evidence = {.method = result->method ? copy_text(result->method, arena) : "exact check",
                     .description = copy_text(result->description, arena),
                     .cases = cases,
                     .implied = FLINT_MAX(0, FLINT_MIN(result->implied, cases)),
                     .decides = result->verdict == CHECK_DECIDED && !result->counterexample,
                     .notes = names_from_json(json_keep(result->notes, arena), arena),
                     .data = json_keep(result->data, arena)},
        .counterexample = counterexample_from_json(json_keep(result->counterexample, arena), arena),
        .own = true};
    const bool held = result->verdict == CHECK_HELD || result->verdict == CHECK_DECIDED;
    if (!held && !finding.counterexample)
        finding.error =
            result->message ? copy_text(result->message, arena) : "its check gave no verdict";
    *result = (check_result_t){0};
    return finding;
}

void finding_record(record_t *record, const finding_t *finding, arena_t *arena) {
    const evidence_t *found = &finding->evidence;
    if (!record->counterexample)
        record->counterexample = finding->counterexample;
    if (!record->error)
        record->error = finding->error;
    if (!found->cases && !found->undecided && !found->data && !found->decides)
        return;
    evidence_t *evidence = ARENA_NEW(evidence_t, 1, arena);
    *evidence = *found;
    LIST_ADD(record->evidence, evidence, arena);
}
