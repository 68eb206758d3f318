#include "print/markup.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"
#include "formula/syntax.h"

/* Each entry is {LaTeX, MathML}, with @ for an operand. */
typedef const char *const spelling_t[2];

#define MATH "<math displaystyle=\"true\">"
#define ROW "<mrow>@</mrow>"
#define WORDS(words) "<mtext>" words "</mtext>"
#define GAP "&#160;"
#define CELL(content) "<mtd style=\"text-align:left;math-style:normal\">" content "</mtd>"
#define TALL_BAR "<mrow><mo stretchy=\"true\" minsize=\"2em\" rspace=\"0\">|</mo></mrow>"
#define LIMITS(sign) "<munderover><mo>" sign "</mo>" ROW ROW "</munderover>"

static spelling_t SHAPES[SHAPE_COUNT] = {
    [SHAPE_FORMULA] = {"@", MATH "@</math>"},
    [SHAPE_INLINE] = {"\\(@\\)", "<math>@</math>"},
    [SHAPE_AS_IT_IS] = {"@", "@"},
    [SHAPE_NUMBER] = {"@", "<mn>@</mn>"},
    [SHAPE_LETTER] = {"@", "<mi>@</mi>"},
    [SHAPE_WORD] = {"\\mathrm{@}", "<mi mathvariant=\"normal\">@</mi>"},
    [SHAPE_CLAIM_ID] = {"\\text{[@]}", WORDS("[@]")},
    [SHAPE_PLAIN] = {"\\text{@}", WORDS("@")},
    [SHAPE_AT_OTHER_VALUES] = {"[@]", RIGID("[") "@" RIGID("]")},
    [SHAPE_MAPS_TO] = {"\\mapsto ", INFIX("&#x21A6;")},
    [SHAPE_BRACKETS] = {"(@)", RIGID("(") "@" RIGID(")")},
    [SHAPE_TALL_BRACKETS] = {"\\mathopen{}\\left(@\\right)\\mathclose{}",
                             "<mrow><mo>(</mo>@<mo>)</mo></mrow>"},
    [SHAPE_OPEN_BRACKETS] = {"\\Bigl(@\\Bigr)", RIGID("(") "@" RIGID(")")},
    [SHAPE_SUBSCRIPT] = {"{@}_{@}", "<msub>" ROW ROW "</msub>"},
    [SHAPE_SUPERSCRIPT] = {"{@}^{@}", "<msup>" ROW ROW "</msup>"},
    [SHAPE_BOTH_SCRIPTS] = {"{@}_{@}^{@}", "<msubsup>" ROW ROW ROW "</msubsup>"},
    [SHAPE_FRACTION] = {"\\frac{@}{@}", "<mfrac>" ROW ROW "</mfrac>"},
    [SHAPE_SMALL_FRACTION] = {"\\tfrac{@}{@}", "<mfrac displaystyle=\"false\">" ROW ROW "</mfrac>"},
    [SHAPE_CASES] = {"\\begin{cases}@\\end{cases}", "<mrow><mo>{</mo><mtable>@</mtable></mrow>"},
    [SHAPE_CASE] = {"\\displaystyle @ & \\text{if }@\\\\[1ex]",
                    "<mtr>" CELL("@") CELL(WORDS("if" GAP) "@") "</mtr>"},
    [SHAPE_LAST_CASE] = {"\\displaystyle @ & \\text{otherwise}",
                         "<mtr>" CELL("@") CELL(WORDS("otherwise")) "</mtr>"},
    [SHAPE_IF_IN_WORDS] = {"\\text{if }@\\text{ then }@\\text{ else }",
                           WORDS("if" GAP) "@" WORDS(GAP "then" GAP) "@" WORDS(GAP "else" GAP)},
    [SHAPE_AND_OTHERWISE] = {"\\text{and otherwise }", WORDS("and otherwise" GAP)},
    [SHAPE_DIFFERENTIAL] = {"\\mathrm{d}", "<mi mathvariant=\"normal\">d</mi>"},
    [SHAPE_AT_VALUE] = {"\\biggr|_{@}", "<msub>" TALL_BAR ROW "</msub>"},
    [SHAPE_AT_WIDE_VALUE] = {"\\biggr|(@)", TALL_BAR RIGID("(") "@" RIGID(")")},
    [SHAPE_BARS] = {"\\mathopen{}\\left|@\\right|\\mathclose{}",
                    "<mrow><mo>|</mo>" ROW "<mo>|</mo></mrow>"},
    [SHAPE_MODULO] = {" \\bmod ", WORDS(GAP "mod" GAP)},
    [SHAPE_BREAK] = {"\\allowbreak\n", "</math><wbr/>" MATH},
    [SHAPE_PRODUCT_BREAK] = {"\\,\\*\n", INFIX("&#x22C5;") "</math><wbr/>" MATH},
    [SHAPE_SPACE] = {"\\,", "<mspace width=\"0.17em\"></mspace>"},
    [SHAPE_COMMA] = {", ", "<mo>,</mo>"},
    [SHAPE_WIDE_COMMA] = {",\\ ", "<mo rspace=\"0.5em\">,</mo>"},
    [SHAPE_CARET] = {"\\text{\\textasciicircum}", RIGID("^")},
    [SHAPE_INFINITY] = {"\\infty", "<mi>&#x221E;</mi>"},
    [SHAPE_INTEGERS] = {" \\in \\mathbb{Z}", INFIX("&#x2208;") "<mi>&#x2124;</mi>"},
    [SHAPE_GENERIC] =
        {" \\in \\widehat{\\mathbb{R}}",
         INFIX("&#x2208;") "<mover accent=\"true\"><mi>&#x211D;</mi><mo>^</mo></mover>"},
    [SHAPE_SYMBOLS] = {"\\text{ indeterminate}", WORDS(GAP "indeterminate")},
    [SHAPE_OPERATORS] = {"\\text{ operators}", WORDS(GAP "operators")},
    [SHAPE_FUNCTIONS] = {"\\text{ arbitrary}", WORDS(GAP "arbitrary")},
};

