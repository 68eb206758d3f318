/* One set of tokens for plain text, MATLAB, NumPy, Julia and LaTeX. */
#include "method/reader/reader.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"

static const char LAYOUT_COMMANDS[] =
    " left right big Big bigl bigr Bigl Bigr bigg biggl biggr displaystyle textstyle scriptstyle "
    "quad qquad hline toprule midrule bottomrule hdashline strut mathstrut mathbf boldsymbol bm "
    "vec mathrm mathcal mathsf mathit textbf textit bf rm num centering small footnotesize "
    "nonumber notag ensuremath hfill ";
static const char LAYOUT_WITH_ARGUMENTS[] =
    " phantom hphantom vphantom hspace vspace cline cmidrule hhline rule noalign label caption "
    "tag color arraystretch renewcommand setlength documentclass usepackage ";
static const char MATRIX_ENVIRONMENTS[] =
    " array tabular tabularx longtable matrix pmatrix bmatrix Bmatrix smallmatrix NiceArray ";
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

static const char *copy_letters(char *name, const char *at, const char *limit) {
    size_t length = 0;
    for (; letter_at(at, limit); at++)
        if (length + 1 < LEXEME_NAME_BYTES)
            name[length++] = *at;
    name[length] = 0;
    return at;
}

/* Past the name of a command, and any space before the argument of \begin or \end. */
static const char *copy_command(char *name, const char *backslash, const char *limit) {
    const char *end = copy_letters(name, backslash + 1, limit);
    return end + (word_among(name, " begin end ") && begins(end, limit, " {"));
}

/* Past a short {...} or [...] that begins here, if there is one. */
static const char *skip_group(const char *at, const char *limit, const char *brackets) {
    enum { MAX_BYTES = 400 };
    int depth = 0;
    for (const char *c = at; c < limit && c < at + MAX_BYTES && *at == brackets[0]; c++) {
        depth += (*c == brackets[0]) - (*c == brackets[1]);
        if (depth == 0)
            return c + 1;
    }
    return at;
}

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

/* Past the {c|cc} of an array, and the width before it that tabular* and tabularx take. */
static const char *skip_columns(const char *at, const char *limit, bool has_width) {
    if (has_width)
        at = skip_group(at, limit, "{}");
    at = skip_group(skip_blanks(at, limit), limit, "[]");
    return skip_group(skip_blanks(at, limit), limit, "{}");
}

/* Past the star and the [2pt] that may follow the end of a row. */
static const char *skip_row_spacing(const char *at, const char *limit) {
    at += begins(at, limit, "*");
    const char *open = begins(at, limit, " [") ? at + 1 : at, *end = skip_group(open, limit, "[]");
    return end > open && (open == at || isalpha((unsigned char)end[-2])) ? end : at;
}

static bool is_matrix_environment(const char *at, const char *limit, char *name) {
    copy_letters(name, begins(at, limit, "{") ? at + 1 : limit, limit);
    return word_among(name, MATRIX_ENVIRONMENTS);
}

/* Past a LaTeX command that only affects the layout, if there is one. */
static const char *skip_layout(const char *at, const char *limit) {
    char name[LEXEME_NAME_BYTES];
    const char *end = copy_command(name, at, limit);
    if (!*name)
        return end < limit && strchr(",;:! \n[]()", *end) ? end + 1 : at;
    if (word_among(name, LAYOUT_COMMANDS))
        return word_among(name, " left right ") && begins(end, limit, ".") ? end + 1 : end;
    if (word_among(name, " multicolumn ") && begins(end, limit, "{1}"))
        return skip_arguments(end, limit, 2);
    if (word_among(name, " def ") && begins(end, limit, "\\arraystretch"))
        return end;
    if (word_among(name, " addlinespace "))
        return skip_group(end, limit, "[]");
    if (word_among(name, LAYOUT_WITH_ARGUMENTS))
        return skip_arguments(end, limit,
                              word_among(name, " rule renewcommand setlength ") ? 2 : 1);
    if (word_among(name, " begin end ") && !is_matrix_environment(end, limit, name))
        return skip_group(end, limit, "{}");
    return at;
}

static const char *skip_space(const char *at, const cursor_t *cursor) {
    const char *limit = cursor->limit;
    for (const char *start = NULL; at < limit && at != start;) {
        start = at;
        if (strchr(language_is_code(cursor->language) ? " \t" : " \t$~", *at) ||
            (*at == '\n' && cursor->skips_newlines))
            at++;
        else if (*at == '\\')
            at = !language_is_code(cursor->language) || begins(at, limit, "\\\n")
                     ? skip_layout(at, limit)
                     : at;
    }
    return at;
}

static const char *skip_digits(const char *at, const char *limit) {
    while (digit_at(at, limit))
        at++;
    return at;
}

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
        const char *exponent = at + 1 + (at + 1 < limit && strchr("+-", at[1]));
        at = digit_at(exponent, limit) ? skip_digits(exponent, limit) : at;
    }
    if (cursor->language == LANGUAGE_C && at > whole && at < limit && strchr("fFlL", *at))
        return at + 1;
    static const char *const ELLIPSES[] = {"...", "\xE2\x80\xA6", "\\ldots", "\\dots"};
    for (size_t i = 0; at > whole + 1 && i < sizeof ELLIPSES / sizeof *ELLIPSES; i++)
        if (begins(at, limit, ELLIPSES[i]))
            return at + strlen(ELLIPSES[i]);
    return at;
}

