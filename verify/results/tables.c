#include "results/tables.h"

#include <string.h>

#include "base/file.h"
#include "document/journal_table.h"
#include "results/account.h"
#include "results/errata.h"
#include "results/main_table.h"
#include "results/outcomes.h"
#include "results/testing.h"

static journal_cell_t with_star(journal_cell_t cell, arena_t *arena) {
    return (journal_cell_t){arena_printf(arena, "%s$^*$", cell.latex),
                            arena_printf(arena, "%s*", cell.plain)};
}

static journal_table_t as_journal_table(const main_table_t *source, arena_t *arena) {
    journal_table_t table = {.caption = source->caption};
    for (int column = 0; column < COLUMN_COUNT; column++)
        table.columns[column].head = source->head[column];
    table.columns[COLUMN_RESULT].may_wrap = true;
    FOR_EACH (given, source->rows) {
        journal_row_t row = {.heading = given.heading};
        for (int column = 0; column < COLUMN_COUNT; column++)
            row.cells[column] = journal_prose(given.cells[column], arena);
        if (given.assumes)
            row.cells[COLUMN_STATUS] = with_star(row.cells[COLUMN_STATUS], arena);
        LIST_ADD(table.rows, row, arena);
    }
    return table;
}

/* Each result is to have one line, so subjects that are too long for that are left out. */
static void print_main_table(text_t *text, const overview_t *overview) {
    main_table_t source = main_table_of(overview);
    journal_table_t table = as_journal_table(&source, overview->arena);
    if (!journal_table_fits(&table)) {
        main_table_drop_subjects(&source);
        table = as_journal_table(&source, overview->arena);
    }
    journal_table_print(text, &table);
}

/* The id may break over lines after each separator. */
static journal_cell_t id_cell(const char *id, arena_t *arena) {
    text_t text = {0};
    for (const char *next = id; *next;) {
        size_t length = strcspn(next, "/_");
        if (next[length])
            length++;
        text_add_escaped(&text, arena_printf(arena, "%.*s", (int)length, next), ESCAPE_LATEX);
        next += length;
        if (*next)
            text_add(&text, "\\allowbreak ");
    }
    return (journal_cell_t){text_finish(&text, arena), id};
}

/* The method is followed by the claim's checks in C. */
static const char *method_in_words(const record_t *claim, arena_t *arena) {
    const char *method = claim->standing.method;
    if (claim->kind == CLAIM_GROUP)
        return "from its parts";
    if (same_text(method, "none"))
        return "";
    const char *checks = with_checks("", ", ", claim, arena);
    return *checks ? arena_printf(arena, "%s; check: %s", method, checks) : method;
}

enum { CLAIM_NUMBER, CLAIM_ID, CLAIM_STATUS, CLAIM_METHOD, CLAIM_TESTS };

static journal_row_t claim_row(const record_t *claim, arena_t *arena) {
    const standing_t *standing = &claim->standing;
    journal_row_t row = {0};
    row.cells[CLAIM_NUMBER] = journal_prose(or_empty(claim->number), arena);
    row.cells[CLAIM_ID] = id_cell(claim->id, arena);
    row.cells[CLAIM_STATUS] = journal_prose(status_name(standing->status), arena);
    if (standing->assumes.count > 0)
        row.cells[CLAIM_STATUS] = with_star(row.cells[CLAIM_STATUS], arena);
    row.cells[CLAIM_METHOD] = journal_prose(method_in_words(claim, arena), arena);
    if (claim->kind != CLAIM_GROUP)
        row.cells[CLAIM_TESTS] = journal_prose(test_in_words(standing, arena), arena);
    return row;
}

static const char *checker_in_words(const certificate_t *certificate, arena_t *arena) {
    const char *title = certificate->labels.title;
    if (!*title)
        return certificate->checker;
    return arena_printf(arena, "%s (%s)", title, certificate->checker);
}

static void print_all_claims(text_t *text, const overview_t *overview) {
    arena_t *arena = overview->arena;
    journal_table_t table = {.columns = {[CLAIM_NUMBER] = {"Number", .percent = 15},
                                         [CLAIM_ID] = {"Claim", .percent = 27},
                                         [CLAIM_STATUS] = {"Status", .percent = 11},
                                         [CLAIM_METHOD] = {"Method", .percent = 18},
                                         [CLAIM_TESTS] = {"Tested on", .percent = 22}},
                             .is_dense = true};
    const certificates_t checkers = checkers_in_order_of_paper(&overview->certificates, arena);
    FOR_EACH (certificate, checkers) {
        const records_t claims = claims_in_order_of_paper(&certificate->claims, &overview->graph);
        FOR_EACH (claim, claims) {
            journal_row_t row = claim_row(claim, arena);
            if (claim_index == 0 && checkers.count > 1)
                row.heading = checker_in_words(certificate, arena);
            LIST_ADD(table.rows, row, arena);
        }
    }
    if (overview->assumptions.count > 0)
        table.caption = arena_printf(arena, "All claims; a star marks one that assumes %s.",
                                     claims_by_name(&overview->assumptions, overview));
    journal_table_print(text, &table);
}

static void print_errata_tables(text_t *text, const overview_t *overview) {
    document_t document = {.markup = MARKUP_LATEX, .fragment = true};
    text_printf(&document.text, "%s{\\par\\footnotesize\n", TABLE_PREAMBLE);
    FOR_EACH (erratum, overview->errata)
        errata_add_table(&document, &erratum, overview);
    text_add(&document.text, overview->errata.count ? "}\n" : "No errata in this run.\\par}\n");
    *text = document.text;
}

static bool write_table(void (*print)(text_t *, const overview_t *), const char *name,
                        const overview_t *overview, const char *results, fault_t *fault) {
    text_t text = {0};
    print(&text, overview);
    return text_write(arena_printf(overview->arena, "%s/%s", results, name), &text, fault);
}

bool tables_write(const overview_t *overview, const char *results, fault_t *fault) {
    static const struct {
        const char *name;
        void (*print)(text_t *, const overview_t *);
    } TABLES[] = {
        {"tables/claims.tex", print_all_claims},
        {"tables/theorems.tex", print_main_table},
        {"tables/cases.tex", table_of_cases_print},
        {"tables/errata.tex", print_errata_tables},
    };
    for (size_t i = 0; i < sizeof TABLES / sizeof *TABLES; i++)
        if (!write_table(TABLES[i].print, TABLES[i].name, overview, results, fault))
            return false;
    return true;
}

bool tables_write_with_coq(const overview_t *overview, const char *results, fault_t *fault) {
    return write_table(print_main_table, TABLE_WITH_COQ, overview, results, fault);
}
