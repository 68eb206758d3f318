#!/usr/bin/env bash
# check_variables.sh NAME VALUE...: prints what is wrong with the first bad make variable.
# The Makefile runs this before anything is built or removed.
set -u

limits=$(<verify/base/limits.h)
[[ $limits =~ LIMIT_S_MAX\ =\ ([0-9]+) ]] && LARGEST_S=${BASH_REMATCH[1]}
[[ $limits =~ LIMIT_JOBS\ =\ ([0-9]+) ]] && LARGEST_JOBS=${BASH_REMATCH[1]}

is_between() {
    [[ $1 =~ ^[0-9]{1,9}$ ]] && ((10#$1 >= $2 && 10#$1 <= $3))
}

refuse() {
    echo "$name must be $1, not '$value'"
    exit 1
}

check_variable() {
    local name=$1 value=$2
    case $name in
    S_MAX)
        is_between "$value" 1 "$LARGEST_S" || refuse "a whole number from 1 to $LARGEST_S"
        ;;
    METHOD)
        [[ $value =~ ^(auto|direct|ladder)?$ ]] || refuse "auto, direct or ladder"
        ;;
    DIRECT_MAX)
        [[ -z $value ]] || is_between "$value" 0 "$LARGEST_S" ||
            refuse "a whole number from 0 to $LARGEST_S"
        ;;
    ROOTS_MAX)
        [[ -z $value ]] || is_between "$value" 1 "$LARGEST_S" ||
            refuse "a whole number from 1 to $LARGEST_S"
        ;;
    JOBS)
        [[ -z $value ]] || is_between "$value" 1 "$LARGEST_JOBS" ||
            refuse "a whole number from 1 to $LARGEST_JOBS"
        ;;
    FUZZ_SECONDS)
        [[ -z $value ]] || is_between "$value" 1 999999999 || refuse "a positive whole number"
        ;;
    RESUME)
        [[ $value =~ ^[01]?$ ]] || refuse "0 or 1"
        ;;
    SHARD)
        [[ -z $value ]] ||
            { [[ $value =~ ^[0-9]+/([0-9]{1,9})$ ]] && is_between "${value%/*}" 1 "10#${value#*/}"; } ||
            refuse "k/n with 1 <= k <= n"
        ;;
    OUT)
        [[ -n $value ]] || refuse "a folder"
        ;;
    BUILD)
        [[ $value =~ ^[[:alnum:]_./][[:alnum:]_./+-]*$ && ! $value -ef . ]] ||
            refuse "a folder of its own, named with letters, digits and _ . / + -"
        ;;
    esac
}

while (($# >= 2)); do
    check_variable "$1" "$2"
    shift 2
done
