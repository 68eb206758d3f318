/* A growing string. `text_t text = {0};` is empty. Its bytes are on the heap, so each text that was
 * added to must end in text_clear or text_finish. */
#ifndef PADECERT_BASE_TEXT_H
#define PADECERT_BASE_TEXT_H

#include "base/arena.h"

typedef struct {
    char *bytes;
    size_t length, capacity;
} text_t;

void text_clear(text_t *text);

/* The string so far. It is never NULL, and is valid until the next change. */
const char *text_string(const text_t *text);

/* Moves the string into the arena and clears the text. */
char *text_finish(text_t *text, arena_t *arena);

void text_add(text_t *text, const char *string);
void text_add_bytes(text_t *text, const char *bytes, size_t count);
void text_printf(text_t *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
void text_add_fmpq(text_t *text, const fmpq_t number);

/* Returns the next line of the string, less its trailing blanks, and moves `*text` past it. The
 * line is ended in place, by a NUL. */
char *text_cut_line(char **text);

/* Adds a user's text, escaped so that it stays text in the given language. ESCAPE_XML serves HTML
 * too, in attributes as well. */
typedef enum { ESCAPE_LATEX, ESCAPE_XML, ESCAPE_MARKDOWN, ESCAPE_GP, ESCAPE_TERMINAL } escape_t;
void text_add_escaped(text_t *text, const char *string, escape_t escape);

#endif
