/* Tables whose cells are marked off: CSV and its kin, Markdown, and LaTeX arrays. */
#include "method/table/table.h"

#include <string.h>

/* A blank row is dropped. Its place is kept if no row so far begins with a number. */
static void add_unless_blank(table_t *table, table_row_t row, reader_t *reader) {
    if (row_width(&row) > 0) {
        table_add(table, row, reader);
        return;
    }
    for (slong i = 0; i < table->count; i++)
        if (table->rows[i].cells->kind == CELL_NUMBER)
            return;
    table->blank_start = row.place;
}

/* The next separator outside quotes and parentheses, or the end. */
static const char *find_separator(const char *at, const char *end, char separator) {
    bool quoted = false;
    for (int depth = 0; at < end && (*at != separator || quoted || depth > 0); at++) {
        if (*at == '"')
            quoted = !quoted;
        else if (*at == '(')
            depth++;
        else if (*at == ')')
            depth--;
    }
    return at;
}

static bool defines_constant(const char *start, const char *end) {
    for (cursor_t at = cursor_over(start, end, false); at.next.kind; cursor_advance(&at))
        if (at.next.kind == LEXEME_NAME) {
            int kind = cursor_peek(&at).kind;
            if (kind == '=' || kind == LEXEME_ABOUT)
                return true;
        }
    return false;
}

static void add_separated_cells(table_row_t *row, const char *end, char separator,
                                reader_t *reader) {
    for (const char *start = row->place; start <= end;) {
        const char *stop = find_separator(start, end, separator);
        row_add(row, cell_read(start, stop, reader), reader);
        start = stop + 1;
    }
}

bool table_read_separated(char separator, reader_t *reader) {
    table_t table = {.keeps_blanks = separator != ' '};
    constants_read(reader);
    reader->cursor.decimal_comma =
        separator == ' ' ? table_has_decimal_commas(reader, false) : separator != ',';
    for (int line = 0; line < reader->line_count; line++) {
        table_row_t row = {.place = reader->lines[line]};
        const char *end = reader_line_end(reader, line);
        if (end == row.place || line_is_rule(row.place, end) || defines_constant(row.place, end))
            continue;
        if (separator == ' ')
            row_add_spaced(&row, row.place, end, reader);
        else
            add_separated_cells(&row, end, separator, reader);
        add_unless_blank(&table, row, reader);
    }
    return table_interpret(&table, reader);
}

/* Whether the separator stands between cells of data in this line. A title may hold any
 * punctuation, so after a word it takes two separators. */
static bool separates_line(char separator, const char *start, const char *end) {
    while (end > start && (end[-1] == ' ' || end[-1] == separator))
        end--;
    const char *at = find_separator(start, end, separator);
    if (at == end)
        return false;
    bool has_second = find_separator(at + 1, end, separator) < end;
    /* The weights follow a blank cell. They may use constants, and so need not look like data. */
    bool follows_blank = at == start && separator != '\t' && at[1] != ' ' && at[1] != separator;
    if (follows_blank && has_second)
        return true;
    bool only_pads_comma = separator == '\t' && at > start && at[-1] == ',';
    if (only_pads_comma || !looks_like_data(at, end) || defines_constant(start, end))
        return false;
    return at == start || has_second || looks_like_data(start, at);
}

static bool separates_data(char separator, const reader_t *reader) {
    for (int line = 0; line < reader->line_count; line++)
        if (separates_line(separator, reader->lines[line], reader_line_end(reader, line)))
            return true;
    return false;
}

bool table_read_delimited(reader_t *reader) {
    char separator = ' ';
    if (separates_data(';', reader))
        separator = ';';
    else if (separates_data('\t', reader))
        separator = '\t';
    else if (separates_data(',', reader) && !table_has_decimal_commas(reader, true))
        separator = ',';
    return table_read_separated(separator, reader);
}

/* Whether the array that begins here is a legend, which only says where c, A and b stand. */
static bool is_legend(cursor_t at) {
    for (cursor_advance(&at); at.next.kind != LEXEME_MATRIX_END; cursor_advance(&at)) {
        int kind = at.next.kind;
        bool is_symbol = kind == LEXEME_NAME && word_among(at.next.name, "A b c T top hat");
        bool is_layout = kind == LEXEME_ROW_END || (kind != LEXEME_END && kind <= '}');
        if (!is_symbol && !is_layout)
            return false;
    }
    return true;
}

/* Returns a cursor just inside the first array that is no legend, and is not assigned to A, b or c.
 * If there is none, the cursor is at the end or, with `allow_bare`, at the start of a text that has
 * only bare rows with & and \\. */
static cursor_t find_array(cursor_t at, bool allow_bare) {
    cursor_t start = at;
    bool named = false;    /* the last name was A, b or c */
    bool assigned = false; /* the cursor is in the right side of such a name */
    bool has_ampersand = false, has_row_end = false;
    for (; at.next.kind; cursor_advance(&at)) {
        int kind = at.next.kind;
        if (kind == LEXEME_MATRIX_BEGIN && is_legend(at)) {
            while (at.next.kind != LEXEME_MATRIX_END)
                cursor_advance(&at);
            named = assigned = allow_bare = false;
            continue;
        }
        if (kind == LEXEME_MATRIX_BEGIN && !assigned) {
            cursor_advance(&at);
            return at;
        }
        if (kind == LEXEME_MATRIX_BEGIN || kind == '=')
            allow_bare = false;
        else if (kind == '&')
            has_ampersand = true;
        else if (kind == LEXEME_ROW_END)
            has_row_end = true;
        if (kind == '=')
            assigned = named;
        else if (kind == LEXEME_MATRIX_END || kind == ',' ||
                 (kind == '\n' && at.previous_end[-1] != '='))
            assigned = false;
        if (kind == LEXEME_NAME && !word_among(at.next.name, "T top"))
            named = word_among(at.next.name, "A b c");
    }
    return allow_bare && has_ampersand && has_row_end ? start : at;
}

/* Adds the rows of the array that the cursor is inside, and leaves the cursor at its end. */
static void split_array(table_t *table, cursor_t *at, reader_t *reader) {
    const char *start = at->previous_end;
    table_row_t row = {0};
    for (int depth = 0;; cursor_advance(at)) {
        int kind = at->next.kind;
        bool is_last = kind == LEXEME_END || kind == LEXEME_MATRIX_END;
        if (kind == LEXEME_MATRIX_BEGIN)
            FAIL(reader, at->next.start, "an array inside an array cannot be read");
        if (!row.place && kind != '\n')
            row.place = at->next.start;
        if (kind == '{')
            depth++;
        else if (kind == '}')
            depth--;
        if (!is_last && (depth > 0 || (kind != '&' && kind != LEXEME_ROW_END)))
            continue;
        const char *end = at->next.start;
        while (is_last && end > start && strchr(" \n.,", end[-1]))
            end--;
        row_add(&row, cell_read(start, end, reader), reader);
        start = at->next.end;
        if (kind == '&')
            continue;
        add_unless_blank(table, row, reader);
        if (is_last)
            return;
        row = (table_row_t){0};
    }
}

bool table_read_latex(reader_t *reader) {
    const char *limit = reader_text_end(reader);
    cursor_t at = find_array(cursor_over(reader->text, limit, false), true);
    if (!at.next.kind)
        return false;
    table_t table = {.keeps_blanks = true};
    constants_read(reader);
    reader->cursor.decimal_comma = true;
    split_array(&table, &at, reader);
    at = find_array(at, false);
    if (at.next.kind)
        FAIL(reader, at.previous_end, "a second array begins here; a file holds one method");
    return table_interpret(&table, reader);
}
