/* The proof graph: the one place where a claim gets its status. A graph borrows its records. The
 * reasons and lists that it writes into them live in the graph's arena. */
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
