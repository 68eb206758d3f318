#!/usr/bin/env bash
# Times `padecert check` on sums with no hint, each alone and all together, and Maxima on their
# certificates. Prints a Markdown table. Run by `make bench`.
set -euo pipefail
export LC_ALL=C

BUILD=${BUILD:-build}
MAXIMA=${MAXIMA:-maxima}
BENCH_SUMS=${BENCH_SUMS:-tests/claims/pass/textbook.claims}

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
        die "a sum was not proved: $(<"$scratch/log")"
    awk '{ print $1 + $2 }' "$scratch/time"
}

# verdict FIGURE BOUND
verdict() {
    awk "BEGIN { print ($1 <= $2 ? \"met\" : \"**missed**\") }"
}

total=$(cpu_of "$BENCH_SUMS")
folder=$scratch awk -v RS= '/claim "/ { file = ENVIRON["folder"] "/" NR ".claims"
    print >file; close(file) }' "$BENCH_SUMS"
for file in "$scratch"/*.claims; do
    cpu_of "$file"
done >"$scratch/each"
count=$(($(wc -l <"$scratch/each")))
median=$(sort -n "$scratch/each" | awk -v row=$((count / 2 + 1)) 'NR == row { print 1000 * $1 }')

echo '| work | CPU | target |'
echo '|---|--:|---|'
echo "| \`padecert check\`, the median of $count sums | $median ms | 50 ms: $(verdict "$median" 50) |"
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
