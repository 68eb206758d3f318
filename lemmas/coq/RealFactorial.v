(** Factorials of real numbers: some function extends the factorial, and with any such function a
    Pochhammer symbol is a quotient of its values. *)
From Proofs Require Export Generic.

(** * The poles *)

Lemma off_poles_above x y (n : Z) : off_poles x -> y = x + n -> (0 <= n)%Z -> off_poles y.
Proof.
  intros off -> natural m negative pole. apply (off (m - n)%Z); [lia |]. rewrite minus_IZR. lra.
Qed.

Lemma off_poles_nonzero y : off_poles (y - 1) -> y <> 0.
Proof. intros off zero. apply (off (-1)%Z); [lia | lra]. Qed.

(* Proves off_poles y for y = x + n, from the hypothesis [off] that x is off the poles. *)
Ltac above off n := apply (off_poles_above _ _ n off); [to_reals; lra | lia].

(** * An extension *)

(* The value is 1 between 0 and 1, and the recurrence gives the others. A Pochhammer symbol of
   negative length is 1, so only one of the two counts. *)
Definition stepwise_factorial (x : R) : R :=
  poch (x - Int_part x + 1) (Int_part x) / poch (x + 1) (- Int_part x).

Lemma floor_is (n : Z) x : n <= x < n + 1 -> Int_part x = n.
Proof.
  intro between. unfold Int_part. rewrite <- (tech_up x (n + 1)); [lia | rewrite plus_IZR; lra ..].
Qed.

Lemma floor_bounds x : Int_part x <= x < Int_part x + 1.
Proof. destruct (base_Int_part x) as [below close]. lra. Qed.

Lemma poch_off_poles x n : off_poles x -> poch (x + 1) n <> 0.
Proof.
  intro off. apply product_nonzero. intros k range. apply off_poles_nonzero. above off k.
Qed.

Lemma poch_first x a b : (a = b + 1 /\ 0 <= b)%Z -> poch x a = x * poch (x + 1) b.
Proof.
  intros [-> natural]. revert natural.
  induction b as [b short | b long IH] using (range_induction 1); intro natural.
  - replace b with 0%Z by lia. rewrite (poch_step _ _ 0), !poch_empty by lia. ring.
  - rewrite (poch_step x _ (b - 1 + 1)), IH, (poch_step (x + 1) b (b - 1)) by lia. to_reals. ring.
Qed.

Lemma stepwise_recurrence x :
  off_poles x -> stepwise_factorial (x + 1) = (x + 1) * stepwise_factorial x.
Proof.
  intro off. unfold stepwise_factorial.
  pose proof (floor_bounds x) as between. set (n := Int_part x) in *.
  rewrite (floor_is (n + 1)), plus_IZR by (rewrite plus_IZR; lra).
  replace (x + 1 - (n + 1)) with (x - n) by ring.
  destruct (Z_lt_le_dec n 0) as [negative | natural].
  - rewrite !(poch_empty (x - n + 1)), (poch_first (x + 1) (- n) (- (n + 1))) by lia. field. split.
    + apply poch_off_poles. above off 1%Z.
    + apply off_poles_nonzero. above off 0%Z.
  - rewrite (poch_step _ (n + 1) n), !(poch_empty _ (- _)) by lia. field.
Qed.

Theorem factorial_extends : Hypotheses.factorial_extends.
Proof.
  exists stepwise_factorial. split; [exact stepwise_recurrence | split].
  - intros x off. apply Rmult_integral_contrapositive_currified.
    + apply product_nonzero. intros k [natural%IZR_le _]. generalize (floor_bounds x). lra.
    + now apply Rinv_neq_0_compat, poch_off_poles.
  - intros n natural. unfold stepwise_factorial.
    rewrite (floor_is n), (poch_empty _ (- n)) by (lia || lra). revert natural.
    replace (n - n + 1) with 1 by ring.
    induction n as [n short | n long IH] using (range_induction 1); intro natural.
    + replace n with 0%Z by lia. rewrite poch_empty by lia. change (0!) with 1. field.
    + rewrite (poch_step _ n (n - 1)), (factorial_step n (n - 1)), <- IH by lia. rational.
Qed.

(** * Pochhammer symbols and products, by any extension *)

Section Extension.
  Context {fact : R -> R} (extends : extends_factorial fact).

  Lemma fact_nonzero x : off_poles x -> fact x <> 0.
  Proof. apply extends. Qed.

  Lemma fact_step x y : off_poles x -> y = x + 1 -> fact y = fact x * y.
  Proof. intros off ->. rewrite Rmult_comm. now apply extends. Qed.

  Lemma fact_shift x y (n : Z) :
    off_poles x -> y = x + n -> (0 <= n)%Z -> fact y = fact x * poch (x + 1) n.
  Proof.
    intros off ->. induction n as [n short | n long IH] using (range_induction 1); intro natural.
    - replace n with 0%Z by lia. rewrite poch_empty, Rplus_0_r by lia. ring.
    - rewrite (fact_step (x + IZR (n - 1))), IH, (poch_step _ n (n - 1)); try lia.
      + to_reals. ring.
      + above off (n - 1)%Z.
      + to_reals. ring.
  Qed.

  Lemma falling_product_real x (a b : Z) :
    off_poles (x - b - 1) -> (a - 1 <= b)%Z ->
    product a b (fun k => x - k) = fact (x - a) / fact (x - b - 1).
  Proof.
    induction b as [b short | b long IH] using (range_induction a); intros off range.
    - rewrite product_empty by lia.
      replace (x - a) with (x - b - 1) by (replace a with (b + 1)%Z by lia; to_reals; ring).
      field. now apply fact_nonzero.
    - rewrite product_last, IH; [| above off 1%Z | lia ..].
      rewrite (fact_step (x - b - 1) (x - IZR (b - 1) - 1) off) by (to_reals; ring).
      to_reals. field. split; [now apply fact_nonzero | apply off_poles_nonzero; above off 0%Z].
  Qed.

  Lemma poch_falling x (n : Z) :
    off_poles (- x - n) -> (0 <= n)%Z -> poch x n = (-1) ^Z n * fact (- x) / fact (- x - n).
  Proof.
    induction n as [n short | n long IH] using (range_induction 1); intros off natural.
    - replace n with 0%Z in * by lia. rewrite Rminus_0_r in *.
      rewrite poch_empty, powerRZ_O by lia. field. now apply fact_nonzero.
    - rewrite (poch_step _ n (n - 1)), (sign_step n (n - 1)), IH; [| above off 1%Z | lia ..].
      rewrite (fact_step (- x - n) (- x - IZR (n - 1)) off) by (to_reals; ring).
      to_reals. field. split; [now apply fact_nonzero | apply off_poles_nonzero; above off 0%Z].
  Qed.
End Extension.
