#!/usr/bin/env bash
# padecert check, explain and show, and the command line.
source tests/support/cli.sh

# checked CODE TEXT LINE...: a file of these lines gets this exit code and this text.
checked() {
    printf '%s\n' "${@:3}" >"$SCRATCH/a b.claims"
    expect_exit "$1" "$PADECERT" check "$SCRATCH/a b.claims"
    cat "$STDERR" >>"$STDOUT"
    expect_stdout "$2"
}
TRUE=('claim "t"' ' for integer n' ' show n + n = 2*n')
FALSE=('claim "f"' ' for integer n' ' where n >= 0' ' show 0^n = 0')
HARD=('claim "h"' ' for integer n' ' where n >= 0'
    ' show sum(k, 0, n, (-1)^(n - k)*binomial(n, k)*k^n) = n!')

checked 0 "a b.claims:1: t: proved" "${TRUE[@]}"
checked 1 "f: refuted at n = 0: left = 1, right = 0" "${TRUE[@]}" "${FALSE[@]}"
expect_exit 1 "$PADECERT" check --json - <"$SCRATCH/a b.claims"
expect_stdout '"verdict": "fail"'
expect_stdout '"n": "0"'
checked 1 "n = 1000003: left = undefined" 'claim "p"' ' for integer n' \
    ' show (n - 1000003)/(n - 1000003) = 1'

# A clause that was found is shown, and proves the claim when it is pasted in.
ROW=('claim "r"' ' for integer n' ' where n >= 0' ' show sum(k, 0, n, binomial(n, k)) = 2^n')
CLAUSE='by zeilberger(n, k, (-2, 1), (k/(k - n - 1)))'
checked 0 "  $CLAUSE" "${ROW[@]}"
expect_exit 0 "$PADECERT" explain --file "$SCRATCH/a b.claims" r
expect_stdout "found: $CLAUSE"
checked 0 "r: proved" "${ROW[@]}" " $CLAUSE"
expect_not_in "$STDOUT" "$CLAUSE"
checked 3 "tried Gosper's algorithm (a term is not hypergeometric in k), Zeilberger's in n" "${HARD[@]}"
checked 1 "write rgamma(x + 1)" 'claim "g"' ' show 1/(2*gamma(0)) = 0'
checked 1 "(factorial of a negative integer)" 'claim "g"' ' show gamma(0)/2 = 0'

# Nothing that a file declares earns exit 0.
checked 3 "not proved" "${HARD[@]}" ' status checked'
expect_exit 3 "$PADECERT" check --json "$SCRATCH/a b.claims"
expect_stdout '"verdict": "fail"'
checked 1 "f: erratum" "${TRUE[@]}" "${FALSE[@]}" ' status erratum' ' corrected "t"'
checked 3 "t: proved, assuming a" 'claim "a"' ' assume "all"' "${TRUE[@]}" ' needs "a"'
checked 2 "no check" 'claim "c"' ' computed "all"' ' status proved'
checked 2 "asserts nothing" 'claim "d"' ' defines "notation"'
checked 2 "states no claim" 'def f(n) = n'
checked 2 "empty" "${TRUE[@]}" ' where n > 1, n < 2'
checked 2 "empty" 'claim "e"' ' for generic s' ' where s = 1' ' show s = s'
checked 2 "limit" 'claim "big"' ' show 10^10^10 = (10^9)!'
checked 2 "a b.claims:2:" 'claim "bad"' ' show 1 +'
printf '%s\n' "${FALSE[@]}" >"$SCRATCH/used.claims"
checked 3 "it rests on f, which is not proved" 'use "used.claims"' "${TRUE[@]}" ' needs "f"'

expect_exit 0 "$PADECERT" explain eq:app-oe-block2
expect_stdout "erratum at i = 1, j = 1"
expect_stdout "def block2_oe"
expect_stdout "is off the poles"
expect_stdout "eq:app-oe-block2/corrected: proved"
expect_exit 0 "$PADECERT" explain --file "$SCRATCH/a b.claims" t
expect_stdout "f: refuted"
expect_exit 2 "$PADECERT" explain thm:main-choleski
expect_stderr "did you mean 'thm:main-cholesky'?"
expect_exit 2 "$PADECERT" explain 3.2
expect_stderr "thm:main-cholesky  Theorem 3.2"
expect_stderr "  (3.2)"

# Example 3.3 of the paper.
expect_exit 0 "$PADECERT" show --s 3
expect_stdout "D = diag(1, 1/12, 1/720)"
expect_stdout "1  -1/10   1/60"
expect_stdout "beta = (0, 0, 0, -1/3600)"
expect_exit 0 "$PADECERT" show --s 2 --format json
expect_stdout '["1/6", "-1/9"]'
expect_exit 0 "$PADECERT" show --s 2 --format latex
# shellcheck disable=SC2016
expect_stdout '$-\frac{1}{6}$'
expect_exit 2 "$PADECERT" show --s 0
expect_exit 2 "$PADECERT" show --s 2 --format latx
expect_stderr "did you mean 'latex'?"
mkdir "$SCRATCH/lemmas"
cp lemmas/{pade,framework}.claims "$SCRATCH/lemmas"
replace_in "$SCRATCH/lemmas/pade.claims" "def d(k) = " "def d(k) = 5*"
expect_exit 0 "$PADECERT" show --s 2 --lemmas "$SCRATCH/lemmas"
expect_stdout "D = diag(5, 5/12)"

expect_exit 0 "$PADECERT" --version
expect_stdout "padecert 0.3.0"
expect_exit 2 "$PADECERT"
expect_exit 2 "$PADECERT" verfy
expect_stderr "did you mean 'verify'?"
expect_exit 2 "$PADECERT" verify --smax 3
expect_stderr "did you mean '--s-max'?"
read -ra commands < <("$PADECERT" --help | sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p' | grep -vx help | xargs)
((${#commands[@]} >= 7)) || fail "--help lists too few commands"
for command in "${commands[@]}"; do
    expect_exit 0 "$PADECERT" help "$command"
    expect_stdout "padecert $command"
done

for command in help "${commands[@]}"; do
    expect_exit 0 "$PADECERT" "$command" --help
    expect_width "$STDOUT" 80
done
expect_exit 0 "$BUILD/lemmas/second_subdiagonal" --help
expect_width "$STDOUT" 80
