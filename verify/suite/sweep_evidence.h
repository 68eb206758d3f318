/* Consecutive values of s that one method covered, as one entry of evidence. */
#ifndef PADECERT_SUITE_SWEEP_EVIDENCE_H
#define PADECERT_SUITE_SWEEP_EVIDENCE_H

#include "certificate/record.h"

/* Set the first three, and zero the rest. */
typedef struct {
    const claim_t *claim;
    record_t *record;
    arena_t *arena;
    finding_t total; /* of the entry so far */
} sweep_evidence_t;

/* Adds the finding at the next s. Another method ends the entry and starts a new one. */
void sweep_evidence_extend(sweep_evidence_t *entry, const finding_t *finding);

/* Adds the entry to the record, if it has a case, and starts an empty one. */
void sweep_evidence_end(sweep_evidence_t *entry);

#endif
