(** The (s-1, s) family: Theorems 3.2, 3.4 and 3.5, and Corollary 3.1.

    Each of its polynomials is that of the (s, s) family less z/(4s - 2) times that of the
    (s-1, s-1) family. *)
From Proofs Require Import EvenRows Invertible.

(* The coefficient of z^j in f_s - z f_(s-1) / (4s - 2). *)
Definition mix (s : Z) (f : Z -> Z -> R) (j : Z) : R :=
  f s j - f (s - 1)%Z (j - 1)%Z / (4 * s - 2).

Lemma theta_is_mix s j : (1 <= s /\ 0 <= j <= s)%Z -> theta s j = mix s theta_0 j.
Proof.
  intro range. rewrite theta_is_pade by lia. unfold mix, theta_0.
  rewrite (pade_lower_n (s - 1) (s - 1) s), (pade_lower_index (s - 1) (j - 1) s s j) by lia.
  rewrite (pade_lower_m (s - 1) s) by lia. rational.
Qed.

Lemma vartheta_is_mix s j : (1 <= s /\ 0 <= j <= s)%Z -> vartheta s j = mix s vartheta_0 j.
Proof.
  intro range. rewrite vartheta_is_pade by lia. unfold mix, vartheta_0.
  rewrite !(pade_lower_n (s - 1) _ s), (pade_lower_index (s - 1) (j - 1) s s j) by lia.
  rewrite (sign_step j (j - 1)) by lia. rational.
Qed.

(* An entry at an even distance from the diagonal comes from the (s, s) family alone, and one at an
   odd distance from the other family. *)
Lemma mu_is_mix s k j : (0 <= k)%Z -> upper mu s k j = mix s (fun n => W n k) j.
Proof.
  intro row. unfold mix.
  assert ((j < k \/ s <= j) \/ k <= j < s)%Z as [outside | inside] by lia.
  - rewrite upper_outside, !W_zero by lia. unfold Rdiv. ring.
  - rewrite upper_inside by lia. unfold mu. parity_from k j m; cases.
    + rewrite W_inside, W_zero by integers. unfold Rdiv. ring.
    + rewrite W_zero, W_inside by integers. unfold mu_odd, mu_even. factorials [s; k; m].
Qed.

Lemma mu_diagonal s k : (0 <= k < s)%Z -> upper mu s k k = 1.
Proof.
  intro range. rewrite mu_is_mix by lia. unfold mix.
  rewrite W_diagonal, W_zero by lia. rational.
Qed.

