(** From laws about P w and Q w in A = tau L to laws about a step, in tau and L: Lemmas 2.1 and 2.2,
    Corollary 3.1, Theorem 3.5 for the three families, and Remark 3.6, as they are printed. *)
From Proofs Require Import GeneralEnergy EvenRows Lossless Diagonal SecondSubdiagonal Subdiagonal.
From Proofs Require Import Paper.

Section Vectors.
  Context {V : space}.

  Lemma polynomials_commute (A : V -> V) c c' n w :
    linear A -> evaluate c n A (evaluate c' n A w) = evaluate c' n A (evaluate c n A w).
  Proof.
    intro lin. apply vector_ext. intro v.
    assert (expanded : forall c c', ⟨evaluate c n A (evaluate c' n A w), v⟩
              = sum 0 n (fun i => sum 0 n (fun j => c i * (c' j * ⟨power A (i + j) w, v⟩)))).
    { intros a b. rewrite inner_evaluate. apply sum_ext. intros i range. unfold evaluate.
      now rewrite (inner_power_sum A _ _ _ _ (fun j => j)), sum_scale by (easy || lia). }
    rewrite !expanded, sum_swap. do 2 (apply sum_ext; intros). rewrite Z.add_comm. ring.
  Qed.

  Lemma invertible_injective (T : V -> V) u v : linear T -> invertible T -> T u = T v -> u = v.
  Proof.
    intros lin [_ [C lower]] equal. apply inner_definite. cbv zeta.
    assert (image : ‖T (u ⊖ v)‖² = 0) by (rewrite linear_difference, equal by easy; expand; ring).
    specialize (lower (u ⊖ v)). rewrite image in lower.
    generalize (inner_nonnegative _ (u ⊖ v)). lra.
  Qed.

  Lemma unique_preimage (T : V -> V) u : linear T -> invertible T -> exists! w, T w = u.
  Proof.
    intros lin inverse. destruct (proj1 inverse u) as [w solves]. exists w. split; [assumption |].
    intros w' solves'. apply (invertible_injective T); congruence.
  Qed.

  Lemma norm_positive (u : V) : u <> origin V -> 0 < norm u.
  Proof.
    intro nonzero. apply sqrt_lt_R0. destruct (inner_nonnegative _ u) as [| zero]; [assumption |].
    contradict nonzero. apply inner_definite. cbv zeta.
    replace (u ⊖ origin V) with u by vectors. now symmetry.
  Qed.

  Lemma seminorm_squared (L : V -> V) v : seminegative L -> seminorm L v ^ 2 = bracket L v v.
  Proof.
    intro signs. apply pow2_sqrt. unfold bracket. rewrite (inner_symmetric _ v).
    specialize (signs v). lra.
  Qed.
End Vectors.

Section Scaling.
  Context {V : space} (L : V -> V) (tau : R) (hilbert : system L) (forward : 0 < tau).

  Notation A := (fun v => tau · L v).

  Lemma system_tau_L : tau_L A.
  Proof. exists tau, L. destruct hilbert as (_ & lin & bound & signs). auto 6. Qed.

  Lemma scaling c u : L (c · u) = c · L u.
  Proof. apply hilbert. Qed.

  Lemma power_tau_L n w : (0 <= n)%Z -> power A n w = tau ^Z n · power L n w.
  Proof.
    intro natural. rewrite <- (Z2Nat.id n natural) at 2. rewrite <- pow_powerRZ. unfold power.
    induction (Z.to_nat n) as [| m IH]; simpl; [| rewrite IH, scaling]; vectors.
  Qed.

  Lemma norm_tau_L k w : (0 <= k)%Z -> ‖power A k w‖² = tau ^Z (2 * k) * ‖power L k w‖².
  Proof.
    intro natural. replace (2 * k)%Z with (k + k)%Z by lia.
    rewrite power_tau_L, powerRZ_add by (assumption || lra). expand. ring.
  Qed.

  Lemma bracket_tau_L i j w :
    (0 <= i /\ 0 <= j)%Z ->
    - ⟨tau · L (power A i w), power A j w⟩ - ⟨power A i w, tau · L (power A j w)⟩
    = tau ^Z (i + j + 1) * bracket L (power L i w) (power L j w).
  Proof.
    intro natural. rewrite !power_tau_L, !scaling, !powerRZ_add, powerRZ_1 by (lia || lra).
    unfold bracket. expand. ring.
  Qed.

  Lemma gamma_terms_as_form s theta vartheta w :
    gamma_terms L tau s theta vartheta w = bracket_form A s w w (gamma_of theta vartheta s).
  Proof. do 2 (apply sum_ext; intros). rewrite bracket_tau_L by lia. ring. Qed.

  Lemma dissipated_as_sum s D U w :
    dissipated L tau s D U w = sum 0 (s - 1) (dissipation (D := D) (U := U) (s := s) A w w).
  Proof.
    apply sum_ext. intros k range. unfold dissipation, row_vector.
    rewrite seminorm_squared, bracket_tau_L by (apply hilbert || lia).
    replace (2 * k)%Z with (k + k)%Z by lia. ring.
  Qed.

  Lemma operator_linear s c : linear (operator L tau s c).
  Proof. apply linear_evaluate, tau_L_linear, system_tau_L. Qed.

  (* P commutes with Q, and hence with its inverse. *)
  Lemma step_through_w s theta vartheta u next w :
    invertible (operator L tau s vartheta) -> step L tau s theta vartheta u next w ->
    next = evaluate (theta s) s A w /\ u = evaluate (vartheta s) s A w.
  Proof.
    intros inverse [steps <-]. split; [| reflexivity].
    apply (invertible_injective _ _ _ (operator_linear s vartheta) inverse). rewrite steps.
    apply polynomials_commute, tau_L_linear, system_tau_L.
  Qed.
End Scaling.

Theorem lemma_2_1 : Paper.lemma_2_1.
Proof.
  intros V L tau s theta vartheta u next w hilbert forward size inverse steps.
  destruct (step_through_w L tau hilbert forward _ _ _ _ _ _ inverse steps) as [-> ->].
  rewrite general_energy, gamma_terms_as_form by assumption. f_equal.
  apply sum_ext. intros k range. rewrite norm_tau_L by (assumption || lia). ring.
Qed.

Theorem lemma_2_2 : Paper.lemma_2_2.
Proof.
  intros V L tau s theta vartheta D U w hilbert forward size entries.
  rewrite gamma_terms_as_form, dissipated_as_sum, <- factorized_energy
    by auto using tau_L_linear, system_tau_L.
  do 2 (apply sum_ext; intros). now rewrite entries by lia.
Qed.

(* Theorem 3.5, for any ladder whose loss is a square. *)
Theorem ladder_law {theta vartheta D U s loss} c :
  ladder theta vartheta D U s loss -> loss = c ^ 2 ->
  (forall k, (0 <= k < s)%Z -> 0 < D s k) -> vartheta s 0%Z = 1 ->
  energy_law theta vartheta D U s c.
Proof.
  intros rows -> weights normalized V L tau hilbert forward P Q.
  pose proof (system_tau_L L tau hilbert forward) as scaled.
  pose proof (ladder_stages rows) as stages.
  assert (inverse : invertible Q)
    by apply (lossless_invertible rows weights (pow2_ge_0 c) normalized _ scaled), hilbert.
  split; [exact inverse | split].
  { intro u. split; apply unique_preimage; auto; now apply operator_linear. }
  intros u next w steps.
  destruct (step_through_w L tau hilbert forward _ _ _ _ _ _ inverse steps) as [is_next is_u].
  assert (contracts : norm next <= norm u).
  { rewrite is_next, is_u. apply sqrt_le_1_alt, (ladder_stability rows);
      auto using tau_L_linear, tau_L_seminegative, pow2_ge_0. }
  repeat apply conj.
  - rewrite is_next, is_u, (ladder_energy_law rows) by now apply tau_L_linear.
    rewrite dissipated_as_sum, norm_tau_L by (assumption || lia). ring.
  - exact contracts.
  - intros size%norm_positive. apply (Rmult_le_reg_r (norm u)); [assumption |].
    replace (norm next / norm u * norm u) with (norm next) by (field; lra). lra.
Qed.

Theorem theorem_3_5 : Paper.theorem_3_5.
Proof.
  intros s stages. apply (ladder_law _ (subdiagonal_ladder s stages)).
  - unfold Subdiagonal.loss, d. factorials [s].
  - intros k _. apply d_positive.
  - apply Pade.normalized. lia.
Qed.

Theorem second_subdiagonal_law : Paper.second_subdiagonal_law.
Proof.
  intros s stages. apply (ladder_law _ (second_ladder s stages)).
  - loss_in_factorials s.
  - intros k _. now apply D_2_positive.
  - unfold vartheta_2. rewrite pade_0, powerRZ_O. ring.
Qed.

Theorem diagonal_law : Paper.diagonal_law.
Proof.
  intros s stages. apply (ladder_law _ (diagonal_ladder s stages)).
  - ring.
  - intros k _. apply d_positive.
  - apply vartheta_0_normalized.
Qed.

Theorem corollary_3_1 : Paper.corollary_3_1.
Proof. intros V L tau s hilbert forward stages. now apply (theorem_3_5 s stages V L tau). Qed.

Theorem remark_3_6 : Paper.remark_3_6.
Proof.
  intros V L tau s u next w hilbert skew forward stages steps.
  destruct (theorem_3_5 s stages V L tau hilbert forward) as (_ & _ & law).
  destruct (law u next w steps) as [-> _]. unfold dissipated. rewrite sum_zero; [ring |].
  intros k _. rewrite seminorm_squared by apply hilbert. unfold bracket. rewrite skew. ring.
Qed.

Theorem thm_energy_law_skew : Claim.thm_energy_law_skew.
Proof.
  intros s stages. split; [| exists 1; defined].
  intros x _. unfold law, semi. rewrite sum_zero by (intros k _; ring).
  replace (x * - x) with (- x ^ 2) by ring. ring.
Qed.
