/* Reads a formula at the reader's cursor, and computes its value on the way; there is no tree.
 * Where the languages disagree, that of the cursor decides. Without one, the formula is refused.
 *
 * A value is an `operand`: a number, a function of z, or a list.
 *
 *   operand.c                 arithmetic on numbers and functions, with their rounding errors
 *   decimal.c                 the value of a numeral, and its error if it looks rounded
 *   operand_list.c            vectors and matrices
 *   function.c                the functions that a file may call, such as sqrt and zeros
 *
 * A name is a `binding` in a `code_scope`.
 *
 *   binding.c                 how names are found, get their values, and lose them
 *
 * The parser descends recursively, so its four files call each other. Start at expression_read.
 *
 *   expression.c              operators, and where a formula ends
 *   expression_brackets.c     groups and lists
 *   expression_names.c        names and calls
 *   expression_subscripts.c   subscripts and ranges
 *
 * The rules of reader/reader.h hold: a function fails by a jump, and results live in the arena.
 *
 * A formula may have + - * / ^ ** !, implied products such as 2g, Fraction, and a power of a
 * function, as in \cos^2(\pi/18). All entries are exact elements of one real number field. 1/2g
 * and 1\frac12 are refused, since people disagree on them. */
#ifndef PADECERT_METHOD_EXPRESSION_EXPRESSION_H
#define PADECERT_METHOD_EXPRESSION_EXPRESSION_H

#include "method/reader/reader.h"

/* A quotient of polynomials in z times a power of pi, or a list. Operands are shared, so only the
 * one who has just made one may change it. A function that returns a new one leaves out `const`. */
typedef struct operand {
    entry_poly_t numerator, denominator; /* a denominator of length 0 stands for 1 */
    int pi_power;
    int depth;   /* 0 unless it is a list, 1 for a flat one, and 2 for a list of rows */
    slong count; /* of the items; 0 unless it is a list */
    const struct operand *const *items;
    bool is_int;        /* code would give it, or all its items, an integer type */
    bool is_plain;      /* Python's list, which + joins and * repeats */
    bool may_be_square; /* zeros(s) in no language: two subscripts show that it is MATLAB's */
} operand_t;

typedef LIST(const operand_t *) operands_t;

/* Which entries a name holds. Names that may share theirs have the same storage. */
typedef struct {
    int storage;
    int wrapping; /* the levels of lists of its own around them, as 1 in [A, b] */
} share_t;

struct binding {
    const char *name, *word; /* the word is the name without its owner */
    const char *where;       /* it was last set or declared */
    code_scope_t *scope;     /* that it belongs to */
    code_scope_t *setter;    /* the scope that set it last */
    const operand_t *value;  /* NULL if it is not known, for the reason in `problem` */
    const char *problem;
    const char *replaced; /* where it had been set before it was set to something new */
    const char *branch;   /* of the condition under which it was set, or NULL */
    share_t share;
    int times_set;       /* 0 for a parameter, or a name that is only declared */
    bool is_function;    /* it was defined with a parameter, as in P(z) = ... */
    bool is_used;        /* by a formula */
    bool is_reference;   /* to assign to it changes what it shares, as with C++'s &g */
    bool is_written_out; /* the file gives it as a list of numbers, though it may have lost it */
    bool is_copy;        /* it only repeats the list of another name */
    bool is_gathered;    /* from single entries */
    bool is_derived;     /* it was computed from another list */
};

typedef struct {
    const char *name;
    /* This stands for the caller's list, and counts as set if the function writes to that. */
    binding_t *argument;
    bool is_reference;
} parameter_t;

/* A function's write to a name that is not its own. */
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

/* operand.c. Its arithmetic is not for lists; operand_combine takes those. */