(* The residual is linear in the polynomials, so it is the mix of the two families' defects. *)
Lemma residual_is_mix s k j :
  (0 <= k < s /\ 0 <= j <= s)%Z ->
  residual theta vartheta D mu s k j = mix s (fun n => W_defect n k) j.
Proof.
  intro range. unfold residual, W_defect, above, D. cases.
  - (* k = 0 *) rewrite theta_is_mix, vartheta_is_mix, !mu_is_mix by lia. unfold mix. rational.
  - (* k > 0 *) rewrite !mu_is_mix by lia. unfold mix. rewrite !upper_W by lia. rational.
Qed.

(* The last beta is minus this. It comes from the one defect of the (s-1, s-1) family. *)
Definition loss (s : Z) : R := d (s - 1) / (2 * s - 1).

Lemma loss_positive s : (1 <= s)%Z -> 0 < loss s.
Proof. intro stages. unfold loss, d. positive. Qed.

Lemma subdiagonal_ladder s : (1 <= s)%Z -> ladder theta vartheta D mu s (loss s).
Proof.
  intro stages. split.
  - exact stages.
  - exact d_0.
  - intros j range. rewrite theta_is_mix, vartheta_is_mix, mu_is_mix by lia. unfold mix.
    rewrite <- !W_first_row by lia. rational.
  - apply mu_diagonal. lia.
  - intros k j k_range j_range. rewrite residual_is_mix by lia. unfold mix.
    rewrite !W_recurrence by lia. unfold only_at, loss. cases; subst; rational.
Qed.

Lemma gamma_is_defined s i j : (0 <= i < s /\ 0 <= j < s)%Z -> gamma_defined s i j.
Proof. intro range. defined. Qed.

#[export] Hint Resolve gamma_is_defined : defined.

Theorem ladder_residual : Claim.ladder_residual.
Proof.
  intros s k j stages k_range j_range. with_definedness.
  rewrite (ladder_rungs _ _ _ _ _ _ (subdiagonal_ladder s ltac:(lia))) by lia.
  unfold only_at, loss, D. cases; subst; rational.
Qed.

(** * Theorem 3.2 *)

Lemma eq_main_cholesky : Claim.eq_main_cholesky.
Proof.
  intros s i j i_range j_range. with_definedness.
  apply (ladder_entries (subdiagonal_ladder s ltac:(lia))); lia.
Qed.

(* The form of Upsilon is minus that of U^T D U, which is positive. *)
Lemma definite : Claim.thm_main_cholesky_definite.
Proof.
  intros w s m range. with_definedness. set (x := vector w m).
  assert (udu_positive : 0 < sum 0 m (fun i => sum 0 m (fun j => udu_of D mu s i j * x i * x j))).
  { apply udu_definite.
    - lia.
    - exact d_positive.
    - rewrite <- upper_inside by lia. apply mu_diagonal. lia.
    - unfold x, vector. now cases. }
  rewrite (sum_ext _ _ _ (fun i => -1 * sum 0 m (fun j => udu_of D mu s i j * x i * x j))).
  - rewrite sum_scale. lra.
  - intros i i_range. rewrite <- sum_scale. apply sum_ext. intros j j_range.
    destruct (eq_main_cholesky s i j) as [-> _]; [lia .. |]. unfold udu. ring.
Qed.

Theorem thm_main_cholesky : Claim.thm_main_cholesky.
Proof.
  refine (conj _ (conj eq_main_cholesky definite)).
  intros s i j range. apply eq_main_cholesky; lia.
Qed.

(** * Theorem 3.4 *)

Theorem thm_beta : Claim.thm_beta.
Proof.
  split.
  - intros s k stages range. with_definedness.
    unfold beta. rewrite (ladder_beta (subdiagonal_ladder s ltac:(lia))) by lia. cases.
    + reflexivity.
    + unfold loss, d. factorials [s].
  - intros s k stages range. with_definedness.
    assert (lossy : 0 < loss s) by (apply loss_positive; lia).
    unfold beta. rewrite (ladder_beta (subdiagonal_ladder s ltac:(lia))) by lia. cases; lra.
Qed.

(** * Corollary 3.1 and Theorem 3.5 *)

Theorem cor_subdiag_denominator_invertible : Claim.cor_subdiag_denominator_invertible.
Proof.
  intros s stages. with_definedness. intros V A step.
  apply (ladder_invertible (subdiagonal_ladder s ltac:(lia)) A step).
  - intros k _. apply d_positive.
  - apply loss_positive. lia.
  - now apply normalized.
Qed.

Theorem thm_energy_law : Claim.thm_energy_law.
Proof.
  split.
  - intros s stages. with_definedness. intros V A step w v.
    pose proof (subdiagonal_ladder s ltac:(lia)) as rows.
    pose proof (tau_L_linear A step) as lin.
    assert (square : loss s = ((s - 1)! / (2 * s - 1)!) ^ 2) by (unfold loss, d; factorials [s]).
    (* The law is stated for norms, and then for inner products. *)
    split; apply_law rows A lin; now rewrite square.
  - intros s stages. with_definedness. intros V A step w.
    apply (ladder_stability (subdiagonal_ladder s ltac:(lia)) A (tau_L_linear A step)).
    + now apply tau_L_seminegative.
    + intros k _. apply d_positive.
    + apply Rlt_le, loss_positive. lia.
Qed.
