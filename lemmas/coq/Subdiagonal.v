(** The (s-1, s) family: Theorems 3.2, 3.4 and 3.5, and Corollary 3.1.

    Each of its polynomials is that of the (s, s) family less z/(4s - 2) times that of the
    (s-1, s-1) family. *)
From Proofs Require Import EvenRows Invertible.

Definition mix (s : Z) (f : Z -> Z -> R) (j : Z) : R :=
  f s j - f (s - 1)%Z (j - 1)%Z / (4 * s - 2).

Lemma theta_is_mix s j : (1 <= s /\ 0 <= j <= s)%Z -> theta s j = mix s theta_0 j.
Proof.
  intro. rewrite theta_is_pade by lia. unfold mix, theta_0.
  rewrite (pade_lower_n (s - 1) (s - 1) s), (pade_lower_index (s - 1) (j - 1) s s j) by lia.
  rewrite (pade_lower_m (s - 1) s) by lia. rational.
Qed.

Lemma vartheta_is_mix s j : (1 <= s /\ 0 <= j <= s)%Z -> vartheta s j = mix s vartheta_0 j.
Proof.
  intro. rewrite vartheta_is_pade by lia. unfold mix, vartheta_0.
  rewrite !(pade_lower_n (s - 1) _ s), (pade_lower_index (s - 1) (j - 1) s s j) by lia.
  rewrite (sign_step j (j - 1)) by lia. rational.
Qed.

Lemma mu_is_mix s k j : (0 <= k)%Z -> upper mu s k j = mix s (fun n => W n k) j.
Proof.
  intro. unfold mix.
  assert ((j < k \/ s <= j) \/ k <= j < s)%Z as [|] by lia.
  { rewrite upper_outside, !W_zero by lia. unfold Rdiv. ring. }
  rewrite upper_inside by lia. unfold mu. parity_from k j m; cases.
  - rewrite W_inside, W_zero by integers. unfold Rdiv. ring.
  - rewrite W_zero, W_inside by integers. unfold mu_odd, mu_even. factorials [s; k; m].
Qed.

Lemma mu_diagonal s k : (0 <= k < s)%Z -> upper mu s k k = 1.
Proof.
  intro. rewrite mu_is_mix by lia. unfold mix. rewrite W_diagonal, W_zero by lia. rational.
Qed.

Lemma residual_is_mix s k j :
  (0 <= k < s /\ 0 <= j <= s)%Z ->
  residual theta vartheta D mu s k j = mix s (fun n => W_defect n k) j.
Proof.
  intro. unfold residual, W_defect, above, D. cases.
  - rewrite theta_is_mix, vartheta_is_mix, !mu_is_mix by lia. unfold mix. rational.
  - rewrite !mu_is_mix by lia. unfold mix. rewrite !upper_W by lia. rational.
Qed.

Definition loss (s : Z) : R := d (s - 1) / (2 * s - 1).

Lemma loss_positive s : (1 <= s)%Z -> 0 < loss s.
Proof. intro. unfold loss, d. positive. Qed.

Lemma subdiagonal_ladder s : (1 <= s)%Z -> ladder theta vartheta D mu s (loss s).
Proof.
  intro. split.
  - assumption.
  - exact d_0.
  - intros. rewrite theta_is_mix, vartheta_is_mix, mu_is_mix by lia. unfold mix.
    rewrite <- !W_first_row by lia. rational.
  - apply mu_diagonal. lia.
  - intros k j ? ?. rewrite residual_is_mix by lia. unfold mix.
    rewrite !W_recurrence by lia. unfold only_at, loss. cases; subst; rational.
Qed.

Lemma gamma_is_defined s i j : (0 <= i < s /\ 0 <= j < s)%Z -> gamma_defined s i j.
Proof. intro. defined. Qed.

#[export] Hint Resolve gamma_is_defined : defined.

Theorem ladder_residual : Claim.ladder_residual.
Proof.
  intros s k j ? ? ?. with_definedness.
  rewrite (ladder_rungs _ _ _ _ _ _ (subdiagonal_ladder s ltac:(lia))) by lia.
  unfold only_at, loss, D. cases; subst; rational.
Qed.

(** * Theorem 3.2 *)

Lemma eq_main_cholesky : Claim.eq_main_cholesky.
Proof.
  intros s i j ? ?. with_definedness.
  apply (ladder_entries (subdiagonal_ladder s ltac:(lia))); lia.
Qed.

Lemma definite : Claim.thm_main_cholesky_definite.
Proof.
  intros w s m ?. with_definedness. set (x := vector w m).
  rewrite (sum_ext _ _ _ (fun i => -1 * sum 0 m (fun j => udu_of D mu s i j * x i * x j))).
  - rewrite sum_scale.
    enough (0 < sum 0 m (fun i => sum 0 m (fun j => udu_of D mu s i j * x i * x j))) by lra.
    apply udu_definite.
    + lia.
    + exact d_positive.
    + rewrite <- upper_inside by lia. apply mu_diagonal. lia.
    + unfold x, vector. now cases.
  - intros i ?. rewrite <- sum_scale. apply sum_ext. intros j ?.
    destruct (eq_main_cholesky s i j) as [-> _]; [lia .. |]. unfold udu. ring.
Qed.

Theorem thm_main_cholesky : Claim.thm_main_cholesky.
Proof.
  refine (conj _ (conj eq_main_cholesky definite)).
  intros s i j ?. apply eq_main_cholesky; lia.
Qed.

(** * Theorem 3.4 *)

Theorem thm_beta : Claim.thm_beta.
Proof.
  split; intros s k ? ?; with_definedness;
    unfold beta; rewrite (ladder_beta (subdiagonal_ladder s ltac:(lia))) by lia.
  - cases; [reflexivity |]. unfold loss, d. factorials [s].
  - generalize (loss_positive s ltac:(lia)). cases; lra.
Qed.

(** * Corollary 3.1 and Theorem 3.5 *)

Theorem cor_subdiag_denominator_invertible : Claim.cor_subdiag_denominator_invertible.
Proof.
  intros s ?. with_definedness. intros V A step.
  apply (ladder_invertible (subdiagonal_ladder s ltac:(lia)) A step).
  - intros. apply d_positive.
  - apply loss_positive. lia.
  - now apply normalized.
Qed.

Theorem thm_energy_law : Claim.thm_energy_law.
Proof.
  split; intros s ?; with_definedness; intros V A step w;
    pose proof (subdiagonal_ladder s ltac:(lia)) as rows; pose proof (tau_L_linear A step) as lin.
  - intro v. split; apply_law rows A lin; do 3 f_equal; unfold loss, d; factorials [s].
  - apply (ladder_stability rows A lin).
    + now apply tau_L_seminegative.
    + intros. apply d_positive.
    + apply Rlt_le, loss_positive. lia.
Qed.
