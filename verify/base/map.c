/* Jansson's objects are the hash table. */
#include "base/map.h"

#include <stdint.h>

#include "base/json.h"

map_t *map_new(arena_t *arena) {
    return (map_t *)json_keep(json_object(), arena);
}

void *map_get(const map_t *map, const char *key) {
    return (void *)(intptr_t)json_integer_value(json_object_get((const json_t *)map, key));
}

void map_put(map_t *map, const char *key, const void *value) {
    if (!key)
        return;
    if (json_object_set_new_nocheck((json_t *)map, key, json_integer((intptr_t)value)) != 0)
        out_of_memory();
}

bool map_mark(map_t *map, const char *key) {
    bool absent = !map_get(map, key);
    map_put(map, key, map);
    return absent;
}
