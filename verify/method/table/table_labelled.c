/* A grid in blocks: the label A, b or c stands above its rows, or in front of them. Each block
 * becomes a list of that name, so the forms and the checks are those of a script. */
#include "method/table/table.h"

#include "method/script/script.h"

typedef struct {
    lexeme_t label;
    operands_t rows;
} labelled_block_t;

enum { BLOCK_A, BLOCK_B, BLOCK_C, BLOCK_COUNT };

/* The block whose label is all that the cell holds, or NULL. A block keeps its first label. */
static labelled_block_t *block_named(labelled_block_t *blocks, const cell_t *cell) {
    static const char *const NAMES[BLOCK_COUNT] = {"A a alpha", "b B beta", "c C"};
    lexeme_t label = cell_word(cell);
    for (int i = 0; i < BLOCK_COUNT; i++) {
        if (!word_among(label.name, NAMES[i]))
            continue;
        const char *rest = *label.end == '"' ? label.end + 1 : label.end;
        if (cursor_over(rest, cell->end, false).next.kind)
            return NULL;
        if (!blocks[i].label.kind)
            blocks[i].label = label;
        return blocks + i;
    }
    return NULL;
}

/* Adds the row's cells from `first` on to the block, if it has any. False if one is text. */
static bool add_numbers(labelled_block_t *block, const table_row_t *row, slong first,
                        bool keeps_blanks, reader_t *reader) {
    operands_t numbers = {0};
    for (slong j = first; j < row_width(row); j++) {
        if (row->cells[j].kind == CELL_TEXT)
            return false;
        LIST_ADD(numbers, operand_of_entry(reader, row->cells[j].entry), reader->arena);
    }
    if (numbers.count == 0)
        return true;
    while (keeps_blanks && block->rows.count && numbers.count < block->rows.items[0]->count)
        LIST_ADD(numbers, operand_of_entry(reader, reader->blank), reader->arena);
    LIST_ADD(block->rows, operand_list(reader, numbers), reader->arena);
    return true;
}

/* Returns whether there are an A and a b, and each row from the first label on is a label, numbers,
 * or both. The rows before it must begin with text. */
static bool gather_blocks(labelled_block_t *blocks, const table_t *table, reader_t *reader) {
    labelled_block_t *block = NULL;
    bool in_front = false; /* the block's label has a column of its own */
    for (slong i = 0; i < table->count; i++) {
        const table_row_t *row = table->rows + i;
        labelled_block_t *named = block_named(blocks, row->cells);
        if (named) {
            block = named;
            in_front = row_width(row) > 1;
        }
        if (!block) {
            if (row->cells->kind != CELL_TEXT)
                return false;
            continue;
        }
        bool skips_first = named || (in_front && row->cells->kind == CELL_BLANK);
        if (!add_numbers(block, row, skips_first ? 1 : 0, table->keeps_blanks, reader))
            return false;
    }
    return blocks[BLOCK_A].rows.count && blocks[BLOCK_B].rows.count;
}

bool table_read_labelled(const table_t *table, reader_t *reader) {
    labelled_block_t blocks[BLOCK_COUNT] = {0};
    if (!gather_blocks(blocks, table, reader))
        return false;
    reader->bindings = reader->scope->names = (binding_list_t){0};
    for (const labelled_block_t *block = blocks; block < blocks + BLOCK_COUNT; block++) {
        if (block->rows.count == 0)
            continue;
        const operand_t *list =
            block->rows.count == 1 ? block->rows.items[0] : operand_list(reader, block->rows);
        binding_t *binding =
            code_scope_bind(reader->scope, block->label.name, block->label.start, list, reader);
        binding->times_set++;
    }
    return script_find_tableau(reader);
}
