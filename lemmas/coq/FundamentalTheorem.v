(** The fundamental theorem of algebra, by Argand's proof: |p| has a minimum, since it is large far
    away, and where p is not 0 there is a direction in which |p| falls. *)
From Coq Require Import List.
From Proofs Require Export ComplexNumbers.
From Proofs Require Import Minimum.

(** * Growth *)

Definition eventually_above (M : R) (p : list complex) : Prop :=
  exists far, forall z, far <= abs2 z -> M <= abs2 (horner p z).

Lemma growth e M c r : 0 < e -> eventually_above e r -> eventually_above M (c :: r).
Proof.
  intros positive [far large]. set (needed := (2 * M + 2 * abs2 c) / e).
  exists (Rmax far needed). intros z outside.
  assert (product : needed * e <= abs2 z * abs2 (horner r z)).
  { generalize (Rmax_l far needed) (Rmax_r far needed). intros past_far past_needed.
    apply Rle_trans with (abs2 z * e); [apply Rmult_le_compat_r; lra |].
    apply Rmult_le_compat_l; [apply abs2_nonnegative | apply large; lra]. }
  replace (needed * e) with (2 * M + 2 * abs2 c) in product by (unfold needed; field; lra).
  generalize (abs2_of_sum c (z * horner r z)%C). rewrite abs2_product. cbn [horner]. lra.
Qed.

Lemma null_or_large p : null p \/ exists e, 0 < e /\ eventually_above e p.
Proof.
  induction p as [| c r [constant | (e & positive & large)]].
  - left. constructor.
  - destruct (zero_or_positive c) as [-> | positive]; [left; now constructor | right].
    exists (abs2 c). split; [assumption |]. exists 0. intros z _.
    cbn [horner]. rewrite horner_null by assumption. right. f_equal. ring.
  - right. exists 1. split; [lra | now apply (growth e)].
Qed.

Lemma least_modulus p :
  eventually_above (abs2 (horner p (real 0))) p ->
  exists a, forall z, abs2 (horner p a) <= abs2 (horner p z).
Proof.
  intros [far large]. set (r := Rmax 1 far).
  assert (radius : 1 <= r /\ far <= r) by (split; [apply Rmax_l | apply Rmax_r]).
  destruct (minimum_on_square r (fun z => abs2 (horner p z))) as [a least]; [lra | |].
  { destruct (tame_horner r p (fun z => z)); unfold abs2; tameness. }
  exists a. intro z. destruct (Rle_lt_dec far (abs2 z)) as [outside | inside].
  - apply Rle_trans with (abs2 (horner p (real 0))); [apply least | now apply large].
    unfold in_square. simpl. lra.
  - assert (squares : Re z * Re z <= r * r /\ Im z * Im z <= r * r)
      by (unfold abs2 in inside; split; nra).
    apply least. repeat split; nra.
Qed.

(** * Descent *)

Section Descent.
  Variables (a b : complex).
  Hypothesis nonzero : 0 < abs2 b.

  (* The modulus of b + u^k r(a + u) is least at u = 0. *)
  Let least (k : nat) (r : list complex) : Prop :=
    forall u, abs2 b <= abs2 (b + u ^ k * horner r (a + u))%C.

  (* Along the ray of t u, divide the change in the square of the modulus by t^k, and let t go
     to 0. What is left is twice the real part of conj(b) r(a) u^k. *)
  Lemma leading_term_vanishes k r : least (S k) r -> horner r a = real 0.
  Proof.
    intro minimal. set (conjugate := Complex (Re b) (- Im b)).
    assert (product : (conjugate * horner r a)%C = real 0).
    { apply (powers_surround _ (S k)); [lia |]. intro u.
      set (ray z := (a + real (Re z) * u)%C). set (v := (u ^ S k)%C).
      set (slope z := 2 * Re (conjugate * horner r (ray z) * v)%C
                      + Re z ^ S k * abs2 (v * horner r (ray z))%C).
      enough (limit : 0 <= slope (real 0)).
      { unfold slope in limit.
        replace (ray (real 0)) with a in limit by (unfold ray; cbn [Re real]; ring).
        cbn [Re real pow] in limit. lra. }
      apply limit_at_zero.
      - destruct (tame_horner 1 r ray); [unfold ray; parts; tameness .. |].
        unfold slope. parts. tameness.
      - intros t positive. apply (Rmult_le_reg_l (t ^ S k)); [now apply pow_lt |].
        generalize (minimal (real t * u)%C). rewrite cpow_product, cpow_real.
        unfold slope, conjugate. change (a + real t * u)%C with (ray (real t)). fold v.
        parts. lra. }
    destruct (zero_or_positive (horner r a)) as [zero | positive]; [assumption | exfalso].
    apply (f_equal abs2) in product. rewrite abs2_product in product.
    replace (abs2 conjugate) with (abs2 b) in product by (unfold conjugate; parts; ring).
    generalize (Rmult_lt_0_compat _ _ nonzero positive). rewrite product. parts. lra.
  Qed.

  (* So r has the factor z - a, and the same holds of the quotient, with k + 1 for k. *)
  Lemma all_terms_vanish n :
    forall k r, length r = n -> least (S k) r -> forall z, horner r z = real 0.
  Proof.
    induction n as [| n IH]; intros k [| c r] size minimal z; try easy.
    pose proof (leading_term_vanishes k _ minimal) as root.
    rewrite (division c r a), root, (IH (S k) (quotient r a)); [ring | |].
    - rewrite quotient_length. now injection size.
    - intro u. eapply Rle_trans; [apply (minimal u) |]. right. f_equal.
      rewrite (division c r a), root, !cpow_succ. ring.
  Qed.
End Descent.

(* A polynomial is constant, or it has a zero. *)
Theorem fundamental_theorem_of_algebra c r : null r \/ exists a, horner (c :: r) a = real 0.
Proof.
  destruct (null_or_large r) as [constant | (e & positive & large)]; [now left | right].
  pose proof (fun M => growth e M c r positive large) as unbounded.
  destruct (least_modulus (c :: r) (unbounded _)) as [a least]. exists a.
  set (b := horner (c :: r) a) in *.
  destruct (zero_or_positive b) as [zero | nonzero]; [assumption | exfalso].
  assert (constant : forall z, horner (c :: r) z = b).
  { intro z. rewrite (division c r a), (all_terms_vanish a b nonzero _ 0 (quotient r a) eq_refl).
    - unfold b. ring.
    - intro u. eapply Rle_trans; [apply (least (a + u)%C) |]. right. f_equal.
      rewrite (division c r a). fold b. simpl. ring. }
  destruct (unbounded (abs2 b + 1)) as [far beyond].
  assert (outside : far <= abs2 (Complex far 1)) by (parts; nra).
  generalize (beyond _ outside). rewrite constant. lra.
Qed.
