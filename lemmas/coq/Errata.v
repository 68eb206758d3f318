(** The four errata of Appendix A.1. Each block is false as printed, since it lacks a factor, and
    true as corrected. *)
From Proofs Require Export RealIdentities.

(** * The factors that the printed blocks lack *)

Section FirstBlocks.
  Context {fact : R -> R} (extends : extends_factorial fact) (s : R) (i j : Z).

  Lemma block1_oe_factor :
    (1 <= i <= j)%Z -> regular s (- i - j) -> regular (2 * s) (- 2 * j - 1) ->
    block1_oe_real fact s i j = (-1) ^Z i * printed_block1_oe_real fact s i j.
  Proof.
    intros range off off_twice. unfold block1_oe_real, printed_block1_oe_real.
    real_factorials s i [i; j].
  Qed.

  Lemma block1_eo_factor :
    (1 <= i < j)%Z -> regular s (- i - j) -> regular (2 * s) (- 2 * j) ->
    block1_eo_real fact s i j = (-1) ^Z i * printed_block1_eo_real fact s i j.
  Proof.
    intros range off off_twice. unfold block1_eo_real, printed_block1_eo_real.
    real_factorials s i [i; j].
  Qed.
End FirstBlocks.

(* A sign may be moved to the other side of an equation. *)
Lemma move_sign n a c b : (-1) ^Z n * a = c * b -> a = (-1) ^Z n * c * b.
Proof. intro moved. rewrite Rmult_assoc, <- moved, <- Rmult_assoc, sign_squared. ring. Qed.

Lemma block2_oe_factor i j :
  (1 <= i <= j)%Z -> block2_oe i j = (-1) ^Z i * 2 * printed_block2_oe i j.
Proof.
  intro range. apply move_sign. unfold block2_oe, printed_block2_oe.
  to_factorials. align_powers i. factorials [i; j].
Qed.

Lemma block2_eo_factor i j :
  (1 <= i < j)%Z -> block2_eo i j = (-1) ^Z i * 2 * printed_block2_eo i j.
Proof.
  intro range. apply move_sign. unfold block2_eo, printed_block2_eo.
  to_factorials. align_powers i. factorials [i; j].
Qed.

(* A Pochhammer symbol at half an odd integer is a quotient of factorials, and so is not 0. *)
#[export] Hint Extern 1 (poch (IZR _ + 1 / 2) _ <> 0) => progress to_factorials; nonzero : nonzero.

Theorem eq_app_oe_block1_factor : Claim.eq_app_oe_block1_factor.
Proof.
  intros fact extends s i j is_generic range. with_definedness.
  apply (block1_oe_factor extends); [assumption | regular ..].
Qed.

Theorem eq_app_eo_block1_factor : Claim.eq_app_eo_block1_factor.
Proof.
  intros fact extends s i j is_generic range. with_definedness.
  apply (block1_eo_factor extends); [assumption | regular ..].
Qed.

Theorem eq_app_oe_block2_factor : Claim.eq_app_oe_block2_factor.
Proof. intros i j range. with_definedness. now apply block2_oe_factor. Qed.

Theorem eq_app_eo_block2_factor : Claim.eq_app_eo_block2_factor.
Proof. intros i j range. with_definedness. now apply block2_eo_factor. Qed.

(** * True as corrected *)

Theorem eq_app_oe_block1_corrected : Claim.eq_app_oe_block1_corrected.
Proof.
  intros fact extends s i j is_generic range. with_definedness.
  rewrite (block1_oe_factor extends), (sign_step i (i - 1)) by (lia || regular).
  unfold printed_block1_oe_real, Rdiv. ring.
Qed.

Theorem eq_app_eo_block1_corrected : Claim.eq_app_eo_block1_corrected.
Proof.
  intros fact extends s i j is_generic range. with_definedness.
  rewrite (block1_eo_factor extends) by (lia || regular).
  unfold printed_block1_eo_real, Rdiv. ring.
Qed.

