/* Comments and strings, as each language has them. Comments are blanked in a copy of the text that
 * has a NUL before its start, so the functions that work on it may look one byte back. */
#include "method/reader/reader.h"

#include <ctype.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    const char *opener, *closer;
    language_t language;
    bool nests;
    bool stands_alone; /* each marker must have a line of its own */
} block_comment_t;

/* A file of no known language may have any of these, but for those that begin with "#". */
static const block_comment_t BLOCKS[] = {
    {"/*", "*/", LANGUAGE_C, false, false},
    {"%{", "%}", LANGUAGE_MATLAB, true, true},
    {"#{", "#}", LANGUAGE_MATLAB, true, true},
    {"#=", "=#", LANGUAGE_JULIA, true, false},
    {"\"\"\"", "\"\"\"", LANGUAGE_JULIA, false, false},
    {"\"\"\"", "\"\"\"", LANGUAGE_PYTHON, false, false},
    {"'''", "'''", LANGUAGE_PYTHON, false, false},
    {"\\iffalse", "\\fi", LANGUAGE_LATEX, false, false},
    {"\\begin{comment}", "\\end{comment}", LANGUAGE_LATEX, false, false},
};

const char *skip_string(const char *at, bool follows_operand, language_t language) {
    const char quote = *at;
    bool transposes = follows_operand && language != LANGUAGE_PYTHON;
    bool opens = quote == '"' || (quote == '\'' && !transposes);
    if (!opens || language == LANGUAGE_LATEX)
        return at;
    bool spans_lines = language == LANGUAGE_JULIA && quote == '"';
    for (const char *c = at + 1; *c && (*c != '\n' || spans_lines); c++) {
        bool is_escape = *c == '\\' && c[1] && language != LANGUAGE_MATLAB;
        bool is_doubled_quote = quote == '\'' && c[0] == quote && c[1] == quote;
        if (is_escape || is_doubled_quote)
            c++;
        else if (*c == quote)
            return c + 1;
    }
    return at;
}

static void blank(char *start, const char *end) {
    for (; start < end; start++)
        if (*start != '\n')
            *start = ' ';
}

static bool at_marker(const char *at, const char *marker, const block_comment_t *block) {
    if (*at != *marker || !has_prefix(at, marker))
        return false;
    if (!block->stands_alone)
        return true;
    const char *before = at - 1, *after = at + strlen(marker);
    while (*before == ' ' || *before == '\t')
        before--;
    return is_line_end(*before) && is_line_end(after[strspn(after, " \t")]);
}

static bool is_long_string(const block_comment_t *block) {
    return *block->opener == '"' || *block->opener == '\'';
}

/* Returns the closer of the block that `at` is inside, or else the end of the text. */
static char *find_closer(char *at, const block_comment_t *block) {
    for (int depth = 0; *at; at++) {
        if (at_marker(at, block->closer, block)) {
            if (depth == 0)
                break;
            depth--;
        } else if (block->nests && at_marker(at, block->opener, block)) {
            depth++;
            at++;
        } else if (*at == '\\' && at[1] && is_long_string(block))
            at++;
    }
    return at;
}

/* Blanks the block comment that begins here, if one does. A long string becomes an empty one. */
static void blank_block(char *at, bool keep_contents, reader_t *reader) {
    language_t language = reader->options.language;
    for (const block_comment_t *block = BLOCKS; block < BLOCKS + sizeof BLOCKS / sizeof *BLOCKS;
         block++) {
        if ((language && language != block->language) || !at_marker(at, block->opener, block))
            continue;
        char *inside = at + strlen(block->opener), *close = find_closer(inside, block);
        char *end = *close ? close + strlen(block->closer) : close;
        reader_charge(reader, end - at);
        if (!language && *at == '#') {
            /* Python would end this comment with its line, and Julia or Octave at its closer. */
            bool ends_with_line = at + strcspn(at, "\n") == end + strspn(end, " \t");
            if (*close && !ends_with_line)
                FAIL(reader, at, "where this comment ends " DEPENDS_ON_LANGUAGE);
            return;
        }

        blank(at, keep_contents ? inside : close);
        blank(close, end);
        if (is_long_string(block) && !keep_contents)
            at[0] = at[1] = '"';
    }
}

static bool starts_with_word(const char *at) {
    at += strspn(at, " ");
    return isalpha((unsigned char)at[0]) && isalpha((unsigned char)at[1]);
}

