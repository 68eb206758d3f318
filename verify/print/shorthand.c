#include "print/shorthand.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"

enum { DEEPEST = 16 };

#define LARGE(sign)                                                                                \
    "<mo stretchy=\"false\" mathsize=\"2em\" lspace=\"0\" rspace=\"0\">" sign "</mo>"

/* Longer spellings first. */
static const struct {
    const char *typed, *set[2], *large[2];
} SIGNS[] = {
    {"||", .set = {"\\|", RIGID("&#x2016;")}, .large = {"\\bigg\\|", LARGE("&#x2016;")}},
    {"<<", .set = {"\\langle ", RIGID("&#x27E8;")},
     .large = {"\\bigg\\langle ", LARGE("&#x27E8;")}},
    {">>", .set = {"\\rangle ", RIGID("&#x27E9;")},
     .large = {"\\bigg\\rangle ", LARGE("&#x27E9;")}},
    {"<=", .set = {"\\le ", INFIX("&#x2264;")}},
    {">=", .set = {"\\ge ", INFIX("&#x2265;")}},
    {"!=", .set = {"\\ne ", INFIX("&#x2260;")}},
    {"(-", .set = {"(-", RIGID("(") "<mo form=\"prefix\">&#x2212;</mo>"}},
    {"->", .set = {"\\mapsto ", INFIX("&#x21A6;")}},
    {"...", .set = {"\\dots ", "<mi>&#x2026;</mi>"}},
    {"<", .set = {"<", INFIX("&lt;")}},
    {">", .set = {">", INFIX("&gt;")}},
    {"=", .set = {"=", INFIX("=")}},
    {"+", .set = {"+", "<mo>+</mo>"}},
    {"-", .set = {"-", "<mo>&#x2212;</mo>"}},
    {"*", .set = {"\\cdot ", INFIX("&#x22C5;")}},
    {",", .set = {",", "<mo>,</mo>"}},
    {";", .set = {";", "<mo>;</mo>"}},
    {"'", .set = {"{}'", RIGID("&#x2032;")}},
    {"|", .set = {"|", RIGID("|")}, .large = {"\\bigg|", LARGE("|")}},
    {"/", .set = {"/", RIGID("/")}},
    {"!", .set = {"!", RIGID("!")}},
    {"(", .set = {"(", RIGID("(")}},
    {")", .set = {")", RIGID(")")}},
    {"[", .set = {"[", RIGID("[")}},
    {"]", .set = {"]", RIGID("]")}},
};

typedef struct {
    page_t page;
    const char *start, *next, *end;
    const word_setter_t *operands;
    int depth;
} shorthand_reader_t;

static size_t span_of(const char *next, const char *end, int (*belongs)(int)) {
    const char *stop = next;
    while (stop < end && belongs((unsigned char)*stop))
        stop++;
    return (size_t)(stop - next);
}

static bool at(const shorthand_reader_t *reader, const char *typed) {
    return strlen(typed) <= (size_t)(reader->end - reader->next) &&
           strncmp(reader->next, typed, strlen(typed)) == 0;
}

static bool is_alone(const shorthand_reader_t *reader, size_t length, bool in_script) {
    const char *before = reader->next, *after = reader->next + length;
    while (before > reader->start && before[-1] == ' ')
        before--;
    return in_script || (before > reader->start && strchr("({[,;|<", before[-1]) &&
                         after < reader->end && strchr(")}],;|>", *after));
}

static void set_word(shorthand_reader_t *reader, bool in_script) {
    const bool curly = at(reader, "cal ") && reader->next + 4 < reader->end &&
                       isupper((unsigned char)reader->next[4]);
    reader->next += curly ? 4 : 0;
    const size_t length = curly ? 1 : span_of(reader->next, reader->end, isalpha);
    const word_setter_t *operands = reader->operands;
    const page_t unlinked = {reader->page.text, reader->page.markup, NULL};
    if (curly || !operands ||
        !operands->set(unlinked, reader->next, length, is_alone(reader, length, in_script),
                       operands->context)) {
        markup_word(reader->page, reader->next, length, curly);
        reader->page.link = NULL;
    }
    reader->next += length;
}

static void set_sign(shorthand_reader_t *reader) {
    for (size_t i = 0; i < sizeof SIGNS / sizeof *SIGNS; i++)
        if (at(reader, SIGNS[i].typed)) {
            const bool large = SIGNS[i].large[0] && reader->operands && reader->operands->tall;
            text_add(reader->page.text,
                     (large ? SIGNS[i].large : SIGNS[i].set)[reader->page.markup]);
            reader->next += strlen(SIGNS[i].typed);
            return;
        }
    uint32_t code = 0;
    const size_t length = FLINT_MAX(utf8_read(&code, reader->next), 1);
    markup_text(reader->page, SHAPE_PLAIN, reader->next, length);
    reader->next += length;
}

static void set_row(shorthand_reader_t *reader, char closing);

/* In a script, round brackets only group, and a number takes its sign with it. */
static void set_atom(shorthand_reader_t *reader, bool in_script) {
    const char first = *reader->next;
    if (reader->depth < DEEPEST && (first == '{' || (in_script && first == '('))) {
        reader->next++;
        reader->depth++;
        set_row(reader, first == '{' ? '}' : ')');
        reader->depth--;
    } else if (isalpha((unsigned char)first)) {
        set_word(reader, in_script);
    } else {
        const size_t sign = in_script && first == '-';
        const size_t digits = span_of(reader->next + sign, reader->end, isdigit);
        if (sign || digits == 0)
            set_sign(reader);
        if (digits > 0)
            markup_text(reader->page, SHAPE_NUMBER, reader->next, digits);
        reader->next += digits;
    }
}

