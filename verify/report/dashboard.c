#include "report/dashboard.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "report/account.h"

enum { NAME_WIDTH = 19, TITLE_WIDTH = 20, STATUS_WIDTH = 7, FAILURES_SHOWN = 8 };

/* An 80 by 24 screen, less the line of the prompt. */
enum { SCREEN_WIDTH = 80, SCREEN_LINES = 23 };

bool colour_wanted(FILE *stream) {
    const char *no_colour = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return isatty(fileno(stream)) && !(no_colour && *no_colour) &&
           !(terminal && strcmp(terminal, "dumb") == 0);
}

void text_add_coloured(text_t *text, const char *words, status_t status, bool colour) {
    static const char *const CODES[] = {
        [STATUS_PROVED] = "32",  [STATUS_CHECKED] = "33",   [STATUS_REFUTED] = "1;31",
        [STATUS_ERRATUM] = "35", [STATUS_DEFINITION] = "2", [STATUS_ASSUMED] = "36",
        [STATUS_ERROR] = "1;31",
    };
    if (colour)
        text_printf(text, "\033[%sm", CODES[status]);
    text_add_escaped(text, words, ESCAPE_TERMINAL);
    if (colour)
        text_add(text, "\033[0m");
}

static void print_row(text_t *text, const row_t *row, bool colour, arena_t *arena) {
    const char *label =
        row->highlight
            ? arena_printf(arena, "  %-*s", NAME_WIDTH + TITLE_WIDTH - 1, row->name)
            : arena_printf(arena, "%-*s %-*s", NAME_WIDTH, row->name, TITLE_WIDTH, row->title);
    text_add_escaped(text, label, ESCAPE_TERMINAL);
    text_add(text, " ");
    text_add_coloured(text, arena_printf(arena, "%-*s", STATUS_WIDTH, row_status_word(row)),
                      row->passed ? row->status : STATUS_ERROR, colour);
    const char *share = row->highlight ? ""
                                       : arena_printf(arena, "%ld/%ld", row->counts[STATUS_PROVED],
                                                      row_asserting_claims(row));
    text_printf(text, " %6s %7s %13s%s%s\n", share, row->range, count_in_words(row->cases, arena),
                *row->marks ? " " : "", row->marks);
}

static const char *number_or_id(const json_t *claim) {
    return field_text(claim, field_has(claim, "number") ? "number" : "id");
}

static void print_errata(text_t *text, const overview_t *overview, bool colour) {
    text_t numbers = {0};
    bool harmless = true;
    FOR_EACH (erratum, overview->errata) {
        text_printf(&numbers, "%s%s", erratum_index ? ", " : "", number_or_id(erratum));
        harmless = harmless && field_true(erratum, "theorems_hold");
    }
    if (numbers.length) {
        text_add_coloured(text, "Errata ", STATUS_ERRATUM, colour);
        text_add(&numbers, harmless ? ": corrected; no theorem is affected"
                                    : ": not all that rests on them is proved");
        text_add_line(text, text_string(&numbers));
    }
    text_clear(&numbers);
}

static bool is_too_tall(const overview_t *overview) {
    enum { HEADINGS_AND_VERDICT = 3 };
    size_t lines = HEADINGS_AND_VERDICT + (size_t)overview->row_count +
                   (json_array_size(overview->errata) > 0) +
                   json_array_size(overview->assumptions) + json_array_size(overview->failures);
    return lines > SCREEN_LINES;
}

/* The rows from `first` on, as one line. False, with nothing added, if that would hide a claim that
 * is not proved or would not fit. */
static bool print_folded(text_t *text, const overview_t *overview, int first, bool colour) {
    static const char HEADING[] = "Beyond the paper: ";
    text_t list = {0};
    long proved = 0;
    bool all_proved = true;
    for (int i = first; i < overview->row_count; i++) {
        const row_t *row = &overview->rows[i];
        all_proved = all_proved && row->passed && !row->highlight &&
                     row->counts[STATUS_PROVED] == row_asserting_claims(row);
        proved += row->counts[STATUS_PROVED];
        text_printf(&list, "%s %s", i > first ? "," : "", row->name);
        if (*row->marks)
            text_printf(&list, " (%s)", row->marks);
    }
    const char *names = text_finish(&list, overview->arena);
    const char *share = arena_printf(overview->arena, "%ld/%ld proved", proved, proved);
    if (!all_proved ||
        strlen(HEADING) + strlen(share) + strlen(" in") + strlen(names) > SCREEN_WIDTH)
        return false;
    text_printf(text, colour ? "\033[1m%s\033[0m" : "%s", HEADING);
    text_add_coloured(text, share, STATUS_PROVED, colour);
    text_add_line(text, arena_printf(overview->arena, " in%s", names));
    return true;
}

