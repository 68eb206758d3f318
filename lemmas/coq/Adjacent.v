(** Proposition 4.6. Two rows at a time, its sums are those of Lemma 4.4, by Lemma 4.5. *)
From Proofs Require Export Generic Nu.
From Proofs Require Import Telescoping Products.

#[export] Hint Resolve nu_is_defined : defined.
#[export] Hint Extern 0 (generic _) => assumption : defined.

(* Below the diagonal, a Pochhammer symbol in the numerator passes through 0. *)
Lemma nu_triangular s a b : (1 <= b < a)%Z -> nu s a b = 0.
Proof.
  intro below. destruct (halves a) as [i [-> | ->]], (halves b) as [j [-> | ->]].
  - rewrite (nu_odd_odd i j) by lia. unfold nu_oo, Rdiv.
    rewrite (poch_vanishes (1 - j) (1 - j)) by (lia || now to_reals). ring.
  - rewrite (nu_odd_even i j) by lia. unfold nu_oe, Rdiv.
    rewrite (poch_vanishes (- j) (- j)) by (lia || now to_reals). ring.
  - rewrite (nu_even_odd i j) by lia. unfold nu_eo, Rdiv.
    rewrite (poch_vanishes (1 - j) (1 - j)) by (lia || now to_reals). ring.
  - rewrite (nu_even_even i j) by lia. unfold nu_ee, Rdiv.
    rewrite (poch_vanishes (- j) (- j)) by (lia || now to_reals). ring.
Qed.

(* Every long enough partial sum is the same. *)
Lemma partial_gram s p q N :
  (1 <= Z.min p q <= N)%Z -> sum 1 N (fun i => nu s i p * nu s i q) = gram s p q.
Proof.
  intro long. apply sum_narrow; [lia .. |]. intros i range late.
  destruct (Z_le_gt_dec p q);
    [rewrite (nu_triangular s i p) by lia | rewrite (nu_triangular s i q) by lia]; ring.
Qed.

Lemma gram_symmetric s p q : gram s p q = gram s q p.
Proof. unfold gram. rewrite Z.min_comm. apply sum_ext. intros i _. ring. Qed.

Lemma alpha_s_symmetric s p q : alpha_s s p q = alpha_s s q p.
Proof. unfold alpha_s. rewrite Z.add_comm. ring. Qed.

(** * Two rows at a time *)

Lemma sum_in_pairs N f :
  sum 1 (2 * N) f = sum 1 N (fun i => f (2 * i - 1)%Z + f (2 * i)%Z).
Proof.
  induction N as [N none | N some IH] using (range_induction 1).
  - now rewrite !sum_empty by lia.
  - rewrite (sum_last 1 N), <- IH, (sum_last 1 (2 * N)), (sum_last 1 (2 * N - 1)) by lia.
    replace (2 * N - 1 - 1)%Z with (2 * (N - 1))%Z by lia. ring.
Qed.

Definition two_rows (s : R) (p q i : Z) : R :=
  nu s (2 * i - 1) p * nu s (2 * i - 1) q + nu s (2 * i) p * nu s (2 * i) q.

