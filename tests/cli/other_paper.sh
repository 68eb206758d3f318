#!/usr/bin/env bash
# An installed padecert verifies a folder of claims files that has no C.
source tests/support/cli.sh

expect_exit 0 bash scripts/install.sh "$SCRATCH/prefix" "$BUILD"
PADECERT=$SCRATCH/prefix/bin/padecert
cd "$SCRATCH"
cp -R prefix/share/doc/padecert/docs/example "my paper"

# verified CODE [OPTION]...
verified() {
    expect_exit "$1" "$PADECERT" verify --lemmas "my paper" --out out --s-max 9 "${@:2}"
}

credits_no_one() {
    ! grep -rE 'Jiao|Pad(é|e )|Lemma 4|Theorem 3\.[0-9]|S_MAX' "$@" || fail "the output names our paper"
}

verified 0
grep -qE '^rows +Lemmas 1, 2 +proved +2/2 all, s <= 9' "$STDOUT" || fail "no row of the lemmas"
expect_stdout "PASS: 5 proved"
expect_in out/results/tables/theorems.tex "The binomial distribution and its mean"
credits_no_one out
cp -R out whole
expect_exit 0 "$PADECERT" recheck out/certs --lemmas "my paper"
expect_exit 0 "$PADECERT" tables --out out
expect_exit 0 "$PADECERT" mutate --lemmas "my paper" --only "def chance"
verified 0 --shard 1/2
verified 0 --shard 2/2
expect_exit 0 "$PADECERT" merge --lemmas "my paper" --out out
expect_same whole/certs out/certs
verified 0 coins
expect_stdout "PASS (part of the suite): 3 proved"

# refused LINE MESSAGE: suite.txt with this as its second line.
refused() {
    printf '%s\n' 'checker "rows"' "$1" >"my paper/suite.txt"
    verified 2
    expect_stderr "suite.txt:2:"
    expect_stderr "$2"
    expect_file out/results/summary.json
}

cp "my paper/suite.txt" suite.txt
refused 'checker "coin"' "no file coin.claims here states a claim; did you mean"
refused 'checker "rows"' "listed twice"
refused 'checker coins' "in double quotes"
refused 'checker "coins" "a" "b"' "a name, and perhaps a title"
refused 'author "A"' "expected \`title\`"
refused 'title' "needs a text"
refused '  title "T"' "starts in column 1"

# With no suite.txt, and with files that happen to have the names of our checkers.
rm "my paper/suite.txt"
mv "my paper/coins.claims" "my paper/cholesky.claims"
printf '%s\n' 'claim "own"' '  show 1 + 1 = 2' >"my paper/-a b.c.claims"
echo 'int unrelated;' >"my paper/notes.c"
verified 0
expect_stdout "PASS: 6 proved"
credits_no_one out "$STDOUT"
expect_no_file out/certs/coins.json
expect_exit 0 "$PADECERT" mutate --lemmas "my paper" --only "claim own"

# stray NAME LINE...: a further claims file, until the next call.
stray() {
    rm -f "my paper"/stray*
    printf '%s\n' "${@:2}" >"my paper/stray$1.claims"
}
for opening in 'Claim "a"' ' claim "a"' 'lemma "a"'; do
    stray "" "$opening" '  show 1 = 2'
    verified 2
    expect_stdout "stray.claims:1:"
done
stray $'\nPASS' 'claim "a"' '  show 1 = 1'
verified 2
expect_stderr 'begins "stray" is not printable UTF-8; rename it'
stray $'\e[2J' 'claim "a"' '  show 1 = 1'
verified 2
expect_stderr 'begins "stray?[2J"'

# A claim that is only to be checked is searched as widely when its proof rests on another file.
stray -base 'claim "rare"' '  status checked' '  for integer n' '  where 0 <= n <= 20' \
    '  show 2^n > n'
printf '%s\n' 'use "stray-base.claims"' 'claim "relative"' '  status checked' '  for integer n' \
    '  show n + 0 = n' '  needs "rare"' >"my paper/stray.claims"
verified 0
expect_in out/certs/stray.json '"kind": "search"'
expect_exit 0 "$PADECERT" recheck out/certs
rm "my paper"/stray*

replace_in "my paper/rows.claims" "= 2^s" "= 2^s + 1"
verified 1
expect_stdout "lem:row: refuted at s = 0"

skip_without pdflatex
skip_without dot
expect_exit 0 "$PADECERT" report --out out
credits_no_one out/results/report.html
expect_exit 0 "$PADECERT" report --out whole
expect_in whole/results/report.html '“The mean number of heads”'
expect_exit 2 "$PADECERT" report --out whole --figures

# A proof by evaluation is called so, and the brief names the evaluator among what is trusted.
mkdir "$SCRATCH/closed"
echo 'claim "large" show pi > 3' >"$SCRATCH/closed/pi.claims"
expect_exit 0 "$PADECERT" explain large --lemmas "$SCRATCH/closed"
expect_stdout "large: proved by evaluation"
expect_stdout "the exact values of its sides decide it"
expect_exit 0 "$PADECERT" verify --lemmas "$SCRATCH/closed" --out "$SCRATCH/closed" \
    --work "$SCRATCH/closed/work"
expect_exit 0 "$PADECERT" recheck "$SCRATCH/closed/certs"
expect_exit 0 "$PADECERT" report --out "$SCRATCH/closed"
expect_in "$SCRATCH/closed/results/report.html" "The exact evaluator, for the claims"
