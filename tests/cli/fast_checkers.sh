#!/usr/bin/env bash
# The checkers with compiled sweeps: which method covers what, and that a wrong formula fails.
source tests/support/cli.sh
skip_without jq

fresh_lemmas() {
    rm -rf "$SCRATCH/lemmas"
    cp -r lemmas "$SCRATCH/lemmas"
}

# run CODE CHECKER OPTION...
run() {
    CHECKER=$2
    expect_exit "$1" "$BUILD/lemmas/$2" --lemmas "$SCRATCH/lemmas" --out "$SCRATCH/out" \
        --work "$SCRATCH/work" --roots-max 3 "${@:3}"
}

# expect_claim ID FILTER VALUE: about that claim in the latest certificate.
expect_claim() {
    local found
    found=$(jq -c --arg id "$1" ".claims[] | select(.id == \$id) | $2" \
        "$SCRATCH/out/$CHECKER.json")
    [[ $found == "$3" ]] || fail "$1: $2 is $found, not $3"
}

SWEEPS='[.evidence[] | select(.kind == "sweep") | [.method, .range, .cases]]'
FAILURE='[.status, .counterexample.point.s, .counterexample.left != .counterexample.right]'

fresh_lemmas
run 0 cholesky --s-max 12 --direct-max 8
expect_claim thm:main-cholesky/upper "$SWEEPS" '[["direct",[1,8],120],["ladder",[9,12],244]]'
run 0 cholesky --s-max 12 --direct-max 8 --method direct
expect_claim thm:main-cholesky/upper "$SWEEPS" '[["direct",[1,12],364]]'
run 0 cholesky --s-max 12 --method ladder
expect_claim thm:main-cholesky/upper "$SWEEPS" '[["ladder",[1,12],364]]'
run 0 diagonal --s-max 62
expect_claim diagonal/cholesky "$SWEEPS" '[["direct",[1,60],37820],["ladder",[61,62],3844]]'

# The ladder stands in only for what this run proves from it.
replace_in "$SCRATCH/lemmas/ladder.claims" 'using "ladder/entries"(s, i, j)' 'using 0'
run 1 cholesky --s-max 12 --method ladder
expect_claim thm:main-cholesky/upper '.error | test("does not prove \"ladder/cholesky\"")' true
fresh_lemmas
replace_in "$SCRATCH/lemmas/cholesky.claims" $'-udu(s, i, j)\n  using "eq:main-cholesky"' \
    $'-udu(s, i, j) + 0\n  using "eq:main-cholesky"'
run 1 cholesky --s-max 12 --method ladder
expect_claim thm:main-cholesky/upper '.error | test("is another statement")' true

# wrong CHECKER ID FILE OLD NEW S: with OLD replaced, the claim is first refuted at this s.
wrong() {
    fresh_lemmas
    replace_in "$SCRATCH/lemmas/$3.claims" "$4" "$5"
    run 1 "$1" --s-max 12
    expect_claim "$2" "$FAILURE" "[\"refuted\",\"$6\",true]"
}

wrong cholesky thm:main-cholesky/upper pade '-2*s!/(2*s)!' '-3*s!/(2*s)!' 2
wrong beta_cancellation eq:beta-zero-last framework '(-1)^(k - l)' '(-1)^(k - l + 1)' 1
wrong nu_mu lem:nu-mu-connection extension 'poch(j - s, i) *' 'poch(j - s - 1, i) *' 3
wrong ladder ladder/recurrence ladder '= upper(mu, s, k, j) + D' '= upper(mu, s, k, j) - D' 2
wrong diagonal diagonal/cholesky ladder 'and even(j - k)' 'and even(j - k) and j < k + 4' 5
wrong second_subdiagonal second-subdiagonal/cholesky second_subdiagonal '(2*s - 3))' '(2*s - 1))' 3
