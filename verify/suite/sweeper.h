/* The sweeps of one run: one task for each s, which covers every swept claim. */
#ifndef PADECERT_SUITE_SWEEPER_H
#define PADECERT_SUITE_SWEEPER_H

#include "suite/run.h"

typedef struct sweeper sweeper_t;

/* The certificate has a record for each claim of the run; one that already fails is not swept. NULL
 * if the checkpoint or the shards cannot be used. */
sweeper_t *sweeper_new(certificate_t *certificate, const run_t *run, proofs_t *proofs,
                       fault_t *fault, arena_t *arena);

long sweeper_task_count(const sweeper_t *sweeper);

/* Each index is to be run once, on any thread. Ascending order lets a failure save most work. */
void sweeper_run_task(sweeper_t *sweeper, long index);

/* After all tasks: adds the evidence and the counts to the certificate, and saves the run's shard
 * if it is one. */
bool sweeper_finish(sweeper_t *sweeper, fault_t *fault);

/* The context of a check of this claim, after the check's `prepare`. */
check_context_t check_context(const check_t *check, const claim_t *claim, const run_t *run,
                              proofs_t *proofs, arena_t *arena);

#endif
