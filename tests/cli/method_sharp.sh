#!/usr/bin/env bash
# padecert method: how it prints the sharp step bound, and a narrowly missed order condition.
source tests/support/cli.sh

expect_exit 0 "$PADECERT" method ssprk104
expect_stdout 'no step with ||tau L|| <= lambda = 0.609 gains energy'
expect_stdout 'Sharp step bound: no step up to 4 gains energy, and one of size 4.01 does.'
expect_exit 0 "$PADECERT" method --latex ssprk43
expect_stdout "no step up to \$1.95\$ gains energy, and one of size \$1.96\$ does."
expect_exit 0 "$PADECERT" method - <<<'R = (999/1000)/(1 + z/1000)'
expect_stdout 'no step up to 0.999 gains energy, and one of size 1.002 does.'
expect_exit 0 "$PADECERT" method - <<<'A = [0 0; 1 0]; b = [1/2 1/2]; bhat = [0 1]'
expect_stdout '). Sharp step bound: no step up to 1 gains energy, and one of size 1.01 does.'
expect_exit 0 "$PADECERT" method rk4
expect_not_in "$STDOUT" 'harp'

# The program is too large for the search, so the other bounds stand alone.
large='P = (1 + z/16 + z^2/256)^16'
expect_exit 0 "$PADECERT" method - <<<"$large"
expect_stdout 'Note: No sharp step bound was found within the limits.'
expect_stdout 'Step bound: no step with'
expect_stdout 'Upper limit: a step with'
expect_not_in "$STDOUT" 'Sharp step bound:'
expect_exit 0 "$PADECERT" method --json - <<<"$large"
expect_stdout '"sharp_bound": null'

expect_exit 0 "$PADECERT" method --exact ssprk53
expect_stdout 'Note: The linear order condition of order 1 is missed narrowly, by 3.2e-10 of its size.'
expect_stdout 'Mind the note: the condition of order 1 is missed narrowly.'
for form in --json --latex; do
    expect_exit 0 "$PADECERT" method $form - <<<'P = 1 + z + z^2/2 + 167/1001 z^3'
    expect_stdout 'condition of order 3 is missed narrowly, by 0.001 of its size'
done
expect_exit 0 "$PADECERT" method - <<<'P = 1 + z + z^2/2 + 0.166666666667 z^3 + 0.041667 z^4 + z^5/121'
expect_not_in "$STDOUT" 'narrowly'
expect_exit 0 "$PADECERT" method - <<<'P = 1 + z + 0.500000000000 z^2 + 0.166667123456 z^3'
expect_stdout 'taken as rounded'
expect_stdout 'condition of order 3 is missed narrowly, by 2.7e-6 of its size'
expect_exit 0 "$PADECERT" method - <<<'A = [0 0; 1 0]; b = [1/2 1/2]; bhat = [1/2 + 1/10^5, 1/2 - 1/10^5]'
expect_stdout '). The linear order condition of order 2 is missed narrowly, by 2e-5 of its size.'
for wide in pade:12,12 dormand-prince ssprk53; do
    expect_exit 0 "$PADECERT" method $wide
    expect_not_in "$STDOUT" 'narrowly'
done
