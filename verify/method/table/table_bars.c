/* A tableau drawn with a bar, where a zero may be left blank. Cell 0 of each row is its node. */
#include "method/table/table.h"

#include <stdlib.h>
#include <string.h>

/* Screen columns after the bar, from `left` up to but not including `right`. */
typedef struct {
    slong left, right;
} screen_span_t;

/* A blank entry takes at least the room of two spaces and a digit. */
enum { BLANK_WIDTH = 3, TAB_WIDTH = 8 };
enum { FAR_RIGHT = 1 << 28 };

/* A line without a quoting prefix or an outer frame. It has no bars unless it may be a row. */
typedef struct {
    const char *start, *end;
    const char *bar; /* the first one, or NULL */
    int bars;
    bool follows_rule;
} bar_line_t;

/* Whether two spaces or a tab begin here. */
static bool at_wide_gap(const char *at) {
    return *at == '\t' || has_prefix(at, "  ");
}

/* Cuts off a constant that is defined beside a row, as in "1 | 1-g  g    where g = 1/4". Returns
 * false if the sign belongs to no such definition. */
static bool trim_definition(bar_line_t *line, const char *bar, const char *sign) {
    const char *gap = sign - 1;
    while (gap > bar && gap[-1] == ' ')
        gap--;
    while (gap > bar && !at_wide_gap(gap))
        gap--;
    if (gap == bar || cursor_over(bar + 1, gap, false).next.kind == LEXEME_END)
        return false;
    cursor_t at = cursor_over(gap, sign, false);
    cursor_take(&at, LEXEME_WORD);
    cursor_take(&at, '(');
    if (!cursor_take(&at, LEXEME_NAME) || at.next.kind)
        return false;
    line->end = gap;
    return true;
}

/* Leaves out the name in "c2 = 1 | 1" and "b = 1/2 1/2", and a constant defined beside a row.
 * Returns false if an equals sign shows that the line is no row. */
static bool trim_equations(bar_line_t *line) {
    const char *sign = memchr(line->start, '=', (size_t)(line->end - line->start));
    if (!sign)
        return true;
    const char *bar = memchr(line->start, '|', (size_t)(line->end - line->start));
    cursor_t at = cursor_over(line->start, line->end, false);
    if (cursor_peek(&at).start == sign && (bar || line->follows_rule)) {
        const char *name = at.next.name;
        if (!*name || name[strspn(name, "bcp0123456789")])
            return false;
        if (*name == (bar ? 'c' : 'b'))
            line->start = sign + 1;
        return looks_like_data(sign + 1, line->end);
    }
    if (!bar || bar > sign)
        return false;
    return trim_definition(line, bar, sign);
}

static bar_line_t split_bars(int index, const reader_t *reader) {
    bar_line_t line = {.start = reader->lines[index], .end = reader_line_end(reader, index)};
    line.start += strspn(line.start, " \t*!>;'");
    line.follows_rule =
        index > 0 && line_is_rule(reader->lines[index - 1], reader_line_end(reader, index - 1));
    if (has_prefix(line.start, "-- "))
        line.start += 3;
    while (line.end > line.start && strchr(" \t", line.end[-1]))
        line.end--;
    bar_line_t whole = line;
    if (line_is_rule(line.start, line.end) || !trim_equations(&line))
        return whole;
    for (const char *at = line.start; at < line.end; at++)
        if (*at == '|')
            line.bars++;
    if (line.bars > 2 && *line.start == '|' && line.end[-1] == '|') {
        line.start++;
        line.end--;
        line.bars -= 2;
    }
    line.bar = memchr(line.start, '|', (size_t)(line.end - line.start));
    return line;
}

/* Whether the row is a header, or a legend such as "c | A". */
static bool is_header(const table_row_t *row, bar_line_t line) {
    cursor_t at = cursor_over(line.start, line.end, false);
    while (at.next.kind && at.next.kind != LEXEME_NUMBER)
        cursor_advance(&at);
    bool is_title = cell_is_label(row->cells) && line.bars > 1 && row->count > 1 &&
                    row->cells[1].kind == CELL_TEXT;
    return is_title || (!at.next.kind && row->cells[row->count - 1].kind == CELL_TEXT);
}

