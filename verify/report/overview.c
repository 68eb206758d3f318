#include "report/overview.h"

#include <string.h>

#include "report/account.h"
#include "suite/certificate.h"
#include "suite/graph.h"

static void count_claim(row_t *row, const json_t *claim) {
    row->counts[field_status(claim, "status")]++;
    if (row->highlight || !field_is(claim, "kind", "group"))
        row->cases = count_add(row->cases, field_integer(claim, "cases"));
}

static status_t row_status(const row_t *row, const json_t *claims) {
    static const status_t BEST[] = {STATUS_PROVED,  STATUS_CHECKED, STATUS_ERRATUM,
                                    STATUS_REFUTED, STATUS_ASSUMED, STATUS_DEFINITION};
    static const status_t WORST[] = {STATUS_REFUTED, STATUS_ERROR, STATUS_CHECKED};
    for (size_t i = 0; row->passed && i < sizeof BEST / sizeof *BEST; i++)
        if (row->counts[BEST[i]])
            return BEST[i];
    for (size_t i = 0; i < sizeof WORST / sizeof *WORST; i++)
        FOR_EACH (claim, claims)
            if (!field_true(claim, "reached") && field_status(claim, "status") == WORST[i])
                return WORST[i];
    return STATUS_ERROR;
}

static const char *marks_of(const json_t *claims, const overview_t *overview) {
    text_t marks = {0};
    FOR_EACH (id, overview->assumptions) {
        bool rests = false;
        FOR_EACH (claim, claims)
            rests = rests || list_has_text(json_object_get(claim, "assumes"), item_text(id));
        if (rests)
            text_printf(&marks, "%sA%zu", marks.length ? " " : "", id_index + 1);
    }
    return text_finish(&marks, overview->arena);
}

static void add_row(overview_t *overview, row_t row, const json_t *claims) {
    const json_t *range = NULL;
    FOR_EACH (claim, claims) {
        const json_t *swept = json_object_get(claim, "swept");
        count_claim(&row, claim);
        if (swept && (!range || item_integer(swept, 1) < item_integer(range, 1)))
            range = swept;
    }
    row.status = row_status(&row, claims);
    row.range = range_in_words(range, overview->arena);
    row.marks = marks_of(claims, overview);
    *ARENA_PUSH(row_t, overview->rows, overview->row_count, overview->arena) = row;
}

static void add_rows(overview_t *overview, const json_t *certificate) {
    row_t row = {.name = field_text(certificate, "checker"),
                 .title = field_text(certificate, "title"),
                 .beyond = field_is(certificate, "section", "beyond"),
                 .passed = field_is(certificate, "verdict", "pass")};
    add_row(overview, row, json_object_get(certificate, "claims"));
    FOR_EACH (id, json_object_get(certificate, "highlights")) {
        json_t *claim = json_object_get(overview->index, item_text(id));
        json_t *alone = json_pack("[O]", claim);
        row.name = item_text(id);
        row.title = field_text(claim, "title");
        row.highlight = true;
        row.passed = field_true(claim, "reached");
        add_row(overview, row, alone);
        json_decref(alone);
    }
}

/* 0: false, with a point. 1: fails by itself. 2: fails because something beneath it does. */
static int failure_rank(const json_t *claim) {
    if (field_has(claim, "counterexample") && !field_is(claim, "declared", "erratum"))
        return 0;
    bool sound = field_true(json_object_get(claim, "proof"), "proved") &&
                 field_status(claim, "status") == STATUS_CHECKED;
    return sound || field_is(claim, "kind", "group") ? 2 : 1;
}

static void add_failures(overview_t *overview, const char *lemmas) {
    FOR_EACH (certificate, overview->certificates)
        if (field_has(certificate, "error"))
            list_add_text(overview->failures, field_text(certificate, "error"));
    for (int rank = 0; rank <= 2; rank++)
        FOR_EACH (certificate, overview->certificates)
            FOR_EACH (claim, json_object_get(certificate, "claims"))
                if (!field_has(certificate, "error") && !field_true(claim, "reached") &&
                    failure_rank(claim) == rank)
                    json_array_append_new(overview->failures, item_new_text(failure_in_words(
                                                                  claim, lemmas, overview->arena)));
}

static void add_notes(overview_t *overview, const json_t *claim) {
    const char *name = field_text(claim, *field_text(claim, "number") ? "number" : "id");
    FOR_EACH (evidence, json_object_get(claim, "evidence"))
        FOR_EACH (note, json_object_get(evidence, "notes"))
            list_add_text(overview->notes,
                          arena_printf(overview->arena, "%s: %s", name, item_text(note)));
}

void overview_init(overview_t *overview, json_t *certificates, const char *lemmas) {
    *overview = (overview_t){.arena = arena_new(),
                             .certificates = certificates,
                             .index = certificates_index(certificates),
                             .errata = json_array(),
                             .assumptions = json_array(),
                             .failures = json_array(),
                             .notes = json_array(),
                             .total.passed = certificates_pass(certificates),
                             .s_max = field_integer(json_array_get(certificates, 0), "s_max"),
                             .whole = !certificates_absent(certificates)};
    graph_note_errata(overview->index);
    FOR_EACH (certificate, certificates)
        FOR_EACH (claim, json_object_get(certificate, "claims")) {
            count_claim(&overview->total, claim);
            add_notes(overview, claim);
            if (field_has(claim, "corrected"))
                json_array_append(overview->errata, claim);
            if (field_is(claim, "kind", "assumption"))
                list_add_text(overview->assumptions, field_text(claim, "id"));
            FOR_EACH (id, json_object_get(claim, "assumes"))
                list_add_text(overview->assumptions, item_text(id));
        }
    FOR_EACH (certificate, certificates)
        add_rows(overview, certificate);
    add_failures(overview, lemmas);
}

void overview_clear(overview_t *overview) {
    json_decref(overview->index);
    json_decref(overview->errata);
    json_decref(overview->assumptions);
    json_decref(overview->failures);
    json_decref(overview->notes);
    arena_free(overview->arena);
}

long row_asserting_claims(const row_t *row) {
    long count = 0;
    for (int status = 0; status <= STATUS_ERROR; status++)
        count += status == STATUS_DEFINITION || status == STATUS_ASSUMED ? 0 : row->counts[status];
    return count;
}

const char *row_status_word(const row_t *row) {
    if (row->passed && row->status == STATUS_PROVED &&
        row->counts[STATUS_PROVED] < row_asserting_claims(row))
        return row->counts[STATUS_ERRATUM] ? "errata" : "pass";
    return status_name(row->status);
}

const char *counts_in_words(const row_t *row, arena_t *arena) {
    static const char *const PLURALS[STATUS_ERROR + 1] = {[STATUS_ERRATUM] = "errata",
                                                          [STATUS_DEFINITION] = "definitions",
                                                          [STATUS_ERROR] = "errors"};
    text_t text = {0};
    for (int status = 0; status <= STATUS_ERROR; status++) {
        long count = row->counts[status];
        if (count)
            text_printf(&text, "%s%ld %s", text.length ? ", " : "", count,
                        count > 1 && PLURALS[status] ? PLURALS[status]
                                                     : status_name((status_t)status));
    }
    return text.length ? text_finish(&text, arena) : "no claims";
}

const char *verdict_in_words(const overview_t *overview) {
    return arena_printf(overview->arena, "%s%s: %s", overview->total.passed ? "PASS" : "FAIL",
                        overview->whole ? "" : " (part of the suite)",
                        counts_in_words(&overview->total, overview->arena));
}
