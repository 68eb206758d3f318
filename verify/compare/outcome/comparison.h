/* The outcomes of all the displays of a paper. */
#ifndef PADECERT_COMPARE_COMPARISON_H
#define PADECERT_COMPARE_COMPARISON_H

#include "compare/algebra/parting.h"
#include "compare/symbols/lexicon.h"
#include "paper/paper_source.h"

/* In the order in which a reader should see them. */
typedef enum {
    DISPLAY_DIFFERS,
    DISPLAY_NOT_COMPARED,
    DISPLAY_SAME,
    DISPLAY_OUTCOME_COUNT
} display_outcome_t;

typedef struct {
    const paper_label_t *source;
    display_outcome_t outcome;
    names_t claims,
        definitions;    /* those that it is the same as, or the one from which it differs */
    const char *reason; /* why it was not compared */
    const char *ours;   /* the formula from which it differs */
    parting_t parting;
} compared_display_t;

typedef LIST(compared_display_t) compared_displays_t;

typedef struct {
    const paper_source_t *paper;
    compared_displays_t labelled; /* in the order of the paper's labels */
    compared_displays_t
        unlabelled; /* none of these differs, since nothing says what it should be */
    int counts[DISPLAY_OUTCOME_COUNT], unlabelled_same;
    names_t declarations;
} comparison_t;

/* The result lives in the arena, and borrows from the paper and the lexicon. */
const comparison_t *compare_paper(const paper_source_t *paper, const lexicon_t *lexicon,
                                  arena_t *arena);

#endif
