/* What a claim states, typeset from the text that was checked and never from a certificate's own
 * LaTeX, which is anyone's. A claim whose premises are not in the run is shown as plain text. */
#ifndef PADECERT_RESULTS_STATEMENT_H
#define PADECERT_RESULTS_STATEMENT_H

#include "document/document.h"
#include "print/shown_formula.h"
#include "results/overview.h"

/* These add a tree from print/shown_formula.h: on a line of its own, or within a sentence. */
void statement_add_formula(document_t *document, const expr_t *displayed);
void statement_add_inline(document_t *document, const expr_t *displayed);

/* Adds it on a line of its own, or on one for each of its cases if it only chooses by parities. */
void statement_add_definition(document_t *document, const definition_t *definition,
                              const program_t *program, arena_t *arena);

/* Adds the opening and "s in Z, ...", within a sentence. False, with nothing added, if there is
 * nothing to say. */
bool statement_add_domain(document_t *document, const char *opening,
                          const shown_formula_t *display);

/* Adds the claim's formula with the domain, its defs or its words; for a group, the formulas of its
 * parts. */
void statement_add(document_t *document, const record_t *record, const overview_t *overview);

/* Adds the definitions of all the symbols that statement_add shows, in one paragraph; nothing if
 * the set `explained` has them all. They are added to that set. */
void statement_add_symbols(document_t *document, const record_t *record, map_t *explained,
                           const overview_t *overview);

/* The claims that a group consists of, down to those that are no groups; or else the claim. Of two
 * with one formula, the one that only cites the other is left out. */
records_t statement_leaves(const record_t *record, const overview_t *overview);

#endif
