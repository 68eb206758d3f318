#!/usr/bin/env bash
# export --format coq: Coq computes the verdicts that padecert does, and each refusal has its reason.
source tests/support/cli.sh
cd "$SCRATCH"

cat >some.claims <<'END'
def R(fun, S) = fun - -S
def half(n) = (n/2)!
def half_defined(x) = 1/x
def total(a(_), n) = sum(n, 0, n, a(n))
def square(x) = x^2
def inverse(n) = 1/n
def unused(x) = 1

claim "signs *) \"" title "(* \" *) Axiom no : False. (*"
  show -2^2 - (-2)^2 + 2^3^2 - R(1, 2) * -1 = 507
claim "quotients" show 1/2/4 + 0.25 * 6/3 - (1 - 2 - 3) = 37/8
claim "powers" show 2^-2 + 0^0 + (-1)^(7 - 2) + 3!^2 = 145/4
claim "rounding" show floor(-7/2) + 10 * ceil(-7/2) + 100 * ceil(7/2) + min(1, 2, -1) * max(1, 2) = 364
claim "symbols" show poch(1/2, 3) + binomial(-1/2, 2) + binomial(3, -1) + binomial(2, 3) = 9/4
claim "ranges" show sum(k, 1, 3, sum(k, 1, k, k)) + sum(k, 2, 1, 1/0) + prod(k, 2, 1, 0) = 11
claim "passed" show total(square, 3) + half(4) + half_defined(2) = 33/2
claim "lazy" show (if 1 < 2 <= 2 and not (odd(2) or 3 != 3) then 1 else 1/0) = 1
claim "1 order" show (if even(3) or 2 >= 3 then 0 else 1) > 1/2
claim "choice" for integer n show (if n > 0 then n else 0) = (if n > 0 then n else 0)
claim "naturals" show natural_factorials(half(2))
claim "a:b" show 1 != 2
claim "a-b" parts "a:b", "lazy"

claim "no value" status refuted show 1/2 = 0
claim "no quotient" status refuted show 0 * (1/0) = 0
claim "no factorial" status refuted show 0 * (-1)! = 0
claim "no length" status refuted show 0 * poch(1, -1) = 0
claim "no power" status refuted show 0 * 0^-1 = 0
claim "no bound" status refuted show sum(k, 0, (1 + 2)/2, 0) = 0
claim "no term" status refuted show 0 * total(inverse, 1) = 0
claim "no argument" status refuted show unused(1/(1 - 1)) = 1
claim "no naturals" status refuted show natural_factorials(half(1))
claim "no point" status refuted for symbol x show 0/(x - x) = 0
END
expect_exit 1 "$PADECERT" check some.claims
expect_stdout '13 proved, 10 refuted'

cat >others.claims <<'END'
def wild(n) = 2^sqrt(n)
def shift(x) = 1 + x
def idle(x) = 1
claim "domain" for integer n for generic s where 0 <= n < 5, even(n) or n != 3 show n = s
claim "symbol" for symbol x for integer V show x/x = V
claim "forms" for operator x, y for integer w
  show shift(x)^2 * shift(y)^2/2 - (x*y)^w = -(x + y) * sum(k, 0, 1, if k = 0 then 1 else x - y)
