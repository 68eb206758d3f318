/* The parts of a domain where some comparisons fail, as layers on which one integer has a value.
 * They are the first values of an induction, and its singular points. */
#ifndef PADECERT_SEARCH_LAYERS_H
#define PADECERT_SEARCH_LAYERS_H

#include "base/list.h"
#include "formula/program.h"

typedef struct {
    const variable_t *variable;
    const expr_t *value; /* linear in the other integers */
} layer_t;

typedef LIST(layer_t) layers_t;

/* `conditions` is comparisons joined by `and`, or NULL. One that fails on more than a few layers is
 * passed over, and the core will then fail there. The work is charged to the arena. */
layers_t layers_where_failing(const claim_t *claim, const expr_t *conditions, arena_t *arena);

#endif
