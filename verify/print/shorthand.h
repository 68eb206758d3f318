/* Mathematics as it is typed in a notation, or between backticks in a title: `mu_{i,j}^{(s)}`.
 * It has no commands, so any text is safe to set.
 *
 * - The name of a Greek letter is that letter, a single letter is italic, a longer word is
 *   upright, and `cal P` is a curly capital.
 * - _ and ^ start scripts. Round brackets around a script are dropped, unless braces enclose
 *   them, as in u^{(k)}.
 * - The signs <=, >=, !=, ->, * and ... are set as relations, a "maps to" arrow, a centred dot
 *   and an ellipsis. ||w|| is a norm, and <<a, b>> an inner product.
 * - Any other character is set as text. Backticks around a backslash, a dollar or a double quote
 *   are left as text, with all that they enclose. */
#ifndef PADECERT_PRINT_SHORTHAND_H
#define PADECERT_PRINT_SHORTHAND_H

#include "print/markup.h"

/* Sets what a word stands for, and says whether it did. `alone` is true if brackets, commas or a
 * script set the word apart from its neighbours. */
typedef struct {
    bool (*set)(page_t page, const char *word, size_t length, bool alone, const void *context);
    const void *context;
    bool tall; /* bars and angle brackets are to be large */
} word_setter_t;

/* Sets the mathematics inside a formula that the caller has opened. Only its first word takes the
 * page's link. `operands` may be NULL. */
void shorthand_set(page_t page, const char *math, const word_setter_t *operands);

/* Whether the word is a whole run of letters in it. The L of `cal L` is not the word L. */
bool shorthand_has_word(const char *math, const char *word);

/* Whether it reads as one factor: it has no space or sign outside its brackets. */
bool shorthand_is_factor(const char *math);

/* Writes the words escaped, with each part between backticks set as mathematics. */
void shorthand_prose(text_t *text, const char *words, markup_t markup);

/* Returns such words as plain text, with Greek letters and signs such as ≤. */
const char *shorthand_plain(const char *words, arena_t *arena);

#endif