(* The common part of the three parities: the terms are a combination of two series of sum 1. *)
Lemma gram_from_series s p q p' q' N (Psi Psi' : Z -> R) c c' :
  (1 <= Z.min p q <= 2 * N /\ 1 <= Z.min p' q' <= 2 * N)%Z ->
  sum 0 (N - 1) Psi = 1 -> sum 0 (N - 1) Psi' = 1 ->
  (forall i, (i >= 1)%Z ->
     two_rows s p q i + two_rows s p' q' i = c * Psi (i - 1)%Z + c' * Psi' (i - 1)%Z) ->
  gram s p q + gram s p' q' = c + c'.
Proof.
  intros long total total' terms.
  rewrite <- !(partial_gram s _ _ (2 * N)), !sum_in_pairs, <- sum_plus by lia.
  rewrite (sum_shift 1), Z.sub_add in total, total'. change (0 + 1)%Z with 1%Z in total, total'.
  erewrite sum_ext by (intros i range; apply terms; lia).
  rewrite sum_plus, !sum_scale, total, total'. ring.
Qed.

(* Proves that a long enough partial sum of Psi is 1, from the certificate of its type. *)
Ltac total_of certificate_of p q :=
  let checked := fresh "checked" in
  pose proof (certificate_of p q ltac:(lia)) as checked;
  apply (sums_to_one checked); [lia | intros; now apply (generically checked)].

Section Parities.
  Context (s : R) (a b : Z) (is_generic : generic s) (a_positive : (a >= 1)%Z)
    (b_positive : (b >= 1)%Z).

  Lemma adjacent_odd_even :
    gram s (2 * a - 1) (2 * b + 1) + gram s (2 * a) (2 * b) = alpha_s s (2 * a - 1) (2 * b).
  Proof.
    set (etas := eta_s s (2 * a - 1) * eta_s s (2 * b)).
    rewrite (gram_from_series s _ _ _ _ (a + b) (Psi1 s a b) (Psi2 s a b)
               ((s - b) * (2 * s + 1 - 2 * a) / s ^ 2 * etas) ((2 * a - 1) * b / s ^ 2 * etas)).
    - unfold alpha_s, theta_s, etas. rewrite (sign_period _ 1 (a + b - 1)), powerRZ_1 by lia.
      rational.
    - lia.
    - total_of certificate_1 a b.
    - total_of certificate_2 a b.
    - intros i row. destruct (eq_prod1 s i a b) as [first _], (eq_prod2 s i a b) as [second _];
        try assumption.
      unfold two_rows, etas. lra.
  Qed.

  Lemma adjacent_even_even :
    gram s (2 * a) (2 * b + 1) + gram s (2 * a + 1) (2 * b) = alpha_s s (2 * a) (2 * b).
  Proof.
    set (etas := eta_s s (2 * a) * eta_s s (2 * b)).
    rewrite (gram_from_series s _ _ _ _ (a + b) (Psi3 s a b) (Psi3 s b a)
               (2 * b * (a - s) / s ^ 2 * etas) (2 * a * (b - s) / s ^ 2 * etas)).
    - unfold alpha_s, theta_s, etas. rewrite (sign_period _ 0 (a + b)), powerRZ_O by lia. rational.
    - lia.
    - total_of certificate_3 a b.
    - total_of certificate_3 b a.
    - intros i row. destruct (eq_prod3 s i a b) as [first _], (eq_prod3 s i b a) as [second _];
        try assumption.
      unfold two_rows, etas. lra.
  Qed.

  Lemma adjacent_odd_odd :
    gram s (2 * a - 1) (2 * b) + gram s (2 * a) (2 * b - 1) = alpha_s s (2 * a - 1) (2 * b - 1).
  Proof.
    set (etas := eta_s s (2 * a - 1) * eta_s s (2 * b - 1)).
    rewrite (gram_from_series s _ _ _ _ (a + b) (Psi4 s a b) (Psi4 s b a)
               ((1 - 2 * a) * (2 * s - 2 * b + 1) / (2 * s ^ 2) * etas)
               ((1 - 2 * b) * (2 * s - 2 * a + 1) / (2 * s ^ 2) * etas)).
    - unfold alpha_s, theta_s, etas. rewrite (sign_period _ 0 (a + b - 1)), powerRZ_O by lia.
      rational.
    - lia.
    - total_of certificate_4 a b.
    - total_of certificate_4 b a.
    - intros i row. destruct (eq_prod4 s i a b) as [first _], (eq_prod4 s i b a) as [second _];
        try assumption.
      unfold two_rows, etas. lra.
  Qed.
End Parities.

(* Proposition 4.6, with each sum cut off where its terms vanish. *)
Theorem adjacent s p q :
  generic s -> (1 <= p /\ 1 <= q)%Z -> gram s p (q + 1) + gram s (p + 1) q = alpha_s s p q.
Proof.
  intros is_generic indices.
  destruct (halves p) as [a [-> | ->]], (halves q) as [b [-> | ->]]; rewrite ?Z.sub_add.
  - apply adjacent_odd_odd; (assumption || lia).
  - apply adjacent_odd_even; (assumption || lia).
  - rewrite alpha_s_symmetric, Rplus_comm, (gram_symmetric s (2 * a)), (gram_symmetric s (_ + 1)).
    apply adjacent_odd_even; (assumption || lia).
  - apply adjacent_even_even; (assumption || lia).
Qed.

Theorem prop_adjacent_gram : Claim.prop_adjacent_gram.
Proof.
  intros s p q is_generic p_positive q_positive. with_definedness.
  apply adjacent; (assumption || lia).
Qed.

Theorem prop_adjacent_series : Claim.prop_adjacent_series.
Proof.
  intros s p q M N is_generic p_positive q_positive M_large N_large. with_definedness.
  rewrite !partial_gram by lia. apply adjacent; (assumption || lia).
Qed.

Theorem eq_adjacent_identity : Claim.eq_adjacent_identity.
Proof. exact (conj prop_adjacent_gram prop_adjacent_series). Qed.

Theorem prop_adjacent : Claim.prop_adjacent.
Proof. exact (conj prop_adjacent_gram eq_adjacent_identity). Qed.
