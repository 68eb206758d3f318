/* What a folder of proofs must prove, and what that will establish. */
#ifndef PADECERT_EXPORT_COQ_AGENDA_H
#define PADECERT_EXPORT_COQ_AGENDA_H

#include "export/coq/kernel.h"
#include "export/coq/listing.h"
#include "export/coq/objection.h"
#include "export/coq/verdict.h"

typedef struct {
    coq_listing_t listing;
    kernel_task_t task;
    coq_verdict_t verdict; /* what to record if the kernel accepts the task, but for the axioms */
    objection_t objection;
} coq_agenda_t;

/* Reads the folder `proofs`, and writes no file. False, with the place, on bad input. The result
 * lives in the arena. */
bool agenda_draw_up(coq_agenda_t *agenda, const corpus_t *corpus, const char *proofs,
                    const char *work, fault_t *fault, arena_t *arena);

#endif
