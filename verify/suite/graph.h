/* The proof graph: the one place where a claim gets its status. `index` is an object from id to
 * claim record. */
#ifndef PADECERT_SUITE_GRAPH_H
#define PADECERT_SUITE_GRAPH_H

#include "suite/fields.h"

/* The fields that graph_resolve computes, and never reads from its input. Ends with NULL. */
extern const char *const GRAPH_FIELDS[];

/* Sets those fields of each record. A claim outside the index counts as not proved. */
void graph_resolve(json_t *index);

/* Whether another claim may rest on this resolved one. */
bool graph_supports(const json_t *claim);

/* Sets the verdict from the resolved claims. */
void graph_set_verdict(json_t *certificate);

/* Resolves the claims of all the certificates together, and sets each verdict. A claim whose id
 * occurs twice, or that was proved from another statement than the one certified, is an error. */
void graph_collect(json_t *certificates);

/* True for "Theorem 3.2", but not for "(3.11)" or "Proposition 4.6, proof". */
bool names_a_result(const char *number);

/* Sets `theorems` and `theorems_hold` of each erratum. A certificate file does not have them. */
void graph_note_errata(json_t *index);

#endif
