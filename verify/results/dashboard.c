#include "results/dashboard.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "print/shorthand.h"
#include "results/account.h"
#include "results/conclusion.h"
#include "results/testing.h"

enum { FAILURES_SHOWN = 8 };

/* An 80 by 24 screen, less the line of the prompt. */
enum { SCREEN_WIDTH = 80, SCREEN_LINES = 23 };

static const char BOLD_CODE[] = "\033[1m", RESET_CODE[] = "\033[0m";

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
        text_add(text, RESET_CODE);
}

/* A line of the table. The range and the count share one column, from its two ends. */
typedef struct {
    const char *name, *title, *status, *share, *range, *count;
} dashboard_line_t;

typedef struct {
    int name, label, status, share, sweep;
} dashboard_widths_t;

/* Counts the characters, which are the bytes that do not continue one in UTF-8. */
static int width_of(const char *words) {
    int width = 0;
    for (; *words; words++)
        if ((*words & 0xC0) != 0x80)
            width++;
    return width;
}

/* A large count is rounded down to fit the screen, as in "2.6M". */
static const char *count_in_brief(long count, arena_t *arena) {
    enum { MILLION = 1000000 };
    if (count < MILLION)
        return count_in_words(count, arena);
    if (count < 10 * MILLION)
        return arena_printf(arena, "%ld.%ldM", count / MILLION, count / (MILLION / 10) % 10);
    return arena_printf(arena, "%sM", count_in_words(count / MILLION, arena));
}

/* The column beside it says how many cases were implied. */
static const char *range_of(const dashboard_row_t *row, arena_t *arena) {
    if (!row->most_swept)
        return "";
    const span_t *swept = &row->most_swept->standing.swept;
    return arena_printf(arena, "%s, s <= %s", swept->coverage == COVERAGE_ALL ? "all" : "samples",
                        last_value_of_s(swept, arena));
}

static dashboard_line_t line_of(const dashboard_row_t *row, arena_t *arena) {
    const char *title = shorthand_plain(row->title, arena);
    if (row->beneath && !*title)
        title = row->name;
    if (*row->marks)
        title = arena_printf(arena, "%s %s", title, row->marks);
    const char *count = count_in_words(row->cases - row->implied, arena);
    if (row->implied)
        count = arena_printf(arena, "%s +%s", count, count_in_brief(row->implied, arena));
    const char *share =
        arena_printf(arena, "%ld/%ld", row->counts[STATUS_PROVED], row_asserting_claims(row));
    return (dashboard_line_t){.name = row->beneath ? " " : row->name,
                              .title = title,
                              .status = row->word,
                              .share = row->beneath ? "" : share,
                              .range = range_of(row, arena),
                              .count = count};
}

static dashboard_line_t head_line(const overview_t *overview) {
    bool any_swept = false;
    FOR_EACH (row, overview->rows)
        if (row.most_swept)
            any_swept = true;
    return (dashboard_line_t){overview->rows.items[0].heading,
                              "",
                              "status",
                              "proved",
                              any_swept ? "tested" : "",
                              overview->total.implied ? "compared +implied" : "compared"};
}

/* The name takes `name_width`, and shares the first column with the title. */
static void make_room(dashboard_widths_t *widths, dashboard_line_t line, int name_width) {
    widths->label = FLINT_MAX(widths->label, name_width + 1 + width_of(line.title));
    widths->status = FLINT_MAX(widths->status, width_of(line.status));
    widths->share = FLINT_MAX(widths->share, width_of(line.share));
    widths->sweep = FLINT_MAX(widths->sweep, width_of(line.range) + 1 + width_of(line.count));
}

