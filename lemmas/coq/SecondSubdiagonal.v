(** The (s-2, s) family, whose polynomials combine those of two diagonal families. *)
From Proofs Require Import EvenRows Invertible.

(* The coefficient of z^j in (1 - z/(2s - 2)) f_(s-1) + z^2 f_(s-2) / (4 (s - 1) (2s - 3)). *)
Definition mix (s : Z) (f : Z -> Z -> R) (j : Z) : R :=
  f (s - 1)%Z j - f (s - 1)%Z (j - 1)%Z / (2 * s - 2)
  + f (s - 2)%Z (j - 2)%Z / (4 * (s - 1) * (2 * s - 3)).

(* Writes the three coefficients in a mix as multiples of that of the (s, s) approximant. *)
Ltac from_diagonal s j :=
  rewrite (pade_lower_n (s - 2) (s - 2) (s - 1)), !(pade_lower_n (s - 1) _ s) by lia;
  rewrite (pade_lower_index (s - 2) (j - 2) (s - 1) s (j - 1)) by lia;
  rewrite (pade_lower_index (s - 1) (j - 1) s s j), (pade_lower_m (s - 1) s) by lia.

Lemma theta_is_mix s j : (2 <= s /\ 0 <= j <= s)%Z -> theta_2 s j = mix s theta_0 j.
Proof.
  intro range. rewrite theta_2_is_pade, (pade_lower_m (s - 2) (s - 1)) by lia.
  unfold mix, theta_0. from_diagonal s j. rational.
Qed.

Lemma vartheta_is_mix s j : (2 <= s /\ 0 <= j <= s)%Z -> vartheta_2 s j = mix s vartheta_0 j.
Proof.
  intro range. unfold vartheta_2, mix, vartheta_0.
  rewrite (pade_lower_n (s - 2) s (s - 1)), (sign_step j (j - 1)), (sign_step (j - 1) (j - 2))
    by lia.
  from_diagonal s j. rational.
Qed.

(* The last row is not a mix. *)
Lemma mu_is_mix s k j :
  (2 <= s /\ 0 <= k)%Z ->
  upper mu_2 s k j = mix s (fun n => W n k) j + only_at k (s - 1) j (s - 1) 1.
Proof.
  intro range. unfold upper, mu_2, only_at, mix, Rdiv.
  (* Outside the upper triangle, and in the last row, each W in the mix is 0. *)
  cases; rewrite ?W_zero by lia; ring.
Qed.

(* Above the last row the residual is a mix too, but for the 1 that the last row adds. *)
Lemma residual_is_mix s k j :
  (0 <= k <= s - 2 /\ 0 <= j <= s)%Z ->
  residual theta_2 vartheta_2 D_2 mu_2 s k j
  = mix s (fun n => W_defect n k) j - only_at k (s - 2) j s (D_2 s (k + 1)).
Proof.
  intro range.
  assert (row : above theta_2 vartheta_2 mu_2 s k j = mix s (fun n => W_above n k) j).
  { unfold above. cases.
    - (* k = 0 *) rewrite theta_is_mix, vartheta_is_mix by lia. unfold mix. rational.
    - (* k > 0 *) rewrite mu_is_mix by lia. unfold mix, only_at. rewrite !upper_W by lia.
      replace (j - 1 - 2)%Z with (j - 2 - 1)%Z by lia. cases. rational. }
  unfold residual. rewrite row, !mu_is_mix by lia.
  unfold mix, W_defect, only_at, D_2.
  replace (j - 1 - 2)%Z with (j - 2 - 1)%Z by lia.
  cases; rewrite ?(W_zero _ (k + 1)) by lia; rational.
Qed.

(* The last beta is minus this. *)
Definition loss (s : Z) : R := D_2 s (s - 1) / (s - 1).

Lemma D_2_positive s k : (2 <= s)%Z -> 0 < D_2 s k.
Proof. intro stages. unfold D_2, d. cases; positive. Qed.

Lemma loss_positive s : (2 <= s)%Z -> 0 < loss s.
Proof. intro stages. apply Rdiv_lt_0_compat; [now apply D_2_positive | positive]. Qed.

