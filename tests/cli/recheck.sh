#!/usr/bin/env bash
# padecert recheck names the cause of each kind of edit.
source tests/support/cli.sh
source tests/support/small_suite.sh
CERTS=$SCRATCH/certs

expect_exit 0 "$PADECERT" recheck tests/fixtures/format-1
expect_stdout "4 claims, 3 proofs"

expect_exit 0 small verify "$SCRATCH/run" --s-max 30
restore() {
    rm -rf "$CERTS"
    cp -r "$SCRATCH/run/certs" "$CERTS"
}
restore
expect_exit 0 "$PADECERT" recheck "$CERTS" --lemmas "$LEMMAS"
expect_stdout "2 proofs, 1 counterexample,"
expect_stdout "Not repeated: the sweeps for 12 < s <= 30."
expect_exit 0 "$PADECERT" recheck "$CERTS" --s-max 30
expect_not_in "$STDOUT" "Not repeated"

# edited NAME OLD NEW CAUSE
edited() {
    restore
    replace_in "$CERTS/$1.json" "$2" "$3"
    expect_exit 1 "$PADECERT" recheck "$CERTS"
    expect_stdout "$4"
}
edited pochhammer '2*s + 2*k\n' '2*s + 3*k\n' "step: the proof does not replay"
edited pochhammer '"statement": "twice(s) = s"' '"statement": "1 = 1"' 'misprint: "statement" is'
edited adjacent 'twice(n) = 2*n' 'twice(n) = 3*n' "def twice differs"
edited pochhammer 'twice(n) = 2*n' 'twice(n) = n + n' 'step: "sha256" is'
edited pochhammer '"status": "erratum"' '"status": "proved"' 'misprint: "status" is "proved"'
edited pochhammer '"left": "2"' '"left": "3"' "does not give the recorded values"
edited pochhammer '"swept": [1, 30]' '"swept": [1, 90]' 'step: "swept" is [1, 90]'
edited pochhammer '"range": [1, 30]' '"range": [1, 90]' "does not fit a sweep to s_max = 30"
edited pochhammer '"cases": 465' '"cases": 466' "466 cases by claim, but 465 by s"
edited adjacent '"swept": [2, 30]' '"swept": [1, 30]' "the sweep starts at 2"
edited adjacent '"s_max": 30' '"s_max": 31' "is of another run"
edited adjacent '"assumes": ["axiom"]' '"assumes": []' 'theorem: "assumes" is []'
edited adjacent '"depends": [' '"depends": ["misprint", ' 'theorem: "depends" is'
edited adjacent '"depends": [' '"depends": ["theorem", ' 'theorem: "depends" is'
edited adjacent '"pieces": ' '"pieces": 1' "its digest is wrong"

for name in adjacent pochhammer; do
    restore
    rm "$CERTS/$name.json"
    expect_exit 1 "$PADECERT" recheck "$CERTS"
    [[ $(grep -m1 '\.json: ' "$STDOUT") == "$name.json: the certificate is missing" ]] ||
        fail "the missing certificate is not the first problem"
done
expect_exit 1 "$PADECERT" recheck "$CERTS" --partial
expect_stdout "which is in no certificate here"
restore
rm "$CERTS/adjacent.json"
expect_exit 0 "$PADECERT" recheck "$CERTS" --partial

