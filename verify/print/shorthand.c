#include "print/shorthand.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"

/* Groups nest at most this deep. Beyond that, their brackets are set as signs. */
enum { DEEPEST = 16 };

/* "cal L" is a curly L. */
static const char CURLY[] = "cal ";
enum { CURLY_LENGTH = sizeof CURLY - 1 };

#define LARGE(sign)                                                                                \
    "<mo stretchy=\"false\" mathsize=\"2em\" lspace=\"0\" rspace=\"0\">" sign "</mo>"

/* Each sign is spelled as {LaTeX, MathML}. The first match is taken, so longer signs come first. */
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

static bool next_is(const shorthand_reader_t *reader, const char *typed) {
    return strlen(typed) <= (size_t)(reader->end - reader->next) &&
           strncmp(reader->next, typed, strlen(typed)) == 0;
}

/* Whether the next word, of this length, stands between two brackets or separators. */
static bool is_enclosed(const shorthand_reader_t *reader, size_t length) {
    const char *before = reader->next, *after = reader->next + length;
    while (before > reader->start && before[-1] == ' ')
        before--;
    const bool opened = before > reader->start && strchr("({[,;|<", before[-1]);
    const bool closed = after < reader->end && strchr(")}],;|>", *after);
    return opened && closed;
}

static bool starts_curly(const char *next, const char *end) {
    return end - next > CURLY_LENGTH && strncmp(next, CURLY, CURLY_LENGTH) == 0 &&
           isupper((unsigned char)next[CURLY_LENGTH]);
}

/* Offers the next word to the word setter, and returns whether that has set it. */
static bool set_operand(const shorthand_reader_t *reader, size_t length, bool in_script) {
    const word_setter_t *operands = reader->operands;
    if (!operands)
        return false;
    const page_t unlinked = {reader->page.text, reader->page.markup, NULL};
    const bool alone = in_script || is_enclosed(reader, length);
    return operands->set(unlinked, reader->next, length, alone, operands->context);
}

static void set_word(shorthand_reader_t *reader, bool in_script) {
    const bool curly = starts_curly(reader->next, reader->end);
    if (curly)
        reader->next += CURLY_LENGTH;
    const size_t length = curly ? 1 : span_of(reader->next, reader->end, isalpha);
    if (curly || !set_operand(reader, length, in_script)) {
        markup_word(reader->page, reader->next, length, curly);
        reader->page.link = NULL;
    }
    reader->next += length;
}

/* A character that starts none of the SIGNS is set as text. */
static void set_sign(shorthand_reader_t *reader) {
    for (size_t i = 0; i < sizeof SIGNS / sizeof *SIGNS; i++)
        if (next_is(reader, SIGNS[i].typed)) {
            const bool large = SIGNS[i].large[0] && reader->operands && reader->operands->tall;
            const markup_t markup = reader->page.markup;
            text_add(reader->page.text, large ? SIGNS[i].large[markup] : SIGNS[i].set[markup]);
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
        const bool negative = in_script && first == '-';
        const char *number = negative ? reader->next + 1 : reader->next;
        const size_t digits = span_of(number, reader->end, isdigit);
        if (negative || digits == 0)
            set_sign(reader);
        if (digits > 0)
            markup_text(reader->page, SHAPE_NUMBER, reader->next, digits);
        reader->next += digits;
    }
}

/* Sets an atom with its scripts. They are typed in either order, so each is set aside first. */
static void set_scripted(shorthand_reader_t *reader) {
    enum { BASE, BELOW, ABOVE, PARTS };
    text_t *whole = reader->page.text, parts[PARTS] = {{0}};
    bool given[PARTS] = {[BASE] = true};
    reader->page.text = &parts[BASE];
    set_atom(reader, false);
    while (reader->next + 1 < reader->end && strchr("_^", *reader->next)) {
        const int part = *reader->next == '_' ? BELOW : ABOVE;
        if (given[part])
            break;
        given[part] = true;
        reader->next++;
        reader->page.text = &parts[part];
        set_atom(reader, true);
    }
    reader->page.text = whole;
    const shape_t shape = markup_scripts(given[BELOW], given[ABOVE]);
    int count = 0;
    for (int part = 0; part < PARTS; part++) {
        if (given[part])
            markup_shape(reader->page, shape, count++);
        text_add(whole, text_string(&parts[part]));
        text_clear(&parts[part]);
    }
    markup_shape(reader->page, shape, count);
}

/* Sets all up to the closing bracket, which it skips, or else up to the end. */
static void set_row(shorthand_reader_t *reader, char closing) {
    int open = 0; /* round brackets within the row */
    while (reader->next < reader->end) {
        const char next = *reader->next;
        if (next == closing && (closing != ')' || open == 0)) {
            reader->next++;
            return;
        }
        if (next == '(')
            open++;
        if (next == ')')
            open--;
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
        const size_t length =
            starts_curly(math, end) ? CURLY_LENGTH + 1 : span_of(math, end, isalpha);
        if (length == strlen(word) && strncmp(math, word, length) == 0)
            return true;
        math += FLINT_MAX(length, 1);
    }
    return false;
}

bool shorthand_is_factor(const char *math) {
    for (int depth = 0; *math; math++) {
        if (strchr("({[", *math))
            depth++;
        if (strchr(")}]", *math))
            depth--;
        if (strncmp(math, CURLY, CURLY_LENGTH) == 0)
            math += CURLY_LENGTH - 1;
        else if (depth <= 0 && !isalnum((unsigned char)*math) && !strchr("_^)}]|'", *math))
            return false;
    }
    return true;
}

/* Finds the first backtick and the one that closes it. False if there is no such pair, or if what
 * is between them is empty or is code. */
static bool find_ticks(const char **open, const char **close, const char *words) {
    *open = strchr(words, '`');
    if (!*open)
        return false;
    *close = strpbrk(*open + 1, "`\\$\"");
    return *close && *close > *open + 1 && **close == '`';
}

void shorthand_prose(text_t *text, const char *words, markup_t markup) {
    const page_t page = {text, markup, NULL};
    const char *open = NULL, *close = NULL;
    while (find_ticks(&open, &close, words)) {
        markup_text(page, SHAPE_AS_IT_IS, words, (size_t)(open - words));
        markup_shape(page, SHAPE_INLINE, 0);
        set_part(page, open + 1, (size_t)(close - open - 1), NULL);
        markup_shape(page, SHAPE_INLINE, 1);
        words = close + 1;
    }
    markup_text(page, SHAPE_AS_IT_IS, words, strlen(words));
}

/* Adds the word or sign at `next`, and returns what follows it. */
static const char *add_plain_piece(text_t *text, const char *next, const char *end) {
    static const char *const SPELLINGS[][2] = {{CURLY, ""}, {"{", ""},   {"}", ""},
                                               {"<<", "⟨"}, {">>", "⟩"}, {"<=", "≤"},
                                               {">=", "≥"}, {"!=", "≠"}, {"...", "…"}};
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
    const char *open = NULL, *close = NULL;
    while (find_ticks(&open, &close, words)) {
        text_add_bytes(&text, words, (size_t)(open - words));
        for (const char *next = open + 1; next < close;)
            next = add_plain_piece(&text, next, close);
        words = close + 1;
    }
    text_add(&text, words);
    return text_finish(&text, arena);
}
