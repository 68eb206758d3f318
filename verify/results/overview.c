#include "results/overview.h"

#include "certificate/assemble.h"
#include "certificate/set.h"
#include "export/coq/verdict.h"
#include "results/account.h"
#include "results/failures.h"
#include "results/testing.h"

bool is_beyond_the_paper(const certificate_t *certificate) {
    return certificate->labels.section == SECTION_BEYOND;
}

const char *heading_of(const certificate_t *certificate) {
    if (certificate->labels.heading)
        return certificate->labels.heading;
    return is_beyond_the_paper(certificate) ? "Beyond the paper" : "The paper";
}

long row_asserting_claims(const dashboard_row_t *row) {
    long count = 0;
    for (int status = 0; status <= STATUS_ERROR; status++)
        if (status != STATUS_DEFINITION && status != STATUS_ASSUMED)
            count += row->counts[status];
    return count;
}

/* A group's cases are those of its parts, so they count only where it stands alone. */
static void count_claims(dashboard_row_t *row, const records_t *claims) {
    FOR_EACH (claim, *claims) {
        const standing_t *standing = &claim->standing;
        row->counts[standing->status]++;
        if (claim->kind != CLAIM_GROUP || claims->count == 1) {
            row->cases = count_add(row->cases, standing->cases);
            row->implied = count_add(row->implied, standing->implied);
        }
    }
}

/* The worst status among the claims that missed theirs. */
static status_t worst_failure(const records_t *claims) {
    static const status_t WORST_FIRST[] = {STATUS_REFUTED, STATUS_ERROR, STATUS_CHECKED};
    for (size_t i = 0; i < sizeof WORST_FIRST / sizeof *WORST_FIRST; i++)
        FOR_EACH (claim, *claims)
            if (!claim->standing.reached && claim->standing.status == WORST_FIRST[i])
                return WORST_FIRST[i];
    return STATUS_ERROR;
}

/* A row that passes says "proved" only if all that it asserts is. */
static status_t weakest_pass(const dashboard_row_t *row) {
    static const status_t WEAKEST_FIRST[] = {STATUS_REFUTED, STATUS_CHECKED, STATUS_ERRATUM,
                                             STATUS_PROVED, STATUS_ASSUMED};
    for (size_t i = 0; i < sizeof WEAKEST_FIRST / sizeof *WEAKEST_FIRST; i++)
        if (row->counts[WEAKEST_FIRST[i]])
            return WEAKEST_FIRST[i];
    return STATUS_DEFINITION;
}

static void set_status(dashboard_row_t *row, const records_t *claims) {
    row->status = row->passed ? weakest_pass(row) : worst_failure(claims);
    row->word = status_name(row->status);
    if (row->status == STATUS_ERRATUM && row_asserting_claims(row) > 1)
        row->word = "errata";
}

static bool some_claim_assumes(const records_t *claims, const char *id) {
    FOR_EACH (claim, *claims)
        if (names_contain(&claim->standing.assumes, id))
            return true;
    return false;
}

static const char *marks_of(const records_t *claims, const overview_t *overview) {
    text_t marks = {0};
    FOR_EACH (id, overview->assumptions)
        if (some_claim_assumes(claims, id))
            text_printf(&marks, "%sA%d", marks.length ? " " : "", id_index + 1);
    return text_finish(&marks, overview->arena);
}

/* The row has no name or title yet, and stands beneath a checker's. */
static dashboard_row_t row_of(const records_t *claims, const certificate_t *certificate,
                              const overview_t *overview) {
    dashboard_row_t row = {.certificate = certificate,
                           .name = "",
                           .title = "",
                           .heading = heading_of(certificate),
                           .most_swept = most_swept(claims, &overview->graph),
                           .beneath = true,
                           .passed = claims->count > 0 && !certificate->error};
    FOR_EACH (claim, *claims)
        if (!claim->standing.reached)
            row.passed = false;
    count_claims(&row, claims);
    set_status(&row, claims);
    row.marks = marks_of(claims, overview);
    return row;
}

/* Under the name of a theorem stand that theorem's status and range, whatever else its checker has.
 * If the rest fails otherwise, or is only checked, it gets a row of its own. */
