/* Reads a method that is given by assignments. Their grammar stands below this map.
 * Start at script_read in script.c, which takes three steps.
 *
 * First the text is split.
 *
 *   outline.c           finds the statements, and the functions, loops and conditions around each
 *
 * Then the statements are run. Assignments give values to names. Other code is not run but
 * `followed`: each name that it visibly writes to loses its value.
 *
 *   script.c            runs the file, and each function once: when first mentioned, or at the end
 *   assignment.c        runs the assignments of one statement
 *   target.c            reads the two sides of an assignment
 *   writes.c            finds the writes of other code
 *   calls.c             finds those that a call makes
 *   alias.c             passes a write on to the names that share the same entries
 *
 * Last, the method is sought among the names. Only now is a lost value an error, if it is needed.
 *
 *   script_entries.c    gathers single entries, such as a21, into lists
 *   script_tableau.c    chooses the names that hold the tableau
 *   script_forms.c      makes a tableau of them, from the Butcher, Shu-Osher or two-register form
 *   script_quotient.c   finds P and Q, or R, if there is no tableau
 *
 * The rules of reader/reader.h hold: a function fails by a jump, and results live in the arena.
 *
 * The grammar is this. A name may also be rk.A or t->A, and a subscript may be a range or `end`.
 *
 *   script      statements, separated by new lines, ; or ,
 *   statement   target = ... = value | target, ... = value, ... | name *= value | name /= value
 *               | name = record | record
 *   target      name | name subscripts | name(z) | double name[3][3]
 *   record      {"key": value, ...} | Name(key = value, ...) | {.key = value, ...}
 *               | struct('key', value, ...); outside code, also key: value
 *   value       formula | list | name subscripts | value' | value.T | @(z) formula
 *               | lambda z: formula | list + list | list - list | list * number | list / number
 *   list        [1 2; 3 4] | [[1, 2], [3, 4]] | (1, 2) | {1, 2} | a LaTeX matrix | YAML's items
 *               | rows of bare numbers | array(list) | zeros(3, 3) | ones(3) | eye(3)
 *               | diag(list, -1)
 *   subscripts  (i, j) | [i, j] | [i][j] | (i) | [i]
 *
 * The statements are run in order. Each function has names of its own, and a parameter has a
 * value only if it is left to its default or the file's only call gives it a number. A constant
 * may also follow its use or, failing that, stand in a comment. A function may give a global
 * list its first value, or set the entries of an array that C has only declared. It may fill a
 * global list of zeros if a statement outside any loop or condition calls it. In A, b = f(),
 * each name gets the list that has that name in the file's function f.
 *
 * Include guards, classes, structs, modules, `let`, `try`, `with`, Python's test of __name__ and
 * the prompts of a pasted session only wrap the code. Loops, and what follows a `return`, are
 * other code. Under any other condition, a name may get its first value, but a change to an
 * earlier one is a write.
 *
 * Code that computes its tableau can print it for `padecert method -`. The line for Julia has
 * not been run.
 *
 *   Python   print("A =", [[str(x) for x in r] for r in getattr(A, "tolist", lambda: A)()],
 *                  "\nb =", [str(x) for x in b])
 *   Julia    println("A = ", Float64.(A), "\nb = ", Float64.(b)) */
#ifndef PADECERT_METHOD_SCRIPT_SCRIPT_H
#define PADECERT_METHOD_SCRIPT_SCRIPT_H

#include "method/expression/expression.h"

/* What stands around a statement. */
typedef struct {
    code_scope_t *scope;
    const char *block;  /* the outermost loop or condition, or the return before it; or NULL */
    const char *branch; /* the start of the innermost branch of a condition, or of a `let` */
    bool is_skipped;    /* it is never run: it is in a loop, follows a return, or heads a block */
} surroundings_t;

typedef struct statement {
    const char *start, *end;
    surroundings_t around;
    code_scope_t *class_body; /* if it is a class, the scope that is run in its place */
    bool is_output;           /* of a pasted session, as it follows no prompt */
    bool has_other_code;      /* known once it has run */
} statement_t;

typedef struct outline {
    LIST(statement_t) statements;
    LIST(code_scope_t *) scopes; /* the first is the file */
    const char *stray_end;       /* the first end of a block whose start was not found */
} outline_t;

/* outline.c */

/* Splits the reader's text. The reader's scope is emptied, and becomes that of the file. */
outline_t outline_read(reader_t *reader);
/* A cursor over the statement, which skips the ends of its lines. */
cursor_t statement_cursor(const statement_t *statement, const reader_t *reader);

/* alias.c */

/* A name with what follows it: A, A[1][0], rk["A"], A[1].fill(0), A(2, 1) or f!(A). */
typedef struct {
    const char *name, *place;
    const char *callee; /* the last word before the parentheses, or NULL if there are none */
    const char *owner;  /* of the callee, if that is a method; otherwise NULL */
    cursor_t arguments;
    int subscripts, ranges; /* the ranges are among the subscripts */
    bool has_bang;          /* Julia's mark of a function that changes its argument */
} access_t;

/* The cursor must be at a name. A view such as A.reshape(4) counts as its list. */
access_t access_take(cursor_t *at, reader_t *reader);

