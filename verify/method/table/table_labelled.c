/* A grid in blocks: the label A, b or c stands above its rows, or in front of them. Each block
 * becomes a list of that name, so the forms and the checks are those of a script. */
#include "method/script/script.h"
#include "method/table/table.h"

typedef struct {
    lexeme_t label;
    operands_t rows;
} labelled_block_t;

enum { BLOCK_A, BLOCK_B, BLOCK_C, BLOCK_COUNT };

static labelled_block_t *block_named(labelled_block_t *blocks, const cell_t *cell) {
    static const char *const NAMES[BLOCK_COUNT] = {" A a alpha ", " b B beta ", " c C "};
    lexeme_t label = cell_word(cell);
    for (int i = 0; i < BLOCK_COUNT; i++)
        if (word_among(label.name, NAMES[i]) &&
            !cursor_over(label.end + (*label.end == '"'), cell->end, false).next.kind) {
            blocks[i].label = blocks[i].label.kind ? blocks[i].label : label;
            return blocks + i;
        }
    return NULL;
}

/* False unless each row from the first label on is a label, numbers, or both. */
static bool gather(labelled_block_t *blocks, const table_t *table, reader_t *reader) {
    labelled_block_t *block = NULL;
    bool in_front = false;
    for (slong i = 0; i < table->count; i++) {
        const table_row_t *row = table->rows + i;
        labelled_block_t *named = block_named(blocks, row->cells);
        block = named ? named : block;
        in_front = named ? row_width(row) > 1 : in_front;
        if (!block && row->cells->kind != CELL_TEXT)
            return false;
        operands_t numbers = {0};
        for (slong j = named || (in_front && row->cells->kind == CELL_BLANK);
             block && j < row_width(row); j++) {
            if (row->cells[j].kind == CELL_TEXT)
                return false;
            LIST_ADD(numbers, operand_of_entry(reader, row->cells[j].entry), reader->arena);
        }
        while (table->keeps_blanks && numbers.count && block->rows.count &&
               numbers.count < block->rows.items[0]->count)
            LIST_ADD(numbers, operand_of_entry(reader, reader->blank), reader->arena);
        if (numbers.count)
            LIST_ADD(block->rows, operand_list(reader, numbers), reader->arena);
    }
    return blocks[BLOCK_A].rows.count && blocks[BLOCK_B].rows.count;
}

bool table_read_labelled(const table_t *table, reader_t *reader) {
    labelled_block_t blocks[BLOCK_COUNT] = {0};
    if (!gather(blocks, table, reader))
        return false;
    reader->bindings = reader->scope->names = (binding_list_t){0};
    for (const labelled_block_t *block = blocks; block < blocks + BLOCK_COUNT; block++)
        if (block->rows.count)
            code_scope_bind(reader->scope, block->label.name, block->label.start,
                            block->rows.count == 1 ? block->rows.items[0]
                                                   : operand_list(reader, block->rows),
                            reader)
                ->times_set++;
    return script_find_tableau(reader);
}
