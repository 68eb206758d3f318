/* Brackets: groups, lists, matrices and subscripts. */
#include "tableau/reader.h"

typedef struct {
    const operand_t **items;
    slong count;
} items_t;

static void push(items_t *items, const operand_t *x, arena_t *arena) {
    *ARENA_PUSH(const operand_t *, items->items, items->count, arena) = x;
}

/* Whether the bracket has commas of its own before the next semicolon. If so, spaces separate
 * nothing there. */
static bool has_commas(cursor_t cursor, real_field_t *field) {
    for (int depth = 0; depth >= 0 && cursor.next.kind && !real_field_exhausted(field);
         cursor_advance(&cursor)) {
        if (depth == 0 && (cursor.next.kind == ',' || cursor.next.kind == ';'))
            return cursor.next.kind == ',';
        depth += lexeme_nesting(&cursor.next);
        real_field_charge(field, 10 + (cursor.next.end - cursor.previous_end));
    }
    return false;
}

static bool ends_row(int kind, int closer) {
    return kind == closer || kind == ';' || kind == '\n' || kind == LEXEME_END;
}

static bool read_row(items_t *row, int closer, bool commas, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    while (!ends_row(cursor->next.kind, closer)) {
        const operand_t *x = expression_read(reader, !commas);
        if (!x)
            return false;
        push(row, x, reader->arena);
        cursor_t ahead = *cursor;
        cursor_take(&ahead, '\n');
        if (cursor_take(&ahead, ',')) {
            while (cursor_take(&ahead, '\n'))
                continue;
            *cursor = ahead;
        } else if (ends_row(cursor->next.kind, closer))
            break;
        else if (!cursor->next.spaced || commas || x->depth)
            return expression_unexpected(reader);
    }
    return true;
}

/* One row is a flat list. Among several, a row that is one list stands for that list. */
static const operand_t *read_rows(int closer, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool commas = has_commas(*cursor, reader->field);
    const char *start = cursor->previous_end;
    bool around_array = cursor->next.kind == LEXEME_MATRIX_BEGIN;
    items_t rows = {0};
    while (cursor->next.kind != closer) {
        if (cursor->next.kind == LEXEME_END)
            return reader_fail(reader, start, "this bracket is not closed");
        if (cursor_take(cursor, '\n'))
            continue;
        if (cursor_take(cursor, ';')) {
            commas = has_commas(*cursor, reader->field);
            continue;
        }
        items_t row = {0};
        if (!read_row(&row, closer, commas, reader))
            return NULL;
        push(&rows, operand_list(reader, row.items, row.count), reader->arena);
        if (!rows.items[rows.count - 1])
            return NULL;
    }
    if (rows.count == 1) /* \left[ and \right] around an array add no level */
        return around_array && rows.items[0]->count == 1 ? rows.items[0]->items[0] : rows.items[0];
    for (slong i = 0; i < rows.count; i++)
        if (rows.items[i]->count == 1 && rows.items[i]->depth > 1)
            rows.items[i] = rows.items[i]->items[0];
    return operand_list(reader, rows.items, rows.count);
}

static const operand_t *read_latex_rows(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    items_t rows = {0}, row = {0};
    while (cursor->next.kind != LEXEME_MATRIX_END || row.count) {
        int kind = cursor->next.kind;
        bool is_blank = kind == '&' || kind == LEXEME_ROW_END || kind == LEXEME_MATRIX_END;
        const operand_t *x =
            is_blank ? operand_of_entry(reader, reader->zero) : expression_read(reader, false);
        if (!x)
            return NULL;
        push(&row, x, reader->arena);
        if (cursor_take(cursor, '&'))
            continue;
        if (!cursor_take(cursor, LEXEME_ROW_END) && cursor->next.kind != LEXEME_MATRIX_END)
            return expression_unexpected(reader);
        push(&rows, operand_list(reader, row.items, row.count), reader->arena);
        row = (items_t){0};
    }
    return operand_list(reader, rows.items, rows.count);
}

