/* What a referee may conclude from a run. Strings are prose, and live in the overview's arena. */
#ifndef PADECERT_RESULTS_CONCLUSION_H
#define PADECERT_RESULTS_CONCLUSION_H

#include "results/outcomes.h"

/* What holds of a statement when the prover and Coq are taken together. */
typedef enum {
    GRADE_PROVED,
    GRADE_CONDITIONAL, /* proved from an assumption that Coq has not proved either */
    GRADE_ASSUMED,
    GRADE_ERRATUM,
    GRADE_CHECKED,
    GRADE_REFUTED,
    GRADE_UNDECIDED,
    GRADE_COUNT,
} grade_t;

grade_t outcome_grade(const outcome_t *outcome, const overview_t *overview);

/* The status whose colour the conclusion takes. It is that of `proved` only if nothing is false,
 * undecided or only checked, apart from errata. */
status_t conclusion_status(const overview_t *overview);

/* One sentence, on the named results if there are any, and on whatever else does not hold. */
const char *conclusion_in_words(const overview_t *overview);

/* The statements of one grade, as the opening "False:" and the names "(3) and (4)." */
typedef struct {
    const char *opening, *names;
} graded_list_t;

typedef LIST(graded_list_t) graded_lists_t;

/* There is one for each grade that occurs among the rows of the main table, from the best grade
 * down. */
graded_lists_t conclusion_lists(const overview_t *overview);

/* The names of the statements with that status, each once. */
names_t names_with_status(status_t status, const overview_t *overview);

/* Whether the run is complete, each erratum has a proved correction, and no named result is in
 * doubt. */
bool errata_are_harmless(const overview_t *overview);

#endif
