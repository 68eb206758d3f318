/* Claims as one Coq file: language.v, the defs, their predicates, and the statements. Writing needs
 * a deep stack, and the results live in the arena.
 *
 * A def keeps its name, with a prime if that is taken, and gets a predicate f_defined unless it
 * is total. One that no statement uses is left out, unless a `defines` or results.txt names it.
 * The statements stand in the module Claim, where a group is the conjunction of its parts. The
 * module Refutation has those that results.txt asks for. */
#ifndef PADECERT_EXPORT_COQ_STATEMENTS_H
#define PADECERT_EXPORT_COQ_STATEMENTS_H

#include "base/list.h"
#include "formula/program.h"

typedef struct {
    const claim_t *claim;
    const char *name;    /* within its module; NULL if it is left out */
    const char *refusal; /* why it is left out */
} coq_statement_t;

typedef LIST(const claim_t *) claims_t;
typedef LIST(coq_statement_t) coq_statements_t;

/* The file has the defs that its statements use, those of each `defines`, and those asked for. */
typedef struct {
    claims_t claims;
    claims_t to_refute; /* some of the claims */
    LIST(const definition_t *) definitions;
    /* A set of words, or NULL. A def that the claims unfold is kept if its name is among them. */
    const map_t *names_in_use;
} coq_request_t;

typedef struct {
    /* The module Claim: each claim and each part of a group once, a part before its group. */
    coq_statements_t claims;
    /* The module Refutation: that the claim's statement is false, and that it has a counterexample
     * at which its sides are defined. */
    coq_statements_t refutations;
    names_t definition_refusals; /* for each def that was asked for: NULL, or why it is left out */
} coq_contents_t;

coq_contents_t coq_write_file(text_t *text, const coq_request_t *request, arena_t *arena);

/* The same for a request of claims alone. */
coq_statements_t coq_write_statements(text_t *text, const claims_t *claims, arena_t *arena);

/* NULL if it is not among them. */
const coq_statement_t *statement_of(const coq_statements_t *statements, const claim_t *claim);

#endif
