/* Which claim a check in C is about, and what it calls to give its result. */
#include "suite/checker.h"

#include "certificate/write.h"

const claim_t *check_subject(const check_t *check, const program_t *program) {
    const claim_t *claim = program_claim(program, check->claim);
    return claim && claim->kind == CLAIM_GROUP ? claim->parts[0] : claim;
}

static void refute_by(check_result_t *result, const counterexample_t *counterexample) {
    json_decref(result->counterexample);
    result->verdict = CHECK_REFUTED;
    result->counterexample = counterexample_to_json(counterexample);
}

void check_refute(check_result_t *result, const char *left, const char *right) {
    refute_by(result, &(counterexample_t){.left = left, .right = right});
}

void check_point(check_result_t *result, const char *name, const char *value) {
    json_put(json_object_get(result->counterexample, "point"), name, json_of_text(value));
}

void check_refute_at(check_result_t *result, const fmpq *point, const check_context_t *context,
                     arena_t *arena) {
    const claim_t *claim = context->claim;
    const counterexample_t *found = point_counterexample(claim, &(point_t){.values = point}, arena);
    if (found) {
        refute_by(result, found);
        return;
    }
    text_t message = {0};
    text_add(&message, "internal error: the reference evaluator does not confirm a failure at");
    for (int i = 0; i < claim->variable_count; i++) {
        text_printf(&message, "%s %s = ", i ? "," : "", claim->variables[i]->name);
        text_add_fmpq(&message, point + i);
    }
    result->verdict = CHECK_ERROR;
    result->message = text_finish(&message, arena);
}

void check_note(check_result_t *result, const char *note) {
    if (!result->notes)
        result->notes = json_array();
    json_array_append_new(result->notes, json_of_text(note));
}
