#!/usr/bin/env bash
# The tables, the dashboard and the brief of other papers speak of those papers, in a reader's words.
source tests/support/cli.sh

TRIANGLE=$SCRATCH/triangle/results
expect_exit 0 "$PADECERT" verify --lemmas tests/fixtures/other-paper --out "$SCRATCH/triangle"
expect_not_in "$STDOUT" "tested"
expect_in "$TRIANGLE/tables/theorems.tex" 'Conjecture 4.1 & proved & '
expect_in "$TRIANGLE/tables/theorems.tex" '(2.4) & erratum & counterexample'
# shellcheck disable=SC2016 # LaTeX's dollars
expect_in "$TRIANGLE/tables/cases.tex" 'Proposition 2.3 & $0 \le k \le n \le 2i + 1$ & 200'
expect_in "$TRIANGLE/dashboard.md" 'The same formula, for i \>= 0 and 0 \<= n \<= 2\*i + 2'
order=$(grep -o '^\(Proposition\|Conjecture\) [0-9.]*' "$TRIANGLE/tables/theorems.tex" | cut -d' ' -f2 | xargs)
[[ $order == "2.2 2.3 2.4 2.5 2.6 3.2 4.1" ]] || fail "the results are out of order: $order"
! grep -iE 'implied|Subject|s <= 200|s ≤ 200|\\le 200' "$TRIANGLE"/{dashboard.md,tables/*} ||
    fail "a column or a range that this paper does not have"

mkdir "$SCRATCH/mixed"
cat >"$SCRATCH/mixed/note.claims" <<'CLAIMS'
claim "squares"
  number "Theorem 1"
  title "A title about the squares of binomial coefficients that is too long for one line"
  for integer n
  where n >= 0
  show sum(k, 0, n, binomial(n, k)^2) = gamma(2*n + 1)/gamma(n + 1)^2
claim "squares/step"
  number "Theorem 1"
  status refuted
  show 1 = 2
claim "growth"
  number "Proposition 2"
  status checked
  for integer n
  where n >= 0
  show 2^n > n
claim "first"
  number "(17)"
  status checked
  for integer n
  where n >= 4
  show n! > 2^n
claim "second"
  number "(17)"
  status checked
  for integer n
  where n >= 7
  show n! > 3^n
claim "cases"
  number "(3)"
  for integer n, k
  where 0 <= k <= n
  show (if k = n then 1 else (n - k)/(n - k)) = sum(j, k, n - 1, 0/(n - k)) + 1 + 0*(n + 1)/(n + 1)
claim "branch"
  for integer n, k
  where 0 <= k <= n
  show (if k = n then 1 else (n - k)/(n - k)) = 1
claim "range"
  for integer n, k
  where 0 <= k <= n
  show sum(j, k + 1, n, 0/(n - k)) = 0
claim "swept"
  number "Lemma 4"
  for integer s, i, j
  where s >= 1, 0 <= i <= j < s
  show (j + 1)! = (j + 1)*j!
  sweep exhaustive
claim "sampled"
  number "Lemma 5"
  for generic s
  for integer p, q
  where p >= 1, q >= 1
  show s + p + q = q + p + s
  sweep sampled
CLAIMS
MIXED=$SCRATCH/out/results
expect_exit 0 "$PADECERT" verify --lemmas "$SCRATCH/mixed" --s-max 10 --out "$SCRATCH/out"
expect_stdout "Only checked, not proved: Proposition 2 and (17)"
expect_in "$MIXED/dashboard.md" "Of 4 numbered results, 3 are proved and 1 is only checked; of the \
other formulas, 1 is only checked and 1 is false."
expect_in "$MIXED/tables/theorems.tex" "Theorem 1 & proved & "
expect_in "$MIXED/tables/theorems.tex" "Proposition 2 & only checked & "
expect_in "$MIXED/tables/theorems.tex" 'Lemma 4 & proved & implied, \(s\le 10\)'
expect_in "$MIXED/tables/theorems.tex" 'Lemma 5 & proved & samples, \(s\le 31/3\)'
(($(grep -c '^(17)' "$MIXED/tables/theorems.tex") == 1)) || fail "one number has two rows"
expect_in "$MIXED/tables/cases.tex" 'Every case for \(s=1,2,\dots ,10\)'
expect_in "$MIXED/tables/cases.tex" 'Sample indices for \(s=4/3,7/3,\dots ,31/3\)'
# There are 220 points with 0 <= i <= j < s <= 10.
read -r compared implied < <(sed -n 's/^Lemma 4 & .0 \\le i \\le j < s. & \(.*\) & \(.*\) \\\\/\1 \2/p' \
    "$MIXED/tables/cases.tex")
((compared + implied == 220)) || fail "the cases of Lemma 4 are $compared and $implied"
# shellcheck disable=SC2016 # LaTeX's dollars
expect_in "$MIXED/tables/cases.tex" 'Lemma 5 & $p, q \ge 1$ & '

# A side condition keeps its case, and one that was met in two says that it has one.
expect_exit 0 "$PADECERT" explain branch --lemmas "$SCRATCH/mixed"
expect_stdout "n - k is not 0 where k != n:"
expect_exit 0 "$PADECERT" explain range --lemmas "$SCRATCH/mixed"
expect_stdout "n - k is not 0 where k + 1 <= n:"
expect_exit 0 "$PADECERT" explain cases --lemmas "$SCRATCH/mixed"
expect_stdout "n - k is not 0 where the proof needs this:"
expect_stdout "n + 1 is not 0:"

for tool in pdflatex pdftotext dot; do
    skip_without "$tool"
done
cd "$SCRATCH"
for width in 4.75 6.5; do
    {
        printf '%s\n' '\documentclass{article}\usepackage{booktabs,amsmath,amssymb}' \
            "\\textwidth=${width}in \\begin{document}"
        printf '\\input{%s}\n' {out,triangle}/results/tables/{theorems,cases,errata,claims}
        printf '%s\n' '\end{document}'
    } >tables.tex
    expect_exit 0 pdflatex -interaction=nonstopmode -halt-on-error tables.tex
    expect_not_in tables.log Overfull
done

# A claim that Coq is said to refute, and that is proved, stops the report.
hash=$(sed -n 's/.*"sha256": "\([0-9a-f]*\)".*/\1/p' out/certs/note.json | head -n 1)
printf '{"format": 1, "claims": [], "refuted": [{"id": "squares", "sha256": "%s", "axioms": []}]}' \
    "$hash" >out/results/coq.json
expect_exit 2 "$PADECERT" report --out out
expect_stderr "but its certificate proves it"
rm out/results/coq.json

for run in out triangle; do
    expect_exit 0 "$PADECERT" report --out "$run"
    pdftotext "$run/results/brief.pdf" "$run.txt"
    ! grep -iE 'Hilbert|rising factorial|sweep|swept|has none' "$run.txt" ||
        fail "the brief in $run speaks of what its paper does not have"
done
expect_not_in out.txt "Errata"
expect_in out.txt "Not proved, only checked in"
expect_in triangle.txt "The same formula, for"
expect_in triangle.txt "The binomial coefficient of"
expect_in "$MIXED/report.html" '&#x393;'
expect_not_in "$MIXED/report.html" '&#x3B3;'
expect_not_in "$TRIANGLE/report.html" 'zeilberger('
expect_not_in "$TRIANGLE/report.html" 'The proof graph'