/* The widths that the head and the first `count` rows need. */
static dashboard_widths_t measure(const overview_t *overview, int count) {
    dashboard_widths_t widths = {0};
    for (int i = 0; i < count; i++)
        if (!overview->rows.items[i].beneath)
            widths.name = FLINT_MAX(widths.name, width_of(overview->rows.items[i].name));
    const dashboard_line_t head = head_line(overview);
    make_room(&widths, head, width_of(head.name));
    for (int i = 0; i < count; i++) {
        const dashboard_row_t *row = &overview->rows.items[i];
        const dashboard_line_t line = line_of(row, overview->arena);
        make_room(&widths, line, row->beneath ? width_of(line.name) : widths.name);
    }
    return widths;
}

static const char *padded(const char *words, int width, arena_t *arena) {
    return arena_printf(arena, "%s%*s", words, FLINT_MAX(0, width - width_of(words)), "");
}

static void print_label(text_t *text, const char *name, const char *title,
                        dashboard_widths_t widths, arena_t *arena) {
    const char *label = arena_printf(arena, "%s %s", name, title);
    text_add_escaped(text, padded(label, widths.label + 1, arena), ESCAPE_TERMINAL);
}

/* Prints the columns that follow the status. */
static void print_counts(text_t *text, dashboard_line_t line, dashboard_widths_t widths,
                         arena_t *arena) {
    text_printf(text, " %*s ", widths.share, line.share);
    text_add_escaped(text, padded(line.range, widths.sweep - width_of(line.count), arena),
                     ESCAPE_TERMINAL);
    text_add(text, line.count);
}

static void print_head(text_t *text, dashboard_widths_t widths, bool colour,
                       const overview_t *overview) {
    arena_t *arena = overview->arena;
    const dashboard_line_t line = head_line(overview);
    text_add(text, colour ? BOLD_CODE : "");
    print_label(text, line.name, line.title, widths, arena);
    text_add(text, padded(line.status, widths.status, arena));
    print_counts(text, line, widths, arena);
    text_add(text, colour ? RESET_CODE : "");
    text_add(text, "\n");
}

static void print_row(text_t *text, const dashboard_row_t *row, dashboard_widths_t widths,
                      bool colour, arena_t *arena) {
    const dashboard_line_t line = line_of(row, arena);
    const char *name = row->beneath ? line.name : padded(line.name, widths.name, arena);
    print_label(text, name, line.title, widths, arena);
    text_add_coloured(text, padded(line.status, widths.status, arena),
                      row->passed ? row->status : STATUS_ERROR, colour);
    print_counts(text, line, widths, arena);
    text_add(text, "\n");
}

static void print_heading(text_t *text, const char *heading, bool colour) {
    text_add(text, colour ? BOLD_CODE : "");
    text_add_escaped(text, heading, ESCAPE_TERMINAL);
    text_add(text, colour ? RESET_CODE : "");
}

static bool opens_section(const overview_t *overview, int index) {
    const dashboard_row_t *row = &overview->rows.items[index];
    return index == 0 || !same_text(row->heading, row[-1].heading);
}

static bool fits_the_screen(const overview_t *overview) {
    enum { VERDICT_LINES = 1 };
    int lines = overview->rows.count + overview->assumptions.count + overview->failures.count +
                VERDICT_LINES;
    if (overview->errata.count > 0)
        lines++;
    for (int i = 0; i < overview->rows.count; i++)
        if (opens_section(overview, i))
            lines++;
    return lines <= SCREEN_LINES;
}

/* Only a checker beyond the paper may lose its row, and only if all that it asserts is proved. */
static bool may_be_folded(const dashboard_row_t *row) {
    return is_beyond_the_paper(row->certificate) && row->certificate->passed && !row->beneath &&
           row->counts[STATUS_PROVED] == row_asserting_claims(row);
}

/* The rows from `first` on as what follows their heading on one line. NULL if they may not be
 * folded, or if the line is too long. */
