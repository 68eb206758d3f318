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
    const char *word;              /* the status to show, which may be "errata" or "pass" */
    long counts[STATUS_ERROR + 1]; /* of claims, by status */
    long cases, implied;
    span_t swept;
    const char *marks; /* "A1 A2": the assumptions beneath it */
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
    names_t accepted;    /* ids that Coq has accepted; filled only for the report */
    map_t *programs;     /* those that overview_program has parsed */
    LIST(row_t) rows;
    row_t total;
    settings_t settings;
    bool whole; /* no checker of the suite is absent */
} overview_t;

/* Of at least one certificate. `lemmas`, the folder to name in failures, may be NULL. */
overview_t *overview_of(const certificates_t *certificates, const char *lemmas, arena_t *arena);
overview_t *overview_of_one(certificate_t *certificate, const char *lemmas, arena_t *arena);

/* The claims of the record's checker, with all that they rest on; NULL if some of that is not in
 * the run. */
const program_t *overview_program(const overview_t *overview, const record_t *record);

/* That of the certificate's section. */
const char *heading_of(const certificate_t *certificate);

/* All but definitions and assumptions. */
long row_asserting_claims(const row_t *row);

/* "250 proved, 4 errata". */
const char *counts_in_words(const row_t *row, arena_t *arena);

/* "PASS: 250 proved, ...". */
const char *verdict_in_words(const overview_t *overview);

/* "300 cases were compared, and 20 more are implied". */
const char *cases_in_words(const overview_t *overview);

#endif
