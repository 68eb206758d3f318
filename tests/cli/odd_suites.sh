#!/usr/bin/env bash
# On odd suites, the dashboard and the report say no more than the certificates do.
source tests/support/cli.sh

for tool in pdflatex dot; do
    skip_without "$tool"
done
cd "$SCRATCH"

# suite NAME CODE: verifies the claims on standard input as NAME/a.claims, with the results in NAME.
suite() {
    mkdir -p "$1"
    cat >"$1/a.claims"
    expect_exit "$2" "$PADECERT" verify --lemmas "$1" --out "$1"
}

ERRATUM='claim "wrong" number "(1)" status erratum corrected "right" show 1 + 1 = 3
claim "right" show 1 + 1 = 2'

# A group of assumptions rests on them.
suite assumed 1 <<'CLAIMS'
claim "axiom" assume "Every set can be well ordered."
claim "thm" number "Theorem 1" parts "axiom"
CLAIMS
expect_in assumed/results/dashboard.md "holds under the assumption of axiom."

# A result may rest on the erratum itself, and not on its correction.
suite rests 0 <<CLAIMS
$ERRATUM
claim "thm" number "Theorem 1" status checked show 2 = 2 needs "wrong"
claim "lem" number "Lemma 2" parts "wrong"
CLAIMS
expect_in rests/results/dashboard.md "These results rest on it as printed: Theorem 1, Lemma 2."
expect_in rests/results/tables/errata.tex "These results rest on it as printed"

# A theorem that is not in the run may be affected.
mkdir unloaded
echo 'claim "thm" number "Theorem 2" show 1 = = 2' >unloaded/b.claims
suite unloaded 2 <<CLAIMS
$ERRATUM
claim "lem" number "Lemma 1" show 1 = 1
CLAIMS
expect_not_in "$STDOUT" "no theorem is affected"
expect_in unloaded/results/dashboard.md "No proof of a theorem or lemma in this run uses it."
echo 'claim "thm" number "Theorem 2" show 2 = 2' >unloaded/b.claims
expect_exit 0 "$PADECERT" verify --lemmas unloaded --out part a
expect_not_in "$STDOUT" "no theorem is affected"
expect_exit 0 "$PADECERT" report --out part
expect_not_in part/results/report.html "No theorem is affected"
expect_in part/results/report.html "The count of this run includes"

# A correction may change only what a variable ranges over.
suite kinds 0 <<'CLAIMS'
claim "wrong" status erratum corrected "right" for generic x show floor(x) = x
claim "right" for integer x show floor(x) = x
CLAIMS
expect_in kinds/results/dashboard.md "The same formula, for integer x"

# A formula that is declared an erratum may be true.
suite true 1 <<<"${ERRATUM/1 + 1 = 3/2 + 1 = 3}"
expect_exit 0 "$PADECERT" report --out true
expect_in true/results/report.html "but not all of them were refuted"
expect_in true/results/report.html "Unexpected: it is declared an erratum, but it is true."

# A claim may be only checked although it has no cases of its own.
suite untested 1 <<'CLAIMS'
def twice(n) = 2*n
claim "growth" status checked for integer n where n >= 0 show 2^n > n
claim "twice" number "(2)" defines twice needs "growth"
CLAIMS
expect_exit 0 "$PADECERT" report --out untested
expect_not_in untested/results/report.html "Tested on ."

# chain COUNT: that many lemmas with wide titles, each of which rests on the one before.
chain() {
    echo 'claim "c0" show 0 = 0'
    for ((i = 1; i <= $1; i++)); do
        echo "claim \"c$i\" number \"Lemma $i\" title \"WWWWWWWWWWWWWWWWWWWWWWWW\""
        echo "  show $i = $i needs \"c$((i - 1))\""
    done
}

# A graph that is too large for TeX is shrunk, and one that no one could read is left out.
suite wide 0 < <(chain 100)
expect_exit 0 "$PADECERT" report --out wide
expect_in wide/results/report.html "The proof graph"
suite many 0 < <(chain 300)
expect_exit 0 "$PADECERT" report --out many
expect_not_in many/results/report.html "The proof graph"
expect_in many/results/report.html "All 300 numbered results hold"
