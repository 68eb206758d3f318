#include "suite/certificate.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "suite/folder.h"

typedef struct {
    const char *key;
    json_type type;
} field_shape_t;

static const field_shape_t CERTIFICATE_SHAPE[] = {
    {"checker", JSON_STRING}, {"title", JSON_STRING},     {"section", JSON_STRING},
    {"verdict", JSON_STRING}, {"s_max", JSON_INTEGER},    {"suite", JSON_ARRAY},
    {"uses", JSON_ARRAY},     {"premises", JSON_OBJECT},  {"definitions", JSON_ARRAY},
    {"claims", JSON_ARRAY},   {"cases_by_s", JSON_ARRAY}, {0},
};

static const field_shape_t CLAIM_SHAPE[] = {
    {"id", JSON_STRING},
    {"kind", JSON_STRING},
    {"text", JSON_STRING},
    {"sha256", JSON_STRING},
    {"status", JSON_STRING},
    {"declared", JSON_STRING},
    {"cases", JSON_INTEGER},
    {"depends", JSON_ARRAY},
    {"assumes", JSON_ARRAY},
    {"evidence", JSON_ARRAY},
    {0},
};

static const char *misshapen_field(const json_t *object, const field_shape_t *shape) {
    for (; shape->key; shape++) {
        const json_t *value = json_object_get(object, shape->key);
        if (!value || json_typeof(value) != shape->type)
            return shape->key;
    }
    return NULL;
}

static bool has_shape(const json_t *certificate, location_t where, fault_t *fault) {
    if (!json_is_integer(json_object_get(certificate, "format")))
        return fault_set(fault, where, "not a certificate: it has no whole number \"format\"");
    if (field_integer(certificate, "format") != CERTIFICATE_FORMAT)
        return fault_set(fault, where, "unknown format %ld; this padecert reads format %d",
                         field_integer(certificate, "format"), CERTIFICATE_FORMAT);
    const char *key = misshapen_field(certificate, CERTIFICATE_SHAPE);
    if (key)
        return fault_set(fault, where, "the field \"%s\" is missing or of the wrong type", key);
    long s_max = field_integer(certificate, "s_max");
    if (s_max < 1 || s_max > LIMIT_S_MAX)
        return fault_set(fault, where, "s_max is %ld, not from 1 to %d", s_max, LIMIT_S_MAX);
    FOR_EACH (claim, json_object_get(certificate, "claims")) {
        key = misshapen_field(claim, CLAIM_SHAPE);
        if (key)
            return fault_set(fault, where,
                             "claim %zu: the field \"%s\" is missing or of the wrong type",
                             claim_index + 1, key);
    }
    return true;
}

json_t *certificate_parse(const char *text, const char *name, fault_t *fault) {
    json_error_t error;
    json_t *certificate = json_loads(text, JSON_REJECT_DUPLICATES, &error);
    if (!certificate) {
        bool cut = json_error_code(&error) == json_error_premature_end_of_input;
        fault_set(fault, (location_t){name, error.line, error.column}, "%s: %s",
                  cut ? "the file is truncated" : "not JSON", error.text);
    } else if (!has_shape(certificate, (location_t){.file = name}, fault)) {
        json_decref(certificate);
        return NULL;
    }
    return certificate;
}

json_t *certificate_read(const char *path, fault_t *fault) {
    arena_t *arena = arena_new();
    const char *text = file_read_text(path, LIMIT_CERTIFICATE_BYTES, fault, arena);
    json_t *certificate = text ? certificate_parse(text, path, fault) : NULL;
    arena_free(arena);
    return certificate;
}

json_t *certificates_read(const char *folder, fault_t *fault) {
    arena_t *arena = arena_new();
    json_t *certificates = json_array();
    names_t files;
    bool good = folder_list(&files, folder, ".json", fault, arena);
    if (good && files.count == 0)
        good = fault_set(fault, (location_t){.file = folder},
                         "no certificate here; 'padecert verify --out DIR' writes DIR/certs");
    for (int i = 0; good && i < files.count; i++) {
        const char *path = arena_printf(arena, "%s/%s.json", folder, files.names[i]);
        json_t *certificate = certificate_read(path, fault);
        good = certificate && json_array_append_new(certificates, certificate) == 0;
        if (good && !field_is(certificate, "checker", files.names[i]))
            good = fault_set(fault, (location_t){.file = path}, "this is the certificate of '%s'",
                             field_text(certificate, "checker"));
    }
    arena_free(arena);
    if (!good) {
        json_decref(certificates);
        return NULL;
    }
    certificates_sort(certificates);
    return certificates;
}

