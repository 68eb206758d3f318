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

noticed verify/prove/new.c '#include "search/search.h"' "not above it"
noticed verify/cli/new.c '#include "checks/zeros.h"' "not above it"
noticed verify/base/new.c '"ladder/beta"' "a claim of the paper"
noticed verify/base/new.c '/* After Jiao. */' "an author"
noticed verify/base/new.c '/* Lemma 2.3 */' "a label or number"
noticed verify/base/new.c '/* See (4.15). */' "a label or number"
noticed verify/other/new.c '' "not in docs/architecture.md"
noticed verify/method/script/new.c '#include "method/table/table.h"' "not above it"
noticed verify/cli/new.c '#include "method/scheme/scheme.h"' "the side wing"
noticed verify/base/unmapped.c '' "the map in verify/base/base.h leaves out unmapped.c"
noticed verify/cli/arena.h '' "two files are called arena"
noticed verify/cli/new.h 'typedef int fault_t;' "two types are called fault_t"
noticed verify/cli/new.h 'typedef void (*fault_t)(arena_t *arena);' "two types are called fault_t"

rm verify/base/base.h
touch verify/print/more_{1..20}.c
expect_exit 1 bash scripts/check_layers.sh
expect_stderr "verify/base has no map"
expect_stderr "verify/print has more than"
