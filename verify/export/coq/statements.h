/* Claims as one Coq file of definitions and statements, which opens with language.v. */
#ifndef PADECERT_EXPORT_COQ_STATEMENTS_H
#define PADECERT_EXPORT_COQ_STATEMENTS_H

#include "base/list.h"
#include "formula/program.h"

typedef struct {
    const claim_t *claim;
    const char *name;    /* in the module Claim; NULL if it is left out */
    const char *refusal; /* why it is left out */
} coq_statement_t;

typedef LIST(const claim_t *) claims_t;
typedef LIST(coq_statement_t) coq_statements_t;

/* Writes these claims, the parts of the groups among them, and the defs that they use. The result
 * has each of those claims once, a part before its group. It needs a deep stack. */
coq_statements_t coq_write_statements(text_t *text, const claims_t *claims, arena_t *arena);

/* NULL if it is not among them. */
const coq_statement_t *statement_of(const coq_statements_t *statements, const claim_t *claim);

#endif
