/* The text of a method file: its characters, comments and lines. */
#include "tableau/reader.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"

enum { DROPPED = 1 };

/* The first range that holds a character decides. */
static const struct {
    uint32_t first, last;
    char plain;
} PLAIN_FORMS[] = {
    {0x000B, 0x000C, ' '},  {0x001A, 0x001A, ' '},     {0x00A0, 0x00A0, ' '},
    {0x00A6, 0x00A6, '|'},  {0x00AD, 0x00AD, DROPPED}, {0x00AF, 0x00AF, '_'},
    {0x00B7, 0x00B7, '*'},  {0x00D7, 0x00D7, '*'},     {0x00F7, 0x00F7, '/'},
    {0x2000, 0x200A, ' '},  {0x200B, 0x200F, DROPPED}, {0x2010, 0x2015, '-'},
    {0x2018, 0x2019, '\''}, {0x201C, 0x201D, '"'},     {0x2028, 0x2029, '\n'},
    {0x202F, 0x202F, ' '},  {0x2032, 0x2032, '\''},    {0x203E, 0x203E, '_'},
    {0x2044, 0x2044, '/'},  {0x2060, 0x2062, DROPPED}, {0x2212, 0x2212, '-'},
    {0x2215, 0x2215, '/'},  {0x2217, 0x2219, '*'},     {0x2223, 0x2223, '|'},
    {0x22C5, 0x22C5, '*'},  {0x239C, 0x239C, '|'},     {0x23A2, 0x23A2, '|'},
    {0x23AA, 0x23AA, '|'},  {0x23AF, 0x23AF, '-'},     {0x23D0, 0x23D0, '|'},
    {0x2502, 0x2503, '|'},  {0x2506, 0x2507, '|'},     {0x250A, 0x250B, '|'},
    {0x254E, 0x254F, '|'},  {0x2551, 0x2551, '|'},     {0x2500, 0x257F, '-'},
    {0x3000, 0x3000, ' '},  {0xFE63, 0xFE63, '-'},     {0xFEFF, 0xFEFF, DROPPED},
};

static char plain_form(uint32_t code) {
    if (code >= 0xFF01 && code <= 0xFF5E) /* full width */
        return (char)(code - 0xFF01 + '!');
    if (code >= 0x2080 && code <= 0x2089) /* subscripts */
        return (char)(code - 0x2080 + '0');
    if (code >= 0x1D434 && code <= 0x1D467) /* italics, as copied from a PDF */
        return (char)(code < 0x1D44E ? code - 0x1D434 + 'A' : code - 0x1D44E + 'a');
    for (size_t i = 0; i < sizeof PLAIN_FORMS / sizeof *PLAIN_FORMS; i++)
        if (code >= PLAIN_FORMS[i].first && code <= PLAIN_FORMS[i].last)
            return PLAIN_FORMS[i].plain;
    return 0;
}

/* In LaTeX, "--" is an en dash, typed for one minus. In a script it is two. */
static void shorten_en_dashes(char *text) {
    char *out = text;
    while (*text) {
        const size_t dashes = strspn(text, "-"), length = dashes ? dashes : 1;
        const size_t kept = dashes == 2 ? 1 : length;
        memmove(out, text, kept);
        out += kept;
        text += length;
    }
    *out = '\0';
}

char *source_normalize(const char *text, arena_t *arena) {
    char *normal = ARENA_NEW(char, strlen(text) + 1, arena), *out = normal;
    while (*text) {
        uint32_t code = 0;
        size_t length = utf8_read(&code, text);
        char plain = plain_form(code);
        if (!plain) {
            memcpy(out, text, length);
            out += length;
        } else if (plain != DROPPED)
            *out++ = plain;
        text += length ? length : 1;
    }
    if (strstr(normal, "\\begin{") || strstr(normal, "\\hline"))
        shorten_en_dashes(normal);
    return normal;
}

static void blank(char *start, const char *end) {
    for (; start < end; start++)
        if (*start != '\n')
            *start = ' ';
}

