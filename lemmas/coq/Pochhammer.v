(** Lemma 4.1: the basic reductions of Pochhammer symbols. *)
From Proofs Require Export RealFactorial.
From Proofs Require Paper.

Lemma quarter_off_poles x (n : Z) : x = 1 / 4 + n -> off_poles x.
Proof.
  intros -> m _ pole. apply (generic_quarter (2 * (m - n))%Z). to_reals. lra.
Qed.

Lemma eq_pochhammer_shift : Claim.eq_pochhammer_shift.
Proof.
  intros fact extends n natural. split.
  - intros x (_ & off & length). now apply (fact_shift extends).
  - exists (1 / 4). repeat split; [apply (quarter_off_poles _ n) | apply (quarter_off_poles _ 0) |];
      (lra || lia).
Qed.

(* The factors x + k with an even k give the first symbol, and the others the second. *)
Lemma poch_duplication x n :
  (0 <= n)%Z -> poch x n = 2 ^Z n * poch (x / 2) ((n + 1) / 2) * poch ((x + 1) / 2) (n / 2).
Proof.
  induction n as [n short | n long IH] using (range_induction 1); intro natural.
  - replace n with 0%Z by lia. rewrite !poch_empty, powerRZ_O by integers. ring.
  - rewrite (poch_step x n (n - 1)), IH, (power_step 2 n (n - 1)), Z.sub_add by (lia || lra).
    assert (exists m, n = 2 * m \/ n = 2 * m + 1)%Z as [m [even | odd]]
      by (exists (n / 2)%Z; integers).
    + replace ((n + 1) / 2)%Z with m by integers. replace (n / 2)%Z with m by integers.
      replace ((n - 1) / 2)%Z with (m - 1)%Z by integers.
      rewrite (poch_step ((x + 1) / 2) m (m - 1)), even by lia. rational.
    + replace ((n - 1) / 2)%Z with m by integers. replace (n / 2)%Z with m by integers.
      rewrite (poch_step (x / 2) ((n + 1) / 2) m), odd by integers. rational.
Qed.

Lemma eq_pochhammer_duplication : Claim.eq_pochhammer_duplication.
Proof.
  intros n natural. split; [| exists 0; defined].
  intros x _. replace (- (- n / 2))%Z with ((n + 1) / 2)%Z by integers.
  apply poch_duplication. lia.
Qed.

Lemma sign_squared n : (-1) ^Z n * (-1) ^Z n = 1.
Proof. rewrite <- powerRZ_add, (sign_period _ 0 n) by (lra || lia). reflexivity. Qed.

Lemma fact_ratio {fact} (extends : extends_factorial fact) x (i j : Z) :
  off_poles (x - j) -> (0 <= i)%Z -> (0 <= j)%Z ->
  fact (x + i) / fact (x - j) = (-1) ^Z j * poch (- x) j * poch (x + 1) i.
Proof.
  intros off natural_i natural_j. assert (off_x : off_poles x) by above off j.
  rewrite (fact_shift extends x (x + i) i), (poch_falling extends (- x)), Ropp_involutive;
    rewrite ?Ropp_involutive; try (assumption || reflexivity).
  rewrite <- (Rmult_1_l (fact x)) at 1. rewrite <- (sign_squared j) at 1.
  field. now apply (fact_nonzero extends).
Qed.

Lemma eq_pochhammer_ratio : Claim.eq_pochhammer_ratio.
Proof.
  intros fact extends i j natural_i natural_j. split.
  - intros x (_ & off & _). apply (fact_ratio extends); [assumption | lia ..].
  - assert (off : off_poles (1 / 4 - j)) by (apply (quarter_off_poles _ (- j)); to_reals; ring).
    exists (1 / 4). repeat split; [now apply (quarter_off_poles _ i) | exact off | | lia ..].
    now apply (fact_nonzero extends).
Qed.

Theorem lem_pochhammer_basic : Claim.lem_pochhammer_basic.
Proof. exact (conj eq_pochhammer_shift (conj eq_pochhammer_duplication eq_pochhammer_ratio)). Qed.

Theorem lemma_4_1 : Paper.lemma_4_1.
Proof.
  split; [exact factorial_extends |].
  intros fact x n i j extends natural_n natural_i natural_j. repeat apply conj.
  - intro off. now apply (fact_shift extends).
  - now apply poch_duplication.
  - intro off. now apply (fact_ratio extends).
Qed.
