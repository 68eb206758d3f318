/* One change to one constant, sign or operator of a def or a `show`.
 *
 * CHANGES in mutant.c has the changes. `where` is left alone, since a claim stays true on a
 * smaller domain, and so are titles, `parts`, `needs` and proofs. In a key such as "pade.claims
 * def mu: - #1 to +", the #1 names the first - of the def. */
#ifndef PADECERT_MUTATE_MUTANT_H
#define PADECERT_MUTATE_MUTANT_H

#include "suite/corpus.h"

typedef struct {
    /* "pade.claims def d: 2 #3 to 3", for the third 2 of that def. Edits elsewhere leave it be. */
    const char *key;
    location_t where;
    bool in_claim;
    const char *owner; /* the def's name or the claim's id */
    int node;          /* among those that can change, from the left and from 0 */
} mutant_t;

typedef LIST(mutant_t) mutants_t;

/* The mutants of each program's own file: of its defs and then of its claims, in the order of the
 * text. They point into the corpus. */
mutants_t mutants_list(const corpus_t *corpus, arena_t *arena);

/* The formula that the mutant changes, if the program has it; otherwise NULL. */
const expr_t *mutant_formula(const mutant_t *mutant, const program_t *program);

/* Changes the programs in place, until the arena is freed. No other thread may be reading them.
 * What the reader has worked out from the formula, such as a derivative, stays as it was. */
void mutant_apply(const mutant_t *mutant, corpus_t *corpus, arena_t *arena);

#endif
