#include "certificate/record.h"

const char *const CLAIM_KIND_WORDS[] = {
    [CLAIM_FORMULA] = "formula",       [CLAIM_GROUP] = "group",
    [CLAIM_DEFINITION] = "definition", [CLAIM_ASSUMPTION] = "assumption",
    [CLAIM_COMPUTED] = "computed",     NULL};
const char *const COVERAGE_WORDS[] = {"all", "cut", "sampled", "mixed", "unstated", NULL};
const char *const EVIDENCE_WORDS[] = {"points", "search", "symbolic", "sweep", "check", NULL};
const char *const SECTION_WORDS[] = {"paper", "beyond", NULL};
const char *const SWEEP_BY_WORDS[] = {"auto", "direct", "ladder", NULL};

record_t *record_new(const char *id, arena_t *arena) {
    record_t *record = ARENA_NEW(record_t, 1, arena);
    record->id = id;
    record->standing = (standing_t){.status = STATUS_ERROR, .method = "none"};
    return record;
}

bool record_fails(const record_t *record) {
    return record->counterexample || record->error;
}

const definition_record_t *certificate_definition(const certificate_t *certificate,
                                                  const char *name) {
    FOR_EACH (definition, certificate->definitions)
        if (same_text(definition->name, name))
            return definition;
    return NULL;
}

long count_add(long left, long right) {
    return left < 0 || right < 0 || right > COUNT_MAX - left ? COUNT_MAX : left + right;
}

void span_share(span_t *span, const span_t *other) {
    if (!span->first)
        *span = *other;
    if (!other->first)
        return;
    span->first = FLINT_MAX(span->first, other->first);
    span->last = FLINT_MIN(span->last, other->last);
    if (span->coverage != other->coverage || !same_text(span->offset, other->offset))
        *span = (span_t){span->first, span->last, COVERAGE_MIXED, NULL};
}
