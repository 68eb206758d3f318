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
