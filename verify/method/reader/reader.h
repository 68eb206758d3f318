/* What all formats of a method file share: the state of a reading, its text, its lexemes, the way
 * in which a step fails, and the tableau that a format fills in.
 *
 * A text is prepared in this order. After the first step, each byte stays on its line.
 *
 *   source_text.c   maps typographic signs to ASCII, and finds the lines
 *   session.c       blanks the prompts of a pasted session
 *   comments.c      blanks the comments, as each language has them
 *   code_page.c     does so for a text that is not UTF-8
 *
 * The formats then use these.
 *
 *   lexeme.c        finds the next lexeme, in any of the languages
 *   cursor.c        moves over lexemes, brackets and items, and takes names apart
 *   failure.c       attempts, failures, and the budget of work
 *   tableau.c       the tableau, and the checks that hold for it in each format
 *
 * Start at reader_t and reader_attempt. Three rules hold here and in the folders that use this one.
 *
 * - A function that fails does not return: it jumps to the innermost reader_attempt. So all that it
 *   holds, and all that it returns, lives in the reader's arena.
 * - A `place` is a pointer into the reader's text. Places give the line of a message, and comparing
 *   two tells which comes first.
 * - A function with `take` in its name moves a cursor past what it finds. */
#ifndef PADECERT_METHOD_READER_READER_H
#define PADECERT_METHOD_READER_READER_H

#include <setjmp.h>
#include <string.h>

#include "base/limits.h"
#include "method/scheme/scheme.h"

/* The kinds of lexemes. The kind of a punctuation mark or a newline is its character, and other
 * spellings get the kind of the usual one, so that ** is '^'. */
enum {
    LEXEME_END = 0,
    LEXEME_NUMBER = 256,
    LEXEME_NAME,
    LEXEME_STRING,
    LEXEME_FRACTION,     /* one character, such as U+00BD */
    LEXEME_SUPERSCRIPT,  /* a run of superscript digits */
    LEXEME_WORD,         /* prose that ends a formula: "where" or \text{...} */
    LEXEME_ABOUT,        /* the sign for "approximately equal" */
    LEXEME_OVER,         /* \over */
    LEXEME_MATRIX_BEGIN, /* \begin{array}{c|cc} and its kin */
    LEXEME_MATRIX_END,
    LEXEME_ROW_END, /* LaTeX's two backslashes */
    LEXEME_OTHER,
};

enum { LEXEME_NAME_BYTES = 48 };

typedef struct {
    int kind;
    const char *start, *end;
    bool spaced;                  /* it follows white space */
    bool is_command;              /* it is written with a backslash */
    int numerator, denominator;   /* of a fraction; a superscript has only a numerator */
    char name[LEXEME_NAME_BYTES]; /* of a name, word or command, and otherwise empty */
} lexeme_t;

/* A position in a piece of the text. Copy it to look ahead. A zeroed cursor is at its end. */
typedef struct {
    lexeme_t next;            /* LEXEME_END at the limit */
    const char *previous_end; /* of the lexeme before it */
    const char *limit;
    language_t language;
    bool in_script; /* and not in a table, which has no strings, and where a_1 is a1 */
    bool skips_newlines;
    bool decimal_comma; /* 0,5 is one number */
} cursor_t;

typedef struct {
    entry_t value;
    const char *place; /* NULL if the stage has no node */
} given_node_t;

/* expression/expression.h defines these two. */
typedef struct code_scope code_scope_t;
typedef struct binding binding_t;

typedef LIST(binding_t *) binding_list_t;

typedef struct {
    const char *name; /* of the file, for messages */
    method_options_t options;
    real_field_t *field;
    arena_t *arena;
    entry_t zero, one;
    entry_t blank; /* the 0 of an entry that was left out; the address of its value shows it */

    /* The text. */
    const char *text;
    const char **lines; /* where each begins, and then the end of the text */
    int line_count;
    bool *prompts; /* whether each line had a prompt; NULL unless the text is a pasted session */
    cursor_t cursor;
    bool lists_have_decimal_commas;

    /* Failures. */
    jmp_buf *escape;     /* to the innermost attempt */
    const char *problem; /* the message of the last failure, or NULL if it had none */
    names_t doubts;      /* the problems of a text that is sound in its language, but unclear */
    int nesting;
    bool failed_as_code; /* running the code might give the method, so advice on that follows */

    /* Formulas and their names, for expression/. */
    const char *last_power;           /* the end of the power that was read last */
    char variable[LEXEME_NAME_BYTES]; /* of P and Q; empty until it is known */
    bool allows_x;                    /* x may become that variable */
    code_scope_t *scope;              /* the one that is being run */
    binding_list_t bindings;          /* of all scopes */
    int storage_count;                /* the last number that a share_t was given */
    names_t undefined;                /* the names that a formula did not find */

    /* Rounding. The error of a numeral depends on the whole method, so a text is read again. */
    numerals_t seen;    /* the longest that the readings have met */
    numerals_t longest; /* the longest in the method, from an earlier reading */
    bool has_tableau;   /* that reading found a tableau */

    /* A script, for script/. */
    struct outline *outline;
    struct statement *statement; /* the one that is being run */
    const char *block;           /* the loop or condition around that statement, or NULL */
    names_t needed;              /* the names that give the method */
    bool has_other_code;         /* some code was skipped, or the script has functions */

    /* The result. */
    scheme_t *scheme;
    given_node_t *nodes; /* one for each stage */
    const char *tableau_place;
} reader_t;

