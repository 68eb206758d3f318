/* Replaying certificates from their own contents. */
#ifndef PADECERT_SUITE_RECHECK_H
#define PADECERT_SUITE_RECHECK_H

#include "suite/fields.h"

/* The claims of one certificate with all that they rest on, parsed from the text in `certificates`.
 * The result's own claims are all of them. NULL, with the cause, if they do not fit together. */
program_t *certificate_program(const json_t *certificate, const json_t *certificates,
                               fault_t *fault);

typedef struct {
    long s_max; /* sweeps are repeated up to here */
    int jobs;
    const char *lemmas; /* a folder of claims files to compare with, or NULL */
    bool partial;       /* the rest of the suite need not be there */

    json_t *problems;   /* an array that gains a sentence for each */
    json_t *unrepeated; /* likewise, for what was taken on trust */
    long proofs, counterexamples, claims, cases;
} recheck_t;

/* What needs no prover: the set, and then the ranges and the graph. Both are safe on any
 * certificates that parse. */
void recheck_set(recheck_t *recheck, const json_t *certificates);
void recheck_records(recheck_t *recheck, const json_t *certificates);

/* Those, and statements, hashes, proofs, counterexamples, sweeps and digests. */
void recheck_all(recheck_t *recheck, const json_t *certificates);

void recheck_problem(recheck_t *recheck, const json_t *certificate, const json_t *claim,
                     const char *format, ...) __attribute__((format(printf, 4, 5)));

/* A problem unless the field of the claim is as in `expected`, which `source` gives. */
bool recheck_field(recheck_t *recheck, const json_t *certificate, const json_t *claim,
                   const json_t *expected, const char *key, const char *source);

#endif
