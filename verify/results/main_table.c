#include "results/main_table.h"

#include <string.h>

#include "results/account.h"
#include "results/outcomes.h"
#include "results/testing.h"

static const char *status_cell(status_t status) {
    if (status == STATUS_CHECKED)
        return "only checked";
    return status == STATUS_ERROR ? "undecided" : status_name(status);
}

static const char *coq_cell(const outcome_t *outcome, const overview_t *overview) {
    if (outcome_is_accepted(outcome, overview))
        return "proved";
    FOR_EACH (claim, outcome->claims)
        if (names_contain(&overview->refuted_in_coq, claim->id))
            return "refuted";
    FOR_EACH (claim, outcome->claims)
        if (names_contain(&overview->accepted, claim->id))
            return "in part";
    return "";
}

static main_row_t main_row_of(const outcome_t *outcome, const overview_t *overview) {

    main_row_t row = {.status = outcome->status,
                      .assumes = outcome->status == STATUS_PROVED && outcome->assumes.count > 0};
    row.cells[COLUMN_RESULT] = or_empty(outcome->number);
    row.cells[COLUMN_SUBJECT] = outcome->subject;
    row.cells[COLUMN_STATUS] = status_cell(outcome->status);
    row.cells[COLUMN_TEST] = largest_test(&outcome->claims, &overview->graph);
    if (outcome_is_false(outcome))
        row.cells[COLUMN_TEST] = "counterexample";
    /* The largest test of so many statements would say nothing of the rest. */
    if (outcome->kind == OUTCOME_SUMMARY && !is_beyond_the_paper(outcome->certificate))
        row.cells[COLUMN_TEST] = "";
    row.cells[COLUMN_COQ] = coq_cell(outcome, overview);
    return row;
}

static bool some_cell_opens_with(const main_table_t *table, main_column_t column,
                                 const char *words) {
    FOR_EACH (row, table->rows)
        if (strncmp(row.cells[column], words, strlen(words)) == 0)
            return true;
    return false;
}

static bool is_column_empty(const main_table_t *table, main_column_t column) {
    FOR_EACH (row, table->rows)
        if (*row.cells[column])
            return false;
    return true;
}

static const char *star_in_words(const names_t *assumed, const overview_t *overview) {
    const char *names = claims_by_name(assumed, overview);
    FOR_EACH (id, *assumed)
        if (!names_contain(&overview->accepted, id))
            return arena_printf(overview->arena, "a star marks what depends on the assumption %s",
                                names);
    return arena_printf(overview->arena, "a star marks where padecert uses %s, which Coq proves",
                        names);
}

/* It explains only the words and marks that the table has. */
static const char *caption_of(const main_table_t *table, const names_t *assumed,
                              const overview_t *overview) {
    arena_t *arena = overview->arena;
    names_t clauses = {0};
    if (assumed->count > 0)
        names_add(&clauses, star_in_words(assumed, overview), arena);
    if (some_cell_opens_with(table, COLUMN_STATUS, "erratum"))
        names_add(&clauses, "an erratum is false as printed and true after a correction", arena);
    if (some_cell_opens_with(table, COLUMN_TEST, "implied"))
        names_add(&clauses, "“implied” means all cases, some by deduction from the others", arena);
    if (some_cell_opens_with(table, COLUMN_COQ, "in part"))
        names_add(&clauses, "“in part” means some of the row’s formulas", arena);
    text_t text = {0};
    text_add(&text, "The status of each result by padecert");
    if (table->head[COLUMN_COQ])
        text_add(&text, " and, independently, in Coq");
    if (table->head[COLUMN_TEST])
        text_add(&text, ", with its largest test in exact arithmetic");
    FOR_EACH (clause, clauses)
        text_printf(&text, "; %s", clause);
    text_add(&text, ".");
    return text_finish(&text, arena);
}

const char *main_row_starred_status(const main_row_t *row, arena_t *arena) {
    return arena_printf(arena, "%s%s", row->cells[COLUMN_STATUS], row->assumes ? "*" : "");
}

void main_table_drop_subjects(main_table_t *table) {
    for (int i = 0; i < table->rows.count; i++) {
        const char **cells = table->rows.items[i].cells;
        if (!*cells[COLUMN_RESULT])
            cells[COLUMN_RESULT] = cells[COLUMN_SUBJECT];
        cells[COLUMN_SUBJECT] = "";
    }
    table->head[COLUMN_SUBJECT] = NULL;
}

static bool needs_subjects(const main_table_t *table) {
    FOR_EACH (row, table->rows)
        if (*row.cells[COLUMN_RESULT] && *row.cells[COLUMN_SUBJECT])
            return true;
    return false;
}

main_table_t main_table_of(const overview_t *overview) {
    const outcomes_t outcomes = outcomes_main(overview);
    main_table_t table = {.head = {"Result", "Subject", "Status", "Largest test", "Coq"}};
    const char *heading = NULL;
    names_t assumed = {0};
    FOR_EACH (outcome, outcomes) {
        main_row_t row = main_row_of(outcome, overview);
        if (heading && !same_text(heading, heading_of(outcome->certificate)))
            row.heading = heading_of(outcome->certificate);
        heading = heading_of(outcome->certificate);
        FOR_EACH (id, outcome->assumes)
            if (row.assumes)
                names_add_once(&assumed, id, overview->arena);
        LIST_ADD(table.rows, row, overview->arena);
    }
    if (!needs_subjects(&table))
        main_table_drop_subjects(&table);
    if (is_column_empty(&table, COLUMN_TEST))
        table.head[COLUMN_TEST] = NULL;
    if (is_column_empty(&table, COLUMN_COQ))
        table.head[COLUMN_COQ] = NULL;
    if (table.head[COLUMN_COQ])
        table.head[COLUMN_STATUS] = "padecert";
    table.caption = caption_of(&table, &assumed, overview);
    return table;
}

static names_t checker_cells(const dashboard_row_t *row, arena_t *arena) {
    const char **cells = ARENA_NEW(const char *, CHECKER_COLUMNS, arena);
    cells[CHECKER_NAME] = row->beneath && *row->title ? "" : row->name;
    cells[CHECKER_SUBJECT] = row->title;
    cells[CHECKER_STATUS] = arena_printf(arena, "%s%s", row->passed ? "" : "FAIL: ", row->word);
    cells[CHECKER_CLAIMS] = row->beneath ? "" : counts_in_words(row, arena);
    cells[CHECKER_TEST] = row->most_swept ? sweep_in_brief(&row->most_swept->standing, arena) : "";
    cells[CHECKER_COMPARED] = count_in_words(row->cases - row->implied, arena);
    cells[CHECKER_IMPLIED] = row->implied ? count_in_words(row->implied, arena) : "";
    return (names_t){cells, CHECKER_COLUMNS};
}

checker_table_t checker_table_of(const overview_t *overview) {
    static const char *const HEAD[CHECKER_COLUMNS] = {
        "File", "Subject", "Status", "Claims", "Largest test", "Compared", "Implied"};
    checker_table_t table = {0};
    FOR_EACH (row, overview->rows) {
        const names_t cells = checker_cells(&row, overview->arena);
        FOR_EACH (cell, cells)
            if (*cell)
                table.head[cell_index] = HEAD[cell_index];
        LIST_ADD(table.rows, cells, overview->arena);
    }
    return table;
}
