/* Each field is read as best it can be. The result is then written again and must equal what was
 * read, which refuses whatever is missing, unknown or of the wrong type. */
#include "certificate/read.h"

#include "base/file.h"
#include "base/limits.h"
#include "certificate/write.h"

static const char *optional_text(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

static const char *text(const json_t *object, const char *key) {
    return or_empty(optional_text(object, key));
}

static long as_count(const json_t *value) {
    return FLINT_MAX(0, FLINT_MIN((long)json_integer_value(value), COUNT_MAX));
}

static long count(const json_t *object, const char *key) {
    return as_count(json_object_get(object, key));
}

static bool flag(const json_t *object, const char *key) {
    return json_is_true(json_object_get(object, key));
}

static unsigned word(const json_t *object, const char *key, const char *const *words) {
    for (unsigned i = 0; words[i]; i++)
        if (same_text(words[i], text(object, key)))
            return i;
    return 0;
}

static status_t status(const json_t *object, const char *key) {
    status_t found = STATUS_PROVED;
    while (found < STATUS_ERROR && !same_text(status_name(found), text(object, key)))
        found++;
    return found;
}

names_t names_from_json(const json_t *array, arena_t *arena) {
    names_t list = {0};
    for (size_t i = 0; i < json_array_size(array); i++)
        names_add(&list, or_empty(json_string_value(json_array_get(array, i))), arena);
    return list;
}

static names_t names(const json_t *object, const char *key, arena_t *arena) {
    return names_from_json(json_object_get(object, key), arena);
}

static pairs_t pairs(const json_t *object, const char *key, arena_t *arena) {
    pairs_t list = {0};
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (json_object_get(object, key), name, value)
        LIST_ADD(list, ((pair_t){name, or_empty(json_string_value(value))}), arena);
    return list;
}

static span_t span(const json_t *object, const char *key) {
    const json_t *range = json_object_get(object, key);
    return (span_t){as_count(json_array_get(range, 0)), as_count(json_array_get(range, 1)),
                    json_object_get(object, "coverage") ? word(object, "coverage", COVERAGE_WORDS)
                                                        : COVERAGE_UNSTATED,
                    optional_text(object, "offset")};
}

const counterexample_t *counterexample_from_json(json_t *object, arena_t *arena) {
    if (!object)
        return NULL;
    names_t variables = {0}, values = {0};
    pairs_t point = pairs(object, "point", arena);
    FOR_EACH (pair, point) {
        names_add(&variables, pair.key, arena);
        names_add(&values, pair.value, arena);
    }
    counterexample_t *counterexample = ARENA_NEW(counterexample_t, 1, arena);
    *counterexample = (counterexample_t){.count = point.count,
                                         .names = variables.items,
                                         .values = values.items,
                                         .left = text(object, "left"),
                                         .right = text(object, "right"),
                                         .cause = optional_text(object, "cause")};
    return counterexample;
}

static evidence_t read_evidence(const json_t *object, arena_t *arena) {
    return (evidence_t){.kind = word(object, "kind", EVIDENCE_WORDS),
                        .method = text(object, "method"),
                        .description = text(object, "description"),
                        .cases = count(object, "cases"),
                        .implied = FLINT_MIN(count(object, "implied"), count(object, "cases")),
                        .undecided = count(object, "undecided"),
                        .swept = span(object, "range"),
                        .decides = flag(object, "decides"),
                        .notes = names(object, "notes", arena),
                        .data = json_object_get(object, "data")};
}

finding_t finding_from_json(json_t *object, arena_t *arena) {
    return (finding_t){read_evidence(object, arena),
                       counterexample_from_json(json_object_get(object, "counterexample"), arena),
                       optional_text(object, "error"),
                       count(object, "work"),
                       flag(object, "clipped"),
                       flag(object, "own")};
}

static const proof_record_t *read_proof(const json_t *object, arena_t *arena) {
    if (!object)
        return NULL;
    proof_record_t *proof = ARENA_NEW(proof_record_t, 1, arena);
    *proof = (proof_record_t){.proved = flag(object, "proved"),
                              .method = text(object, "method"),
                              .pieces = count(object, "pieces"),
                              .rules = names(object, "rules", arena),
                              .missing = optional_text(object, "missing"),
                              .found = optional_text(object, "found"),
                              .tried = optional_text(object, "tried")};
    size_t index = 0;
    json_t *item = NULL;
    json_array_foreach (json_object_get(object, "conditions"), index, item)
        LIST_ADD(proof->conditions, ((pair_t){text(item, "condition"), text(item, "how")}), arena);
    return proof;
}

static standing_t read_standing(const json_t *object, arena_t *arena) {
    return (standing_t){.status = status(object, "status"),
                        .reached = flag(object, "reached"),
                        .method = text(object, "method"),
                        .reason = optional_text(object, "reason"),
                        .cases = count(object, "cases"),
                        .implied = FLINT_MIN(count(object, "implied"), count(object, "cases")),
                        .swept = span(object, "swept"),
                        .assumes = names(object, "assumes", arena)};
}

static record_t *read_record(json_t *object, arena_t *arena) {
    const json_t *latex = json_object_get(object, "latex");
    record_t *record = ARENA_NEW(record_t, 1, arena);
    *record = (record_t){.id = text(object, "id"),
                         .file = text(object, "file"),
                         .text = text(object, "text"),
                         .sha256 = text(object, "sha256"),
                         .line = count(object, "line"),
                         .kind = word(object, "kind", CLAIM_KIND_WORDS),
                         .declared = status(object, "declared"),
                         .number = optional_text(object, "number"),
                         .title = optional_text(object, "title"),
                         .note = optional_text(object, "note"),
                         .words = optional_text(object, "words"),
                         .corrected = optional_text(object, "corrected"),
                         .statement = text(object, "statement"),
                         .domain = text(object, "domain"),
                         .latex_statement = text(latex, "statement"),
                         .latex_domain = text(latex, "domain"),
                         .defines = names(object, "defines", arena),
                         .definitions = names(object, "definitions", arena),
                         .depends = names(object, "depends", arena),
                         .parts = names(object, "parts", arena),
                         .cites = names(object, "cites", arena),
                         .proof = read_proof(json_object_get(object, "proof"), arena),
                         .counterexample = counterexample_from_json(
                             json_object_get(object, "counterexample"), arena),
                         .error = optional_text(object, "error"),
                         .standing = read_standing(object, arena)};
    size_t index = 0;
    json_t *item = NULL;
    json_array_foreach (json_object_get(object, "evidence"), index, item) {
        evidence_t *evidence = ARENA_NEW(evidence_t, 1, arena);
        *evidence = read_evidence(item, arena);
        LIST_ADD(record->evidence, evidence, arena);
    }
    return record;
}

settings_t settings_from_json(const json_t *object) {
    return (settings_t){count(object, "s_max"), count(object, "direct_max"),
                        count(object, "roots_max"), word(object, "method", SWEEP_BY_WORDS)};
}

static certificate_t *read_certificate(json_t *object, arena_t *arena) {
    certificate_t *certificate = ARENA_NEW(certificate_t, 1, arena);
    *certificate =
        (certificate_t){.edition = count(object, "edition"),
                        .checker = text(object, "checker"),
                        .labels = {.title = text(object, "title"),
                                   .section = word(object, "section", SECTION_WORDS),
                                   .heading = optional_text(object, "heading"),
                                   .paper = optional_text(object, "paper"),
                                   .authors = optional_text(object, "authors"),
                                   .place = count(object, "place"),
                                   .highlights = names(object, "highlights", arena)},
                        .passed = same_text(text(object, "verdict"), "pass"),
                        .error = optional_text(object, "error"),
                        .settings = settings_from_json(object),
                        .suite = names(object, "suite", arena),
                        .uses = names(object, "uses", arena),
                        .premises = pairs(object, "premises", arena),
                        .digest = copy_text(text(object, "digest"), arena),
                        .sealed = json_object_get(object, "digest") && json_is_sealed(object)};
    size_t index = 0;
    json_t *item = NULL;
    json_array_foreach (json_object_get(object, "definitions"), index, item) {
        definition_record_t *definition = ARENA_NEW(definition_record_t, 1, arena);
        *definition =
            (definition_record_t){text(item, "name"), text(item, "text"), text(item, "latex")};
        LIST_ADD(certificate->definitions, definition, arena);
    }
    json_array_foreach (json_object_get(object, "claims"), index, item)
        LIST_ADD(certificate->claims, read_record(item, arena), arena);
    json_array_foreach (json_object_get(object, "cases_by_s"), index, item)
        LIST_ADD(certificate->cases_by_s, as_count(item), arena);
    return certificate;
}

static bool is_known(const json_t *object, location_t where, fault_t *fault) {
    if (!json_is_integer(json_object_get(object, "format")))
        return fault_set(fault, where, "not a certificate: it has no whole number \"format\"");
    if (count(object, "format") != CERTIFICATE_FORMAT)
        return fault_set(fault, where, "unknown format %ld; this padecert reads format %d",
                         count(object, "format"), CERTIFICATE_FORMAT);
    return count(object, "edition") <= CERTIFICATE_EDITION ||
           fault_set(fault, where, "edition %ld is of a later padecert; this one reads up to %d",
                     count(object, "edition"), CERTIFICATE_EDITION);
}

static bool was_read_whole(const certificate_t *certificate, json_t *object, location_t where,
                           fault_t *fault, arena_t *arena) {
    json_t *again = certificate_to_json(certificate);
    json_object_del(object, "digest");
    const char *path = json_difference(object, again, "", arena).path;
    json_decref(again);
    if (path)
        return fault_set(fault, where,
                         "the field \"%s\" is missing, unknown, or of the wrong type or range",
                         path);
    long s_max = certificate->settings.s_max;
    return (1 <= s_max && s_max <= LIMIT_S_MAX) ||
           fault_set(fault, where, "s_max is %ld, not from 1 to %d", s_max, LIMIT_S_MAX);
}

certificate_t *certificate_parse(const char *source, const char *name, fault_t *fault,
                                 arena_t *arena) {
    location_t where = {.file = name};
    json_error_t error;
    json_t *object = json_keep(json_loads(source, JSON_REJECT_DUPLICATES, &error), arena);
    if (!object) {
        bool cut = json_error_code(&error) == json_error_premature_end_of_input;
        fault_set(fault, (location_t){name, error.line, error.column}, "%s: %s",
                  cut ? "the file is truncated" : "not JSON", error.text);
        return NULL;
    }
    if (!is_known(object, where, fault))
        return NULL;
    certificate_t *certificate = read_certificate(object, arena);
    return was_read_whole(certificate, object, where, fault, arena) ? certificate : NULL;
}

certificate_t *certificate_read(const char *path, fault_t *fault, arena_t *arena) {
    const char *source = file_read_text(path, LIMIT_CERTIFICATE_BYTES, fault, arena);
    return source ? certificate_parse(source, path, fault, arena) : NULL;
}
