#include "recheck/edition.h"

#include "certificate/write.h"

/* The derived fields that a version may word in its own way, each with the edition that last did.
 * In a certificate of an earlier edition a difference is named, and is no problem. The values
 * within them are still compared, and are put in this version's words for print. To change how one
 * is printed, raise CERTIFICATE_EDITION and its number here. */
static const struct {
    const char *key;
    long edition;
} WORDED[] = {
    {"text", 0},  {"statement", 0}, {"domain", 0},         {"latex", 4}, {"cites", 1},
    {"proof", 4}, {"evidence", 4},  {"counterexample", 3}, {"error", 3}, {"reason", 0},
};

enum { NAMES_SHOWN = 3 };

/* Samples are drawn until a budget of work is spent, so each version counts its own. But none has
 * tried more than these for one claim. */
static const long MOST_SAMPLES[] = {
    [EVIDENCE_POINTS] = 200, [EVIDENCE_SEARCH] = 100000, [EVIDENCE_SYMBOLIC] = 1000000};

void edition_compare(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     json_t *stored, json_t *expected, const char *source) {
    for (size_t i = 0; id && i < sizeof WORDED / sizeof *WORDED; i++) {
        const char *key = WORDED[i].key;
        if (certificate->edition >= WORDED[i].edition)
            continue;
        json_t *then = json_object_get(stored, key);
        if (then && !json_equal(then, json_object_get(expected, key)))
            LIST_ADD(recheck->reworded, ((pair_t){key, id}), recheck->arena);
        json_object_del(stored, key);
        json_object_del(expected, key);
    }
    recheck_agree(recheck, certificate, id, stored, expected, source);
    json_decref(stored);
    json_decref(expected);
}

void edition_name_reworded(recheck_t *recheck) {
    arena_t *arena = recheck->arena;
    for (size_t i = 0; i < sizeof WORDED / sizeof *WORDED; i++) {
        names_t owners = {0};
        FOR_EACH (field, recheck->reworded)
            if (field.key == WORDED[i].key)
                names_add(&owners, field.value, arena);
        if (owners.count == 0)
            continue;
        const names_t shown = {owners.items, FLINT_MIN(owners.count, NAMES_SHOWN)};
        const int hidden = owners.count - shown.count;
        const char *more = hidden ? arena_printf(arena, " and %d more", hidden) : "";
        const char *sentence =
            arena_printf(arena, "\"%s\" of %s%s, which is of an earlier edition and differs now",
                         WORDED[i].key, names_join(&shown, arena), more);
        names_add(&recheck->unrepeated, sentence, arena);
    }
}

static json_t *counterexample_values(const counterexample_t *counterexample) {
    json_t *values = counterexample_to_json(counterexample);
    json_object_del(values, "cause");
    return values;
}

/* Samples have counts and words, and nothing else. `last` has the samples before them, or is NULL:
 * only symbolic ones may follow others. */
static bool are_possible_samples(const evidence_t *samples, const evidence_t *last,
                                 const record_t *record) {
    const bool in_order =
        !last || (last->kind < EVIDENCE_SYMBOLIC && samples->kind == EVIDENCE_SYMBOLIC);
    const bool only_counts =
        !samples->implied && !samples->decides && !samples->data && samples->notes.count == 0;
    return record->kind == CLAIM_FORMULA && in_order && only_counts &&
           count_add(samples->cases, samples->undecided) <= MOST_SAMPLES[samples->kind];
}

static void check_samples(recheck_t *recheck, const certificate_t *certificate,
                          const record_t *stored) {
    const evidence_t *last = NULL;
    FOR_EACH (evidence, stored->evidence) {
        if (evidence->kind >= EVIDENCE_SWEEP)
            continue;
        if (!are_possible_samples(evidence, last, stored))
            recheck_problem(recheck, certificate, stored->id,
                            "no edition records %ld cases of \"%s\" as in \"evidence[%d]\"",
                            evidence->cases, EVIDENCE_WORDS[evidence->kind], evidence_index);
        last = evidence;
    }
}

/* The record's checks in C, and its sweep if that is wanted, without their descriptions. */
static json_t *evidence_values(const record_t *record, bool with_sweep, arena_t *arena) {
    record_t kept = *record;
    kept.evidence.items = NULL;
    kept.evidence.count = 0;
    FOR_EACH (evidence, record->evidence)
        if (evidence->kind == EVIDENCE_CHECK || (with_sweep && evidence->kind == EVIDENCE_SWEEP))
            LIST_ADD(kept.evidence, evidence, arena);
    json_t *list = json_object_get(json_keep(record_to_json(&kept), arena), "evidence");
    for (size_t i = 0; i < json_array_size(list); i++)
        json_object_del(json_array_get(list, i), "description");
    return json_incref(list);
}