/* A name may stand for a whole expression, for each of its items, or even for a number in it. */
typedef enum { ALIAS_WHOLE, ALIAS_ITEM, ALIAS_REFERENCE } alias_kind_t;

/* The entries that a name holds if it stands for this text. If they are those of several lists,
 * their storages are joined. If they are those of none, the storage is new. */
share_t alias_find(cursor_t text, alias_kind_t kind, reader_t *reader);
/* Gives `storage` to each name that has `other`. */
void alias_join(int storage, int other, reader_t *reader);
/* Takes the value from each name with this storage, but for `kept`, which may be NULL. */
void alias_change_others(int storage, const binding_t *kept, const char *place, reader_t *reader);
/* Takes the value from the name, and from all that share its entries `depth` subscripts down. */
void alias_change(const char *name, int depth, const char *place, reader_t *reader);
/* Takes the value from each list that the argument is part of, and `by_reference` from numbers. */
void alias_change_argument(cursor_t argument, bool by_reference, reader_t *reader);
/* The name of an outer scope that an assignment to this name sets, or NULL. */
binding_t *alias_outer_target(const char *name, const reader_t *reader);
/* Takes the value from what an assignment to this name also sets: a name of an outer scope, the
 * same field of a shared record, or what a reference of C++ stands for. */
void alias_assign_outside(const char *name, const char *place, reader_t *reader);
/* Assigns a value that is not known. Returns the name's binding in the reader's scope. */
binding_t *alias_assign_unknown(const char *name, const char *place, reader_t *reader);
/* After rk = load(...), the earlier fields of rk are gone, unless the right side mentions rk. */
void alias_replace_record(const binding_t *record, const char *place, cursor_t right_side,
                          reader_t *reader);

/* calls.c */

/* Follows the writes of a call, but not those that its arguments make. */
void call_follow(const access_t *call, reader_t *reader);
/* In A, b = f(), a name gets the list that has its name in the function f of this file, which has
 * run. False if there is none. */
bool call_assign_result(const char *name, const char *place, cursor_t call, reader_t *reader);

/* writes.c */

/* Takes the value from each name that the code visibly writes to. */
void writes_follow(cursor_t code, reader_t *reader);

/* target.c */

enum { MAX_TARGETS = 16 };

/* The left side of an assignment. */
typedef struct {
    lexeme_t name;
    lexeme_t parameter;  /* the z of P(z); of the kind LEXEME_END if there is none */
    cursor_t subscripts; /* at the bracket, or at the end */
    bool is_declared;    /* with a type of C, so that the subscripts give its size */
    bool is_floating, is_reference;
} script_target_t;

/* What holds for all items of one statement or record, such as the two of `double a = 1, b = 2`. */
typedef struct {
    const char *owner; /* of the fields of a record; "" outside one, or if it has no name */
    int depth;         /* how many records stand around the item */
    bool is_declared, is_floating; /* as the type at the start of the statement says */
} item_context_t;

/* Reads a target such as `const A`, `double b[3]`, `P(z)`, `A[1, 0]` or `b: np.ndarray`, and notes
 * its type in the context. False if there is none; the cursor may then have moved. */
bool target_take(script_target_t *target, item_context_t *item, cursor_t *at, reader_t *reader);
/* Moves the reader's cursor past `x = y =`, `x, y =`, `x:` or `x /=`, and returns the number of
 * targets, from 0 to MAX_TARGETS. The sign is '=', ',' for a tuple, ':' for a key, '*' or '/'. */
int targets_take(script_target_t *targets, int *sign, item_context_t *item, reader_t *reader);
/* Reads the right side at the reader's cursor. Returns NULL if it cannot be read, and the reader
 * then has the problem. The parameter of a lambda becomes that of the target. */
const operand_t *target_read_value(script_target_t *target, int sign, const item_context_t *item,
                                   reader_t *reader);

/* assignment.c */

/* Runs the assignments of the reader's statement, and follows the writes of the rest. */
void assignments_run(reader_t *reader);

/* script_entries.c */

/* Gathers a21 or a[2,1], and b1 or b[1], of the reader's scope into the lists a and b. */
void entries_gather(reader_t *reader);

/* script_forms.c */

/* Notes that the method needs this name, and returns its value. Fails if it has none, or if that
 * replaced another list. */
const operand_t *needed_value(const binding_t *binding, reader_t *reader);
/* Makes the tableau of two lists in the Butcher, Shu-Osher or two-register form, or fails. Only the
 * Butcher form takes the further rows of weights. */
void forms_read(const binding_t *a, const binding_t *b, operands_t more_weights, reader_t *reader);

/* script_tableau.c and script_quotient.c. Each fills the reader's scheme from its bindings. It
 * returns false if they hold no such method, and fails if they hold a faulty one, or several. */

bool script_find_tableau(reader_t *reader);
bool script_find_quotient(reader_t *reader);

/* script.c */

/* Runs a function or class, unless it has run. `arguments` is inside the brackets of its call. */
void script_run_scope(code_scope_t *scope, cursor_t arguments, reader_t *reader);
/* A cursor over the argument that a call gives to this parameter, which is empty if it has none. */
cursor_t script_argument(const code_scope_t *function, int index, cursor_t arguments);
/* Reads the reader's text as a script. False if it has no method, and may be in another format. */
bool script_read(reader_t *reader);

#endif
