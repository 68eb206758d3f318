/* Tables whose cells are marked off: CSV and its kin, Markdown, and LaTeX arrays. */
#include "method/table/table.h"

#include <string.h>

static void add_unless_blank(table_t *table, table_row_t row, reader_t *reader) {
    bool is_blank = true, has_numbers = false;
    for (slong j = 0; j < row.count; j++)
        is_blank = is_blank && row.cells[j].kind == CELL_BLANK;
    for (slong i = 0; i < table->count; i++)
        has_numbers = has_numbers || table->rows[i].cells->kind == CELL_NUMBER;
    if (!is_blank)
        table_add(table, row, reader);
    else if (!has_numbers)
        table->blank_start = row.place;
}

/* The next separator outside quotes and parentheses, or the end. */
static const char *find_separator(const char *at, const char *end, char separator) {
    bool quoted = false;
    for (int depth = 0; at < end && (*at != separator || quoted || depth > 0); at++) {
        quoted = quoted != (*at == '"');
        depth += (*at == '(') - (*at == ')');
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
        for (const char *start = row.place, *stop; separator != ' ' && start <= end;
             start = stop + 1) {
            stop = find_separator(start, end, separator);
            row_add(&row, cell_read(start, stop, reader), reader);
        }
        add_unless_blank(&table, row, reader);
    }
    return table_interpret(&table, reader);
}

/* Titles may hold any punctuation, so lines that begin with a word have no say. */
static bool separates_data(char separator, const reader_t *reader) {
    for (int line = 0; line < reader->line_count; line++) {
        const char *start = reader->lines[line], *end = reader_line_end(reader, line);
        while (end > start && (end[-1] == ' ' || end[-1] == separator))
            end--;
        const char *at = find_separator(start, end, separator);
        if (at == start && at < end && separator != '\t' && at[1] != ' ' && at[1] != separator &&
            find_separator(at + 1, end, separator) < end)
            return true; /* the weights, which may use constants */
        if (at < end && looks_like_data(at, end) &&
            !(separator == '\t' && at > start && at[-1] == ',') && !defines_constant(start, end) &&
            (at == start || looks_like_data(start, at) ||
             find_separator(at + 1, end, separator) < end))
            return true;
    }
    return false;
}

bool read_delimited_table(reader_t *reader) {
    char separator = ' ';
    if (separates_data(';', reader))
        separator = ';';
    else if (separates_data('\t', reader))
        separator = '\t';
    else if (separates_data(',', reader) && !table_has_decimal_commas(reader, true))
        separator = ',';
    return table_read_separated(separator, reader);
}

/* The legend that only says where c, A and b stand. */
static bool is_legend(cursor_t at) {
    for (cursor_advance(&at); at.next.kind != LEXEME_MATRIX_END; cursor_advance(&at))
        if (at.next.kind == LEXEME_NAME
                ? !word_among(at.next.name, " A b c T top hat ")
                : at.next.kind != LEXEME_ROW_END && (!at.next.kind || at.next.kind > '}'))
            return false;
    return true;
}

/* Just inside the first array that is not the right side of an assignment; or at the start of bare
 * rows with & and \\; or at the end. */
static cursor_t find_array(cursor_t at, bool allow_bare) {
    cursor_t start = at;
    bool named = false, assigned = false, has_ampersand = false, has_row_end = false;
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
        allow_bare = allow_bare && kind != LEXEME_MATRIX_BEGIN && kind != '=';
        has_ampersand = has_ampersand || kind == '&';
        has_row_end = has_row_end || kind == LEXEME_ROW_END;
        if (kind == '=')
            assigned = named;
        else if (kind == LEXEME_MATRIX_END || kind == ',' ||
                 (kind == '\n' && at.previous_end[-1] != '='))
            assigned = false;
        if (kind == LEXEME_NAME && !word_among(at.next.name, " T top "))
            named = word_among(at.next.name, " A b c ");
    }
    return allow_bare && has_ampersand && has_row_end ? start : at;
}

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
        depth += (kind == '{') - (kind == '}');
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

bool read_latex_table(reader_t *reader) {
    const char *limit = reader->lines[reader->line_count];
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
