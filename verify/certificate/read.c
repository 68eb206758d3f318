/* Each field is read as best it can be. The result is then written again and must equal what was
 * read, which refuses whatever is missing, unknown or of the wrong type. */
#include "certificate/read.h"

#include "base/file.h"
#include "base/limits.h"
#include "certificate/write.h"

static const char *get_optional_text(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

static const char *get_text(const json_t *object, const char *key) {
    return or_empty(get_optional_text(object, key));
}

static long as_count(const json_t *value) {
    return FLINT_MAX(0, FLINT_MIN((long)json_integer_value(value), COUNT_MAX));
}

static long get_count(const json_t *object, const char *key) {
    return as_count(json_object_get(object, key));
}

static bool get_flag(const json_t *object, const char *key) {
    return json_is_true(json_object_get(object, key));
}

/* The position of the field among the words, or 0 if it is none of them. */
static unsigned get_word(const json_t *object, const char *key, const char *const *words) {
    for (unsigned i = 0; words[i]; i++)
        if (same_text(words[i], get_text(object, key)))
            return i;
    return 0;
}

static status_t get_status(const json_t *object, const char *key) {
    status_t found = STATUS_PROVED;
    while (found < STATUS_ERROR && !same_text(status_name(found), get_text(object, key)))
        found++;
    return found;
}

names_t names_from_json(const json_t *array, arena_t *arena) {
    names_t list = {0};
    for (size_t i = 0; i < json_array_size(array); i++)
        names_add(&list, or_empty(json_string_value(json_array_get(array, i))), arena);
    return list;
}

static names_t get_names(const json_t *object, const char *key, arena_t *arena) {
    return names_from_json(json_object_get(object, key), arena);
}

static pairs_t get_pairs(const json_t *object, const char *key, arena_t *arena) {
    pairs_t list = {0};
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (json_object_get(object, key), name, value)
        LIST_ADD(list, ((pair_t){name, or_empty(json_string_value(value))}), arena);
    return list;
}

static span_t get_span(const json_t *object, const char *key) {
    const json_t *range = json_object_get(object, key);
    span_t span = {.first = as_count(json_array_get(range, 0)),
                   .last = as_count(json_array_get(range, 1)),
                   .coverage = COVERAGE_UNSTATED,
                   .offset = get_optional_text(object, "offset")};
    if (json_object_get(object, "coverage"))
        span.coverage = get_word(object, "coverage", COVERAGE_WORDS);
    return span;
}

const counterexample_t *counterexample_from_json(json_t *object, arena_t *arena) {
    if (!object)
        return NULL;
    names_t variables = {0}, values = {0};
    pairs_t point = get_pairs(object, "point", arena);
    FOR_EACH (pair, point) {
        names_add(&variables, pair.key, arena);
        names_add(&values, pair.value, arena);
    }
    counterexample_t *counterexample = ARENA_NEW(counterexample_t, 1, arena);
    *counterexample = (counterexample_t){.count = point.count,
                                         .names = variables.items,
                                         .values = values.items,
                                         .left = get_text(object, "left"),
                                         .right = get_text(object, "right"),
                                         .cause = get_optional_text(object, "cause")};
    return counterexample;
}

static evidence_t read_evidence(const json_t *object, arena_t *arena) {
    return (evidence_t){.kind = get_word(object, "kind", EVIDENCE_WORDS),
                        .method = get_text(object, "method"),
                        .description = get_text(object, "description"),
                        .cases = get_count(object, "cases"),
                        .implied =
                            FLINT_MIN(get_count(object, "implied"), get_count(object, "cases")),
                        .undecided = get_count(object, "undecided"),
                        .swept = get_span(object, "range"),
                        .decides = get_flag(object, "decides"),
                        .notes = get_names(object, "notes", arena),
                        .data = json_object_get(object, "data")};
}

finding_t finding_from_json(json_t *object, arena_t *arena) {
    json_t *counterexample = json_object_get(object, "counterexample");
    return (finding_t){.evidence = read_evidence(object, arena),
                       .counterexample = counterexample_from_json(counterexample, arena),
                       .error = get_optional_text(object, "error"),
                       .work = get_count(object, "work"),
                       .clipped = get_flag(object, "clipped"),
                       .own = get_flag(object, "own")};
}

static const proof_record_t *read_proof(const json_t *object, arena_t *arena) {
    if (!object)
        return NULL;
    proof_record_t *proof = ARENA_NEW(proof_record_t, 1, arena);
    *proof = (proof_record_t){.proved = get_flag(object, "proved"),
                              .method = get_text(object, "method"),
                              .pieces = get_count(object, "pieces"),
                              .rules = get_names(object, "rules", arena),
                              .missing = get_optional_text(object, "missing"),
                              .found = get_optional_text(object, "found"),
                              .tried = get_optional_text(object, "tried")};
    size_t index = 0;
    json_t *item = NULL;
    json_array_foreach (json_object_get(object, "conditions"), index, item)
        LIST_ADD(proof->conditions, ((pair_t){get_text(item, "condition"), get_text(item, "how")}),
                 arena);
    return proof;
}

static standing_t read_standing(const json_t *object, arena_t *arena) {
    return (standing_t){.status = get_status(object, "status"),
                        .reached = get_flag(object, "reached"),
                        .method = get_text(object, "method"),
                        .reason = get_optional_text(object, "reason"),
                        .cases = get_count(object, "cases"),
                        .implied =
                            FLINT_MIN(get_count(object, "implied"), get_count(object, "cases")),
                        .swept = get_span(object, "swept"),
                        .assumes = get_names(object, "assumes", arena)};
}

static record_t *read_record(json_t *object, arena_t *arena) {
    const json_t *latex = json_object_get(object, "latex");
    record_t *record = ARENA_NEW(record_t, 1, arena);
    *record = (record_t){.id = get_text(object, "id"),
                         .file = get_text(object, "file"),
                         .text = get_text(object, "text"),
                         .sha256 = get_text(object, "sha256"),
                         .line = get_count(object, "line"),
                         .kind = get_word(object, "kind", CLAIM_KIND_WORDS),
                         .declared = get_status(object, "declared"),
                         .number = get_optional_text(object, "number"),
                         .title = get_optional_text(object, "title"),
                         .note = get_optional_text(object, "note"),
                         .words = get_optional_text(object, "words"),
                         .corrected = get_optional_text(object, "corrected"),
                         .statement = get_text(object, "statement"),
                         .domain = get_text(object, "domain"),
                         .latex_statement = get_text(latex, "statement"),
                         .latex_domain = get_text(latex, "domain"),
                         .defines = get_names(object, "defines", arena),
                         .definitions = get_names(object, "definitions", arena),
                         .depends = get_names(object, "depends", arena),
                         .parts = get_names(object, "parts", arena),
                         .cites = get_names(object, "cites", arena),
                         .proof = read_proof(json_object_get(object, "proof"), arena),
                         .counterexample = counterexample_from_json(
                             json_object_get(object, "counterexample"), arena),
                         .error = get_optional_text(object, "error"),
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
    return (settings_t){get_count(object, "s_max"), get_count(object, "direct_max"),
                        get_count(object, "roots_max"), get_word(object, "method", SWEEP_BY_WORDS)};
}

static certificate_t *read_certificate(json_t *object, arena_t *arena) {
    certificate_t *certificate = ARENA_NEW(certificate_t, 1, arena);
    *certificate =
        (certificate_t){.edition = get_count(object, "edition"),
                        .checker = get_text(object, "checker"),
                        .labels = {.title = get_text(object, "title"),
                                   .section = get_word(object, "section", SECTION_WORDS),
                                   .heading = get_optional_text(object, "heading"),
                                   .paper = get_optional_text(object, "paper"),
                                   .authors = get_optional_text(object, "authors"),
                                   .place = get_count(object, "place"),
                                   .highlights = get_names(object, "highlights", arena)},
                        .passed = same_text(get_text(object, "verdict"), "pass"),
                        .error = get_optional_text(object, "error"),
                        .settings = settings_from_json(object),
                        .suite = get_names(object, "suite", arena),
                        .uses = get_names(object, "uses", arena),
                        .premises = get_pairs(object, "premises", arena),
                        .digest = copy_text(get_text(object, "digest"), arena),
                        .sealed = json_object_get(object, "digest") && json_is_sealed(object)};
    size_t index = 0;
    json_t *item = NULL;
    json_array_foreach (json_object_get(object, "definitions"), index, item) {
        definition_record_t *definition = ARENA_NEW(definition_record_t, 1, arena);
        *definition = (definition_record_t){get_text(item, "name"), get_text(item, "text"),
                                            get_text(item, "latex")};
        LIST_ADD(certificate->definitions, definition, arena);
    }
    json_array_foreach (json_object_get(object, "claims"), index, item)
        LIST_ADD(certificate->claims, read_record(item, arena), arena);
    json_array_foreach (json_object_get(object, "cases_by_s"), index, item)
        LIST_ADD(certificate->cases_by_s, as_count(item), arena);
    return certificate;
}

static bool has_known_format(const json_t *object, location_t where, fault_t *fault) {
    if (!json_is_integer(json_object_get(object, "format")))
        return fault_set(fault, where, "not a certificate: it has no whole number \"format\"");
    if (get_count(object, "format") != CERTIFICATE_FORMAT)
        return fault_set(fault, where, "unknown format %ld; this padecert reads format %d",
                         get_count(object, "format"), CERTIFICATE_FORMAT);
    if (get_count(object, "edition") > CERTIFICATE_EDITION)
        return fault_set(fault, where,
                         "edition %ld is of a later padecert; this one reads up to %d",
                         get_count(object, "edition"), CERTIFICATE_EDITION);
    return true;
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
    if (s_max < 1 || s_max > LIMIT_S_MAX)
        return fault_set(fault, where, "s_max is %ld, not from 1 to %d", s_max, LIMIT_S_MAX);
    return true;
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
    if (!has_known_format(object, where, fault))
        return NULL;
    certificate_t *certificate = read_certificate(object, arena);
    return was_read_whole(certificate, object, where, fault, arena) ? certificate : NULL;
}

certificate_t *certificate_read(const char *path, fault_t *fault, arena_t *arena) {
    const char *source = file_read_text(path, LIMIT_CERTIFICATE_BYTES, fault, arena);
    return source ? certificate_parse(source, path, fault, arena) : NULL;
}
