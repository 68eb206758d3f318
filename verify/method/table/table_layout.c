/* Which cells of a grid are c, A and b. */
#include "method/table/table.h"

#include <string.h>

typedef struct {
    const table_t *table;
    slong stages;
    bool has_nodes;
    bool is_marked; /* the weights have a blank or a label in front */
} grid_layout_t;

static cell_kind_t kind_at(const table_row_t *row, slong j) {
    return j < row->count ? row->cells[j].kind : CELL_BLANK;
}

static slong count_kind(const table_row_t *row, cell_kind_t kind) {
    slong count = 0;
    for (slong j = 0; j < row->count; j++)
        if (row->cells[j].kind == kind)
            count++;
    return count;
}

static void drop_first_cell(table_row_t *row) {
    if (row->count > 0) {
        row->cells++;
        row->count--;
    }
}

static bool is_integer(const cell_t *cell, slong n) {
    const real_t *x = cell->entry.value;
    return cell->kind == CELL_NUMBER && real_is_rational(x) && fmpz_is_one(x->den) &&
           (real_is_zero(x) ? n == 0 : fmpz_equal_si(x->coeffs, n));
}

/* Whether the row numbers the columns, after a corner that is no number: ",0,1,2" or "c,1,2,3". */
static bool is_numbering(const table_row_t *row) {
    slong first = 0, width = row_width(row);
    while (first < width && row->cells[first].kind != CELL_NUMBER)
        first++;
    if (first == 0 || width - first < 2)
        return false;
    slong origin = is_integer(row->cells + first, 0) ? 0 : 1;
    for (slong j = first; j < width; j++)
        if (!is_integer(row->cells + j, j - first + origin))
            return false;
    return true;
}

static bool is_prose(const table_row_t *row) {
    return count_kind(row, CELL_NUMBER) == 0 &&
           !looks_like_data(row->place, row->cells[row->count - 1].end);
}

static bool is_named(const cell_t *cell, const char *names) {
    lexeme_t word = cell_word(cell);
    return word_among(word.name, names);
}

/* Whether some row has no text, and does not number the columns. */
static bool has_plain_row(const table_t *table) {
    for (slong i = 0; i < table->count; i++)
        if (count_kind(table->rows + i, CELL_TEXT) == 0 && !is_numbering(table->rows + i))
            return true;
    return false;
}

/* Several undefined names amid the numbers, or in the shape of the weights, are a row in error and
 * not a caption. `below` is NULL for the last row. */
static bool is_faulty_row(const table_row_t *row, const table_row_t *above,
                          const table_row_t *below) {
    if (count_kind(row, CELL_TEXT) < 2)
        return false;
    if (below && !is_prose(below))
        return true;
    return kind_at(row, 0) == CELL_BLANK && kind_at(above, 0) == CELL_NUMBER;
}

/* Drops the rows of text around and between the numbers. Returns the last one above the numbers as
 * the header, which is empty if there is none. */
static table_row_t drop_text_rows(table_t *table, reader_t *reader) {
    table_row_t header = {0};
    bool may_have_titles = has_plain_row(table);
    slong kept = 0;
    for (slong i = 0; i < table->count; i++) {
        table_row_t row = table->rows[i];
        const table_row_t *below = i + 1 < table->count ? table->rows + i + 1 : NULL;
        if (kept == 0) {
            bool is_title = may_have_titles && kind_at(&row, 0) == CELL_TEXT &&
                            count_kind(&row, CELL_NUMBER) <= count_kind(&row, CELL_TEXT);
            if (is_title || is_prose(&row) || is_numbering(&row))
                header = row;
            else
                table->rows[kept++] = row;
        } else if (!is_prose(&row) || is_faulty_row(&row, table->rows + kept - 1, below))
            table->rows[kept++] = row;
        else
            READER_REMARK(reader, "Skipped as text: line %d.", reader_line(reader, row.place));
    }
    table->count = kept;
    return header;
}

static bool starts_with_blank_or_label(const table_row_t *row) {
    return kind_at(row, 0) == CELL_BLANK || cell_is_label(row->cells);
}

/* Drops blank margins, labels, and row numbers that the header shows to be such. */
static void drop_label_columns(table_t *table, table_row_t *header) {
    for (;;) {
        bool is_idle = true, has_cells = false;
        for (const table_row_t *row = table->rows; row < table->rows + table->count; row++) {
            if (row->count > 0)
                has_cells = true;
            if (!starts_with_blank_or_label(row))
                is_idle = false;
        }
        bool precedes_nodes = header->count > 1 && is_named(header->cells + 1, "c ci C CI");
        bool is_index = header->count > 1 && kind_at(header, 0) == CELL_BLANK &&
                        is_numbering(header) && is_integer(header->cells + 1, 0);
        if (!has_cells || !(is_idle || precedes_nodes || is_index))
            return;
        for (slong i = 0; i < table->count; i++)
            drop_first_cell(table->rows + i);
        drop_first_cell(header);
    }
}

