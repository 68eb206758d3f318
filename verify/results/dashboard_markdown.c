#include "results/account.h"
#include "results/dashboard.h"

static void add_cells(text_t *text, const char *const *cells) {
    for (; *cells; cells++) {
        text_add(text, "| ");
        text_add_escaped(text, *cells, ESCAPE_MARKDOWN);
        text_add(text, " ");
    }
    text_add(text, "|\n");
}

static void add_heading(text_t *text, const char *heading) {
    text_add(text, "\n## ");
    text_add_escaped(text, heading, ESCAPE_MARKDOWN);
    text_add(text, "\n\n");
}

static void add_rows(text_t *text, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const char *heading = NULL;
    FOR_EACH (row, overview->rows) {
        if (!same_text(heading, row.heading)) {
            heading = row.heading;
            add_heading(text, heading);
            text_add(text, "| checker | subject | status | claims | swept s | compared | implied | "
                           "assumes |\n|---|---|---|---|---|--:|--:|---|\n");
        }
        add_cells(text,
                  (const char *[]){
                      row.name, row.title,
                      arena_printf(arena, "%s%s", row.passed ? "" : "FAIL: ", row.word),
                      row.beneath ? "" : counts_in_words(&row, arena),
                      span_in_words(&row.swept, arena),
                      count_in_words(row.cases - row.implied, arena),
                      row.implied ? count_in_words(row.implied, arena) : "", row.marks, NULL});
    }
    text_printf(text, "\n%s\n", SPAN_LEGEND);
}

static void add_errata(text_t *text, const overview_t *overview) {
    FOR_EACH (erratum, overview->errata) {
        const record_t *claim = erratum.claim;
        const counterexample_t *at = claim->counterexample
                                         ? claim->counterexample
                                         : &(counterexample_t){.left = "", .right = ""};
        if (erratum_index == 0)
            text_add(text, "\n## Errata\n\n| display | claim | false at | left | right | "
                           "correction | theorems |\n|---|---|---|---|---|---|---|\n");
        add_cells(text, (const char *[]){or_empty(claim->number), claim->id,
                                         point_in_words(at, overview->arena), at->left, at->right,
                                         claim->note ? claim->note : claim->corrected,
                                         impact_in_words(&erratum, overview->arena), NULL});
    }
}

static void add_list(text_t *text, const char *heading, const names_t *items) {
    FOR_EACH (item, *items) {
        if (item_index == 0)
            add_heading(text, heading);
        text_add(text, "- ");
        text_add_escaped(text, item, ESCAPE_MARKDOWN);
        text_add(text, "\n");
    }
}

void dashboard_print_markdown(text_t *text, const overview_t *overview) {
    arena_t *arena = overview->arena;
    text_printf(text, "# Dashboard\n\n**%s.** Sweeps run to s = %ld. In all, %s.\n",
                verdict_in_words(overview), overview->settings.s_max, cases_in_words(overview));
    add_list(text, "Failures", &overview->failures);
    if (overview->clue) {
        text_add(text, "\n");
        text_add_escaped(text, overview->clue, ESCAPE_MARKDOWN);
        text_add(text, ".\n");
    }
    add_rows(text, overview);
    add_errata(text, overview);
    add_list(text, "Notes", &overview->notes);
    names_t assumptions = {0}, checked = {0};
    FOR_EACH (id, overview->assumptions) {
        const record_t *claim = graph_find(&overview->graph, id);
        names_add(&assumptions,
                  arena_printf(arena, "A%d, %s%s%s", id_index + 1, id, claim ? ": " : "",
                               claim ? or_empty(claim->words) : ""),
                  arena);
    }
    add_list(text, "Assumptions", &assumptions);
    FOR_EACH (claim, overview->graph.records)
        if (claim->standing.status == STATUS_CHECKED && claim->standing.reached)
            names_add(&checked,
                      arena_printf(arena, "%s: %s", claim->id, status_in_words(claim, arena)),
                      arena);
    add_list(text, "Only checked", &checked);
}
