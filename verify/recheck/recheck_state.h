/* The settings of a recheck, and what it has found so far. */
#ifndef PADECERT_RECHECK_RECHECK_STATE_H
#define PADECERT_RECHECK_RECHECK_STATE_H

#include "certificate/record.h"

/* The caller sets the fields up to `arena`, in which the rest then live, and zeroes the rest. */
typedef struct {
    long s_max; /* sweeps are repeated up to here */
    int jobs;
    const char *lemmas; /* a folder of claims files to compare with, or NULL */
    bool partial;       /* the rest of the suite need not be there */
    arena_t *arena;

    names_t problems;   /* a sentence for each */
    names_t unrepeated; /* likewise, for what was taken on trust */
    pairs_t reworded;   /* each field that an earlier edition words otherwise, and its owner */
    /* The certificates as they may be printed: those of an earlier edition are made again.
     * One that could not be replayed at all is absent, and is a problem. */
    certificates_t shown;
    long proofs, counterexamples, claims, cases; /* how many were replayed */
} recheck_t;

/* `id` names a claim or a def. Both it and the certificate may be NULL. */
void recheck_problem(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     const char *format, ...) __attribute__((format(printf, 4, 5)));

/* Adds a problem unless the two agree in every field; `source` is what gave `expected`. The caller
 * keeps both references. */
void recheck_agree(recheck_t *recheck, const certificate_t *certificate, const char *id,
                   struct json_t *stored, struct json_t *expected, const char *source);

/* Names something that is taken on trust, unless it has been named already. */
void recheck_not_repeated(recheck_t *recheck, const char *what);

#endif