def fall(x, n) = x!/(x - n)!
def reciprocal(x) = 1/x
def long(x) = sum(k, 0, 3, x^k/(k + 1))
claim "real factorial" for generic s for integer n where n >= 0 show fall(2*s, n) = poch(2*s - n + 1, n)
claim "positive" for generic s show s!^2 > 0
claim "reflected" for symbol x show x! * (-x)! = x * (x - 1)! * (-x)!
claim "scaled" for symbol x for integer n show (n*x)! = (x/2)!
claim "offset" for symbol x show (x + 1/2)! = (x + 1/2) * (x - 1/2)!
claim "passed offset" for symbol x for integer n show fall(x + n/2, 1) = x + n/2
claim "passed length" for symbol x for integer n show fall(x, n/2) = fall(x, n/2)
claim "sum below" for generic s show 1/(s! + 1) = 1/(1 + s!)
claim "sum inverted" for generic s show (s! + 1)^-1 = 1
claim "sum passed" for generic s show reciprocal(s! + 1) = 1
claim "with operators" for generic s for operator x, y show s! * x = x * s!
claim "repeats" for operator x, y show long(x) * (x + y) * long(y) <= 0
claim "real root" for symbol x show sqrt(-x^2) = 0
claim "fraction" show (1/2)! > 0
claim "divides" for integer n where n/2 >= 1 show n = n
claim "rounds" for integer n show floor(n/2 + 1) = min(n/2, 1)
claim "series" for integer n where n >= 0 show sum(k, 0, inf, binomial(n, k)) = 2^n
claim "uses" show wild(1) = 2
claim "unequal" for symbol x show x != 0
claim "zeros" for symbol z show right_zeros(z - 1)
claim "mixed" for operator x, y show (x + y)^2 = 0
claim "inverse" for operator x, y show 1/x = y
claim "reciprocal" for operator x, y show x^-1 * x = 1
claim "large" show pi > 3
claim "gamma" for integer n where n = -7 show ((n + 10)/2)! > 0
claim "root" for integer n where n >= 0 show 4^(n/2) = 2^n
claim "halves" for integer n show sum(k, 1, n/2 + n/2, 0) = 0
claim "idle" for integer n show idle(n/2) = 1
claim "triangle" for integer n show (-1)^(n*(n + 1)/2) != 0
claim "even" for integer n, m where n = 2*m, m >= 0 show (n/2)! = m!
claim "cases" for integer n where n >= 0 show (if odd(n) then ((n - 1)/2)! else (n/2)!) > 0
claim "given" assume "words"
claim "group" parts "domain", "zeros"
END
expect_exit 0 "$PADECERT" export --format coq --output Some.v some.claims others.claims
expect_width Some.v 120
for line in '(0 <= n < 5)%Z -> (Z.even n = true \/ n <> 3)%Z ->' '(n : R) = s' \
    '/\ (exists (x : R), x <> 0)' '‖power A w w'"'"'‖²' '(0 <= w)%Z' \
    'forall fact : R -> R, extends_factorial fact ->' 'fall_real fact (2 * s) n = poch' \
    'claim positive: it has a factorial of a real variable, and is not an equation' \
    'claim reflected: a factorial is not of' 'claim scaled: a factorial is not of' \
    'claim offset: an index' 'claim passed offset: a fraction may' \
    'claim passed length: a fraction may' 'claim sum below: a divisor may' \
    'claim sum inverted: a divisor may' 'claim sum passed: a divisor may' \
    'claim with operators: a real variable stands' 'let u1 := vector_sum 0 3' '⟨A u1, u1⟩' \
    'claim real root: a real variable stands' \
    'claim fraction: an index' 'claim divides: a condition divides' 'def wild: an index' \
    'claim rounds: floor, ceil' 'claim series: it has a sum to inf' \
    'claim uses: it uses the def wild' 'claim unequal: it has a symbol, and is not an equation' \
    'claim zeros: it is about complex' 'claim mixed: a power' 'claim inverse: it is not written as' \
    'claim reciprocal: it is not written as' 'def pi: a fraction may' 'claim large: it uses the def pi' \
    'claim gamma: a fraction may' 'claim root: a fraction may' 'claim halves: a fraction may' \
    'claim idle: a fraction may' 'Definition triangle ' 'Definition even ' 'Definition cases ' \
    'claim given: it has no formula' 'claim group: its part zeros is left out'; do
    expect_in Some.v "$line"
done
# No statement uses these defs: the first is unfolded, and the second has only its variant called.
expect_not_in Some.v 'Definition shift '
expect_not_in Some.v 'Definition fall '
sed -n '/^(\*\* \* The defs/,/^(\*\* \* Where/p' Some.v >defs.txt
expect_in defs.txt 'Definition half '
expect_not_in defs.txt 'Prop'
expect_exit 2 "$PADECERT" export --format cog some.claims
expect_stderr "'coq'"

skip_without coqc
cat >Verdicts.v <<'END'
From Coq Require Import Lia Lra.
Require Import Some.
Import Claim.
Ltac numbers := cbv -[IZR Rplus Rmult Rminus Rdiv Ropp Rinv Rlt Rgt Rle Z.le]; rewrite ?Rinv_0.
Ltac holds := repeat (split || lia || lra || intro || (left; lra) || (right; lia)).
Ltac is_true := numbers; holds.
Ltac is_false := numbers; intuition (lia || lra).
Goal signs_____ /\ quotients /\ powers /\ rounding /\ symbols /\ passed /\ lazy /\ claim_1_order
  /\ naturals /\ a_b /\ a_b'.
Proof. repeat apply conj; is_true. Qed.
Goal ranges. Proof. split; [is_true | intros; lia]. Qed.
Goal ~ no_value /\ ~ no_quotient /\ ~ no_factorial /\ ~ no_length /\ ~ no_power /\ ~ no_bound
  /\ ~ no_argument /\ ~ no_naturals.
Proof. repeat apply conj; is_false. Qed.
Goal ~ no_term. Proof. intros [_ terms]. now apply (terms 0%Z). Qed.
Goal ~ no_point. Proof. intros [_ [x nonzero]]. lra. Qed.
Fail Check no.
END
expect_exit 0 coqc Some.v
expect_exit 0 coqc Verdicts.v
