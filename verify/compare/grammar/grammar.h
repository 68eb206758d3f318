/* The grammar of a display; docs/compare.md has it on one screen. The reader refuses all else, and
 * all that has two readings. Its files share display_reader.h.
 *
 *   read_display     cuts a display into statements and their conditions; start here
 *   read_condition   conditions, and the rows of `cases`
 *   read_value       sums, products, powers and brackets
 *   read_symbol      letters, and the symbols of the lexicon */
#ifndef PADECERT_COMPARE_GRAMMAR_H
#define PADECERT_COMPARE_GRAMMAR_H
#endif
