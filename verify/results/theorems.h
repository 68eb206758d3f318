/* The named results of a paper, and what an erratum means for them. */
#ifndef PADECERT_RESULTS_THEOREMS_H
#define PADECERT_RESULTS_THEOREMS_H

#include "certificate/graph.h"

/* Whether its number is that of a whole theorem, lemma, proposition or corollary: "Lemma 1", but
 * not "(1)" or "Lemma 1, proof". */
bool is_named_result(const record_t *claim, const graph_t *graph);

/* Those of the claims that the title names, as "Lemmas 1, 2: sums" names two. None unless that is
 * all that it names: "Lemmas 1 to 3" is not understood. */
records_t results_named_by(const char *title, const records_t *claims, const graph_t *graph);

/* Whether it is numbered as a theorem or a corollary. */
bool is_theorem(const record_t *claim);

/* By their numbers; a claim with none comes last. */
bool is_later_in_paper(const record_t *left, const record_t *right);

/* The named results by their numbers. A suite that names none has all that assert something. */
records_t main_results(const graph_t *graph);

/* Within each section, by the first number in their titles, as 2.1, 2.10, 3, A.1; else as given. */
certificates_t in_order_of_paper(const certificates_t *certificates, arena_t *arena);

typedef struct {
    const record_t *claim;
    names_t theorems; /* the numbers of the named results that rest on its correction */
    bool theorems_hold;
} erratum_t;

typedef LIST(erratum_t) errata_t;

/* One for each claim that is declared an erratum. */
errata_t errata_of(const graph_t *graph);

const char *impact_in_words(const erratum_t *erratum, arena_t *arena);

#endif
