/* From TeX's tokens to the symbols of a suite.
 *
 *   without_layout   takes the layout from a display, which leaves a phrase
 *   tex_phrase       searches and cuts such tokens
 *   glyph            a letter with its scripts, and whether it fits a pattern
 *   lexicon          our claims and defs, and the patterns that name them; start here
 *   declarations     reads compare.txt, which adds to the lexicon */
#ifndef PADECERT_COMPARE_SYMBOLS_H
#define PADECERT_COMPARE_SYMBOLS_H
#endif
