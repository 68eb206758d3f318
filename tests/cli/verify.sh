#!/usr/bin/env bash
# padecert verify and a checker by itself: outputs, failures and bad input.
source tests/support/cli.sh
source tests/support/small_suite.sh
OUT="$SCRATCH/an out"
SUMMARY=$OUT/results/summary.json

expect_exit 0 small verify "$OUT" --s-max 30
expect_stdout "PASS: 2 proved, 1 erratum, 1 assumed"
expect_stdout "Errata (1): corrected; no theorem is affected"
expect_stdout "A1 assumes axiom"
expect_not_in "$STDOUT" $'\033'
expect_in "$SUMMARY" '"swept": [2, 30]'
expect_in "$SUMMARY" '"assumes": ["axiom"]'
expect_in "$SUMMARY" '"theorems": ["Theorem 2"]'
expect_in "$OUT/certs/pochhammer.json" '"cases": 465'
expect_in "$OUT/results/junit.xml" 'tests="3" failures="0" errors="0"'
expect_no_file "$OUT/work"
for file in dashboard.md tables/errata.tex tables/theorems.tex; do
    expect_in "$OUT/results/$file" script
    expect_not_in "$OUT/results/$file" '<script>'
    expect_not_in "$OUT/results/$file" ' \input{x}'
done

# The same bytes on one thread, from the checkers alone, and from `tables`.
expect_exit 0 small verify "$SCRATCH/again" --s-max 30 --jobs 1
rm "$OUT/results/run.json" "$SCRATCH/again/results/run.json"
expect_same "$OUT" "$SCRATCH/again"
for name in pochhammer adjacent; do
    expect_exit 0 "$BUILD/lemmas/$name" --lemmas "$LEMMAS" --s-max 30 --out "$SCRATCH/alone"
done
expect_same "$OUT/certs" "$SCRATCH/alone"
expect_exit 0 "$PADECERT" tables --certs "$SCRATCH/alone" --out "$SCRATCH/tables"
expect_same "$OUT/results/tables" "$SCRATCH/tables/results/tables"
rm "$SCRATCH/alone/adjacent.json"
expect_exit 2 "$PADECERT" tables --certs "$SCRATCH/alone" --out "$SCRATCH/tables"
expect_stderr "adjacent.json is missing"

# Bad usage touches nothing.
for value in 0 -3 abc '' 5001 1.5 ' 7' 99999999999999999999; do
    expect_exit 2 small verify "$OUT" --s-max "$value"
    expect_stderr "--s-max"
done
expect_exit 2 small verify "$OUT" adjcent
expect_stderr "did you mean 'adjacent'?"
expect_same "$OUT" "$SCRATCH/again"

# A checker that crashes, lies about its exit or is absent does not stop the others.
mkdir "$SCRATCH/checkers"
ln -s "$BUILD/lemmas/adjacent" "$SCRATCH/checkers/"
for body in 'kill -KILL $$' 'exit 0' ''; do
    printf '#!/bin/sh\n%s\n' "$body" >"$SCRATCH/checkers/pochhammer"
    chmod +x "$SCRATCH/checkers/pochhammer"
    [[ $body ]] || rm "$SCRATCH/checkers/pochhammer"
    expect_exit 1 small verify "$OUT" --s-max 5 --checkers "$SCRATCH/checkers"
    expect_stdout "the checker pochhammer"
    expect_stdout "theorem: checked"
    expect_in "$SUMMARY" '"verdict": "fail"'
    expect_in "$OUT/certs/pochhammer.json" '"status": "error"'
done

# Nothing that was made from an earlier run stays beside a later one.
stale=("$OUT"/results/{report.pdf,report.html,figures/{dissipation,zeros}.svg,tables/factors.tex})
mkdir -p "$OUT/results/figures"
touch "${stale[@]}"
expect_exit 0 small verify "$OUT" --s-max 5
for file in "${stale[@]}"; do expect_no_file "$file"; done