/* A combining mark, U+0300 to U+033F, such as the hat on embedded weights. */
static bool is_accent(const char *at, const char *limit) {
    return at + 1 < limit && *at == '\xCC';
}

/* The length of the ".", "->" or "::" that joins a name to a part of it, or 0. */
static int joiner_at(const char *at, const cursor_t *cursor) {
    char word[LEXEME_NAME_BYTES];
    bool has_arrows = cursor->language == LANGUAGE_C || !cursor->language;
    int length = *at == '.';
    if ((has_arrows && begins(at, cursor->limit, "->")) ||
        (cursor->language == LANGUAGE_C && begins(at, cursor->limit, "::")))
        length = 2;
    const char *end = copy_letters(word, at + length, cursor->limit);
    if (!*word)
        return cursor->in_script && begins(end, cursor->limit, "_") ? length : 0;
    return !word_among(word, " T copy astype ") || *end == '_' ? length : 0;
}

/* The rest of a name: digits, letters, indices and parts, as in a_{21} or rk.A. */
static void scan_name_tail(cursor_t *cursor, bool takes_letters) {
    lexeme_t *lexeme = &cursor->next;
    size_t length = strlen(lexeme->name);
    const char *at = lexeme->end, *index_end = at, *limit = cursor->limit;
    for (; at < limit && length + 2 < LEXEME_NAME_BYTES; at++) {
        int joiner =
            at < index_end || *at == '_' || isalnum((unsigned char)*at) ? 0 : joiner_at(at, cursor);
        if (*at == '_') {
            index_end = skip_group(at + 1, limit, "{}");
            takes_letters = true;
        }
        if (joiner) {
            lexeme->name[length++] = '.';
            at += joiner - 1;
            takes_letters = true;
        } else if (*at == '_' || (*at == ',' && at < index_end)) {
            if (cursor->in_script)
                lexeme->name[length++] = '_';
        } else if (takes_letters ? isalnum((unsigned char)*at) : isdigit((unsigned char)*at))
            lexeme->name[length++] = *at;
        else if (at >= index_end && is_accent(at, limit)) {
            lexeme->name[length++] = *at++;
            lexeme->name[length++] = *at;
        } else if (at >= index_end)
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
    if (begins(lexeme->start, limit, "\\\\") || word_among(name, " cr tabularnewline ")) {
        lexeme->kind = LEXEME_ROW_END;
        end = *name ? end : skip_row_spacing(end + 1, limit);
    } else if (word_among(name, " begin end ")) {
        lexeme->kind = *name == 'b' ? LEXEME_MATRIX_BEGIN : LEXEME_MATRIX_END;
        is_matrix_environment(end, limit, name);
        end = skip_group(end, limit, "{}");
        if (lexeme->kind == LEXEME_MATRIX_BEGIN && !strstr(name, "matrix"))
            end = skip_columns(end, limit, end[-2] == '*' || end[-2] == 'x');
    } else if (word_among(name, " text mbox textrm ")) {
        lexeme->kind = LEXEME_WORD;
        end = skip_group(end, limit, "{}");
    } else if (word_among(name, " cdot times "))
        lexeme->kind = '*';
    else if (word_among(name, " over approx "))
        lexeme->kind = *name == 'o' ? LEXEME_OVER : LEXEME_ABOUT;
    else if (!*name) {
        lexeme->kind = LEXEME_OTHER;
        end += end < limit && strchr("\"'", *end); /* which opens no string */
    }
    lexeme->end = end;
    if (lexeme->kind == LEXEME_NAME && begins(end, limit, "_"))
        scan_name_tail(cursor, language_is_code(cursor->language));
}

static int superscript_digit(uint32_t code) {
    if (code == 0x2070 || (code >= 0x2074 && code <= 0x2079))
        return (int)(code - 0x2070);
    return code == 0xB9 ? 1 : code == 0xB2 ? 2 : code == 0xB3 ? 3 : -1;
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
    lexeme->kind = code == 0x2248 ? LEXEME_ABOUT : code == 0x1D40 ? '\'' : LEXEME_OTHER;
    const char *name = code == 0x221A ? "sqrt" : code == 0x221B ? "cbrt" : greek_name(code);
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

static void scan_punctuation(cursor_t *cursor) {
    static const struct {
        const char *spellings;
        int kind;
    } PAIRS[] = {{" ** .^ ", '^'},  {" .* ", '*'}, {" ./ // ", '/'},
                 {" .' .T ", '\''}, {" := ", '='}, {" == <= >= != ~= ", LEXEME_OTHER}};
    lexeme_t *lexeme = &cursor->next;
    char pair[3] = {*lexeme->start,
                    (char)(lexeme->start + 1 < cursor->limit ? lexeme->start[1] : 0)};
    lexeme->kind = (unsigned char)*pair;
    lexeme->end = lexeme->start + 1;
    for (size_t i = 0; ispunct((unsigned char)*pair) && pair[1] && i < sizeof PAIRS / sizeof *PAIRS;
         i++)
        if (word_among(pair, PAIRS[i].spellings) ||
            (PAIRS[i].kind == '=' && !language_is_code(cursor->language) &&
             word_among(pair, " <- &= "))) {
            lexeme->kind = PAIRS[i].kind;
            lexeme->end++;
        }
    lexeme->end += begins(lexeme->start, cursor->limit, ".//");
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
        if (!language_is_code(cursor->language) && word_among(lexeme->name, " and with where "))
            lexeme->kind = LEXEME_WORD;
    } else if (*at == '\\' && (!language_is_code(cursor->language) || !letter_at(at + 1, limit) ||
                               begins(at, limit, "\\frac")))
        scan_command(cursor);
    else if (*at & 0x80)
        scan_unicode(cursor);
    else
        scan_punctuation(cursor);
}

cursor_t cursor_over(const char *start, const char *limit, bool decimal_comma) {
    cursor_t cursor = {.limit = limit, .decimal_comma = decimal_comma};
    cursor_move(&cursor, start);
    return cursor;
}

cursor_t cursor_over_script(const char *start, const char *limit, const reader_t *reader) {
    cursor_t cursor = {.limit = limit,
                       .language = reader->options.language,
                       .in_script = true,
                       .decimal_comma = reader->lists_have_decimal_commas};
    cursor_move(&cursor, start);
    return cursor;
}

void cursor_advance(cursor_t *cursor) {
    cursor_move(cursor, cursor->next.end);
}

bool cursor_take(cursor_t *cursor, int kind) {
    if (cursor->next.kind != kind)
        return false;
    cursor_advance(cursor);
    return true;
}

bool cursor_take_word(cursor_t *cursor, const char *words) {
    return word_among(name_without_owner(cursor->next.name), words) &&
           cursor_take(cursor, LEXEME_NAME);
}

lexeme_t cursor_peek(const cursor_t *cursor) {
    cursor_t ahead = *cursor;
    cursor_advance(&ahead);
    return ahead.next;
}

void cursor_skip(cursor_t *cursor) {
    int depth = 0;
    do {
        depth += lexeme_nesting(&cursor->next);
        cursor_advance(cursor);
    } while (depth > 0 && cursor->next.kind);
}

void cursor_skip_angles(cursor_t *cursor) {
    for (int depth = 0; cursor->next.kind == '<' || (depth > 0 && cursor->next.kind);
         cursor_skip(cursor))
        depth += (cursor->next.kind == '<') - (cursor->next.kind == '>');
}

/* From `start` up to `limit`. */
static cursor_t stretch(cursor_t start, const char *limit) {
    start.limit = FLINT_MAX(limit, start.previous_end);
    if (start.next.start >= limit)
        cursor_move(&start, start.limit);
    return start;
}

cursor_t cursor_take_group(cursor_t *cursor) {
    cursor_t inside = *cursor;
    cursor_skip(cursor);
    cursor_advance(&inside);
    bool is_closed = strchr(")]}", cursor->previous_end[-1]);
    return stretch(inside, cursor->previous_end - is_closed);
}

cursor_t cursor_take_until(cursor_t *cursor, const char *punctuation) {
    cursor_t start = *cursor;
    while (cursor->next.kind && !lexeme_among(&cursor->next, punctuation))
        cursor_skip(cursor);
    return stretch(start, cursor->previous_end);
}

cursor_t cursor_take_item(cursor_t *cursor) {
    cursor_t item = cursor_take_until(cursor, ",");
    cursor_take(cursor, ',');
    return item;
}

bool cursor_holds(cursor_t cursor, const char *punctuation) {
    cursor_take_until(&cursor, punctuation);
    return cursor.next.kind;
}

int lexeme_nesting(const lexeme_t *lexeme) {
    int kind = lexeme->kind;
    return (kind == '(' || kind == '[' || kind == '{' || kind == LEXEME_MATRIX_BEGIN) -
           (kind == ')' || kind == ']' || kind == '}' || kind == LEXEME_MATRIX_END);
}

bool lexeme_among(const lexeme_t *lexeme, const char *punctuation) {
    return lexeme->kind && lexeme->kind < LEXEME_NUMBER && strchr(punctuation, lexeme->kind);
}

const char *name_without_owner(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot ? dot + 1 : name;
}

bool name_is_part(const char *part, const char *whole) {
    size_t length = strlen(whole);
    return strncmp(part, whole, length) == 0 && part[length] && strchr(".[(", part[length]);
}

const char *name_with_owner(const char *owner, const char *word, arena_t *arena) {
    return arena_printf(arena, "%s%s%s", owner, *owner ? "." : "", word);
}

const char *lexeme_key(const lexeme_t *lexeme, arena_t *arena) {
    if (lexeme->kind != LEXEME_STRING)
        return copy_text(lexeme->name, arena);
    return arena_printf(arena, "%.*s", (int)(lexeme->end - lexeme->start - 2), lexeme->start + 1);
}