/* The larger of each of their lengths. */
numerals_t numerals_longer(numerals_t x, numerals_t y);
/* An upper bound on |x|, or on 1/|x|, over all that its error allows. It needs no clearing. */
mag_struct entry_size(entry_t x, bool inverted, real_field_t *field);
operand_t *operand_copy(reader_t *reader, const operand_t *x);
operand_t *operand_of_entry(reader_t *reader, entry_t entry);
/* The denominator must not be 0. */
const operand_t *operand_of_fraction(reader_t *reader, slong numerator, slong denominator);
/* The polynomial z. */
const operand_t *operand_variable(reader_t *reader);
/* Returns x pi^power. Fails unless the power of pi in that is -1, 0 or 1. */
const operand_t *operand_times_pi(reader_t *reader, const operand_t *x, int power);
/* Whether it is a number, perhaps times a power of pi, and no list or function of z. */
bool operand_is_constant(const operand_t *x);
/* Whether it is the number 0, whatever its error. */
bool operand_is_zero(const operand_t *x);
/* These two fail unless it is a number without pi, or an integer in range. */
entry_t operand_entry(reader_t *reader, const operand_t *x);
slong operand_integer(reader_t *reader, const operand_t *x, slong low, slong high);
/* The operation is one of + - * / ^. */
const operand_t *operand_calculate(reader_t *reader, const operand_t *x, int operation,
                                   const operand_t *y);
/* The real root of a number; index 2 gives the square root. */
const operand_t *operand_root(reader_t *reader, const operand_t *x, slong index);
/* Returns f(-z). */
const operand_t *operand_reflect(reader_t *reader, const operand_t *f);

/* decimal.c. Errors depend on the reader's `longest`, and the numerals are noted in its `seen`. */

/* A fraction is long from four digits above the bar and six below. */
enum { LONG_FRACTION_DIGITS = 10 };

/* The value of the text of a LEXEME_NUMBER. */
const operand_t *decimal_read(reader_t *reader, const char *start, const char *end);
/* Returns x/y, with an error if it is a fraction that may stand for another number. */
const operand_t *decimal_quotient(reader_t *reader, const operand_t *x, const operand_t *y);
/* Whether all that may be rounded in a method are fractions as short as `format rat` prints. */
bool numerals_are_short_fractions(numerals_t longest);

/* operand_list.c */

/* Both ends belong to the range. They count from 0, or from the end of the list if negative. */
typedef struct {
    slong first, last;
    bool is_single; /* it selects an item, and not a list of them */
} index_range_t;

/* The list keeps the array of items. Fails if it is too long, or deeper than a matrix. */
operand_t *operand_list(reader_t *reader, operands_t items);
const operand_t *operand_repeat(reader_t *reader, const operand_t *item, slong times);
/* A flat list counts as one row, and a result of one row is a flat list. */
const operand_t *operand_transpose(reader_t *reader, const operand_t *x);
/* Calculates with any operands: entry by entry for lists, but as Python does for plain ones. */
operand_t *operand_combine(reader_t *reader, const operand_t *x, int operation, const operand_t *y);
/* The same numbers, neither of an integer type nor in a plain list. */
operand_t *operand_as_floats(reader_t *reader, const operand_t *x);
/* All the numbers in x, row by row. Fails if an item is no number. */
entry_poly_t operand_flatten(reader_t *reader, const operand_t *x);
/* The part of x that the ranges select, one for each level. Fails if they do not fit. */
const operand_t *operand_select(reader_t *reader, const operand_t *x, const index_range_t *ranges,
                                int count);
/* A copy of x with `part` in the place that the ranges select. One number fills that place, and any
 * other part must have its shape. */
const operand_t *operand_replace(reader_t *reader, const operand_t *x, const index_range_t *ranges,
                                 int count, const operand_t *part);
/* Whether neither is NULL, and they are the same number or list of numbers. */
bool operand_is_same(const operand_t *x, const operand_t *y);

/* function.c. The owner of a name does not count, so np.sqrt is sqrt. */

bool function_is_known(const char *name);
/* Whether both name one known function, as F and Fraction do. */
bool function_is_same(const char *name, const char *other);
/* The function must be known. `has_type` says that the call also gave a type, as in dtype=float. */
const operand_t *function_apply(const char *name, operands_t arguments, bool has_type,
                                reader_t *reader);
/* Whether a piece of text has a number or a z, and no other name than those of known functions, so
 * that skipping it would lose data. */
bool looks_like_data(const char *start, const char *limit);

/* binding.c */

/* The binding among the names of this very scope, or NULL. */
binding_t *code_scope_find(const code_scope_t *scope, const char *name, const reader_t *reader);
/* Gives the scope's own binding of the name this value and new storage, and makes it if need be.
 * If the value is NULL, the reader's problem is the reason. The caller counts `times_set`. */
