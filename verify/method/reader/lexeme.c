/* One set of lexemes for plain text, LaTeX and all the languages of a script.
 *
 * Each skip_ function returns the end of what it skips, or `at` if that does not begin there. Each
 * scan_ function but scan_number completes the next lexeme, whose start is set. */
#include "method/reader/reader.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"

static const char LAYOUT_COMMANDS[] =
    "left right big Big bigl bigr Bigl Bigr bigg biggl biggr displaystyle textstyle scriptstyle "
    "quad qquad hline toprule midrule bottomrule hdashline strut mathstrut mathbf boldsymbol bm "
    "vec mathrm mathcal mathsf mathit textbf textit bf rm num centering small footnotesize "
    "nonumber notag ensuremath hfill";
static const char LAYOUT_WITH_ARGUMENTS[] =
    "phantom hphantom vphantom hspace vspace cline cmidrule hhline rule noalign label caption "
    "tag color arraystretch renewcommand setlength documentclass usepackage";
static const char MATRIX_ENVIRONMENTS[] =
    "array tabular tabularx longtable matrix pmatrix bmatrix Bmatrix smallmatrix NiceArray";
static const char SUPERSCRIPT_MINUS[] = "\xE2\x81\xBB";

static bool begins(const char *at, const char *limit, const char *prefix) {
    size_t length = strlen(prefix);
    return (size_t)(limit - at) >= length && memcmp(at, prefix, length) == 0;
}

static bool digit_at(const char *at, const char *limit) {
    return at < limit && isdigit((unsigned char)*at);
}

static bool letter_at(const char *at, const char *limit) {
    return at < limit && isalpha((unsigned char)*at);
}

/* Copies as many of the letters as fit in a name, and returns the end of all of them. */
static const char *copy_letters(char *name, const char *at, const char *limit) {
    size_t length = 0;
    for (; letter_at(at, limit); at++)
        if (length + 1 < LEXEME_NAME_BYTES)
            name[length++] = *at;
    name[length] = 0;
    return at;
}

/* Copies the name of a command, and returns its end, or that of a space after \begin or \end. */
static const char *copy_command(char *name, const char *backslash, const char *limit) {
    const char *end = copy_letters(name, backslash + 1, limit);
    if (word_among(name, "begin end") && begins(end, limit, " {"))
        end++;
    return end;
}

/* Skips a short group between the two given brackets, such as "{}". */
static const char *skip_group(const char *at, const char *limit, const char *brackets) {
    enum { MAX_BYTES = 400 };
    if (at >= limit || *at != brackets[0])
        return at;
    int depth = 0;
    for (const char *c = at; c < limit && c < at + MAX_BYTES; c++) {
        if (*c == brackets[0])
            depth++;
        else if (*c == brackets[1])
            depth--;
        if (depth == 0)
            return c + 1;
    }
    return at;
}

/* Skips the optional arguments of a command, and then so many groups in braces. */
static const char *skip_arguments(const char *at, const char *limit, int groups) {
    at = skip_group(skip_group(at, limit, "[]"), limit, "()");
    for (int i = 0; i < groups; i++)
        at = skip_group(at, limit, "{}");
    return at;
}

static const char *skip_blanks(const char *at, const char *limit) {
    while (at < limit && isspace((unsigned char)*at))
        at++;
    return at;
}

/* Skips the {c|cc} of an array, and the width before it that tabular* and tabularx take. */
static const char *skip_columns(const char *at, const char *limit, bool has_width) {
    if (has_width)
        at = skip_group(at, limit, "{}");
    at = skip_group(skip_blanks(at, limit), limit, "[]");
    return skip_group(skip_blanks(at, limit), limit, "{}");
}

/* Skips the star and the [2pt] that may follow the end of a row. After a space, a bracket must end
 * in a unit, since it could also begin the next row. */
static const char *skip_row_spacing(const char *at, const char *limit) {
    if (begins(at, limit, "*"))
        at++;
    if (!begins(at, limit, " ["))
        return skip_group(at, limit, "[]");
    const char *end = skip_group(at + 1, limit, "[]");
    bool has_unit = end > at + 1 && isalpha((unsigned char)end[-2]);
    return has_unit ? end : at;
}

