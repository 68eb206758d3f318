/* Claims as one Coq file of definitions and statements, which opens with language.v. */
#ifndef PADECERT_COQ_STATEMENTS_H
#define PADECERT_COQ_STATEMENTS_H

#include "base/list.h"
#include "formula/program.h"

typedef struct {
    const claim_t *claim;
    const char *name;    /* in the module Claim; NULL if it is left out */
    const char *refusal; /* why it is left out */
} statement_t;

typedef LIST(const claim_t *) claims_t;
typedef LIST(statement_t) statements_t;

/* Writes these claims, the parts of the groups among them, and the defs that they use. The result
 * has each of those claims once, a part before its group. It needs a deep stack. */
statements_t coq_write_statements(text_t *text, const claims_t *claims, arena_t *arena);

/* NULL if it is not among them. */
const statement_t *statement_of(const statements_t *statements, const claim_t *claim);

#endif
