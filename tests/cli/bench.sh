#!/usr/bin/env bash
# The benchmark prints its table, and refuses bad rows and runs that do not pass.
source tests/support/cli.sh

expect_exit 2 bash scripts/bench.sh 'direct quick'
expect_stderr "the row 'quick'"

skip_without gp
/usr/bin/time --version >/dev/null 2>&1 || skip_without gtime
export BENCH_S=10
expect_exit 0 bash scripts/bench.sh ladder
expect_stdout '| PARI/GP, Theorems 3.2 and 3.4 to s = 10 |'
expect_stdout 'cholesky --s-max 10 --method ladder'

BUILD=$SCRATCH expect_exit 1 bash scripts/bench.sh direct
expect_stderr 'did not pass'

# The fresh clone is a default row with a target. It builds in a new folder, which it removes.
# Stand-ins spare the test the baseline and the build.
mkdir -p "$SCRATCH"/{bin,build/lemmas}
cat >"$SCRATCH/bin/make" <<'SH'
#!/bin/sh
for word; do case $word in BUILD=*) folder=${word#BUILD=} ;; esac; done
[ -e "$folder" ] || { mkdir "$folder" && echo "$1 $2" >>"$BUILD/built"; }
SH
printf '#!/bin/sh\necho "PASS s = 1..200"\n' | tee "$SCRATCH/bin/gp" >"$SCRATCH/build/lemmas/cholesky"
chmod +x "$SCRATCH"/bin/* "$SCRATCH/build/lemmas/cholesky"
BENCH_S=200 BUILD=$SCRATCH/build PATH=$SCRATCH/bin:$PATH expect_exit 0 bash scripts/bench.sh
grep -q 'S_MAX=200. on a fresh clone |.*| 2T/3: ' "$STDOUT" || fail "no row for the fresh clone"
[[ $(<"$SCRATCH/build/built") == "verify S_MAX=200" ]] || fail "not exactly one row built afresh"
expect_no_file "$SCRATCH"/build/fresh.*
