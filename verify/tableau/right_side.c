/* What may follow the = of an assignment, and where it ends. */
#include "tableau/reader.h"

#include <string.h>

bool right_side_at_approximation(const cursor_t *cursor) {
    if (cursor->next.kind != '=')
        return cursor->next.kind == LEXEME_ABOUT;
    lexeme_t value = cursor_peek(cursor);
    return value.kind == LEXEME_NUMBER &&
           memchr(value.start, '.', (size_t)(value.end - value.start));
}

bool right_side_at_end(const cursor_t *cursor) {
    int kind = cursor->next.kind;
    if (kind == ',' || kind == '.')
        return cursor_peek(cursor).kind != LEXEME_NUMBER;
    return kind == LEXEME_END || kind == '\n' || kind == ';' || kind == '}' ||
           kind == LEXEME_ROW_END || kind == LEXEME_WORD || right_side_at_approximation(cursor) ||
           (kind == LEXEME_NAME && cursor_peek(cursor).kind == '=');
}

const operand_t *right_side_bare_rows(reader_t *reader) {
    cursor_t outer = reader->cursor;
    int line = reader_line(reader, outer.previous_end) - 1;
    const char *limit = outer.previous_end;
    for (const char *start = limit; line < reader->line_count; start = reader->lines[++line]) {
        const char *end = reader_line_end(reader, line);
        real_field_charge(reader->field, 10 + 10 * (end - start));
        if (memchr(start, '[', (size_t)(end - start)) ||
            (cursor_over(start, end, false).next.kind && !looks_like_data(start, end)))
            break;
        limit = end;
    }
    reader->cursor = cursor_over(outer.previous_end, limit, outer.decimal_comma);
    const operand_t *x = array_read_bare(reader);
    reader->cursor = outer;
    if (!x || x->size < 2 || (x->count == 1 && x->depth > 1))
        return NULL;
    cursor_move(&reader->cursor, limit);
    return x;
}

bool right_side_at_bullet(cursor_t at) {
    return cursor_take(&at, '\n') && at.next.kind == '-' && *at.next.end == ' ';
}

const operand_t *right_side_bullets(reader_t *reader) {
    const operand_t **items = NULL;
    slong count = 0;
    for (cursor_t *cursor = &reader->cursor; right_side_at_bullet(*cursor);) {
        const char *start = cursor_peek(cursor).end;
        const char *end = reader_line_end(reader, reader_line(reader, start) - 1);
        const operand_t *x = expression_within(reader, start, end);
        if (!x)
            return NULL;
        *ARENA_PUSH(const operand_t *, items, count, reader->arena) = x;
        cursor_move(cursor, end);
    }
    return operand_list(reader, items, count);
}

const operand_t *right_side_coefficients(reader_t *reader) {
    const operand_t *x = right_side_bare_rows(reader);
    entry_poly_t entries;
    return x && x->depth == 1 && operand_flatten(&entries, x, reader) ? x : NULL;
}

static const operand_t *read_formula(bool may_close, reader_t *reader) {
    const operand_t *x = expression_read(reader, false);
    bool ends =
        right_side_at_end(&reader->cursor) || (may_close && reader->cursor.next.kind == ')');
    return !x || ends ? x : expression_unexpected(reader);
}

const operand_t *right_side_formula(bool may_close, reader_t *reader) {
    cursor_t start = reader->cursor;
    const operand_t *x = read_formula(may_close, reader);
    if (x || start.decimal_comma)
        return x;
    cursor_t stop = reader->cursor;
    fault_t fault = reader->fault;
    reader->cursor = start;
    reader->cursor.decimal_comma = true;
    cursor_move(&reader->cursor, start.previous_end);
    x = stop.next.kind == ',' ? read_formula(may_close, reader) : NULL;
    reader->cursor.decimal_comma = false;
    if (x && !x->depth)
        return x;
    reader->cursor = stop;
    reader->fault = fault;
    return NULL;
}
