#include "certificate/write.h"

#include "base/file.h"

static void put_text(json_t *object, const char *key, const char *text) {
    json_put(object, key, json_of_text(text));
}

static void put_names(json_t *object, const char *key, const names_t *names) {
    json_put(object, key, json_of_names(names));
}

static void put_count(json_t *object, const char *key, long count) {
    json_put(object, key, json_integer(count));
}

static void put_nonempty(json_t *object, const char *key, const names_t *names) {
    if (names->count)
        put_names(object, key, names);
}

static void put_nonzero(json_t *object, const char *key, long count) {
    if (count)
        put_count(object, key, count);
}

static void put_if_true(json_t *object, const char *key, bool flag) {
    if (flag)
        json_put(object, key, json_true());
}

/* Returns the member, which the object now owns. */
static json_t *put(json_t *object, const char *key, json_t *member) {
    json_put(object, key, member);
    return member;
}

static json_t *append_object(json_t *array) {
    json_t *object = json_object();
    json_array_append_new(array, object);
    return object;
}

static void put_span(json_t *object, const char *key, const span_t *span) {
    if (!span->first)
        return;
    json_put(object, key, json_pack("[II]", (json_int_t)span->first, (json_int_t)span->last));
    if (span->coverage != COVERAGE_UNSTATED)
        put_text(object, "coverage", COVERAGE_WORDS[span->coverage]);
    put_text(object, "offset", span->offset);
}

json_t *counterexample_to_json(const counterexample_t *counterexample) {
    if (!counterexample)
        return NULL;
    json_t *object = json_object();
    json_t *point = put(object, "point", json_object());
    for (int i = 0; i < counterexample->count; i++)
        put_text(point, counterexample->names[i], counterexample->values[i]);
    put_text(object, "left", counterexample->left);
    put_text(object, "right", counterexample->right);
    put_text(object, "cause", counterexample->cause);
    return object;
}

static void fill_evidence(json_t *object, const evidence_t *evidence) {
    put_text(object, "kind", EVIDENCE_WORDS[evidence->kind]);
    put_text(object, "method", or_empty(evidence->method));
    put_text(object, "description", or_empty(evidence->description));
    put_count(object, "cases", evidence->cases);
    put_nonzero(object, "implied", evidence->implied);
    put_nonzero(object, "undecided", evidence->undecided);
    put_span(object, "range", &evidence->swept);
    put_if_true(object, "decides", evidence->decides);
    put_nonempty(object, "notes", &evidence->notes);
    json_put(object, "data", json_incref(evidence->data));
}

json_t *finding_to_json(const finding_t *finding) {
    json_t *object = json_object();
    fill_evidence(object, &finding->evidence);
    json_put(object, "counterexample", counterexample_to_json(finding->counterexample));
    put_text(object, "error", finding->error);
    put_nonzero(object, "work", finding->work);
    put_if_true(object, "clipped", finding->clipped);
    put_if_true(object, "own", finding->own);
    return object;
}

static void fill_proof(json_t *object, const proof_record_t *proof) {
    json_put(object, "proved", json_boolean(proof->proved));
    put_text(object, "method", proof->method);
    put_count(object, "pieces", proof->pieces);
    put_names(object, "rules", &proof->rules);
    json_t *conditions = put(object, "conditions", json_array());
    FOR_EACH (condition, proof->conditions) {
        json_t *entry = append_object(conditions);
        put_text(entry, "condition", condition.key);
        put_text(entry, "how", condition.value);
    }
    put_text(object, "missing", proof->missing);
    put_text(object, "found", proof->found);
    put_text(object, "tried", proof->tried);
}

static void fill_stated(json_t *object, const record_t *record) {
    put_text(object, "id", record->id);
    put_text(object, "kind", CLAIM_KIND_WORDS[record->kind]);
    put_text(object, "number", record->number);
    put_text(object, "title", record->title);
    put_text(object, "note", record->note);
    put_text(object, "words", record->words);
    put_text(object, "file", record->file);
    put_count(object, "line", record->line);
    put_text(object, "text", record->text);
    if (record->kind == CLAIM_FORMULA) {
        put_text(object, "statement", record->statement);
        put_text(object, "domain", record->domain);
        json_t *latex = put(object, "latex", json_object());
        put_text(latex, "statement", record->latex_statement);
        put_text(latex, "domain", record->latex_domain);
    }
    put_nonempty(object, "defines", &record->defines);
    put_names(object, "definitions", &record->definitions);
    put_text(object, "sha256", record->sha256);
    put_text(object, "declared", status_name(record->declared));
    put_names(object, "depends", &record->depends);
    put_nonempty(object, "parts", &record->parts);
    put_nonempty(object, "cites", &record->cites);
    put_text(object, "corrected", record->corrected);
}

