/* Reading text as people save it, and writing files that are whole or absent. */
#ifndef PADECERT_BASE_FILE_H
#define PADECERT_BASE_FILE_H

#include "base/arena.h"
#include "base/error.h"

/* Valid UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32 with any
 * line ends. NULL, with the line and cause, for anything else. `name` is for messages. */
char *text_decode(const void *bytes, size_t size, const char *name, fault_t *fault, arena_t *arena);

/* text_decode of a file of at most `max_bytes`; the path "-" is standard input. */
char *file_read_text(const char *path, size_t max_bytes, fault_t *fault, arena_t *arena);

/* Creates the parent folders, writes a temporary file beside `path` and renames it. */
bool file_write_atomic(const char *path, const char *bytes, size_t size, fault_t *fault);

#endif
