/* The proof graph in Graphviz's language, coloured by status. An arrow leads from a claim to one
 * that rests on it, and is left out where other arrows already make a path. */
#ifndef PADECERT_REPORT_PROOF_GRAPH_H
#define PADECERT_REPORT_PROOF_GRAPH_H

#include "report/overview.h"

/* The paper's theorems and lemmas, the assumptions, and the second proof. The steps
 * between them are followed but not drawn. */
void proof_graph_overview(text_t *text, const overview_t *overview);

/* The claims of one checker that rest on or support another of its own. Adds nothing if there are
 * none. */
void proof_graph_checker(text_t *text, const json_t *certificate, const overview_t *overview);

#endif
