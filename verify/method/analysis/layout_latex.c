#include "method/analysis/analysis_layout.h"

static void begin_array(text_t *text, const char *first_columns, slong more_columns) {
    text_printf(text, "\\begin{array}{%s*{%ld}{c}}\n", first_columns, more_columns);
}

static void end_array_row(text_t *text, bool is_last) {
    text_add(text, is_last ? "\n" : " \\\\[2pt]\n");
}

/* Displays a matrix, unless it is empty. It is an array, as pmatrix stops at ten columns. */
static void add_array(text_t *text, const char *opening, const real_t *matrix, slong rows,
                      slong columns, const number_format_t *format) {
    if (columns == 0)
        return;
    text_printf(text, "\\[\n%s\\left(", opening);
    begin_array(text, "", columns);
    for (slong i = 0; i < rows; i++) {
        for (slong j = 0; j < columns; j++)
            text_printf(text, "%s%s", j ? " & " : "",
                        format_real(matrix + i * columns + j, format));
        end_array_row(text, i + 1 == rows);
    }
    text_add(text, "\\end{array}\\right)\n\\]\n");
}

static void latex_sentence(text_t *text, const char *opening, const char *words) {
    text_printf(text, "\\par\\noindent %s", opening);
    text_add_escaped(text, words, ESCAPE_LATEX);
    text_add(text, "\n");
}

static void latex_tableau(text_t *text, const scheme_t *scheme, const number_format_t *format) {
    slong s = scheme->stages, rows = s + scheme->weight_rows;
    const char **cells = format_tableau(scheme, format);
    text_add(text, "\\[\n");
    begin_array(text, "c|", s);
    for (slong i = 0; i < rows; i++) {
        if (i == s)
            text_add(text, "\\hline\n");
        for (slong j = 0; j <= s; j++)
            text_printf(text, "%s%s", j ? " & " : "", cells[i * (s + 1) + j]);
        end_array_row(text, i + 1 == rows);
    }
    text_add(text, "\\end{array}\n\\]\n");
}

static void latex_row(text_t *text, const char *opening, const real_t *numbers, slong count,
                      const number_format_t *format) {
    add_array(text, opening, numbers, 1, count, format);
}

static void latex_column(text_t *text, const char *opening, const real_t *numbers, slong count,
                         const number_format_t *format) {
    add_array(text, opening, numbers, count, 1, format);
}

static void latex_matrix(text_t *text, const char *name, const real_t *matrix, slong n,
                         const number_format_t *format) {
    const char *opening = arena_printf(real_field_arena(format->field), "%s = ", name);
    add_array(text, opening, matrix, n, n, format);
}

const analysis_layout_t ANALYSIS_LATEX_LAYOUT = {
    .sentence = latex_sentence,
    .tableau = latex_tableau,
    .row = latex_row,
    .column = latex_column,
    .matrix = latex_matrix,
};
