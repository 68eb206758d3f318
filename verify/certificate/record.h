/* A certificate and what it records of each claim. The schema in schema/ explains the fields.
 * All of it lives in an arena. A string that may be NULL is marked "?". */
#ifndef PADECERT_CERTIFICATE_RECORD_H
#define PADECERT_CERTIFICATE_RECORD_H

#include "base/list.h"
#include "certificate/settings.h"
#include "points/sweep_result.h"

/* The edition goes up when a derived field is worded or counted anew; see recheck/edition.c. */
enum { CERTIFICATE_FORMAT = 1, CERTIFICATE_EDITION = 4 };

/* The values of s that were swept; none if `first` is 0. */
typedef struct {
    long first, last;
    coverage_t coverage;
    const char *offset; /* ? "1/3", where the points are s + 1/3 */
} span_t;

typedef enum {
    EVIDENCE_POINTS,
    EVIDENCE_SEARCH,
    EVIDENCE_SYMBOLIC,
    EVIDENCE_SWEEP,
    EVIDENCE_CHECK,
} evidence_kind_t;

typedef struct {
    evidence_kind_t kind;
    const char *method, *description;
    long cases, undecided;
    long implied; /* those of the cases that were not compared one by one */
    span_t swept;
    bool decides; /* it settles a `computed` claim */
    names_t notes;
    struct json_t *data; /* a check's own, or NULL */
} evidence_t;

/* What one evaluation yields. */
typedef struct {
    evidence_t evidence;
    const counterexample_t *counterexample; /* or NULL */
    const char *error;                      /* ? */
    /* The other fields are those of a sweep at one s. */
    long work;
    bool clipped; /* the range of an index was cut short */
    bool own;     /* a check in C chose the points */
} finding_t;

typedef struct {
    const char *key, *value;
} pair_t;

typedef LIST(pair_t) pairs_t;

typedef struct {
    bool proved; /* with the cited claims taken as true */
    const char *method;
    long pieces;
    names_t rules;
    pairs_t conditions;        /* each side condition, and how it was met */
    const char *missing;       /* ? */
    const char *found, *tried; /* ? the `by` clause of the search; what it tried in vain */
} proof_record_t;

/* What the proof graph makes of a claim. */
typedef struct {
    status_t status;
    bool reached; /* the status is the declared one, or is accepted in its place */
    const char *method;
    const char *reason; /* ? */
    long cases, implied;
    span_t swept;
    names_t assumes; /* the ids of all assumptions beneath it */
} standing_t;

typedef struct {
    /* What was stated. */
    const char *id, *file, *text, *sha256;
    long line;
    claim_kind_t kind;
    status_t declared;
    const char *number, *title, *note, *words, *corrected;           /* ? */
    const char *statement, *domain, *latex_statement, *latex_domain; /* of a formula only */
    names_t defines, definitions, depends, parts, cites;
    /* What was found about it alone. */
    const proof_record_t *proof; /* or NULL */
    LIST(const evidence_t *) evidence;
    const counterexample_t *counterexample; /* or NULL */
    const char *error;                      /* ? */

    standing_t standing;
} record_t;

typedef LIST(record_t *) records_t;

typedef struct {
    const char *name, *text, *latex;
} definition_record_t;

/* How a checker is shown. Nothing follows from it. */
typedef struct {
    const char *title;
    section_t section;
    const char *heading, *paper, *authors; /* ? from the suite's file */
    long place;                            /* in that file, from 1; or 0 */
    names_t highlights;
} labels_t;

typedef struct {
    long edition;
    const char *checker;
    labels_t labels;
    bool passed;
    const char *error; /* ? */
    settings_t settings;
    names_t suite, uses;
    pairs_t premises; /* ids and hashes */
    LIST(const definition_record_t *) definitions;
    records_t claims;
    LIST(long) cases_by_s;
    /* Only a certificate that was read has these: its digest, and whether that is right. */
    const char *digest;
    bool sealed;
} certificate_t;

typedef LIST(certificate_t *) certificates_t;

/* The words for these enumerations, each list ending with NULL. */
extern const char *const CLAIM_KIND_WORDS[];
extern const char *const COVERAGE_WORDS[];
extern const char *const EVIDENCE_WORDS[];
extern const char *const SECTION_WORDS[];
extern const char *const SWEEP_BY_WORDS[];

/* An empty record that borrows the id. Its status is `error` until the graph gives it another. */
record_t *record_new(const char *id, arena_t *arena);

/* Whether it has a counterexample or an error. */
bool record_fails(const record_t *record);

/* NULL if there is none. */
const definition_record_t *certificate_definition(const certificate_t *certificate,
                                                  const char *name);

/* Counts stop at the largest integer that any JSON reader keeps. */
#define COUNT_MAX ((1L << 53) - 1)
long count_add(long left, long right);

/* Narrows `span` to what it shares with the other. Either may be none, and is then left out. If two
 * spans are disjoint, `first` comes out above `last`. */
void span_share(span_t *span, const span_t *other);

#endif