static spelling_t NOTATIONS[EXPR_KIND_COUNT] = {
    [EXPR_NEG] = {"-", "<mo form=\"prefix\">&#x2212;</mo>"},
    [EXPR_ADD] = {" + ", INFIX("+")},
    [EXPR_SUB] = {" - ", INFIX("&#x2212;")},
    [EXPR_MUL] = {" \\cdot ", INFIX("&#x22C5;")},
    [EXPR_DIV] = {"/", RIGID("/")},
    [EXPR_FACTORIAL] = {"!", RIGID("!")},
    [EXPR_BINOMIAL] = {"\\binom{@}{@}", "<mrow><mo>(</mo><mfrac linethickness=\"0\">" ROW ROW
                                        "</mfrac><mo>)</mo></mrow>"},
    [EXPR_SQRT] = {"\\sqrt{@}", "<msqrt>@</msqrt>"},
    [EXPR_FLOOR] = {"\\left\\lfloor @\\right\\rfloor ",
                    "<mrow><mo>&#x230A;</mo>@<mo>&#x230B;</mo></mrow>"},
    [EXPR_CEIL] = {"\\left\\lceil @\\right\\rceil ",
                   "<mrow><mo>&#x2308;</mo>@<mo>&#x2309;</mo></mrow>"},
    [EXPR_SUM] = {"\\sum_{@}^{@}", LIMITS("&#x2211;")},
    [EXPR_PROD] = {"\\prod_{@}^{@}", LIMITS("&#x220F;")},
    [EXPR_EQ] = {" = ", INFIX("=")},
    [EXPR_NE] = {" \\ne ", INFIX("&#x2260;")},
    [EXPR_LT] = {" < ", INFIX("&lt;")},
    [EXPR_LE] = {" \\le ", INFIX("&#x2264;")},
    [EXPR_GT] = {" > ", INFIX("&gt;")},
    [EXPR_GE] = {" \\ge ", INFIX("&#x2265;")},
    [EXPR_EVEN] = {"@\\text{ even}", "@" WORDS(GAP "even")},
    [EXPR_ODD] = {"@\\text{ odd}", "@" WORDS(GAP "odd")},
    [EXPR_AND] = {"\\text{ and }", WORDS(GAP "and" GAP)},
    [EXPR_OR] = {"\\text{ or }", WORDS(GAP "or" GAP)},
    [EXPR_NOT] = {"\\text{not }", WORDS("not" GAP)},
    [EXPR_NATURAL_FACTORIALS] = {"\\text{each factorial in }@\\text{ is of a nonnegative integer}",
                                 WORDS("each factorial in" GAP) "@" WORDS(
                                     GAP "is of a nonnegative integer")},
    [EXPR_RIGHT_ZEROS] = {"\\text{each zero of }@\\text{ has a positive real part}",
                          WORDS("each zero of" GAP) "@" WORDS(GAP "has a positive real part")},
    [EXPR_INVERTIBLE] = {"@\\text{ is invertible}", "@" WORDS(GAP "is invertible")},
};

static void add_part(text_t *text, const char *spelling, int part) {
    for (; part > 0; part--) {
        spelling += strcspn(spelling, "@");
        if (*spelling == '@')
            spelling++;
    }
    text_add_bytes(text, spelling, strcspn(spelling, "@"));
}

void markup_shape(page_t page, shape_t shape, int part) {
    add_part(page.text, SHAPES[shape][page.markup], part);
}

bool markup_has_notation(expr_kind_t kind) {
    return NOTATIONS[kind][0] != NULL;
}

void markup_notation(page_t page, expr_kind_t kind, int part) {
    add_part(page.text, NOTATIONS[kind][page.markup], part);
}

void markup_text(page_t page, shape_t shape, const char *text, size_t length) {
    text_t piece = {0};
    text_add_bytes(&piece, text, length);
    markup_shape(page, shape, 0);
    text_add_escaped(page.text, text_string(&piece),
                     page.markup == MARKUP_LATEX ? ESCAPE_LATEX : ESCAPE_XML);
    markup_shape(page, shape, 1);
    text_clear(&piece);
}

