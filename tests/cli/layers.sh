#!/usr/bin/env bash
# scripts/check_layers.sh passes on the project, and notices each kind of fault.
source tests/support/cli.sh

expect_exit 0 bash scripts/check_layers.sh
cp -R verify lemmas docs scripts "$SCRATCH"
cd "$SCRATCH"

# noticed FILE LINE MESSAGE
noticed() {
    mkdir -p "$(dirname "$1")"
    echo "$2" >"$1"
    expect_exit 1 bash scripts/check_layers.sh
    expect_stderr "$3"
    rm "$1"
}

noticed verify/prove/new.c '#include "search/attempt.h"' "not above it"
noticed verify/cli/new.c '#include "checks/zeros.h"' "not above it"
noticed verify/base/new.c '"ladder/beta"' "a claim of the paper"
noticed verify/base/new.c '/* After Jiao. */' "an author"
noticed verify/base/new.c '/* Lemma 2.3 */' "a label or number"
noticed verify/base/new.c '/* See (4.15). */' "a label or number"
noticed verify/other/new.c '' "not in docs/development.md"
