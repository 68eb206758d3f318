/* Numbers that are named anywhere around a table. */
#include "method/table/table.h"

static bool is_same_number(const operand_t *x, const operand_t *y) {
    return operand_is_same(x, y) && !x->depth && x->pi_power == y->pi_power;
}

/* A name that is defined twice has no value, unless both give the same number. */
static void read_constant(const lexeme_t *name, cursor_t value, reader_t *reader) {
    const binding_t *old = binding_find(reader, name->name);
    bool repeated = old && old->where != name->start;
    if (!repeated && binding_is_known(old)) /* An earlier round has read it. */
        return;
    reader->cursor = value;
    const operand_t *x = expression_try(reader, expression_value);
    if (repeated) {
        if (is_same_number(x, old->value))
            return;
        x = NULL;
        reader->problem = reader_message(reader, name->start, "`%s` was already set on line %d",
                                         name->name, reader_line(reader, old->where));
    }
    code_scope_bind(reader->scope, name->name, name->start, x, reader);
}

/* Reads what follows the first command of \newcommand{\half}{\tfrac12} or \def\half{\tfrac12}. */
static void read_macro(cursor_t at, reader_t *reader) {
    bool braced = cursor_take(&at, '{');
    lexeme_t name = at.next;
    if (!name.is_command || !cursor_take(&at, LEXEME_NAME))
        return;
    if (braced && !cursor_take(&at, '}'))
        return;
    if (cursor_take(&at, '{'))
        read_constant(&name, at, reader);
}

static void read_definitions(reader_t *reader) {
    cursor_t at = cursor_over(reader->text, reader_text_end(reader), false);
    lexeme_t before = {.kind = '\n'};
    while (at.next.kind) {
        lexeme_t name = at.next;
        cursor_advance(&at);
        if (name.is_command && word_among(name.name, "newcommand def")) {
            read_macro(at, reader);
            continue;
        }
        /* The name must not be the end of a longer left side, as in 2g = 1. */
        bool is_alone = before.kind != LEXEME_NUMBER && !lexeme_among(&before, "=+/^");
        bool has_sign = at.next.kind == '=' || at.next.kind == LEXEME_ABOUT;
        if (name.kind == LEXEME_NAME && is_alone && has_sign) {
            cursor_t value = at;
            cursor_advance(&value);
            read_constant(&name, value, reader);
        }
        before = name;
    }
}

/* A definition may use a later one, which the next round knows. */
void constants_read(reader_t *reader) {
    enum { ROUNDS = 4 };
    for (int round = 0; round < ROUNDS; round++)
        read_definitions(reader);
}
