/* A method given by assignments. docs/method.md has their grammar, and the rule for other code.
 *
 * outline.c splits the text into statements, and script.c runs them: the top of the file, and each
 * function once, when it is first mentioned or else at the end. assignment.c runs what the grammar
 * covers. In the rest, writes.c and calls.c find the visible writes, whose names lose their values
 * with all that alias.c knows to share their entries. Then script_tableau.c and script_quotient.c
 * look for the method among the names that are left. */
#ifndef PADECERT_METHOD_SCRIPT_SCRIPT_H
#define PADECERT_METHOD_SCRIPT_SCRIPT_H

#include "method/reader/reader.h"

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
    code_scope_t *class_body; /* which is run in its place */
    bool is_output;           /* of a pasted session, as it follows no prompt */
    bool has_other_code;      /* known once it has run */
} statement_t;

typedef struct outline {
    LIST(statement_t) statements;
    LIST(code_scope_t *) scopes; /* the first is the file */
    const char *stray_end;       /* the first end of a block whose start was not found */
} outline_t;

/* outline.c */

outline_t outline_read(reader_t *reader);
cursor_t statement_cursor(const statement_t *statement, const reader_t *reader);

/* alias.c */

/* A name with what follows it: A, A[1][0], rk["A"], A[1].fill(0), A(2, 1) or f!(A). */
typedef struct {
    const char *name, *place;
    const char *callee; /* the last word before the parentheses, or NULL if there are none */
    const char *owner;  /* of the callee, if that is a method; otherwise NULL */
    cursor_t arguments;
    int subscripts, ranges; /* the ranges are among the subscripts */
    bool has_bang;
} access_t;

access_t access_take(cursor_t *at, reader_t *reader);

/* A name may stand for a whole expression, for each of its items, or even for a number in it. */
typedef enum { ALIAS_WHOLE, ALIAS_ITEM, ALIAS_REFERENCE } alias_kind_t;

/* The entries that such a name holds. If they are those of several lists, these are joined;
 * if of none, the storage is new. */
share_t alias_find(cursor_t text, alias_kind_t kind, reader_t *reader);
void alias_join(int storage, int other, reader_t *reader);
/* Takes the value from each name with this storage, but for `kept`, which may be NULL. */
void alias_change_others(int storage, const binding_t *kept, const char *place, reader_t *reader);
/* Takes the value from the name, and from all that share its entries `depth` subscripts down. */
void alias_change(const char *name, int depth, const char *place, reader_t *reader);
/* The same for each list that an argument is part of, and `by_reference` for numbers too. */
void alias_change_argument(cursor_t argument, bool by_reference, reader_t *reader);
/* The name of an outer scope that an assignment to this name sets, or NULL. */
binding_t *alias_outer_target(const char *name, const reader_t *reader);
/* Takes the value from that name, or from what a reference of C++ stands for. */
void alias_assign_outside(const char *name, const char *place, reader_t *reader);
/* The same, and the reader's scope has the name without a value. */
binding_t *alias_assign_unknown(const char *name, const char *place, reader_t *reader);
/* After rk = load(...), the earlier fields of rk are gone, unless the right side mentions rk. */
void alias_replace_record(const binding_t *record, const char *place, cursor_t right_side,
                          reader_t *reader);

/* calls.c */

/* Makes the writes of a call, but not those that its arguments make. */
void call_follow(const access_t *call, reader_t *reader);
/* In A, b = f(), a name gets the list that has its name in the function f of this file, which has
 * run. False if there is none. */
bool call_assign_result(const char *name, const char *place, cursor_t call, reader_t *reader);

/* writes.c */

/* Takes the value from each name that the code visibly writes to. */
void writes_follow(cursor_t code, reader_t *reader);

/* target.c */

enum { MAX_TARGETS = 16 };

typedef struct {
    lexeme_t name, parameter;
    cursor_t subscripts; /* at the bracket, or at the end */
    bool is_declared;    /* with a type of C, so that the subscripts give its size */
    bool is_floating, is_reference;
} assignee_t;

typedef struct {
    const char *owner; /* of the fields of a record; "" outside one, or if it has no name */
    int depth;         /* of records */
    bool is_declared, is_floating; /* as the type at the start of the statement says */
} item_place_t;

/* `const A`, `double b[3]`, `P(z)`, `A[1, 0]` or `b: np.ndarray`. */
bool target_take(assignee_t *target, item_place_t *place, cursor_t *at, reader_t *reader);
/* `x = y =`, `x, y =` or `x /=`, at the reader's cursor. Returns how many targets there are. */
int targets_take(assignee_t *targets, int *sign, item_place_t *place, reader_t *reader);
/* The right side at the reader's cursor, or NULL if it cannot be read. */
const operand_t *target_read_value(assignee_t *target, int sign, const item_place_t *place,
                                   reader_t *reader);

/* assignment.c */

/* Runs the assignments of the reader's statement, and follows the writes of the rest. */
void assignments_run(reader_t *reader);

/* script_entries.c */

/* Gathers a21 or a[2,1], and b1 or b[1], of the reader's scope into the lists a and b. */
void entries_gather(reader_t *reader);

/* script_forms.c */

/* The value of a name that the method needs; fails also if it was set twice. */
const operand_t *needed_value(const binding_t *binding, reader_t *reader);
/* Makes the tableau of two lists in the Butcher, Shu-Osher or two-register form. */
void forms_read(const binding_t *a, const binding_t *b, operands_t more_weights, reader_t *reader);

/* script_tableau.c and script_quotient.c */

bool script_find_tableau(reader_t *reader);
bool script_find_quotient(reader_t *reader);

/* script.c */

/* Runs a function or class, unless it has run. `arguments` is inside the brackets of its call. */
void script_run_scope(code_scope_t *scope, cursor_t arguments, reader_t *reader);
/* The argument of a call that the parameter stands for; at its end if there is none. */
cursor_t script_argument(const code_scope_t *function, int index, cursor_t arguments);
bool read_script(reader_t *reader);

#endif
