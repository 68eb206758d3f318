/* A claim's plan in sentences: what is combined and how, and what the core did with the rest. */
#ifndef PADECERT_REPORT_PROOF_STEPS_H
#define PADECERT_REPORT_PROOF_STEPS_H

#include "certificate/record.h"

/* Exactly one member is set. */
typedef struct {
    const char *words;
    const expr_t *formula;
    const claim_t *cited;
} phrase_part_t;

typedef LIST(phrase_part_t) sentence_t;

typedef struct {
    sentence_t opening;         /* the method; may be empty */
    LIST(sentence_t) equations; /* the terms of `using`, to be numbered */
    sentence_t closing;
} proof_steps_t;

/* The record must say that the claim is proved. The arena owns the sentences. */
proof_steps_t steps_of(const claim_t *claim, const proof_record_t *proof, arena_t *arena);

#endif
