/* Reading text as people save it, and writing files that are whole or absent. */
#ifndef PADECERT_BASE_FILE_H
#define PADECERT_BASE_FILE_H

#include "base/error.h"
#include "base/text.h"

/* Turns UTF-8, UTF-16 or UTF-32 with any line ends into valid UTF-8 with "\n" line ends and no
 * byte-order mark. Returns NULL, with the line and cause, for anything else. `name` is the file's
 * name in that message. */
char *text_decode(const void *bytes, size_t size, const char *name, fault_t *fault, arena_t *arena);

/* As text_decode, for a file of at most `max_bytes`; the path "-" is standard input. */
char *file_read_text(const char *path, size_t max_bytes, fault_t *fault, arena_t *arena);

/* As these two, for files that people type, which may also be in a code page. Nothing in a file
 * says which, so its bytes beyond ASCII are left as they are, and the result is then not valid
 * UTF-8. The reader must give them no meaning, even where some of them look like UTF-8. */
char *text_decode_typed(const void *bytes, size_t size, const char *name, fault_t *fault,
                        arena_t *arena);
char *file_read_typed(const char *path, size_t max_bytes, fault_t *fault, arena_t *arena);

/* The cause to give when such a byte stands where it would matter. */
#define FOREIGN_BYTE_CAUSE                                                                         \
    "the file is not valid UTF-8, and a character beyond ASCII here is not clearly in a comment "  \
    "or a title; save the file as UTF-8"

/* Both append the bytes as they are. False, with errno, if they cannot be read. */
bool stream_read_bytes(text_t *bytes, FILE *stream);
bool file_read_bytes(text_t *bytes, const char *path);

/* Makes each folder on the way to `path`, which it changes and restores. Returns 0, or the errno of
 * the first that fails. */
int file_make_parents(char *path);

/* Creates the parent folders, writes a temporary file beside `path` and renames it. A device or a
 * pipe is written to directly. */
bool file_write_atomic(const char *path, const char *bytes, size_t size, fault_t *fault);

/* Both clear the text. The first writes it as file_write_atomic does. */
bool text_write(const char *path, text_t *text, fault_t *fault);
void text_show(text_t *text, FILE *stream);

#endif
