(** Lemma 4.2 as it is printed. Each formula for nu is continuous wherever it is defined, so its
    value at an integer s is that of its rational continuation. *)
From Proofs Require Import Nu NuMu.
From Proofs Require Import Paper.

Lemma continuous_ext f g x : (forall y, f y = g y) -> continuity_pt f x -> continuity_pt g x.
Proof. intro equal. apply (continuity_pt_locally_ext f g 1); [lra | auto]. Qed.

Lemma continuous_constant c x : continuity_pt (fun _ => c) x.
Proof. now apply continuity_pt_const. Qed.

Lemma continuous_identity x : continuity_pt (fun y => y) x.
Proof. apply derivable_continuous_pt, derivable_pt_id. Qed.

Lemma continuous_product a b (f : R -> Z -> R) x :
  (forall k, continuity_pt (fun y => f y k) x) -> continuity_pt (fun y => product a b (f y)) x.
Proof.
  intro factors. induction b as [b none | b some IH] using (range_induction a).
  - apply (continuous_ext (fun _ => 1)); [intro; now rewrite product_empty |].
    apply continuous_constant.
  - apply (continuous_ext (fun y => product a (b - 1) (f y) * f y b)).
    + intro y. now rewrite (product_last a b).
    + exact (continuity_pt_mult _ _ x IH (factors b)).
Qed.

(* Proves that a rational expression is continuous, if each divisor is assumed not to be 0. *)
Ltac continuous :=
  cbv beta;
  lazymatch goal with
  | |- continuity_pt (fun _ => ?c) _ => apply continuous_constant
  | |- continuity_pt (fun y => y) _ => apply continuous_identity
  | |- continuity_pt (fun y => @?f y + @?g y) _ => apply (continuity_pt_plus f g); continuous
  | |- continuity_pt (fun y => @?f y - @?g y) _ => apply (continuity_pt_minus f g); continuous
  | |- continuity_pt (fun y => @?f y * @?g y) _ => apply (continuity_pt_mult f g); continuous
  | |- continuity_pt (fun y => @?f y / @?g y) _ =>
      apply (continuity_pt_div f g); [continuous | continuous | tauto]
  | |- continuity_pt (fun y => product ?a ?b (@?f y)) _ =>
      apply (continuous_product a b f); intro; continuous
  end.

Lemma nu_continuous s a b : nu_defined s a b -> continuity_pt (fun x => nu x a b) s.
Proof.
  unfold nu_defined, nu, nu_oe_defined, nu_oo_defined, nu_ee_defined, nu_eo_defined, eta_s_defined.
  destruct (Z.odd a), (Z.even b); autounfold with nu; unfold eta_s, poch; intro divisors;
    continuous.
Qed.

Theorem lemma_4_2 : Paper.lemma_4_2.
Proof.
  intros s i j row column.
  destruct (lem_nu_mu_connection s i j row column) as (value & no_pole & _).
  auto using nu_continuous.
Qed.
