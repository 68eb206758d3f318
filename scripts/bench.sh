#!/usr/bin/env bash
# Times the PARI/GP baseline, then each row, and prints a Markdown table. Run by `make bench`.
#     bench.sh 'ROW...'      a row is direct, ladder, an S_MAX for all of `make verify`, or fresh for
#                            `make verify` with nothing built; sums is the table of bench_sums.sh
# BENCH_S (default 200) is the S_MAX of the baseline and of the rows that have names; the targets
# are for the default. A missed target is shown; a run that does not pass ends the benchmark.
set -euo pipefail
export LC_ALL=C

BUILD=${BUILD:-build}
BENCH_S=${BENCH_S:-200}
JOBS=${JOBS:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}
read -ra rows <<<"${*:-direct ladder fresh 200 1000 2000 sums}"

die() {
    echo "bench: $2" >&2
    exit "$1"
}

is_s_max() {
    [[ $1 =~ ^[1-9][0-9]{0,3}$ ]] && (($1 <= 5000))
}

is_s_max "$BENCH_S" || die 2 "BENCH_S is '$BENCH_S', not a number from 1 to 5000"
for row in "${rows[@]}"; do
    [[ $row =~ ^(direct|ladder|fresh|sums)$ ]] || is_s_max "$row" ||
        die 2 "the row '$row' is not direct, ladder, fresh, sums or a number from 1 to 5000"
done
[[ ${rows[*]} != sums ]] || BUILD=$BUILD exec bash scripts/bench_sums.sh
timer=$(type -P gtime || type -P time || true)
"$timer" -f '' true 2>/dev/null || die 2 "needs GNU time (the package 'time', or 'gnu-time')"

scratch=$(mktemp -d)
fresh_build=$BUILD/fresh.$$ # not in $scratch, whose name may be one that make cannot take
trap 'rm -rf "$scratch" "$fresh_build"' EXIT

# measure COMMAND...: sets wall and cpu in seconds, and peak, of the largest process, in kB.
measure() {
    local user system
    rm -rf "$scratch/out"
    if ! "$timer" -f '%e %U %S %M' -o "$scratch/time" "$@" >"$scratch/log" 2>&1 </dev/null; then
        tail -n 30 "$scratch/log" >&2
        die 1 "this run did not pass: $*"
    fi
    read -r wall user system peak <"$scratch/time"
    cpu=$(awk "BEGIN { print $user + $system }")
}

# report WORK [TARGET SECONDS [MEGABYTES]]: a row for the latest measurement.
report() {
    awk -v work="$1" -v target="${2:-}" -v seconds="${3:-0}" -v megabytes="${4:-0}" \
        -v wall="$wall" -v cpu="$cpu" -v peak="$peak" -v baseline="$baseline" 'BEGIN {
        peak = peak * 1024 / 1e6
        ratio = wall >= baseline ? sprintf("%.2f T", wall / baseline) \
                                 : sprintf("T/%.1f", baseline / (wall > 0 ? wall : 0.01))
        met = wall <= seconds && (!megabytes || peak < megabytes) ? "met" : "**missed**"
        if (megabytes) target = target ", " megabytes " MB"
        printf "| %s | %.2f s | %.2f s | %s | %.0f MB | %s |\n", work, wall, cpu, ratio, peak,
            target == "" ? "" : target ": " met
    }'
}

# judge WORK TARGET FORMULA [MEGABYTES]: the formula gives the target in seconds.
judge() {
    if ((BENCH_S == 200)); then
        report "$1" "$2" "$(awk "BEGIN { print $3 }")" "${4:-0}"
    else
        report "$1"
    fi
}

bench_method() {
    local share=10
    [[ $1 == direct ]] || share=100
    measure "$BUILD/lemmas/cholesky" --s-max "$BENCH_S" --method "$1" --jobs "$JOBS" \
        --lemmas lemmas --out "$scratch/out" --work "$scratch/out/work"
    judge "\`cholesky --s-max $BENCH_S --method $1\`" "T/$share" "$baseline / $share"
}

# measure_verify S_MAX BUILD
measure_verify() {
    measure env -u MAKEFLAGS -u MAKELEVEL make verify S_MAX="$1" JOBS="$JOBS" BUILD="$2" \
        OUT="$scratch/out" RESUME= SHARD=
}

bench_fresh() {
    rm -rf "$fresh_build"
    measure_verify "$BENCH_S" "$fresh_build"
    judge "\`make verify S_MAX=$BENCH_S\` on a fresh clone" T/3 "$baseline / 3"
}

bench_verify() {
    local work="\`make verify S_MAX=$1\`"
    measure_verify "$1" "$BUILD"
    if (($1 == 200)); then
        judge "$work" T/5 "$baseline / 5" 200
    elif (($1 == 1000)); then
        judge "$work" T/3 "$baseline / 3" 500
    elif (($1 == 2000 && last_s == 1000)); then
        judge "$work" "10 times S_MAX=1000" "10 * $last_wall" 1000
    else
        report "$work"
    fi
    if ((last_s > 0 && $1 > last_s)); then
        growth+=$(awk "BEGIN { ratio = $wall / $last_wall
            printf \" From S_MAX=$last_s to $1 the time grows %.1f times, as S_MAX^%.1f.\",
                ratio, log(ratio) / log($1 / $last_s) }")
    fi
    last_s=$1 last_wall=$wall
}

last_s=0 last_wall=0 growth=
measure env S_MAX="$BENCH_S" gp -q -f -s 2000000000 scripts/cholesky.gp
grep -qx "PASS s = 1..$BENCH_S" "$scratch/log" || die 1 "the baseline did not pass: $(<"$scratch/log")"
baseline=$(awk "BEGIN { print ($wall > 0 ? $wall : 0.01) }")
echo '| work | wall | CPU | against T | peak memory | target |'
echo '|---|--:|--:|--:|--:|---|'
report "PARI/GP, Theorems 3.2 and 3.4 to s = $BENCH_S"
for row in "${rows[@]}"; do
    case $row in
    direct | ladder) bench_method "$row" ;;
    fresh) bench_fresh ;;
    sums) ;;
    *) bench_verify "$row" ;;
    esac
done
processor=$(sed -n '/^model name/{s/.*: //p;q;}' /proc/cpuinfo 2>/dev/null || true)
echo
echo "${processor:-$(uname -m)}, $JOBS cores, PARI/GP $(gp --version-short).$growth"
if [[ " ${rows[*]} " == *" sums "* ]]; then
    echo
    BUILD=$BUILD bash scripts/bench_sums.sh
fi
