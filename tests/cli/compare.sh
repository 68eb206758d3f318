#!/usr/bin/env bash
# padecert compare: outcomes, exit codes, JSON, edits of either side, and what the report shows.
source tests/support/cli.sh

suite=$SCRATCH/suite
paper=$suite/paper.tex
fresh() {
    rm -rf "$suite"
    cp -R "${1:-tests/fixtures/compared}" "$suite"
}
compared() {
    expect_exit "$1" "$PADECERT" compare "$paper" --lemmas "$suite" "${@:2}"
}
matches_schema() {
    ! command -v jsonschema >/dev/null ||
        jsonschema --instance "$STDOUT" schema/compare.schema.json 2>"$STDERR" || fail "not the schema"
}

fresh
compared 0
expect_stdout 'Of 13 labelled displays, 12 are the same as ours, 0 differ and 1 was not compared.'
expect_stdout 'paper.tex:8: eq:a: same: def a'
expect_stdout 'paper.tex:46: (no label): same: claim eq:row'
expect_stdout 'eq:integral: not compared: the grammar does not have: \int'
expect_stdout '  range "eq:a" = 0 <= i <= s'
(($(grep -c 'in the prose' "$STDOUT") == 1)) || fail "the prose is not mentioned once"
if command -v sha256sum >/dev/null; then
    expect_stdout "$(sha256sum <"$paper" | cut -c1-64)"
fi
compared 0 --at-least 12
compared 1 --at-least 13
expect_stderr 'fewer than 13 labelled displays are the same'

# An edit of a macro, and one of a claim.
replace_in "$paper" '\frac{#1}{2}' '\frac{#1}{3}'
compared 1
expect_stdout 'eq:halves: differs: the paper has'
expect_stdout '  paper: \left\lfloor \half{n}'
expect_stdout '  ours:  floor(n/2) + ceil(n/2) = n'
fresh
replace_in "$suite/small.claims" '(s - i - 1)!' '(s - i - 2)!'
compared 1 --json
matches_schema
tr -d ' \n' <"$STDOUT" >"$SCRATCH/json"
expect_in "$SCRATCH/json" '"format":1,'
expect_in "$SCRATCH/json" '"line":8,"outcome":"differs","claims":[],"defs":["a"]'
expect_in "$SCRATCH/json" '"first_difference":{"paper":"(s-i-1)!","ours":"(s-i-2)!"}'

# No seeded edit stays the same.
fresh
expect_exit 0 bash scripts/edit_trial.sh "$PADECERT" "$paper" "$suite" 60 1
expect_stdout '60 edits:'
expect_stdout ' 0 still the same'
# The trial reports an edit that stays the same, as that of a term which is 0 does.
printf '%s\n' '\begin{equation}' '(n+3)^2 + 0 k = n! \label{eq:square}' '\end{equation}' >"$paper"
printf '%s\n' 'claim "eq:square" for integer n show (n + 3)^2 = n!' >"$suite/small.claims"
rm "$suite/compare.txt"
expect_exit 1 bash scripts/edit_trial.sh "$PADECERT" "$paper" "$suite" all 1
expect_stdout 'still the same: (n+3)^2 - 0 k'

# Bad input.
fresh
expect_exit 2 "$PADECERT" compare
expect_exit 2 "$PADECERT" compare "$SCRATCH/none.tex" --lemmas "$suite"
expect_stderr 'none.tex'
echo 'whole "eq:none"' >>"$suite/compare.txt"
compared 2
expect_stderr 'compare.txt:11: no claims file has a claim "eq:none"'
fresh
printf '\\[ \\int x \\label{eq:\033[2J} \\]\n' >"$paper"
compared 2
expect_stderr 'no display could be compared'
expect_not_in "$STDOUT" $'\033'

# The example, and what the brief and the report say of it.
fresh docs/example
compared 0 --json
matches_schema
compared 0
expect_stdout 'Of 2 labelled displays, 2 are the same'
digest=$(sed -n 's/^SHA-256 of the source: //p' "$STDOUT")
for tool in pdflatex pdftocairo pdftotext dot; do
    skip_without "$tool"
done
out=$SCRATCH/out
expect_exit 0 "$PADECERT" verify --lemmas "$suite" --s-max 2 --work "$SCRATCH/work" --out "$out"
replace_in "$paper" '\frac{s}{2}' '\frac{s}{3}'
compared 1
expect_not_in "$STDOUT" "$digest"
digest=$(sed -n 's/^SHA-256 of the source: //p' "$STDOUT")
# The report compares what was verified, whatever the claims files say by now.
replace_in "$suite/coins.claims" '= s/2' '= s/3'
expect_exit 0 "$PADECERT" report --out "$out" --paper "$paper" --lemmas "$suite"
pdftotext "$out/results/brief.pdf" - | tr -d ' \n' >"$SCRATCH/brief"
expect_in "$SCRATCH/brief" '1isthesameasours,1differs'
expect_in "$SCRATCH/brief" "$digest"
page=$out/results/report.html
expect_in "$page" 'the paper has s/3 where claim eq:mean has s/2'
expect_in "$page" 'chance(s, k)</code>'
[[ $(<"$page") == *'where claim eq:mean has'*': claim eq:total'* ]] || fail "what differs is not first"
