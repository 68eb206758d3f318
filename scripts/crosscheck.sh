#!/usr/bin/env bash
# Runs a script from `padecert export`. It passes only if GP reaches the script's own verdict.
set -euo pipefail

script=${1:?usage: crosscheck.sh SCRIPT.gp}
status=0
output=$(gp -q -f -D parisizemax=1G -D debugmem=0 -D recover=0 "$script" </dev/null 2>&1) || status=$?
printf '%s\n' "$output"
if ((status != 0)) || [[ $output == *'  *** '* || ${output##*$'\n'} != 'crosscheck passed' ]]; then
    echo "crosscheck: PARI/GP did not confirm $script" >&2
    exit 1
fi
