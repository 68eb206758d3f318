#include "suite/finding.h"

void check_refute(check_result_t *result, const char *left, const char *right) {
    json_decref(result->counterexample);
    result->verdict = CHECK_REFUTED;
    result->counterexample = json_pack("{s{}}", "point");
    field_set_text(result->counterexample, "left", left);
    field_set_text(result->counterexample, "right", right);
}

void check_point(check_result_t *result, const char *name, const char *value) {
    field_set_text(json_object_get(result->counterexample, "point"), name, value);
}

void check_refute_at(check_result_t *result, const fmpq *point, const check_context_t *context,
                     arena_t *arena) {
    const claim_t *claim = context->claim;
    const counterexample_t *found = point_counterexample(claim, &(point_t){.values = point}, arena);
    if (found) {
        json_decref(result->counterexample);
        result->verdict = CHECK_REFUTED;
        result->counterexample = finding_of_counterexample(found);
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
    json_array_append_new(result->notes, item_new_text(note));
}

json_t *finding_of_counterexample(const counterexample_t *counterexample) {
    check_result_t result = {0};
    check_refute(&result, counterexample->left, counterexample->right);
    for (int i = 0; i < counterexample->count; i++)
        check_point(&result, counterexample->names[i], counterexample->values[i]);
    field_set_text(result.counterexample, "cause", counterexample->cause);
    return result.counterexample;
}

json_t *finding_of_sweep(const sweep_result_t *result, const char *method) {
    json_t *finding = json_object();
    field_set_text(finding, "method", method);
    field_set_integer(finding, "cases", result->cases);
    field_set_text(finding, "description", result->coverage);
    if (result->undecided)
        field_set_integer(finding, "undecided", result->undecided);
    if (result->implied)
        field_set_integer(finding, "implied", result->implied);
    if (result->too_large)
        field_set_integer(finding, "too_large", result->too_large);
    if (result->failure)
        json_object_set_new(finding, "counterexample", finding_of_counterexample(result->failure));
    return finding;
}

json_t *finding_of_check(check_result_t *result) {
    json_t *finding = json_object();
    field_set_text(finding, "method", result->method ? result->method : "exact check");
    field_set_integer(finding, "cases", result->cases);
    field_set_text(finding, "description", result->description);
    if (result->implied)
        field_set_integer(finding, "implied", result->implied);
    if (result->notes)
        json_object_set_new(finding, "notes", result->notes);
    if (result->data)
        json_object_set_new(finding, "data", result->data);
    if (result->counterexample)
        json_object_set_new(finding, "counterexample", result->counterexample);
    else if (result->verdict == CHECK_DECIDED)
        json_object_set_new(finding, "decides", json_true());
    else if (result->verdict != CHECK_HELD)
        field_set_text(finding, "error",
                       result->message ? result->message : "its check gave no verdict");
    *result = (check_result_t){0};
    return finding;
}

bool finding_fails(const json_t *finding) {
    return field_has(finding, "counterexample") || field_has(finding, "error");
}

void finding_record(json_t *record, const json_t *finding, const char *kind) {
    static const char *const KEPT[] = {"method",    "description", "cases",  "implied",
                                       "undecided", "range",       "offset", "coverage",
                                       "decides",   "notes",       "data"};
    if (!field_has(record, "counterexample"))
        field_copy(record, finding, "counterexample");
    if (!field_has(record, "error"))
        field_copy(record, finding, "error");
    if (field_integer(finding, "cases") == 0 && !field_has(finding, "data") &&
        !field_has(finding, "decides") && !field_has(finding, "undecided"))
        return;
    json_t *evidence = json_pack("{ssssss}", "kind", kind, "method", "", "description", "");
    for (size_t i = 0; i < sizeof KEPT / sizeof *KEPT; i++)
        field_copy(evidence, finding, KEPT[i]);
    json_array_append_new(json_object_get(record, "evidence"), evidence);
}
