#include "formula/lexer.h"

#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/invariant.h"
#include "base/limits.h"
#include "base/list.h"
#include "base/unicode.h"

enum { LEFT_QUOTE = 0x201C, RIGHT_QUOTE = 0x201D };

typedef struct {
    const char *next;
    location_t where;
    text_t spelling;
    fault_t *fault;
    arena_t *arena;
    bool in_code_page;
    bool after_series;         /* a pFq came earlier in the statement, so `;` is a symbol */
    bool after_foreign_series; /* so did another system's name for one */
    bool after_operand;        /* the last token can end a value */
    bool in_prose;             /* a string here is only shown: it is no id and no path */
} lexer_t;

/* Longer spellings first. With no `plain`, a symbol is spelled as typed. */
static const struct {
    const char *typed, *plain;
} SYMBOLS[] = {
    {"**", "^"},      {"==", "="},      {"<=", NULL},     {">=", NULL},     {"!=", NULL},
    {"+", NULL},      {"-", NULL},      {"*", NULL},      {"/", NULL},      {"^", NULL},
    {"!", NULL},      {"(", NULL},      {")", NULL},      {",", NULL},      {"=", NULL},
    {"<", NULL},      {">", NULL},      {"\u2212", "-"},  {"\u2010", "-"},  {"\u2011", "-"},
    {"\u2013", "-"},  {"\u2014", "-"},  {"\u00D7", "*"},  {"\u00B7", "*"},  {"\u22C5", "*"},
    {"\u2217", "*"},  {"\u00F7", "/"},  {"\u2215", "/"},  {"\u2044", "/"},  {"\u2264", "<="},
    {"\u2A7D", "<="}, {"\u2265", ">="}, {"\u2A7E", ">="}, {"\u2260", "!="},
};

/* Whether the next byte is one of a code page, whose meaning is unknown. */
static bool at_foreign_byte(const lexer_t *lexer) {
    return lexer->in_code_page && (*lexer->next & 0x80);
}

static uint32_t peek(const lexer_t *lexer) {
    uint32_t code = 0;
    return !at_foreign_byte(lexer) && utf8_read(&code, lexer->next) ? code : UNICODE_REPLACEMENT;
}

static void advance(lexer_t *lexer) {
    uint32_t code = 0;
    const size_t length = at_foreign_byte(lexer) ? 1 : utf8_read(&code, lexer->next);
    lexer->next += length ? length : 1;
    if (code == '\n') {
        lexer->where.line++;
        lexer->where.column = 1;
    } else {
        lexer->where.column++;
    }
}

/* Advances, and adds the character to the spelling of the token. */
static void keep(lexer_t *lexer) {
    const char *start = lexer->next;
    advance(lexer);
    text_add_bytes(&lexer->spelling, start, (size_t)(lexer->next - start));
}

static bool is_digit(uint32_t code) {
    return code >= '0' && code <= '9';
}

