#include "method/analysis/analysis_layout.h"

#include <string.h>

/* The width of each column. A very long cell does not widen its column beyond a limit. */
static const int *column_widths(const char *const *cells, slong rows, slong columns,
                                arena_t *arena) {
    enum { WIDEST_PADDING = 200 };
    int *widths = ARENA_NEW(int, columns, arena);
    for (slong k = 0; k < rows * columns; k++) {
        int width = (int)FLINT_MIN(strlen(cells[k]), WIDEST_PADDING);
        widths[k % columns] = FLINT_MAX(widths[k % columns], width);
    }
    return widths;
}

/* Adds one line of a grid, with `first_gap` between its first two columns. */
static void add_grid_line(text_t *text, const char *const *cells, const int *widths, slong columns,
                          const char *first_gap) {
    for (slong j = 0; j < columns; j++) {
        bool is_last = j + 1 == columns;
        text_add(text, j == 1 ? first_gap : "  ");
        text_printf(text, "%-*s", is_last ? 0 : widths[j], cells[j]);
    }
    text_add(text, "\n");
}

/* Adds the rule between a tableau's stages and its weights. */
static void add_grid_rule(text_t *text, const int *widths, slong columns) {
    text_add(text, "  ");
    for (slong j = 0; j < columns; j++) {
        if (j > 0)
            text_add(text, j == 1 ? "-+-" : "--");
        for (int k = 0; k < widths[j]; k++)
            text_add(text, "-");
    }
    text_add(text, "\n");
}

static void plain_sentence(text_t *text, const char *opening, const char *words) {
    text_add(text, opening);
    text_add_escaped(text, words, ESCAPE_TERMINAL);
    text_add(text, "\n");
}

static void plain_tableau(text_t *text, const scheme_t *scheme, const number_format_t *format) {
    slong rows = scheme->stages + scheme->weight_rows, columns = scheme->stages + 1;
    const char **cells = format_tableau(scheme, format);
    const int *widths = column_widths(cells, rows, columns, real_field_arena(format->field));
    text_add(text, "Tableau as read, with the row sums as c:\n");
    for (slong i = 0; i < rows; i++) {
        if (i == scheme->stages)
            add_grid_rule(text, widths, columns);
        add_grid_line(text, cells + i * columns, widths, columns, " | ");
    }
    text_add(text, "\n");
}

static void plain_vector(text_t *text, const char *opening, const real_t *numbers, slong count,
                         const number_format_t *format) {
    text_printf(text, "%s(", opening);
    for (slong k = 0; k < count; k++)
        text_printf(text, "%s%s", k ? ", " : "", format_real(numbers + k, format));
    text_add(text, ")\n");
}

static void plain_matrix(text_t *text, const char *name, const real_t *matrix, slong n,
                         const number_format_t *format) {
    if (n == 0) {
        text_printf(text, "%s = (empty)\n", name);
        return;
    }
    arena_t *arena = real_field_arena(format->field);
    slong count = n * n;
    const char **cells = ARENA_NEW(const char *, count, arena);
    for (slong k = 0; k < count; k++)
        cells[k] = format_real(matrix + k, format);
    const int *widths = column_widths(cells, n, n, arena);
    text_printf(text, "%s =\n", name);
    for (slong i = 0; i < n; i++)
        add_grid_line(text, cells + i * n, widths, n, "  ");
}

const analysis_layout_t ANALYSIS_TEXT_LAYOUT = {
    .sentence = plain_sentence,
    .tableau = plain_tableau,
    .row = plain_vector,
    .column = plain_vector,
    .matrix = plain_matrix,
};
