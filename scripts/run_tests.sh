#!/usr/bin/env bash
# run_tests.sh JOBS TEST...: runs Check programs and shell tests, JOBS at a time, and counts them.
# A Check program counts once for each of its tests, a shell test once.
# Exit code 77 is a skip, or a failure if TESTS_MAY_SKIP is 0.
set -u

readonly SKIPPED=77

# Prints the test's verdict, and leaves "passed failed skipped" in a file for the total.
run_one() {
    local test=$1 logs=$2 log status passed=0 failed=0 skipped=0 start=$SECONDS
    log=$logs/${test##*/}.log
    case $test in
    *.sh) bash "$test" ;;
    *) CK_VERBOSITY=normal "$test" ;;
    esac </dev/null >"$log" 2>&1
    status=$?

    local summary='Checks: ([0-9]+), Failures: ([0-9]+), Errors: ([0-9]+)'
    if [[ $test != *.sh && $(<"$log") =~ $summary ]]; then
        failed=$((BASH_REMATCH[2] + BASH_REMATCH[3]))
        passed=$((BASH_REMATCH[1] - failed))
    elif ((status == 0)); then
        passed=1
    fi
    if ((status == SKIPPED)) && [[ ${TESTS_MAY_SKIP:-1} == 1 ]]; then
        skipped=1
        echo "skip  $test: $(tail -n 1 "$log")"
    elif ((status == 0 && failed == 0)); then
        echo "ok    $test ($passed, $((SECONDS - start)) s)"
    else
        ((failed > 0)) || failed=1
        printf 'FAIL  %s (exit %d)\n%s\n' "$test" $status "$(sed 's/^/      /' "$log")"
    fi
    echo "$passed $failed $skipped" >"$log.count"
}

if [[ $1 == --one ]]; then
    run_one "$3" "$2"
    exit 0
fi

jobs=$1
shift
if (($# == 0)); then
    echo "No test matches." >&2
    exit 2
fi
logs=$(mktemp -d) || exit 1
trap 'rm -rf "$logs"' EXIT

# Tests that call make must not inherit this run's variables.
unset MAKEFLAGS MFLAGS MAKELEVEL S_MAX JOBS METHOD DIRECT_MAX ROOTS_MAX RESUME SHARD OUT WORK TESTS
export CK_DEFAULT_TIMEOUT=${CK_DEFAULT_TIMEOUT:-300}
printf '%s\0' "$@" | xargs -0 -n 1 -P "$jobs" bash "$0" --one "$logs"

passed=0 failed=0 skipped=0
for test; do
    read -r more_passed more_failed more_skipped <"$logs/${test##*/}.log.count" ||
        more_passed=0 more_failed=1 more_skipped=0
    ((passed += more_passed, failed += more_failed, skipped += more_skipped))
done
if ((skipped > 0)); then
    echo "$passed passed, $failed failed, $skipped skipped"
else
    echo "$passed passed, $failed failed"
fi
((failed == 0 && passed > 0))
