/* results.txt in a folder of proofs: what Coq is to accept. Each line is blank, a comment after #,
 * or one of these. A line that is the id of a claim is never read in another way.
 *
 *   ID                     the claim or group
 *   refute ID              that the claim is false
 *   ... with FILE.a, ...   either of those, and these hand-written statements too
 *   def f, ...             no result, but defs that the generated file must have
 *   Hypotheses.NAME        a statement in language.v */
#ifndef PADECERT_EXPORT_COQ_LISTING_H
#define PADECERT_EXPORT_COQ_LISTING_H

#include "suite/corpus.h"

/* The statement `name` in the file `module`.v of the folder. */
typedef struct {
    const char *module, *name;
    location_t where; /* in results.txt, as are the places below */
} handwritten_t;

typedef struct {
    const claim_t *claim;
    location_t where;
    bool refute;
    LIST(handwritten_t) statements;
} listed_result_t;

typedef struct {
    const definition_t *definition;
    location_t where;
} listed_definition_t;

typedef struct {
    const char *name, *meaning;
} listed_hypothesis_t;

typedef struct {
    LIST(listed_result_t) claims; /* at least one, and each claim once */
    LIST(listed_definition_t) definitions;
    LIST(listed_hypothesis_t) hypotheses;
} coq_listing_t;

/* The result lives in the arena. */
bool listing_read(coq_listing_t *listing, const char *folder, const corpus_t *corpus,
                  fault_t *fault, arena_t *arena);

/* NULL if the claim has no line of its own. */
listed_result_t *listing_find(const coq_listing_t *listing, const claim_t *claim);

#endif
