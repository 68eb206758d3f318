/* One reading of a text, in one language: its formats, its comments and its rounded numbers.
 *
 * A text that fails is read once more with commas as decimal points, as in b = [0,5; 0,5], or
 * with only wide gaps between cells. That reading counts only if the weights sum to 1 and the
 * nodes agree. */
#include "method/load/reading.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"
#include "method/script/script.h"
#include "method/table/table.h"

#define NO_METHOD                                                                                  \
    "found no method; expected a tableau, `A = ...` and `b = ...`, or `P = ...` and `Q = ...`"

typedef bool format_t(reader_t *reader);

/* Each list ends with NULL. Code in a comment is dead, but a table there may be the method. */
static format_t *const ANY_FORMAT[] = {table_read_latex, table_read_bars, script_read,
                                       table_read_delimited, NULL};
static format_t *const IN_CODE[] = {script_read, table_read_bars, NULL};
static format_t *const IN_COMMENTS_OF_CODE[] = {table_read_bars, table_read_latex, NULL};
static format_t *const ONLY_SCRIPT[] = {script_read, NULL};
static format_t *const TABLES[] = {table_read_latex, table_read_bars, table_read_delimited, NULL};

typedef struct {
    const char *text;
    enum { DROP_COMMENTS, KEEP_DEFINITIONS, KEEP_COMMENTS } comments;
    format_t *const *formats;
    names_t wanted; /* the definitions to keep */
} reading_t;

char *reading_without_comments(const char *text, bool keep_contents, reader_t *reader) {
    if (utf8_is_valid(text))
        return source_without_comments(text, keep_contents, reader);
    return source_from_code_page(text, keep_contents, reader);
}

/* Copies into `code` each comment that defines one of the names, from that name to the end of its
 * line. `opened` is the same text with the contents of its comments. */
static void restore_definitions(char *code, const char *opened, const names_t *names,
                                reader_t *reader) {
    cursor_t at = cursor_over_script(opened, opened + strlen(opened), reader);
    for (; at.next.kind; cursor_advance(&at)) {
        const char *start = at.next.start;
        char *place = code + (start - opened);
        if (*place != ' ' || at.next.kind != LEXEME_NAME || cursor_peek(&at).kind != '=')
            continue;
        lexeme_t in_table = cursor_over(start, at.next.end, false).next; /* There, a_1 is a1. */
        size_t length = strcspn(start, "|[&\n");
        reader_charge(reader, (slong)length + 5 * names->count);
        if (is_line_end(start[length]) &&
            (names_contain(names, at.next.name) || names_contain(names, in_table.name)))
            memcpy(place, start, length);
    }
}

/* This step reads the text in the first format that finds a method. If none does, it fails with no
 * problem. */
static void read_first_format(reader_t *reader, void *context) {
    const reading_t *reading = context;
    char *code =
        reading_without_comments(reading->text, reading->comments == KEEP_COMMENTS, reader);
    if (reading->comments == KEEP_DEFINITIONS) {
        const char *opened = reading_without_comments(reading->text, true, reader);
        restore_definitions(code, opened, &reading->wanted, reader);
    }
    reader_set_text(reader, code);
    for (format_t *const *format = reading->formats; *format; format++) {
        *reader->scheme = (scheme_t){.name = reader->name};
        reader->bindings = (binding_list_t){0};
        reader->undefined = reader->needed = (names_t){0};
        reader->scope = ARENA_NEW(code_scope_t, 1, reader->arena);
        reader->block = NULL;
        reader->statement = NULL;
        reader->has_other_code = false;
        reader->cursor = cursor_over(code, code, false);
        *reader->variable = 0;
        bool found = (*format)(reader);
        reader_check_budget(reader);
        if (found)
            return;
    }
    reader_stop(reader, NULL);
}

static numerals_t numerals_of_method(const reader_t *reader) {
    const scheme_t *scheme = reader->scheme;
    slong s = scheme->stages;
    const entry_poly_t parts[] = {{scheme->a, s * (s + scheme->weight_rows)}, scheme->p, scheme->q};
    numerals_t longest = {0};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        for (slong k = 0; k < parts[i].length; k++)
            longest = numerals_longer(longest, parts[i].terms[k].numerals);
    for (slong i = 0; i < s; i++)
        longest = numerals_longer(longest, reader->nodes[i].value.numerals);
    return longest;
}

/* Attempts a reading in which the method's longest numerals are taken to be these. */
static bool read_with_numerals(numerals_t longest, reading_t reading, reader_t *reader) {
    reader->longest = longest;
    reader->has_tableau = reader->scheme->stages > 0;
    return reader_attempt(reader, read_first_format, &reading);
}

/* A text may fail because its rounded numbers were taken as exact. All of its numerals then stand
 * in for those of the method, or else only its fractions. */
