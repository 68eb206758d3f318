#!/usr/bin/env bash
# padecert report: its contents, a user's text in every output, and each refusal.
source tests/support/cli.sh
for tool in pdflatex pdftocairo pdftotext dot; do
    skip_without "$tool"
done

out="$SCRATCH/a run"
results=$out/results
mkdir "$SCRATCH/lemmas"
cp lemmas/{framework,pade}.claims "$SCRATCH/lemmas"
cat >"$SCRATCH/lemmas/denominator_roots.claims" <<'CLAIMS'
use "pade.claims"

claim "lem:given"
  title "_ % & \\input{x} <script>"
  assume "Something is given."

claim "cor:subdiag-denominator-invertible/zeros"
  status checked
  for integer s
  for symbol x, y
  where s >= 1
  show right_zeros(Q(s, x))

claim "thm:false"
  number "Theorem 1"
  for integer n
  show n^2 = n
  needs "lem:given"
CLAIMS
expect_exit 1 "$PADECERT" verify --s-max 3 --lemmas "$SCRATCH/lemmas" --work "$SCRATCH/work" \
    --method direct --out "$out"
expect_in "$results/figures/zeros.csv" '2,2.000000,1.414214'
expect_in "$results/tables/zero-bounds.tex" '2.681082'
expect_no_file "$results/figures/dissipation.tex"

# The report of a failing run is written, and says that it failed.
mkdir "$SCRATCH/tmp"
export TMPDIR=$SCRATCH/tmp
# Of the two claims that Coq is said to have accepted, one has changed since.
hash=$(sed -n 's/.*"sha256": "\([0-9a-f]*\)".*/\1/p' "$out/certs/denominator_roots.json" | sed -n 2p)
cat >"$results/coq.json" <<JSON
{"format": 1, "claims": [{"id": "thm:false", "sha256": "$hash", "axioms": []},
 {"id": "cor:subdiag-denominator-invertible/zeros", "sha256": "$hash", "axioms": []}]}
JSON
expect_exit 0 "$PADECERT" report --out "$out"
pdftotext "$results/report.pdf" "$SCRATCH/pdf.txt"
pdftotext "$results/brief.pdf" "$SCRATCH/brief.txt"
for line in FAIL 'False: Theorem 1' 'The assumption lem:given' '% & \input{x} <script>' 'S_MAX=3'; do
    expect_in "$SCRATCH/brief.txt" "$line"
done
for output in "$SCRATCH/pdf.txt" "$results/report.html"; do
    expect_in "$output" 'FAIL'
    expect_in "$output" 'For what Coq proves'
    (($(grep -o ', accepted by Coq' "$output" | wc -l) == 1)) || fail "not one mark in $output"
    expect_in "$output" 'the left side is'
    expect_in "$output" 'The assumption lem:given'
    expect_in "$output" '2.681082'
    expect_in "$output" 'S_MAX=3'
    expect_in "$output" 'METHOD=direct'
done
expect_in "$results/report.html" '<math'
expect_in "$results/report.html" 'data:image/svg+xml'
! grep -qE '(src|href)="[^#d]' "$results/report.html" || fail "the HTML is not self-contained"

# The title is in the table of results, among the theorems, in the graph and in its entry.
(($(grep -cF '\input{x}' "$SCRATCH/pdf.txt") == 4)) || fail "the title is not text in the PDF"
expect_in "$SCRATCH/pdf.txt" '% & \input{x} <script>'
expect_in "$results/report.html" '_ % &amp; \input{x} &lt;script&gt;'
(($(grep -c '<script' "$results/report.html") == 1)) || fail "a script besides the search"
sed -n '/<svg/,/<\/svg>/p' "$results/report.html" >"$SCRATCH/graph.svg"
expect_in "$SCRATCH/graph.svg" 'href="#claim-lem.3agiven"'
expect_in "$SCRATCH/graph.svg" '&lt;script&gt;'
expect_not_in "$SCRATCH/graph.svg" '<script'
! grep -rE '\\input\{x\}' "$results/tables" "$results/figures" || fail "the title is raw LaTeX"
! grep -E '(^|[^\\])<script' "$results/dashboard.md" "$results/junit.xml" || fail "raw markup"

# Coq's record may not contradict itself or the certificates.
cp "$results/coq.json" "$SCRATCH/coq.json"
entry="{\"id\": \"cor:subdiag-denominator-invertible/zeros\", \"sha256\": \"$hash\", \"axioms\": []}"
echo "{\"format\": 1, \"claims\": [$entry], \"refuted\": [$entry]}" >"$results/coq.json"
expect_exit 2 "$PADECERT" report --out "$out"
expect_stderr "but Coq also refutes it"
cp "$SCRATCH/coq.json" "$results/coq.json"

# A single zero leaves the plot no range of its own.
expect_exit 1 "$PADECERT" verify --s-max 1 --lemmas "$SCRATCH/lemmas" --work "$SCRATCH/work" \
    --out "$SCRATCH/one"
expect_exit 0 "$PADECERT" report --figures --certs "$SCRATCH/one/certs" --out "$SCRATCH/figures"
expect_in "$SCRATCH/figures/results/figures/zeros.svg" '<svg'

# After each refusal the last report is still there.
cp -r "$results" "$SCRATCH/before"
mkdir "$SCRATCH/bin"
expect_exit 2 env PATH="$SCRATCH/bin" "$PADECERT" report --out "$out"
expect_stderr 'dot is missing: install graphviz'
expect_exit 2 env PATH="$SCRATCH/bin" "$PADECERT" report --figures --out "$out"
expect_stderr 'pdflatex is missing: install texlive-latex-base'
cat >"$SCRATCH/bin/pdflatex" <<'MOCK'
#!/bin/sh
printf '\n! LaTeX Error: File `%s not found.\n' "pgfplots.sty'"
exit 1
MOCK
chmod +x "$SCRATCH/bin/pdflatex"
expect_exit 2 env PATH="$SCRATCH/bin" "$PADECERT" report --figures --out "$out"
expect_stderr 'pgfplots.sty is missing: install texlive-pictures'
replace_in "$out/certs/denominator_roots.json" '2.681082' '3.681082'
expect_exit 2 "$PADECERT" report --out "$out"
expect_stderr 'denominator_roots.json does not match its digest'
expect_exit 2 "$PADECERT" report --certs "$SCRATCH/none" --out "$out"
expect_exit 2 "$PADECERT" report stray
expect_same "$results" "$SCRATCH/before"
[[ -z $(ls -A "$TMPDIR") ]] || fail "temporary files were left"
