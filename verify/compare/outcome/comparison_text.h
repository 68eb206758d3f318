/* A comparison in words and as JSON. */
#ifndef PADECERT_COMPARE_COMPARISON_TEXT_H
#define PADECERT_COMPARE_COMPARISON_TEXT_H

#include "compare/outcome/comparison.h"

/* What no comparison covers. */
#define PROSE_IS_NOT_COMPARED                                                                      \
    "Conditions inside a display are compared; domains and hypotheses in the prose are not."

/* "same", "differs" or "not compared". */
const char *display_outcome_word(display_outcome_t outcome);

/* What follows that word: what it matches, where it parts from ours, or the reason. */
const char *display_outcome_detail(const compared_display_t *display, arena_t *arena);

/* "Of 9 labelled displays, 7 are the same as ours, 1 differs and 1 was not compared." */
const char *comparison_counts(const comparison_t *comparison, arena_t *arena);

/* For a terminal, and in the form of schema/compare.schema.json. */
void comparison_print(text_t *text, const comparison_t *comparison, arena_t *arena);
void comparison_print_json(text_t *text, const comparison_t *comparison, arena_t *arena);

#endif