Theorem eq_app_oe_block2_corrected : Claim.eq_app_oe_block2_corrected.
Proof.
  intros i j range. with_definedness. rewrite block2_oe_factor by lia. unfold printed_block2_oe.
  rewrite (power_step 2 (2 * i - 2) (2 * i - 3)) by (lia || lra). field. nonzero.
Qed.

Theorem eq_app_eo_block2_corrected : Claim.eq_app_eo_block2_corrected.
Proof.
  intros i j range. with_definedness. rewrite block2_eo_factor by lia. unfold printed_block2_eo.
  rewrite (power_step 2 (2 * i - 1) (2 * i - 2)) by (lia || lra). field. nonzero.
Qed.

(** * False as printed

    At i = 1 the missing factor is -1 or -2, and the block is not 0. *)

Lemma differ_by_factor block factor printed :
  block = factor * printed -> block <> 0 -> factor < 0 -> block <> printed.
Proof. intros scaled nonzero negative <-. apply nonzero, (Rmult_eq_reg_l (1 - factor)); lra. Qed.

Lemma block1_oe_differs {fact} (extends : extends_factorial fact) s :
  generic s -> block1_oe_real fact s 1 1 <> printed_block1_oe_real fact s 1 1.
Proof.
  intro is_generic. apply (differ_by_factor _ ((-1) ^Z 1)); [| defined | simpl; lra].
  apply (block1_oe_factor extends); [lia | regular ..].
Qed.

Lemma block1_eo_differs {fact} (extends : extends_factorial fact) s :
  generic s -> block1_eo_real fact s 1 2 <> printed_block1_eo_real fact s 1 2.
Proof.
  intro is_generic. apply (differ_by_factor _ ((-1) ^Z 1)); [| defined | simpl; lra].
  apply (block1_eo_factor extends); [lia | regular ..].
Qed.

Lemma block2_oe_differs : block2_oe 1 1 <> printed_block2_oe 1 1.
Proof.
  apply (differ_by_factor _ ((-1) ^Z 1 * 2)); [apply block2_oe_factor; lia | defined | simpl; lra].
Qed.

Lemma block2_eo_differs : block2_eo 1 2 <> printed_block2_eo 1 2.
Proof.
  apply (differ_by_factor _ ((-1) ^Z 1 * 2)); [apply block2_eo_factor; lia | defined | simpl; lra].
Qed.

Theorem not_eq_app_oe_block1 : Refutation.not_eq_app_oe_block1.
Proof.
  pose proof generic_quarter as is_generic. split.
  - intro printed. destruct factorial_extends as [fact extends].
    apply (block1_oe_differs extends _ is_generic), printed; (assumption || lia).
  - intros fact extends. exists (1 / 4), 1%Z, 1%Z.
    split; [exact is_generic | split; [lia | split; [now apply block1_oe_differs |]]].
    apply eq_app_oe_block1_factor; (assumption || lia).
Qed.

Theorem not_eq_app_eo_block1 : Refutation.not_eq_app_eo_block1.
Proof.
  pose proof generic_quarter as is_generic. split.
  - intro printed. destruct factorial_extends as [fact extends].
    apply (block1_eo_differs extends _ is_generic), printed; (assumption || lia).
  - intros fact extends. exists (1 / 4), 1%Z, 2%Z.
    split; [exact is_generic | split; [lia | split; [now apply block1_eo_differs |]]].
    apply eq_app_eo_block1_factor; (assumption || lia).
Qed.

Theorem not_eq_app_oe_block2 : Refutation.not_eq_app_oe_block2.
Proof.
  split.
  - intro printed. apply block2_oe_differs, printed. lia.
  - exists 1%Z, 1%Z. split; [lia | split; [exact block2_oe_differs |]].
    apply eq_app_oe_block2_factor. lia.
Qed.

Theorem not_eq_app_eo_block2 : Refutation.not_eq_app_eo_block2.
Proof.
  split.
  - intro printed. apply block2_eo_differs, printed. lia.
  - exists 1%Z, 2%Z. split; [lia | split; [exact block2_eo_differs |]].
    apply eq_app_eo_block2_factor. lia.
Qed.
