/* The list of mutants that no check can notice, each with its reason. */
#ifndef PADECERT_MUTATE_EQUIVALENTS_H
#define PADECERT_MUTATE_EQUIVALENTS_H

#include "mutate/mutant.h"

typedef struct {
    const char *reason; /* NULL if the mutant is not listed */
    location_t where;
} equivalent_t;

/* Returns an array in the arena, with an entry for each mutant; a missing file lists none. The file
 * has keys in column 1, each run of them followed by its reason on indented lines. NULL, with a
 * fault, if it cannot be read, or if a key is repeated, names no mutant or has no reason. */
equivalent_t *equivalents_read(const char *path, const mutants_t *mutants, fault_t *fault,
                               arena_t *arena);

#endif
