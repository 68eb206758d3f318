/* The tree that a page shows for a checked one: helper defs are unfolded, and forms in operators
 * are norms and inner products. It is for typeset.h only, and may call defs that have no body.
 * No name in it stands for two things: an index is renamed, a def that would read as a variable is
 * unfolded, and of x1 and x_1 the later is set as it is typed. A def that cannot be unfolded, since
 * it is recursive or is passed to such a one, gets the superscript "def" instead.
 *
 * A function variable takes the notation of the program's def of that name. The program may be
 * NULL. */
#ifndef PADECERT_PRINT_SHOWN_FORMULA_H
#define PADECERT_PRINT_SHOWN_FORMULA_H

#include "base/list.h"
#include "formula/program.h"

/* A derivative is shown as a call of this def at e and x, and then at the value that takes the
 * place of x, if there is one. */
extern const definition_t SHOWN_DERIVATIVE;

/* The arguments of a call of this def are equations: the first values of a recursive def, and last
 * the one that holds otherwise. */
extern const definition_t SHOWN_RECURRENCE;

const expr_t *display_expr(const expr_t *expr, const program_t *program, arena_t *arena);

/* As display_expr, for a formula that is read beside the claim's variables. The claim may be NULL.
 */
const expr_t *display_in_claim(const expr_t *expr, const claim_t *claim, const program_t *program,
                               arena_t *arena);

typedef struct {
    const expr_t *statement;
    /* A claim with the variables and conditions that are left. */
    const claim_t *domain;
    /* It is "w" or "w, v" where the statement has vectors in place of operators, "" where it has
     * only tau L in place of a symbol, and otherwise NULL. */
    const char *vectors;
} shown_formula_t;

/* The claim must have a statement. The right side of an erratum is written out, if it is a call. */
shown_formula_t display_claim(const claim_t *claim, const program_t *program, arena_t *arena);

/* Returns "call = body" or, for a def that is unfolded in print, the body alone. A recursive def
 * that opens with cases such as `if n = 0` is a call of SHOWN_RECURRENCE. */
const expr_t *display_definition(const definition_t *definition, const program_t *program,
                                 arena_t *arena);

typedef LIST(const definition_t *) definitions_t;

/* Adds the defs that a displayed tree shows, then those that their displays show, each once. A def
 * that only chooses by parities is replaced by its cases; see parity_cases.h. */
void display_add_definitions(definitions_t *definitions, const expr_t *displayed, arena_t *arena);

#endif
