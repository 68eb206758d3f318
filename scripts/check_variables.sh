#!/usr/bin/env bash
# check_variables.sh NAME VALUE...: prints what is wrong with the first bad make variable.
# The Makefile runs this before anything is built or removed.
set -u

limit() {
    sed -n "s/^ *LIMIT_$1 = \([0-9]*\),.*/\1/p" verify/base/limits.h
}
LARGEST_S=$(limit S_MAX) LARGEST_JOBS=$(limit JOBS)

is_between() {
    [[ $1 =~ ^[0-9]{1,9}$ ]] && ((10#$1 >= $2 && 10#$1 <= $3))
}

# Prints what the variable must be, if it is not.
requirement() {
    local name=$1 value=$2
    case $name in
    S_MAX)
        is_between "$value" 1 "$LARGEST_S" || echo "a whole number from 1 to $LARGEST_S"
        ;;
    METHOD)
        [[ $value =~ ^(auto|direct|ladder|)$ ]] || echo "auto, direct or ladder"
        ;;
    DIRECT_MAX)
        [[ -z $value ]] || is_between "$value" 0 "$LARGEST_S" ||
            echo "a whole number from 0 to $LARGEST_S"
        ;;
    ROOTS_MAX)
        [[ -z $value ]] || is_between "$value" 1 "$LARGEST_S" ||
            echo "a whole number from 1 to $LARGEST_S"
        ;;
    JOBS)
        [[ -z $value ]] || is_between "$value" 1 "$LARGEST_JOBS" ||
            echo "a whole number from 1 to $LARGEST_JOBS"
        ;;
    FUZZ_SECONDS)
        [[ -z $value ]] || is_between "$value" 1 999999999 || echo "a positive whole number"
        ;;
    RESUME)
        [[ $value =~ ^[01]?$ ]] || echo "0 or 1"
        ;;
    SHARD)
        [[ -z $value ]] ||
            { [[ $value =~ ^[0-9]+/([0-9]{1,9})$ ]] && is_between "${value%/*}" 1 "10#${value#*/}"; } ||
            echo "k/n with 1 <= k <= n"
        ;;
    OUT)
        [[ -n $value ]] || echo "a folder"
        ;;
    BUILD)
        [[ $value =~ ^[[:alnum:]_./][[:alnum:]_./+-]*$ && ! $value -ef . ]] ||
            echo "a folder of its own, named with letters, digits and _ . / + -"
        ;;
    esac
}

while (($# >= 2)); do
    needed=$(requirement "$1" "$2")
    if [[ -n $needed ]]; then
        echo "$1 must be $needed, not '$2'"
        exit 1
    fi
    shift 2
done
