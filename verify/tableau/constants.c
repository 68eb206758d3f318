/* Numbers that are named anywhere around a table. */
#include "tableau/reader.h"

#include <string.h>

static void read_constant(const lexeme_t *name, reader_t *reader) {
    const binding_t *old = reader_binding(reader, name->name);
    if (old && old->where == name->start && old->value)
        return;
    const operand_t *x = expression_value(reader);
    entry_t first, second;
    bool repeated = old && old->where != name->start;
    if (repeated &&
        !(x && old->value && operand_get_entry(&first, x, reader) &&
          operand_get_entry(&second, old->value, reader) && real_equal(first.value, second.value)))
        x = reader_fail(reader, name->start, "`%s` was already set on line %d", name->name,
                        reader_line(reader, old->where));
    if (!repeated || !x)
        reader_bind(name->name, name->start, x, reader);
}

/* \newcommand{\half}{\tfrac12} and \def\half{\tfrac12}. */
static void read_macro(cursor_t at, reader_t *reader) {
    bool braced = cursor_take(&at, '{');
    lexeme_t name = at.next;
    if (!name.is_command || !cursor_take(&at, LEXEME_NAME) || (braced && !cursor_take(&at, '}')) ||
        !cursor_take(&at, '{'))
        return;
    reader->cursor = at;
    read_constant(&name, reader);
}

void constants_read(reader_t *reader) {
    enum { ROUNDS = 4 };
    for (int round = 0; round < ROUNDS; round++) {
        cursor_t at = cursor_over(reader->text, reader->lines[reader->line_count], false);
        int before = '\n';
        while (at.next.kind && !real_field_exhausted(reader->field)) {
            lexeme_t name = at.next;
            cursor_advance(&at);
            if (name.is_command && word_among(name.name, " newcommand def ")) {
                read_macro(at, reader);
                continue;
            }
            /* Not the end of a longer left side, as in 2g = 1. */
            bool alone = before != LEXEME_NUMBER && before != '=' &&
                         !(before < 128 && strchr("+/^", before));
            before = name.kind;
            if (name.kind != LEXEME_NAME || !alone ||
                (at.next.kind != '=' && at.next.kind != LEXEME_ABOUT))
                continue;
            reader->cursor = at;
            cursor_advance(&reader->cursor);
            read_constant(&name, reader);
        }
    }
}