static inline bool has_prefix(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static inline bool is_line_end(char c) {
    return c == '\n' || c == '\0';
}

/* source_text.c */

/* Returns a copy in which typographic signs and box characters are ASCII, one character for one, so
 * that columns stay aligned. Invisible characters are dropped, and LaTeX's "--" becomes "-". */
char *source_normalize(const char *text, language_t language, arena_t *arena);
/* Makes this the reader's text, without a copy, and finds its lines. */
void reader_set_text(reader_t *reader, const char *text);
const char *reader_text_end(const reader_t *reader);
/* The number of the place's line, from 1. */
int reader_line(const reader_t *reader, const char *place);
/* The newline or NUL that ends a line. The index counts from 0. */
const char *reader_line_end(const reader_t *reader, int index);
/* The first few words of a piece of text, in backquotes, for a message. */
const char *reader_quote(const reader_t *reader, const char *start, const char *end);

/* Adds a sentence to the remarks of the reader's scheme. */
#define READER_REMARK(reader, ...)                                                                 \
    names_add(&(reader)->scheme->remarks, arena_printf((reader)->arena, __VA_ARGS__),              \
              (reader)->arena)
#define DEPENDS_ON_LANGUAGE "depends on the language; name it with --language or by the suffix"

/* session.c */

/* Removes the prompts from the text in place, notes their lines, and makes it the reader's text. */
void session_blank_prompts(char *text, reader_t *reader);
/* Whether the place's line had a prompt. */
bool session_has_prompt(const char *place, const reader_t *reader);

/* comments.c */

/* Returns the end of the string that begins at `at`, or `at` if none does or it is not closed.
 * Right after an operand, a ' transposes it and opens no string, except in Python. */
const char *skip_string(const char *at, bool follows_operand, language_t language);
/* Returns a copy with the comments blanked, which becomes the reader's text. With `keep_contents`,
 * a block comment or one that fills its line loses only its markers, so that it can be read. */
char *source_without_comments(const char *text, bool keep_contents, reader_t *reader);

/* code_page.c */

/* Does what source_without_comments does, for a text that is not UTF-8. Fails if its bytes beyond
 * ASCII could matter. */
char *source_from_code_page(const char *text, bool keep_contents, reader_t *reader);

/* lexeme.c */

/* Puts the cursor at the first lexeme from `place` on. */
void cursor_move(cursor_t *cursor, const char *place);
/* Returns 1 for an opening bracket, -1 for a closing one, and 0 for any other lexeme. */
int lexeme_nesting(const lexeme_t *lexeme);
/* Whether its kind is one of these characters. */
bool lexeme_among(const lexeme_t *lexeme, const char *punctuation);
/* Whether it is //, which makes a fraction in Julia and rounds a quotient down in Python. */
bool lexeme_is_double_slash(const lexeme_t *lexeme);
/* A copy of its name or, for a string, of what stands between the quotes. */
const char *lexeme_key(const lexeme_t *lexeme, arena_t *arena);

/* cursor.c */

/* A cursor over a table or prose, in no language. */
cursor_t cursor_over(const char *start, const char *limit, bool decimal_comma);
/* A cursor over a script, in the language of the reader's options. */
cursor_t cursor_over_script(const char *start, const char *limit, const reader_t *reader);
void cursor_advance(cursor_t *cursor);
/* The lexeme after the next one. */
lexeme_t cursor_peek(const cursor_t *cursor);
/* Moves past the next lexeme if it has this kind, and returns whether it has. */
bool cursor_take(cursor_t *cursor, int kind);
/* Moves past the next lexeme if it is a name that, without its owner, is among the words. */
bool cursor_take_word(cursor_t *cursor, const char *words);
/* Moves past the next lexeme or, if that opens a bracket, past the closing bracket. */
void cursor_skip(cursor_t *cursor);
void cursor_skip_newlines(cursor_t *cursor);
/* Moves past C++'s <...>, if one begins here. */
void cursor_skip_angles(cursor_t *cursor);
/* Moves past the bracket that is next, and returns a cursor over what it holds. */
cursor_t cursor_take_group(cursor_t *cursor);
/* Moves to the first of these signs outside brackets, or to the end, and returns a cursor over all
 * that it passed. */
cursor_t cursor_take_until(cursor_t *cursor, const char *punctuation);
/* Moves past the next comma outside brackets, and returns a cursor over all before that comma. */
cursor_t cursor_take_item(cursor_t *cursor);
/* Whether one of these signs follows, outside brackets. */
bool cursor_holds(cursor_t cursor, const char *punctuation);

/* In a name such as rk.A, the part before the last dot is the owner, and the rest is the word. */

/* Returns the word, such as "sqrt" for np.sqrt, as a pointer into the name. */
const char *name_without_owner(const char *name);
/* Returns "rk.A", or "A" if the owner is empty. */
const char *name_with_owner(const char *owner, const char *word, arena_t *arena);
/* Whether `part` is a piece of `whole`, such as whole.g or whole[1]. */
bool name_is_part(const char *part, const char *whole);

/* failure.c */

/* Returns a message that begins with the file and the place's line. With a NULL place, it is about
 * the whole file. */
const char *reader_message(const reader_t *reader, const char *place, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* Fails with this problem, which may be NULL if the caller of the attempt needs no message. */
_Noreturn void reader_stop(reader_t *reader, const char *problem);
#define FAIL(reader, place, ...) reader_stop(reader, reader_message(reader, place, __VA_ARGS__))
#define FAIL_HERE(reader, ...) FAIL(reader, (reader)->cursor.previous_end, __VA_ARGS__)
/* Fails on a text that is sound in its language but unclear. No other reading may overrule this. */
_Noreturn void reader_stop_in_doubt(reader_t *reader, const char *problem);
#define FAIL_IN_DOUBT(reader, place, ...)                                                          \
    reader_stop_in_doubt(reader, reader_message(reader, place, __VA_ARGS__))
/* Pays for work from the field's budget. Once that is spent, this fails, and so do all the attempts
 * around it. */
void reader_charge(reader_t *reader, slong work);
/* Fails if the budget is spent. Arithmetic then gives 0, so no result may be believed. */
void reader_check_budget(reader_t *reader);
/* Counts a level of nesting, which the caller takes off again. Fails past the limit. */
void reader_descend(reader_t *reader, const char *place);
/* Runs a step, and returns false if it fails. The reader then has its problem, and the cursor and
 * nesting that it had before; any other change that the step made stays. */
bool reader_attempt(reader_t *reader, void (*step)(reader_t *, void *), void *context);

/* tableau.c. Rows count from 0, and row `stages` is the first row of weights. */

enum { MAX_WEIGHT_ROWS = 3 };

/* Gives the reader's scheme a tableau of blanks. Fails if it would be empty or too large. */
void tableau_start(reader_t *reader, slong stages, slong weight_rows, const char *place);
entry_t *tableau_row(const reader_t *reader, slong row);
/* Whether the row has this sum, within rounding. */
bool tableau_row_sums_to(const reader_t *reader, slong row, entry_t total);
/* Whether a row sums to 1 or, as a further row of weights that estimates an error, to 0. */
bool tableau_row_is_weights(const reader_t *reader, slong row);
/* Call this once a row is filled. For a stage, it notes the node, unless that is blank. For
 * weights, it fails if one is blank and their sum does not show that it is 0. */
void tableau_end_row(reader_t *reader, slong row, entry_t node, const char *place);
/* Fails if a node is not the sum of its row, and blames the one that is furthest off. */
void tableau_check_nodes(reader_t *reader);
/* Whether A is 0 above its diagonal and, unless `allows_diagonal`, on it too. */
bool tableau_is_triangular(const reader_t *reader, bool allows_diagonal);
/* Fails on what looks like an explicit tableau that has lost its first row of zeros. */
void tableau_check_first_row(reader_t *reader);
/* Whether two schemes have the same A and the same first row of weights. */
bool tableau_is_same(const scheme_t *x, const scheme_t *y);

#endif
