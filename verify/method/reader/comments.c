/* Comments and strings, as each language has them. */
#include "method/reader/reader.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *opener, *closer;
    language_t language;
    bool nests, stands_alone; /* alone: on a line of its own */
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
    bool transposes = follows_operand && language != LANGUAGE_PYTHON;
    if (language == LANGUAGE_LATEX || (*at != '"' && (*at != '\'' || transposes)))
        return at;
    for (const char *c = at + 1; *c && (*c != '\n' || (language == LANGUAGE_JULIA && *at == '"'));
         c++)
        if (*c == '\\' ? c[1] && language != LANGUAGE_MATLAB
                       : *at == '\'' && *c == *at && c[1] == *at)
            c++;
        else if (*c == *at)
            return c + 1;
    return at;
}

static void blank(char *start, const char *end) {
    for (; start < end; start++)
        if (*start != '\n')
            *start = ' ';
}

/* The text has a NUL before its start. */
static bool at_marker(const char *at, const char *marker, const block_comment_t *block) {
    if (*at != *marker || strncmp(at, marker, strlen(marker)) != 0)
        return false;
    const char *before = at - 1, *after = at + strlen(marker);
    while (*before == ' ' || *before == '\t')
        before--;
    return !block->stands_alone ||
           (strchr("\n", *before) && strchr("\n", after[strspn(after, " \t")]));
}

/* At the closer, or at the end of the text. */
static char *find_closer(char *at, const block_comment_t *block) {
    for (int depth = 0; *at; at++)
        if (at_marker(at, block->closer, block) && depth-- == 0)
            break;
        else if (block->nests && at_marker(at, block->opener, block)) {
            depth++;
            at++;
        } else if (*at == '\\' && at[1] && strchr("\"'", *block->opener))
            at++;
    return at;
}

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
            if (*close && strcspn(at, "\n") != (size_t)(end - at) + strspn(end, " \t"))
                FAIL(reader, at, "where this comment ends " DEPENDS_ON_LANGUAGE);
            return;
        }
        bool is_string = strchr("\"'", *at) && !keep_contents;
        blank(at, keep_contents ? inside : close);
        blank(close, end);
        if (is_string)
            at[0] = at[1] = '"';
    }
}

static bool starts_with_word(const char *at) {
    at += strspn(at, " ");
    return isalpha((unsigned char)at[0]) && isalpha((unsigned char)at[1]);
}

static bool is_error_cell(const char *at) {
    char mark = at[1 + strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
    return mark == '!' || mark == '?' || strncmp(at, "#N/A", strlen("#N/A")) == 0;
}

/* With no language, these are no comments: Julia's 1//2, Python's g = 7 % 4, "50%", C's #if and a
 * spreadsheet's "#DIV/0!". `before` is the last character of the line that is no space, or 0. */
static bool starts_any_comment(const char *at, char before, bool follows_sign) {
    if (at[0] == '/' && at[1] == '/')
        return !before || strchr(";,{}[]", before) ||
               ((!follows_sign || at[-2] == ' ') && at[-1] == ' ' && at[2] == ' ' &&
                starts_with_word(at + 2) &&
                at[3 + strspn(at + 3, "abcdefghijklmnopqrstuvwxyz")] != '(');
    if (*at != '#' && *at != '%')
        return false;
    if (*at == '#' && isupper((unsigned char)at[1]) && (before ? at[-1] != ' ' : is_error_cell(at)))
        return false;
    if (!before)
        return strncmp(at, "#if", 3) != 0 && strncmp(at, "#else", 5) != 0 &&
               strncmp(at, "#elif", 5) != 0 && strncmp(at, "#endif", 6) != 0 &&
               strncmp(at, "#define", 7) != 0;
    bool may_divide = *at == '%' && follows_sign && !strchr(";,]}\\", before);
    return starts_with_word(at + 1) || (!may_divide && strchr(" \t;,[])}\\", at[-1]));
}

static bool starts_comment(const char *at, char before, bool follows_sign, language_t language) {
    switch (language) {
    case LANGUAGE_NONE:
        return starts_any_comment(at, before, follows_sign);
    case LANGUAGE_C:
        return at[0] == '/' && at[1] == '/';
    case LANGUAGE_LATEX:
        return *at == '%' ? at[-1] != '\\' || at[-2] == '\\' : *at == '#' && !before;
    default:
        return *at == '#' || (*at == '%' && language == LANGUAGE_MATLAB);
    }
}

/* MATLAB's "..." and the words after it become a backslash at the end of the line. */
static void mark_continuation(char *at, language_t language) {
    if (strncmp(at, "...", 3) != 0 ||
        (language != LANGUAGE_MATLAB &&
         (language || isalnum((unsigned char)at[-1]) || at[-1] == '.')))
        return;
    char *end = at + 3 + strcspn(at + 3, language ? "\n" : "0123456789=[].\n");
    if (strchr("\n", *end)) {
        blank(at, end);
        end[-1] = '\\';
    }
}

char *source_without_comments(const char *text, bool keep_contents, reader_t *reader) {
    language_t language = reader->options.language;
    char *copy = arena_printf(reader->arena, "%c%s", 0, text) + 1, before = 0;
    bool follows_sign = false;
    reader_set_text(reader, copy);
    for (char *at = copy; *at; at++) {
        blank_block(at, keep_contents, reader);
        if (starts_comment(at, before, follows_sign, language)) {
            char *end = at + (keep_contents && !before ? strspn(at, "#%/!>") : strcspn(at, "\n"));
            while (language == LANGUAGE_C && *end == '\n' && end[-1] == '\\')
                end += 1 + strcspn(end + 1, "\n");
            blank(at, end);
        }
        mark_continuation(at, language);
        bool follows_operand =
            at[-1] && (isalnum((unsigned char)at[-1]) || at[-1] & 0x80 || strchr(")]}.'_", at[-1]));
        if (at[-1] != '\\')
            at += FLINT_MAX(skip_string(at, follows_operand, language) - at - 1, 0);
        follows_sign = *at != '\n' && (follows_sign || *at == '=');
        if (*at == '\n')
            before = 0;
        else if (*at != ' ' && *at != '\t')
            before = *at;
    }
    return copy;
}
