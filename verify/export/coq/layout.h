/* Coq text in lines that a person can read. */
#ifndef PADECERT_EXPORT_COQ_LAYOUT_H
#define PADECERT_EXPORT_COQ_LAYOUT_H

#include "base/text.h"

/* The words may be a user's: they cannot end the comment. */
void layout_comment(text_t *text, const char *words);

void layout_command(text_t *text, const char *command);

/* "Definition NAME BINDERS : TYPE := BODY." A line end in the body is kept. */
void layout_definition(text_t *text, const char *name, const char *binders, const char *type,
                       const char *body, arena_t *arena);

#endif