/* Copies the name from the {name} after \begin or \end. It is empty if there is no brace. */
static void copy_environment(char *name, const char *at, const char *limit) {
    *name = 0;
    if (begins(at, limit, "{"))
        copy_letters(name, at + 1, limit);
}

/* Skips a LaTeX command that only affects the layout. `at` is its backslash. */
static const char *skip_layout(const char *at, const char *limit) {
    char name[LEXEME_NAME_BYTES];
    const char *end = copy_command(name, at, limit);
    if (!*name)
        return end < limit && strchr(",;:! \n[]()", *end) ? end + 1 : at;
    if (word_among(name, LAYOUT_COMMANDS))
        return word_among(name, "left right") && begins(end, limit, ".") ? end + 1 : end;
    if (word_among(name, "multicolumn") && begins(end, limit, "{1}"))
        return skip_arguments(end, limit, 2);
    if (word_among(name, "def") && begins(end, limit, "\\arraystretch"))
        return end;
    if (word_among(name, "addlinespace"))
        return skip_group(end, limit, "[]");
    if (word_among(name, LAYOUT_WITH_ARGUMENTS))
        return skip_arguments(end, limit, word_among(name, "rule renewcommand setlength") ? 2 : 1);
    if (word_among(name, "begin end")) {
        copy_environment(name, end, limit);
        if (!word_among(name, MATRIX_ENVIRONMENTS))
            return skip_group(end, limit, "{}");
    }
    return at;
}

/* Skips white space and continued line ends, and outside code LaTeX's $, ~ and layout. */
static const char *skip_space(const char *at, const cursor_t *cursor) {
    const char *limit = cursor->limit;
    bool is_code = language_is_code(cursor->language);
    const char *blanks = is_code ? " \t" : " \t$~";
    while (at < limit) {
        const char *start = at;
        if (strchr(blanks, *at) || (*at == '\n' && cursor->skips_newlines))
            at++;
        else if (*at == '\\' && (!is_code || begins(at, limit, "\\\n")))
            at = skip_layout(at, limit);
        if (at == start)
            break;
    }
    return at;
}

static const char *skip_digits(const char *at, const char *limit) {
    while (digit_at(at, limit))
        at++;
    return at;
}

/* Returns the end of a numeral. It may have LaTeX's {,} for its point and \, between its decimals,
 * an exponent, a suffix of C, or dots that stand for further decimals. */
static const char *scan_number(const char *at, const cursor_t *cursor) {
    const char *limit = cursor->limit, *whole = skip_digits(at, limit);
    at = whole;
    bool has_comma = cursor->decimal_comma && begins(at, limit, ",") && digit_at(at + 1, limit);
    if (has_comma || (begins(at, limit, ".") && !begins(at, limit, "..")))
        at = skip_digits(at + 1, limit);
    else if (begins(at, limit, "{,}") && digit_at(at + 3, limit))
        at = skip_digits(at + 3, limit);
    while (at > whole && begins(at, limit, "\\,") && digit_at(at + 2, limit))
        at = skip_digits(at + 2, limit);
    /* Fortran's 1.0d0 needs its point, as 2d-1 could use a constant d. */
    if (at < limit && strchr(at > whole ? "eEdD" : "eE", *at)) {
        const char *exponent = at + 1;
        if (exponent < limit && strchr("+-", *exponent))
            exponent++;
        if (digit_at(exponent, limit))
            at = skip_digits(exponent, limit);
    }
    if (cursor->language == LANGUAGE_C && at > whole && at < limit && strchr("fFlL", *at))
        return at + 1;
    static const char *const ELLIPSES[] = {"...", "\xE2\x80\xA6", "\\ldots", "\\dots"};
    for (size_t i = 0; at > whole + 1 && i < sizeof ELLIPSES / sizeof *ELLIPSES; i++)
        if (begins(at, limit, ELLIPSES[i]))
            return at + strlen(ELLIPSES[i]);
    return at;
}