/* Here only two spaces or a tab end a cell, so it may be "1 - 2 g", "- 1/3", or a mark for 0. */
static void add_wide_cells(table_row_t *row, const char *at, const char *end, reader_t *reader) {
    for (at += strspn(at, " \t"); at < end; at += strspn(at, " \t")) {
        const char *start = at;
        while (at < end && !at_wide_gap(at))
            at++;
        cell_t cell = {CELL_BLANK, reader->blank, start, at, NULL};
        bool is_dot = *start == '*' && at == start + 1; /* source_normalize makes a star of it */
        row_add(row, is_dot ? cell : cell_read(start, at, reader), reader);
    }
}

static void add_line(table_t *table, bar_line_t line, bool after_rule, reader_t *reader) {
    table_row_t row = {.place = line.start, .after_rule = after_rule};
    const char *node_end = line.bar ? line.bar : line.start;
    const char *entries = line.bar ? line.bar + 1 : line.start;
    row_add(&row, cell_read(line.start, node_end, reader), reader);
    if (table->has_wide_cells)
        add_wide_cells(&row, entries, line.end, reader);
    else
        row_add_spaced(&row, entries, line.end, reader);
    if (table->count == 0 && is_header(&row, line))
        return;
    const cell_t *last = row.cells + row.count - 1;
    bool has_nodes = table->count && table->rows->cells->kind == CELL_NUMBER;
    bool is_weights = has_nodes && row.cells->kind == CELL_BLANK;
    bool names_weights = is_weights && cell_is_label(last) && *last->start == 'b';
    if (row.count > 1 && (names_weights || cell_is_order_tag(last)))
        row.count--;
    for (slong j = 1; j < row.count; j++)
        cell_check(row.cells + j, reader);
    table_add(table, row, reader);
}

static bool is_empty_row(const table_row_t *row) {
    return row->count == 1 && row->cells->kind == CELL_BLANK;
}

/* Adds the lines with a bar, and any numbers below the rule. `last_bar` is the index of a line. */
static void collect_rows(table_t *table, int last_bar, reader_t *reader) {
    bool after_rule = false;
    for (int index = 0; index < reader->line_count; index++) {
        bar_line_t line = split_bars(index, reader);
        if (line_is_rule(line.start, line.end)) {
            after_rule = table->count > 0;
            continue;
        }
        bool is_data = looks_like_data(line.start, line.end);
        bool in_weights = after_rule || (table->count && table->rows[table->count - 1].after_rule);
        if (line.bar || (is_data && in_weights)) {
            add_line(table, line, after_rule, reader);
            if (table->count > 1 && is_empty_row(table->rows + table->count - 1))
                table->count--;
            else
                after_rule = false;
        } else if (is_data || (table->count && index < last_bar && line.start < line.end))
            FAIL(reader, line.start, "%s has no bar, so its place is unclear",
                 reader_quote(reader, line.start, line.end));
    }
}

/* An empty first row is a stage in a tableau without nodes, or if the weights need one more.
 * Otherwise it is dropped. */
static void drop_empty_first_row(table_t *table) {
    slong nodes = 0;
    while (nodes + 1 < table->count && table->rows[nodes + 1].cells->kind == CELL_NUMBER)
        nodes++;
    if (table->count > 1 && is_empty_row(table->rows) && table->rows[1].cells->kind != CELL_BLANK &&
        table->rows[table->count - 1].count != nodes + 2) {
        table->rows++;
        table->count--;
    }
}

/* The stages end at the first rule, unless each row has one. Otherwise they end with the last node
 * or, if there are no nodes, are as many as the last row has entries. */
static slong count_stages(const table_t *table) {
    slong first_rule = 0, stages = table->count;
    for (slong i = table->count - 1; i > 0; i--)
        if (table->rows[i].after_rule)
            first_rule = i;
    bool ruled_throughout = first_rule == 1 && table->count > 2 && table->rows[2].after_rule &&
                            table->rows[1].cells->kind == CELL_NUMBER;
    if (first_rule && !ruled_throughout)
        return first_rule;
    while (stages > 0 && table->rows[stages - 1].cells->kind != CELL_NUMBER)
        stages--;
    return stages ? stages : FLINT_MIN(table->rows[table->count - 1].count - 1, table->count);
}

