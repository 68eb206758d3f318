/* The cells and rows of a table, and what kinds of text they may hold. */
#include "method/table/table.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static bool is_bracketed_numeral(cursor_t at) {
    at.decimal_comma = true;
    return cursor_take(&at, '(') && cursor_take(&at, LEXEME_NUMBER) && cursor_take(&at, ')') &&
           at.next.kind == LEXEME_END;
}

/* Whether the cell stands for a blank: it is empty, or has an empty group, a dot or a dash. */
static bool is_placeholder(cursor_t at) {
    if (cursor_take(&at, '{') && !cursor_take(&at, '}'))
        return false;
    if (!cursor_take(&at, '.') && cursor_take(&at, '-'))
        cursor_take(&at, '-');
    return at.next.kind == LEXEME_END;
}

/* This step makes a cell of text a number or a blank. In quotes, a comma is a decimal point. */
static void read_content(reader_t *reader, void *context) {
    cell_t *cell = context;
    const char *start = cell->start, *end = cell->end;
    if (end - start >= 2 && *start == '"' && end[-1] == '"') {
        start++;
        end--;
        reader->cursor.decimal_comma = true;
    }
    if (end - start >= 2 && (*start == '=' || (*start == '\'' && end[-1] != '\'')))
        start++; /* a spreadsheet's mark of a formula, or of text */
    cursor_t content = cursor_over(start, end, false);
    while (cursor_take(&content, '\n'))
        cell->start = content.next.start;
    if (is_bracketed_numeral(content))
        FAIL(reader, start, "a number in brackets may be a spreadsheet's negative one");
    reader->cursor.previous_end = end;
    if (is_placeholder(content)) {
        cell->kind = CELL_BLANK;
        return;
    }
    cell->entry = operand_entry(reader, expression_within(reader, start, end));
    cell->kind = CELL_NUMBER;
}

cell_t cell_read(const char *start, const char *end, reader_t *reader) {
    while (start < end && isspace((unsigned char)*start))
        start++;
    while (end > start && isspace((unsigned char)end[-1]))
        end--;
    cell_t cell = {CELL_TEXT, reader->blank, start, end, NULL};
    bool decimal_comma = reader->cursor.decimal_comma;
    if (!reader_attempt(reader, read_content, &cell))
        cell.problem = reader->problem;
    reader->cursor.decimal_comma = decimal_comma;
    return cell;
}

void cell_check(const cell_t *cell, reader_t *reader) {
    if (cell->kind == CELL_TEXT)
        reader_stop(reader, arena_printf(reader->arena, "%s (in %s)", cell->problem,
                                         reader_quote(reader, cell->start, cell->end)));
}

/* A cursor behind the cell's quotes, braces and Markdown's stars, of which two read as a power. */
static cursor_t past_markup(const cell_t *cell) {
    cursor_t at = cursor_over(cell->start, cell->end, false);
    while (lexeme_among(&at.next, "\"{*^\n"))
        cursor_advance(&at);
    return at;
}

lexeme_t cell_word(const cell_t *cell) {
    return cell->kind == CELL_TEXT ? past_markup(cell).next : (lexeme_t){0};
}

/* Whether this is U+0177, the y with a hat that names the embedded solution. */
static bool is_hatted(const char *at) {
    return has_prefix(at, "\xC5\xB7");
}

bool cell_is_label(const cell_t *cell) {
    if (cell->kind != CELL_TEXT)
        return false;
    cursor_t at = past_markup(cell);
    if (cursor_take(&at, LEXEME_NUMBER))
        return word_among(at.next.name, "st nd rd th");
    return at.next.kind == LEXEME_WORD ||
           (at.next.kind == LEXEME_OTHER && is_hatted(at.next.start)) ||
           (at.next.kind == LEXEME_NAME && !function_is_known(at.next.name));
}

static bool has_tag_word(const lexeme_t *lexeme) {
    static const char *const WORDS[] = {"order", "embedded", "weights", "error", "estimat"};
    for (const char *at = lexeme->start; at < lexeme->end; at++)
        for (size_t i = 0; i < sizeof WORDS / sizeof *WORDS; i++)
            if (strncasecmp(at, WORDS[i], strlen(WORDS[i])) == 0)
                return true;
    return false;
}

/* Only the first words count, so that a later one cannot hide an entry that was not read. */
bool cell_is_order_tag(const cell_t *cell) {
    cursor_t at = cursor_over(cell->start, cell->end, false);
    if (cell->kind != CELL_TEXT)
        return false;
    if (at.next.kind == '(' || at.next.kind == '<' || at.next.kind == '=')
        cursor_advance(&at);
    if (word_among(at.next.name, "p") && cursor_peek(&at).kind == '=')
        return true;
    if (cursor_take(&at, LEXEME_NUMBER))
        return word_among(at.next.name, "st nd rd th");
    return has_tag_word(&at.next) ||
           word_among(at.next.name, "first second third fourth fifth sixth higher lower");
}