/* Whether this is a combining mark, U+0300 to U+033F, such as the hat on embedded weights. */
static bool is_accent(const char *at, const char *limit) {
    return at + 1 < limit && *at == '\xCC';
}

/* The length of the ".", "->" or "::" that joins a name to a part of it, or 0. The operations .T,
 * .copy and .astype are no parts. */
static int joiner_at(const char *at, const cursor_t *cursor) {
    const char *limit = cursor->limit;
    bool is_c = cursor->language == LANGUAGE_C;
    bool is_arrow = (is_c || !cursor->language) && begins(at, limit, "->");
    int length = 0;
    if (*at == '.')
        length = 1;
    else if (is_arrow || (is_c && begins(at, limit, "::")))
        length = 2;
    else
        return 0;
    char word[LEXEME_NAME_BYTES];
    const char *end = copy_letters(word, at + length, limit);
    if (!*word)
        return cursor->in_script && begins(end, limit, "_") ? length : 0;
    bool is_operation = word_among(word, "T copy astype") && *end != '_';
    return is_operation ? 0 : length;
}

/* Adds the rest of a name to the lexeme: digits, indices and parts, as in a_{21} or rk.A. Unless
 * `takes_letters`, letters count only in an index or a part. A name that is too long is none. */
static void scan_name_tail(cursor_t *cursor, bool takes_letters) {
    lexeme_t *lexeme = &cursor->next;
    size_t length = strlen(lexeme->name);
    const char *at = lexeme->end, *braces_end = at, *limit = cursor->limit;
    for (; at < limit && length + 2 < LEXEME_NAME_BYTES; at++) {
        bool in_braces = at < braces_end;
        int joiner = in_braces || isalnum((unsigned char)*at) ? 0 : joiner_at(at, cursor);
        if (*at == '_') {
            braces_end = skip_group(at + 1, limit, "{}");
            takes_letters = true;
        }
        if (joiner) {
            lexeme->name[length++] = '.';
            at += joiner - 1;
            takes_letters = true;
        } else if (*at == '_' || (*at == ',' && in_braces)) {
            if (cursor->in_script)
                lexeme->name[length++] = '_';
        } else if (digit_at(at, limit) || (takes_letters && letter_at(at, limit)))
            lexeme->name[length++] = *at;
        else if (!in_braces && is_accent(at, limit)) {
            lexeme->name[length++] = *at++;
            lexeme->name[length++] = *at;
        } else if (!in_braces)
            break;
    }
    lexeme->kind = length + 2 < LEXEME_NAME_BYTES ? LEXEME_NAME : LEXEME_OTHER;
    lexeme->name[length] = 0;
    lexeme->end = at;
}

static void scan_command(cursor_t *cursor) {
    lexeme_t *lexeme = &cursor->next;
    const char *limit = cursor->limit;
    char *name = lexeme->name;
    const char *end = copy_command(name, lexeme->start, limit);
    lexeme->is_command = true;
    lexeme->kind = LEXEME_NAME;
    if (begins(lexeme->start, limit, "\\\\") || word_among(name, "cr tabularnewline")) {
        lexeme->kind = LEXEME_ROW_END;
        if (!*name)
            end = skip_row_spacing(end + 1, limit);
    } else if (word_among(name, "begin end")) {
        lexeme->kind = *name == 'b' ? LEXEME_MATRIX_BEGIN : LEXEME_MATRIX_END;
        copy_environment(name, end, limit);
        end = skip_group(end, limit, "{}");
        if (lexeme->kind == LEXEME_MATRIX_BEGIN && !strstr(name, "matrix"))
            end = skip_columns(end, limit, end[-2] == '*' || end[-2] == 'x');
    } else if (word_among(name, "text mbox textrm")) {
        lexeme->kind = LEXEME_WORD;
        end = skip_group(end, limit, "{}");
    } else if (word_among(name, "cdot times"))
        lexeme->kind = '*';
    else if (word_among(name, "over approx"))
        lexeme->kind = *name == 'o' ? LEXEME_OVER : LEXEME_ABOUT;
    else if (!*name) {
        lexeme->kind = LEXEME_OTHER;
        /* The quote of an accent, as in \"o, opens no string. */
        if (end < limit && strchr("\"'", *end))
            end++;
    }
    lexeme->end = end;
    if (lexeme->kind == LEXEME_NAME && begins(end, limit, "_"))
        scan_name_tail(cursor, language_is_code(cursor->language));
}

