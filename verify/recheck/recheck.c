/* The course of a recheck, and the part of it that reads the records alone. */
#include "recheck/recheck.h"

#include "certificate/assemble.h"
#include "certificate/graph.h"
#include "certificate/set.h"
#include "certificate/write.h"
#include "recheck/edition.h"
#include "suite/catalog.h"

/* The derived fields that a version may word in its own way, each with the edition that last did.
 * In a certificate of an earlier edition a difference is named, and is no problem; edition.c
 * compares the values within them, and puts them in this version's words for print. To change how
 * one is printed, raise CERTIFICATE_EDITION and its number here. */
static const struct {
    const char *key;
    long edition;
} WORDED[] = {
    {"text", 0},  {"statement", 0}, {"domain", 0},         {"latex", 3}, {"cites", 1},
    {"proof", 3}, {"evidence", 3},  {"counterexample", 3}, {"error", 3}, {"reason", 0},
};

enum { NAMES_SHOWN = 3 };

void recheck_problem(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     const char *format, ...) {
    char cause[FAULT_MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    names_add(&recheck->problems,
              arena_printf(recheck->arena, "%s%s%s%s%s", certificate ? certificate->checker : "",
                           certificate ? ".json: " : "", or_empty(id), id ? ": " : "", cause),
              recheck->arena);
}

void recheck_agree(recheck_t *recheck, const certificate_t *certificate, const char *id,
                   json_t *stored, json_t *expected, const char *source) {
    difference_t difference = json_difference(stored, expected, "", recheck->arena);
    if (difference.path)
        recheck_problem(recheck, certificate, id, "\"%s\" is %s, but by %s it is %s",
                        difference.path, difference.left, source, difference.right);
}

void recheck_compare(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     json_t *stored, json_t *expected, const char *source) {
    arena_t *arena = recheck->arena;
    for (size_t i = 0; id && i < sizeof WORDED / sizeof *WORDED; i++) {
        const char *key = WORDED[i].key;
        if (certificate->edition >= WORDED[i].edition)
            continue;
        json_t *then = json_object_get(stored, key);
        if (then && !json_equal(then, json_object_get(expected, key)))
            LIST_ADD(recheck->reworded, ((pair_t){key, id}), arena);
        json_object_del(stored, key);
        json_object_del(expected, key);
    }
    recheck_agree(recheck, certificate, id, stored, expected, source);
    json_decref(stored);
    json_decref(expected);
}

static void name_reworded(recheck_t *recheck) {
    arena_t *arena = recheck->arena;
    for (size_t i = 0; i < sizeof WORDED / sizeof *WORDED; i++) {
        names_t shown = {0};
        int count = 0;
        FOR_EACH (field, recheck->reworded)
            if (field.key == WORDED[i].key && count++ < NAMES_SHOWN)
                names_add(&shown, field.value, arena);
        const char *more =
            count > shown.count ? arena_printf(arena, " and %d more", count - shown.count) : "";
        if (count)
            names_add(&recheck->unrepeated,
                      arena_printf(arena,
                                   "\"%s\" of %s%s, which is of an earlier edition and differs now",
                                   WORDED[i].key, names_join(&shown, arena), more),
                      arena);
    }
}

void recheck_set(recheck_t *recheck, const certificates_t *certificates) {
    const certificate_t *first = certificates->items[0];
    FOR_EACH (name, first->suite) {
        if (certificates_find(certificates, name))
            continue;
        if (recheck->partial)
            names_add_once(&recheck->unrepeated, "the suite's other certificates, which are absent",
                           recheck->arena);
        else
            recheck_problem(recheck, NULL, NULL, "%s.json: the certificate is missing", name);
    }
    FOR_EACH (certificate, *certificates) {
        const char *key = certificates_disagree(first, certificate);
        if (key)
            recheck_problem(recheck, certificate, NULL,
                            "it is of another run than %s.json: they differ in \"%s\"",
                            first->checker, key);
        if (!names_contain(&certificate->suite, certificate->checker))
            recheck_problem(recheck, certificate, NULL, "it is not in its own \"suite\"");
    }
}

/* The cases of the claim's sweep. Its stretches must rise, within the run's range. */
static long check_ranges(recheck_t *recheck, const certificate_t *certificate,
                         const record_t *claim) {
    long cases = 0, reached = 0, s_max = certificate->settings.s_max;
    FOR_EACH (evidence, claim->evidence) {
        span_t span = evidence->swept;
        if (evidence->kind != EVIDENCE_SWEEP && !span.first)
            continue;
        if (evidence->kind != EVIDENCE_SWEEP || span.first <= reached || span.last < span.first ||
            span.last > s_max)
            recheck_problem(recheck, certificate, claim->id,
                            "the range [%ld, %ld] does not fit a sweep to s_max = %ld", span.first,
                            span.last, s_max);
        reached = span.last;
        cases = count_add(cases, evidence->cases);
    }
    return cases;
}

static void check_counts(recheck_t *recheck, const certificate_t *certificate) {
    long by_claim = 0, by_s = 0, s_max = certificate->settings.s_max;
    FOR_EACH (claim, certificate->claims)
        by_claim = count_add(by_claim, check_ranges(recheck, certificate, claim));
    FOR_EACH (cases, certificate->cases_by_s)
        by_s = count_add(by_s, cases);
    if (certificate->cases_by_s.count && certificate->cases_by_s.count != s_max)
        recheck_problem(recheck, certificate, NULL,
                        "s_max is %ld, but the range counted ends at %d", s_max,
                        certificate->cases_by_s.count);
    if (by_s != by_claim)
        recheck_problem(recheck, certificate, NULL,
                        "the sweeps have %ld cases by claim, but %ld by s", by_claim, by_s);
}

/* With records of their own, for the graph to resolve. */
static certificates_t copy_all(const certificates_t *certificates, arena_t *arena) {
    certificates_t copies = {0};
    FOR_EACH (certificate, *certificates) {
        certificate_t *copy = ARENA_NEW(certificate_t, 1, arena);
        *copy = *certificate;
        copy->claims = (records_t){0};
        FOR_EACH (claim, certificate->claims) {
            LIST_ADD(copy->claims, ARENA_NEW(record_t, 1, arena), arena);
            *copy->claims.items[claim_index] = *claim;
        }
        LIST_ADD(copies, copy, arena);
    }
    return copies;
}

/* A checker that ran alone counted only the parts that its groups have in its own file. */
static void count_as_stored(const certificate_t *resolved, certificate_t *stored, arena_t *arena) {
    certificates_t alone = copy_all(&(certificates_t){&stored, 1}, arena);
    graph_collect(&alone, arena);
    FOR_EACH (claim, stored->claims) {
        const standing_t *own = &alone.items[0]->claims.items[claim_index]->standing;
        standing_t *whole = &resolved->claims.items[claim_index]->standing;
        if (claim->standing.cases == whole->cases || claim->standing.cases != own->cases)
            continue;
        whole->cases = own->cases;
        whole->implied = own->implied;
        whole->swept = own->swept;
    }
}

void recheck_records(recheck_t *recheck, const certificates_t *certificates) {
    FOR_EACH (certificate, *certificates)
        check_counts(recheck, certificate);
    certificates_t resolved = copy_all(certificates, recheck->arena);
    graph_collect(&resolved, recheck->arena);
    FOR_EACH (certificate, *certificates) {
        const certificate_t *twin = resolved.items[certificate_index];
        count_as_stored(twin, certificate, recheck->arena);
        FOR_EACH (claim, certificate->claims)
            recheck_compare(recheck, certificate, claim->id, record_to_json(claim),
                            record_to_json(twin->claims.items[claim_index]), "its evidence");
        if (certificate->passed != twin->passed)
            recheck_problem(recheck, certificate, NULL,
                            "\"verdict\" is \"%s\", but not by its claims",
                            certificate->passed ? "pass" : "fail");
    }
}

static void check_none_lacks(recheck_t *recheck, const certificates_t *certificates) {
    catalog_t catalog;
    fault_t fault;
    if (!catalog_read(&catalog, recheck->lemmas, &fault, recheck->arena))
        recheck_problem(recheck, NULL, NULL, "%s", fault.message);
    FOR_EACH (name, catalog.checkers)
        if (!certificates_find(certificates, name))
            recheck_problem(recheck, NULL, NULL, "%s/%s.claims has no certificate", recheck->lemmas,
                            name);
}

/* The counts, methods and reasons follow from the renewed records. The statuses stay as recorded,
 * also where some premises are absent. */
static void settle_shown(const recheck_t *recheck) {
    certificates_t resolved = copy_all(&recheck->shown, recheck->arena);
    graph_collect(&resolved, recheck->arena);
    FOR_EACH (certificate, recheck->shown) {
        if (certificate->edition == CERTIFICATE_EDITION)
            continue;
        FOR_EACH (claim, certificate->claims) {
            const standing_t *now =
                &resolved.items[certificate_index]->claims.items[claim_index]->standing;
            const bool same = now->status == claim->standing.status;
            claim->standing.method = same ? now->method : "";
            claim->standing.reason = same ? now->reason : NULL;
            claim->standing.cases = now->cases;
            claim->standing.implied = now->implied;
            claim->standing.swept = now->swept;
        }
    }
}

static certificate_t *without_wording(const certificate_t *certificate, arena_t *arena) {
    certificate_t *copy = ARENA_NEW(certificate_t, 1, arena);
    *copy = *certificate;
    copy->claims = (records_t){0};
    FOR_EACH (claim, certificate->claims)
        LIST_ADD(copy->claims, edition_renew_record(claim, NULL, arena), arena);
    return copy;
}

bool recheck_renew(certificates_t *certificates, int jobs, fault_t *fault, arena_t *arena) {
    recheck_t recheck = {.s_max = RECHECK_DEFAULT_S_MAX, .jobs = jobs, .arena = arena};
    const bool partial = certificates_absent(certificates) != NULL;
    FOR_EACH (certificate, *certificates) {
        fault_t unparsed;
        if (certificate->edition == CERTIFICATE_EDITION)
            LIST_ADD(recheck.shown, certificate, arena);
        else if (partial && !certificate_program(certificate, certificates, &unparsed, arena))
            LIST_ADD(recheck.shown, without_wording(certificate, arena), arena);
        else
            recheck_replay(&recheck, certificate, certificates);
    }
    if (recheck.problems.count > 0)
        return fault_set(fault, NO_LOCATION,
                         "a certificate of an earlier edition does not replay, so verify again: %s",
                         recheck.problems.items[0]);
    settle_shown(&recheck);
    *certificates = recheck.shown;
    return true;
}

/* In this order, so that a cause precedes its consequences. */
void recheck_all(recheck_t *recheck, const certificates_t *certificates) {
    recheck_set(recheck, certificates);
    FOR_EACH (certificate, *certificates)
        recheck_replay(recheck, certificate, certificates);
    recheck_records(recheck, certificates);
    FOR_EACH (certificate, *certificates)
        if (!certificate->sealed)
            recheck_problem(recheck, certificate, NULL, "it was edited: its digest is wrong");
    if (recheck->lemmas && !recheck->partial)
        check_none_lacks(recheck, certificates);
    name_reworded(recheck);
    settle_shown(recheck);
}
