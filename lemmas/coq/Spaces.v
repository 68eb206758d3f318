(** Vectors, linear maps and their polynomials, in a real inner product space. *)
From Proofs Require Export Tactics.

Lemma inner_add_right (V : space) (u v w : V) : ⟨w, u ⊕ v⟩ = ⟨w, u⟩ + ⟨w, v⟩.
Proof. now rewrite !(inner_symmetric _ w), inner_add. Qed.

Lemma inner_scale_right (V : space) c (u w : V) : ⟨w, c · u⟩ = c * ⟨w, u⟩.
Proof. now rewrite !(inner_symmetric _ w), inner_scale. Qed.

(* Multiplies out every inner product of sums and multiples. *)
Ltac expand :=
  repeat first [rewrite inner_origin | rewrite inner_add | rewrite inner_scale
               | rewrite inner_add_right | rewrite inner_scale_right].

(* A vector is known by its inner products. This gives every law of a vector space. *)
Lemma vector_ext (V : space) (u v : V) : (forall w, ⟨u, w⟩ = ⟨v, w⟩) -> u = v.
Proof.
  intro equal. apply inner_definite. cbv zeta.
  rewrite inner_add, inner_scale, equal. ring.
Qed.

(* Proves an equation between linear combinations of vectors. *)
Ltac vectors := apply vector_ext; intro; expand; ring.

