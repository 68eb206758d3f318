/* What Jansson lacks: our layout, digests, and the first difference of two values. */
#ifndef PADECERT_BASE_JSON_H
#define PADECERT_BASE_JSON_H

#include <jansson.h>

#include "base/error.h"
#include "base/list.h"

/* Hands the reference to the arena, and returns the value. */
json_t *json_keep(json_t *value, arena_t *arena);

/* Both return a new reference. If a text is not UTF-8, all its bytes beyond ASCII become '?'. The
 * first returns NULL for NULL. */
json_t *json_of_text(const char *text);
json_t *json_of_names(const names_t *names);

/* Sets a field and takes the reference. NULL sets nothing. */
void json_put(json_t *object, const char *key, json_t *value);

/* Both append the value and a newline: the first indented, the second compact and on one line. */
void json_print(text_t *text, json_t *value);
void json_print_line(text_t *text, const json_t *value);

/* Sets `digest` to the SHA-256 of the other fields, as compact JSON with sorted keys. */
void json_seal(json_t *object);
bool json_is_sealed(json_t *object);

typedef struct {
    const char *path;         /* "proof.rules[2]"; NULL if the values are equal */
    const char *left, *right; /* what stands there, shortened; or "absent" */
} difference_t;

/* The first place where the values differ. `path` is that of the values themselves, and may be "".
 * Either value may be NULL. */
difference_t json_difference(json_t *left, json_t *right, const char *path, arena_t *arena);

#endif
