#!/usr/bin/env bash
# The benchmark prints its table, and refuses bad rows and runs that do not pass.
source tests/support/cli.sh

expect_exit 2 bash scripts/bench.sh 'direct quick'
expect_stderr "the row 'quick'"

# The sums need neither PARI/GP nor Maxima. A stand-in spares the test Maxima's time.
printf '%s\n' '# A comment.' '' 'def one = 1' 'claim "a"' '  show one = 1' '' 'claim "b"' '  show 2 = 2' \
    >"$SCRATCH/sums.claims"
printf '%s\n\n' 'def w(n) = if n = 0 then 1 else 2*w(n - 1)' \
    'claim "w" for integer n where n >= 0 show w(n) = 2^n' >"$SCRATCH/sequences.claims"
export BENCH_SUMS=$SCRATCH/sums.claims BENCH_SEQUENCES=$SCRATCH/sequences.claims
MAXIMA=$SCRATCH/maxima expect_exit 0 bash scripts/bench.sh sums
expect_stdout 'the median of 2 sums'
expect_stdout 'the median of 1 claims about sequences'
expect_stdout 'skipped'
printf '#!/bin/sh\necho "SECONDS 99.5"\n' >"$SCRATCH/maxima"
chmod +x "$SCRATCH/maxima"
export MAXIMA=$SCRATCH/maxima
expect_exit 0 bash scripts/bench.sh sums
expect_stdout "| 99.50 s |"
expect_stdout "Maxima's time: met"
MAXIMA=true expect_exit 1 bash scripts/bench.sh sums
expect_stderr 'Maxima did not finish'
echo '  where 1 = 2' >>"$BENCH_SUMS"
expect_exit 1 bash scripts/bench.sh sums
expect_stderr 'not proved'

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
echo '#!/bin/sh' >"$SCRATCH/build/padecert"
chmod +x "$SCRATCH"/bin/* "$SCRATCH/build/padecert" "$SCRATCH/build/lemmas/cholesky"
BENCH_S=200 BUILD=$SCRATCH/build PATH=$SCRATCH/bin:$PATH expect_exit 0 bash scripts/bench.sh
grep -q 'S_MAX=200. on a fresh clone |.*| T/3: ' "$STDOUT" || fail "no row for the fresh clone"
[[ $(<"$SCRATCH/build/built") == "verify S_MAX=200" ]] || fail "not exactly one row built afresh"
expect_no_file "$SCRATCH"/build/fresh.*