Section Space.
  Context {V : space}.
  Implicit Types (u v w : V) (A : V -> V).

  Lemma norm_of_sum u v : ‖u ⊕ v‖² <= 2 * ‖u‖² + 2 * ‖v‖².
  Proof.
    assert (square : 0 <= ‖u ⊖ v‖²) by apply inner_nonnegative.
    revert square. expand. lra.
  Qed.

  Lemma norm_of_difference u v : ‖u ⊖ v‖² <= 2 * ‖u‖² + 2 * ‖v‖².
  Proof.
    assert (square : 0 <= ‖u ⊕ v‖²) by apply inner_nonnegative.
    revert square. expand. lra.
  Qed.

  Lemma inner_sum a b f w : ⟨vector_sum a b f, w⟩ = sum a b (fun k => ⟨f k, w⟩).
  Proof.
    unfold vector_sum. sum_induction a b.
    - rewrite fold_empty by assumption. apply inner_origin.
    - now rewrite fold_last, inner_add, IH by assumption.
  Qed.

  Lemma vector_sum_ext a b (f g : Z -> V) :
    (forall k, (a <= k <= b)%Z -> f k = g k) -> vector_sum a b f = vector_sum a b g.
  Proof.
    intro equal. apply vector_ext. intro w. rewrite !inner_sum.
    apply sum_ext. intros k range. now rewrite (equal k range).
  Qed.

  (** * Linear maps *)

  Lemma linear_origin A : linear A -> A (origin V) = origin V.
  Proof.
    intros [_ scales]. replace (origin V) with (0 · origin V) at 1 by vectors.
    rewrite scales. vectors.
  Qed.

  Lemma linear_sum A a b f : linear A -> A (vector_sum a b f) = vector_sum a b (fun k => A (f k)).
  Proof.
    intro lin. unfold vector_sum.
    induction b as [b empty | b nonempty IH] using (range_induction a).
    - rewrite !fold_empty by assumption. now apply linear_origin.
    - now rewrite !(fold_last _ _ a b), (proj1 lin), IH by assumption.
  Qed.

  Lemma linear_difference A u v : linear A -> A (u ⊖ v) = A u ⊖ A v.
  Proof. intros [adds scales]. now rewrite adds, scales. Qed.

  Lemma linear_multiple c A : linear A -> linear (fun w => c · A w).
  Proof.
    intros [adds scales]. split.
    - intros u v. rewrite adds. vectors.
    - intros a u. rewrite scales. vectors.
  Qed.

  Lemma seminegative_multiple c A : 0 <= c -> seminegative A -> seminegative (fun w => c · A w).
  Proof.
    intros c_nonnegative signs w. rewrite inner_scale.
    assert (scaled : c * ⟨A w, w⟩ <= c * 0) by now apply Rmult_le_compat_l.
    lra.
  Qed.

  Lemma tau_L_linear A : tau_L A -> linear A.
  Proof. intros (tau & L & _ & lin & _ & _ & ->). now apply linear_multiple. Qed.

  Lemma tau_L_seminegative A : tau_L A -> seminegative A.
  Proof.
    intros (tau & L & tau_positive & _ & _ & signs & ->).
    apply seminegative_multiple; [lra | exact signs].
  Qed.

  Lemma tau_L_bounded A : tau_L A -> bounded A.
  Proof.
    intros (tau & L & _ & _ & [C bound] & _ & ->). exists (tau * tau * C). intro w.
    assert (scaled : tau * tau * ‖L w‖² <= tau * tau * (C * ‖w‖²)).
    { apply Rmult_le_compat_l; [apply Rle_0_sqr | apply bound]. }
    expand. lra.
  Qed.

  Lemma linear_power A n : linear A -> linear (power A n).
  Proof.
    intros [adds scales]. unfold power. split.
    - intros u v. induction (Z.to_nat n) as [| m IH]; simpl.
      + reflexivity.
      + now rewrite IH, adds.
    - intros c u. induction (Z.to_nat n) as [| m IH]; simpl.
      + reflexivity.
      + now rewrite IH, scales.
  Qed.

  Lemma power_power A m n w : (0 <= m /\ 0 <= n)%Z -> power A m (power A n w) = power A (m + n) w.
  Proof.
    intro exponents. unfold power. rewrite Z2Nat.inj_add by lia.
    induction (Z.to_nat m) as [| k IH]; simpl.
    - reflexivity.
    - now rewrite IH.
  Qed.

  (** * Polynomials *)

  (* The polynomial of degree n with the coefficients c, at A. *)
  Definition evaluate (c : Z -> R) (n : Z) A w : V := vector_sum 0 n (fun i => c i · power A i w).

  Lemma inner_evaluate c n A w v :
    ⟨evaluate c n A w, v⟩ = sum 0 n (fun i => c i * ⟨power A i w, v⟩).
  Proof. unfold evaluate. rewrite inner_sum. apply sum_ext. intros i _. apply inner_scale. Qed.

  Lemma linear_evaluate c n A : linear A -> linear (evaluate c n A).
  Proof.
    intro lin. split.
    - intros u v. apply vector_ext. intro w.
      rewrite inner_add, !inner_evaluate, <- sum_plus. apply sum_ext. intros i _.
      rewrite (proj1 (linear_power A i lin)), inner_add. ring.
    - intros a u. apply vector_ext. intro w.
      rewrite inner_scale, !inner_evaluate, <- sum_scale. apply sum_ext. intros i _.
      rewrite (proj2 (linear_power A i lin)), inner_scale. ring.
  Qed.

  (* A^m goes inside a sum of multiples of powers. *)
  Lemma inner_power_sum A m a b (c : Z -> R) (e : Z -> Z) w v :
    linear A -> (0 <= m)%Z -> (forall i, (a <= i)%Z -> (0 <= e i)%Z) ->
    ⟨power A m (vector_sum a b (fun i => c i · power A (e i) w)), v⟩
    = sum a b (fun i => c i * ⟨power A (m + e i) w, v⟩).
  Proof.
    intros lin m_nonnegative exponents. pose proof (linear_power A m lin) as lin_power.
    rewrite (linear_sum (power A m)), inner_sum by exact lin_power.
    apply sum_ext. intros i range.
    assert (exponent : (0 <= e i)%Z) by (apply exponents; lia).
    now rewrite (proj2 lin_power), inner_scale, power_power by lia.
  Qed.
End Space.
