(** The energy of the exact solution: its derivative (2.5), and the two forms of its error (5.6). *)
From Proofs Require Import Step Spaces.
From Proofs Require Import Paper.

Section Derivative.
  Context {V : space}.
  Implicit Types a b : V.

  (* Young's inequality. *)
  Lemma inner_estimate e a b : 0 < e -> Rabs (2 * ⟨a, b⟩) <= e * ‖a‖² + ‖b‖² / e.
  Proof.
    intro e_positive.
    assert (square : forall c, 0 <= ‖e · a ⊕ c · b‖² / e).
    { intro c. apply Rmult_le_pos; [apply inner_nonnegative | now apply Rlt_le, Rinv_0_lt_compat]. }
    assert (expanded : forall c,
              ‖e · a ⊕ c · b‖² / e = e * ‖a‖² + 2 * c * ⟨a, b⟩ + c * c * (‖b‖² / e))
      by (intro c; expand; rewrite (inner_symmetric _ b a); field; lra).
    apply Rabs_le. generalize (square 1) (square (-1)). rewrite !expanded. lra.
  Qed.

  (* The difference quotient of the energy at a, if that of the vector is b + r. *)
  Lemma quotient_estimate a b r e h :
    0 < e <= 1 -> h <> 0 -> Rabs h <= e -> ‖r‖² <= e * e ->
    Rabs ((‖a ⊕ h · (b ⊕ r)‖² - ‖a‖²) / h - 2 * ⟨a, b⟩) <= e * (‖a‖² + 2 * ‖b‖² + 3).
  Proof.
    intros range nonzero short small.
    replace ((‖a ⊕ h · (b ⊕ r)‖² - ‖a‖²) / h - 2 * ⟨a, b⟩) with (2 * ⟨a, r⟩ + h * ‖b ⊕ r‖²)
      by (expand; rewrite (inner_symmetric _ b a), (inner_symmetric _ r a); now field).
    assert (linear_term : ‖r‖² / e <= e).
    { apply (Rmult_le_reg_r e); [lra |]. now replace (‖r‖² / e * e) with ‖r‖² by (field; lra). }
    assert (square : e * e <= 1 * 1) by (apply Rmult_le_compat; lra).
    assert (quadratic_term : Rabs (h * ‖b ⊕ r‖²) <= e * (2 * ‖b‖² + 2)).
    { rewrite Rabs_mult, (Rabs_pos_eq ‖b ⊕ r‖²) by apply inner_nonnegative.
      apply Rmult_le_compat; [apply Rabs_pos | apply inner_nonnegative | assumption |].
      generalize (norm_of_sum b r). lra. }
    eapply Rle_trans; [apply Rabs_triang |]. generalize (inner_estimate e a r (proj1 range)). lra.
  Qed.

  Lemma quotient_small (r : V) e h : h <> 0 -> norm r <= e * Rabs h -> ‖/ h · r‖² <= e * e.
  Proof.
    intros nonzero small.
    assert (squares : ‖r‖² <= (e * Rabs h) ^ 2).
    { rewrite <- (pow2_sqrt ‖r‖²) by apply inner_nonnegative.
      apply pow_incr. split; [apply sqrt_pos | exact small]. }
    rewrite Rpow_mult_distr, pow2_abs in squares.
    apply (Rmult_le_reg_r (h * h)); [now apply Rsqr_pos_lt |].
    replace (‖/ h · r‖² * (h * h)) with ‖r‖² by (expand; now field). lra.
  Qed.

  (* The product rule, for a function with the derivative L u(t) in the norm. *)
  Theorem energy_derivative (L : V -> V) u t :
    solves_at L u t -> derivable_pt_lim (fun t => ‖u t‖²) t (2 * ⟨u t, L (u t)⟩).
  Proof.
    intros solves error error_positive. set (M := ‖u t‖² + 2 * ‖L (u t)‖² + 3).
    assert (M_positive : 0 < M)
      by (generalize (inner_nonnegative _ (u t)) (inner_nonnegative _ (L (u t))); unfold M; lra).
    set (e := error / (M + error)).
    assert (e_positive : 0 < e) by (apply Rdiv_lt_0_compat; lra).
    assert (balance : e * M + e * error = error) by (unfold e; field; lra).
    assert (products : 0 < e * M /\ 0 < e * error) by now split; apply Rmult_lt_0_compat.
    assert (e_small : e <= 1) by (apply (Rmult_le_reg_r error); lra).
    destruct (solves e e_positive) as (delta & delta_positive & near).
    exists (mkposreal _ (Rmin_pos _ _ delta_positive e_positive)). intros h nonzero short.
    apply Rmin_Rgt_l in short as [within_delta within_e].
    replace (u (t + h)) with (u t ⊕ h · (L (u t) ⊕ / h · (u (t + h) ⊖ u t ⊖ h · L (u t))))
      by (apply vector_ext; intro; expand; now field).
    apply Rle_lt_trans with (e * M); [| lra].
    apply quotient_estimate; [lra | assumption | lra | now apply quotient_small, near].
  Qed.
End Derivative.

(* The Taylor coefficients of the energy obey Pascal's rule. *)
Lemma taylor_rate (g : Z -> Z -> R) (n : Z) :
  (0 <= n)%Z ->
  (n + 1) * sum 0 (n + 1) (fun k => 1 / (k! * (n + 1 - k)!) * g k (n + 1 - k)%Z)
  = sum 0 n (fun k => 1 / (k! * (n - k)!) * (g (k + 1)%Z (n - k)%Z + g k (n - k + 1)%Z)).
Proof.
  intro natural. set (term (k : Z) := 1 / (k! * (n + 1 - k)!) * g k (n + 1 - k)%Z).
  assert (lowered : sum 0 (n + 1) (fun k => k * term k)
                    = sum 0 n (fun k => (k + 1) * term (k + 1)%Z)).
  { rewrite sum_first, (sum_shift 1 0 n), Rmult_0_l, Rplus_0_l by lia.
    apply sum_ext. intros k _. rewrite Z.sub_add. to_reals. ring. }
  assert (shortened : sum 0 (n + 1) (fun k => (n + 1 - k) * term k)
                      = sum 0 n (fun k => (n + 1 - k) * term k)).
  { rewrite sum_last, Z.add_simpl_r by lia. to_reals. ring. }
  rewrite <- sum_scale, (sum_ext _ _ _ (fun k => k * term k + (n + 1 - k) * term k))
    by (intros k _; ring).
  rewrite sum_plus, lowered, shortened, <- sum_plus. apply sum_ext. intros k range. unfold term.
  replace (n + 1 - (k + 1))%Z with (n - k)%Z by lia.
  replace (n + 1 - k)%Z with (n - k + 1)%Z by lia.
  rewrite (factorial_step (k + 1) k), (factorial_step (n - k + 1) (n - k)) by lia. rational.
Qed.

Lemma eq_continuous_energy_rate : Claim.eq_continuous_energy_rate.
Proof.
  intros n natural. with_definedness. intros V A _ w v.
  assert (next : forall k u, (0 <= k)%Z -> power A (k + 1) u = A (power A k u))
    by (intros k u natural_k; now rewrite Z.add_comm, <- power_power by lia).
  split; rewrite (taylor_rate (fun i j => ⟨power A i w, power A j _⟩)) by lia;
    rewrite <- (Rmult_1_l (sum _ _ (fun k => _ * (_ - _)))), Ropp_mult_distr_l, <- sum_scale;
    apply sum_ext; intros k range; rewrite !next by lia; ring.
Qed.

Theorem eq_continuous_energy : Claim.eq_continuous_energy.
Proof.
  split; [exact eq_continuous_energy_rate |]. with_definedness.
  intros V A signs%tau_L_seminegative w. rewrite (inner_symmetric _ w). specialize (signs w). lra.
Qed.

Theorem equation_2_5 : Paper.equation_2_5.
Proof.
  intros V L u t hilbert solves. rewrite seminorm_squared by apply hilbert.
  replace (- bracket L (u t) (u t)) with (2 * ⟨u t, L (u t)⟩)
    by (unfold bracket; rewrite (inner_symmetric _ (L (u t))); ring).
  now apply energy_derivative.
Qed.

Theorem equation_5_6 : Paper.equation_5_6.
Proof. intros V a b c. rewrite (Rabs_minus_sym ‖b‖²). f_equal. ring. Qed.

Theorem eq_total_energy_dissipation_error : Claim.eq_total_energy_dissipation_error.
Proof. split; [intros a b c _; ring | now exists 0, 0, 0]. Qed.
