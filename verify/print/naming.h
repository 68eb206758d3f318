/* A variable is its address in a tree, but only its name on a page. These functions keep the two
 * in step, where a substitution has brought together what was typed apart. */
#ifndef PADECERT_PRINT_NAMING_H
#define PADECERT_PRINT_NAMING_H

#include "formula/expr.h"

/* Whether a reader would take the def's symbol for the variable. */
bool variable_hides(const variable_t *variable, const definition_t *definition);

/* Whether a call of the def shows that name: as its own, or as a fixed letter of its notation. */
bool definition_shows_name(const definition_t *definition, const char *name);

/* The names to try for an index whose own is taken, from 0: l, m, n, ..., and then l_7, l_8, ... */
const char *spare_name(int number, arena_t *arena);

/* A copy of the sum, product or telescope whose index is a new variable of that name. Nothing that
 * is then moved into its term can be captured. */
expr_t *with_new_index(const expr_t *range, const char *name, arena_t *arena);

/* The same formula, in which no index has a name that its sum shows for anything else. */
const expr_t *with_indices_apart(const expr_t *expr, arena_t *arena);

/* Whether the trees are equal but for the identity of the indices that they bind themselves. */
bool equal_up_to_indices(const expr_t *left, const expr_t *right);

/* Whether the tree shows that name for anything but `own`. */
bool shows_name(const expr_t *expr, const char *name, const variable_t *own);

#endif