/* Returns the span of each cell but the node. `bar` is the screen column of the bar in the rows
 * above, and moves if this row has its own. */
static screen_span_t *measure(const table_row_t *row, slong *bar, const reader_t *reader) {
    screen_span_t *spans = ARENA_NEW(screen_span_t, row->count, reader->arena);
    const char *at = reader->lines[reader_line(reader, row->place) - 1];
    slong column = 0;
    for (slong j = 1; j < row->count; j++) {
        for (; at < row->cells[j].end; at++) {
            if (*at == '|' && at < row->cells[1].start)
                *bar = column;
            if (at == row->cells[j].start)
                spans[j].left = column - *bar;
            /* An accent takes no room, and neither do the later bytes of a character. */
            bool has_width = (*at & 0xC0) != 0x80 && *at != '\xCC';
            if (*at == '\t')
                column += TAB_WIDTH - column % TAB_WIDTH;
            else if (has_width)
                column++;
        }
        spans[j].right = column - *bar;
    }
    return spans;
}

static int by_left_edge(const void *first, const void *second) {
    const screen_span_t *x = first, *y = second;
    return (x->left > y->left) - (x->left < y->left);
}

/* Whether each stage's row ends just before the diagonal. Then the last column may be all blank, as
 * in a method whose last stage only serves the next step. */
static bool ends_below_diagonal(const table_t *table, screen_span_t *const *spans,
                                const screen_span_t *columns, slong s) {
    for (slong i = 1; i < s; i++) {
        slong last = table->rows[i].count - 1;
        if (last == 0 || spans[i][last].left < columns[i - 1].left ||
            spans[i][last].right > columns[i - 1].right)
            return false;
    }
    return s > 1;
}

/* Merges the spans that overlap. Returns the result if it is s columns, and otherwise NULL. */
static const screen_span_t *aligned_columns(const table_t *table, screen_span_t *const *spans,
                                            slong s, arena_t *arena) {
    screen_span_t *all = ARENA_NEW(screen_span_t, table->count * s, arena);
    slong count = 0, merged = 0;
    for (slong i = 0; i < table->count; i++)
        for (slong j = 1; j < table->rows[i].count; j++)
            all[count++] = spans[i][j];
    qsort(all, (size_t)count, sizeof *all, by_left_edge);
    for (slong k = 0; k < count; k++)
        if (merged > 0 && all[k].left < all[merged - 1].right)
            all[merged - 1].right = FLINT_MAX(all[merged - 1].right, all[k].right);
        else
            all[merged++] = all[k];
    if (merged == s - 1 && ends_below_diagonal(table, spans, all, s))
        all[merged++] = (screen_span_t){FAR_RIGHT, FAR_RIGHT};
    return merged == s ? all : NULL;
}

/* Spans that overlap have the distance 0, and those that only touch have 1. */
static slong distance(screen_span_t x, screen_span_t y) {
    return FLINT_MAX(FLINT_MAX(x.left - y.right, y.left - x.right) + 1, 0);
}

/* Finds for each entry the column that it is clearly nearest to. Returns false if one has none, if
 * two share one, or if `columns` is NULL. */
static bool place_by_columns(slong *places, const screen_span_t *spans, slong count,
                             const screen_span_t *columns, slong s) {
    if (!columns)
        return false;
    for (slong j = 0; j < count; j++) {
        slong best = 0;
        for (slong k = 1; k < s; k++)
            if (distance(spans[j], columns[k]) < distance(spans[j], columns[best]))
                best = k;
        for (slong k = 0; k < s; k++)
            if (k != best &&
                distance(spans[j], columns[k]) <= 2 * distance(spans[j], columns[best]))
                return false;
        if (j > 0 && best <= places[j - 1])
            return false;
        places[j] = best;
    }
    return true;
}

