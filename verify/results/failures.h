/* The failures of a run, in the order in which to read them. */
#ifndef PADECERT_RESULTS_FAILURES_H
#define PADECERT_RESULTS_FAILURES_H

#include "certificate/graph.h"

/* Adds a sentence for each checker that did not finish, then for each failing claim that rests on
 * no other failure, then for the rest. Returns a sentence on the defs that the second kind share,
 * or NULL. `lemmas`, the folder to name, may be NULL. */
const char *failures_list(names_t *sentences, const certificates_t *certificates,
                          const graph_t *graph, const char *lemmas);

#endif
