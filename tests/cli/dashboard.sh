#!/usr/bin/env bash
# The dashboard says no more than is so: the break of docs/walkthrough.md, and JUnit.
source tests/support/cli.sh
source tests/support/small_suite.sh

# row PATTERN
row() {
    grep -qE "$1" "$STDOUT" || fail "no row '$1'"
}

cp -R lemmas "$SCRATCH/lemmas"
replace_in "$SCRATCH/lemmas/extension.claims" "poch(s - j + 1/2, i - 1)" "poch(s - j + 3/2, i - 1)"
expect_exit 1 "$PADECERT" verify --lemmas "$SCRATCH/lemmas" --s-max 6 --roots-max 2 --out "$SCRATCH/out"
row ' Lemma 4\.2 +refuted '
row ' Theorem 3\.4 +proved '
row ' Theorem 3\.2 +checked '
row '^  its other claims +refuted '
expect_stdout "share the defs eta_s, nu_oe"

# Those that rest on no other failure come first, and only those.
causes=$(sed -n 's/^The first \([0-9]*\) failures rest on no other.*/\1/p' "$STDOUT")
grep '\.claims:[0-9]*: ' "$STDOUT" | head -n "$causes" >"$SCRATCH/causes"
expect_in "$SCRATCH/causes" ": eq:nu-mu-oe: refuted"
expect_in "$SCRATCH/causes" ": eq:prod2/second-term: refuted"
expect_not_in "$SCRATCH/causes" ": eq:prod2: "

expect_exit 0 small verify "$SCRATCH/small" --s-max 9
row '^pochhammer .* all, s <= 9 '
row '^adjacent .* all, s <= 9 '
expect_in "$SCRATCH/small/results/junit.xml" 'name="axiom"><skipped message="assumed"'
expect_in "$SCRATCH/small/results/junit.xml" 'tests="3" failures="0" errors="0" skipped="1"'

cat >>"$TOP" <<'CLAIMS'
claim "notation"
  defines twice
claim "some"
  for generic s
  for integer k
  where 0 <= k <= 99
  show s + k = k + s
  sweep sampled
claim "implied"
  for integer s, k
  where 0 <= k < s
  show (k + 1)! = (k + 1)*k!
  sweep exhaustive
CLAIMS
expect_exit 0 small verify "$SCRATCH/small" --s-max 10
row '^adjacent .* samples, s <= 31/3 .* \+36$'
expect_in "$SCRATCH/small/results/junit.xml" 'name="notation"><skipped message="definition"'
expect_in "$SCRATCH/small/results/tables/claims.tex" 'sample indices for \(s=4/3,7/3,\dots ,31/3\)'
expect_in "$SCRATCH/small/results/tables/claims.tex" '10\) (19 compared, and 36 more implied)'
