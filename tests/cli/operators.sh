#!/usr/bin/env bash
# An equation between operators that is true for one vector is not refuted; the answer says what to
# write instead.
source tests/support/cli.sh

# check_operators CODE CLAUSES
check_operators() {
    echo "claim \"c\" for operator x, y $2" >"$SCRATCH/c.claims"
    expect_exit "$1" "$PADECERT" check "$SCRATCH/c.claims"
}

symmetric='(1 + x) * (1 + y) = (1 + 2*x + x*y + (1 + 2*y + y*x))/2'
check_operators 2 'show (1 + x)*(1 + y) = 1 + 2*x + x*y'
expect_not_in "$STDOUT" refuted
expect_stdout '<(tau L)^i w, (tau L)^j v>'
expect_stdout "$symmetric"
check_operators 0 "show $symmetric"

for clauses in 'show x != y' 'show x < y' 'show x <= y' \
    'for integer s where s >= 1 show x^s = y^s symbolic 3' \
    'for integer s where s >= 1 show x^s = y^s sweep exhaustive'; do
    check_operators 2 "$clauses"
    expect_not_in "$STDOUT" refuted
done
check_operators 0 'show x <= y by squares(0, 0)'

check_operators 1 'show (1 + x)*(1 + y) = 1 + 3*x + x*y'
expect_stdout refuted
