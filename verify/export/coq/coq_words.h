/* The words of a Coq text, outside its comments and strings. A word is a run of ASCII letters,
 * digits, _ and primes, so a qualified name is several words. */
#ifndef PADECERT_EXPORT_COQ_COQ_WORDS_H
#define PADECERT_EXPORT_COQ_COQ_WORDS_H

#include <stdbool.h>

#include "base/map.h"

typedef struct {
    const char *rest;
    int line; /* that of the last word read, if it starts as 1 */
} coq_reader_t;

bool coq_is_word_letter(char letter);

/* A copy in the arena; NULL at the end of the text. */
const char *coq_next_word(coq_reader_t *reader, arena_t *arena);

/* Adds each word of the text to the set. */
void coq_mark_words(map_t *words, const char *text, arena_t *arena);

#endif
