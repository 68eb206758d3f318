#!/usr/bin/env bash
# Claims about sequences get the verdict in their id, and each clause that is found can be pasted.
source tests/support/cli.sh

CLAIMS=tests/fixtures/sequences.claims

# verdicts KIND VERDICT: each claim of this kind has that verdict.
verdicts() {
    local stated found
    stated=$(grep -c "^claim \"$1/" $CLAIMS)
    found=$(grep -cE ": $1/[^:]*: $2" "$STDOUT")
    ((found == stated)) || fail "$found of $stated claims $1/ are $2"
}

expect_exit 1 "$PADECERT" check $CLAIMS
verdicts true proved
verdicts open '(checked|proved)'
verdicts false refuted
expect_stdout "false/late: refuted at n = 36"

awk 'NR == FNR { if (/^  by /) clause[id] = $0; else { split($0, parts, ": "); id = parts[2] }; next }
    { print } /^claim / { gsub(/"/, "", $2); if ($2 in clause) print clause[$2] }' \
    "$STDOUT" $CLAIMS >"$SCRATCH/pasted.claims"
expect_in "$SCRATCH/pasted.claims" "by recurrence(n, (2, -3, 1))"
expect_in "$SCRATCH/pasted.claims" "by zeilberger(n, k, ((n + 1)^3, "
expect_exit 1 "$PADECERT" check "$SCRATCH/pasted.claims"
verdicts true proved
expect_not_in "$STDOUT" "  by "
