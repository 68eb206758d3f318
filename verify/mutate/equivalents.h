/* The list of mutants that no check can notice, each with its reason. */
#ifndef PADECERT_MUTATE_EQUIVALENTS_H
#define PADECERT_MUTATE_EQUIVALENTS_H

#include "mutate/mutant.h"

typedef struct {
    const char *reason; /* NULL if the mutant is not listed */
    location_t where;
} equivalent_t;

/* One for each mutant; a missing file lists none. The file has keys in column 1, each run of them
 * followed by its reason on indented lines. NULL if a key names no mutant or has no reason. */
equivalent_t *equivalents_read(const char *path, const mutants_t *mutants, fault_t *fault,
                               arena_t *arena);

#endif
