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

/* A line of the table. The range and the count share one column, from its two ends. */
typedef struct {
    const char *name, *title, *status, *share, *range, *count;
} dashboard_line_t;

typedef struct {
    int name, label, status, share, sweep;
} widths_t;

static int width_of(const char *words) {
    int width = 0;
    for (; *words; words++)
        width += (*words & 0xC0) != 0x80;
    return width;
}

/* Rounded down to fit the screen: "2.6M". */
static const char *briefly(long count, arena_t *arena) {
    enum { MILLION = 1000000 };
    if (count < MILLION)
        return count_in_words(count, arena);
    if (count < 10 * MILLION)
        return arena_printf(arena, "%ld.%ldM", count / MILLION, count / (MILLION / 10) % 10);
    return arena_printf(arena, "%sM", count_in_words(count / MILLION, arena));
}

/* The column beside it says how many cases were implied. */
static const char *range_of(const row_t *row, arena_t *arena) {
    if (!row->most_swept)
        return "";
    const span_t *swept = &row->most_swept->standing.swept;
    return arena_printf(arena, "%s, s <= %s", swept->coverage == COVERAGE_ALL ? "all" : "samples",
                        last_value_of_s(swept, arena));
}

static dashboard_line_t line_of(const row_t *row, arena_t *arena) {
    const char *title = shorthand_plain(row->title, arena);
    if (row->beneath && !*title)
        title = row->name;
    if (*row->marks)
        title = arena_printf(arena, "%s %s", title, row->marks);
    const char *count = count_in_words(row->cases - row->implied, arena);
    if (row->implied)
        count = arena_printf(arena, "%s +%s", count, briefly(row->implied, arena));
    const char *share =
        arena_printf(arena, "%ld/%ld", row->counts[STATUS_PROVED], row_asserting_claims(row));
    return (dashboard_line_t){
        row->beneath ? " " : row->name, title, row->word, row->beneath ? "" : share,
        range_of(row, arena),           count};
}

static dashboard_line_t first_line(const overview_t *overview) {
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

static widths_t measure(const overview_t *overview, int count) {
    widths_t widths = {0};
    for (int i = 0; i < count; i++)
        if (!overview->rows.items[i].beneath)
            widths.name = FLINT_MAX(widths.name, width_of(overview->rows.items[i].name));
    for (int i = -1; i < count; i++) {
        dashboard_line_t line =
            i < 0 ? first_line(overview) : line_of(&overview->rows.items[i], overview->arena);
        int indent = i < 0 || overview->rows.items[i].beneath ? width_of(line.name) : widths.name;
        widths.label = FLINT_MAX(widths.label, indent + 1 + width_of(line.title));
        widths.status = FLINT_MAX(widths.status, width_of(line.status));
        widths.share = FLINT_MAX(widths.share, width_of(line.share));
        widths.sweep = FLINT_MAX(widths.sweep, width_of(line.range) + 1 + width_of(line.count));
    }
    return widths;
}

static const char *padded(const char *words, int width, arena_t *arena) {
    return arena_printf(arena, "%s%*s", words, FLINT_MAX(0, width - width_of(words)), "");
}

/* The first line if `row` is NULL. */
static void print_line(text_t *text, const row_t *row, widths_t widths, bool colour,
                       const overview_t *overview) {
    arena_t *arena = overview->arena;
    dashboard_line_t line = row ? line_of(row, arena) : first_line(overview);
    const char *name = padded(line.name, row && !row->beneath ? widths.name : 0, arena);
    text_add(text, colour && !row ? "\033[1m" : "");
    text_add_escaped(
        text, padded(arena_printf(arena, "%s %s", name, line.title), widths.label + 1, arena),
        ESCAPE_TERMINAL);
    text_add_coloured(text, padded(line.status, widths.status, arena),
                      row && row->passed ? row->status : STATUS_ERROR, colour && row);
    text_printf(text, " %*s ", widths.share, line.share);
    text_add_escaped(text, padded(line.range, widths.sweep - width_of(line.count), arena),
                     ESCAPE_TERMINAL);
    text_printf(text, "%s%s\n", line.count, colour && !row ? "\033[0m" : "");
}

static void print_heading(text_t *text, const char *heading, bool colour) {
    text_add(text, colour ? "\033[1m" : "");
    text_add_escaped(text, heading, ESCAPE_TERMINAL);
    text_add(text, colour ? "\033[0m" : "");
}

static bool opens_section(const overview_t *overview, int index) {
    const row_t *row = &overview->rows.items[index];
    return index == 0 || !same_text(row->heading, row[-1].heading);
}

/* The last section in one line, if it is beyond the paper, the screen is too short for it, and the
 * line hides no claim that is not proved. `shown` is set to the number of rows before it. */
static const char *fold_last_section(int *shown, const overview_t *overview) {
    int first = overview->rows.count - 1;
    while (!opens_section(overview, first))
        first--;
    int lines = overview->rows.count + (overview->errata.count > 0) + overview->assumptions.count +
                overview->failures.count + 1;
    for (int i = 0; i < overview->rows.count; i++)
        lines += opens_section(overview, i);
    names_t names = {0};
    long proved = 0;
    bool foldable = first > 0 && lines > SCREEN_LINES;
    for (int i = first; i < overview->rows.count; i++) {
        const row_t *row = &overview->rows.items[i];
        foldable = foldable && row->certificate->labels.section == SECTION_BEYOND &&
                   row->certificate->passed && !row->beneath &&
                   row->counts[STATUS_PROVED] == row_asserting_claims(row);
        proved += row->counts[STATUS_PROVED];
        names_add(&names,
                  *row->marks ? arena_printf(overview->arena, "%s (%s)", row->name, row->marks)
                              : row->name,
                  overview->arena);
    }
    const char *line = arena_printf(overview->arena, ": %ld/%ld proved in %s", proved, proved,
                                    names_join(&names, overview->arena));
    foldable =
        foldable && width_of(overview->rows.items[first].heading) + width_of(line) <= SCREEN_WIDTH;
    *shown = foldable ? first : overview->rows.count;
    return foldable ? line : NULL;
}

static void print_table(text_t *text, const overview_t *overview, bool colour) {
    int shown = 0;
    const char *folded = fold_last_section(&shown, overview);
    widths_t widths = measure(overview, shown);
    print_line(text, NULL, widths, colour, overview);
    for (int i = 0; i < shown; i++) {
        if (i > 0 && opens_section(overview, i)) {
            print_heading(text, overview->rows.items[i].heading, colour);
            text_add(text, "\n");
        }
        print_line(text, &overview->rows.items[i], widths, colour, overview);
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

/* A run that fails lists them among its failures, or has worse to tell. */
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
