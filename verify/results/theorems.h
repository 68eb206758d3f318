/* The numbers that a paper gives its claims: which of them name a result, their order, and which
 * results rest on the correction of an erratum. Lists live in the graph's arena. */
#ifndef PADECERT_RESULTS_THEOREMS_H
#define PADECERT_RESULTS_THEOREMS_H

#include "certificate/graph.h"

/* Whether its number names a whole result, such as "Lemma 1" or "Conjecture 2". That of a display,
 * "(1)", does not; nor does "Lemma 1, proof", or that of a section, table, example or remark. */
bool is_named_result(const record_t *claim, const graph_t *graph);

/* Those of the claims that the title names, as "Lemmas 1, 2: sums" names two. None unless that is
 * all that it names: "Lemmas 1 to 3" is not understood. */
records_t results_named_by(const char *title, const records_t *claims, const graph_t *graph);

/* Whether it is numbered as a theorem, a corollary or a conjecture. */
bool is_theorem(const record_t *claim);

/* A copy with the named results first, then the other numbered claims, then the rest. Those of one
 * kind are ordered by their numbers, as 2.1, 2.10, 3, A.1, and otherwise stay as they were. */
records_t claims_in_order_of_paper(const records_t *claims, const graph_t *graph);

/* A copy in which the checkers of each section are ordered by the first number in their titles. */
certificates_t checkers_in_order_of_paper(const certificates_t *certificates, arena_t *arena);

/* Each of the claims, with a group replaced by its parts, down to those that are no groups. */
records_t leaves_of(const records_t *claims, const graph_t *graph);

typedef struct {
    const record_t *claim;
    names_t theorems;   /* the numbers of the named results that rest on its correction */
    bool theorems_hold; /* the erratum is confirmed, and all those are proved */
    names_t affected;   /* the numbers of the named results that rest on it as it is printed */
} erratum_t;

typedef LIST(erratum_t) errata_t;

/* There is one for each claim that is declared an erratum. */
errata_t errata_of(const graph_t *graph);

/* What the erratum means for the named results, as plain text. `is_complete` says whether all
 * claims of the suite are in the graph. */
const char *impact_in_words(const erratum_t *erratum, bool is_complete, arena_t *arena);

#endif