static void fill_standing(json_t *object, const standing_t *standing) {
    put_count(object, "cases", standing->cases);
    put_nonzero(object, "implied", standing->implied);
    put_span(object, "swept", &standing->swept);
    put_text(object, "status", status_name(standing->status));
    json_put(object, "reached", json_boolean(standing->reached));
    put_text(object, "method", standing->method);
    put_text(object, "reason", standing->reason);
    put_names(object, "assumes", &standing->assumes);
}

json_t *record_to_json(const record_t *record) {
    json_t *object = json_object();
    fill_stated(object, record);
    json_t *list = put(object, "evidence", json_array());
    FOR_EACH (evidence, record->evidence)
        fill_evidence(append_object(list), evidence);
    if (record->proof)
        fill_proof(put(object, "proof", json_object()), record->proof);
    json_put(object, "counterexample", counterexample_to_json(record->counterexample));
    put_text(object, "error", record->error);
    fill_standing(object, &record->standing);
    return object;
}

json_t *definition_to_json(const definition_record_t *definition) {
    json_t *object = json_object();
    put_text(object, "name", definition->name);
    put_text(object, "text", definition->text);
    put_text(object, "latex", definition->latex);
    return object;
}

json_t *settings_to_json(const settings_t *settings) {
    json_t *object = json_object();
    put_count(object, "s_max", settings->s_max);
    put_count(object, "direct_max", settings->direct_max);
    put_count(object, "roots_max", settings->roots_max);
    put_text(object, "method", SWEEP_BY_WORDS[settings->method]);
    return object;
}

static void fill_labels(json_t *object, const labels_t *labels) {
    put_text(object, "title", or_empty(labels->title));
    put_text(object, "section", SECTION_WORDS[labels->section]);
    put_text(object, "heading", labels->heading);
    put_nonzero(object, "place", labels->place);
    put_text(object, "paper", labels->paper);
    put_text(object, "authors", labels->authors);
}

json_t *certificate_to_json(const certificate_t *certificate) {
    json_t *object = json_object();
    json_t *settings = settings_to_json(&certificate->settings);
    put_count(object, "format", CERTIFICATE_FORMAT);
    put_nonzero(object, "edition", certificate->edition);
    put_text(object, "checker", certificate->checker);
    fill_labels(object, &certificate->labels);
    put_text(object, "verdict", certificate->passed ? "pass" : "fail");
    json_object_update(object, settings);
    json_decref(settings);
    put_names(object, "suite", &certificate->suite);
    put_names(object, "uses", &certificate->uses);
    json_t *premises = put(object, "premises", json_object());
    FOR_EACH (premise, certificate->premises)
        put_text(premises, premise.key, premise.value);
    put_names(object, "highlights", &certificate->labels.highlights);
    json_t *list = put(object, "definitions", json_array());
    FOR_EACH (definition, certificate->definitions)
        json_array_append_new(list, definition_to_json(definition));
    list = put(object, "claims", json_array());
    FOR_EACH (record, certificate->claims)
        json_array_append_new(list, record_to_json(record));
    list = put(object, "cases_by_s", json_array());
    FOR_EACH (cases, certificate->cases_by_s)
        json_array_append_new(list, json_integer(cases));
    put_text(object, "error", certificate->error);
    return object;
}

bool certificate_write(const certificate_t *certificate, const char *folder, fault_t *fault) {
    json_t *object = certificate_to_json(certificate);
    text_t path = {0}, text = {0};
    text_printf(&path, "%s/%s.json", folder, certificate->checker);
    json_seal(object);
    json_print(&text, object);
    json_decref(object);
    bool written = text_write(text_string(&path), &text, fault);
    text_clear(&path);
    return written;
}
