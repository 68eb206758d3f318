(** The (s, s) family: a ladder with no loss. *)
From Proofs Require Import EvenRows EnergyLaw.

Lemma diagonal_ladder s : (1 <= s)%Z -> ladder theta_0 vartheta_0 D W s 0.
Proof.
  intro. split.
  - assumption.
  - exact d_0.
  - intros. rewrite upper_W by lia. apply W_first_row. lia.
  - rewrite upper_W by lia. apply W_diagonal. lia.
  - intros k j ? ?. transitivity (W_defect s k j).
    + unfold residual. now rewrite !upper_W by lia.
    + rewrite W_recurrence by lia. unfold only_at. cases; field.
Qed.

Theorem diagonal_cholesky : Claim.diagonal_cholesky.
Proof.
  intros s i j ? ?. with_definedness.
  apply (ladder_entries (diagonal_ladder s ltac:(lia))); lia.
Qed.

Theorem diagonal_beta : Claim.diagonal_beta.
Proof.
  intros s k ? ?. with_definedness.
  rewrite (ladder_beta (diagonal_ladder s ltac:(lia))) by lia. cases; ring.
Qed.

Theorem diagonal_energy_law : Claim.diagonal_energy_law.
Proof.
  intros s ?. with_definedness. intros V A step%tau_L_linear w v.
  split; apply_law (diagonal_ladder s ltac:(lia)) A step; ring.
Qed.
