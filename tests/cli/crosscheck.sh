#!/usr/bin/env bash
# The exported script passes on true claims, and fails on a wrong formula or an error of GP's.
source tests/support/cli.sh
skip_without gp

claims=$SCRATCH/some.claims
script=$SCRATCH/some.gp

# crosscheck CODE: exports the claims on standard input, and runs them.
crosscheck() {
    cat >"$claims"
    expect_exit 0 "$PADECERT" export --output "$script" "$claims"
    expect_exit "$1" bash scripts/crosscheck.sh "$script"
}

crosscheck 0 <<'END'
def gamma(I, sigma) = I - -sigma
def total(a(_), n) = sum(n, 0, n, a(n))
claim "square }\"); quit(0); \\" title "{ \\" for integer n show (n + 1)^2 = gamma(n^2, 2*n + 1)
claim "function" for function a(_) for integer n where n >= 1
  show total(a, n) = total(a, n - 1) + a(n)
claim "roots" for integer n where n >= 0 show sqrt(4*n + 4) * sqrt(n + 1) = 2*n + 2
claim "gamma" for generic s show (s + 1)! = (s + 1) * s!
claim "lazy" for integer n show (if n = 0 then 1 else n/n) = 0^0 + binomial(n, -1)
claim "signs" for symbol x show -x^2 - (-2)^2 + 2^3^2 = 508 - x*x
claim "far" for integer n where n >= 5000 show floor(n/2) + ceil(n/2) = n
claim "zeros" for symbol z status checked show right_zeros(z^2 - z + 1)
claim "far pole" status refuted for integer n show (n - 1000003)/(n - 1000003) = 1
claim "pole" status erratum corrected "lazy" for integer n show 0 * (1/n) = 0
claim "factorial" status refuted for integer n show 0 * n! = 0
claim "poch" status refuted for integer n show poch(1/2, n) = poch(1/2, n)
claim "strict" status refuted for integer n show (if n = 0 or 1/n < 2 then 1 else 1) = 1
claim "bounds" status refuted for integer n show sum(k, 0, n/2, 0) = 0
claim "power" status refuted for integer n show (-1)^(n/2) = (-1)^(n/2)
claim "halves" status refuted for integer n where n >= 0 show natural_factorials((n/2)!)
claim "left zero" status refuted for symbol z show right_zeros(z^2 - 1)
claim "table" computed "elsewhere"
END
expect_stdout '17 claims (9 declared false)'
expect_stdout 'left out table'
cp "$script" "$SCRATCH/good.gp"

# broken OLD NEW: the good script, edited, must fail.
broken() {
    cp "$SCRATCH/good.gp" "$script"
    replace_in "$script" "$1" "$2"
    expect_exit 1 bash scripts/crosscheck.sh "$script"
    expect_stderr 'did not confirm'
}

identity=$(grep -m1 '^check_identity("signs"' "$script")
broken "$identity" "${identity%);} + 1);"
expect_stdout 'FAILED signs: a final identity'
broken '0*(1/n)' '0*no_such_function(n)' # an error does not count as a false erratum
expect_stdout 'not a function'
broken '0*(1/n)' '0*(1/n'
expect_stdout 'syntax error'
head -n $(($(wc -l <"$SCRATCH/good.gp") - 4)) "$SCRATCH/good.gp" >"$script"
expect_exit 1 bash scripts/crosscheck.sh "$script"

crosscheck 1 <<'END'
claim "wrong" for integer n where n >= 0 show sum(k, 0, n, k) = n*(n - 1)/2
claim "close" show sqrt(2) = sqrt(2 + 1/10^100)
claim "undefined" for integer n show n/n = 1
claim "no erratum" status erratum corrected "close" show 1 = 1
claim "empty" for integer n where 0 < n < 1 show n = n
END
expect_stdout 'FAILED wrong: false or undefined at [1]'
expect_stdout 'FAILED no erratum: declared false'
expect_stdout 'FAILED empty: no point'
expect_stdout '5 disagree'

crosscheck 1 <<<'def nothing = 0'
expect_stdout 'it has no claim'

# Each claim of a folder is checked once, with the defs of its own file.
mkdir "$SCRATCH/lemmas"
echo 'claim "shared" show 1 = 1' >"$SCRATCH/lemmas/shared.claims"
for n in 1 2; do
    printf 'use "shared.claims"\ndef c = %d\nclaim "c%d" show c = %d\n' $n $n $n \
        >"$SCRATCH/lemmas/$n.claims"
done
expect_exit 0 "$PADECERT" export --lemmas "$SCRATCH/lemmas" --output "$script"
expect_exit 0 bash scripts/crosscheck.sh "$script"
expect_stdout '3 claims'

echo 'claim "bad" show 2n = 1' >"$claims"
expect_exit 2 "$PADECERT" export --output "$SCRATCH/bad.gp" "$claims"
expect_stderr 'some.claims:1:19'
expect_no_file "$SCRATCH/bad.gp"

# A series is cut at its first end. One that the prover cannot cut is left out, not called false.
printf '%s\n' 'def gauss(a, b, c) = 2F1(a, b; c; 1)' \
    'claim "first" for integer n for symbol b where n >= 0' \
    '  show gauss(-n, b, -n) = poch(-n - b, n)/poch(-n, n)' \
    'claim "wrong" status refuted show gauss(-3, -1, -2) = 1' \
    'claim "gap" show sum(k, 0, inf, binomial(1, k) + (if k = 7 then 1 else 0)) = 3' \
    >"$SCRATCH/series.claims"
expect_exit 0 "$PADECERT" export --output "$SCRATCH/series.gp" "$SCRATCH/series.claims"
expect_exit 0 gp -q -f "$SCRATCH/series.gp"
expect_stdout "2 claims (1 declared false)"
expect_stdout "left out gap: the prover does not find where"
