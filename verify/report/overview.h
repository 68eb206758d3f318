/* What the dashboards show of a run, gathered once from its certificates. */
#ifndef PADECERT_REPORT_OVERVIEW_H
#define PADECERT_REPORT_OVERVIEW_H

#include "suite/fields.h"

/* A checker, or a claim that it highlights. */
typedef struct {
    const char *name, *title;
    bool highlight, beyond;
    bool passed;
    status_t status;               /* the worst of a failing row, and the best of a passing one */
    long counts[STATUS_ERROR + 1]; /* of claims, by status */
    long cases;
    const char *range;
    const char *marks; /* "A1 A2": the assumptions beneath it */
} row_t;

typedef struct {
    arena_t *arena;
    const json_t *certificates;
    json_t *index;
    json_t *errata;      /* with their theorems noted */
    json_t *assumptions; /* ids; A1 is the first */
    json_t *failures;    /* sentences, first causes before their consequences */
    json_t *notes;       /* what the checks remarked on: "Table 1: ..." */
    row_t *rows, total;
    int row_count;
    long s_max;
    bool whole; /* no checker of the suite is absent */
} overview_t;

/* Notes the errata in the certificates, which must outlive it. `lemmas`, the folder to name in
 * failures, may be NULL. */
void overview_init(overview_t *overview, json_t *certificates, const char *lemmas);
void overview_clear(overview_t *overview);

/* All but definitions and assumptions. */
long row_asserting_claims(const row_t *row);

/* A passing checker reads as proved only if all that it asserts is. */
const char *row_status_word(const row_t *row);

/* "250 proved, 4 errata". */
const char *counts_in_words(const row_t *row, arena_t *arena);

/* "PASS: 250 proved, ...". */
const char *verdict_in_words(const overview_t *overview);

#endif