slong row_width(const table_row_t *row) {
    slong width = row->count;
    while (width > 0 && row->cells[width - 1].kind == CELL_BLANK)
        width--;
    return width;
}

#define TOO_LARGE "the table is larger than the limit of %d stages"

void row_add(table_row_t *row, cell_t cell, reader_t *reader) {
    if (row->count < TABLE_MAX_CELLS)
        *ARENA_PUSH(cell_t, row->cells, row->count, reader->arena) = cell;
    else if (cell.kind != CELL_BLANK)
        FAIL(reader, row->place, TOO_LARGE, LIMIT_STAGES);
}

/* This step reads the next cell of the reader's cursor as a number, and passes its separator. */
static void read_spaced(reader_t *reader, void *context) {
    cell_t *cell = context;
    cursor_t *cursor = &reader->cursor;
    entry_t entry = operand_entry(reader, expression_in_row(reader));
    const char *end = cursor->previous_end;
    if (lexeme_among(&cursor->next, ",;"))
        cursor_advance(cursor);
    else if (cursor->next.kind && !cursor->next.spaced)
        expression_unexpected(reader);
    *cell = (cell_t){CELL_NUMBER, entry, cell->start, end, NULL};
}

void row_add_spaced(table_row_t *row, const char *start, const char *end, reader_t *reader) {
    reader->cursor = cursor_over(start, end, reader->cursor.decimal_comma);
    for (bool is_number = true; is_number && reader->cursor.next.kind;) {
        cell_t cell = {CELL_TEXT, reader->blank, reader->cursor.next.start, end, NULL};
        is_number = reader_attempt(reader, read_spaced, &cell);
        cell.problem = reader->problem;
        row_add(row, cell, reader);
    }
}

void table_add(table_t *table, table_row_t row, reader_t *reader) {
    if (table->count == TABLE_MAX_ROWS)
        FAIL(reader, row.place, TOO_LARGE, LIMIT_STAGES);
    *ARENA_PUSH(table_row_t, table->rows, table->count, reader->arena) = row;
}

static bool is_total(const table_row_t *row) {
    static const char *const LABELS[] = {"total",  "sum",    "grand", "subtotal", "check",
                                         "column", "gesamt", "somm",  "Sigma"};
    const cell_t *label = row->cells;
    while (label + 1 < row->cells + row->count && label->kind == CELL_BLANK)
        label++;
    lexeme_t word = row->count ? cell_word(label) : (lexeme_t){0};
    for (size_t i = 0; i < sizeof LABELS / sizeof *LABELS; i++)
        if (strncasecmp(word.name, LABELS[i], strlen(LABELS[i])) == 0)
            return true;
    return false;
}

void table_drop_totals(table_t *table, reader_t *reader) {
    slong kept = 0;
    for (slong i = 0; i < table->count; i++)
        if (i > 0 && is_total(table->rows + i))
            READER_REMARK(reader, "Skipped as a row of totals: line %d.",
                          reader_line(reader, table->rows[i].place));
        else
            table->rows[kept++] = table->rows[i];
    table->count = kept;
}

bool line_is_rule(const char *start, const char *end) {
    int strokes = 0;
    for (const char *at = start; at < end; at++) {
        if (!strchr("-_=~+|:*!>;,' \t", *at))
            return false;
        if (strchr("-_=~", *at))
            strokes++;
    }
    return strokes >= 2;
}

bool table_has_decimal_commas(const reader_t *reader, bool spaced) {
    bool found = false, has_gap = !spaced;
    for (int line = 0; line < reader->line_count; line++) {
        const char *start = reader->lines[line], *end = reader_line_end(reader, line);
        if (!looks_like_data(start, end))
            continue;
        for (cursor_t at = cursor_over(start, end, true); at.next.kind; cursor_advance(&at)) {
            size_t length = (size_t)(at.next.end - at.next.start);
            bool has_comma = at.next.kind == LEXEME_NUMBER && memchr(at.next.start, ',', length);
            /* The comma of 1/2,1/2 is no decimal one. */
            bool in_fraction =
                *at.next.end == '/' || (at.next.start > start && at.next.start[-1] == '/');
            if (at.next.kind == ',' || memchr(at.next.start, '.', length) ||
                (has_comma && in_fraction))
                return false;
            if (has_comma)
                found = true;
            if (!has_gap && at.next.kind == LEXEME_NUMBER)
                has_gap = cursor_peek(&at).kind == LEXEME_NUMBER;
        }
    }
    return found && has_gap;
}
