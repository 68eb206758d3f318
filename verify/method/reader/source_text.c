/* The text of a method file: its characters and lines. */
#include "method/reader/reader.h"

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

/* Returns the ASCII character that stands for this one, or DROPPED, or 0 if it stays as it is. */
static char plain_form(uint32_t code) {
    if (code >= 0xFF01 && code <= 0xFF5E) /* full width */
        return (char)(code - 0xFF01 + '!');
    if (code >= 0x2080 && code <= 0x2089) /* subscripts */
        return (char)(code - 0x2080 + '0');
    if (code >= 0x1D434 && code <= 0x1D44D) /* italic capitals, as copied from a PDF */
        return (char)(code - 0x1D434 + 'A');
    if (code >= 0x1D44E && code <= 0x1D467) /* small italic letters */
        return (char)(code - 0x1D44E + 'a');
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

char *source_normalize(const char *text, language_t language, arena_t *arena) {
    char *normal = ARENA_NEW(char, strlen(text) + 1, arena), *out = normal;
    bool is_unicode = utf8_is_valid(text);
    while (*text) {
        /* In a code page, the bytes beyond ASCII are unknown, and stay as they are. */
        uint32_t code = (*text & 0x80) ? 0 : (unsigned char)*text;
        size_t length = is_unicode ? utf8_read(&code, text) : 1;
        /* In Julia, the division sign is not the same as a slash. */
        bool divides_integers = code == 0xF7 && language == LANGUAGE_JULIA;
        char plain = plain_form(divides_integers ? 0 : code);
        if (!plain) {
            memcpy(out, text, length);
            out += length;
        } else if (plain != DROPPED)
            *out++ = plain;
        text += length;
    }
    bool looks_like_latex = !language && (strstr(normal, "\\begin{") || strstr(normal, "\\hline"));
    if (language == LANGUAGE_LATEX || looks_like_latex)
        shorten_en_dashes(normal);
    return normal;
}

void reader_set_text(reader_t *reader, const char *text) {
    reader->text = text;
    reader->line_count = 1;
    for (const char *at = text; *at; at++)
        if (*at == '\n')
            reader->line_count++;
    reader->lines = ARENA_NEW(const char *, reader->line_count + 1, reader->arena);
    for (int i = 0; i <= reader->line_count; i++) {
        reader->lines[i] = text;
        text += strcspn(text, "\n");
        if (*text == '\n')
            text++;
    }
}

const char *reader_text_end(const reader_t *reader) {
    return reader->lines[reader->line_count];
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
    bool is_last = index + 1 == reader->line_count;
    return is_last ? reader_text_end(reader) : reader->lines[index + 1] - 1;
}

const char *reader_quote(const reader_t *reader, const char *start, const char *end) {
    enum { MAX_BYTES = 40 };
    while (start < end && isspace((unsigned char)*start))
        start++;
    /* The quote is not cut inside a character of UTF-8. */
    const char *stop = start;
    while (stop < end && *stop != '\n' && (stop < start + MAX_BYTES || (*stop & 0xC0) == 0x80))
        stop++;
    bool cut = stop < end && *stop != '\n';
    while (stop > start && isspace((unsigned char)stop[-1]))
        stop--;
    return arena_printf(reader->arena, "`%.*s%s`", (int)(stop - start), start, cut ? "..." : "");
}
