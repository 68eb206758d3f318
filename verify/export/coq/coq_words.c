#include "export/coq/coq_words.h"

#include <ctype.h>
#include <string.h>

#include "base/text.h"

bool coq_is_word_letter(char letter) {
    return isalnum((unsigned char)letter) || letter == '_' || letter == '\'';
}

/* Coq nests comments, and reads strings inside them. */
static void skip_to_word(coq_reader_t *reader) {
    int comments = 0;
    bool in_string = false;
    for (; *reader->rest; reader->rest++) {
        const char *next = reader->rest;
        if (*next == '\n')
            reader->line++;
        if (*next == '"')
            in_string = !in_string;
        if (in_string)
            continue;
        if (strncmp(next, "(*", 2) == 0) {
            comments++;
            reader->rest++;
        } else if (comments > 0 && strncmp(next, "*)", 2) == 0) {
            comments--;
            reader->rest++;
        } else if (comments == 0 && coq_is_word_letter(*next)) {
            return;
        }
    }
}

const char *coq_next_word(coq_reader_t *reader, arena_t *arena) {
    skip_to_word(reader);
    const char *start = reader->rest;
    while (coq_is_word_letter(*reader->rest))
        reader->rest++;
    if (reader->rest == start)
        return NULL;
    return arena_printf(arena, "%.*s", (int)(reader->rest - start), start);
}

void coq_mark_words(map_t *words, const char *text, arena_t *arena) {
    coq_reader_t reader = {text, 1};
    for (const char *word = coq_next_word(&reader, arena); word;
         word = coq_next_word(&reader, arena))
        map_put(words, word, word);
}
