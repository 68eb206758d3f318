/* A grid in blocks: the label A, b or c stands above its rows, or in front of them. */
#include "tableau/table.h"

enum { BLOCK_A, BLOCK_B, BLOCK_C, BLOCK_COUNT, NO_BLOCK = BLOCK_COUNT };

static int block_named(const cell_t *cell) {
    static const char *const NAMES[BLOCK_COUNT] = {" A a ", " b B ", " c C "};
    cursor_t at = cursor_over(cell->start, cell->end, false);
    cursor_take(&at, '"');
    lexeme_t name = at.next;
    cursor_advance(&at);
    cursor_take(&at, '"');
    for (int block = 0; cell->kind == CELL_TEXT && !at.next.kind && block < BLOCK_COUNT; block++)
        if (word_among(name.name, NAMES[block]))
            return block;
    return NO_BLOCK;
}

/* False unless each row from the first label on is a label, numbers, or both. */
static bool gather(table_t *blocks, const table_t *table, reader_t *reader) {
    int block = NO_BLOCK;
    bool in_front = false;
    for (slong i = 0; i < table->count; i++) {
        row_t row = table->rows[i];
        while (row.count > 1 && row.cells[row.count - 1].kind == CELL_BLANK)
            row.count--;
        int named = block_named(row.cells);
        if (named != NO_BLOCK) {
            block = named;
            in_front = row.count > 1;
        }
        if (block == NO_BLOCK && row.cells->kind != CELL_TEXT)
            return false;
        if (block == NO_BLOCK)
            continue;
        if (named != NO_BLOCK || (in_front && row.cells->kind == CELL_BLANK)) {
            row.cells++;
            row.count--;
        }
        for (slong j = 0; j < row.count; j++)
            if (row.cells[j].kind == CELL_TEXT)
                return false;
        if (row.count > 0 && !table_add(blocks + block, row, reader))
            return false;
    }
    return blocks[BLOCK_A].count > 0 && blocks[BLOCK_B].count > 0;
}

/* A row, or a column, of s numbers. */
static bool get_vector(entry_t *entries, const table_t *block, slong s, reader_t *reader) {
    bool is_column = block->rows->count == 1;
    slong count = is_column ? block->count : block->rows->count;
    if (count != s)
        return reader_fail(reader, block->rows->place, "here are %ld entries, but A has %ld rows",
                           count, s);
    for (slong j = 0; j < s; j++) {
        const cell_t *cell = is_column ? block->rows[j].cells : block->rows->cells + j;
        if (cell->kind != CELL_NUMBER || (is_column && block->rows[j].count > 1))
            return reader_fail(reader, cell->start, "expected one row or column of %ld numbers", s);
        entries[j] = cell->entry;
    }
    return true;
}

static bool fill(const table_t *blocks, reader_t *reader) {
    const table_t *a = blocks + BLOCK_A, *b = blocks + BLOCK_B, *c = blocks + BLOCK_C;
    slong s = a->count, weight_rows = b->rows->count == 1 ? 1 : b->count;
    if (!tableau_start(reader, s, weight_rows, b->rows->place))
        return false;
    for (slong i = 0; i < weight_rows; i++)
        if (!get_vector(tableau_row(reader, s + i),
                        i ? &(table_t){.rows = b->rows + i, .count = 1} : b, s, reader))
            return false;
    entry_t *nodes = ARENA_NEW(entry_t, s, reader->arena);
    if (c->count && !get_vector(nodes, c, s, reader))
        return false;
    for (slong i = 0; i < s; i++) {
        const row_t *row = a->rows + i;
        if (row->count > s || (row->count != s && row->count != i && row->count != i + 1))
            return reader_fail(reader, row->place,
                               "this row has %ld entries, but there are %ld stages", row->count, s);
        for (slong j = 0; j < row->count; j++)
            tableau_row(reader, i)[j] = row->cells[j].entry;
        reader->nodes[i] = (given_node_t){nodes[i], c->count ? c->rows->place : NULL};
    }
    return tableau_check_nodes(reader);
}

read_outcome_t table_read_labelled(const table_t *table, reader_t *reader) {
    table_t blocks[BLOCK_COUNT] = {0};
    if (!gather(blocks, table, reader))
        return READ_ABSENT;
    return fill(blocks, reader) ? READ_DONE : READ_FAILED;
}