/* Edition 0 did not state these of a sweep, and may have left points out of it. */
static void allow_for_edition_0(json_t *stored, json_t *expected) {
    static const char *const UNSTATED[] = {"coverage", "offset", "implied"};
    for (size_t i = 0; i < json_array_size(stored); i++) {
        json_t *then = json_array_get(stored, i), *now = json_array_get(expected, i);
        for (size_t k = 0; k < sizeof UNSTATED / sizeof *UNSTATED; k++)
            if (!json_object_get(then, UNSTATED[k]))
                json_object_del(now, UNSTATED[k]);
        json_t *cases = json_object_get(then, "cases");
        if (json_integer_value(cases) < json_integer_value(json_object_get(now, "cases")))
            json_object_set(now, "cases", cases);
    }
}

static json_t *values_of(const record_t *record, bool with_sweep, bool with_cites, arena_t *arena) {
    json_t *values = json_object();
    json_put(values, "counterexample", counterexample_values(record->counterexample));
    json_put(values, "sweeps and checks", evidence_values(record, with_sweep, arena));
    json_put(values, "cites", with_cites ? json_of_names(&record->cites) : NULL);
    return values;
}

void edition_compare_values(recheck_t *recheck, const certificate_t *certificate,
                            const record_t *stored, const record_t *fresh) {
    arena_t *arena = recheck->arena;
    check_samples(recheck, certificate, stored);
    /* Where the sweep of a failing claim stops depends on which evaluation meets the failure. */
    const bool with_sweep = !record_fails(stored) && !record_fails(fresh);
    const bool with_cites = certificate->edition > 0 || stored->cites.count > 0;
    json_t *then = json_keep(values_of(stored, with_sweep, with_cites, arena), arena);
    json_t *now = json_keep(values_of(fresh, with_sweep, with_cites, arena), arena);
    if (certificate->edition == 0)
        allow_for_edition_0(json_object_get(then, "sweeps and checks"),
                            json_object_get(now, "sweeps and checks"));
    recheck_agree(recheck, certificate, stored->id, then, now, "the claim's text");
}

/* If only this version finds a proof, the claim is still shown as not proved. */
static const proof_record_t *renewed_proof(const record_t *stored, const record_t *fresh,
                                           arena_t *arena) {
    if (!fresh->proof)
        return NULL;
    proof_record_t *proof = ARENA_NEW(proof_record_t, 1, arena);
    *proof = *fresh->proof;
    proof->tried = NULL;
    if (proof->proved && !(stored->proof && stored->proof->proved))
        *proof = (proof_record_t){.method = proof->method,
                                  .missing = "the version that wrote its certificate had no proof"};
    return proof;
}

static const evidence_t *with_plain_description(const evidence_t *sweep, arena_t *arena) {
    evidence_t *copy = ARENA_NEW(evidence_t, 1, arena);
    *copy = *sweep;
    copy->description =
        arena_printf(arena, "a sweep for s from %ld to %ld", sweep->swept.first, sweep->swept.last);
    return copy;
}

record_t *edition_renew_record(const record_t *stored, const record_t *fresh, arena_t *arena) {
    const record_t *source = fresh ? fresh : stored;
    record_t *renewed = ARENA_NEW(record_t, 1, arena);
    *renewed = *source;
    renewed->text = stored->text; /* it is what the hash covers */
    renewed->proof = fresh ? renewed_proof(stored, fresh, arena) : NULL;
    renewed->counterexample = fresh ? fresh->counterexample : NULL;
    renewed->error = NULL;
    if (stored->error)
        renewed->error = fresh && fresh->error ? fresh->error : "its certificate records an error";
    renewed->evidence.items = NULL;
    renewed->evidence.count = 0;
    FOR_EACH (evidence, source->evidence) {
        if (evidence->kind == EVIDENCE_SWEEP)
            LIST_ADD(renewed->evidence, with_plain_description(evidence, arena), arena);
        else if (fresh || evidence->kind == EVIDENCE_CHECK)
            LIST_ADD(renewed->evidence, evidence, arena);
    }
    return renewed;
}
