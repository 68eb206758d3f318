/* Coq text in lines that a person can read. */
#ifndef PADECERT_EXPORT_COQ_LAYOUT_H
#define PADECERT_EXPORT_COQ_LAYOUT_H

#include "base/text.h"

/* The words may be a user's: nothing in them can end the comment. */
void layout_comment(text_t *text, const char *words);

/* A line ends inside a call only after the "=>" of a `fun`, unless the call is too long for a line
 * of its own. A line end in the command is kept. */
void layout_command(text_t *text, const char *command);

/* "Definition NAME BINDERS : TYPE := BODY.", laid out in the same way, in the arena. */
const char *layout_definition(const char *name, const char *binders, const char *type,
                              const char *body, arena_t *arena);

#endif
