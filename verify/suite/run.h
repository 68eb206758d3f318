/* One run over the claims of one file: proofs, evaluations, and a certificate of them. */
#ifndef PADECERT_SUITE_RUN_H
#define PADECERT_SUITE_RUN_H

#include "suite/checker.h"
#include "suite/folder.h"

typedef struct {
    const checker_t *checker;
    const program_t *program;
    settings_t settings; /* s_max may be 0: no sweep */
    int jobs;
    names_t suite;

    /* The claims to decide; run_select_own sets them. */
    const claim_t **claims;
    int claim_count;

    /* Leaves the claims of other files unproved, for graph_collect to supply. */
    bool deferred;

    /* Long runs. All need `work`, the folder for checkpoints and shards. */
    const char *work;
    const char *binary; /* the executable, to which a checkpoint is tied */
    bool resume;
    bool merge;              /* takes the sweeps from the shards */
    long shard, shard_count; /* from 1, or both 0 */
} run_t;

void run_select_own(run_t *run, arena_t *arena);

/* A new certificate; NULL if the checker does not fit its claims, or a file cannot be used. */
json_t *run_certify(const run_t *run, fault_t *fault);

/* Sweeps the run's share of s and saves it. A new array of the claims that failed there, or NULL
 * as above. */
json_t *run_shard(const run_t *run, fault_t *fault);

/* A new certificate for a checker that did not finish. The run's program may be NULL. */
json_t *run_failed(const run_t *run, const char *cause);

const char *sweep_by_name(sweep_by_t method);

#endif
