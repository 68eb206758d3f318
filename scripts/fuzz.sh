#!/usr/bin/env bash
# fuzz.sh FOLDER NAME SECONDS: runs FOLDER/fuzz_NAME. Its corpus, log and findings stay in FOLDER.
#
# `FOLDER/fuzz_NAME FILE` replays an input from FOLDER/findings/.
set -euo pipefail

folder=$1 name=$2 seconds=$3
log=$folder/$name.log
mkdir -p "$folder/corpus/$name" "$folder/findings"
arguments=(-max_total_time="$seconds" -timeout=60 -rss_limit_mb=2048
    -artifact_prefix="$folder/findings/$name-" "$folder/corpus/$name")
[[ ! -d tests/fuzz/seeds/$name ]] || arguments+=("tests/fuzz/seeds/$name")
[[ ! -f tests/fuzz/$name.dict ]] || arguments+=(-dict="tests/fuzz/$name.dict")

if UBSAN_OPTIONS=print_stacktrace=1 "$folder/fuzz_$name" "${arguments[@]}" >"$log" 2>&1; then
    echo "fuzz $name: no finding. $(tail -n 1 "$log")"
else
    tail -n 60 "$log" >&2
    echo "fuzz $name: FAILED; the whole log is $log" >&2
    exit 1
fi
