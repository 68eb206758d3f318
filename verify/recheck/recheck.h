/* Replaying certificates from their own contents. Each field is derived again, or is named as
 * not repeated. */
#ifndef PADECERT_RECHECK_RECHECK_H
#define PADECERT_RECHECK_RECHECK_H

#include "certificate/record.h"

enum { RECHECK_DEFAULT_S_MAX = 12 };

typedef struct {
    long s_max; /* sweeps are repeated up to here */
    int jobs;
    const char *lemmas; /* a folder of claims files to compare with, or NULL */
    bool partial;       /* the rest of the suite need not be there */
    arena_t *arena;

    names_t problems;   /* a sentence for each */
    names_t unrepeated; /* likewise, for what was taken on trust */
    pairs_t reworded;   /* a field that an earlier edition has otherwise, and whose it is */
    /* The certificates as they may be printed: those of an earlier edition are made again.
     * One that could not be replayed at all is absent, and is a problem. */
    certificates_t shown;
    long proofs, counterexamples, claims, cases;
} recheck_t;

void recheck_all(recheck_t *recheck, const certificates_t *certificates);

/* Replaces each certificate of an earlier edition by one that may be printed, as in `shown`. False,
 * with the first problem, if one does not replay. In a part of a suite, one whose premises are
 * absent cannot be replayed, and loses all that an edition excuses. */
bool recheck_renew(certificates_t *certificates, int jobs, fault_t *fault, arena_t *arena);

/* The parts of recheck_all. The first two need no prover, and are safe on any certificates that
 * parse. */
void recheck_set(recheck_t *recheck, const certificates_t *certificates);
void recheck_records(recheck_t *recheck, const certificates_t *certificates);
void recheck_replay(recheck_t *recheck, const certificate_t *certificate,
                    const certificates_t *certificates);

/* `id` names a claim or a def, or is NULL; so may the certificate be. */
void recheck_problem(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     const char *format, ...) __attribute__((format(printf, 4, 5)));

/* A problem unless the two agree in every field; `source` is what gave `expected`. */
void recheck_agree(recheck_t *recheck, const certificate_t *certificate, const char *id,
                   struct json_t *stored, struct json_t *expected, const char *source);

/* The same, but for the fields that the certificate's edition excuses. Takes both references. */
void recheck_compare(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     struct json_t *stored, struct json_t *expected, const char *source);

#endif
