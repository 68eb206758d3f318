#!/usr/bin/env bash
# A result's name stands on one claim, which says no more and no less than its parts.
source tests/support/cli.sh

names=$(sed -nE 's/^  number "((Theorem|Lemma|Proposition|Corollary|Example) [0-9.]+)"$/\1/p' \
    lemmas/*.claims | LC_ALL=C sort | tr '\n' ' ')
[[ $names == "Corollary 3.1 Example 3.3 Example 5.1 Example 5.2 Example 5.3 Lemma 2.1 Lemma 2.2 \
Lemma 2.3 Lemma 4.1 Lemma 4.2 Lemma 4.4 Lemma 4.5 Proposition 4.6 Theorem 3.2 Theorem 3.4 \
Theorem 3.5 Theorem 4.3 " ]] || fail "not one claim for each result: $names"

# The claims that the pages name exist.
prefix='(thm|lem|prop|cor|eq|app|tab|fig):|(ladder|diagonal|second-subdiagonal)/'
grep -ohE "\`($prefix)[^\` ]+" README.md docs/{second-subdiagonal,evaluation,method,trust}.md |
    cut -c2- >"$SCRATCH/ids"
expect_file "$SCRATCH/ids"
while read -r id; do
    grep -qxF "claim \"$id\"" lemmas/*.claims || fail "the docs name $id, which is no claim"
done <"$SCRATCH/ids"

fresh_lemmas() {
    rm -rf "$SCRATCH/lemmas" "$SCRATCH/out"
    cp -r lemmas "$SCRATCH/lemmas"
}

# run CODE CHECKER
run() {
    expect_exit "$1" "$BUILD/lemmas/$2" --lemmas "$SCRATCH/lemmas" --out "$SCRATCH/out" \
        --work "$SCRATCH/work" --s-max 3
}

# delete_claim FILE ID
delete_claim() {
    awk -v head="claim \"$2\"" '/^[^ ]/ { gone = $0 == head } !gone' "lemmas/$1.claims" \
        >"$SCRATCH/lemmas/$1.claims"
}

# outlives_nothing CHECKER ID WORDS: the words are printed only while the claim ID is there.
outlives_nothing() {
    fresh_lemmas
    run 0 "$1"
    expect_in "$SCRATCH/out/$1.json" "$3"
    fresh_lemmas
    delete_claim "$1" "$2"
    run 2 "$1"
    expect_stderr "$2"
    replace_in "$SCRATCH/lemmas/$1.claims" ", \"$2\"" ""
    run 0 "$1"
    expect_not_in "$SCRATCH/out/$1.json" "$3"
}

outlives_nothing cholesky thm:main-cholesky/definite "negative definite"
outlives_nothing beta_cancellation thm:beta/semidefinite "negative semidefinite"

# A false part refutes its theorem.
fresh_lemmas
replace_in "$SCRATCH/lemmas/cholesky.claims" "vector(w, m, j))) < 0" "vector(w, m, j))) > 0"
expect_exit 1 "$PADECERT" check "$SCRATCH/lemmas/cholesky.claims"
expect_stdout " thm:main-cholesky: refuted"

# A false step of the proof only leaves the lemma unproved.
fresh_lemmas
replace_in "$SCRATCH/lemmas/telescoping.claims" "(s + 3/2 - p + n)" "(s + 5/2 - p + n)"
expect_exit 1 "$PADECERT" check "$SCRATCH/lemmas/telescoping.claims"
expect_stdout " lem:telescoping-certificates/ratio-1: refuted"
expect_stdout " lem:telescoping-certificates: checked"

# A user's proof may cite these by the ids that they had before they became groups.
cat >"$SCRATCH/user.claims" <<CLAIMS
use "$PWD/lemmas/cholesky.claims"
use "$PWD/lemmas/beta_cancellation.claims"
claim "mine"
  for integer s
  where s >= 1
  show gamma(s, 0, 0) = -udu(s, 0, 0)
  using "thm:main-cholesky"(s, 0, 0)
  keep gamma, udu
claim "also"
  for integer s
  where s >= 1
  show beta(s, 0) = 0
  using "thm:beta"(s, 0)
  keep beta
CLAIMS
expect_exit 0 "$PADECERT" check "$SCRATCH/user.claims"
replace_in "$SCRATCH/user.claims" '"thm:beta"(s, 0)' '"thm:beta"(s, s + 1)'
expect_exit 3 "$PADECERT" check "$SCRATCH/user.claims"
