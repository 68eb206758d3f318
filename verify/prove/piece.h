/* A piece is a nonempty part of a claim's domain: the integer points of a polyhedron, after a
 * change of coordinates. A task works on one piece. When it asks a question whose answer varies
 * there, it is abandoned, the piece is split, and the task runs again on each part. */
#ifndef PADECERT_PROVE_PIECE_H
#define PADECERT_PROVE_PIECE_H

#include <setjmp.h>

#include "prove/linear.h"
#include "prove/prove.h"

/* Why a task was left before it gave its answer. */
typedef enum {
    TASK_FINISHED,
    TASK_ASKS_SIGN,     /* the question is >= 0 on only a part of the piece */
    TASK_ASKS_RESIDUES, /* the question has a coefficient that is a fraction */
    TASK_FAILED,
} task_exit_t;

typedef struct {
    int count;
    const linear_t **forms;
} linear_list_t;

struct piece {
    prover_t *prover;
    arena_t *arena; /* owns all that a task allocates, so that a task can be left by longjmp */
    int size;       /* of each form; the coordinates are 1 ... size - 1 */
    const variable_t **variables;
    const linear_t **values;  /* of each variable, in the coordinates */
    linear_list_t bounds;     /* the piece is where these are all >= 0 */
    linear_list_t known;      /* consequences of the bounds */
    linear_list_t points;     /* some points of the piece */
    int unsettled;            /* bounds from here on may be equalities in disguise */
    jmp_buf *escape;          /* to the innermost piece_prove */
    task_exit_t cause;        /* why the last task was left */
    const linear_t *question; /* on which to split */
    /* What recursion.c knows on this piece, and so on each part of it. */
    const struct known_calls *known_calls;
};

/* Whether its goal holds on the whole piece. It may be left by longjmp at any question or
 * allocation, and be run again, so it must own nothing outside the arena. */
typedef bool (*task_t)(piece_t *piece, const void *context);

/* Whether the task succeeds on all of the piece. Where it fails on a thin piece, it is tried layer
 * by layer. */
bool piece_prove(piece_t *piece, task_t task, const void *context);

/* As piece_prove, on all values of the claim's variables. */
bool piece_prove_everywhere(prover_t *prover, task_t task, const void *context);

/* As piece_prove, with one more integer variable, from `first` to `last`. An end that is NULL
 * sets no bound. */
bool piece_prove_range(piece_t *piece, const variable_t *index, const linear_t *first,
                       const linear_t *last, task_t task, const void *context);

/* All below are for tasks, on the piece that they were given. Forms have the piece's size. A
 * question about the sign of a form with a real variable fails the task. */

/* Ends the task: "<subject> <reason>". `vanishing`, if not NULL, is zero at the trouble. */
_Noreturn void piece_fail(piece_t *piece, const expr_t *subject, const char *reason,
                          const linear_t *vanishing);

/* Ends the whole proof, as past the limit of this name. */
_Noreturn void piece_exceed(piece_t *piece, const char *limit);

/* Counts one step, and ends the proof if that was one too many. */
void piece_spend(piece_t *piece);

/* Charges for one walk over the tree, which it returns. */
const expr_t *piece_visit(piece_t *piece, const expr_t *expr);

/* A point of the piece where form >= 0; NULL if there is none. */
const linear_t *piece_find(piece_t *piece, const linear_t *form);

/* Whether form >= 0 on all of the piece. */
bool piece_implies(piece_t *piece, const linear_t *form);

/* True if form >= 0 on the piece, false if form < 0 there; otherwise it splits. */
bool piece_decide(piece_t *piece, const linear_t *form);

/* The sign of the form, after splits. */
int piece_sign(piece_t *piece, const linear_t *form);

/* Splits by residues until each integer coordinate has an integer coefficient. Here the form may
 * have real variables. */
void piece_clear_fractions(piece_t *piece, const linear_t *form);

/* For form >= 0: splits off its least value, if it takes several and all are small. */
void piece_split_if_thin(piece_t *piece, const linear_t *form);

/* The first coordinate in the form that is not an integer variable; 0 if there is none. */
int piece_real_coordinate(const piece_t *piece, const linear_t *form);

#endif
