(** The (s, s) family: a ladder with no loss. *)
From Proofs Require Import EvenRows EnergyLaw.

Lemma diagonal_ladder s : (1 <= s)%Z -> ladder theta_0 vartheta_0 D W s 0.
Proof.
  intro stages. split.
  - exact stages.
  - exact d_0.
  - intros j range. rewrite upper_W by lia. apply W_first_row. lia.
  - rewrite upper_W by lia. apply W_diagonal. lia.
  - intros k j k_range j_range. transitivity (W_defect s k j).
    + unfold residual. now rewrite !upper_W by lia.
    + rewrite W_recurrence by lia. unfold only_at. cases; field.
Qed.

Theorem diagonal_cholesky : Claim.diagonal_cholesky.
Proof.
  intros s i j stages range. with_definedness.
  apply (ladder_entries (diagonal_ladder s ltac:(lia))); lia.
Qed.

Theorem diagonal_beta : Claim.diagonal_beta.
Proof.
  intros s k stages range. with_definedness.
  rewrite (ladder_beta (diagonal_ladder s ltac:(lia))) by lia. cases; ring.
Qed.

Theorem diagonal_energy_law : Claim.diagonal_energy_law.
Proof.
  intros s stages. with_definedness. intros V A step w v.
  pose proof (diagonal_ladder s ltac:(lia)) as rows.
  pose proof (tau_L_linear A step) as lin.
  (* The law is stated for norms, and then for inner products. *)
  split; apply_law rows A lin; ring.
Qed.