static void add_checker(overview_t *overview, const certificate_t *certificate) {
    records_t others = {0};
    records_t named =
        results_named_by(certificate->labels.title, &certificate->claims, &overview->graph);
    map_t *named_ids = map_new(overview->arena);
    FOR_EACH (result, named)
        map_mark(named_ids, result->id);
    FOR_EACH (claim, certificate->claims)
        if (!map_get(named_ids, claim->id))
            LIST_ADD(others, claim, overview->arena);
    dashboard_row_t row = row_of(&certificate->claims, certificate, overview);
    dashboard_row_t theorem = row_of(&named, certificate, overview);
    dashboard_row_t rest = row_of(&others, certificate, overview);
    row.name = certificate->checker;
    row.title = certificate->labels.title;
    row.beneath = false;
    if (named.count) {
        row.passed = theorem.passed;
        row.status = theorem.status;
        row.word = theorem.word;
        row.most_swept = theorem.most_swept;
    }
    LIST_ADD(overview->rows, row, overview->arena);
    rest.title = "its other claims";
    const bool rest_is_in_doubt = !rest.passed || rest.status == STATUS_CHECKED;
    if (named.count && others.count && rest_is_in_doubt && rest.status != row.status)
        LIST_ADD(overview->rows, rest, overview->arena);
}

static void add_highlights(overview_t *overview, const certificate_t *certificate) {
    FOR_EACH (id, certificate->labels.highlights) {
        record_t *claim = graph_find(&overview->graph, id);
        if (!claim)
            continue;
        dashboard_row_t row = row_of(&(records_t){&claim, 1}, certificate, overview);
        row.name = id;
        row.title = or_empty(claim->title);
        FOR_EACH (name, claim->parts) {
            const record_t *part = graph_find(&overview->graph, name);
            if (part)
                row.title = with_checks(row.title, ", ", part, overview->arena);
        }
        LIST_ADD(overview->rows, row, overview->arena);
    }
}

/* Gathers the claim's notes and assumptions. */
static void note_claim(overview_t *overview, const record_t *claim) {
    arena_t *arena = overview->arena;
    FOR_EACH (evidence, claim->evidence)
        FOR_EACH (note, evidence->notes)
            names_add_once(&overview->notes,
                           arena_printf(arena, "%s: %s", name_in_words(claim), note), arena);
    if (claim->kind == CLAIM_ASSUMPTION)
        names_add_once(&overview->assumptions, claim->id, arena);
    FOR_EACH (id, claim->standing.assumes)
        names_add_once(&overview->assumptions, id, arena);
}

/* An id would not do as a key, since two checkers may both claim it. */
static const char *address_of(const record_t *record, arena_t *arena) {
    return arena_printf(arena, "%p", (const void *)record);
}

static map_t *owners_of(const certificates_t *certificates, arena_t *arena) {
    map_t *owners = map_new(arena);
    FOR_EACH (certificate, *certificates)
        FOR_EACH (claim, certificate->claims)
            map_put(owners, address_of(claim, arena), certificate);
    return owners;
}

static bool all_finished(const certificates_t *certificates) {
    FOR_EACH (certificate, *certificates)
        if (certificate->error)
            return false;
    return true;
}

overview_t *overview_of(const certificates_t *certificates, const char *lemmas, arena_t *arena) {
    overview_t *overview = ARENA_NEW(overview_t, 1, arena);
    *overview = (overview_t){arena,
                             *certificates,
                             graph_of(certificates, arena),
                             .total.passed = certificates_pass(certificates),
                             .owners = owners_of(certificates, arena),
                             .programs = map_new(arena),
                             .settings = certificates->items[0]->settings,
                             .whole = !certificates_absent(certificates),
                             .finished = all_finished(certificates)};
    overview->errata = errata_of(&overview->graph);
    count_claims(&overview->total, &overview->graph.records);
    FOR_EACH (claim, overview->graph.records)
        note_claim(overview, claim);
    FOR_EACH (certificate, *certificates) {
        add_checker(overview, certificate);
        add_highlights(overview, certificate);
    }
    overview->clue = failures_list(&overview->failures, certificates, &overview->graph, lemmas);
    return overview;
}