# A run that is killed, or cannot write, leaves no verdict, and none is made of the old certificates.
cp "$SUMMARY" "$SCRATCH/summary.json"
# shellcheck disable=SC2016
printf '#!/bin/sh\nkill -KILL $PPID\n' >"$SCRATCH/checkers/pochhammer"
chmod +x "$SCRATCH/checkers/pochhammer"
expect_exit 137 small verify "$OUT" --s-max 5 --checkers "$SCRATCH/checkers"
expect_no_file "$SUMMARY"
expect_no_file "$OUT/results/dashboard.md"
for command in tables report; do
    expect_exit 2 "$PADECERT" "$command" --out "$OUT"
    expect_stderr "the last run did not finish"
done
expect_exit 0 "$PADECERT" tables --out "$OUT" --certs "$OUT/certs"
cp "$SCRATCH/summary.json" "$SUMMARY"
expect_exit 0 "$PADECERT" tables --out "$OUT"
expect_exit 0 small verify "$SCRATCH/blocked" --s-max 5
rm -r "$SCRATCH/blocked/certs"
touch "$SCRATCH/blocked/certs"
expect_exit 2 small verify "$SCRATCH/blocked" --s-max 5
expect_no_file "$SCRATCH/blocked/results/summary.json"

# The limit would also cut the counts of `make coverage` short, so those go elsewhere.
with_small_files() (
    ulimit -f 1
    GCOV_PREFIX=$SCRATCH/gcov GCOV_ERROR_FILE=/dev/null "$@"
)
expect_exit 2 with_small_files small verify "$OUT" --s-max 5
expect_stderr "cannot write: File too large"
expect_no_file "$SUMMARY"
expect_exit 2 with_small_files "$BUILD/lemmas/adjacent" --lemmas "$LEMMAS" --s-max 5 --out "$OUT/certs"
[[ -z $(find "$OUT" -name '*.tmp') ]] || fail "a partial file was left"

# The message gives the reason why a folder could not be made. Root may make any.
if ((EUID != 0)); then
    mkdir -m 555 "$SCRATCH/locked"
    expect_exit 2 small verify "$SCRATCH/locked/run" --s-max 5
    expect_stderr "Permission denied"
fi

# One checker's summary covers that checker only.
expect_exit 0 small verify "$OUT" --s-max 5 adjacent
expect_stdout "PASS (part of the suite)"
expect_in "$SUMMARY" '"whole": false'
expect_not_in "$SUMMARY" '"id": "step"'

# A broken lemma takes down what rests on it, whatever the old certificates say.
replace_in "$BASE" "2*s + 2*k" "2*s + 3*k"
expect_exit 1 small verify "$OUT" --s-max 5 adjacent
expect_exit 1 "$BUILD/lemmas/adjacent" --lemmas "$LEMMAS" --s-max 5
expect_exit 1 small verify "$OUT" --s-max 5
expect_stdout "pochhammer.claims:13: step: refuted at s = 1, k = 1: left = 4, right = 5"
expect_stdout "its correction step is not proved"
expect_stdout "adjacent.claims:3: theorem: checked"
expect_in "$OUT/results/junit.xml" 'failures="2"'

# An erratum that is true fails too.
replace_in "$BASE" "2*s + 3*k" "2*s + 2*k"
replace_in "$BASE" "twice(s) = s" "twice(s) = s + s"
expect_exit 1 small verify "$OUT" --s-max 5
expect_stdout "it is declared an erratum, but it is true"

replace_in "$BASE" "s + s" "s + "
expect_exit 2 small verify "$OUT" --s-max 5
expect_stdout "pochhammer.claims:1"
expect_in "$SUMMARY" '"verdict": "fail"'

rm "$TOP"
echo 'def f(n) = n' >"$BASE"
expect_exit 2 small verify "$OUT" --s-max 5
expect_stderr "states a claim"
