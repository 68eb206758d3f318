(** Lemmas 4.4 and 4.5, Theorem 4.3 and Proposition 4.6 as they are printed, with each infinite sum
    as a limit. *)
From Proofs Require Import Telescoping Products ExtendedScalar.
From Proofs Require Import Paper.

Lemma eventually_sums_to first last f total :
  (forall N, (last <= N)%Z -> sum first N f = total) -> sums_to first f total.
Proof.
  intros constant e e_positive. exists (Z.to_nat last). intros N late. rewrite constant by lia.
  change (Rabs (total - total) < e). replace (total - total) with 0 by ring. now rewrite Rabs_R0.
Qed.

Lemma certificate_telescopes Psi Phi defined (p q last : Z) :
  (1 <= last)%Z ->
  certificate (fun s => Psi s (IZR p) (IZR q)) (fun s => Phi s (IZR p) (IZR q))
    (fun s => defined s (IZR p) (IZR q)) last ->
  telescopes Psi Phi defined p q last.
Proof.
  intros some checked s. repeat apply conj.
  - exact (differences checked s).
  - exact (starts checked s).
  - intros n late _. now apply and_comm, (ends checked).
  - intro terms. apply (eventually_sums_to _ last). intros N late.
    rewrite (sum_narrow 0 (last - 1)) by (lia || (intros; apply (ends checked); lia)).
    apply (sums_to_one checked); [lia |]. intros n range. apply terms. lia.
  - intros is_generic n. now apply (generically checked).
Qed.

Theorem lemma_4_4 : Paper.lemma_4_4.
Proof.
  intros p q p_positive q_positive.
  refine (conj _ (conj _ (conj _ _))); apply certificate_telescopes; try assumption;
    [apply certificate_1 | apply certificate_2 | apply certificate_3 | apply certificate_4]; lia.
Qed.

Theorem lemma_4_5 : Paper.lemma_4_5.
Proof.
  intros s i p q is_generic i_positive p_positive q_positive.
  repeat apply conj; [apply eq_prod1 | apply eq_prod2 | apply eq_prod3 | apply eq_prod4];
    (assumption || lia).
Qed.

Lemma sums_to_gram s p q :
  (1 <= p /\ 1 <= q)%Z -> sums_to 1 (fun i => nu s i p * nu s i q) (gram s p q).
Proof.
  intro indices. apply (eventually_sums_to _ p). intros N late. apply partial_gram. lia.
Qed.

Theorem theorem_4_3 : Paper.theorem_4_3.
Proof.
  intros s p q is_generic p_positive q_positive. split; [| split; [| defined]].
  - exists (gram s p q). now split; [apply sums_to_gram | apply extended_scalar].
  - intros i below. apply nu_triangular. lia.
Qed.

Theorem proposition_4_6 : Paper.proposition_4_6.
Proof.
  intros s p q is_generic p_positive q_positive. exists (gram s p (q + 1)), (gram s (p + 1) q).
  repeat apply conj; [apply sums_to_gram; lia .. | now apply adjacent].
Qed.
