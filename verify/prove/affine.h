/* Reads formulas as linear forms and truth values on a piece. These are for tasks: any that takes a
 * piece that is not const may split it, or fail the task. Forms live in the piece's arena. */
#ifndef PADECERT_PROVE_AFFINE_H
#define PADECERT_PROVE_AFFINE_H

#include "prove/piece.h"

/* NULL if the formula is not linear on the piece. */
const linear_t *affine_form(piece_t *piece, const expr_t *expr);

/* These fail the task if it is not linear, or not an integer on the whole piece. */
const linear_t *affine_required(piece_t *piece, const expr_t *expr);
const linear_t *affine_integer(piece_t *piece, const expr_t *expr);

/* True if the form is always an integer; false if never, or if it has a real variable. */
bool affine_is_integer(piece_t *piece, const linear_t *form);

/* For a form with a real variable: whether that keeps it from being 0, or from being an integer. */
bool affine_avoids_zero(const piece_t *piece, const linear_t *form);
bool affine_avoids_integers(const piece_t *piece, const linear_t *form);

/* Whether the linear formula is one of 0, -1, -2, ..., where Gamma has its poles. */
bool affine_is_pole(piece_t *piece, const expr_t *expr);

/* True if the condition holds on the whole piece, and false if it holds nowhere. */
bool affine_holds(piece_t *piece, const expr_t *condition);

/* The branch that an `if` takes on the whole piece. */
const expr_t *affine_branch(piece_t *piece, const expr_t *choice);

/* Whether the two are plainly equal on the piece: alike but for equal linear parts. */
bool affine_same(piece_t *piece, const expr_t *left, const expr_t *right);

/* Runs piece_prove_range over the index and the bounds of a sum or product. */
bool affine_each_term(piece_t *piece, const expr_t *range, task_t task, const void *context);

#endif
