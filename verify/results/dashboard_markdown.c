#include "print/shorthand.h"
#include "results/account.h"
#include "results/conclusion.h"
#include "results/dashboard.h"
#include "results/errata.h"
#include "results/main_table.h"

typedef struct {
    text_t *text;
    const overview_t *overview;
    arena_t *arena;
} markdown_t;

static void markdown_prose(const markdown_t *page, const char *prose) {
    text_add_escaped(page->text, shorthand_plain(prose, page->arena), ESCAPE_MARKDOWN);
}

static void markdown_heading(const markdown_t *page, const char *heading) {
    text_add(page->text, "\n## ");
    markdown_prose(page, heading);
    text_add(page->text, "\n\n");
}

static void markdown_paragraph(const markdown_t *page, const char *prose) {
    text_add(page->text, "\n");
    markdown_prose(page, prose);
    text_add(page->text, "\n");
}

/* A column whose head is NULL is left out. */
static void markdown_row(const markdown_t *page, const char *const *cells, const char *const *head,
                         int count) {
    for (int i = 0; i < count; i++) {
        if (!head[i])
            continue;
        text_add(page->text, "| ");
        markdown_prose(page, cells[i]);
        text_add(page->text, " ");
    }
    text_add(page->text, "|\n");
}

/* The columns from `first_number` on are set flush right. */
static void markdown_head(const markdown_t *page, const char *const *head, int count,
                          int first_number) {
    markdown_row(page, head, head, count);
    for (int i = 0; i < count; i++)
        if (head[i])
            text_add(page->text, i >= first_number ? "|--:" : "|---");
    text_add(page->text, "|\n");
}

/* The items are plain text. */
static void markdown_list(const markdown_t *page, const char *heading, const names_t *items) {
    if (items->count > 0)
        markdown_heading(page, heading);
    FOR_EACH (item, *items) {
        text_add(page->text, "- ");
        text_add_escaped(page->text, item, ESCAPE_MARKDOWN);
        text_add(page->text, "\n");
    }
}

static void markdown_results(const markdown_t *page) {
    const main_table_t table = main_table_of(page->overview);
    FOR_EACH (row, table.rows) {
        if (row_index == 0 || row.heading) {
            markdown_heading(page, row.heading ? row.heading : "Results");
            markdown_head(page, table.head, COLUMN_COUNT, COLUMN_COUNT);
        }
        row.cells[COLUMN_STATUS] = main_row_starred_status(&row, page->arena);
        markdown_row(page, row.cells, table.head, COLUMN_COUNT);
    }
    if (table.rows.count > 0)
        markdown_paragraph(page, table.caption);
}

static void markdown_errata(const markdown_t *page) {
    enum { COLUMNS = 6 };
    static const char *const HEAD[COLUMNS] = {"Display",    "False at",   "Left side",
                                              "Right side", "Correction", "Effect"};
    if (page->overview->errata.count == 0)
        return;
    markdown_heading(page, "Errata");
    markdown_head(page, HEAD, COLUMNS, COLUMNS);
    FOR_EACH (erratum, page->overview->errata) {
        const record_t *claim = erratum.claim;
        const counterexample_t *at = errata_plainest_counterexample(claim, page->overview);
        const char *const cells[COLUMNS] = {
            name_in_words(claim),
            at ? point_in_words(at, page->arena) : "",
            at ? at->left : "",
            at ? at->right : "",
            errata_correction_in_words(claim, page->overview),
            impact_in_words(&erratum, overview_is_complete(page->overview), page->arena)};
        markdown_row(page, cells, HEAD, COLUMNS);
    }
}

static void markdown_checkers(const markdown_t *page) {
    const checker_table_t table = checker_table_of(page->overview);
    markdown_heading(page, "Files of claims");
    markdown_head(page, table.head, CHECKER_COLUMNS, CHECKER_COMPARED);
    FOR_EACH (row, table.rows)
        markdown_row(page, row.items, table.head, CHECKER_COLUMNS);
    markdown_paragraph(
        page, arena_printf(page->arena, "These counts include the steps of the proofs. In all, %s.",
                           cases_in_words(page->overview)));
}

static void markdown_remarks(const markdown_t *page) {
    const overview_t *overview = page->overview;
    arena_t *arena = page->arena;
    names_t assumptions = {0}, checked = {0};
    FOR_EACH (id, overview->assumptions) {
        const record_t *claim = graph_find(&overview->graph, id);
        const char *words = id;
        if (claim)
            words = arena_printf(arena, "%s: %s", name_in_words(claim),
                                 shorthand_plain(or_empty(claim->words), arena));
        names_add(&assumptions, words, arena);
    }
    FOR_EACH (claim, overview->graph.records)
        if (claim->standing.status == STATUS_CHECKED && claim->standing.reached)
            names_add(&checked,
                      arena_printf(arena, "%s: %s", claim->id, status_in_words(claim, arena)),
                      arena);
    markdown_list(page, "Assumptions", &assumptions);
    markdown_list(page, "Only checked", &checked);
    markdown_list(page, "Notes", &overview->notes);
}

void dashboard_print_markdown(text_t *text, const overview_t *overview) {
    const markdown_t page = {text, overview, overview->arena};
    text_printf(text, "# Dashboard\n\n**%s.**\n", verdict_in_words(overview));
    markdown_paragraph(&page, conclusion_in_words(overview));
    markdown_list(&page, "Failures", &overview->failures);
    if (overview->clue)
        markdown_paragraph(&page, arena_printf(page.arena, "%s.", overview->clue));
    markdown_results(&page);
    markdown_errata(&page);
    markdown_remarks(&page);
    markdown_checkers(&page);
}
