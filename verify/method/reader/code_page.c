/* A method file in an unknown code page. A byte beyond ASCII may be a letter, but as well a space,
 * a fraction or part of a full-width "=". It becomes a "?", which no formula accepts, and it may
 * only stand where a sign would change nothing.
 *
 * That is in comments, in the strings of a known language, in titles at the top that begin with
 * a Latin word, and as single letters within such words. Files in UTF-8 or UTF-16 may have
 * Unicode's minus, root, fraction and Greek signs anywhere. */
#include "method/reader/reader.h"

#include <ctype.h>
#include <string.h>

#include "base/file.h"

static bool is_foreign(char byte) {
    return (byte & 0x80) != 0;
}

/* Whether the line begins with a word of some ASCII letters, and is no row or definition. */
static bool may_be_title(const char *line) {
    int letters = 0;
    for (line += strspn(line, "\""); isalpha((unsigned char)*line) || is_foreign(*line); line++)
        if (!is_foreign(*line))
            letters++;
    return letters >= 3 && is_line_end(line[strcspn(line, "=|&[\n")]);
}

/* Whether this is a lone Latin letter of Windows-1252, with two ASCII letters on one side. */
static bool is_in_word(const char *at, const char *line) {
    enum { FIRST_LETTER = 0xC0, TIMES_SIGN = 0xD7, DIVISION_SIGN = 0xF7 };
    unsigned char byte = (unsigned char)*at;
    if (byte < FIRST_LETTER || byte == TIMES_SIGN || byte == DIVISION_SIGN || is_foreign(at[1]))
        return false;
    if (isalpha((unsigned char)at[1]) && isalpha((unsigned char)at[2]))
        return true;
    return at > line + 1 && isalpha((unsigned char)at[-1]) && isalpha((unsigned char)at[-2]);
}

char *source_from_code_page(const char *text, bool keep_contents, reader_t *reader) {
    /* Letters stand in for the foreign bytes, since a comment may be known by its first word. */
    char *plain = arena_printf(reader->arena, "%s", text);
    for (char *at = plain; *at; at++)
        if (is_foreign(*at))
            *at = 'w';
    char *code = source_without_comments(plain, keep_contents, reader);
    language_t language = reader->options.language;
    const char *line = text, *string_end = code;
    bool in_heading = true;
    for (size_t i = 0; code[i]; i++) {
        if (i == 0 || text[i - 1] == '\n') {
            size_t first = i + strspn(code + i, " \t");
            line = text + i;
            if (in_heading && !is_line_end(code[first]))
                in_heading = may_be_title(text + first);
        }
        if (language && code + i >= string_end) {
            bool follows_operand = i > 0 && isalnum((unsigned char)code[i - 1]);
            string_end = skip_string(code + i, follows_operand, language);
        }
        bool is_blanked = code[i] == ' ', in_string = code + i < string_end;
        if (!is_foreign(text[i]) || is_blanked)
            continue;
        code[i] = '?';
        if (!in_heading && !in_string && !is_in_word(text + i, line))
            FAIL(reader, code + i, FOREIGN_BYTE_CAUSE);
    }
    return code;
}
