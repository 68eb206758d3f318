#!/usr/bin/env bash
# Times `padecert check` on sums with no hint, each alone and all together, and Maxima on their
# certificates. Then times claims about sequences. Prints a Markdown table. Run by `make bench`.
set -euo pipefail
export LC_ALL=C

BUILD=${BUILD:-build}
MAXIMA=${MAXIMA:-maxima}
BENCH_SUMS=${BENCH_SUMS:-tests/claims/pass/textbook.claims}
BENCH_SEQUENCES=${BENCH_SEQUENCES:-tests/claims/pass/sequences.claims}

die() {
    echo "bench: $1" >&2
    exit 1
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# cpu_of FILE: the user and system seconds of one whole run.
cpu_of() {
    local TIMEFORMAT='%3U %3S'
    { time "$BUILD/padecert" check --jobs 1 "$1" >"$scratch/log" 2>&1; } 2>"$scratch/time" ||
        die "a claim was not proved: $(<"$scratch/log")"
    awk '{ print $1 + $2 }' "$scratch/time"
}

# verdict FIGURE BOUND
verdict() {
    awk "BEGIN { print ($1 <= $2 ? \"met\" : \"**missed**\") }"
}

# median_row FILE WHAT TARGET: times each claim alone, with the paragraphs of defs before it.
# The target is in milliseconds.
median_row() {
    local folder file count median
    folder=$(mktemp -d "$scratch/each.XXXXXX")
    folder=$folder awk -v RS= '!/claim "/ { defs = defs $0 "\n"; next }
        { file = ENVIRON["folder"] "/" NR ".claims"; print defs $0 >file; close(file) }' "$1"
    for file in "$folder"/*.claims; do
        cpu_of "$file"
    done >"$folder/times"
    count=$(($(wc -l <"$folder/times")))
    median=$(sort -n "$folder/times" | awk -v row=$((count / 2 + 1)) 'NR == row { print 1000 * $1 }')
    echo "| \`padecert check\`, the median of $count $2 | $median ms | $3 ms: $(verdict "$median" "$3") |"
}

total=$(cpu_of "$BENCH_SUMS")
echo '| work | CPU | target |'
echo '|---|--:|---|'
median_row "$BENCH_SUMS" sums 50
target=
if command -v "$MAXIMA" >/dev/null; then
    "$MAXIMA" --very-quiet --batch=scripts/textbook.mac >"$scratch/log" 2>&1 </dev/null || true
    baseline=$(awk '$1 == "SECONDS" { print $2 }' "$scratch/log")
    [[ $baseline ]] || die "Maxima did not finish; it needs maxima-share: $(tail -n 5 "$scratch/log")"
    target="Maxima's time: $(verdict "$total" "$baseline")"
    printf '| Maxima, their certificates alone | %.2f s | |\n' "$baseline"
else
    echo '| Maxima, their certificates alone | skipped | Maxima is not installed |'
fi
printf '| %s, all of them | %.2f s | %s |\n' "\`padecert check\`" "$total" "$target"
median_row "$BENCH_SEQUENCES" "claims about sequences" 100