static bool is_error_cell(const char *at) {
    char mark = at[1 + strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
    return mark == '!' || mark == '?' || strncmp(at, "#N/A", strlen("#N/A")) == 0;
}

/* `before` is the last character of the line that is not a space, or 0. A "//" between numbers is
 * Julia's fraction, "50%" is no comment, and neither is a spreadsheet's "#DIV/0!". */
static bool starts_line_comment(const char *at, char before) {
    if (at[0] == '/' && at[1] == '/')
        return !before || strchr(";,{}[]", before) ||
               (at[-1] == ' ' && at[-2] == ' ' && at[2] == ' ' && isalpha((unsigned char)at[3]) &&
                isalpha((unsigned char)at[4]) &&
                at[3 + strspn(at + 3, "abcdefghijklmnopqrstuvwxyz")] != '(');
    if (*at != '#' && *at != '%')
        return false;
    if (*at == '#' && isupper((unsigned char)at[1]) && (before ? at[-1] != ' ' : is_error_cell(at)))
        return false;
    const char *word = at + 1 + strspn(at + 1, " ");
    if (before && isalpha((unsigned char)word[0]) && isalpha((unsigned char)word[1]))
        return true;
    return !before || strchr(" \t;,[])}\\", at[-1]);
}

char *source_without_comments(const char *text, bool keep_contents, arena_t *arena) {
    static const char *const BLOCKS[][2] = {
        {"/*", "*/"}, {"%{\n", "%}"}, {"#=\n", "=#"}, {"\"\"\"", "\"\"\""}, {"'''", "'''"}};
    char *copy = arena_printf(arena, "%s", text), before = 0;
    for (char *at = copy; *at; at++) {
        for (size_t i = 0; i < sizeof BLOCKS / sizeof *BLOCKS; i++) {
            size_t opener = strlen(BLOCKS[i][0]), closer = strlen(BLOCKS[i][1]);
            if (*at != *BLOCKS[i][0] || strncmp(at, BLOCKS[i][0], opener) != 0)
                continue;
            char *close = at + opener;
            while (*close && strncmp(close, BLOCKS[i][1], closer) != 0)
                close++;
            blank(at, keep_contents ? at + opener : close);
            blank(close, *close ? close + closer : close);
        }
        if (starts_line_comment(at, before))
            blank(at, at + (keep_contents && !before ? strspn(at, "#%/!") : strcspn(at, "\n")));
        if (*at == '\n')
            before = 0;
        else if (*at != ' ' && *at != '\t')
            before = *at;
    }
    return copy;
}

void reader_set_text(reader_t *reader, const char *text) {
    reader->text = text;
    reader->line_count = 1;
    for (const char *at = text; *at; at++)
        reader->line_count += *at == '\n';
    reader->lines = ARENA_NEW(const char *, reader->line_count + 1, reader->arena);
    for (int i = 0; i <= reader->line_count; i++) {
        reader->lines[i] = text;
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
}

int reader_line(const reader_t *reader, const char *place) {
    int low = 0, high = reader->line_count;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (reader->lines[middle] <= place)
            low = middle;
        else
            high = middle;
    }
    return low + 1;
}

const char *reader_line_end(const reader_t *reader, int index) {
    return reader->lines[index + 1] - (index + 1 < reader->line_count);
}

const char *reader_quote(const reader_t *reader, const char *start, const char *end) {
    enum { MAX_BYTES = 40 };
    while (start < end && isspace((unsigned char)*start))
        start++;
    const char *stop = start;
    while (stop < end && *stop != '\n' && (stop < start + MAX_BYTES || (*stop & 0xC0) == 0x80))
        stop++;
    bool cut = stop < end && *stop != '\n';
    while (stop > start && isspace((unsigned char)stop[-1]))
        stop--;
    return arena_printf(reader->arena, "`%.*s%s`", (int)(stop - start), start, cut ? "..." : "");
}

void *reader_fail(reader_t *reader, const char *place, const char *format, ...) {
    char cause[FAULT_MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    location_t where = {.file = reader->name, .line = place ? reader_line(reader, place) : 0};
    fault_set(&reader->fault, where, "%s", cause);
    return NULL;
}
