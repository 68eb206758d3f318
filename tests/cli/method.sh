#!/usr/bin/env bash
# padecert method: its options, encodings, limits and printed forms.
source tests/support/cli.sh
given=tests/methods/given

expect_exit 0 "$PADECERT" method --list
expect_stdout dormand-prince
expect_exit 0 "$PADECERT" method $given/rk4-blank-zeros.txt
expect_stdout '1/2 | 0    1/2  0    0'
expect_stdout '- 1/72 tau^6 ||L^3 w||^2'
expect_stdout 'Verdict: not-strongly-stable'
expect_exit 2 "$PADECERT" method $given/rk4-wrong-node.txt
expect_stderr 'rk4-wrong-node.txt:2: c_2 is 1'

expect_exit 0 "$PADECERT" method $given/ssprk53-decimals.txt
expect_stdout 'up to order 3 hold within that tolerance'
expect_exit 0 "$PADECERT" method --exact $given/ssprk53-decimals.txt
expect_stdout 'beta_1, is positive'
expect_exit 0 "$PADECERT" method --digits 13 $given/ssprk53-decimals.txt
expect_stdout 'weights do not sum to 1'
expect_exit 0 "$PADECERT" method $given/long-fractions-with-nodes.m
expect_stdout 'The fractions, of up to 28 digits in all, were taken as rounded'

expect_exit 0 "$PADECERT" method taylor:3
expect_stdout 'no step with ||tau L|| <= lambda = 1 gains energy'
expect_stdout '+ (-1/12 + 1/18 lambda) lambda^4'
expect_stdout 'a step with ||tau L|| = 1.74 gains energy'
expect_exit 0 "$PADECERT" method --latex tests/methods/same/bogacki-shampine.txt
expect_stdout '\le \lambda = 1$ gains energy'
expect_stdout 'Embedded method, row 2 of the weights: conditional'

expect_exit 2 "$PADECERT" method - <$given/python-plain-lists.py
expect_stderr 'standard input: this is one method in Python and another in Julia'
expect_stderr "MATLAB: fprintf('A = %s"
expect_exit 0 "$PADECERT" method --language python - <$given/python-plain-lists.py
expect_stdout '3/4 | 1/4  1/2  0'
expect_exit 0 "$PADECERT" method --language Julia $given/python-plain-lists.py
expect_stdout '1/2 | 1/2  0    0'
expect_exit 2 "$PADECERT" method --language cobol rk4
expect_stderr 'matlab, python'
expect_exit 2 "$PADECERT" method $given/row-view.py
expect_stderr 'Python: print("A ="'
expect_stderr 'getattr(A, "tolist", lambda: A)()'
expect_exit 0 "$PADECERT" method - <tests/methods/again/passed-to-nodepy.py
expect_stdout 'unchanged: line 3.'

"$PADECERT" method --json $given/sdirk-5-4.txt >"$SCRATCH/clean.json"
sed $'s/$/\r/' $given/sdirk-5-4.txt | iconv -f UTF-8 -t UTF-16 >"$SCRATCH/windows.txt"
expect_exit 0 "$PADECERT" method --json - <"$SCRATCH/windows.txt"
expect_same "$STDOUT" "$SCRATCH/clean.json"

cp $given/radau-iia-3.tex "$SCRATCH/a_b&c.tex"
expect_exit 0 "$PADECERT" method --latex "$SCRATCH/a_b&c.tex"
expect_stdout '\frac{2}{5} - \frac{\sqrt{6}}{10} &'
expect_stdout 'b\&c.tex'

expect_exit 2 "$PADECERT" method dormand-price
expect_stderr dormand-prince
expect_exit 2 "$PADECERT" method --json --latex rk4
expect_exit 2 "$PADECERT" method
head -c 1100000 /dev/zero | tr '\0' ' ' >"$SCRATCH/large.txt"
expect_exit 2 "$PADECERT" method "$SCRATCH/large.txt"
expect_stderr limit
expect_exit 2 "$PADECERT" method - <<<"P = $(printf '(%.0s' {1..1000})"
expect_stderr 'nested deeper than the limit'
expect_exit 2 "$PADECERT" method - <<<"A = [0]; b = [$(printf '0 %.0s' {1..65})]"
expect_stderr '65 stages are more than the limit'
expect_exit 2 "$PADECERT" method --language c - <<<"double A$(printf '[1]%.0s' {1..40000}) = {0};"
expect_stderr 'nested deeper than a matrix'