void dashboard_print(text_t *text, const overview_t *overview, bool colour) {
    arena_t *arena = overview->arena;
    for (int i = 0; i < overview->row_count; i++) {
        const row_t *row = &overview->rows[i];
        if (i > 0 && row->beyond && !row[-1].beyond && is_too_tall(overview) &&
            print_folded(text, overview, i, colour))
            break;
        const char *section = row->beyond ? "Beyond the paper" : "The paper";
        if (i == 0)
            section = arena_printf(arena, "%-*s %-*s %6s %7s %13s", NAME_WIDTH + TITLE_WIDTH + 1,
                                   section, STATUS_WIDTH, "status", "proved", "swept s", "cases");
        if (i == 0 || row->beyond != row[-1].beyond)
            text_printf(text, colour ? "\033[1m%s\033[0m\n" : "%s\n", section);
        print_row(text, row, colour, arena);
    }
    print_errata(text, overview, colour);
    FOR_EACH (id, overview->assumptions) {
        text_add_coloured(text, arena_printf(arena, "A%zu ", id_index + 1), STATUS_ASSUMED, colour);
        text_add_line(text, arena_printf(arena, "assumes %s", item_text(id)));
    }
    size_t failures = json_array_size(overview->failures);
    for (size_t i = 0; i < failures && i < FAILURES_SHOWN; i++)
        text_add_line(text, item_text(json_array_get(overview->failures, i)));
    if (failures > FAILURES_SHOWN)
        text_printf(text, "... and %zu more\n", failures - FAILURES_SHOWN);
    text_add_coloured(text, verdict_in_words(overview),
                      overview->total.passed ? STATUS_PROVED : STATUS_ERROR, colour);
    text_add(text, "\n");
}

static void add_cells(text_t *text, const char *const *cells) {
    for (; *cells; cells++) {
        text_add(text, "| ");
        text_add_escaped(text, *cells, ESCAPE_MARKDOWN);
        text_add(text, " ");
    }
    text_add(text, "|\n");
}

static void add_markdown_rows(text_t *text, const overview_t *overview) {
    arena_t *arena = overview->arena;
    for (int i = 0; i < overview->row_count; i++) {
        const row_t *row = &overview->rows[i];
        if (i == 0 || row->beyond != row[-1].beyond)
            text_printf(text,
                        "\n## %s\n\n| checker | subject | status | claims | swept s | cases | "
                        "assumes |\n|---|---|---|---|---|--:|---|\n",
                        row->beyond ? "Beyond the paper" : "The paper");
        add_cells(text,
                  (const char *[]){row->name, row->title,
                                   arena_printf(arena, "%s%s",
                                                row->passed ? "" : "FAIL: ", row_status_word(row)),
                                   row->highlight ? "" : counts_in_words(row, arena), row->range,
                                   count_in_words(row->cases, arena), row->marks, NULL});
    }
}

static void add_markdown_errata(text_t *text, const overview_t *overview) {
    FOR_EACH (erratum, overview->errata) {
        const json_t *counterexample = json_object_get(erratum, "counterexample");
        if (erratum_index == 0)
            text_add(text, "\n## Errata\n\n| display | claim | false at | left | right | "
                           "correction | theorems |\n|---|---|---|---|---|---|---|\n");
        add_cells(text, (const char *[]){
                            field_text(erratum, "number"), field_text(erratum, "id"),
                            point_in_words(counterexample, overview->arena),
                            field_text(counterexample, "left"), field_text(counterexample, "right"),
                            field_text(erratum, field_has(erratum, "note") ? "note" : "corrected"),
                            impact_in_words(erratum, overview->arena), NULL});
    }
}

static void add_item(text_t *text, const char *heading, bool first, const char *item) {
    if (first)
        text_printf(text, "\n## %s\n\n", heading);
    text_add(text, "- ");
    text_add_escaped(text, item, ESCAPE_MARKDOWN);
    text_add(text, "\n");
}

void dashboard_print_markdown(text_t *text, const overview_t *overview) {
    arena_t *arena = overview->arena;
    text_printf(text, "# Dashboard\n\n**%s.** Swept to s = %ld, with %s exact cases in all.\n",
                verdict_in_words(overview), overview->s_max,
                count_in_words(overview->total.cases, arena));
    FOR_EACH (failure, overview->failures)
        add_item(text, "Failures", failure_index == 0, item_text(failure));
    add_markdown_rows(text, overview);
    add_markdown_errata(text, overview);
    FOR_EACH (note, overview->notes)
        add_item(text, "Notes", note_index == 0, item_text(note));
    FOR_EACH (id, overview->assumptions) {
        const json_t *claim = json_object_get(overview->index, item_text(id));
        add_item(text, "Assumptions", id_index == 0,
                 arena_printf(arena, "A%zu, %s%s%s", id_index + 1, item_text(id), claim ? ": " : "",
                              field_text(claim, "words")));
    }
    const char *id = NULL;
    json_t *claim = NULL;
    int checked = 0;
    json_object_foreach (overview->index, id, claim) {
        if (field_status(claim, "status") == STATUS_CHECKED && field_true(claim, "reached"))
            add_item(text, "Only checked", checked++ == 0,
                     arena_printf(arena, "%s: %s", id, status_in_words(claim, arena)));
    }
}
