/* Subscripts of a list. They count from an `origin` of 0 or 1. Where the language does not fix it,
 * `end` shows that it is 1, and a negative subscript that it is 0. */
#include "method/expression/expression.h"

enum { ORIGIN_UNKNOWN = -1 };

/* Returns an index that counts from 0, or from the end if it is negative. */
static slong read_index(int *origin, reader_t *reader) {
    if (*origin != 0 && cursor_take_word(&reader->cursor, "end")) {
        *origin = 1;
        return -1;
    }
    slong lowest = *origin == 1 ? 1 : -LIMIT_STAGES;
    slong index = operand_integer(reader, expression_read(reader), lowest, LIMIT_STAGES + 1);
    if (index < 0)
        *origin = 0;
    if (*origin == ORIGIN_UNKNOWN)
        FAIL_HERE(reader, "whether subscripts start at 0 or 1 " DEPENDS_ON_LANGUAGE);
    return index - *origin;
}

static index_range_t read_range(int *origin, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    slong first = cursor->next.kind == ':' ? 0 : read_index(origin, reader);
    if (!cursor_take(cursor, ':'))
        return (index_range_t){first, first, true};
    if (lexeme_among(&cursor->next, ",)]"))
        return (index_range_t){first, -1, false};
    slong last = read_index(origin, reader);
    if (*origin == 0) { /* Python's range leaves out its end. */
        if (last == 0)
            FAIL_HERE(reader, "the range is empty");
        last--;
    }
    return (index_range_t){first, last, false};
}

static int origin_of(language_t language, bool in_parentheses) {
    if (language == LANGUAGE_PYTHON || language == LANGUAGE_C)
        return 0;
    return in_parentheses || language_is_code(language) ? 1 : ORIGIN_UNKNOWN;
}

/* Reads (i), (i, j), [i], [i, j] or [i][j], and returns how many ranges there are. */
static int read_ranges(index_range_t ranges[2], int *origin, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    int closer = cursor->next.kind == '[' ? ']' : ')', count = 0;
    cursor_advance(cursor);
    ranges[count++] = read_range(origin, reader);
    bool reopens = ranges[0].is_single && cursor->next.kind == ']' && *cursor->next.end == '[';
    if (reopens)
        cursor_advance(cursor);
    if (reopens || cursor->next.kind == ',') {
        cursor_advance(cursor);
        ranges[count++] = read_range(origin, reader);
    }
    expression_expect(reader, closer);
    return count;
}

const operand_t *expression_subscripted(reader_t *reader, const operand_t *x,
                                        const operand_t *part) {
    const cursor_t *cursor = &reader->cursor;
    bool in_parentheses = cursor->next.kind != '[';
    bool is_bare_colon = has_prefix(cursor->next.start, "(:)");
    int origin = origin_of(cursor->language, in_parentheses);
    index_range_t ranges[2];
    int count = read_ranges(ranges, &origin, reader);
    if (in_parentheses && count == 2) {
        if (x->may_be_square)
            x = operand_repeat(reader, x, x->count);
        else if (x->depth == 1 && ranges[0].first <= 0 && ranges[0].last <= 0) {
            /* In MATLAB a flat list is a matrix of one row, so b(1, j) is b(j). */
            ranges[0] = ranges[1];
            count = 1;
        }
    }
    if (origin == 1 && count == 1 && x->depth == 2 && x->items[0]->count > 1)
        FAIL_HERE(reader, "a matrix needs two subscripts");
    if (part)
        return operand_replace(reader, x, ranges, count, part);
    x = operand_select(reader, x, ranges, count);
    /* MATLAB's b(:) and A(:, j) are columns. */
    bool is_column = in_parentheses && (is_bare_colon || (count == 2 && ranges[1].is_single));
    if (is_column && x->depth == 1)
        return x->count == 1 ? x->items[0] : operand_transpose(reader, x);
    return x;
}
