/* What all outputs show of a run, gathered once from its certificates. An overview borrows them,
 * and it and all that is made from it live in its arena. */
#ifndef PADECERT_RESULTS_OVERVIEW_H
#define PADECERT_RESULTS_OVERVIEW_H

#include "results/theorems.h"

/* A row of the dashboard: a checker, or beneath it some of its claims. */
typedef struct {
    const certificate_t *certificate;
    const char *name, *title, *heading;
    bool beneath; /* it is not the checker's own row */
    bool passed;
    status_t status;
    const char *word;              /* the status to show, which may also be "errata" */
    long counts[STATUS_ERROR + 1]; /* of claims, by status */
    long cases, implied;           /* `cases` includes the implied ones */
    const record_t *most_swept;    /* or NULL */
    const char *marks;             /* "A1 A2": the assumptions beneath it */
} dashboard_row_t;

typedef struct {
    arena_t *arena;
    certificates_t certificates;
    graph_t graph;
    errata_t errata;
    names_t assumptions; /* ids; A1 is the first */
    names_t failures;    /* sentences; those that rest on no other failure come first */
    const char *clue;    /* a sentence on the defs that the first failures share, or NULL */
    names_t notes;       /* what the checks remarked on */
    /* These two are ids, and are empty until overview_add_coq. */
    names_t accepted, refuted_in_coq;
    map_t *owners;   /* from the address of a record, as text, to its certificate */
    map_t *programs; /* from a checker's name to what overview_program has parsed */
    LIST(dashboard_row_t) rows;
    dashboard_row_t total; /* it has only `passed`, `counts`, `cases` and `implied` */
    settings_t settings;
    bool whole;    /* no checker of the suite is absent */
    bool finished; /* no checker that is present has an error */
} overview_t;

/* There must be at least one certificate. `lemmas`, the folder to name in failures, may be NULL. */
overview_t *overview_of(const certificates_t *certificates, const char *lemmas, arena_t *arena);
overview_t *overview_of_one(certificate_t *certificate, const char *lemmas, arena_t *arena);

/* Marks the claims that RESULTS/coq.json lists as they now stand, if there is such a file. False if
 * it is unreadable, or contradicts the certificates. */
bool overview_add_coq(overview_t *overview, const char *results, fault_t *fault);

/* The claims of the record's checker, with all that they rest on; NULL if some of that is not in
 * the run. */
const program_t *overview_program(const overview_t *overview, const record_t *record);

/* The claim of that program for the record; NULL if there is none. */
const claim_t *overview_claim(const overview_t *overview, const record_t *record);

/* Whether all claims of the suite are in the run: it is whole and finished. */
bool overview_is_complete(const overview_t *overview);

/* The heading of the certificate's section. */
const char *heading_of(const certificate_t *certificate);

bool is_beyond_the_paper(const certificate_t *certificate);

/* How many of its claims are neither definitions nor assumptions. */
long row_asserting_claims(const dashboard_row_t *row);

/* "250 proved, 4 errata". */
const char *counts_in_words(const dashboard_row_t *row, arena_t *arena);

/* "PASS: 250 proved, ...". */
const char *verdict_in_words(const overview_t *overview);

/* "300 cases compared, and 20 more implied". */
const char *cases_in_words(const overview_t *overview);

#endif
