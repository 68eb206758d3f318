#!/usr/bin/env bash
# The whole suite's outputs fit their schemas, replay, fit a screen and compile.
source tests/support/cli.sh
source tests/support/small_suite.sh
OUT=$SCRATCH/whole

expect_exit 0 "$PADECERT" verify --s-max 4 --roots-max 4 --out "$OUT"
expect_stdout "proved in ladder, diagonal, second_subdiagonal (A1)"
for type in I II III IV; do
    grep -qE "^  Type $type, Phi derived +proved +samples, s <= 13/3" "$STDOUT" || fail "no row of Type $type"
done
(($(wc -l <"$STDOUT") < 24)) || fail "the dashboard and a prompt are taller than 24 lines"
expect_width "$STDOUT" 80
expect_in "$OUT/results/tables/claims.tex" 'algebra; check: Phi derived'
expect_in "$OUT/results/tables/factors.tex" '\frac{1}{720}'
expect_in "$OUT/results/dashboard.md" '| Appendix A.1 | errata |'
expect_in "$OUT/results/dashboard.md" '| (A.2) | s = 2, i = 1, j = 1 | 1 | -1 |'
expect_not_in "$OUT/results/dashboard.md" '`'
expect_in "$OUT/results/tables/theorems.tex" 'Theorem 3.5 & Energy law and stability & proved'
expect_in "$OUT/results/dashboard.md" '- Table 1: The error for s = 4 and tau = 0.2'
expect_exit 0 "$PADECERT" explain ex:numerical-3by3
expect_stdout "it takes checks in C to decide"
expect_exit 0 "$PADECERT" recheck "$OUT/certs" --s-max 2 --lemmas lemmas

# A failure beyond the paper is not folded away.
cp -r lemmas "$SCRATCH/lemmas"
printf '%s\n' 'claim "false"' '  show 1 = 2' >>"$SCRATCH/lemmas/diagonal.claims"
expect_exit 1 "$PADECERT" verify --s-max 2 --lemmas "$SCRATCH/lemmas" --out "$SCRATCH/beyond"
grep -q '^diagonal .* refuted' "$STDOUT" || fail "the failing checker has no row"

expect_exit 0 small verify "$SCRATCH/small" --s-max 3
expect_exit 1 "$PADECERT" check --json "$BASE"
cp "$STDOUT" "$SCRATCH/check.json"
expect_exit 1 small verify "$SCRATCH/failed" --s-max 3 --checkers "$SCRATCH"

skip_without jsonschema
# valid SCHEMA FILE...
valid() {
    local instances=()
    for file in "${@:2}"; do instances+=(--instance "$file"); done
    jsonschema "${instances[@]}" "schema/$1.schema.json"
}
expect_exit 0 valid certificate "$SCRATCH"/*/certs/*.json tests/fixtures/format-1/*.json
expect_exit 0 valid summary "$SCRATCH"/*/results/summary.json "$SCRATCH/check.json"
replace_in "$OUT/certs/pochhammer.json" '"status": "proved"' '"status": "true"'
expect_exit 1 valid certificate "$OUT/certs/pochhammer.json"

skip_without pdflatex
{
    printf '%s\n' '\documentclass{article}\usepackage{booktabs,amsmath,amssymb}' \
        '\textwidth=4.75in \begin{document}'
    printf '\\input{whole/results/tables/%s}\n' theorems cases errata factors claims \
        experiment-errors zero-bounds
    printf '\\input{small/results/tables/%s}\n' theorems errata
    printf '%s\n' '\end{document}'
} >"$SCRATCH/tables.tex"
cd "$SCRATCH"
expect_exit 0 pdflatex -interaction=nonstopmode -halt-on-error tables.tex
expect_not_in tables.log Overfull

kpsewhich pgfplots.sty >/dev/null || skip_without pgfplots.sty
{
    printf '%s\n' '\documentclass{article}\usepackage{pgfplots}\begin{document}'
    printf '\\input{whole/results/figures/%s}\\par\n' dissipation zeros
    printf '%s\n' '\end{document}'
} >figures.tex
expect_exit 0 pdflatex -interaction=nonstopmode -halt-on-error figures.tex
expect_not_in figures.log Overfull
