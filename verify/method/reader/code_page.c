/* A method file in an unknown code page. A byte beyond ASCII may be a letter, but as well a space,
 * a fraction or part of a full-width "=". It becomes a "?", which no formula accepts, and it may
 * only stand where a sign would change nothing. */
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
        letters += !is_foreign(*line);
    return letters >= 3 && strcspn(line, "=|&[\n") == strcspn(line, "\n");
}

/* A lone byte from the Latin letters of Windows-1252, with two ASCII letters on one side. */
static bool is_in_word(const char *at, const char *line) {
    unsigned char byte = (unsigned char)*at;
    return byte >= 0xC0 && byte != 0xD7 && byte != 0xF7 && !is_foreign(at[1]) &&
           ((isalpha((unsigned char)at[1]) && isalpha((unsigned char)at[2])) ||
            (at > line + 1 && isalpha((unsigned char)at[-1]) && isalpha((unsigned char)at[-2])));
}

char *source_from_code_page(const char *text, bool keep_contents, reader_t *reader) {
    char *plain = arena_printf(reader->arena, "%s", text);
    for (char *at = plain; *at; at++)
        *at = (char)(is_foreign(*at) ? 'w' : *at); /* a comment may be known by its first word */
    char *code = source_without_comments(plain, keep_contents, reader);
    const char *string_end = code;
    bool in_heading = true;
    for (size_t i = 0, line = 0; code[i]; line = text[i++] == '\n' ? i : line) {
        if (i == line && !strchr("\n", code[i + strspn(code + i, " \t")]))
            in_heading = in_heading && may_be_title(text + i + strspn(code + i, " \t"));
        if (reader->options.language && code + i >= string_end)
            string_end = skip_string(code + i, i > 0 && isalnum((unsigned char)code[i - 1]),
                                     reader->options.language);
        if (!is_foreign(text[i]) || code[i] == ' ')
            continue;
        code[i] = '?';
        if (!in_heading && code + i >= string_end && !is_in_word(text + i, text + line))
            FAIL(reader, code + i, FOREIGN_BYTE_CAUSE);
    }
    return code;
}
