/* Saved sweeps: checkpoints and shards. */
#ifndef PADECERT_SUITE_JOURNAL_H
#define PADECERT_SUITE_JOURNAL_H

#include "suite/run.h"

/* The findings at one s, one for each swept claim; NULL for a claim that had failed before. A run's
 * units are an array with that of s at s - 1, empty where there is none yet. */
typedef LIST(const finding_t *) unit_t;

/* Whether s is in the run's share. */
bool run_has_share(const run_t *run, long s);

/* Starts the run's checkpoint: empty, or on --resume with what an equal run left, which goes into
 * `units` too. */
FILE *checkpoint_open(unit_t *units, const run_t *run, fault_t *fault, arena_t *arena);
bool checkpoint_append(FILE *checkpoint, long s, const unit_t *unit);
const char *checkpoint_path(const run_t *run, arena_t *arena);

bool shard_write(const unit_t *units, const run_t *run, fault_t *fault, arena_t *arena);

/* Fills `units` from all shards of the checker, if it sweeps anything. Refuses gaps, overlaps and
 * other statements. */
bool shards_read(unit_t *units, const run_t *run, fault_t *fault, arena_t *arena);

/* The settings of the first shard in the folder. */
bool shards_settings(settings_t *settings, const char *work, fault_t *fault, arena_t *arena);

#endif
