/* What brackets hold: a formula, or a list as one of the languages writes it. */
#include "method/expression/expression.h"

/* Adds x to the items. MATLAB's brackets join what they hold, so there a list of `joined_depth`
 * gives its own items. */
static void add_item(operands_t *items, const operand_t *x, int joined_depth, reader_t *reader) {
    if (x->depth == joined_depth && reader->cursor.language == LANGUAGE_MATLAB) {
        for (slong i = 0; i < x->count; i++)
            LIST_ADD(*items, x->items[i], reader->arena);
    } else
        LIST_ADD(*items, x, reader->arena);
}

static bool at_row_end(const cursor_t *cursor, int closer) {
    return cursor->next.kind == closer || lexeme_among(&cursor->next, ";\n");
}

/* Outside MATLAB, the ends of lines around a comma do not end the row. */
static bool take_comma(cursor_t *cursor) {
    if (cursor->language == LANGUAGE_MATLAB)
        return cursor_take(cursor, ',');
    cursor_t ahead = *cursor;
    cursor_take(&ahead, '\n');
    if (!cursor_take(&ahead, ','))
        return false;
    cursor_skip_newlines(&ahead);
    *cursor = ahead;
    return true;
}

/* Reads the items of one row, and returns whether spaces separate any of them. */
static bool read_row(operands_t *row, int closer, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool is_matlab = cursor->language == LANGUAGE_MATLAB, has_commas = false, has_spaces = false;
    const char *start = cursor->next.start;
    while (!at_row_end(cursor, closer)) {
        /* Where the ends of lines do not separate rows, spaces do not separate items. */
        bool needs_commas = cursor->skips_newlines;
        const operand_t *x = needs_commas ? expression_read(reader) : expression_in_row(reader);
        add_item(row, x, 1, reader);
        if (take_comma(cursor))
            has_commas = true;
        else if (!at_row_end(cursor, closer)) {
            if (!cursor->next.spaced || needs_commas || (x->depth && !is_matlab))
                expression_unexpected(reader);
            has_spaces = true;
        }
    }
    if (has_commas && has_spaces && !is_matlab)
        expression_refuse(reader, start,
                          "has both commas and spaces between its entries; use one of them");
    return has_spaces;
}

static bool is_one_list(operands_t row) {
    return row.count == 1 && row.items[0]->depth;
}

/* One row is a flat list. Among several, a row that is one list stands for that list. */
static const operand_t *read_rows(int closer, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool around_array = cursor->next.kind == LEXEME_MATRIX_BEGIN, has_spaces = false;
    operands_t rows = {0}, row = {0};
    int row_count = 0;
    while (cursor->next.kind != closer) {
        if (lexeme_among(&cursor->next, ";\n")) {
            cursor_advance(cursor);
            continue;
        }
        row = (operands_t){0};
        has_spaces = read_row(&row, closer, reader);
        add_item(&rows, is_one_list(row) ? row.items[0] : operand_list(reader, row), 2, reader);
        row_count++;
    }
    if (row_count > 1 || (is_one_list(row) && cursor->language == LANGUAGE_MATLAB))
        return operand_list(reader, rows);
    /* \left[ and \right] add no level, and neither do the outer braces of C++'s std::array. */
    if (row.count == 1 && (around_array || (closer == '}' && row.items[0]->depth == 2)))
        return row.items[0];
    operand_t *list = operand_list(reader, row);
    list->is_plain = cursor->language == LANGUAGE_PYTHON || (!cursor->language && !has_spaces);
    return list;
}

static const operand_t *read_latex_rows(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    operands_t rows = {0}, row = {0};
    while (cursor->next.kind != LEXEME_MATRIX_END || row.count) {
        int kind = cursor->next.kind;
        bool is_blank = kind == '&' || kind == LEXEME_ROW_END || kind == LEXEME_MATRIX_END;
        LIST_ADD(row, is_blank ? operand_of_entry(reader, reader->blank) : expression_read(reader),
                 reader->arena);
        if (cursor_take(cursor, '&'))
            continue;
        if (cursor->next.kind != LEXEME_MATRIX_END)
            expression_expect(reader, LEXEME_ROW_END);
        LIST_ADD(rows, operand_list(reader, row), reader->arena);
        row = (operands_t){0};
    }
    return rows.count == 1 ? rows.items[0] : operand_list(reader, rows);
}

/* In parentheses, and in braces but for C's, it takes a comma to make a list. */
static const operand_t *read_group(int closer, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    if (closer == '}' && cursor->language == LANGUAGE_C)
        return read_rows(closer, reader);
    const operand_t *x = expression_read(reader);
    if (cursor_take(cursor, LEXEME_OVER))
        return operand_combine(reader, x, '/', expression_read(reader));
    if (cursor->next.kind != ',')
        return x;
    operands_t items = {0};
    LIST_ADD(items, x, reader->arena);
    while (cursor_take(cursor, ',') && cursor->next.kind != closer)
        LIST_ADD(items, expression_read(reader), reader->arena);
    operand_t *list = operand_list(reader, items);
    list->is_plain =
        cursor->language == LANGUAGE_PYTHON || (!cursor->language && cursor->in_script);
    return list;
}

static int closer_of(int opener) {
    switch (opener) {
    case '(':
        return ')';
    case '[':
        return ']';
    case '{':
        return '}';
    default:
        return LEXEME_MATRIX_END;
    }
}

const operand_t *expression_brackets(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    int opener = cursor->next.kind, closer = closer_of(opener);
    bool skipped_newlines = cursor->skips_newlines;
    cursor->skips_newlines =
        opener != '[' || cursor->language == LANGUAGE_PYTHON || cursor->language == LANGUAGE_DATA;
    cursor_advance(cursor);
    const operand_t *x = NULL;
    if (opener == '[')
        x = read_rows(closer, reader);
    else if (opener == LEXEME_MATRIX_BEGIN)
        x = read_latex_rows(reader);
    else
        x = read_group(closer, reader);
    cursor->skips_newlines = skipped_newlines;
    expression_expect(reader, closer);
    return x;
}

const operand_t *expression_bare_rows(reader_t *reader) {
    reader->cursor.skips_newlines = false;
    return read_rows(LEXEME_END, reader);
}
