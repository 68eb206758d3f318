#!/usr/bin/env bash
# padecert coq: the lines of results.txt that attach hand-written statements, refute, and keep defs.
source tests/support/cli.sh
skip_without coqc

lemmas=$SCRATCH/lemmas
verdict=$SCRATCH/results/coq.json
generated=$SCRATCH/build/coq/generated/Statements.v
mkdir -p "$lemmas/coq"
cat >"$lemmas/small.claims" <<'END'
def twice(n) = 2*n
def spare(n) = 3*n
def shift(x) = 1 + x
def wild(n) = 2^sqrt(n)
claim "sum" for integer n show twice(n) = n + n
claim "words" assume "Something is so."
claim "mixed" parts "sum", "words"
claim "above" parts "mixed"
claim "wrong" for integer n status refuted show twice(n) = n
claim "has wrong" parts "wrong"
claim "refute with care" for operator x, y show shift(x) = 1 + x
END
readonly LIST='sum with Text.doubling
mixed
words with Text.first, Text.second
refute wrong
def spare'
readonly TEXT='From Generated Require Import Statements.
(* A comment may speak of a Lemma and its Proof. *)
Definition is_six (x : R) : Prop := x = 6.
Definition doubling : Prop := is_six (twice 3).
Definition first : Prop := is_six (spare 2).
Definition second : Prop := 0 < 1.'
readonly PROOFS='From Coq Require Import Lra.
From Generated Require Import Statements.
From Proofs Require Import Text.
Theorem sum'"'"' : Claim.sum'"'"'. Proof. intro n. split; [unfold twice; ring | exact I]. Qed.
Theorem doubling : Text.doubling. Proof. unfold Text.doubling, is_six, twice. lra. Qed.
Theorem first : Text.first. Proof. unfold Text.first, is_six, spare. lra. Qed.
Theorem not_wrong : Refutation.not_wrong.
Proof. split; [intro all; destruct (all 1%Z) | exists 1%Z; split]; unfold twice in *; (lra || easy). Qed.'
readonly SECOND='Theorem second : Text.second. Proof. unfold Text.second. lra. Qed.'

# run CODE LIST TEXT LAST_PROOF
run() {
    printf '%s\n' "$2" >"$lemmas/coq/results.txt"
    printf '%s\n' "$3" >"$lemmas/coq/Text.v"
    printf '%s\n' "$PROOFS" "$4" >"$lemmas/coq/Small.v"
    expect_exit "$1" "$PADECERT" coq --lemmas "$lemmas" --out "$SCRATCH" --jobs 1
}

# expect_entry KEY ID REST: the entry in that list, with REST after its axioms.
expect_entry() {
    tr -d ' \n' <"$verdict" | sed -E 's/,"sha256":"[0-9a-f]{64}","axioms":\[[^]]*\]//g' |
        sed 's/,"refuted"/\n&/' | grep -F "\"$1\":" >"$SCRATCH/entries"
    expect_in "$SCRATCH/entries" "{\"id\":\"$2\"$3}"
}

# This file comes after the proofs, and brings the names of the statements back.
echo 'From Proofs Require Export Text.' >"$lemmas/coq/Tail.v"
expect_exit 1 "$PADECERT" verify --lemmas "$lemmas" --out "$SCRATCH"
run 0 "$LIST" "$TEXT" "$SECOND"
rm "$lemmas/coq/Tail.v"
table=$SCRATCH/results/tables/theorems-coq.tex
expect_in "$table" 'Result & padecert & Largest test & Coq'
expect_in "$table" 'words & assumed &  & proved'
expect_in "$table" 'wrong & refuted & counterexample & refuted'
expect_not_in "$SCRATCH/results/tables/theorems.tex" Coq
expect_stdout 'accepts 4 claims, counting parts and groups, and refutes 1'
expect_stdout 'with Text.second'
expect_entry claims sum ',"statements":["Text.doubling"]'
expect_entry claims words ',"statements":["Text.first","Text.second"],"exported":false'
expect_entry claims mixed ',"exported":false'
expect_entry claims above ',"exported":false'
expect_not_in "$SCRATCH/entries" wrong
expect_entry refuted wrong ''
cp "$verdict" "$SCRATCH/good.json"

