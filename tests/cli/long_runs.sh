#!/usr/bin/env bash
# Shards and their merge, and resuming.
source tests/support/cli.sh
source tests/support/small_suite.sh
OUT=$SCRATCH/out
SHARDS=$OUT/work/shards

expect_exit 0 small verify "$SCRATCH/single" --s-max 25
for share in 0/3 4/3 1/0 3 a/b; do
    expect_exit 2 small verify "$OUT" --shard "$share"
done
expect_exit 0 small verify "$OUT" --s-max 25 --shard 1/3
expect_exit 0 small verify "$OUT" --s-max 25 --shard 3/3
expect_exit 2 small merge "$OUT"
expect_stderr "gap: no shard of adjacent has s = 3"
expect_no_file "$OUT/results"

expect_exit 0 small verify "$OUT" --s-max 25 --shard 2/3
expect_exit 0 small merge "$OUT"
rm "$OUT/results/run.json" "$SCRATCH/single/results/run.json"
expect_same "$OUT/certs" "$SCRATCH/single/certs"

refused() {
    expect_exit 2 small merge "$OUT" "${@:2}"
    expect_stderr "$1"
    expect_same "$OUT/results" "$SCRATCH/single/results"
}
refused "differ in s_max" --s-max 24
expect_exit 0 small verify "$OUT" --s-max 25 --shard 1/2
refused overlap
rm "$SHARDS"/*.1-of-2.json
replace_in "$BASE" "2*s + 2*k" "2*k + 2*s"
refused "differ in statements"
replace_in "$BASE" "2*k + 2*s" "2*s + 2*k"
replace_in "$SHARDS/pochhammer.1-of-3.json" '"cases":25' '"cases":26'
refused "truncated or was edited"

# A failure that only a sweep finds fails its shard, and the merge.
replace_in "$BASE" "2*s + 2*k" "2*s + 2*k + floor(k/77) * floor(76/s + 1/77) * floor(s/77)"
expect_exit 0 small verify "$SCRATCH/far" --s-max 77 --shard 2/2
expect_exit 1 small verify "$SCRATCH/far" --s-max 77 --shard 1/2
expect_stderr "step: refuted at s = 77, k = 77"
expect_exit 1 small merge "$SCRATCH/far"
replace_in "$BASE" " + floor(k/77) * floor(76/s + 1/77) * floor(s/77)" ""

# The second checker kills the run, after the first has finished its sweep.
mkdir "$SCRATCH/checkers"
ln -s "$BUILD/lemmas/adjacent" "$SCRATCH/checkers/"
# shellcheck disable=SC2016
printf '#!/bin/sh\nkill -KILL $PPID\n' >"$SCRATCH/checkers/pochhammer"
chmod +x "$SCRATCH/checkers/pochhammer"
expect_exit 137 small verify "$SCRATCH/killed" --s-max 25 --jobs 1 --checkers "$SCRATCH/checkers"
expect_exit 0 small verify "$SCRATCH/killed" --s-max 25 --resume
expect_stderr "adjacent: resuming with 25 values of s done"
expect_same "$SCRATCH/killed/certs" "$SCRATCH/single/certs"

# The form in docs/usage.md.
skip_without parallel
export PARALLEL_HOME=$SCRATCH/parallel
mkdir "$PARALLEL_HOME"
seq 4 | parallel --will-cite --quote --halt soon,fail=1 "$PADECERT" verify --lemmas "$LEMMAS" \
    --out "$SCRATCH/shared" --s-max 25 --jobs 1 --shard '{}/4' >/dev/null
expect_exit 0 small merge "$SCRATCH/shared"
expect_same "$SCRATCH/shared/certs" "$SCRATCH/single/certs"
