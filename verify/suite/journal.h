/* Saved sweeps. A unit is the array of findings for one s, one for each swept claim; `units` is an
 * array with the unit of s at s - 1, and null where there is none yet. */
#ifndef PADECERT_SUITE_JOURNAL_H
#define PADECERT_SUITE_JOURNAL_H

#include "suite/run.h"

json_t *units_new(long s_max);
int run_swept_count(const run_t *run);

/* Whether s is in the run's share. */
bool run_has_share(const run_t *run, long s);

/* Starts the run's checkpoint: empty, or on --resume with what an equal run left, which goes into
 * `units` too. */
FILE *checkpoint_open(json_t *units, const run_t *run, fault_t *fault);
bool checkpoint_append(FILE *checkpoint, long s, json_t *unit);
const char *checkpoint_path(const run_t *run, arena_t *arena);

bool shard_write(const json_t *units, const run_t *run, fault_t *fault);

/* Fills `units` from all shards of the checker. Refuses gaps, overlaps and other statements. */
bool shards_read(json_t *units, const run_t *run, fault_t *fault);

/* The settings of the first shard in the folder. */
bool shards_settings(settings_t *settings, const char *work, fault_t *fault);

void settings_describe(json_t *object, const settings_t *settings);

#endif
