/* The outcome of one display. */
#ifndef PADECERT_COMPARE_DISPLAY_OUTCOME_H
#define PADECERT_COMPARE_DISPLAY_OUTCOME_H

#include "compare/outcome/comparison.h"

/* It never refuses. The texts of the result are in `arena`, and so outlast the errand. */
compared_display_t display_outcome(const paper_source_t *paper, const paper_label_t *source,
                                   errand_t *errand, arena_t *arena);

#endif
