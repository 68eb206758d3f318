/* Saved sweeps. A checkpoint has a line for each finished s, so that a run can go on after it was
 * interrupted. A shard has one share of the values of s, for a later merge.
 *
 * A checkpoint is WORK/checkpoints/NAME.jsonl. It is used only with --resume, and only if the
 * statements, the settings and the checker's executable are the same. A damaged line is computed
 * again, proofs are never saved, and a run that finishes removes its checkpoints.
 *
 * A shard is WORK/shards/NAME.K-of-N.json, for each checker that has a sweep. Its run can be
 * resumed too, leaves certs/ and results/ alone, and exits with 1 if it finds a counterexample.
 * Shards may come from different builds and FLINT versions, but not from different versions of
 * padecert. */
#ifndef PADECERT_SUITE_JOURNAL_H
#define PADECERT_SUITE_JOURNAL_H

#include "suite/run.h"

/* The findings at one s, one for each swept claim; NULL for a claim that had failed before. A run's
 * units are an array with that of s at s - 1, empty where there is none yet. */
typedef LIST(const finding_t *) unit_t;

/* Whether s is in the run's share. */
bool run_has_share(const run_t *run, long s);

/* Starts the run's checkpoint: empty, or on --resume with what an equal run left, which goes into
 * `units` too. The caller closes the stream. */
FILE *checkpoint_open(unit_t *units, const run_t *run, fault_t *fault, arena_t *arena);

/* False if the line could not be written. */
bool checkpoint_append(FILE *checkpoint, long s, const unit_t *unit);

const char *checkpoint_path(const run_t *run, arena_t *arena);

/* Saves the units that are not empty as the run's shard. */
bool shard_write(const unit_t *units, const run_t *run, fault_t *fault, arena_t *arena);

/* Fills `units` from all shards of the checker, if it sweeps anything. Refuses gaps, overlaps and
 * other statements. */
bool shards_read(unit_t *units, const run_t *run, fault_t *fault, arena_t *arena);

/* The settings of the first shard in `work`/shards. */
bool shards_settings(settings_t *settings, const char *work, fault_t *fault, arena_t *arena);

#endif