binding_t *code_scope_bind(code_scope_t *scope, const char *name, const char *where,
                           const operand_t *value, reader_t *reader);
/* The binding that the reader's scope sees, or NULL. */
binding_t *binding_find(const reader_t *reader, const char *name);
/* Those that fit best among the bindings of all scopes that end in the same word, as A does for
 * self.A. Unset ones do not count. */
binding_list_t bindings_elsewhere(const reader_t *reader, const char *name);
/* The binding that the reader's scope sees. If there is none and the name has an owner, the
 * bindings elsewhere. */
binding_list_t bindings_meant(const reader_t *reader, const char *name);
/* Gives the reader's scope a name of its own that has no value. */
binding_t *binding_declare(const char *name, const char *where, reader_t *reader);
/* Adds the name of an outer scope to those of the reader's. The file gets it, if none has it. */
void binding_declare_global(const char *name, const char *where, reader_t *reader);
/* The class in whose body or function it stands, or NULL. */
const code_scope_t *binding_class(const binding_t *binding);
/* Whether a name such as self.A or Heun.A stands for this binding of a class or its functions. */
bool binding_is_member(const binding_t *binding, const char *name, const reader_t *reader);
/* Whether it is only declared, or a parameter without a value. */
bool binding_is_unset(const binding_t *binding);
/* These four are false for NULL, and for a binding whose value is not known. A scalar is a number
 * or a function of z, and a matrix is a list too. */
bool binding_is_known(const binding_t *binding);
bool binding_is_scalar(const binding_t *binding);
bool binding_is_list(const binding_t *binding);
bool binding_is_matrix(const binding_t *binding);
/* Returns its value, or fails with the reason why it has none. */
const operand_t *binding_value(const binding_t *binding, reader_t *reader);
/* Takes its value away, because of a write at `place` that cannot be followed. */
void binding_lose(binding_t *binding, const char *place, reader_t *reader);
/* Notes a write. If the name is not its own, each later call of the reader's scope repeats it. */
void binding_note_write(binding_t *binding, const char *place, reader_t *reader);
/* An entry of an array that was never made, such as a[2,1], is a name of its own. If the cursor is
 * at such subscripts of `name`, this moves past them and adds them to the name. */
bool cursor_take_entry(cursor_t *cursor, lexeme_t *name, const reader_t *reader);

/* The parser. Each function reads at the reader's cursor, and leaves it behind what it has read. */

const operand_t *expression_read(reader_t *reader);
/* Reads one cell of a row, where white space can end a formula: "1 -2" is two. */
const operand_t *expression_in_row(reader_t *reader);
/* Reads a formula that fills a piece of the text, in no language. The reader's cursor stays. */
const operand_t *expression_within(reader_t *reader, const char *start, const char *end);
/* Reads the right side of a definition, and fails unless the definition ends there. Outside code,
 * it skips a value in decimals that follows, as in g = 1/3 = 0.333. */
const operand_t *expression_value(reader_t *reader);
/* Reads rows of numbers without brackets, up to the cursor's limit. */
const operand_t *expression_bare_rows(reader_t *reader);
/* Reads subscripts, and returns what they select of x. If `part` is not NULL, it returns a copy of
 * x with that part in their place. */
const operand_t *expression_subscripted(reader_t *reader, const operand_t *x,
                                        const operand_t *part);
/* Runs `read` as an attempt. Returns its result, or NULL if it fails. */
const operand_t *expression_try(reader_t *reader, const operand_t *(*read)(reader_t *));
/* Fails on the next lexeme. */
_Noreturn void expression_unexpected(reader_t *reader);

/* Only the files of the parser use the rest. */

/* Reads what an operator applies to: a number, a string, a name or a bracket. */
const operand_t *expression_primary(reader_t *reader);
/* The cursor must be at an opening bracket for the first, and at a name for the second. */
const operand_t *expression_brackets(reader_t *reader);
const operand_t *expression_name(reader_t *reader);
/* Moves past the next lexeme, or fails if it has another kind. */
void expression_expect(reader_t *reader, int kind);
/* Fails with a message that quotes the formula from `start` to the cursor, and adds the cause. */
_Noreturn void expression_refuse(reader_t *reader, const char *start, const char *cause);

#endif
