/* A method file in an unknown code page. Its titles have no marker, and a foreign byte may be a
 * letter, but also a no-break space, a fraction or a full-width "=". So the file is read with each
 * kind in place of such bytes, and counts only if all the readings give the same method. */
#include "tableau/reader.h"

#include <ctype.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"

enum { LETTER = 'w' };
static const char BARS[] = "\xA6\xB3\xBA"; /* of Windows-1252 and DOS */

static bool is_foreign(char byte) {
    return (byte & 0x80) != 0;
}

/* These rows of the East Asian code pages hold signs, box lines and full-width digits. */
static bool may_be_wide_sign(const char *pair) {
    return strchr("\x81\x82\x84\xA1\xA2\xA3\xA6\xA9", pair[0]) &&
           (is_foreign(pair[1]) || pair[1] >= '@');
}

static bool may_be_letters(const char *pair) {
    static const char SPACE_AND_FRACTIONS[] = "\xA0\xBC\xBD\xBE"; /* of Windows-1252 */
    enum { KATAKANA = 0x83 }; /* in Shift-JIS; mostly followed by a byte of ASCII */
    return (unsigned char)pair[0] == KATAKANA ||
           (is_foreign(pair[1]) && pair[0] != pair[1] && !may_be_wide_sign(pair) &&
            !strchr(SPACE_AND_FRACTIONS, pair[0]) && !strchr(SPACE_AND_FRACTIONS, pair[1]));
}

/* The end of the foreign bytes that begin here. With `double_bytes`, the second byte of a pair may
 * be any from "@" on, such as a bar, a bracket or a backslash. */
static const char *scan_run(bool *is_word, const char *start, bool double_bytes) {
    const char *at = start;
    *is_word = false;
    while (is_foreign(*at)) {
        bool is_pair = is_foreign(at[1]) || (double_bytes && at[1] >= '@');
        *is_word = *is_word || (is_pair && may_be_letters(at));
        at += 1 + is_pair;
    }
    *is_word = *is_word && at - start > 2;
    return at;
}

/* ASCII of the same length. A word in another script stays a word, since as digits a whole title
 * would be a row. It ends in "?", so that it can be no name in a formula. */
static char *with_stand_in(const char *text, char stand_in, bool double_bytes, arena_t *arena) {
    char *plain = arena_printf(arena, "%s", text);
    bool is_sign = ispunct((unsigned char)stand_in);
    for (char *at = plain; *at;) {
        bool is_word;
        const char *end = scan_run(&is_word, at, double_bytes);
        for (at += at == end; at < end; at++)
            if (is_word)
                *at = at + 1 < end ? LETTER : '?';
            else if (stand_in != LETTER && is_foreign(*at) && may_be_wide_sign(at)) {
                *at++ = stand_in;
                *at = (char)(is_sign ? ' ' : stand_in);
            } else if (stand_in == '|' && strchr(BARS, *at) && at[1] == ' ')
                *at = stand_in;
            else if (is_foreign(*at))
                *at = (char)(is_sign ? LETTER : stand_in);
    }
    return plain;
}

static bool same_entries(const entry_t *x, const entry_t *y, slong count) {
    for (slong i = 0; i < count; i++)
        if (!real_equal(x[i].value, y[i].value) || !mag_equal(&x[i].error, &y[i].error))
            return false;
    return true;
}

static bool same_method(const scheme_t *x, const scheme_t *y) {
    slong s = x->stages;
    if (s != y->stages || x->weight_rows != y->weight_rows)
        return false;
    if (s > 0)
        return same_entries(x->a, y->a, s * s) && same_entries(x->b, y->b, s * x->weight_rows);
    return x->p.length == y->p.length && same_entries(x->p.terms, y->p.terms, x->p.length) &&
           x->q.length == y->q.length && same_entries(x->q.terms, y->q.terms, x->q.length);
}

/* Whether a reading with letters succeeds, and whether the others then agree. */
typedef enum { UNREAD, DISPUTED, AGREED } agreement_t;

static agreement_t read_all_ways(reader_t *reader, bool double_bytes) {
    const char *letters = with_stand_in(reader->text, LETTER, double_bytes, reader->arena);
    if (!scheme_read_unicode(reader->scheme, letters, reader->name, reader->options, &reader->fault,
                             reader->field))
        return UNREAD;
    /* A comment after code is known by its first word, so it keeps its letters. */
    const char *code = source_without_comments(letters, true, reader->arena);
    for (const char *stand_in = " 1=,|"; *stand_in; stand_in++) {
        char *other = with_stand_in(reader->text, *stand_in, double_bytes, reader->arena);
        for (size_t i = 0; code[i]; i++)
            if (code[i] == ' ')
                other[i] = letters[i];
        if (strcmp(other, letters) == 0)
            continue;
        scheme_t scheme;
        if (!scheme_read_unicode(&scheme, other, reader->name, reader->options, &reader->fault,
                                 reader->field))
            return DISPUTED;
        if (!same_method(reader->scheme, &scheme)) {
            reader_fail(reader, NULL, "the readings differ");
            return DISPUTED;
        }
    }
    return AGREED;
}

/* The line to blame: that of the fault, if it has a foreign byte. Or else the first such line that
 * is likeliest to hold data, with comments last. 0 if an unread file has none outside comments. */
static int foreign_line(const reader_t *reader, int fault_line, agreement_t agreement) {
    const char *letters = with_stand_in(reader->text, LETTER, false, reader->arena);
    const char *digits = with_stand_in(reader->text, '1', false, reader->arena);
    const char *code = source_without_comments(letters, false, reader->arena);
    int best = 0, best_rank = 0;
    for (int line = 0; line < reader->line_count; line++) {
        ptrdiff_t start = reader->lines[line] - reader->text;
        ptrdiff_t end = reader_line_end(reader, line) - reader->text;
        bool anywhere = false, in_code = false, assigns = false;
        for (ptrdiff_t i = start; i < end; i++) {
            anywhere = anywhere || is_foreign(reader->text[i]);
            in_code = in_code || (is_foreign(reader->text[i]) && code[i] != ' ');
            assigns = assigns || (code[i] == '=');
        }
        int rank = anywhere && (agreement == DISPUTED || in_code);
        if (in_code && line + 1 == fault_line)
            return fault_line;
        if (in_code)
            rank += 1 + (assigns || looks_like_data(digits + start, digits + end));
        if (rank > best_rank) {
            best = line + 1;
            best_rank = rank;
        }
    }
    return best;
}

bool scheme_read_code_page(scheme_t *scheme, const char *text, const char *name,
                           rounding_options_t options, fault_t *fault, real_field_t *field) {
    arena_t *arena = real_field_arena(field);
    reader_t reader = {
        .name = name, .options = options, .scheme = scheme, .field = field, .arena = arena};
    reader_set_text(&reader, text);
    agreement_t agreement = read_all_ways(&reader, false);
    fault_t first = reader.fault;
    if (agreement == AGREED ||
        (!real_field_exhausted(field) && read_all_ways(&reader, true) == AGREED))
        return true;
    const char *place = first.message + strnlen(first.message, strlen(name) + 1);
    int fault_line = (int)strtol(place, NULL, 10);
    int line = foreign_line(&reader, fault_line, agreement);
    if (agreement == DISPUTED || (line && line == fault_line))
        return fault_set(fault, (location_t){name, line, 0}, FOREIGN_BYTE_CAUSE);
    if (line)
        return fault_set(fault, NO_LOCATION,
                         "%s (line %d is not valid UTF-8; if it matters, save the file as UTF-8)",
                         first.message, line);
    *fault = first;
    return false;
}