/* Under a header "b", the weights are a column; so are those under "bhat" and the like. */
static bool is_weight_header(const cell_t *cell) {
    lexeme_t word = cell_word(cell);
    return *word.name == 'b' || *word.name == 'B';
}

/* Makes such columns the last rows, and puts the column "c" first. */
static void move_weight_columns(table_t *table, const table_row_t *header, reader_t *reader) {
    slong width = row_width(header), s = table->count, weight_columns = 0, nodes = -1;
    bool has_b = false;
    for (slong j = 0; j < width; j++) {
        if (is_named(header->cells + j, "b bi B BI"))
            has_b = true;
        if (is_weight_header(header->cells + j))
            weight_columns++;
        if (is_named(header->cells + j, "c ci C CI"))
            nodes = j;
    }
    if (nodes < 0 && width - weight_columns == s + 1)
        nodes = 0;
    slong other_columns = nodes >= 0 ? s + 1 : s;
    if (!has_b || width - weight_columns != other_columns)
        return;
    cell_t blank = {.kind = CELL_BLANK, .entry = reader->blank};
    for (slong j = 0; j < width; j++) {
        if (!is_weight_header(header->cells + j))
            continue;
        table_row_t weights = {.place = header->place};
        if (nodes >= 0)
            row_add(&weights, blank, reader);
        for (const table_row_t *row = table->rows; row < table->rows + s; row++)
            row_add(&weights, j < row->count ? row->cells[j] : blank, reader);
        table_add(table, weights, reader);
    }
    for (table_row_t *row = table->rows; row < table->rows + s; row++) {
        table_row_t moved = {.place = row->place};
        if (row_width(row) > width)
            FAIL(reader, row->place, "this row is longer than the header");
        if (nodes >= 0)
            row_add(&moved, nodes < row->count ? row->cells[nodes] : blank, reader);
        for (slong j = 0; j < FLINT_MIN(width, row->count); j++)
            if (j != nodes && !is_weight_header(header->cells + j))
                row_add(&moved, row->cells[j], reader);
        *row = moved;
    }
}

/* A spreadsheet may have an empty column where the bar would be. */
static void drop_spacer_column(table_t *table, slong stages) {
    if (row_width(table->rows + stages) != stages + 2)
        return;
    for (slong i = 0; i < table->count; i++)
        if (kind_at(table->rows + i, 1) != CELL_BLANK)
            return;
    for (table_row_t *row = table->rows; row < table->rows + table->count; row++)
        if (row->count > 1) {
            row->cells[1] = row->cells[0];
            drop_first_cell(row);
        }
}

/* A blank first row is the first stage of an explicit method, if the weights need one more. Returns
 * whether it was put back. */
static bool restore_first_stage(table_t *table, slong stages, reader_t *reader) {
    if (!table->blank_start || row_width(table->rows + stages) != stages + 2)
        return false;
    for (slong i = 0; i < stages; i++)
        if (row_width(table->rows + i) > i + 2)
            return false;
    table_row_t *rows = ARENA_NEW(table_row_t, table->count + 1, reader->arena);
    rows->place = table->blank_start;
    memcpy(rows + 1, table->rows, (size_t)table->count * sizeof *rows);
    table->count++;
    table->rows = rows;
    return true;
}

/* Where the entries of a row begin, or -1 if it does not fit the layout. */
static slong first_entry(grid_layout_t layout, slong i) {
    const table_t *table = layout.table;
    const table_row_t *row = table->rows + i;
    slong s = layout.stages, width = row_width(row), first = layout.has_nodes ? 1 : 0;
    if (i >= s && !layout.is_marked) {
        if (width == s)
            return 0;
        return width == s + first ? first : -1;
    }
    /* The first weights may omit their last zero if the second show the width. */
    bool next_shows_width =
        table->keeps_blanks && i + 1 < table->count && row[1].count - first >= s;
    bool is_short = i == s && row->count - first < s && !next_shows_width;
    if (width - first > s || is_short)
        return -1;
    if (!layout.has_nodes)
        return row->count >= s ? 0 : -1;
    slong entries = width - first;
    return table->keeps_blanks || entries == s || entries == i || entries == i + 1 ? first : -1;
}

static const table_row_t *first_misfit(grid_layout_t layout) {
    for (slong i = 0; i < layout.table->count; i++)
        if (first_entry(layout, i) < 0)
            return layout.table->rows + i;
    return NULL;
}

