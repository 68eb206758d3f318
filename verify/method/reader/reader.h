/* What the parts of the method reader share. Each file uses only those above it on this page.
 * A function that fails does not return: it jumps to the innermost reader_attempt. So all that it
 * holds must belong to the arena. */
#ifndef PADECERT_METHOD_READER_READER_H
#define PADECERT_METHOD_READER_READER_H

#include <setjmp.h>

#include "base/limits.h"
#include "method/scheme/scheme.h"

/* A quotient of polynomials in z times a power of pi, or a list. Never changed once made. */
typedef struct operand {
    entry_poly_t numerator, denominator; /* a denominator of length 0 stands for 1 */
    int pi_power;
    int depth; /* 0 unless it is a list; a matrix is a list of rows */
    slong count;
    const struct operand *const *items;
    bool is_int;        /* code would give it, or all its items, an integer type */
    bool is_plain;      /* Python's list, which + joins and * repeats */
    bool may_be_square; /* zeros(s) in no language: two subscripts show that it is MATLAB's */
} operand_t;

/* Punctuation is its own kind. */
enum {
    LEXEME_END = 0,
    LEXEME_NUMBER = 256,
    LEXEME_NAME,
    LEXEME_STRING,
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

enum { LEXEME_NAME_BYTES = 48 };

typedef struct {
    int kind;
    const char *start, *end;
    bool spaced, is_command; /* after white space; written with a backslash */
    int numerator, denominator;
    char name[LEXEME_NAME_BYTES];
} lexeme_t;

/* A place in a stretch of the text. Copy it to look ahead. */
typedef struct {
    lexeme_t next;
    const char *previous_end, *limit;
    language_t language;
    bool in_script; /* and not in a table, which has no strings, and where a_1 is a1 */
    bool skips_newlines, decimal_comma;
} cursor_t;

/* Which entries a name holds. Names that may share theirs have the same storage. */
typedef struct {
    int storage;
    int wrapping; /* the levels of lists of its own around them, as 1 in [A, b] */
} share_t;

typedef struct code_scope code_scope_t;

typedef struct {
    const char *name, *word; /* the word is the name without its owner */
    const char *where;
    code_scope_t *scope, *setter; /* its own, and the one that set it last */
    const operand_t *value;       /* NULL if it is not known, for the reason in `problem` */
    const char *problem;
    const char *replaced; /* where it had been set before it was set to something new */
    const char *branch;   /* of the condition under which it was set, or NULL */
    share_t share;
    int times_set; /* 0 for a parameter, or a name that is only declared */
    bool is_function, is_used;
    bool is_reference;   /* to assign to it changes what it shares, as with C++'s &g */
    bool is_written_out; /* the file gives it as a list of numbers, though it may have lost it */
    bool is_copy;        /* it only repeats the list of another name */
    bool is_gathered;    /* from single entries */
    bool is_derived;     /* it was computed from another list */
} binding_t;

typedef LIST(binding_t *) binding_list_t;

typedef struct {
    const char *name;
    binding_t
        *argument; /* stands for the caller's list; it is set if the function writes to that */
    bool is_reference;
} parameter_t;

typedef struct {
    binding_t *binding;
    const char *place;
} outer_write_t;

/* A function, a class or the file. */
struct code_scope {
    code_scope_t *parent; /* NULL for the file */
    const char *name;
    cursor_t parameter_list; /* or the rest of the head of a class, which names its bases */
    bool is_class, has_run;
    bool is_called;         /* surely, and not only mentioned or left to the end */
    binding_list_t names;   /* its own, and those that it declares global */
    binding_list_t results; /* the names that it surely returns */
    LIST(parameter_t) parameters;
    LIST(outer_write_t) outer_writes; /* which each call makes again */
};

typedef struct {
    entry_t value;
    const char *place; /* NULL if none is given */
} given_node_t;

typedef struct {
    const char *name, *text;
    const char **lines; /* where each begins, and then the end of the text */
    int line_count;
    cursor_t cursor;
    int nesting;
    const char *last_power;      /* the end of the power that was read last */
    bool *prompts;               /* of each line, if the text is a pasted session */
    struct outline *outline;     /* of a script */
    struct statement *statement; /* the one that is being run */
    code_scope_t *scope;         /* likewise */
    const char *block;           /* the loop or condition around it, for a message */
    binding_list_t bindings;     /* of all scopes */
    int storage_count;
    names_t undefined; /* the names that a formula did not find */
    names_t needed;    /* those that give the method */
    names_t doubts;    /* the problems of a text that is sound in its language, but unclear */
    char variable[LEXEME_NAME_BYTES]; /* of P and Q, once it is known */
    bool allows_x, lists_have_decimal_commas;
    bool has_other_code, failed_as_code;
    method_options_t options;
    numerals_t longest; /* in the method, from an earlier reading */
    numerals_t seen;    /* in all that this reading has met */
    bool has_tableau;   /* also from an earlier reading */
    scheme_t *scheme;
    given_node_t *nodes;
    const char *tableau_place;
    entry_t zero, one, blank; /* blank: the 0 of an entry that was left out */
    const char *problem;      /* of the last failure */
    jmp_buf *escape;
    real_field_t *field;
    arena_t *arena;
} reader_t;

/* source.c */

/* Maps typographic signs and box characters to ASCII, one for one, so that columns stay.
 * Only LaTeX's en dash gets shorter. */
char *source_normalize(const char *text, language_t language, arena_t *arena);
void reader_set_text(reader_t *reader, const char *text);
int reader_line(const reader_t *reader, const char *place);
const char *reader_line_end(const reader_t *reader, int index);
/* The start of a stretch, for a message. */
const char *reader_quote(const reader_t *reader, const char *start, const char *end);
#define READER_REMARK(reader, ...)                                                                 \
    names_add(&(reader)->scheme->remarks, arena_printf((reader)->arena, __VA_ARGS__),              \
              (reader)->arena)
#define DEPENDS_ON_LANGUAGE "depends on the language; name it with --language or by the suffix"

/* session.c */

void session_blank_prompts(char *text, reader_t *reader);
bool session_has_prompt(const char *place, const reader_t *reader);

/* failure.c */

/* Without a place, it is about the whole file. */
const char *reader_message(const reader_t *reader, const char *place, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
_Noreturn void reader_stop(reader_t *reader, const char *problem);
#define FAIL(reader, place, ...) reader_stop(reader, reader_message(reader, place, __VA_ARGS__))
/* The same for a text that is sound in its language, so that no other reading may overrule it. */
_Noreturn void reader_stop_in_doubt(reader_t *reader, const char *problem);
#define FAIL_IN_DOUBT(reader, place, ...)                                                          \
    reader_stop_in_doubt(reader, reader_message(reader, place, __VA_ARGS__))
#define FAIL_HERE(reader, ...) FAIL(reader, (reader)->cursor.previous_end, __VA_ARGS__)
/* Once the budget is spent, this fails, and so do all the attempts around it. */
void reader_charge(reader_t *reader, slong work);
/* Counts a level of nesting, which the caller takes off again; fails past the limit. */
void reader_descend(reader_t *reader, const char *place);
/* False if the step fails; the cursor is then where it was. */
bool reader_attempt(reader_t *reader, void (*step)(reader_t *, void *), void *context);
/* The same for a step that gives an operand, or else NULL. */
const operand_t *reader_try(reader_t *reader, const operand_t *(*read)(reader_t *));

/* comments.c */

/* Past the string that begins here, if one does. */
const char *skip_string(const char *at, bool follows_operand, language_t language);
/* A copy with the comments blanked or, to read what they hold, only their markers. */
char *source_without_comments(const char *text, bool keep_contents, reader_t *reader);

/* code_page.c */

/* The same for a text that is not UTF-8. Fails if its bytes beyond ASCII could matter. */
char *source_from_code_page(const char *text, bool keep_contents, reader_t *reader);

/* lexeme.c */

cursor_t cursor_over(const char *start, const char *limit, bool decimal_comma);
cursor_t cursor_over_script(const char *start, const char *limit, const reader_t *reader);
void cursor_advance(cursor_t *cursor);
void cursor_move(cursor_t *cursor, const char *place);
bool cursor_take(cursor_t *cursor, int kind);
bool cursor_take_word(cursor_t *cursor, const char *words);
lexeme_t cursor_peek(const cursor_t *cursor);
/* Past the next lexeme or, if it opens a bracket, past all that the bracket holds. */
void cursor_skip(cursor_t *cursor);
/* Past C++'s <...>, if one begins here. */
void cursor_skip_angles(cursor_t *cursor);
/* Each moves past a stretch and returns a cursor over it: what the next bracket holds; all before
 * the first of these signs outside brackets; and that before a comma, which is passed too. */
cursor_t cursor_take_group(cursor_t *cursor);
cursor_t cursor_take_until(cursor_t *cursor, const char *punctuation);
cursor_t cursor_take_item(cursor_t *cursor);
/* Whether one of these signs follows, outside brackets. */
bool cursor_holds(cursor_t cursor, const char *punctuation);
/* 1 for an opening bracket, -1 for a closing one. */
int lexeme_nesting(const lexeme_t *lexeme);
bool lexeme_among(const lexeme_t *lexeme, const char *punctuation);
/* "sqrt" for np.sqrt. */
const char *name_without_owner(const char *name);
/* "rk.A", or "A" if the owner is empty. */
const char *name_with_owner(const char *owner, const char *word, arena_t *arena);
/* A name, or what a string holds. */
const char *lexeme_key(const lexeme_t *lexeme, arena_t *arena);
/* Whether `part` is a piece of `whole`, such as whole.g or whole[1]. */
bool name_is_part(const char *part, const char *whole);

/* operand.c: numbers and functions of z. */

numerals_t numerals_longer(numerals_t x, numerals_t y);
/* An upper bound on |x|, or on 1/|x|, over all that its error allows. */
mag_struct entry_size(entry_t x, bool inverted, real_field_t *field);
operand_t *operand_copy(reader_t *reader, const operand_t *x);
operand_t *operand_of_entry(reader_t *reader, entry_t entry);
const operand_t *operand_of_fraction(reader_t *reader, slong numerator, slong denominator);
const operand_t *operand_variable(reader_t *reader);
const operand_t *operand_times_pi(reader_t *reader, const operand_t *x, int power);
bool operand_is_constant(const operand_t *x);
entry_t operand_entry(reader_t *reader, const operand_t *x);
slong operand_integer(reader_t *reader, const operand_t *x, slong low, slong high);
/* The operation is one of + - * / ^. */
const operand_t *operand_calculate(reader_t *reader, const operand_t *x, int operation,
                                   const operand_t *y);
const operand_t *operand_root(reader_t *reader, const operand_t *x, slong index);
/* f(-z). */
const operand_t *operand_reflect(reader_t *reader, const operand_t *f);

/* decimal.c */

/* A fraction is long from four digits above the bar and six below. */
enum { LONG_FRACTION_DIGITS = 10 };

const operand_t *decimal_read(reader_t *reader, const char *start, const char *end);
/* x/y, which may be rounded if it is a quotient of long integers. */
const operand_t *decimal_quotient(reader_t *reader, const operand_t *x, const operand_t *y);
/* Whether all that may be rounded in a method are fractions as short as `format rat` prints. */
bool numerals_are_short_fractions(numerals_t longest);

/* operand_list.c */

typedef LIST(const operand_t *) operands_t;

/* From 0, or from the end if negative. */
typedef struct {
    slong first, last;
    bool is_single;
} index_range_t;

operand_t *operand_list(reader_t *reader, operands_t items);
const operand_t *operand_repeat(reader_t *reader, const operand_t *item, slong times);
const operand_t *operand_transpose(reader_t *reader, const operand_t *x);
/* As operand_calculate, and entry by entry for lists. */
operand_t *operand_combine(reader_t *reader, const operand_t *x, int operation, const operand_t *y);
/* The same numbers, neither of an integer type nor in a plain list. */
operand_t *operand_as_floats(reader_t *reader, const operand_t *x);
/* All the numbers in x, row by row. */
entry_poly_t operand_flatten(reader_t *reader, const operand_t *x);
const operand_t *operand_select(reader_t *reader, const operand_t *x, const index_range_t *ranges,
                                int count);
const operand_t *operand_replace(reader_t *reader, const operand_t *x, const index_range_t *ranges,
                                 int count, const operand_t *part);
/* Whether both are known, and are the same number or list of numbers. */
bool operand_is_same(const operand_t *x, const operand_t *y);

/* function.c */

bool function_is_known(const char *name);
/* Whether both name one known function, as F and Fraction do. */
bool function_is_same(const char *name, const char *other);
const operand_t *function_apply(const char *name, operands_t arguments, bool has_type,
                                reader_t *reader);
/* Whether a stretch holds numbers and no words, so that skipping it would lose data. */
bool looks_like_data(const char *start, const char *limit);

/* binding.c */

binding_t *code_scope_find(const code_scope_t *scope, const char *name, const reader_t *reader);
/* The one that the reader's scope sees, or NULL. */
binding_t *reader_binding(const reader_t *reader, const char *name);
/* The nearest of those in any scope that end in the same word, as A does for self.A. */
binding_list_t reader_bindings_elsewhere(const reader_t *reader, const char *name);
/* The one that the scope sees or, for a name with an owner, else those elsewhere. */
binding_list_t reader_bindings_meant(const reader_t *reader, const char *name);
/* Without a value, the reader's problem is kept as the reason. */
binding_t *code_scope_bind(code_scope_t *scope, const char *name, const char *where,
                           const operand_t *value, reader_t *reader);
/* Gives the reader's scope a name of its own that has no value. */
binding_t *reader_declare(const char *name, const char *where, reader_t *reader);
void reader_declare_global(const char *name, const char *where, reader_t *reader);
/* The class in whose body or function it stands, or NULL. */
const code_scope_t *binding_class(const binding_t *binding);
/* Whether a name such as self.A or Heun.A stands for this binding of a class or its functions. */
bool binding_is_member(const binding_t *binding, const char *name, const reader_t *reader);
/* Whether it is only declared, or a parameter without a value. */
bool binding_is_unset(const binding_t *binding);
/* Fails, with the reason, if it has none. */
const operand_t *binding_value(const binding_t *binding, reader_t *reader);
/* Takes the value, because of a write at `place`. */
void binding_lose(binding_t *binding, const char *place, reader_t *reader);
/* If the name is not the scope's own, each later call of the scope writes to it again. */
void binding_note_write(binding_t *binding, const char *place, reader_t *reader);
/* An entry of an array that was never made, such as a[2,1], is a name of its own. */
bool cursor_take_entry(cursor_t *cursor, lexeme_t *name, const reader_t *reader);

/* expression.c */

_Noreturn void expression_unexpected(reader_t *reader);
const operand_t *expression_read(reader_t *reader);
/* In a row of cells, white space can end the expression: "1 -2" is two. */
const operand_t *expression_in_row(reader_t *reader);
/* An expression that fills a stretch of the text. */
const operand_t *expression_within(reader_t *reader, const char *start, const char *end);
/* The right side of a definition, and any value in decimals that is added to it. */
const operand_t *expression_value(reader_t *reader);
/* Rows of numbers without brackets, up to the cursor's limit. */
const operand_t *expression_bare_rows(reader_t *reader);
/* The part of x that the subscripts at the cursor select; or, with a `part`, x with that there. */
const operand_t *expression_subscripted(reader_t *reader, const operand_t *x,
                                        const operand_t *part);

/* tableau.c */

enum { MAX_WEIGHT_ROWS = 3 };

/* Gives the scheme a tableau of blanks. */
void tableau_start(reader_t *reader, slong stages, slong weight_rows, const char *place);
/* Row `stages` is the first row of weights. */
entry_t *tableau_row(const reader_t *reader, slong row);
bool tableau_row_sums_to(const reader_t *reader, slong row, entry_t total);
/* Whether a row sums to 1 or, as a further row of weights that estimates an error, to 0. */
bool tableau_row_is_weights(const reader_t *reader, slong row);
/* Notes the node of a stage, which may be blank. Weights may be so only if their sum shows it. */
void tableau_end_row(reader_t *reader, slong row, entry_t node, const char *place);
/* Of the reader's nodes that are not the sum of their row, blames the one furthest off. */
void tableau_check_nodes(reader_t *reader);

/* Whether A is 0 above its diagonal and, unless `allows_diagonal`, on it too. */
bool tableau_is_triangular(const reader_t *reader, bool allows_diagonal);

/* Refuses what looks like an explicit tableau that has lost its first row of zeros. */
void tableau_check_first_row(reader_t *reader);

/* constants.c */

/* Reads each "name = formula" in the text around a table, in any order. */
void constants_read(reader_t *reader);

/* After these come the formats: script.h and table.h. Each is false if the file is not in it. */

/* reading.c. The two readings are steps for reader_attempt, in the language of the options. */

enum { READING_WORK = 150000000 };

char *reading_without_comments(const char *text, bool keep_contents, reader_t *reader);
/* In any format of the language, or only as a script. */
void reading_as_named(reader_t *reader, void *text);
void reading_as_code(reader_t *reader, void *text);
/* Whether the weights that were read, if any, sum to 1. */
bool reading_is_consistent(const reader_t *reader);

/* dialect.c */

void dialect_read(reader_t *reader, char *text);

#endif
