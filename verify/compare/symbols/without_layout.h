/* Takes from a display all that only affects its layout, and gives each sign one spelling.
 *
 * In the result:
 * - braces stand around each script and each argument, and nowhere else. TeX prints none, so
 *   {a + b}c is a + bc;
 * - a letter in a font, under an accent or with primes is one token, and so is an upright word;
 * - each wide space and each & is a \quad, except in `cases`, which keeps only its &;
 * - a thin space is gone, unless it parts two digits.
 * A token that is not known here is kept, so that the reader refuses it. */
#ifndef PADECERT_COMPARE_WITHOUT_LAYOUT_H
#define PADECERT_COMPARE_WITHOUT_LAYOUT_H

#include "compare/symbols/tex_phrase.h"

/* The tokens are those of tex_macros_expand or tex_split. */
tex_phrase_t without_layout(names_t tokens, errand_t *errand);

#endif
