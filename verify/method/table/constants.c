/* Numbers that are named anywhere around a table. */
#include "method/reader/reader.h"

#include <string.h>

static void read_constant(const lexeme_t *name, cursor_t value, reader_t *reader) {
    const binding_t *old = reader_binding(reader, name->name);
    bool repeated = old && old->where != name->start;
    if (old && !repeated && old->value)
        return;
    reader->cursor = value;
    const operand_t *x = reader_try(reader, expression_value);
    if (repeated && x && old->value && operand_is_constant(x) && operand_is_constant(old->value) &&
        x->pi_power == old->value->pi_power &&
        entries_equal(x->numerator.terms, old->value->numerator.terms, 1))
        return;
    if (repeated)
        reader->problem = reader_message(reader, name->start, "`%s` was already set on line %d",
                                         name->name, reader_line(reader, old->where));
    code_scope_bind(reader->scope, name->name, name->start, repeated ? NULL : x, reader);
}

/* \newcommand{\half}{\tfrac12} and \def\half{\tfrac12}. */
static void read_macro(cursor_t at, reader_t *reader) {
    bool braced = cursor_take(&at, '{');
    lexeme_t name = at.next;
    if (name.is_command && cursor_take(&at, LEXEME_NAME) && (!braced || cursor_take(&at, '}')) &&
        cursor_take(&at, '{'))
        read_constant(&name, at, reader);
}

void constants_read(reader_t *reader) {
    enum { ROUNDS = 4 };
    for (int round = 0; round < ROUNDS; round++) {
        cursor_t at = cursor_over(reader->text, reader->lines[reader->line_count], false);
        int before = '\n';
        while (at.next.kind) {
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
            cursor_t value = at;
            if (name.kind == LEXEME_NAME && alone &&
                (cursor_take(&value, '=') || cursor_take(&value, LEXEME_ABOUT)))
                read_constant(&name, value, reader);
        }
    }
}
