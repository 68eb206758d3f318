/* The course of a recheck, and the part of it that reads the records alone. */
#include "recheck/recheck.h"

#include "certificate/assemble.h"
#include "certificate/graph.h"
#include "certificate/set.h"
#include "certificate/write.h"
#include "recheck/edition.h"
#include "recheck/replay.h"
#include "suite/catalog.h"

void recheck_set(recheck_t *recheck, const certificates_t *certificates) {
    const certificate_t *first = certificates->items[0];
    FOR_EACH (name, first->suite) {
        if (certificates_find(certificates, name))
            continue;
        if (recheck->partial)
            recheck_not_repeated(recheck, "the suite's other certificates, which are absent");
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

/* Returns the cases of the claim's sweep, whose entries must rise within the run's range. */
static long check_ranges(recheck_t *recheck, const certificate_t *certificate,
                         const record_t *claim) {
    long cases = 0, reached = 0, s_max = certificate->settings.s_max;
    FOR_EACH (evidence, claim->evidence) {
        span_t span = evidence->swept;
        if (evidence->kind != EVIDENCE_SWEEP && !span.first)
            continue;
        const bool fits = reached < span.first && span.first <= span.last && span.last <= s_max;
        if (evidence->kind != EVIDENCE_SWEEP || !fits)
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

/* The copies have records of their own, for the graph to resolve. */
static certificates_t copy_all(const certificates_t *certificates, arena_t *arena) {
    certificates_t copies = {0};
    FOR_EACH (certificate, *certificates) {
        certificate_t *copy = ARENA_NEW(certificate_t, 1, arena);
        *copy = *certificate;
        copy->claims = (records_t){0};
        FOR_EACH (claim, certificate->claims) {
            record_t *record = ARENA_NEW(record_t, 1, arena);
            *record = *claim;
            LIST_ADD(copy->claims, record, arena);
        }
        LIST_ADD(copies, copy, arena);
    }
    return copies;
}

/* A checker that ran alone counted only the parts that its groups have in its own file. Where
 * that explains a stored count, `resolved` gets it too. */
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
            edition_compare(recheck, certificate, claim->id, record_to_json(claim),
                            record_to_json(twin->claims.items[claim_index]), "its evidence");
        if (certificate->passed != twin->passed)
            recheck_problem(recheck, certificate, NULL,
                            "\"verdict\" is \"%s\", but not by its claims",
                            certificate->passed ? "pass" : "fail");
    }
}

static void check_no_certificate_lacks(recheck_t *recheck, const certificates_t *certificates) {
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

/* The order is such that a cause is listed before its consequences. */
void recheck_all(recheck_t *recheck, const certificates_t *certificates) {
    recheck_set(recheck, certificates);
    FOR_EACH (certificate, *certificates)
        recheck_replay(recheck, certificate, certificates);
    recheck_records(recheck, certificates);
    FOR_EACH (certificate, *certificates)
        if (!certificate->sealed)
            recheck_problem(recheck, certificate, NULL, "it was edited: its digest is wrong");
    if (recheck->lemmas && !recheck->partial)
        check_no_certificate_lacks(recheck, certificates);
    edition_name_reworded(recheck);
    settle_shown(recheck);
}
