/* One run over the claims of one file: proofs, evaluations, and a certificate of them. */
#ifndef PADECERT_SUITE_RUN_H
#define PADECERT_SUITE_RUN_H

#include "certificate/record.h"
#include "suite/checker.h"

typedef struct {
    const char *name;
    const check_t *checks; /* NULL, or ends with {0} */
    labels_t labels;
    names_t suite; /* the names of all checkers of its folder */

    const program_t *program;
    LIST(const claim_t *) claims; /* those to decide; run_select_own sets them */
    settings_t settings;          /* s_max may be 0: no sweep */
    int jobs;

    /* Leaves the claims of other files unproved, for graph_collect to supply. */
    bool deferred;

    /* Long runs. All need `work`, the folder for checkpoints and shards. */
    const char *work;
    const char *binary; /* the executable, to which a checkpoint is tied */
    bool resume;
    bool merge;              /* takes the sweeps from the shards */
    long shard, shard_count; /* from 1, or both 0. A shard only sweeps, and saves its share. */
} run_t;

/* Sets the program, which may be NULL, and selects the claims of its own file. */
void run_select_own(run_t *run, const program_t *program, arena_t *arena);

/* NULL if the checker does not fit its claims, or a file cannot be used. */
certificate_t *run_certify(const run_t *run, fault_t *fault, arena_t *arena);

/* The certificate of a checker that did not finish. The run's program may be NULL. */
certificate_t *run_failed(const run_t *run, const char *cause, arena_t *arena);

#endif
