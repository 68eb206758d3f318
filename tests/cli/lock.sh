#!/usr/bin/env bash
# While one run writes to a folder, others are refused.
source tests/support/cli.sh
source tests/support/small_suite.sh

OUT=$SCRATCH/out
expect_exit 0 small verify "$SCRATCH/alone" --s-max 7

# The first run's checker waits at a gate.
mkdir "$SCRATCH/checkers"
mkfifo "$SCRATCH"/{started,gate}
ln -s "$BUILD/lemmas/adjacent" "$SCRATCH/checkers/"
cat >"$SCRATCH/checkers/pochhammer" <<'SH'
#!/bin/sh
echo >"$GATES/started"
read -r _ <"$GATES/gate"
exec "$BUILD/lemmas/pochhammer" "$@"
SH
chmod +x "$SCRATCH/checkers/pochhammer"
GATES=$SCRATCH small verify "$OUT" --s-max 7 --checkers "$SCRATCH/checkers" >/dev/null &
first=$!
read -r _ <"$SCRATCH/started"
trap 'echo >"$SCRATCH/gate"; rm -rf "$SCRATCH"' EXIT

refused() {
    expect_exit 2 "$@"
    expect_stderr "another run is writing here"
}

refused small verify "$OUT" --s-max 5
refused "$PADECERT" tables --certs "$SCRATCH/alone/certs" --out "$OUT"
refused "$PADECERT" report --certs "$SCRATCH/alone/certs" --out "$OUT"
refused "$BUILD/lemmas/adjacent" --lemmas "$LEMMAS" --s-max 5 --out "$OUT/certs"

echo >"$SCRATCH/gate"
trap 'rm -rf "$SCRATCH"' EXIT
wait "$first" || fail "the first run failed"
expect_same "$OUT/certs" "$SCRATCH/alone/certs"
expect_exit 0 small verify "$OUT" --s-max 5
