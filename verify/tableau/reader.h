/* What the parts of the method reader share. A function that fails sets the reader's fault and
 * returns NULL or false; one that is given a NULL operand passes the failure on. */
#ifndef PADECERT_TABLEAU_READER_H
#define PADECERT_TABLEAU_READER_H

#include "base/limits.h"
#include "tableau/scheme.h"

/* A quotient of polynomials in z times a power of pi, or a list. Never changed once made. */
typedef struct operand {
    entry_poly_t numerator, denominator; /* a denominator of length 0 stands for 1 */
    int pi_power;
    int depth;         /* 0 unless it is a list */
    slong count, size; /* of its items, and of all that they hold */
    const struct operand *const *items;
} operand_t;

/* Punctuation is its own kind. */
enum {
    LEXEME_END = 0,
    LEXEME_NUMBER = 256,
    LEXEME_NAME,
    LEXEME_FRACTION,    /* one character, such as U+00BD */
    LEXEME_SUPERSCRIPT, /* a run of superscript digits */
    LEXEME_WORD,        /* "where", \text{...}: ends a formula */
    LEXEME_ABOUT,       /* approximately equal */
    LEXEME_OVER,
    LEXEME_MATRIX_BEGIN,
    LEXEME_MATRIX_END,
    LEXEME_ROW_END, /* of LaTeX */
    LEXEME_OTHER,
};

enum { LEXEME_NAME_BYTES = 40 };

typedef struct {
    int kind;
    const char *start, *end;
    bool spaced, is_command; /* after white space; written with a backslash */
    int numerator, denominator;
    char name[LEXEME_NAME_BYTES]; /* "gamma1" for a Greek letter with the index _{1} */
} lexeme_t;

/* A place in a stretch of the text. Copy it to look ahead. */
typedef struct {
    lexeme_t next;
    const char *previous_end, *limit;
    bool skips_newlines, decimal_comma;
} cursor_t;

typedef struct {
    const char *name, *where;
    const operand_t *value; /* NULL if it could not be read, for the reason in `problem` */
    const char *problem;
    bool is_function;
} binding_t;

typedef struct {
    const char *name, *text;
    const char **lines; /* where each begins, and then the end of the text */
    int line_count;
    cursor_t cursor;
    int nesting;
    binding_t *bindings;
    int binding_count;
    char variable[LEXEME_NAME_BYTES]; /* of P and Q, once it is known */
    bool allows_x, counts_from_zero;
    bool lists_have_decimal_commas;
    bool looks_ahead; /* a constant may be defined after its use */
    rounding_options_t options;
    slong digits, places; /* the most in any rounded decimal, from the first reading */
    bool has_tableau;     /* also from the first reading */
    scheme_t *scheme;
    slong places_seen;
    entry_t zero, one;
    fault_t fault;
    real_field_t *field;
    arena_t *arena;
} reader_t;

/* read.c and code_page.c: scheme_read for valid UTF-8, and for other text. */

bool scheme_read_unicode(scheme_t *scheme, const char *text, const char *name,
                         rounding_options_t options, fault_t *fault, real_field_t *field);
bool scheme_read_code_page(scheme_t *scheme, const char *text, const char *name,
                           rounding_options_t options, fault_t *fault, real_field_t *field);

/* source.c */

/* Maps typographic signs and box characters to ASCII, one for one, so that columns stay.
 * Only LaTeX's en dash gets shorter. */