/* Whether some gap is so much wider than the others that it could be a blank entry. */
static bool has_wide_gap(const screen_span_t *spans, slong count, slong margin) {
    slong narrowest = WORD_MAX / 2, widest = 0;
    for (slong j = 1; j < count; j++) {
        narrowest = FLINT_MIN(narrowest, spans[j].left - spans[j - 1].right);
        widest = FLINT_MAX(widest, spans[j].left - spans[j - 1].right);
    }
    return spans->left - margin >= BLANK_WIDTH || widest - narrowest >= BLANK_WIDTH;
}

/* Whether the entries begin at the margin and have single spaces between them. */
static bool is_tight(const screen_span_t *spans, slong count, slong margin) {
    for (slong j = 1; j < count; j++)
        if (spans[j].left != spans[j - 1].right + 1)
            return false;
    return spans->left == margin;
}

/* What all rows together show about the columns. */
typedef struct {
    const screen_span_t *columns; /* of all rows if aligned, or else of a full one; may be NULL */
    bool is_aligned;              /* each entry stands clearly in one column */
    bool has_straight_bar;
    bool has_diagonal; /* some row reaches the diagonal with an entry that is not 0 */
    slong margin;      /* where the leftmost entry begins */
} ruler_t;

/* Finds the column of each entry of row i, or returns false if that is unclear. A short row is
 * placed by its columns. If these do not line up, a row that ends on the diagonal or just before it
 * is read from the left. A crooked bar shows that spaces may have been lost. */
static bool place_row(slong *places, slong i, const screen_span_t *spans, slong count,
                      ruler_t ruler, slong s) {
    if (count == 0)
        return true;
    bool may_end_early = ruler.has_straight_bar || !ruler.has_diagonal;
    bool is_triangular = i < s && (count == i + 1 || (count == i && may_end_early));
    /* A triangle with no room for a blank lines up only by chance. */
    bool trusts_columns = count < s && !(is_triangular && is_tight(spans, count, ruler.margin));
    if (trusts_columns && place_by_columns(places, spans, count, ruler.columns, s)) {
        bool skips_column = places[count - 1] != count - 1;
        if (ruler.is_aligned || !is_triangular)
            return ruler.has_straight_bar || ((i >= s || is_triangular) && !skips_column);
        if (skips_column && has_wide_gap(spans, count, ruler.margin))
            return false;
    }
    for (slong j = 0; j < count; j++)
        places[j] = j;
    return count == s || is_triangular;
}

static ruler_t make_ruler(const table_t *table, screen_span_t *const *spans, bool is_straight,
                          slong s, arena_t *arena) {
    ruler_t ruler = {.columns = aligned_columns(table, spans, s, arena),
                     .is_aligned = true,
                     .has_straight_bar = is_straight,
                     .margin = WORD_MAX};
    slong *places = ARENA_NEW(slong, s, arena);
    for (slong i = 0; i < table->count; i++) {
        slong count = table->rows[i].count - 1;
        if (ruler.is_aligned)
            ruler.is_aligned = place_by_columns(places, spans[i] + 1, count, ruler.columns, s);
        if (i < s && count > i && !real_is_zero(table->rows[i].cells[count].entry.value))
            ruler.has_diagonal = true;
        if (count > 0)
            ruler.margin = FLINT_MIN(ruler.margin, spans[i][1].left);
    }
    if (ruler.is_aligned)
        return ruler;
    /* The columns are those of the last full row down to the weights, or else of the next. */
    ruler.columns = NULL;
    for (slong i = 0; i < table->count && (i <= s || !ruler.columns); i++)
        if (table->rows[i].count - 1 == s)
            ruler.columns = spans[i] + 1;
    return ruler;
}

