#!/usr/bin/env bash
# man_page.sh PADECERT <TEMPLATE: fills in the version and each command's own help, so that the
# manual page cannot fall behind the program.
set -euo pipefail

padecert=$1
version=$("$padecert" --version)
commands=$("$padecert" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p')

while IFS= read -r line; do
    if [[ $line != @COMMANDS@ ]]; then
        printf '%s\n' "${line//@VERSION@/$version}"
        continue
    fi
    for command in $commands; do
        [[ $command != help ]] || continue
        printf '.SS %s\n.nf\n' "$command"
        "$padecert" "$command" --help | sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/^\./\\\&./'
        echo .fi
    done
done
