#include "base/text.h"

#include <stdlib.h>
#include <string.h>

#include "base/unicode.h"

void text_clear(text_t *text) {
    free(text->bytes);
    *text = (text_t){0};
}

const char *text_string(const text_t *text) {
    return text->bytes ? text->bytes : "";
}

char *text_finish(text_t *text, arena_t *arena) {
    char *string = memcpy(arena_alloc(text->length + 1, 1, arena), text_string(text), text->length);
    text_clear(text);
    return string;
}

/* Makes room for `count` more bytes and a NUL, and returns where they go. */
static char *reserve(text_t *text, size_t count) {
    if (!text->bytes || text->length + count >= text->capacity) {
        text->capacity = 2 * (text->length + count) + 32;
        text->bytes = checked_realloc(text->bytes, text->capacity, 1);
    }
    return text->bytes + text->length;
}

void text_add_bytes(text_t *text, const char *bytes, size_t count) {
    char *end = reserve(text, count);
    if (count > 0)
        memcpy(end, bytes, count);
    end[count] = '\0';
    text->length += count;
}

void text_add(text_t *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_printf(text_t *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0)
        return;
    va_start(arguments, format);
    (void)vsnprintf(reserve(text, (size_t)length), (size_t)length + 1, format, arguments);
    va_end(arguments);
    text->length += (size_t)length;
}

char *text_cut_line(char **text) {
    char *line = *text;
    char *end = line + strcspn(line, "\n");
    *text = *end == '\n' ? end + 1 : end;
    while (end > line && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    *end = '\0';
    return line;
}

void text_add_fmpq(text_t *text, const fmpq_t number) {
    char *digits = fmpq_get_str(NULL, 10, number);
    text_add(text, digits);
    flint_free(digits);
}

static void add_character(text_t *text, uint32_t code) {
    char bytes[UTF8_MAX_BYTES];
    text_add_bytes(text, bytes, utf8_write(bytes, code));
}

/* Whether it is a control character, or a mark that reorders the text around it. */
static bool is_control(uint32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

static bool is_one_of(uint32_t code, const char *set) {
    return code < 0x80 && strchr(set, (int)code);
}

static const char *latex_spelling(uint32_t code) {
    static const struct {
        uint32_t code;
        const char *latex;
    } SPELLINGS[] = {
        {'\\', "\\textbackslash{}"},
        {'^', "\\textasciicircum{}"},
        {'~', "\\textasciitilde{}"},
        {'<', "\\textless{}"},
        {'>', "\\textgreater{}"},
        {'|', "\\textbar{}"},
        {'"', "\\texttt{\\char34}"},
        {'`', "{}`"},
        {'[', "{[}"}, /* not an optional argument of a preceding \\ or \item */
        {']', "{]}"},
        {'*', "{*}"},
        {0xA0, "~"},
        {0xB1, "\\ensuremath{\\pm}"},
        {0xB7, "\\ensuremath{\\cdot}"},
        {0xD7, "\\ensuremath{\\times}"},
        {0xF7, "\\ensuremath{\\div}"},
        {0x2013, "--"},
        {0x2014, "---"},
        {0x2018, "{}`"},
        {0x2019, "'"},
        {0x201C, "``"},
        {0x201D, "''"},
        {0x2026, "\\dots{}"},
        {0x2192, "\\ensuremath{\\to}"},
        {0x2212, "\\ensuremath{-}"},
        {0x221E, "\\ensuremath{\\infty}"},
        {0x2260, "\\ensuremath{\\ne}"},
        {0x2264, "\\ensuremath{\\le}"},
        {0x2265, "\\ensuremath{\\ge}"},
    };
    for (size_t i = 0; i < sizeof SPELLINGS / sizeof *SPELLINGS; i++)
        if (SPELLINGS[i].code == code)
            return SPELLINGS[i].latex;
    return NULL;
}

/* pdflatex stops at a character that its fonts lack, so only accented Latin-1 letters pass as they
 * are (eth and thorn need another font encoding). */
static void escape_latex(text_t *text, uint32_t code, char next) {
    const bool is_eth_or_thorn = code == 0xD0 || code == 0xF0 || code == 0xDE || code == 0xFE;
    const bool accented = code >= 0xC0 && code <= 0xFF && !is_eth_or_thorn;
    if (latex_spelling(code))
        text_add(text, latex_spelling(code));
    else if (is_one_of(code, "#$%&_{}"))
        text_printf(text, "\\%c", (char)code);
    else if (code == '-' && next == '-')
        text_add(text, "-{}");
    else if (is_control(code))
        text_add(text, " ");
    else if (code < 0x80 || accented)
        add_character(text, code);
    else if (greek_name(code))
        text_printf(text, "\\ensuremath{\\%s}", greek_name(code));
    else
        text_printf(text, "{[}U+%04X{]}", (unsigned)code);
}

static void escape_xml(text_t *text, uint32_t code) {
    static const char SPECIAL[] = "&<>\"'";
    static const char *const ENTITIES[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    if (is_one_of(code, SPECIAL))
        text_add(text, ENTITIES[strchr(SPECIAL, (int)code) - SPECIAL]);
    else if (is_control(code) && !is_one_of(code, "\n\t"))
        add_character(text, UNICODE_REPLACEMENT);
    else
        add_character(text, code);
}

static void escape_with_backslash(text_t *text, uint32_t code, const char *special) {
    if (is_one_of(code, special))
        text_add(text, "\\");
    add_character(text, is_control(code) ? ' ' : code);
}

void text_add_escaped(text_t *text, const char *string, escape_t escape) {
    while (*string) {
        uint32_t code = 0;
        const size_t length = utf8_read(&code, string);
        if (length == 0)
            code = UNICODE_REPLACEMENT;
        string += length ? length : 1;
        switch (escape) {
        case ESCAPE_LATEX:
            escape_latex(text, code, *string);
            break;
        case ESCAPE_XML:
            escape_xml(text, code);
            break;
        case ESCAPE_MARKDOWN:
            escape_with_backslash(text, code, "\\`*_[]<>|&~$#");
            break;
        case ESCAPE_GP:
            escape_with_backslash(text, code, "\\\"");
            break;
        case ESCAPE_TERMINAL:
            add_character(text, is_control(code) && code != '\n' ? '?' : code);
            break;
        }
    }
}
