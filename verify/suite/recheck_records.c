/* The part of a recheck that reads the records alone. */
#include "suite/certificate.h"
#include "suite/graph.h"
#include "suite/recheck.h"

enum { LONGEST_QUOTED = 160 };

void recheck_problem(recheck_t *recheck, const json_t *certificate, const json_t *claim,
                     const char *format, ...) {
    char cause[FAULT_MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    text_t text = {0};
    if (certificate)
        text_printf(&text, "%s.json: ", field_text(certificate, "checker"));
    if (claim)
        text_printf(&text, "%s: ", field_text(claim, "id"));
    text_add(&text, cause);
    json_array_append_new(recheck->problems, item_new_text(text_string(&text)));
    text_clear(&text);
}

static const char *quote_field(const json_t *object, const char *key, arena_t *arena) {
    if (!field_has(object, key))
        return "absent";
    text_t text = {0};
    value_dump(&text, json_object_get(object, key), JSON_ENSURE_ASCII);
    const char *ellipsis = text.length > LONGEST_QUOTED ? "..." : "";
    return arena_printf(arena, "%.*s%s", LONGEST_QUOTED, text_finish(&text, arena), ellipsis);
}

bool recheck_field(recheck_t *recheck, const json_t *certificate, const json_t *claim,
                   const json_t *expected, const char *key, const char *source) {
    const json_t *stored = claim ? claim : certificate;
    if (field_agrees(stored, expected, key))
        return true;
    arena_t *arena = arena_new();
    recheck_problem(recheck, certificate, claim, "\"%s\" is %s, but by %s it is %s", key,
                    quote_field(stored, key, arena), source, quote_field(expected, key, arena));
    arena_free(arena);
    return false;
}

void recheck_set(recheck_t *recheck, const json_t *certificates) {
    const json_t *first = json_array_get(certificates, 0);
    FOR_EACH (name, json_object_get(first, "suite")) {
        if (certificates_find(certificates, item_text(name)))
            continue;
        if (recheck->partial)
            list_add_text(recheck->unrepeated, "the suite's other certificates, which are absent");
        else
            recheck_problem(recheck, NULL, NULL, "%s.json: the certificate is missing",
                            item_text(name));
    }
    FOR_EACH (certificate, certificates) {
        const char *key = certificates_disagree(first, certificate);
        if (key)
            recheck_problem(recheck, certificate, NULL,
                            "it is of another run than %s.json: they differ in \"%s\"",
                            field_text(first, "checker"), key);
    }
}

/* The cases of the claim's sweep. Its stretches must rise, within the run's range. */
static long check_ranges(recheck_t *recheck, const json_t *certificate, const json_t *claim) {
    long cases = 0, reached = 0, s_max = field_integer(certificate, "s_max");
    FOR_EACH (evidence, json_object_get(claim, "evidence")) {
        const json_t *range = json_object_get(evidence, "range");
        if (!range && !field_is(evidence, "kind", "sweep"))
            continue;
        long first = item_integer(range, 0), last = item_integer(range, 1);
        if (first <= reached || last < first || last > s_max)
            recheck_problem(recheck, certificate, claim,
                            "the range [%ld, %ld] does not fit a sweep to s_max = %ld", first, last,
                            s_max);
        reached = last;
        cases = count_add(cases, field_integer(evidence, "cases"));
    }
    return cases;
}

static void check_counts(recheck_t *recheck, const json_t *certificate) {
    const json_t *by_s = json_object_get(certificate, "cases_by_s");
    long by_claim = 0, total = 0, s_max = field_integer(certificate, "s_max");
    FOR_EACH (claim, json_object_get(certificate, "claims"))
        by_claim = count_add(by_claim, check_ranges(recheck, certificate, claim));
    for (size_t i = 0; i < json_array_size(by_s); i++)
        total = count_add(total, item_integer(by_s, i));
    if (json_array_size(by_s) && (long)json_array_size(by_s) != s_max)
        recheck_problem(recheck, certificate, NULL,
                        "s_max is %ld, but the range counted ends at %zu", s_max,
                        json_array_size(by_s));
    if (total != by_claim)
        recheck_problem(recheck, certificate, NULL,
                        "the sweeps have %ld cases by claim, but %ld by s", by_claim, total);
}

static void check_graph(recheck_t *recheck, const json_t *certificates) {
    json_t *recomputed = json_deep_copy(certificates);
    graph_collect(recomputed);
    FOR_EACH (certificate, certificates) {
        const json_t *twin = json_array_get(recomputed, certificate_index);
        FOR_EACH (claim, json_object_get(certificate, "claims")) {
            const json_t *expected = json_array_get(json_object_get(twin, "claims"), claim_index);
            const char *const *key = GRAPH_FIELDS;
            while (*key &&
                   recheck_field(recheck, certificate, claim, expected, *key, "its evidence"))
                key++;
        }
        recheck_field(recheck, certificate, NULL, twin, "verdict", "its claims");
    }
    json_decref(recomputed);
}

void recheck_records(recheck_t *recheck, const json_t *certificates) {
    FOR_EACH (certificate, certificates)
        check_counts(recheck, certificate);
    check_graph(recheck, certificates);
}
