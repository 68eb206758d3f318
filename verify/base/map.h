/* From strings to pointers. A map lasts as long as its arena. */
#ifndef PADECERT_BASE_MAP_H
#define PADECERT_BASE_MAP_H

#include <stdbool.h>

#include "base/arena.h"

typedef struct map map_t;

map_t *map_new(arena_t *arena);

/* NULL if the key is absent or NULL. */
void *map_get(const map_t *map, const char *key);

/* Copies the key and borrows the value, which replaces any earlier one. A NULL key is ignored. */
void map_put(map_t *map, const char *key, const void *value);

/* For a map used as a set: adds the key, and says whether it was new. */
bool map_mark(map_t *map, const char *key);

#endif
