/* results/coq.json: the claims that Coq's kernel has accepted, each by its hash. */
#ifndef PADECERT_EXPORT_COQ_VERDICT_H
#define PADECERT_EXPORT_COQ_VERDICT_H

#include "base/error.h"
#include "certificate/graph.h"

typedef struct {
    const char *id, *sha256;
    names_t axioms;
} acceptance_t;

typedef LIST(acceptance_t) acceptances_t;

const char *acceptances_path(const char *results, arena_t *arena);

bool acceptances_write(const acceptances_t *accepted, const char *path, fault_t *fault,
                       arena_t *arena);

/* There are none if the file is absent. */
bool acceptances_read(acceptances_t *accepted, const char *path, fault_t *fault, arena_t *arena);

/* Whether the claim, which may be NULL, is listed as it is now, and so is each of its parts. */
bool acceptances_cover(const acceptances_t *accepted, const record_t *claim, const graph_t *graph);

#endif
