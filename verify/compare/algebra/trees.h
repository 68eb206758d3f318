/* Small operations on formulas that the reader and the matcher share. */
#ifndef PADECERT_COMPARE_TREES_H
#define PADECERT_COMPARE_TREES_H

#include "compare/algebra/errand.h"

/* The value of a `cases` where none of its rows applies. */
extern const variable_t UNSTATED;

/* A condition that is NULL always holds. */
const expr_t *tree_and(const expr_t *left, const expr_t *right, arena_t *arena);
const expr_t *tree_or(const expr_t *left, const expr_t *right, arena_t *arena);
const expr_t *tree_not(const expr_t *condition, arena_t *arena);

/* Adds the conditions that `and` joins. */
void tree_conjuncts(expr_list_t *conjuncts, const expr_t *condition, arena_t *arena);

/* Each adds what the list lacks. The formula may be NULL. */
void tree_free_variables(variable_list_t *variables, const expr_t *expr, arena_t *arena);
void tree_definitions(definition_list_t *definitions, const expr_t *expr, arena_t *arena);

bool variable_listed(const variable_list_t *variables, const variable_t *variable);
bool definition_listed(const definition_list_t *definitions, const definition_t *definition);

/* A copy that shares no subtree, so that the budget has paid for each later walk over it. */
const expr_t *tree_unshared(const expr_t *expr, arena_t *arena);

/* The formula with `value` in place of the node at that address. */
const expr_t *tree_with(const expr_t *expr, const expr_t *node, const expr_t *value,
                        arena_t *arena);

/* Whether its form shows that it is an integer, given the errand's integers. */
bool tree_is_integer(const expr_t *expr, const errand_t *errand);

/* The relation that holds with the sides exchanged. */
expr_kind_t relation_mirrored(expr_kind_t relation);

/* In the claims language; "always" for NULL. */
const char *tree_text(const expr_t *expr, arena_t *arena);

#endif