/* In parentheses or braces, it takes a comma to make a list. */
static const operand_t *read_group(int closer, reader_t *reader) {
    items_t items = {0};
    do {
        if (items.count && reader->cursor.next.kind == closer)
            break;
        const operand_t *x = expression_read(reader, false);
        if (x && !items.count && cursor_take(&reader->cursor, LEXEME_OVER))
            return operand_combine(reader, x, '/', expression_read(reader, false));
        if (!x || (!items.count && reader->cursor.next.kind != ','))
            return x;
        push(&items, x, reader->arena);
    } while (cursor_take(&reader->cursor, ','));
    return operand_list(reader, items.items, items.count);
}

const operand_t *array_read(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    int opener = cursor->next.kind;
    int closer = opener == '('   ? ')'
                 : opener == '[' ? ']'
                 : opener == '{' ? '}'
                                 : LEXEME_MATRIX_END;
    bool skipped_newlines = cursor->skips_newlines;
    cursor->skips_newlines = opener != '[';
    cursor_advance(cursor);
    const operand_t *x = opener == '['                   ? read_rows(closer, reader)
                         : opener == LEXEME_MATRIX_BEGIN ? read_latex_rows(reader)
                                                         : read_group(closer, reader);
    cursor->skips_newlines = skipped_newlines;
    return !x || cursor_take(cursor, closer) ? x : expression_unexpected(reader);
}

const operand_t *array_read_bare(reader_t *reader) {
    reader->nesting++;
    const operand_t *x = read_rows(LEXEME_END, reader);
    reader->nesting--;
    return x;
}

static bool read_place(slong *at, slong first, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    *at = -1;
    if (word_among(cursor->next.name, " end "))
        return cursor_take(cursor, LEXEME_NAME) || expression_unexpected(reader);
    const operand_t *x = expression_read(reader, false);
    if (!operand_get_integer(at, x, first ? first : -LIMIT_STAGES, LIMIT_STAGES, reader))
        return false;
    *at -= first;
    return true;
}

static bool at_subscript_end(const cursor_t *cursor) {
    return cursor->next.kind == ',' || lexeme_nesting(&cursor->next) < 0;
}

/* A place, a colon, or a range among `count` places. Python's range leaves out its end. */
static bool read_subscript(subscripts_t *subscripts, slong count, slong first, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    slong *at = subscripts->at + subscripts->count, *span = subscripts->span + subscripts->count;
    slong end = count - first;
    bool has_start = cursor->next.kind != ':';
    subscripts->count++;
    if (has_start && !read_place(at, first, reader))
        return false;
    if (!cursor_take(cursor, ':'))
        return true;
    if (!has_start && at_subscript_end(cursor)) {
        *at = SUBSCRIPT_ALL;
        return true;
    }
    if (!at_subscript_end(cursor) && !read_place(&end, first, reader))
        return false;
    *at += *at < 0 ? count : 0;
    *span = end + (end < 0 ? count : 0) + first - *at;
    return (*at >= 0 && *span > 0) ||
           reader_fail(reader, cursor->previous_end, "the range is empty");
}

bool array_read_subscripts(subscripts_t *subscripts, const operand_t *x, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool square = cursor->next.kind == '[';
    slong first = square && reader->counts_from_zero ? 0 : 1;
    *subscripts = (subscripts_t){0};
    do {
        cursor_advance(cursor);
        bool in_row =
            x->depth > 1 && x->count > 0 && (subscripts->count || (x->count == 1 && first));
        if (!read_subscript(subscripts, in_row ? x->items[0]->count : x->count, first, reader))
            return false;
        if (square && cursor->next.kind == ']' && cursor->next.end[0] == '[' &&
            subscripts->count == 1 && subscripts->at[0] != SUBSCRIPT_ALL && !subscripts->span[0])
            cursor_advance(cursor);
        else if (cursor->next.kind != ',')
            break;
    } while (subscripts->count < 2);
    if (!cursor_take(cursor, square ? ']' : ')'))
        return expression_unexpected(reader);
    bool is_matrix = x->depth > 1 && x->count > 1 && x->items[0]->count > 1;
    if (first == 1 && subscripts->count == 1 && is_matrix)
        return reader_fail(reader, cursor->previous_end, "a matrix needs two subscripts");
    if (subscripts->count == 1 && x->depth == 2 && x->count == 1 && first == 1)
        *subscripts = (subscripts_t){2, {0, subscripts->at[0]}, {0, subscripts->span[0]}};
    return true;
}
