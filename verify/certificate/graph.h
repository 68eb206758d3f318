/* The proof graph: the one place where a claim gets its status. A graph borrows its records. The
 * reasons and lists that it writes into them live in the graph's arena.
 *
 * A claim with a proof is `proved` if all that it depends on is proved, a definition or assumed.
 * If it also has a counterexample, it is an `error`, since the prover and the evaluator
 * disagree. Otherwise a claim with a counterexample is an `erratum` if it is declared one and
 * its correction is proved, and is `refuted` if not. One that has an error, or has neither a
 * proof nor a single case, is an `error`. Any other formula or computed claim is `checked`.
 *
 * A group has the weakest status of its parts, in the order error, refuted, checked, erratum,
 * proved, assumed, definition. A group that is declared `proved` also reaches its status as
 * `erratum`, since each part is then proved as printed or as corrected. Nothing can be proved
 * from such a group. */
#ifndef PADECERT_CERTIFICATE_GRAPH_H
#define PADECERT_CERTIFICATE_GRAPH_H

#include "base/map.h"
#include "certificate/record.h"

typedef struct {
    records_t records;
    map_t *by_id;
    arena_t *arena;
} graph_t;

graph_t graph_new(arena_t *arena);

/* The record must have an id. Of two with one id, graph_find gives the later. */
void graph_add(graph_t *graph, record_t *record);

/* The graph of all their claims, with the standings that they have. */
graph_t graph_of(const certificates_t *certificates, arena_t *arena);

/* NULL if there is none. */
record_t *graph_find(const graph_t *graph, const char *id);

/* Sets the standing of each record afresh. A claim that is absent counts as not proved. */
void graph_resolve(const graph_t *graph);

/* Whether another claim may rest on this resolved one, which may be NULL. */
bool graph_supports(const record_t *record);

/* The certificate passes if it has no error and some claims, each of which, as resolved, has
 * reached its declared status. */
void graph_set_verdict(certificate_t *certificate);

/* Resolves the claims of all the certificates together, and sets each verdict. A claim whose id
 * occurs twice, or that was proved from another statement than the one certified, is an error. */
void graph_collect(const certificates_t *certificates, arena_t *arena);

#endif
