/* The statements of a paper as its reader counts them, each with what came of it. All the claims
 * that bear one number are one statement. Lists and strings live in the overview's arena. */
#ifndef PADECERT_RESULTS_OUTCOMES_H
#define PADECERT_RESULTS_OUTCOMES_H

#include "results/overview.h"

typedef enum {
    OUTCOME_NAMED,      /* "Lemma 1" */
    OUTCOME_NUMBERED,   /* "(1)", or any other number */
    OUTCOME_UNNUMBERED, /* one claim */
    OUTCOME_SUMMARY,    /* several proved statements, which are not listed one by one */
} outcome_kind_t;

typedef struct {
    outcome_kind_t kind;
    const char *number;               /* NULL unless it is named or numbered */
    const char *subject;              /* prose; "" for a number with no title */
    const certificate_t *certificate; /* that of its first claim */
    records_t claims;
    status_t status; /* the weakest among them */
    names_t assumes; /* ids */
} outcome_t;

typedef LIST(outcome_t *) outcomes_t;

/* All that assert something, section by section, in the order of the paper. A proved correction
 * with the number of its erratum is left out. */
outcomes_t outcomes_all(const overview_t *overview);

/* The rows of the main table: the named results and whatever is not proved; in a short paper, also
 * all that has a number or a title. Summaries stand for the rest. */
outcomes_t outcomes_main(const overview_t *overview);

/* Whether it is false as printed, with or without a correction. */
bool outcome_is_false(const outcome_t *outcome);

/* Its number, or else its subject. */
const char *outcome_name(const outcome_t *outcome);

/* Whether Coq has accepted all of it. */
bool outcome_is_accepted(const outcome_t *outcome, const overview_t *overview);

/* The numbers of the claims with these ids, or else the ids: "Lemma 1 and Lemma 2". */
const char *claims_by_name(const names_t *ids, const overview_t *overview);

#endif
