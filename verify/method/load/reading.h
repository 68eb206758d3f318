/* What the files of load/ share. A text here has been normalized, and has lost its prompts. */
#ifndef PADECERT_METHOD_LOAD_READING_H
#define PADECERT_METHOD_LOAD_READING_H

#include "method/reader/reader.h"

/* The budget for reading a text in one language. */
enum { READING_WORK = 150000000 };

/* reading.c */

/* Does what source_without_comments does, for a text in any encoding. */
char *reading_without_comments(const char *text, bool keep_contents, reader_t *reader);
/* These two are steps for reader_attempt, which fill the reader's scheme in the language of its
 * options. The first tries each format that the language has, and the second only a script. */
void reading_as_named(reader_t *reader, void *text);
void reading_as_code(reader_t *reader, void *text);
/* Whether the weights that were read, if any, sum to 1. */
bool reading_is_consistent(const reader_t *reader);

/* dialect.c */

/* Fills the reader's scheme from a text of no known language, or fails. */
void dialect_read(reader_t *reader, char *text);

#endif
