/* A method given by assignments. docs/method.md has their grammar; all else is other code. */
#ifndef PADECERT_TABLEAU_SCRIPT_H
#define PADECERT_TABLEAU_SCRIPT_H

#include "tableau/reader.h"

typedef struct {
    const char *start, *end;
    const char *scope; /* the head of the innermost function or class around it, or NULL */
    const char *block; /* the outermost loop or condition that it is part of, or NULL */
    bool is_head;      /* of a function or class, which is then its scope */
    bool defers;       /* it holds a function, which may be called at any time */
} statement_t;

typedef LIST(statement_t) statements_t;

/* outline.c */

/* Returns the first end of a block whose start was not found, or NULL. */
const char *outline_read(statements_t *statements, reader_t *reader);

/* other_code.c */

/* Spoils each name that the code may change. `hazard` says why and when it might run. */
void other_code_skip(cursor_t at, hazard_t hazard, bool is_statement, reader_t *reader);
/* A function's name is spoilt and, if the method stands in it, so are its parameters. */
void other_code_skip_head(cursor_t at, bool holds_method, reader_t *reader);

/* assignment.c */

/* Runs the assignments of a statement, and skips the rest as other code. False if there is any. */
bool assignments_run(const statement_t *statement, reader_t *reader);

/* script_entries.c */

/* Gathers a21 or a[2,1], and b1 or b[1], into the lists a and b. */
void entries_gather(reader_t *reader);

/* script_forms.c */

/* The value of a name that the method needs; fails also if it was set twice. */
const operand_t *needed_value(const binding_t *binding, reader_t *reader);
/* Makes the tableau of two lists in the Butcher, Shu-Osher or two-register form. */
void forms_read(const binding_t *a, const binding_t *b, operands_t more_weights, reader_t *reader);

/* script_tableau.c and script_quotient.c find the method among the names. */

bool script_find_tableau(reader_t *reader);
bool script_find_quotient(const statements_t *statements, reader_t *reader);

/* script.c */

bool read_script(reader_t *reader);

#endif