/* Whether this # begins the error value of a spreadsheet, such as #DIV/0! or #NAME?. */
static bool is_error_cell(const char *at) {
    char mark = at[1 + strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
    return mark == '!' || mark == '?' || has_prefix(at, "#N/A");
}

static bool is_c_directive(const char *at) {
    return has_prefix(at, "#if") || has_prefix(at, "#else") || has_prefix(at, "#elif") ||
           has_prefix(at, "#endif") || has_prefix(at, "#define");
}

/* Whether this // begins a comment, and is not Julia's 1//2 or Python's g = n // sqrt(2). */
static bool slashes_start_comment(const char *at, char before, bool follows_equals) {
    if (!before || strchr(";,{}[]", before))
        return true;
    bool is_set_off = at[-1] == ' ' && at[2] == ' ' && (!follows_equals || at[-2] == ' ');
    if (!is_set_off || !starts_with_word(at + 2))
        return false;
    bool is_call = at[3 + strspn(at + 3, "abcdefghijklmnopqrstuvwxyz")] == '(';
    return !is_call;
}

/* Whether a comment begins here in a text of no known language. There, these are no comments:
 * Python's g = 7 % 4, "50%", C's #if and a spreadsheet's "#DIV/0!". */
static bool starts_any_comment(const char *at, char before, bool follows_equals) {
    if (at[0] == '/' && at[1] == '/')
        return slashes_start_comment(at, before, follows_equals);
    if (*at != '#' && *at != '%')
        return false;
    bool may_be_error_cell = *at == '#' && isupper((unsigned char)at[1]);
    if (!before)
        return !(may_be_error_cell && is_error_cell(at)) && !is_c_directive(at);
    if (may_be_error_cell && at[-1] != ' ')
        return false;
    bool may_divide = *at == '%' && follows_equals && !strchr(";,]}\\", before);
    return starts_with_word(at + 1) || (!may_divide && strchr(" \t;,[])}\\", at[-1]));
}

/* Whether a comment begins here that ends with its line. `before` is the line's last character so
 * far that is no space, or 0, and `follows_equals` says whether the line has had an "=". */
static bool starts_comment(const char *at, char before, bool follows_equals, language_t language) {
    switch (language) {
    case LANGUAGE_NONE:
        return starts_any_comment(at, before, follows_equals);
    case LANGUAGE_C:
        return at[0] == '/' && at[1] == '/';
    case LANGUAGE_LATEX:
        if (*at == '%') /* A backslash escapes it, but two end a row. */
            return at[-1] != '\\' || at[-2] == '\\';
        return *at == '#' && !before;
    default:
        return *at == '#' || (*at == '%' && language == LANGUAGE_MATLAB);
    }
}

/* MATLAB's "..." and the words after it become a backslash at the end of the line. In a text of no
 * known language, the dots must not end a word or a number, and no data may follow them. */
static void mark_continuation(char *at, language_t language) {
    if (*at != '.' || !has_prefix(at, "..."))
        return;
    bool ends_word = isalnum((unsigned char)at[-1]) || at[-1] == '.';
    bool may_continue = language == LANGUAGE_MATLAB || (!language && !ends_word);
    if (!may_continue)
        return;
    char *end = at + 3 + strcspn(at + 3, language ? "\n" : "0123456789=[].\n");
    if (is_line_end(*end)) {
        blank(at, end);
        end[-1] = '\\';
    }
}

static void blank_line_comment(char *at, bool keep_contents, language_t language) {
    char *end = at + (keep_contents ? strspn(at, "#%/!>") : strcspn(at, "\n"));
    /* In C, a backslash at its end continues a comment on the next line. */
    while (language == LANGUAGE_C && *end == '\n' && end[-1] == '\\')
        end += 1 + strcspn(end + 1, "\n");
    blank(at, end);
}

static bool may_end_operand(char c) {
    return c && (isalnum((unsigned char)c) || (c & 0x80) || strchr(")]}.'_", c));
}

char *source_without_comments(const char *text, bool keep_contents, reader_t *reader) {
    language_t language = reader->options.language;
    char *copy = arena_printf(reader->arena, "%c%s", 0, text) + 1;
    char before = 0;
    bool follows_equals = false;
    reader_set_text(reader, copy);
    for (char *at = copy; *at; at++) {
        blank_block(at, keep_contents, reader);
        if (starts_comment(at, before, follows_equals, language))
            blank_line_comment(at, keep_contents && !before, language);
        mark_continuation(at, language);
        if (at[-1] != '\\') {
            ptrdiff_t string_length = skip_string(at, may_end_operand(at[-1]), language) - at;
            if (string_length > 0)
                at += string_length - 1;
        }
        if (*at == '\n') {
            before = 0;
            follows_equals = false;
        } else if (*at != ' ' && *at != '\t')
            before = *at;
        if (*at == '=')
            follows_equals = true;
    }
    return copy;
}