# bad_input LIST TEXT MESSAGE
bad_input() {
    run 2 "$1" "$2" "$SECOND"
    expect_stderr "$3"
    expect_same "$verdict" "$SCRATCH/good.json"
}
bad_input mixed "$TEXT" 'results.txt:1: "words" cannot be exported: it has no formula'
bad_input 'sum with Text.a Text.b' "$TEXT" 'results.txt:1: expected a statement as FILE.name'
bad_input 'sum with Other.a' "$TEXT" 'results.txt:1: there is no file'
bad_input 'sum with Text.third' "$TEXT" 'results.txt:1: Text.v has no'
bad_input "$LIST" "$TEXT"$'\nLemma aside : True.' 'Text.v:7: a file of statements must hold no proof'
bad_input "$LIST" "$TEXT"$'\nDefinition third := False.' 'Text.v:7: nothing would check third'
bad_input $'refute wrong with Text.not_wrong' 'Definition not_wrong := True.' 'theorems of one name'
bad_input $'sum\nrefute sum' "$TEXT" 'results.txt:2: line 1 asks for the opposite'
bad_input $'has wrong\nrefute wrong' "$TEXT" 'results.txt:2: "wrong" is a part of a group'
bad_input 'refute has wrong' "$TEXT" '"has wrong" cannot be refuted: it compares no values'
bad_input 'refute words' "$TEXT" '"words" cannot be refuted: it has no formula'
bad_input $'sum\ndef spare, none' "$TEXT" 'results.txt:2: there is no def "none"'
bad_input $'sum\ndef wild' "$TEXT" 'results.txt:2: the def wild cannot be exported'
echo 'def spare(n) = n' >"$lemmas/other.claims"
bad_input $'sum\ndef spare' "$TEXT" 'have a def "spare"'
rm "$lemmas/other.claims"

# refused TEXT LAST_PROOF MESSAGE
refused() {
    cp "$SCRATCH/good.json" "$verdict"
    run 1 "$LIST" "$1" "$2"
    expect_stderr "$3"
    expect_no_file "$verdict"
}
readonly FALSE_TEXT=${TEXT/0 < 1/1 < 0}
refused "$FALSE_TEXT" "$SECOND" 'Cannot find witness'
refused "$FALSE_TEXT" 'Theorem second : Text.second. Admitted.' 'Proofs.Small.second is admitted'
refused "$FALSE_TEXT" 'Theorem second : 0 < 1. Proof. lra. Qed.' 'expected to have type'
refused "$TEXT" '' 'second was not found'
refused "${TEXT/: Prop := 0 < 1/:= nat}" 'Definition second : Text.second := O.' 'expected to have type'

# These stand-ins for Coq accept anything.
mkdir "$SCRATCH/credulous"
printf '#!/bin/sh\necho "Closed under the global context"\n' >"$SCRATCH/credulous/coqc"
printf '#!/bin/sh\necho "CONTEXT SUMMARY"\n' >"$SCRATCH/credulous/coqchk"
chmod +x "$SCRATCH/credulous/"*
PATH=$SCRATCH/credulous:$PATH

run 1 'refute sum' "$TEXT" ''
expect_stderr 'small.claims:5:1: internal error: Coq refutes "sum", and the prover proves it'

# An id may look like another kind of line. Its def is unfolded, and is kept only for a proof that
# names it, in a folder that asks for no def.
run 0 'refute with care' "$TEXT" ''
expect_not_in "$verdict" '"refuted"'
expect_not_in "$generated" 'Definition shift'
run 0 'refute with care' "$TEXT" 'Check shift.'
expect_in "$generated" 'Definition shift'
run 0 $'refute with care\ndef spare' "$TEXT" 'Check shift.'
expect_not_in "$generated" 'Definition shift'