static const char *folded_section(int first, const overview_t *overview) {
    arena_t *arena = overview->arena;
    names_t names = {0};
    long proved = 0;
    for (int i = first; i < overview->rows.count; i++) {
        const dashboard_row_t *row = &overview->rows.items[i];
        if (!may_be_folded(row))
            return NULL;
        proved += row->counts[STATUS_PROVED];
        const char *name = row->name;
        if (*row->marks)
            name = arena_printf(arena, "%s (%s)", name, row->marks);
        names_add(&names, name, arena);
    }
    const char *line =
        arena_printf(arena, ": %ld/%ld proved in %s", proved, proved, names_join(&names, arena));
    const int width = width_of(overview->rows.items[first].heading) + width_of(line);
    return width <= SCREEN_WIDTH ? line : NULL;
}

/* On a screen that is too short, the last of several sections may be folded into one line. */
static void print_table(text_t *text, const overview_t *overview, bool colour) {
    int last_section = overview->rows.count - 1;
    while (!opens_section(overview, last_section))
        last_section--;
    const char *folded = NULL;
    if (last_section > 0 && !fits_the_screen(overview))
        folded = folded_section(last_section, overview);
    const int shown = folded ? last_section : overview->rows.count;
    const dashboard_widths_t widths = measure(overview, shown);
    print_head(text, widths, colour, overview);
    for (int i = 0; i < shown; i++) {
        if (i > 0 && opens_section(overview, i)) {
            print_heading(text, overview->rows.items[i].heading, colour);
            text_add(text, "\n");
        }
        print_row(text, &overview->rows.items[i], widths, colour, overview->arena);
    }
    if (folded) {
        print_heading(text, overview->rows.items[shown].heading, colour);
        text_add_line(text, folded);
    }
}

static void print_errata_line(text_t *text, const overview_t *overview, bool colour) {
    names_t numbers = {0};
    bool confirmed = true;
    FOR_EACH (erratum, overview->errata) {
        names_add_once(&numbers, name_in_words(erratum.claim), overview->arena);
        if (!erratum.theorems_hold)
            confirmed = false;
    }
    if (numbers.count == 0)
        return;
    const char *effect = confirmed ? "corrected" : "not all that rests on them is proved";
    if (errata_are_harmless(overview))
        effect = "corrected; no theorem is affected";
    text_add_coloured(text, "Errata ", STATUS_ERRATUM, colour);
    text_add_line(text, arena_printf(overview->arena, "%s: %s",
                                     names_join(&numbers, overview->arena), effect));
}

/* A PASS must not hide claims that are only checked. A FAIL has its failures to show instead. */
static void print_only_checked(text_t *text, const overview_t *overview, bool colour) {
    const names_t names = names_with_status(STATUS_CHECKED, overview);
    if (names.count == 0 || !overview->total.passed)
        return;
    text_add_coloured(text, "Only checked, not proved: ", STATUS_CHECKED, colour);
    text_add_line(text, shorthand_plain(list_in_words(&names, overview->arena), overview->arena));
}

static void print_assumptions(text_t *text, const overview_t *overview, bool colour) {
    arena_t *arena = overview->arena;
    FOR_EACH (id, overview->assumptions) {
        const record_t *claim = graph_find(&overview->graph, id);
        const char *name = id;
        if (claim && *or_empty(claim->number))
            name = arena_printf(arena, "%s (%s)", id, claim->number);
        text_add_coloured(text, arena_printf(arena, "A%d ", id_index + 1), STATUS_ASSUMED, colour);
        text_add_line(text, arena_printf(arena, "assumes %s", name));
    }
}

void dashboard_print(text_t *text, const overview_t *overview, bool colour) {
    print_table(text, overview, colour);
    print_errata_line(text, overview, colour);
    print_assumptions(text, overview, colour);
    print_only_checked(text, overview, colour);
    FOR_EACH (failure, overview->failures)
        if (failure_index < FAILURES_SHOWN)
            text_add_line(text, failure);
    if (overview->failures.count > FAILURES_SHOWN)
        text_printf(text, "... and %d more\n", overview->failures.count - FAILURES_SHOWN);
    if (overview->clue)
        text_add_line(text, overview->clue);
    text_add_coloured(text, verdict_in_words(overview), conclusion_status(overview), colour);
    text_add(text, "\n");
}
