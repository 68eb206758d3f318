#!/usr/bin/env bash
# help.sh MAKEFILE...: lists the targets and variables that have a trailing `## text`.
set -eu

target='^([a-zA-Z%][a-zA-Z%-]*):.*## (.*)$'
variable='^([A-Z_]+) *[?:]?= *([^#]*)## (.*)$'
targets='' variables=''
while IFS= read -r line; do
    if [[ $line =~ $target ]]; then
        targets+=$(printf '\n  %-20s %s' "${BASH_REMATCH[1]/\%/NAME}" "${BASH_REMATCH[2]}")
    elif [[ $line =~ $variable ]]; then
        variables+=$(printf '\n  %-20s %s' "${BASH_REMATCH[1]}=${BASH_REMATCH[2]}" "${BASH_REMATCH[3]}")
    fi
done < <(cat "$@")
printf 'Usage: make [TARGET...] [VARIABLE=VALUE...]\n\nTargets:%s\n\nVariables:%s\n' \
    "$targets" "$variables"