static bool is_letter(const char *name, size_t length) {
    return (length == 1 && isalpha((unsigned char)*name)) || greek_letter(name, length);
}

/* Returns the code point of a script capital. Unicode has some of them in an older block. */
static uint32_t curly_capital(char letter) {
    static const char OLDER[] = "BEFHILMR";
    static const uint32_t CODES[] = {0x212C, 0x2130, 0x2131, 0x210B,
                                     0x2110, 0x2112, 0x2133, 0x211B};
    const char *older = strchr(OLDER, letter);
    return older ? CODES[older - OLDER] : 0x1D49C + (uint32_t)(letter - 'A');
}

static void add_latex_word(page_t page, const char *word, size_t length, bool curly) {
    if (curly)
        text_printf(page.text, "\\mathcal{%.*s}", (int)length, word);
    else if (greek_letter(word, length))
        text_printf(page.text, "\\%.*s ", (int)length, word);
    else
        markup_text(page, is_letter(word, length) ? SHAPE_LETTER : SHAPE_WORD, word, length);
}

static void add_mathml_word(page_t page, const char *word, size_t length, bool curly) {
    const uint32_t code = curly ? curly_capital(*word) : greek_letter(word, length);
    const bool greek_capital = code && !curly && isupper((unsigned char)*word);
    const bool upright = greek_capital || (!code && !is_letter(word, length));
    text_add(page.text, upright ? "<mi mathvariant=\"normal\">" : "<mi>");
    if (page.link)
        text_printf(page.text, "<a href=\"#def-%s\">", page.link);
    if (code)
        text_printf(page.text, "&#x%X;", (unsigned)code);
    else
        markup_text(page, SHAPE_AS_IT_IS, word, length);
    text_add(page.text, page.link ? "</a></mi>" : "</mi>");
}

void markup_word(page_t page, const char *word, size_t length, bool curly) {
    if (page.markup == MARKUP_LATEX)
        add_latex_word(page, word, length, curly);
    else
        add_mathml_word(page, word, length, curly);
}

/* Brackets keep a short superscript from reading as a power. */
static void add_superscript(page_t page, const char *suffix) {
    const bool bracketed = is_letter(suffix, strlen(suffix)) || isdigit((unsigned char)*suffix);
    if (bracketed)
        markup_shape(page, SHAPE_BRACKETS, 0);
    markup_word(page, suffix, strlen(suffix), false);
    if (bracketed)
        markup_shape(page, SHAPE_BRACKETS, 1);
}

size_t markup_stem_length(const char *name) {
    return strcspn(name, "_0123456789");
}

shape_t markup_scripts(bool below, bool above) {
    if (below)
        return above ? SHAPE_BOTH_SCRIPTS : SHAPE_SUBSCRIPT;
    return above ? SHAPE_SUPERSCRIPT : SHAPE_AS_IT_IS;
}

bool markup_is_word(const char *name) {
    return !is_letter(name, markup_stem_length(name));
}

/* What follows the stem of a variable's name, less an underscore that only opens a subscript. */
static const char *after_stem(const char *name, size_t stem) {
    const char *rest = name + stem;
    return rest[0] == '_' && isdigit((unsigned char)rest[1]) ? rest + 1 : rest;
}

bool markup_names_alike(const char *one, const char *other) {
    const size_t stem = markup_stem_length(one);
    if (strncmp(one, other, stem) != 0)
        return false;
    if (!is_letter(one, stem))
        return strcmp(one, other) == 0;
    return strcmp(after_stem(one, stem), after_stem(other, stem)) == 0;
}

/* No name of the claims language has this character. */
static const char AS_TYPED = '`';

const char *markup_as_typed(const char *name, arena_t *arena) {
    return arena_printf(arena, "%c%s", AS_TYPED, name);
}

void markup_name(page_t page, const char *name, bool function) {
    if (name[0] == AS_TYPED) {
        markup_word(page, name + 1, strlen(name + 1), false);
        return;
    }
    const size_t stem = markup_stem_length(name);
    const char *digits = function ? name + stem : after_stem(name, stem);
    const size_t digit_count = strspn(digits, "0123456789");
    const char *rest = digits + digit_count;
    const bool raised = rest[0] == '_' && rest[1];
    if (markup_is_word(name) || !name[stem] || (*rest && !raised)) {
        markup_word(page, name, strlen(name), false);
        return;
    }
    const shape_t shape = markup_scripts(digit_count > 0, raised);
    int part = 0;
    markup_shape(page, shape, part++);
    markup_word(page, name, stem, false);
    page.link = NULL;
    markup_shape(page, shape, part++);
    if (digit_count) {
        markup_text(page, SHAPE_NUMBER, digits, digit_count);
        markup_shape(page, shape, part++);
    }
    if (raised) {
        add_superscript(page, rest + 1);
        markup_shape(page, shape, part);
    }
}