/* Returns -1 if the character is no superscript digit. */
static int superscript_digit(uint32_t code) {
    static const uint32_t DIGITS[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};
    for (int digit = 0; digit < 10; digit++)
        if (code == DIGITS[digit])
            return digit;
    return -1;
}

static void scan_superscript(lexeme_t *lexeme, const char *limit) {
    uint32_t code = 0;
    lexeme->kind = LEXEME_SUPERSCRIPT;
    bool negative = begins(lexeme->start, limit, SUPERSCRIPT_MINUS);
    lexeme->end = lexeme->start + (negative ? strlen(SUPERSCRIPT_MINUS) : 0);
    while (lexeme->end < limit && lexeme->numerator < LIMIT_ENTRY_BITS) {
        size_t length = utf8_read(&code, lexeme->end);
        if (!length || superscript_digit(code) < 0)
            break;
        lexeme->numerator = 10 * lexeme->numerator + superscript_digit(code);
        lexeme->end += length;
    }
    if (negative)
        lexeme->numerator = -lexeme->numerator;
    if (negative && !lexeme->numerator)
        lexeme->kind = LEXEME_OTHER;
}

static void scan_unicode(cursor_t *cursor) {
    enum { RAISED_T = 0x1D40, SQUARE_ROOT = 0x221A, CUBE_ROOT = 0x221B, ALMOST_EQUAL = 0x2248 };
    /* Each has its character, its numerator and its denominator. */
    static const int FRACTIONS[][3] = {
        {0xBC, 1, 4},    {0xBD, 1, 2},   {0xBE, 3, 4},   {0x2150, 1, 7}, {0x2151, 1, 9},
        {0x2152, 1, 10}, {0x2153, 1, 3}, {0x2154, 2, 3}, {0x2155, 1, 5}, {0x2156, 2, 5},
        {0x2157, 3, 5},  {0x2158, 4, 5}, {0x2159, 1, 6}, {0x215A, 5, 6}, {0x215B, 1, 8},
        {0x215C, 3, 8},  {0x215D, 5, 8}, {0x215E, 7, 8}};
    lexeme_t *lexeme = &cursor->next;
    const char *limit = cursor->limit;
    uint32_t code = 0;
    size_t length = utf8_read(&code, lexeme->start);
    lexeme->end = lexeme->start + (length ? length : 1);
    lexeme->kind = LEXEME_OTHER;
    const char *name = greek_name(code);
    if (code == ALMOST_EQUAL)
        lexeme->kind = LEXEME_ABOUT;
    else if (code == RAISED_T)
        lexeme->kind = '\'';
    else if (code == SQUARE_ROOT)
        name = "sqrt";
    else if (code == CUBE_ROOT)
        name = "cbrt";
    if (name) {
        lexeme->kind = LEXEME_NAME;
        (void)snprintf(lexeme->name, sizeof lexeme->name, "%s", name);
        if (greek_name(code))
            scan_name_tail(cursor, language_is_code(cursor->language));
    }
    if (superscript_digit(code) >= 0 || begins(lexeme->start, limit, SUPERSCRIPT_MINUS))
        scan_superscript(lexeme, limit);
    for (size_t i = 0; i < sizeof FRACTIONS / sizeof *FRACTIONS; i++)
        if ((int)code == FRACTIONS[i][0]) {
            lexeme->kind = LEXEME_FRACTION;
            lexeme->numerator = FRACTIONS[i][1];
            lexeme->denominator = FRACTIONS[i][2];
        }
}