overview_t *overview_of_one(certificate_t *certificate, const char *lemmas, arena_t *arena) {
    certificates_t alone = {0};
    LIST_ADD(alone, certificate, arena);
    return overview_of(&alone, lemmas, arena);
}

bool overview_is_complete(const overview_t *overview) {
    return overview->whole && overview->finished;
}

static bool is_shown_false(const record_t *claim) {
    const status_t status = claim->standing.status;
    return claim->counterexample || status == STATUS_REFUTED || status == STATUS_ERRATUM;
}

bool overview_add_coq(overview_t *overview, const char *results, fault_t *fault) {
    static const char ADVICE[] = "have Coq check the claims again, or remove this file";
    coq_verdict_t verdict;
    const location_t where = {.file = acceptances_path(results, overview->arena)};
    if (!coq_verdict_read(&verdict, where.file, fault, overview->arena))
        return false;
    FOR_EACH (claim, overview->graph.records) {
        const bool accepted = acceptances_cover(&verdict.accepted, claim, &overview->graph);
        const bool refuted = acceptances_find(&verdict.refuted, claim) != NULL;
        if (accepted && (refuted || is_shown_false(claim)))
            return fault_set(fault, where,
                             "\"%s\" is listed as accepted by Coq, but %s refutes it; %s",
                             claim->id, refuted ? "Coq also" : "its certificate", ADVICE);
        if (refuted && claim->standing.status == STATUS_PROVED)
            return fault_set(
                fault, where,
                "\"%s\" is listed as refuted in Coq, but its certificate proves it; %s", claim->id,
                ADVICE);
        if (accepted)
            names_add(&overview->accepted, claim->id, overview->arena);
        if (refuted)
            names_add(&overview->refuted_in_coq, claim->id, overview->arena);
    }
    return true;
}

const program_t *overview_program(const overview_t *overview, const record_t *record) {
    const certificate_t *certificate =
        map_get(overview->owners, address_of(record, overview->arena));
    if (!certificate)
        return NULL;
    /* The map holds a place for the program, so that a failure to parse is remembered too. */
    const program_t **parsed = map_get(overview->programs, certificate->checker);
    if (!parsed) {
        fault_t unparsed;
        parsed = ARENA_NEW(const program_t *, 1, overview->arena);
        *parsed =
            certificate_program(certificate, &overview->certificates, &unparsed, overview->arena);
        map_put(overview->programs, certificate->checker, (const void *)parsed);
    }
    return *parsed;
}

const claim_t *overview_claim(const overview_t *overview, const record_t *record) {
    const program_t *program = overview_program(overview, record);
    return program ? program_claim(program, record->id) : NULL;
}

const char *counts_in_words(const dashboard_row_t *row, arena_t *arena) {
    static const char *const PLURALS[STATUS_ERROR + 1] = {[STATUS_ERRATUM] = "errata",
                                                          [STATUS_DEFINITION] = "definitions",
                                                          [STATUS_ERROR] = "errors"};
    text_t text = {0};
    for (int status = 0; status <= STATUS_ERROR; status++) {
        long count = row->counts[status];
        if (count == 0)
            continue;
        const char *word = status_name((status_t)status);
        if (count > 1 && PLURALS[status])
            word = PLURALS[status];
        text_printf(&text, "%s%ld %s", text.length ? ", " : "", count, word);
    }
    return text.length ? text_finish(&text, arena) : "no claims";
}

const char *verdict_in_words(const overview_t *overview) {
    return arena_printf(overview->arena, "%s%s: %s", overview->total.passed ? "PASS" : "FAIL",
                        overview->whole ? "" : " (part of the suite)",
                        counts_in_words(&overview->total, overview->arena));
}

const char *cases_in_words(const overview_t *overview) {
    const dashboard_row_t *total = &overview->total;
    arena_t *arena = overview->arena;
    const char *compared = counted(total->cases - total->implied, "case", arena);
    if (!total->implied)
        return arena_printf(arena, "%s compared", compared);
    return arena_printf(arena, "%s compared, and %s more implied", compared,
                        count_in_words(total->implied, arena));
}
