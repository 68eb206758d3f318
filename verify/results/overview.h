/* What the dashboards show of a run, gathered once from its certificates. */
#ifndef PADECERT_RESULTS_OVERVIEW_H
#define PADECERT_RESULTS_OVERVIEW_H

#include "results/theorems.h"

/* A checker, or beneath it some of its claims. */
typedef struct {
    const certificate_t *certificate;
    const char *name, *title, *heading;
    bool beneath;
    bool passed;
    status_t status;
    const char *word;              /* the status to show, which may also be "errata" */
    long counts[STATUS_ERROR + 1]; /* of claims, by status */
    long cases, implied;
    const record_t *most_swept; /* or NULL */
    const char *marks;          /* "A1 A2": the assumptions beneath it */
} row_t;

typedef struct {
    arena_t *arena;
    certificates_t certificates;
    graph_t graph;
    errata_t errata;
    names_t assumptions; /* ids; A1 is the first */
    names_t failures;    /* sentences; those that rest on no other failure come first */
    const char *clue;    /* a sentence on the defs that those share, or NULL */
    names_t notes;       /* what the checks remarked on */
    /* Ids, from overview_add_coq. */
    names_t accepted, refuted_in_coq;
    map_t *owners;   /* from the address of a record, as text, to its certificate */
    map_t *programs; /* those that overview_program has parsed */
    LIST(row_t) rows;
    row_t total;
    settings_t settings;
    bool whole;    /* no checker of the suite is absent */
    bool finished; /* no checker that is present has an error */
} overview_t;

/* Of at least one certificate. `lemmas`, the folder to name in failures, may be NULL. */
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

/* That of the certificate's section. */
const char *heading_of(const certificate_t *certificate);

/* All but definitions and assumptions. */
long row_asserting_claims(const row_t *row);

/* "250 proved, 4 errata". */
const char *counts_in_words(const row_t *row, arena_t *arena);

/* "PASS: 250 proved, ...". */
const char *verdict_in_words(const overview_t *overview);

/* "300 cases compared, and 20 more implied". */
const char *cases_in_words(const overview_t *overview);

#endif
