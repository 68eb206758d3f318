#!/usr/bin/env bash
# The Makefile and its scripts, on a miniature project whose programs only report how they ran.
source tests/support/cli.sh

project=$SCRATCH/project
mkdir -p "$project"/{verify/{base,cli,exact},lemmas/padecert,tests/cli,results}
cp -R Makefile mk scripts "$project"
cp verify/base/{limits,flint_shim}.h "$project/verify/base"
read -ra withdrawn < <(sed -nE '/FILES\[\] = |verdict_files = /,/NULL/p' verify/results/results.c \
    lemmas/padecert/paper_extras.c | grep -oE '[a-z/-]+\.[a-z]+' | xargs)
cd "$project"
unset BUILD WERROR CFLAGS TESTS_MAY_SKIP
echo 'int unused;' >verify/base/unused.c
printf '#include "base/flint_shim.h"\nint cold;\n' >verify/cli/cold.c
printf '#include "base/flint_shim.h"\nint hot;\n' >verify/exact/hot.c
echo 'int main(void) { return 0; }' | tee lemmas/first.c >lemmas/second.c
cat >lemmas/padecert/main.c <<'C'
#include <stdio.h>
int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++)
        printf("[%s]", argv[i]);
    return 0;
}
C

echo pass >results/summary.json
for bad in S_MAX={0,-3,abc,,5001,1e2,'2 3',99999999999999999999,"1'; touch ran; '","\$(shell touch ran)"} \
    JOBS=0 METHOD=fast DIRECT_MAX=x ROOTS_MAX=-1 RESUME=no SHARD={0/2,3/2,1} OUT= BUILD={,.,'a b'}; do
    expect_exit 2 make setup verify "$bad"
    expect_stderr "${bad%%=*} must be"
done
expect_no_file build
expect_no_file ran
expect_file results/summary.json

# A linker that cannot find isl.
cat >cc-without-isl <<'SH'
#!/bin/sh
case "$*" in *-lisl*) exit 1 ;; esac
exec cc "$@"
SH
chmod +x cc-without-isl
expect_exit 2 make verify CC=./cc-without-isl
expect_stderr "Missing isl: install "
expect_stderr "make setup"
expect_not_in "$STDERR" jansson
expect_no_file results/summary.json

# A compiler for 32 bits, which has no such type. Nothing is installed for it.
for goal in setup all; do
    expect_exit 2 make $goal CPPFLAGS=-D__int128=absent
    expect_stderr "needs a 64-bit machine"
    expect_not_in "$STDERR" Missing
done

# A Coq without its standard library is named as such, and an installed library is not.
mkdir tools
printf '#!/bin/sh\nexit 1\n' >tools/coqc
chmod +x tools/coqc
PATH=$PWD/tools:$PATH expect_exit 2 make coq
expect_stderr "Missing coq-library: install "
expect_not_in "$STDERR" "Missing coq:"
# shellcheck disable=SC2016 # the argument is the stand-in's
printf '#!/bin/sh\ngrep -q Reals "$2"\n' >tools/coqc
PATH=$PWD/tools:$PATH expect_exit 0 make coq
expect_stdout "[coq]"

out="it's a \"folder\"; \$HOME"
expect_exit 0 make verify S_MAX=5000 OUT="$out" SHARD=2/3 RESUME=1 JOBS=2
expect_stdout "[verify][--s-max][5000][--out][$out]"
expect_stdout "[--jobs][2]"
expect_stdout "[--resume][--shard][2/3]"
expect_exit 0 make verify-first
expect_stdout "[first]"

next_second() {
    sleep 1 # the make of macOS compares whole seconds
}

# Only what changed is built again, also through the precompiled header.
expect_exit 0 make
expect_not_in "$STDOUT" build/
next_second
echo '#define cold renamed' >>verify/base/flint_shim.h
expect_exit 0 make V=1
expect_not_in "$STDOUT" first.c
grep -q -- 'cold\.c .*-O0 ' "$STDOUT" || fail "cli/ is not cold"
grep -q -- 'hot\.c .*-O2 ' "$STDOUT" || fail "exact/ is not hot"
expect_exit 0 nm build/libpadecert.a
expect_stdout renamed

# A unit follows its sources as they change, come and go, and leaves the other folders alone.
unit_follows() {
    expect_exit 0 make
    expect_stdout cli.unit.o
}
next_second
echo 'int added;' >verify/cli/added.c
unit_follows
next_second
echo 'int changed;' >verify/cli/added.c
unit_follows
expect_not_in "$STDOUT" exact.unit.o
expect_exit 0 nm build/libpadecert.a
expect_stdout changed
next_second
rm verify/cli/added.c
unit_follows
expect_exit 0 nm build/libpadecert.a
expect_not_in "$STDOUT" changed

# Given CFLAGS hold for every folder, even if they equal the default.
next_second
CFLAGS=-O2 expect_exit 0 make V=1
grep -q -- '-O2 .*cold\.c' "$STDOUT" || fail "CFLAGS did not reach cli/"
expect_not_in "$STDOUT" -O0
expect_not_in "$STDOUT" precompiled

break_source() {
    next_second
    echo 'syntax error' >"$1"
}

# A checker that no longer compiles must not run as it was; the others still do.
break_source lemmas/second.c
expect_exit 2 make verify
expect_stdout "[verify]"
expect_file build/lemmas/first
expect_no_file build/lemmas/second
rm lemmas/second.c

echo 'exit 0' >tests/cli/good.sh
echo 'echo because; exit 1' >tests/cli/bad.sh
echo 'echo needs a tool; exit 77' >tests/cli/optional.sh
expect_exit 2 make test
expect_stdout "because"
expect_stdout "1 passed, 1 failed, 1 skipped"
expect_exit 2 make test TESTS="good optional" TESTS_MAY_SKIP=0
expect_exit 0 make test TESTS=good
[[ $(tail -n 1 "$STDOUT") == "1 passed, 0 failed" ]] || fail "the count is not the last line"
expect_exit 2 make test TESTS=absent

# Nothing runs on a library that no longer compiles.
# That withdraws every file that padecert itself would.
mkdir results/{tables,figures}
((${#withdrawn[@]} > 12)) || fail "the lists in results.c and paper_extras.c were not found"
for file in "${withdrawn[@]}"; do echo pass >"results/$file"; done
break_source verify/base/unused.c
expect_exit 2 make verify
expect_not_in "$STDOUT" "[verify]"
! grep -r pass results || fail "a failed build left a verdict"
expect_in results/run.json '{"finished": false}'

expect_exit 0 make -j4 clean help
expect_stdout "verify-NAME"
expect_stdout "S_MAX=200"
expect_no_file build