unreadable() {
    expect_exit 2 "$PADECERT" recheck "$CERTS"
    expect_stderr "$1"
    restore
}
head -c 700 "$SCRATCH/run/certs/adjacent.json" >"$CERTS/adjacent.json"
unreadable "truncated"
replace_in "$CERTS/adjacent.json" '"format": 1' '"format": 2'
unreadable "unknown format 2"
rm "$CERTS"/*
unreadable "no certificate here"

# A checker that ran alone counts only its own parts of a group.
cp "$TOP" "$SCRATCH/top"
printf '%s\n' 'claim "both"' '  parts "theorem", "step"' >>"$TOP"
for name in adjacent pochhammer; do
    expect_exit 0 "$BUILD/lemmas/$name" --lemmas "$LEMMAS" --s-max 5 --out "$SCRATCH/alone"
done
expect_exit 0 "$PADECERT" recheck "$SCRATCH/alone"
expect_not_in "$STDOUT" "Not repeated"
expect_stdout "Only --lemmas shows"
for _ in theorem both; do
    replace_in "$SCRATCH/alone/adjacent.json" '"swept": [2, 5]' '"swept": [2, 900]'
done
expect_exit 1 "$PADECERT" recheck "$SCRATCH/alone"
expect_stdout 'both: "swept" is [2, 900]'
mv "$SCRATCH/top" "$TOP"

# A found clause is replayed, and nothing is searched for.
cp "$TOP" "$SCRATCH/top"
printf '%s\n' 'claim "row"' '  for integer n where n >= 0' '  show 1F0(-n;; -1) = 2^n' \
    'claim "hard"' '  status checked' '  for integer n where n >= 0' \
    '  show sum(k, 0, n, (-1)^(n - k)*binomial(n, k)*k^n) = factorial(n)' >>"$TOP"
expect_exit 0 small verify "$SCRATCH/found" --s-max 3
mv "$SCRATCH/top" "$TOP"
expect_exit 0 "$PADECERT" recheck "$SCRATCH/found/certs"
expect_stdout "Not repeated: the searches for a certificate that gave no proof"
replace_in "$SCRATCH/found/certs/adjacent.json" '(-2, 1)' '(-3, 1)'
expect_exit 1 "$PADECERT" recheck "$SCRATCH/found/certs"
expect_stdout "row: the proof does not replay"

replace_in "$BASE" "2*n" "n + n"
expect_exit 1 "$PADECERT" recheck "$CERTS" --lemmas "$LEMMAS"
expect_stdout "theorem: it no longer matches"

# True certificates of a failed run are no pass.
replace_in "$BASE" "n + n" "3*n"
expect_exit 1 small verify "$SCRATCH/failed" --s-max 5
expect_exit 1 "$PADECERT" recheck "$SCRATCH/failed/certs"
expect_stdout "step: refuted"
expect_not_in "$STDOUT" problem

# A certificate of edition 0 with a forged value and a right digest is neither passed nor printed.
forged=tests/fixtures/forged-counterexample
expect_exit 1 "$PADECERT" recheck "$forged"
expect_stdout "misprint: the counterexample does not give the recorded values"
expect_not_in "$STDOUT" "its digest is wrong"
for command in tables report; do
    expect_exit 2 "$PADECERT" "$command" --certs "$forged" --out "$SCRATCH/forged"
    expect_stderr "misprint: the counterexample does not give the recorded values"
    expect_no_file "$SCRATCH/forged"
done
expect_exit 0 "$PADECERT" tables --certs tests/fixtures/editions/0 --out "$SCRATCH/old"
expect_file "$SCRATCH/old/results/tables/errata.tex"

# No report says that Coq accepts a claim that is refuted.
hash=$(sed -n 's/.*"sha256": "\([0-9a-f]*\)".*/\1/p' "$SCRATCH/run/certs/pochhammer.json" | sed -n 1p)
echo '{"format": 1, "claims": [{"id": "misprint", "sha256": "'"$hash"'", "axioms": []}]}' \
    >"$SCRATCH/run/results/coq.json"
expect_exit 2 "$PADECERT" report --out "$SCRATCH/run"
expect_stderr 'coq.json: "misprint" is listed as accepted by Coq, but its certificate refutes it'
expect_no_file "$SCRATCH/run/results/brief.pdf"

# Edition 2 spelled some series in another way, and had no proof of a claim with no variables.
series=tests/fixtures/series-of-edition-2
expect_exit 0 "$PADECERT" recheck "$series/certs" --lemmas "$series/lemmas"
cp -R "$series/lemmas" "$SCRATCH/series"
replace_in "$SCRATCH/series/series.claims" "-2*n; 1)" "-3*n; 1)"
expect_exit 1 "$PADECERT" recheck "$series/certs" --lemmas "$SCRATCH/series"
expect_stdout "late-pole: it no longer matches"
