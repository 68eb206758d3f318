(** The zeros of the denominators lie in the open right half-plane. If Re z <= 0, the product with z
    is a seminegative map of the plane, so Q of it is invertible; and that is the product with
    Q(z). *)
From Coq Require Import FunctionalExtensionality.
From Proofs Require Export Complexification.
From Proofs Require Euclid Subdiagonal SecondSubdiagonal.

Lemma evaluate_times {V : space} c n z (x : complexification V) :
  evaluate c n (times z) x = times (at_number (fun k => real (c k)) n z) x.
Proof.
  assert (powers : forall k,
            power (times z) k x = times (Nat.iter (Z.to_nat k) (cmul z) (real 1)) x).
  { intro k. unfold power, Nat.iter, times.
    induction (Z.to_nat k) as [| m IH]; cbn [nat_rect]; rewrite ?IH; complex_vectors. }
  unfold evaluate, vector_sum, at_number, fold.
  induction (Z.to_nat (n - 0 + 1)) as [| m IH]; cbn [nat_rect]; rewrite ?IH, ?powers;
    unfold times; complex_vectors.
Qed.

Lemma times_tau_L {V : space} z : Re z <= 0 -> tau_L (fun x => 1 · @times V z x).
Proof.
  intro sign. exists 1, (times z). split; [lra |]. split; [apply times_linear |]. repeat split.
  - exists (abs2 z). intro x. right. apply times_norm.
  - intro x. rewrite times_inner, <- (Rmult_0_l ‖x‖²).
    apply Rmult_le_compat_r; [apply inner_nonnegative | assumption].
Qed.

(* The converse of the second sentence of Lemma 2.3, for any real coefficients. *)
Theorem zeros_from_invertibility c n :
  (forall (V : space) (A : V -> V), tau_L A -> complete V -> invertible (evaluate c n A)) ->
  forall z, at_number (fun k => real (c k)) n z = real 0 -> 0 < Re z.
Proof.
  intros inverses z root. apply Rnot_le_lt. intro sign. set (line := Euclid.extend Euclid.point).
  destruct (inverses (complexification line) _ (times_tau_L z sign)) as [_ [C lower]].
  - apply complexification_complete, Euclid.extend_complete.
    intros x _. exists tt. intros e positive. now exists O.
  - replace (fun x => 1 · times z x) with (@times line z) in lower
      by (apply functional_extensionality; intro x; vectors).
    specialize (lower ((1, tt), (0, tt))). rewrite evaluate_times, root, times_norm in lower.
    unfold abs2 in lower. simpl in lower. lra.
Qed.

Theorem corollary_3_1_zeros : Paper.corollary_3_1_zeros.
Proof.
  intros s z stages. apply zeros_from_invertibility.
  apply (Subdiagonal.cor_subdiag_denominator_invertible s). lia.
Qed.

Theorem second_subdiagonal_zeros : Paper.second_subdiagonal_zeros.
Proof.
  intros s z stages. apply zeros_from_invertibility.
  apply (SecondSubdiagonal.second_subdiagonal_invertible s). lia.
Qed.
