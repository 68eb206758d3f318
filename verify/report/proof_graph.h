/* The proof graph in Graphviz's language, coloured by status. An arrow leads from a claim to one
 * that rests on it, and is left out where other arrows, no weaker, already make a path. It is
 * solid for a citation and dotted for `needs` or `parts`. Both functions add nothing if there is no
 * arrow, or if there are too many nodes to read. */
#ifndef PADECERT_REPORT_PROOF_GRAPH_H
#define PADECERT_REPORT_PROOF_GRAPH_H

#include "results/overview.h"

/* Draws the named results, the assumptions, and the `headlines` of results/extras.h, which may be
 * NULL. The steps between them are followed but not drawn. */
void proof_graph_overview(text_t *text, const overview_t *overview, const pair_t *headlines);

/* Draws the claims of one checker that rest on or support another of its own. */
void proof_graph_checker(text_t *text, const certificate_t *certificate,
                         const overview_t *overview);

#endif