static void fill_rows(const table_t *table, slong s, reader_t *reader) {
    screen_span_t **spans = ARENA_NEW(screen_span_t *, table->count, reader->arena);
    slong *places = ARENA_NEW(slong, s, reader->arena), bar = -1;
    bool is_straight = true, has_blanks = false;
    for (slong i = 0; i < table->count; i++) {
        if (table->rows[i].count - 1 > s)
            FAIL(reader, table->rows[i].place, "this row has %ld entries, but there are %ld stages",
                 table->rows[i].count - 1, s);
        slong above = bar;
        spans[i] = measure(table->rows + i, &bar, reader);
        if (above >= 0 && above != bar)
            is_straight = false;
    }
    ruler_t ruler = make_ruler(table, spans, is_straight, s, reader->arena);
    for (slong i = 0; i < table->count; i++) {
        const table_row_t *row = table->rows + i;
        slong count = row->count - 1;
        if (!place_row(places, i, spans[i] + 1, count, ruler, s) || (i >= s && count == 0))
            FAIL(reader, row->place,
                 "cannot tell in which of the %ld columns the %ld entries of this row "
                 "stand; line them up, or write the zeros",
                 s, count);
        for (slong j = 0; j < count; j++)
            tableau_row(reader, i)[places[j]] = row->cells[j + 1].entry;
        bool ends_early =
            count<FLINT_MIN(i, s), skips_column = count> 0 && places[count - 1] >= count;
        if (ends_early || skips_column)
            has_blanks = true;
        if (i < s || !cell_is_label(row->cells))
            cell_check(row->cells, reader);
        if (i > s && row->cells->kind == CELL_NUMBER && row[-1].cells->kind != CELL_NUMBER)
            FAIL(reader, row->place, "a second tableau begins here; a file holds one method");
        tableau_end_row(reader, i, row->cells->entry, row->place);
    }
    if (has_blanks)
        READER_REMARK(reader, "Blank entries were placed by their columns and read as 0.");
    tableau_check_nodes(reader);
}

typedef struct {
    table_t table;
    int last_bar; /* the index of the last line that has one */
} bar_table_t;

static void read_rows(reader_t *reader, void *context) {
    bar_table_t *bars = context;
    table_t *table = &bars->table;
    collect_rows(table, bars->last_bar, reader);
    drop_empty_first_row(table);
    table_drop_totals(table, reader);
    if (table->count == 0)
        return;
    slong s = count_stages(table);
    tableau_start(reader, s, table->count - s, table->rows[table->count - 1].place);
    fill_rows(table, s, reader);
}

/* Whether each stage has a node, and the weights sum to 1. */
static bool is_confirmed(const reader_t *reader) {
    slong s = reader->scheme->stages;
    for (slong i = 0; i < s; i++)
        if (!reader->nodes[i].place)
            return false;
    return tableau_row_is_weights(reader, s);
}

/* Wide cells are a second reading. Unless it is confirmed, the problem of the first stands. */
static void read_wide_cells(int last_bar, reader_t *reader) {
    const char *first_problem = reader->problem;
    bar_table_t bars = {{.has_wide_cells = true}, last_bar};
    bool is_read = reader_attempt(reader, read_rows, &bars);
    if (!is_read || bars.table.count == 0 || !is_confirmed(reader))
        reader_stop(reader, first_problem);
}

bool table_read_bars(reader_t *reader) {
    int bar_lines = 0, grid_lines = 0, last_bar = 0;
    bool has_rule = false, has_data = false;
    for (int index = 0; index < reader->line_count; index++) {
        bar_line_t line = split_bars(index, reader);
        if (line_is_rule(line.start, line.end))
            has_rule = true;
        if (line.bars == 0)
            continue;
        bar_lines++;
        last_bar = index;
        if (line.bars > 1)
            grid_lines++;
        if (!has_data)
            has_data = looks_like_data(line.start, line.end);
    }
    if (bar_lines < 2 && !(has_data && has_rule))
        return false;
    if (2 * grid_lines > bar_lines) /* Bars separate all cells, as in Markdown. */
        return table_read_separated('|', reader);
    constants_read(reader);
    reader->cursor.decimal_comma = table_has_decimal_commas(reader, false);
    if (reader->cursor.decimal_comma)
        READER_REMARK(reader, "Commas were read as decimal points.");
    if (!reader_attempt(reader, read_rows, &(bar_table_t){.last_bar = last_bar}))
        read_wide_cells(last_bar, reader);
    return reader->scheme->stages > 0;
}
