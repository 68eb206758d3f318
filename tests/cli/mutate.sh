#!/usr/bin/env bash
# Mutants are noticed, survive or are listed; a stale list and a broken suite are errors.
source tests/support/cli.sh

lemmas=$SCRATCH/lemmas
list=$lemmas/equivalent-mutants.txt
mkdir "$lemmas"
cat >"$lemmas/terms.claims" <<'END'
def sign(n) = (-1)^(n + 1)
END
cat >"$lemmas/sums.claims" <<'END'
use "terms.claims"
def certificate(k) = (k - 1)/2
claim "alternate" for integer n show sign(n) = if odd(n) then 1 else -1
claim "triangle" for integer s where s >= 1 show sum(k, 1, s, k) = s*(s + 1)/2
  by gosper(certificate(k)) sweep exhaustive
END

mutate() {
    expect_exit "$1" "$PADECERT" mutate --lemmas "$lemmas" "${@:2}"
}

mutate 1
expect_stdout 'terms.claims:1:23: survived: terms.claims def sign: + #1 to -'
expect_stdout '22 of 22 mutants tried'
expect_stdout ' 1 survive'
grep -Eq 'caught all [1-9][0-9]* failing sweeps' "$STDOUT" || fail 'no fast path was compared'

printf '# Parity.\r\nterms.claims def sign: + #1 to -\r\n  n + 1 and n - 1 have one parity.\r\n' >"$list"
mutate 0 --jobs 1
expect_stdout ' 1 are listed as equivalent'
cp "$STDOUT" "$SCRATCH/one-thread"
mutate 0 --jobs 2
expect_same "$STDOUT" "$SCRATCH/one-thread"
mutate 0 --sample 5 --seed 3
expect_stdout '5 of 22 mutants tried'
mutate 0 --only 'def certificate'
expect_stdout ' 4 lose a proof'
mutate 2 --only 'def absent'
expect_stderr 'no mutant to try'
mutate 2 --sample 0

printf 'terms.claims def sign: 1 #1 to 2\n  Not so.\n' >>"$list"
mutate 1
expect_stdout 'equivalent-mutants.txt:4: a stale entry: the suite notices'
printf 'terms.claims def sign: + #2 to -\n  Gone.\n' >"$list"
mutate 2 --sample 1
expect_stderr 'equivalent-mutants.txt:1: a stale entry: there is no mutant'
echo 'terms.claims def sign: + #1 to -' >"$list"
mutate 2
expect_stderr 'no reason follows'

# A suite that fails anyway notices nothing.
rm "$list"
replace_in "$lemmas/sums.claims" 'else -1' 'else -3'
mutate 1 --only 'def sign'
expect_stdout '"alternate" fails with no mutant at all'

# Only the checker's own C code reads this def.
expect_exit 0 "$PADECERT" mutate --lemmas lemmas --only 'def first_loss_a: / #1'
expect_stdout " 1 fail a checker's own checks"
printf 'def c = 1\nclaim "table" computed "by a checker"\n' >"$lemmas/unbuilt.claims"
mutate 1 --only 'def c:'
expect_stdout 'unbuilt: cannot run'
