#!/usr/bin/env bash
# padecert coq: what it accepts, and each way in which a proof can fail to count.
source tests/support/cli.sh
skip_without coqc

lemmas="$SCRATCH/my lemmas"
out="$SCRATCH/my run"
verdict=$out/results/coq.json
mkdir -p "$lemmas/coq"
cat >"$lemmas/small.claims" <<'END'
def twice(n) = 2*n
claim "sum" for integer n show twice(n) = n + n
claim "both" number "Lemma 1" parts "sum"
claim "again" parts "both", "sum"
claim "more" parts "sum", "zeros"
claim "empty" for integer n where n > 0, n < 0 show 1 = 2
claim "zeros" for symbol z status checked show right_zeros(z - 1)
END
echo both >"$lemmas/coq/results.txt"
readonly GOOD='Theorem both : Claim.both. Proof. intro n. split; [unfold twice; ring | exact I]. Qed.'

# with_proof CODE TEXT
with_proof() {
    printf 'From Generated Require Import Statements.\n%s\n' "$2" >"$lemmas/coq/Small.v"
    expect_exit "$1" "$PADECERT" coq --lemmas "$lemmas" --out "$out" --jobs 1
}

# refused TEXT MESSAGE: the earlier verdict goes too.
refused() {
    cp "$SCRATCH/good.json" "$verdict"
    mkdir -p "$out/results/tables"
    echo proved >"$out/results/tables/theorems-coq.tex"
    with_proof 1 "$1"
    expect_no_file "$out/results/tables/theorems-coq.tex"
    expect_stderr "$2"
    expect_no_file "$verdict"
}

with_proof 0 "$GOOD"
expect_stdout 'accepts 3 claims'
expect_stdout 'No table was written'
expect_in "$verdict" '"again"'
expect_not_in "$verdict" '"more"'
expect_in "$verdict" 'sig_forall_dec'
cp "$verdict" "$SCRATCH/good.json"

# bad_list TEXT MESSAGE
bad_list() {
    printf '%s\n' "$1" >"$lemmas/coq/results.txt"
    with_proof 2 "$GOOD"
    expect_stderr "$2"
    expect_same "$verdict" "$SCRATCH/good.json"
}
bad_list $'both\nbot' 'results.txt:2: there is no claim "bot"'
bad_list zeros 'results.txt:1: "zeros" cannot be exported: it is about complex'
bad_list empty 'small.claims:6:1: its domain is empty'
bad_list '# none' 'it lists no claim'
echo both >"$lemmas/coq/results.txt"

refused 'Theorem both : Claim.both. Admitted.' 'Proofs.Small.both is admitted'
refused 'From Coq Require Import Classical_Prop.
Theorem both : Claim.both. Proof. apply NNPP. intros []. split; [unfold twice; ring | exact I]. Qed.' \
    'Classical_Prop.classic, which is not an axiom of the real numbers'

# Another library takes the short name of an allowed axiom.
mkdir -p "$SCRATCH/libraries/Other"
echo 'Axiom sig_not_dec : False.' >"$SCRATCH/libraries/Other/ClassicalDedekindReals.v"
expect_exit 0 coqc -Q "$SCRATCH/libraries/Other" Other "$SCRATCH/libraries/Other/"*.v
COQPATH=$SCRATCH/libraries ROCQPATH=$SCRATCH/libraries refused 'From Other Require ClassicalDedekindReals.
Theorem both : Claim.both. Proof. destruct Other.ClassicalDedekindReals.sig_not_dec. Qed.' \
    'ClassicalDedekindReals.sig_not_dec, which is not an axiom of the real numbers'

refused 'Module Generated. Module Statements. Module Claim. Definition both := True.
End Claim. End Statements. End Generated. Theorem both : True. Proof. exact I. Qed.' 'expected to have type'
replace_in "$lemmas/small.claims" '2*n' '3*n'
refused "$GOOD" 'not a valid ring equation'

# If Coq did accept a false claim, the evaluator would stop it. These stand-ins accept anything.
mkdir "$SCRATCH/credulous"
printf '#!/bin/sh\necho "Closed under the global context"\n' >"$SCRATCH/credulous/coqc"
printf '#!/bin/sh\necho "CONTEXT SUMMARY"\n' >"$SCRATCH/credulous/coqchk"
chmod +x "$SCRATCH/credulous/"*
PATH=$SCRATCH/credulous:$PATH refused "$GOOD" \
    'small.claims:2:1: internal error: Coq accepts "sum", and the evaluator refutes it: at n = 1'