static void set_scripted(shorthand_reader_t *reader) {
    text_t *whole = reader->page.text, parts[3] = {{0}}; /* the base, below, above */
    bool given[3] = {true, false, false};
    reader->page.text = &parts[0];
    set_atom(reader, false);
    while (reader->next + 1 < reader->end && strchr("_^", *reader->next)) {
        const int part = *reader->next == '_' ? 1 : 2;
        if (given[part])
            break;
        given[part] = true;
        reader->next++;
        reader->page.text = &parts[part];
        set_atom(reader, true);
    }
    reader->page.text = whole;
    const shape_t shape = given[1] ? (given[2] ? SHAPE_BOTH_SCRIPTS : SHAPE_SUBSCRIPT)
                                   : (given[2] ? SHAPE_SUPERSCRIPT : SHAPE_AS_IT_IS);
    int count = 0;
    for (int part = 0; part < 3; part++) {
        if (given[part])
            markup_shape(reader->page, shape, count++);
        text_add(whole, text_string(&parts[part]));
        text_clear(&parts[part]);
    }
    markup_shape(reader->page, shape, count);
}

static void set_row(shorthand_reader_t *reader, char closing) {
    for (int open = 0; reader->next < reader->end;) {
        const char next = *reader->next;
        if (next == closing && (closing != ')' || open == 0)) {
            reader->next++;
            return;
        }
        open += (next == '(') - (next == ')');
        if (next == ' ')
            reader->next++;
        else
            set_scripted(reader);
    }
}

static void set_part(page_t page, const char *math, size_t length, const word_setter_t *operands) {
    shorthand_reader_t reader = {page, math, math, math + length, operands, 0};
    set_row(&reader, '\0');
}

void shorthand_set(page_t page, const char *math, const word_setter_t *operands) {
    set_part(page, math, strlen(math), operands);
}

bool shorthand_has_word(const char *math, const char *word) {
    for (const char *end = math + strlen(math); math < end;) {
        const bool curly = strncmp(math, "cal ", 4) == 0 && isupper((unsigned char)math[4]);
        const size_t length = curly ? 5 : span_of(math, end, isalpha);
        if (length == strlen(word) && strncmp(math, word, length) == 0)
            return true;
        math += FLINT_MAX(length, 1);
    }
    return false;
}

bool shorthand_is_factor(const char *math) {
    for (int depth = 0; *math; math++) {
        depth += (strchr("({[", *math) != NULL) - (strchr(")}]", *math) != NULL);
        if (strncmp(math, "cal ", 4) == 0)
            math += 3;
        else if (depth <= 0 && !isalnum((unsigned char)*math) && !strchr("_^)}]|'", *math))
            return false;
    }
    return true;
}

/* The backtick that closes the one at `open`; NULL if none does, or if what is between is code. */
static const char *closing_tick(const char *open) {
    const char *close = open ? strpbrk(open + 1, "`\\$\"") : NULL;
    return close && close > open + 1 && *close == '`' ? close : NULL;
}

void shorthand_prose(text_t *text, const char *words, markup_t markup) {
    const page_t page = {text, markup, NULL};
    for (const char *open = NULL, *close = NULL; (close = closing_tick(open = strchr(words, '`')));
         words = close + 1) {
        markup_text(page, SHAPE_AS_IT_IS, words, (size_t)(open - words));
        markup_shape(page, SHAPE_INLINE, 0);
        set_part(page, open + 1, (size_t)(close - open - 1), NULL);
        markup_shape(page, SHAPE_INLINE, 1);
    }
    markup_text(page, SHAPE_AS_IT_IS, words, strlen(words));
}

/* Adds the word or sign at `next`, and returns what follows it. */
static const char *add_plain_piece(text_t *text, const char *next, const char *end) {
    static const char *const SPELLINGS[][2] = {{"cal ", ""}, {"{", ""},   {"}", ""},
                                               {"<<", "⟨"},  {">>", "⟩"}, {"<=", "≤"},
                                               {">=", "≥"},  {"!=", "≠"}, {"...", "…"}};
    for (size_t i = 0; i < sizeof SPELLINGS / sizeof *SPELLINGS; i++) {
        const size_t length = strlen(SPELLINGS[i][0]);
        if (strncmp(next, SPELLINGS[i][0], length) == 0) {
            text_add(text, SPELLINGS[i][1]);
            return next + length;
        }
    }
    const size_t length = FLINT_MAX(span_of(next, end, isalpha), 1);
    const uint32_t greek = greek_letter(next, length);
    char letter[UTF8_MAX_BYTES];
    if (greek)
        text_add_bytes(text, letter, utf8_write(letter, greek));
    else
        text_add_bytes(text, next, length);
    return next + length;
}

const char *shorthand_plain(const char *words, arena_t *arena) {
    text_t text = {0};
    while (true) {
        const char *open = strchr(words, '`'), *close = closing_tick(open);
        if (!close)
            break;
        text_add_bytes(&text, words, (size_t)(open - words));
        for (const char *next = open + 1; next < close;)
            next = add_plain_piece(&text, next, close);
        words = close + 1;
    }
    text_add(&text, words);
    return text_finish(&text, arena);
}
