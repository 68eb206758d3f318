# shellcheck shell=bash
# Helpers for tests/cli/*.sh, which run from the project's root and begin with
#     source tests/support/cli.sh
# The first expectation that fails ends the test, with its line and the command's output.
set -euo pipefail

BUILD=$(cd "${BUILD:-build}" && pwd)
PADECERT=$BUILD/padecert
SCRATCH=$(mktemp -d)
STDOUT=$SCRATCH/.stdout
STDERR=$SCRATCH/.stderr
export BUILD PADECERT
trap 'rm -rf "$SCRATCH"' EXIT
trap 'echo "${BASH_SOURCE[0]}:$LINENO: failed: $BASH_COMMAND" >&2' ERR

fail() {
    local outermost=$((${#BASH_SOURCE[@]} - 1))
    echo "${BASH_SOURCE[outermost]}:${BASH_LINENO[outermost - 1]}: $*" >&2
    [[ ! -f $STDOUT ]] || tail -n 30 "$STDOUT" "$STDERR" >&2
    exit 1
}

# Ends the test as skipped unless the optional tool is installed.
skip_without() {
    command -v "$1" >/dev/null && return
    echo "needs $1"
    exit 77
}

# expect_exit CODE COMMAND...: runs the command, keeping its output in $STDOUT and $STDERR.
expect_exit() {
    local expected=$1 status=0
    shift
    "$@" >"$STDOUT" 2>"$STDERR" || status=$?
    ((status == expected)) || fail "exit $status, not $expected: $*"
}

# expect_in FILE TEXT: the file contains the text, taken literally.
expect_in() {
    grep -qF -- "$2" "$1" || fail "no '$2' in $1"
}

expect_not_in() {
    [[ -f $1 ]] || fail "no file $1"
    ! grep -qF -- "$2" "$1" || fail "'$2' is in $1"
}

expect_stdout() {
    expect_in "$STDOUT" "$1"
}

expect_stderr() {
    expect_in "$STDERR" "$1"
}

expect_file() {
    [[ -s $1 ]] || fail "$1 is missing or empty"
}

expect_no_file() {
    [[ ! -e $1 ]] || fail "$1 exists"
}

# expect_width FILE COLUMNS: no line is longer.
expect_width() {
    ! LC_ALL=C tr -d '\200-\277' <"$1" | LC_ALL=C grep -E "^.{$2}." >&2 ||
        fail "a line is wider than $2 columns"
}

# expect_same A B: two files or folders have the same bytes.
expect_same() {
    diff -r -- "$1" "$2" >&2 || fail "$1 and $2 differ"
}

# replace_in FILE OLD NEW: replaces the first OLD, taken literally, which must be there.
replace_in() {
    local text
    text=$(<"$1")
    [[ $text == *"$2"* ]] || fail "no '$2' in $1"
    printf '%s\n' "${text%%"$2"*}$3${text#*"$2"}" >"$1"
}
