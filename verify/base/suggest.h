/* "Did you mean ...?" for a mistyped name. */
#ifndef PADECERT_BASE_SUGGEST_H
#define PADECERT_BASE_SUGGEST_H

#include <stddef.h>

/* Start with `suggestion_t s = {.typed = name};` and offer each known name. `best` is then the
 * first of the nearest, or NULL if none is near. */
typedef struct {
    const char *typed, *best;
    size_t distance;
    char hint[256];
} suggestion_t;

/* The candidate is borrowed, and must outlive the suggestion. */
void suggestion_offer(suggestion_t *suggestion, const char *candidate);

/* "; did you mean `best`?" to end a message with, or "". The text lives in the suggestion. */
const char *suggestion_hint(suggestion_t *suggestion);

#endif
