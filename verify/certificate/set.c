#include "certificate/set.h"

#include <stdlib.h>
#include <string.h>

#include "base/folder.h"
#include "certificate/read.h"

bool certificates_read(certificates_t *certificates, const char *folder, fault_t *fault,
                       arena_t *arena) {
    *certificates = (certificates_t){0};
    names_t names;
    if (!folder_list(&names, folder, ".json", fault, arena))
        return false;
    FOR_EACH (name, names) {
        const char *path = arena_printf(arena, "%s/%s.json", folder, name);
        certificate_t *certificate = certificate_read(path, fault, arena);
        if (!certificate)
            return false;
        if (!same_text(certificate->checker, name))
            return fault_set(fault, (location_t){.file = path}, "this is the certificate of '%s'",
                             certificate->checker);
        LIST_ADD(*certificates, certificate, arena);
    }
    if (names.count == 0)
        return fault_set(fault, (location_t){.file = folder},
                         "no certificate here; 'padecert verify --out DIR' writes DIR/certs");
    certificates_sort(certificates);
    return true;
}

/* A checker that the suite's file does not list comes last. */
static long rank(const certificate_t *certificate) {
    return certificate->labels.place ? certificate->labels.place : COUNT_MAX;
}

/* `uses` is transitive, so a checker has more of them than any that it uses. */
static int compare_certificates(const void *left, const void *right) {
    const certificate_t *a = *(certificate_t *const *)left, *b = *(certificate_t *const *)right;
    if (a->labels.section != b->labels.section)
        return a->labels.section < b->labels.section ? -1 : 1;
    if (rank(a) != rank(b))
        return rank(a) < rank(b) ? -1 : 1;
    if (a->uses.count != b->uses.count)
        return a->uses.count < b->uses.count ? -1 : 1;
    return strcmp(a->checker, b->checker);
}

void certificates_sort(certificates_t *certificates) {
    if (certificates->count)
        qsort((void *)certificates->items, (size_t)certificates->count, sizeof *certificates->items,
              compare_certificates);
}

certificate_t *certificates_find(const certificates_t *certificates, const char *checker) {
    FOR_EACH (certificate, *certificates)
        if (same_text(certificate->checker, checker))
            return certificate;
    return NULL;
}

const char *certificates_absent(const certificates_t *certificates) {
    FOR_EACH (certificate, *certificates)
        FOR_EACH (name, certificate->suite)
            if (!certificates_find(certificates, name))
                return name;
    return NULL;
}

const char *certificates_disagree(const certificate_t *left, const certificate_t *right) {
    const settings_t *a = &left->settings, *b = &right->settings;
    if (a->s_max != b->s_max)
        return "s_max";
    if (a->direct_max != b->direct_max)
        return "direct_max";
    if (a->roots_max != b->roots_max)
        return "roots_max";
    if (a->method != b->method)
        return "method";
    if (!names_equal(&left->suite, &right->suite))
        return "suite";
    return NULL;
}

bool certificates_are_of_one_run(const certificates_t *certificates, fault_t *fault) {
    FOR_EACH (certificate, *certificates) {
        const certificate_t *first = certificates->items[0];
        const char *key = certificates_disagree(first, certificate);
        if (!certificate->sealed)
            return fault_set(fault, NO_LOCATION, "%s.json does not match its digest: it was edited",
                             certificate->checker);
        if (key)
            return fault_set(fault, NO_LOCATION,
                             "%s.json and %s.json are of different runs: they differ in %s",
                             first->checker, certificate->checker, key);
    }
    return true;
}

bool certificates_pass(const certificates_t *certificates) {
    FOR_EACH (certificate, *certificates)
        if (!certificate->passed)
            return false;
    return certificates->count > 0;
}