static bool read_as_rounded(reading_t reading, reader_t *reader) {
    numerals_t seen = reader->seen;
    if (seen.digits && read_with_numerals(seen, reading, reader))
        return true;
    const char *problem = reader->problem;
    if (!seen.fraction_digits)
        return false;
    numerals_t fractions = {.fraction_digits = seen.fraction_digits};
    bool done = read_with_numerals(fractions, reading, reader);
    if (seen.digits)
        reader->problem = problem;
    return done;
}

/* A numeral's error depends on the longest in the method, so a file with rounded ones is read
 * again. A failure without a problem means that it is in none of the formats. */
static bool read_text(reader_t *reader, reading_t reading) {
    reader->seen = (numerals_t){0};
    bool is_literal = read_with_numerals(reader->seen, reading, reader);
    if (!is_literal && !read_as_rounded(reading, reader))
        return false;
    numerals_t own = numerals_of_method(reader);
    bool is_final = is_literal && !own.digits && !own.fraction_digits;
    if (!is_final && !read_with_numerals(own, reading, reader))
        return false;
    scheme_t *scheme = reader->scheme;
    scheme->rounded_digits = own.digits;
    scheme->has_decimals = own.has_decimals;
    scheme->has_short_fractions = numerals_are_short_fractions(own);
    bool may_be_rounded =
        scheme->has_short_fractions || own.fraction_digits >= LONG_FRACTION_DIGITS;
    scheme->fraction_digits = may_be_rounded ? own.fraction_digits : 0;
    return true;
}

/* Whether there are commas, each stands between digits, and no numeral has a point. */
static bool may_have_decimal_commas(const char *text) {
    for (const char *at = strpbrk(text, ",."); at; at = strpbrk(at + 1, ",.")) {
        bool in_numeral =
            at > text && isdigit((unsigned char)at[-1]) && isdigit((unsigned char)at[1]);
        if (in_numeral != (*at == ','))
            return false;
    }
    return strchr(text, ',') != NULL;
}

bool reading_is_consistent(const reader_t *reader) {
    return !reader->scheme->stages || tableau_row_is_weights(reader, reader->scheme->stages);
}

/* Reads the text with those comments that define the missing names. It takes several rounds, as a
 * comment may define a constant by means of one in another comment. */
static bool read_with_comments(reader_t *reader, reading_t reading, names_t undefined) {
    enum { ROUNDS = 4 };
    reading.comments = KEEP_DEFINITIONS;
    for (int round = 0; round < ROUNDS; round++) {
        int known = reading.wanted.count;
        FOR_EACH (name, undefined)
            names_add_once(&reading.wanted, name, reader->arena);
        if (reading.wanted.count == known)
            break;
        if (read_text(reader, reading))
            return reading_is_consistent(reader);
        undefined = reader->undefined;
    }
    return false;
}

static bool read_with_decimal_commas(reader_t *reader, const char *text) {
    if (!may_have_decimal_commas(reader->text))
        return false;
    reader->lists_have_decimal_commas = true;
    bool is_read = read_text(reader, (reading_t){.text = text, .formats = ONLY_SCRIPT});
    reader->lists_have_decimal_commas = false;
    return is_read && reader->scheme->stages > 1 && reading_is_consistent(reader);
}

/* A file that fails has two more readings. Weights that sum to 1 must confirm them. */
static void read_again(reader_t *reader, reading_t reading) {
    const char *first_problem = reader->problem;
    names_t undefined = reader->undefined;
    if (read_with_decimal_commas(reader, reading.text))
        READER_REMARK(reader, "Commas were read as decimal points.");
    else if (read_with_comments(reader, reading, undefined))
        READER_REMARK(reader, "Constants were taken from the comments.");
    else
        reader_stop(reader, first_problem);
}

void reading_as_named(reader_t *reader, void *text) {
    language_t language = reader->options.language;
    bool is_code = language_is_code(language) || language == LANGUAGE_DATA;
    reading_t reading = {.text = text, .formats = is_code ? IN_CODE : ANY_FORMAT};
    if (read_text(reader, reading))
        return;
    if (reader->problem) {
        read_again(reader, reading);
        return;
    }
    /* No format has found a method, so the comments may hold a table. */
    reader->failed_as_code = true;
    reading.comments = KEEP_COMMENTS;
    reading.formats = is_code ? IN_COMMENTS_OF_CODE : TABLES;
    if (!read_text(reader, reading))
        reader_stop(reader,
                    reader->problem ? reader->problem : reader_message(reader, NULL, NO_METHOD));
}

void reading_as_code(reader_t *reader, void *text) {
    reading_t reading = {.text = text, .formats = ONLY_SCRIPT};
    if (!read_text(reader, reading))
        read_again(reader, reading);
}