/* This step makes the tableau of a layout that all rows fit, and checks it. */
static void fill(reader_t *reader, void *context) {
    const grid_layout_t *layout = context;
    const table_t *table = layout->table;
    slong s = layout->stages;
    tableau_start(reader, s, table->count - s, table->rows[s].place);
    for (slong i = 0; i < table->count; i++) {
        const table_row_t *row = table->rows + i;
        slong first = first_entry(*layout, i);
        for (slong j = first; j < row_width(row); j++)
            tableau_row(reader, i)[j - first] = row->cells[j].entry;
        tableau_end_row(reader, i, first && row->count ? row->cells->entry : reader->blank,
                        row->place);
    }
    tableau_check_nodes(reader);
    for (slong i = s; !layout->is_marked && i < table->count; i++)
        if (!tableau_row_is_weights(reader, i))
            FAIL(reader, table->rows[i].place,
                 "this row should hold the weights, but its sum is not 1; if it does, "
                 "write the tableau with bars");
}

static void read_marked(grid_layout_t layout, reader_t *reader) {
    const table_row_t *misfit = first_misfit(layout);
    if (misfit)
        FAIL(reader, misfit->place, "this row has %ld entries, but there are %ld stages",
             FLINT_MAX(row_width(misfit) - 1, 0), layout.stages);
    fill(reader, &layout);
}

/* Rows that hold c and a triangle of A differ in length. If they do not, there is no c. */
static bool is_square(const table_t *table, slong s) {
    for (slong i = 0; i <= s; i++)
        if (table->rows[i].count < s || row_width(table->rows + i) > s)
            return false;
    return true;
}

/* Below a triangle, a last row that begins with 1 could as well be a stage with c = 1. */
static bool may_be_stage(const table_t *table, slong s) {
    const table_row_t *row = table->rows + s;
    return s + 1 == table->count && row_width(table->rows) <= s && row_width(row) == s + 1 &&
           is_integer(row->cells, 1);
}

/* Returns whether the layout gives a tableau. If it fits the shape of the table but fails, it sets
 * the first problem, unless there is one. */
static bool try_layout(grid_layout_t layout, const char **first_problem, reader_t *reader) {
    const table_t *table = layout.table;
    slong s = layout.stages;
    if (first_misfit(layout) || (layout.has_nodes && is_square(table, s)))
        return false;
    if (layout.has_nodes && may_be_stage(table, s))
        FAIL(reader, table->rows[s].place,
             "this row may be a stage; add the weights, or if these are they, "
             "leave the first cell blank");
    if (!reader_attempt(reader, fill, &layout)) {
        if (!*first_problem)
            *first_problem = reader->problem;
        return false;
    }
    READER_REMARK(reader, "The weights were taken from line %d, and the first column as %s.",
                  reader_line(reader, table->rows[s].place), layout.has_nodes ? "c" : "part of A");
    return true;
}

/* With nothing to mark the weights, a layout must fit the shape, the nodes and a sum of 1. Those
 * with nodes come first, and among them those with the most stages. */
static void read_unmarked(const table_t *table, reader_t *reader) {
    const char *first_problem = NULL;
    slong fewest = FLINT_MAX(table->count - MAX_WEIGHT_ROWS, 1);
    for (slong s = table->count - 1; s >= fewest; s--)
        if (try_layout((grid_layout_t){table, s, .has_nodes = true}, &first_problem, reader))
            return;
    for (slong s = table->count - 1; s >= fewest; s--)
        if (try_layout((grid_layout_t){table, s, .has_nodes = false}, &first_problem, reader))
            return;
    if (first_problem)
        reader_stop(reader, first_problem);
    FAIL(reader, table->rows->place,
         "these %ld rows do not form a tableau: s rows of c and A, or of A alone, "
         "and then the s weights",
         table->count);
}

bool table_interpret(table_t *table, reader_t *reader) {
    table_drop_totals(table, reader);
    if (table_read_labelled(table, reader))
        return true;
    table_row_t header = drop_text_rows(table, reader);
    if (table->count == 0)
        return false;
    drop_label_columns(table, &header);
    move_weight_columns(table, &header, reader);
    /* The last rows are marked as weights if they have no node. */
    slong stages = table->count;
    while (stages > 1 && starts_with_blank_or_label(table->rows + stages - 1))
        stages--;
    for (table_row_t *row = table->rows + stages; row < table->rows + table->count; row++)
        if (row_width(row) > 1 && cell_is_order_tag(row->cells + row_width(row) - 1))
            row->count = row_width(row) - 1;
    if (stages < table->count) {
        if (restore_first_stage(table, stages, reader))
            stages++;
        drop_spacer_column(table, stages);
    }
    for (slong i = 0; i < table->count; i++)
        for (slong j = i < stages ? 0 : 1; j < table->rows[i].count; j++)
            cell_check(table->rows[i].cells + j, reader);
    if (stages < table->count)
        read_marked((grid_layout_t){table, stages, .has_nodes = true, .is_marked = true}, reader);
    else
        read_unmarked(table, reader);
    return true;
}
