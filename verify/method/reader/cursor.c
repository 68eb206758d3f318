/* How a cursor moves over lexemes, brackets and items, and the parts of a name. */
#include "method/reader/reader.h"

#include <string.h>

cursor_t cursor_over(const char *start, const char *limit, bool decimal_comma) {
    cursor_t cursor = {.limit = limit, .decimal_comma = decimal_comma};
    cursor_move(&cursor, start);
    return cursor;
}

cursor_t cursor_over_script(const char *start, const char *limit, const reader_t *reader) {
    cursor_t cursor = {.limit = limit,
                       .language = reader->options.language,
                       .in_script = true,
                       .decimal_comma = reader->lists_have_decimal_commas};
    cursor_move(&cursor, start);
    return cursor;
}

void cursor_advance(cursor_t *cursor) {
    cursor_move(cursor, cursor->next.end);
}

bool cursor_take(cursor_t *cursor, int kind) {
    if (cursor->next.kind != kind)
        return false;
    cursor_advance(cursor);
    return true;
}

bool cursor_take_word(cursor_t *cursor, const char *words) {
    if (!word_among(name_without_owner(cursor->next.name), words))
        return false;
    return cursor_take(cursor, LEXEME_NAME);
}

lexeme_t cursor_peek(const cursor_t *cursor) {
    cursor_t ahead = *cursor;
    cursor_advance(&ahead);
    return ahead.next;
}

void cursor_skip(cursor_t *cursor) {
    int depth = 0;
    do {
        depth += lexeme_nesting(&cursor->next);
        cursor_advance(cursor);
    } while (depth > 0 && cursor->next.kind);
}

void cursor_skip_newlines(cursor_t *cursor) {
    while (cursor->next.kind == '\n')
        cursor_advance(cursor);
}

void cursor_skip_angles(cursor_t *cursor) {
    int depth = 0;
    while (cursor->next.kind == '<' || (depth > 0 && cursor->next.kind)) {
        if (cursor->next.kind == '<')
            depth++;
        else if (cursor->next.kind == '>')
            depth--;
        cursor_skip(cursor);
    }
}

/* A cursor like `start` that ends at `limit`. */
static cursor_t cut_at(cursor_t start, const char *limit) {
    start.limit = FLINT_MAX(limit, start.previous_end);
    if (start.next.start >= limit)
        cursor_move(&start, start.limit);
    return start;
}

cursor_t cursor_take_group(cursor_t *cursor) {
    cursor_t inside = *cursor;
    cursor_skip(cursor);
    cursor_advance(&inside);
    bool is_closed = strchr(")]}", cursor->previous_end[-1]);
    return cut_at(inside, is_closed ? cursor->previous_end - 1 : cursor->previous_end);
}

cursor_t cursor_take_until(cursor_t *cursor, const char *punctuation) {
    cursor_t start = *cursor;
    while (cursor->next.kind && !lexeme_among(&cursor->next, punctuation))
        cursor_skip(cursor);
    return cut_at(start, cursor->previous_end);
}

cursor_t cursor_take_item(cursor_t *cursor) {
    cursor_t item = cursor_take_until(cursor, ",");
    cursor_take(cursor, ',');
    return item;
}

bool cursor_holds(cursor_t cursor, const char *punctuation) {
    cursor_take_until(&cursor, punctuation);
    return cursor.next.kind != LEXEME_END;
}

const char *name_without_owner(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot ? dot + 1 : name;
}

bool name_is_part(const char *part, const char *whole) {
    size_t length = strlen(whole);
    return strncmp(part, whole, length) == 0 && part[length] && strchr(".[(", part[length]);
}

const char *name_with_owner(const char *owner, const char *word, arena_t *arena) {
    return arena_printf(arena, "%s%s%s", owner, *owner ? "." : "", word);
}
