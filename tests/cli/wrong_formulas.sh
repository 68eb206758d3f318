#!/usr/bin/env bash
# Each checker that has no sweep in C fails on a wrong formula, with a counterexample.
source tests/support/cli.sh

# wrong CHECKER FILE OLD NEW
wrong() {
    rm -rf "$SCRATCH/lemmas"
    cp -r lemmas "$SCRATCH/lemmas"
    replace_in "$SCRATCH/lemmas/$2.claims" "$3" "$4"
    expect_exit 1 "$BUILD/lemmas/$1" --lemmas "$SCRATCH/lemmas" --s-max 3
    grep -q "/$1.claims:[0-9]*: .*: refuted at .*: left = .*, right = " "$STDOUT" ||
        fail "$1 shows no counterexample"
}

wrong general_energy framework "(-1)^(k - l)" "(-1)^l"
wrong coefficients pade "def eta(s, i) = s!" "def eta(s, i) = 2*s!"
wrong pochhammer pochhammer "  show " "  show 1 + "
wrong nu_mu_appendix pade "-2*s!/(2*s)!" "-3*s!/(2*s)!"
wrong telescoping telescoping "def C13(s, p, q, n) = (4*n + 3)" "def C13(s, p, q, n) = (4*n + 4)"
wrong product_reductions extension "sqrt(4*i - 3)" "sqrt(4*i - 2)"
wrong adjacent adjacent "(s - 2*b)/s^2 + 1" "(s - 2*b)/s^2 + 2"
wrong extended_scalar extended_scalar "  show " "  show 1 + "

# A constant added to Phi leaves its differences true, but it is not what Psi gives.
wrong telescoping telescoping "def Phi2(s, p, q, n) = " "def Phi2(s, p, q, n) = 1 + "
expect_stdout "Phi2(s, p, q, n) is not what Gosper's algorithm derives from Psi2(s, p, q, n)"
expect_stdout "Type I, Phi derived"
expect_not_in "$STDOUT" "Type II, Phi derived"
