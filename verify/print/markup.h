/* The shapes that typeset.c lays out, spelled in LaTeX and in MathML. */
#ifndef PADECERT_PRINT_MARKUP_H
#define PADECERT_PRINT_MARKUP_H

#include "print/typeset.h"

/* The table SHAPES in markup.c shows what each looks like. */
typedef enum {
    SHAPE_FORMULA,
    SHAPE_INLINE,
    SHAPE_AS_IT_IS,
    SHAPE_NUMBER,
    SHAPE_LETTER,
    SHAPE_WORD,
    SHAPE_CLAIM_ID,
    SHAPE_PLAIN,
    SHAPE_AT_OTHER_VALUES,
    SHAPE_MAPS_TO,
    SHAPE_BRACKETS,
    SHAPE_TALL_BRACKETS,
    SHAPE_OPEN_BRACKETS, /* a line may break between them */
    SHAPE_SUBSCRIPT,
    SHAPE_SUPERSCRIPT,
    SHAPE_BOTH_SCRIPTS,
    SHAPE_FRACTION,
    SHAPE_SMALL_FRACTION,
    SHAPE_CASES,
    SHAPE_CASE,
    SHAPE_LAST_CASE,
    SHAPE_IF_IN_WORDS,
    SHAPE_AND_OTHERWISE,
    SHAPE_DIFFERENTIAL,
    SHAPE_AT_VALUE,
    SHAPE_AT_WIDE_VALUE,
    SHAPE_BARS,
    SHAPE_MODULO,
    SHAPE_BREAK,
    SHAPE_PRODUCT_BREAK,
    SHAPE_SPACE,
    SHAPE_COMMA,
    SHAPE_WIDE_COMMA,
    SHAPE_CARET,
    SHAPE_INFINITY,
    SHAPE_INTEGERS, /* these five in the order of variable_kind_t */
    SHAPE_GENERIC,
    SHAPE_SYMBOLS,
    SHAPE_OPERATORS,
    SHAPE_FUNCTIONS,
    SHAPE_COUNT,
} shape_t;

/* Where the markup goes, and in which language. */
typedef struct {
    text_t *text;
    markup_t markup;
    const char *link; /* the def to which a word leads on a web page, or NULL */
} page_t;

/* These spell a sign in MathML: with the spaces of an operator, or with none and at a fixed size.
 */
#define INFIX(sign) "<mo form=\"infix\">" sign "</mo>"
#define RIGID(sign) "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">" sign "</mo>"

/* Part 0 of a shape comes before its first operand, part 1 after it, and so on. */
void markup_shape(page_t page, shape_t shape, int part);

/* An operator or a built-in function that has a notation is written in parts, as a shape is. */
bool markup_has_notation(expr_kind_t kind);
void markup_notation(page_t page, expr_kind_t kind, int part);

/* Writes the text, escaped, inside a shape of one operand. */
void markup_text(page_t page, shape_t shape, const char *text, size_t length);

/* Writes a Greek letter for its name, a single letter in italics, and any other word upright. With
 * `curly`, the word must be one capital. */
void markup_word(page_t page, const char *word, size_t length, bool curly);

/* The shape of a base with a subscript, a superscript, both or neither. */
shape_t markup_scripts(bool below, bool above);

/* The stem of a name is what comes before its first digit or underscore. */
size_t markup_stem_length(const char *name);

/* Whether the name is set as an upright word, not as a letter with scripts. */
bool markup_is_word(const char *name);

/* Psi1 has a subscript, and eta_s a superscript; x_1 has a subscript unless it is a function. */
void markup_name(page_t page, const char *name, bool function);

/* Whether two variables of these names would be set alike, as x1 and x_1 are. */
bool markup_names_alike(const char *one, const char *other);

/* Returns a name for display only, which markup_name sets upright, just as this one is typed. */
const char *markup_as_typed(const char *name, arena_t *arena);

#endif
