/* Records from JSON. The results live in the arena. */
#ifndef PADECERT_CERTIFICATE_READ_H
#define PADECERT_CERTIFICATE_READ_H

#include "base/json.h"
#include "certificate/record.h"

/* Returns NULL, with the cause, unless each field is known, present where required and of its type.
 * A wrong digest is no failure: it only leaves `sealed` false. */
certificate_t *certificate_read(const char *path, fault_t *fault, arena_t *arena);

/* The same from text; `name` is for messages. */
certificate_t *certificate_parse(const char *source, const char *name, fault_t *fault,
                                 arena_t *arena);

/* These take what is not of its type as empty, and borrow from the JSON. The first returns NULL for
 * NULL. */
const counterexample_t *counterexample_from_json(json_t *object, arena_t *arena);
finding_t finding_from_json(json_t *object, arena_t *arena);
names_t names_from_json(const json_t *array, arena_t *arena);
settings_t settings_from_json(const json_t *object);

#endif
