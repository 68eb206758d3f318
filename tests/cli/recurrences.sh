#!/usr/bin/env bash
# Each command takes a suite with recursive defs, diff, abs and mod.
source tests/support/cli.sh

SUITE=$PWD/tests/fixtures/recurrences
CERTIFICATE=out/certs/families.json
SCHEMA=$PWD/schema/certificate.schema.json
cd "$SCRATCH"

expect_exit 0 "$PADECERT" verify --lemmas "$SUITE" --out out --s-max 3
expect_stdout "PASS: 10 proved"
expect_in $CERTIFICATE '"found": "by recurrence(n, '
expect_in $CERTIFICATE '\\text{and otherwise }{T}_{n}(x) = '
expect_in $CERTIFICATE '\\bmod'
expect_not_in $CERTIFICATE '"name": "diff"'
if command -v jsonschema >/dev/null; then
    expect_exit 0 jsonschema --instance $CERTIFICATE "$SCHEMA"
fi
expect_exit 0 "$PADECERT" recheck out/certs --lemmas "$SUITE"
expect_exit 0 "$PADECERT" tables --out out
expect_in out/results/tables/errata.tex '\frac{\mathrm{d}}{\mathrm{d}x}'

cp -R out/certs forged
replace_in forged/families.json '"found": "by recurrence(n, (1, ' '"found": "by recurrence(n, (2, '
expect_exit 1 "$PADECERT" recheck forged

expect_exit 0 "$PADECERT" explain --lemmas "$SUITE" step-of-the-derivative
expect_stdout "diff(T(n, x), x) is taken by the rules of calculus."
expect_stdout "diff(T(n, x), x) is defined: by induction"

expect_exit 0 "$PADECERT" export --format coq --output Families.v "$SUITE/families.claims"
expect_in Families.v "claim twice: it uses twice, and recursive defs are not exported"
expect_in Families.v "claim at-a-number: it uses diff, and derivatives are not exported"

# A mutant of a def, or of an operand, must also change the derivative that the reader took of it.
mkdir small
cat >small/small.claims <<'EOF'
def p(n, x) = if n = 0 then 3 else x*p(n - 1, x)
def square(x) = x^2
claim "recursive" for symbol x show diff(p(2, x), x) = 6*x
claim "operand" for symbol x show diff(5*square(x), x) = 10*x
EOF
expect_exit 0 "$PADECERT" mutate --lemmas small
expect_stdout "17 of 17 mutants tried"
expect_stdout "1 are refused by the reader"
expect_exit 0 "$PADECERT" mutate --lemmas small --only "claim operand: 5 #1 to 6"
expect_stdout "1 fail at small points"
replace_in small/small.claims "5*square(x)" "5*square(x) + 7"
expect_exit 1 "$PADECERT" mutate --lemmas small --only "claim operand: 7"
expect_stdout "small.claims:4:54: survived"

skip_without gp
expect_exit 0 "$PADECERT" export --format gp --output families.gp "$SUITE/families.claims"
expect_exit 0 gp -q -f families.gp </dev/null
expect_stdout "0 claims left out"
replace_in families.gp "derivative((x) -> f_T(n, x), x)" "derivative((x) -> f_U(n, x), x)"
expect_exit 1 gp -q -f families.gp </dev/null
expect_stdout "FAILED at-a-number"