(* The last two rows have so few entries that their residual is computed column by column. *)
Lemma last_residual s j :
  (2 <= s /\ 0 <= j <= s)%Z ->
  residual theta_2 vartheta_2 D_2 mu_2 s (s - 1) j = if (j =? s)%Z then - loss s / 2 else 0.
Proof.
  intro range. unfold residual, above, loss. split_on (s - 1 =? 0)%Z.
  rewrite (upper_outside _ _ (s - 1 + 1)) by lia.
  assert (j < s - 1 \/ j = s - 1 \/ j = s)%Z as [earlier | [-> | ->]] by lia.
  - rewrite !upper_outside by lia. cases. ring.
  - rewrite !upper_inside by lia. unfold mu_2. cases.
    rewrite W_diagonal, !W_zero by lia. rational.
  - rewrite upper_inside, upper_outside by lia. unfold mu_2. cases.
    rewrite W_zero, W_diagonal, W_zero by lia. rational.
Qed.

Lemma second_ladder s : (2 <= s)%Z -> ladder theta_2 vartheta_2 D_2 mu_2 s (loss s).
Proof.
  intro stages. split.
  - lia.
  - unfold D_2. cases. exact d_0.
  - intros j range. rewrite theta_is_mix, vartheta_is_mix, mu_is_mix by lia.
    unfold mix, only_at. replace (j - 1 - 2)%Z with (j - 2 - 1)%Z by lia.
    rewrite <- !W_first_row by lia. cases. rational.
  - unfold upper, mu_2. now cases.
  - intros k j k_range j_range. unfold only_at. split_on (k =? s - 1)%Z.
    + subst k. apply last_residual. lia.
    + rewrite residual_is_mix by lia. unfold mix. rewrite !W_recurrence by lia.
      unfold only_at. cases; [| rational ..].
      (* At k = s - 2 and j = s, the defect of the (s-2, s-2) family cancels the last row's 1. *)
      subst k. unfold D_2. cases. unfold d. factorials [s].
Qed.

Lemma mu_2_is_defined s k j : (2 <= s /\ 0 <= k)%Z -> mu_2_defined s k j.
Proof. intro range. defined. Qed.

#[export] Hint Resolve mu_2_is_defined : defined.

Theorem second_subdiagonal_cholesky : Claim.second_subdiagonal_cholesky.
Proof.
  intros s i j stages range. with_definedness.
  apply (ladder_entries (second_ladder s ltac:(lia))); lia.
Qed.

(* Proves that the loss is the square in a generated statement. *)
Ltac loss_in_factorials s := unfold loss, D_2; cases; unfold d; factorials [s].

Theorem second_subdiagonal_beta : Claim.second_subdiagonal_beta.
Proof.
  intros s k stages range. with_definedness.
  rewrite (ladder_beta (second_ladder s ltac:(lia))) by lia. cases.
  - reflexivity.
  - loss_in_factorials s.
Qed.

Theorem second_subdiagonal_invertible : Claim.second_subdiagonal_invertible.
Proof.
  intros s stages. with_definedness. intros V A step.
  apply (ladder_invertible (second_ladder s ltac:(lia)) A step).
  - intros k _. apply D_2_positive. lia.
  - apply loss_positive. lia.
  - unfold vartheta_2. rewrite pade_0, powerRZ_O. ring.
Qed.

Theorem second_subdiagonal_energy_law : Claim.second_subdiagonal_energy_law.
Proof.
  intros s stages. with_definedness. intros V A step w v.
  pose proof (second_ladder s ltac:(lia)) as rows.
  pose proof (tau_L_linear A step) as lin.
  assert (square : loss s = ((s - 2)! / (2 * s - 2)!) ^ 2) by loss_in_factorials s.
  (* The law is stated for norms, and then for inner products. *)
  split; apply_law rows A lin; now rewrite square.
Qed.

Theorem second_subdiagonal_strong_stability : Claim.second_subdiagonal_strong_stability.
Proof.
  intros s stages. with_definedness. intros V A step w. apply Rle_minus.
  apply (ladder_stability (second_ladder s ltac:(lia)) A (tau_L_linear A step)).
  - now apply tau_L_seminegative.
  - intros k _. apply D_2_positive. lia.
  - apply Rlt_le, loss_positive. lia.
Qed.