/* The kind of a sign of two characters, or 0 if these two are none. */
static int kind_of_pair(const char *pair, language_t language) {
    static const struct {
        const char *spellings;
        int kind;
    } PAIRS[] = {{"** .^", '^'},  {".*", '*'}, {"./ //", '/'},
                 {".' .T", '\''}, {":=", '='}, {"== <= >= != ~=", LEXEME_OTHER}};
    for (size_t i = 0; i < sizeof PAIRS / sizeof *PAIRS; i++)
        if (word_among(pair, PAIRS[i].spellings))
            return PAIRS[i].kind;
    /* Outside code, R's arrow and LaTeX's aligned equals sign assign too. */
    return !language_is_code(language) && word_among(pair, "<- &=") ? '=' : 0;
}

static void scan_punctuation(cursor_t *cursor) {
    lexeme_t *lexeme = &cursor->next;
    const char *start = lexeme->start;
    lexeme->kind = (unsigned char)*start;
    lexeme->end = start + 1;
    if (!ispunct((unsigned char)*start) || start + 1 >= cursor->limit)
        return;
    const char pair[] = {start[0], start[1], 0};
    int kind = kind_of_pair(pair, cursor->language);
    if (kind) {
        lexeme->kind = kind;
        lexeme->end = start + (begins(start, cursor->limit, ".//") ? 3 : 2);
    }
}

/* In code, a backslash before a letter is an operator, unless it begins \frac. */
static bool command_at(const char *at, const cursor_t *cursor) {
    if (*at != '\\')
        return false;
    return !language_is_code(cursor->language) || !letter_at(at + 1, cursor->limit) ||
           begins(at, cursor->limit, "\\frac");
}

void cursor_move(cursor_t *cursor, const char *place) {
    const char *at = skip_space(place, cursor), *limit = cursor->limit, *string_end = at;
    lexeme_t *lexeme = &cursor->next;
    bool follows_operand = at == place && at == lexeme->end &&
                           (lexeme->kind >= LEXEME_NUMBER || lexeme_among(lexeme, ")]}'"));
    cursor->previous_end = place;
    *lexeme = (lexeme_t){.kind = LEXEME_END, .start = at, .end = at, .spaced = at > place};
    if (at >= limit)
        return;
    if (cursor->in_script)
        string_end = skip_string(at, follows_operand, cursor->language);
    if (string_end > at && string_end <= limit) {
        lexeme->kind = LEXEME_STRING;
        lexeme->end = string_end;
    } else if (digit_at(at, limit) || (*at == '.' && digit_at(at + 1, limit))) {
        lexeme->kind = LEXEME_NUMBER;
        lexeme->end = scan_number(at, cursor);
    } else if (letter_at(at, limit) || (*at == '_' && cursor->in_script)) {
        scan_name_tail(cursor, true);
        if (!language_is_code(cursor->language) && word_among(lexeme->name, "and with where"))
            lexeme->kind = LEXEME_WORD;
    } else if (command_at(at, cursor))
        scan_command(cursor);
    else if (*at & 0x80)
        scan_unicode(cursor);
    else
        scan_punctuation(cursor);
}

int lexeme_nesting(const lexeme_t *lexeme) {
    int kind = lexeme->kind;
    if (kind == '(' || kind == '[' || kind == '{' || kind == LEXEME_MATRIX_BEGIN)
        return 1;
    if (kind == ')' || kind == ']' || kind == '}' || kind == LEXEME_MATRIX_END)
        return -1;
    return 0;
}

bool lexeme_is_double_slash(const lexeme_t *lexeme) {
    return lexeme->kind == '/' && lexeme->end - lexeme->start > 1 && lexeme->end[-2] == '/';
}

bool lexeme_among(const lexeme_t *lexeme, const char *punctuation) {
    return lexeme->kind && lexeme->kind < LEXEME_NUMBER && strchr(punctuation, lexeme->kind);
}

const char *lexeme_key(const lexeme_t *lexeme, arena_t *arena) {
    if (lexeme->kind != LEXEME_STRING)
        return copy_text(lexeme->name, arena);
    return arena_printf(arena, "%.*s", (int)(lexeme->end - lexeme->start - 2), lexeme->start + 1);
}