/* `uses` is transitive, so a checker has more of them than any that it uses. */
static int compare_certificates(const void *left, const void *right) {
    const json_t *a = *(json_t *const *)left, *b = *(json_t *const *)right;
    int sections = field_is(a, "section", "beyond") - field_is(b, "section", "beyond");
    size_t a_uses = json_array_size(json_object_get(a, "uses"));
    size_t b_uses = json_array_size(json_object_get(b, "uses"));
    if (sections)
        return sections;
    if (a_uses != b_uses)
        return a_uses < b_uses ? -1 : 1;
    return strcmp(field_text(a, "checker"), field_text(b, "checker"));
}

void certificates_sort(json_t *certificates) {
    size_t count = json_array_size(certificates);
    json_t **sorted = (json_t **)checked_calloc(count, sizeof(json_t *));
    FOR_EACH (certificate, certificates)
        sorted[certificate_index] = json_incref(certificate);
    qsort((void *)sorted, count, sizeof(json_t *), compare_certificates);
    for (size_t i = 0; i < count; i++)
        json_array_set_new(certificates, i, sorted[i]);
    free((void *)sorted);
}

json_t *certificates_find(const json_t *certificates, const char *checker) {
    FOR_EACH (certificate, certificates)
        if (field_is(certificate, "checker", checker))
            return certificate;
    return NULL;
}

const char *certificates_absent(const json_t *certificates) {
    FOR_EACH (certificate, certificates)
        FOR_EACH (name, json_object_get(certificate, "suite"))
            if (!certificates_find(certificates, item_text(name)))
                return item_text(name);
    return NULL;
}

const char *certificates_disagree(const json_t *left, const json_t *right) {
    static const char *const SHARED[] = {"s_max", "direct_max", "roots_max", "method", "suite"};
    for (size_t i = 0; i < sizeof SHARED / sizeof *SHARED; i++)
        if (!field_agrees(left, right, SHARED[i]))
            return SHARED[i];
    return NULL;
}

bool certificates_are_whole(const json_t *certificates, fault_t *fault) {
    const char *absent = certificates_absent(certificates);
    if (absent)
        return fault_set(fault, NO_LOCATION, "the certificate %s.json is missing", absent);
    const json_t *first = json_array_get(certificates, 0);
    FOR_EACH (certificate, certificates) {
        const char *name = field_text(certificate, "checker");
        const char *key = certificates_disagree(first, certificate);
        if (!certificate_is_sealed(certificate))
            return fault_set(fault, NO_LOCATION, "%s.json was edited: its digest is wrong", name);
        if (key)
            return fault_set(fault, NO_LOCATION,
                             "%s.json and %s.json are of different runs: they differ in %s",
                             field_text(first, "checker"), name, key);
    }
    return true;
}

json_t *certificates_index(const json_t *certificates) {
    json_t *index = json_object();
    FOR_EACH (certificate, certificates)
        FOR_EACH (claim, json_object_get(certificate, "claims"))
            json_object_set(index, field_text(claim, "id"), claim);
    return index;
}

bool certificates_pass(const json_t *certificates) {
    FOR_EACH (certificate, certificates)
        if (!field_is(certificate, "verdict", "pass"))
            return false;
    return json_array_size(certificates) > 0;
}

json_t *certificate_digest(const json_t *certificate) {
    json_t *rest = json_copy((json_t *)certificate);
    json_object_del(rest, "digest");
    text_t text = {0};
    value_dump(&text, rest, JSON_COMPACT | JSON_SORT_KEYS);
    json_decref(rest);
    return sha256_take(&text);
}

bool certificate_is_sealed(const json_t *certificate) {
    json_t *digest = certificate_digest(certificate);
    bool sealed = field_is(certificate, "digest", item_text(digest));
    json_decref(digest);
    return sealed;
}

bool certificate_write(json_t *certificate, const char *folder, fault_t *fault) {
    text_t path = {0};
    text_printf(&path, "%s/%s.json", folder, field_text(certificate, "checker"));
    json_object_set_new(certificate, "digest", certificate_digest(certificate));
    bool written = document_write(text_string(&path), certificate, fault);
    text_clear(&path);
    return written;
}