char *source_normalize(const char *text, arena_t *arena);
/* Blanks the comments or, to read what they hold, only their markers. */
char *source_without_comments(const char *text, bool keep_contents, arena_t *arena);
void reader_set_text(reader_t *reader, const char *text);
int reader_line(const reader_t *reader, const char *place);
const char *reader_line_end(const reader_t *reader, int index);
/* The start of a stretch, for a message. */
const char *reader_quote(const reader_t *reader, const char *start, const char *end);
/* Returns NULL. Without a place, the message is about the whole file. */
void *reader_fail(reader_t *reader, const char *place, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define READER_REMARK(reader, ...)                                                                 \
    names_add(&(reader)->scheme->remarks, arena_printf((reader)->arena, __VA_ARGS__),              \
              (reader)->arena)

/* lexeme.c */

cursor_t cursor_over(const char *start, const char *limit, bool decimal_comma);
void cursor_advance(cursor_t *cursor);
void cursor_move(cursor_t *cursor, const char *place);
bool cursor_take(cursor_t *cursor, int kind);
lexeme_t cursor_peek(const cursor_t *cursor);
/* 1 for an opening bracket, -1 for a closing one. */
int lexeme_nesting(const lexeme_t *lexeme);
/* `words` is a list such as " for while ". */
bool word_among(const char *word, const char *words);
/* Whether a stretch holds numbers and no words, so that skipping it would lose data. */
bool looks_like_data(const char *start, const char *limit);

/* decimal.c */

const operand_t *decimal_read(reader_t *reader, const char *start, const char *end);

/* operand.c and operand_list.c */

const operand_t *operand_of_entry(reader_t *reader, entry_t entry);
const operand_t *operand_of_fraction(reader_t *reader, slong numerator, slong denominator);
const operand_t *operand_variable(reader_t *reader);
const operand_t *operand_times_pi(reader_t *reader, const operand_t *x, int power);
bool operand_is_constant(const operand_t *x);
bool operand_get_entry(entry_t *entry, const operand_t *x, reader_t *reader);
bool operand_get_integer(slong *n, const operand_t *x, slong low, slong high, reader_t *reader);
/* The operation is one of + - * / ^. */
const operand_t *operand_combine(reader_t *reader, const operand_t *x, int operation,
                                 const operand_t *y);
const operand_t *operand_root(reader_t *reader, const operand_t *x, slong index);
/* Takes over `items`. */
const operand_t *operand_list(reader_t *reader, const operand_t *const *items, slong count);
const operand_t *operand_transpose(reader_t *reader, const operand_t *x);
/* Entry by entry; the operation is + or -, and one side may be a number. */
const operand_t *operand_add_lists(reader_t *reader, const operand_t *x, int operation,
                                   const operand_t *y);
const operand_t *operand_repeat(reader_t *reader, const operand_t *item, const operand_t *times);
/* f(-z). */
const operand_t *operand_reflect(reader_t *reader, const operand_t *f);
/* All the numbers in x, row by row. */
bool operand_flatten(entry_poly_t *entries, const operand_t *x, reader_t *reader);

/* Subscripts count from 0 here, and from the end if negative. */
enum { SUBSCRIPT_ALL = 1 << 20 };
typedef struct {
    int count;
    slong at[2];
    slong span[2]; /* the length of a range such as 1:3, or 0 for one place */
} subscripts_t;
const operand_t *operand_select(reader_t *reader, const operand_t *x, subscripts_t subscripts);
const operand_t *operand_replace(reader_t *reader, const operand_t *x, subscripts_t subscripts,
                                 const operand_t *part);

/* expression.c, array.c and function.c */

#define UNDEFINED_NAME "is not defined"

/* In a row of cells (`in_row`), white space can end the expression: "1 -2" is two. */
const operand_t *expression_read(reader_t *reader, bool in_row);
const operand_t *expression_primary(reader_t *reader);
/* An expression that fills a stretch of the text. */
const operand_t *expression_within(reader_t *reader, const char *start, const char *end);
void *expression_unexpected(reader_t *reader);
/* At an opening bracket: a list, or an expression in parentheses or braces. */
const operand_t *array_read(reader_t *reader);
/* Rows of numbers without brackets, up to the cursor's limit. */
const operand_t *array_read_bare(reader_t *reader);
bool array_read_subscripts(subscripts_t *subscripts, const operand_t *x, reader_t *reader);
bool function_is_known(const char *name);
const operand_t *function_read(reader_t *reader);

/* right_side.c */

/* The value in decimals that may follow a formula. */
bool right_side_at_approximation(const cursor_t *cursor);
bool right_side_at_end(const cursor_t *cursor);
/* Numbers without brackets, as MATLAB prints them, up to a line that is not data. */
const operand_t *right_side_bare_rows(reader_t *reader);
bool right_side_at_bullet(cursor_t at);
/* YAML's list, with a dash before each item. */
const operand_t *right_side_bullets(reader_t *reader);
/* P = 1, 1, 1/2. */
const operand_t *right_side_coefficients(reader_t *reader);
/* A comma that fits no other reading is a decimal point, as in g = 0,25 or 1 + 0,5z. */
const operand_t *right_side_formula(bool may_close, reader_t *reader);

/* statement.c and constants.c */

/* Without a value, the reader's fault is kept as the reason. */
void reader_bind(const lexeme_t *name, const operand_t *value, bool is_function, reader_t *reader);
binding_t *reader_binding(const reader_t *reader, const char *name);
/* NULL, with the reason, if it has no value. */
const operand_t *binding_value(const binding_t *binding, reader_t *reader);
bool statements_read(reader_t *reader);
/* Reads each "name = formula" in the text around a table, in any order. */
void statements_read_constants(reader_t *reader);
/* Binds the numbers that the file names once, wherever it does. */
void statements_read_constants_ahead(reader_t *reader);

/* script.c, table_bars.c and table_cells.c: the formats. */

typedef enum { READ_ABSENT, READ_FAILED, READ_DONE } read_outcome_t;

read_outcome_t read_latex_table(reader_t *reader);
read_outcome_t read_bar_table(reader_t *reader);
read_outcome_t read_script(reader_t *reader);
read_outcome_t read_delimited_table(reader_t *reader);

/* tableau.c */

enum { MAX_WEIGHT_ROWS = 3 };

/* Gives the scheme a tableau of zeros. */
bool tableau_start(reader_t *reader, slong stages, slong weight_rows, const char *place);
/* Row `stages` is the first row of weights. */
entry_t *tableau_row(const reader_t *reader, slong row);
bool tableau_row_sums_to(const reader_t *reader, slong row, entry_t total);
/* A weight may be left blank only if the others sum to 1. */
bool tableau_check_blank_weights(reader_t *reader, const char *place);
bool tableau_check_node(reader_t *reader, slong row, entry_t node, const char *place);

#endif
