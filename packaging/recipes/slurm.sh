#!/usr/bin/env bash
# Splits a long run into 32 shards under Slurm, and merges them. Start it in a checkout on a
# shared file system. It has not been run.
set -euo pipefail

make
# shellcheck disable=SC2016 # the job's shell expands these
job=$(sbatch --parsable --array=1-32 --cpus-per-task=8 --requeue --wrap \
    'build/padecert verify --s-max 5000 --work build/work --resume \
         --jobs "$SLURM_CPUS_PER_TASK" --shard "$SLURM_ARRAY_TASK_ID/32"')
sbatch --dependency="afterok:$job" --wrap 'build/padecert merge --work build/work'