static bool is_letter(uint32_t code) {
    if (code >= 0x80)
        return greek_name(code) != NULL;
    return code == '_' || (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

static bool is_blank(uint32_t code) {
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xA0 ||
           (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x3000;
}

static void skip_blanks_and_comments(lexer_t *lexer) {
    for (bool in_comment = false; *lexer->next; advance(lexer)) {
        if (*lexer->next == '#')
            in_comment = true;
        else if (*lexer->next == '\n')
            in_comment = false;
        if (!in_comment && !is_blank(peek(lexer)))
            return;
    }
}

static bool read_name(lexer_t *lexer, location_t where) {
    for (uint32_t code = peek(lexer); is_letter(code) || is_digit(code); code = peek(lexer)) {
        if (code < 0x80) {
            keep(lexer);
        } else {
            text_add(&lexer->spelling, greek_name(code));
            advance(lexer);
        }
    }
    if (lexer->spelling.length > LIMIT_NAME_BYTES)
        return fault_set(lexer->fault, where, "this name is over the limit of %d characters",
                         LIMIT_NAME_BYTES);
    return true;
}

static bool starts_number(const char *text) {
    if (*text == '.')
        text++;
    return is_digit((uint8_t)*text);
}

/* Whether the text starts as "2F1(" does. */
static bool starts_series(const char *text) {
    const size_t upper_digits = strspn(text, "0123456789");
    if (upper_digits == 0 || text[upper_digits] != 'F')
        return false;
    text += upper_digits + 1;
    const size_t lower_digits = strspn(text, "0123456789");
    text += lower_digits;
    return lower_digits > 0 && text[strspn(text, " ")] == '(';
}

static bool read_number(lexer_t *lexer, location_t where) {
    while (is_digit(peek(lexer)))
        keep(lexer);
    if (*lexer->next == '.' && starts_number(lexer->next))
        keep(lexer);
    while (is_digit(peek(lexer)))
        keep(lexer);
    if (lexer->spelling.length > LIMIT_LITERAL_DIGITS)
        return fault_set(lexer->fault, where, "this number is over the limit of %d digits",
                         LIMIT_LITERAL_DIGITS);
    if (*lexer->next != 'e' && *lexer->next != 'E')
        return true;
    const char *exponent = lexer->next + 1;
    const size_t sign = *exponent == '-' || *exponent == '+' ? 1 : 0;
    const size_t digits = strspn(exponent + sign, "0123456789");
    if (digits == 0)
        return true;
    return fault_set(lexer->fault, where, "there is no e notation: write `(%.40s*10^%.*s)`",
                     lexer->spelling.bytes, (int)FLINT_MIN(sign + digits, 40), exponent);
}

static bool starts_escape(const char *at) {
    return at[0] == '\\' && (at[1] == '"' || at[1] == '\\');
}

/* In Shift-JIS, GBK and Big5 a character may end in the byte of a backslash. So the quote after a
 * foreign byte and backslashes may or may not be escaped. Returns that quote, or NULL. */
static const char *doubtful_quote(const char *at) {
    const size_t backslashes = *at & 0x80 ? strspn(at + 1, "\\") : 0;
    return backslashes > 0 && at[1 + backslashes] == '"' ? at + 1 + backslashes : NULL;
}

/* Whether some reading of the rest of a line closes all its strings. `inside` and `outside` say
 * whether some reading so far is inside a string, and whether some is not. A line that is too long
 * to look through counts as closed. */
static bool line_may_end(const char *at, bool inside) {
    enum { LOOKAHEAD = 1000 };
    bool outside = !inside;
    for (const char *start = at; *at && *at != '\n' && (inside || outside); at++) {
        if (at - start > LOOKAHEAD || (outside && *at == '#'))
            return true;
        if (*at == '"') {
            const bool was_inside = inside;
            inside = outside;
            outside = was_inside;
        } else if (doubtful_quote(at)) {
            at = doubtful_quote(at);
            outside = inside;
        } else if (*at == '\\' || (*at & 0x80)) {
            outside = false;
            if (starts_escape(at))
                at++;
        }
    }
    return outside;
}

/* Reads a foreign byte in a string. A doubtful quote after it is taken to close the string if the
 * rest of the line can be read in that way only. */
static bool read_foreign_byte(lexer_t *lexer) {
    const char *quote = doubtful_quote(lexer->next);
    const bool closes = quote && line_may_end(quote + 1, false);
    if (!lexer->in_prose)
        return fault_set(lexer->fault, lexer->where, FOREIGN_BYTE_CAUSE);
    if (closes && line_may_end(quote + 1, true))
        return fault_set(lexer->fault, lexer->where,
                         "the file is not valid UTF-8, and whether the next quote ends this string "
                         "depends on its code page; save the file as UTF-8");
    text_add(&lexer->spelling, "\uFFFD");
    advance(lexer);
    if (!quote)
        return true;
    /* An odd number of backslashes would escape the quote. If that is not what the line needs, the
     * first of them is the end of the foreign character. */
    const bool escaped = (quote - lexer->next) % 2 == 1;
    if (closes == escaped) {
        text_add(&lexer->spelling, "\uFFFD");
        advance(lexer);
    }
    return true;
}

static bool read_string(lexer_t *lexer, location_t where) {
    const uint32_t closing = peek(lexer) == LEFT_QUOTE ? RIGHT_QUOTE : '"';
    advance(lexer);
    for (uint32_t code = peek(lexer); code != closing; code = peek(lexer)) {
        if (code == '\n' || code == 0)
            return fault_set(lexer->fault, where, "this string has no closing quote on its line");
        if (at_foreign_byte(lexer)) {
            if (!read_foreign_byte(lexer))
                return false;
            continue;
        }
        if (code == '\t') {
            text_add(&lexer->spelling, " ");
            advance(lexer);
            continue;
        }
        if (code < ' ' || (code >= 0x7F && code < 0xA0))
            return fault_set(lexer->fault, lexer->where, "a control character, U+%04X, in a string",
                             (unsigned)code);
        if (starts_escape(lexer->next))
            advance(lexer);
        keep(lexer);
    }
    advance(lexer);
    return true;
}

bool lexer_is_foreign_series(const char *name) {
    static const char *const NAMES[] = {"hypergeom",
                                        "hyper",
                                        "hypergeometric",
                                        "HypergeometricPFQ",
                                        "Hypergeometric2F1",
                                        "Hypergeometric1F1",
                                        "hyp2f1",
                                        "hyp1f1",
                                        "hyp3f2",
                                        "pFq"};
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++)
        if (strcasecmp(name, NAMES[i]) == 0)
            return true;
    return false;
}

/* How to end the message about an unexpected character, which the lexer has just passed. */
static const char *advice_for(uint32_t code, const lexer_t *lexer) {
    if (lexer->after_foreign_series && (code == '[' || code == '{' || code == ';'))
        return SERIES_ADVICE;
    if (code == '|' && !lexer->after_operand)
        return ": write an absolute value as abs(x)";
    if (code == '|' && *lexer->next != '|')
        return ": join conditions with `or`; for \"d divides n\", write mod(n, d) = 0";
    if (code < 0x80 && strchr("[]{}", (int)code))
        return ": all brackets are round";
    if (code == 0xB2 || code == 0xB3 || code == 0xB9 || (code >= 0x2070 && code <= 0x207F))
        return ": write a power with `^`, as in n^2";
    if (code == '&' || code == '|')
        return ": join conditions with `and` or `or`";
    if (code == '%')
        return ": a comment starts with `#`, and parity is even(n) or odd(n)";
    if (code == '\\')
        return ": formulas are plain text, as in a/b and binomial(n, k), not LaTeX";
    if (code == '\'')
        return ": strings take double quotes, and names take no prime";
    if (code == ';' || code == ':')
        return ": statements and clauses need no punctuation";
    if (code == '.')
        return ": a range is written as in sum(k, 0, n, term), and a decimal as in 1.0";
    return code == 0x221A ? ": write sqrt(x)" : "";
}

static bool read_symbol(lexer_t *lexer, location_t where) {
    for (size_t i = 0; i < sizeof SYMBOLS / sizeof *SYMBOLS; i++) {
        const char *typed = SYMBOLS[i].typed;
        if (*typed != *lexer->next || strncmp(lexer->next, typed, strlen(typed)) != 0)
            continue;
        for (const char *end = lexer->next + strlen(typed); lexer->next < end;)
            advance(lexer);
        text_add(&lexer->spelling, SYMBOLS[i].plain ? SYMBOLS[i].plain : typed);
        return true;
    }
    const uint32_t code = peek(lexer);
    keep(lexer);
    if (code == ';' && lexer->after_series)
        return true;
    const char *typed = text_finish(&lexer->spelling, lexer->arena);
    text_add_escaped(&lexer->spelling, typed, ESCAPE_TERMINAL);
    return fault_set(lexer->fault, where, "unexpected character `%s` (U+%04X)%s",
                     lexer->spelling.bytes, (unsigned)code, advice_for(code, lexer));
}

static bool precedes_prose(const token_t *token) {
    return token->kind == TOKEN_NAME &&
           word_among(token->text,
                      "title note number assume computed defines authors section beyond");
}

static bool ends_operand(const token_t *token) {
    if (token->kind == TOKEN_SYMBOL)
        return word_among(token->text, ") !");
    return !word_among(token->text, "show where using if then else and or not");
}

static bool read_token(token_t *token, lexer_t *lexer) {
    const uint32_t code = peek(lexer);
    bool read = false;
    if (at_foreign_byte(lexer)) {
        fault_set(lexer->fault, token->where, FOREIGN_BYTE_CAUSE);
    } else if (is_letter(code)) {
        token->kind = TOKEN_NAME;
        read = read_name(lexer, token->where);
    } else if (starts_series(lexer->next)) {
        token->kind = TOKEN_SERIES;
        lexer->after_series = true;
        read = read_name(lexer, token->where);
    } else if (starts_number(lexer->next)) {
        token->kind = TOKEN_NUMBER;
        read = read_number(lexer, token->where);
    } else if (code == '"' || code == LEFT_QUOTE) {
        token->kind = TOKEN_STRING;
        read = read_string(lexer, token->where);
    } else {
        token->kind = TOKEN_SYMBOL;
        read = read_symbol(lexer, token->where);
    }
    token->end = lexer->next;
    token->text = text_finish(&lexer->spelling, lexer->arena);
    lexer->after_operand = ends_operand(token);
    if (token->kind == TOKEN_NAME && lexer_is_foreign_series(token->text))
        lexer->after_foreign_series = true;
    if (token->kind != TOKEN_STRING)
        lexer->in_prose = precedes_prose(token);
    return read;
}

bool lexer_run(token_list_t *list, const char *source, const char *name, fault_t *fault,
               arena_t *arena) {
    lexer_t lexer = {.next = source,
                     .where = {name, 1, 1},
                     .fault = fault,
                     .arena = arena,
                     .in_code_page = !utf8_is_valid(source)};
    *list = (token_list_t){0};
    for (;;) {
        /* If a statement ends here, it ends right after its last token. */
        const token_t end = {.kind = TOKEN_END,
                             .text = "",
                             .start = lexer.next,
                             .end = lexer.next,
                             .where = lexer.where};
        skip_blanks_and_comments(&lexer);
        if (list->count > 0 && (lexer.where.column == 1 || !*lexer.next))
            *ARENA_PUSH(token_t, list->tokens, list->count, arena) = end;
        if (!*lexer.next)
            break;
        if (lexer.where.column == 1) {
            lexer.after_series = false;
            lexer.after_foreign_series = false;
        }
        if (list->count >= LIMIT_TOKENS)
            return fault_set(fault, lexer.where, "the file is over the limit of %d tokens",
                             LIMIT_TOKENS);
        token_t *token = ARENA_PUSH(token_t, list->tokens, list->count, arena);
        *token = (token_t){.starts_line = lexer.where.line > end.where.line,
                           .attached = lexer.next == end.start,
                           .start = lexer.next,
                           .where = lexer.where};
        if (!read_token(token, &lexer))
            return false;
    }
    INVARIANT(list->count == 0 || list->tokens[list->count - 1].kind == TOKEN_END);
    return true;
}
