/* results/coq.json: the claims that Coq's kernel has accepted or refuted, each by its hash. What is
 * read lives in the arena.
 *
 * A run that fails removes the file, while bad input leaves it as it was. The report marks a
 * claim only while its hash matches, and a group only while those of its parts do too. If such a
 * claim's certificate refutes it, the report is not written, and the exit status is 2. */
#ifndef PADECERT_EXPORT_COQ_VERDICT_H
#define PADECERT_EXPORT_COQ_VERDICT_H

#include "base/error.h"
#include "certificate/graph.h"

typedef struct {
    const char *id, *sha256;
    names_t axioms;
    names_t statements; /* the hand-written ones that were proved with it, as FILE.name */
    /* The claim has no generated statement, and hand-written ones alone stand for it. For a group,
     * that is so of some part. */
    bool not_exported;
} acceptance_t;

typedef LIST(acceptance_t) acceptances_t;

typedef struct {
    acceptances_t accepted;
    acceptances_t refuted; /* the kernel has accepted that each of these is false */
} coq_verdict_t;

const char *acceptances_path(const char *results, arena_t *arena);

/* Gives each entry these axioms. */
void coq_verdict_set_axioms(coq_verdict_t *verdict, names_t axioms);

bool coq_verdict_write(const coq_verdict_t *verdict, const char *path, fault_t *fault,
                       arena_t *arena);

/* Both lists are empty if the file is absent. */
bool coq_verdict_read(coq_verdict_t *verdict, const char *path, fault_t *fault, arena_t *arena);

/* The entry for the claim as it is now; NULL if there is none, or if the claim is NULL. */
const acceptance_t *acceptances_find(const acceptances_t *entries, const record_t *claim);

/* Whether the claim has such an entry, and so has each of its parts. */
bool acceptances_cover(const acceptances_t *entries, const record_t *claim, const graph_t *graph);

#endif
