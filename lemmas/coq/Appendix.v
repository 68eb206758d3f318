(** The claims of Appendix A.1, but for its errata: first at a generic s, and then at each s where
    their terms are defined. *)
From Proofs Require Import AppendixValues.

(** * At a generic s *)

Lemma mu_real_is_defined fact s a b :
  extends_factorial fact -> generic s -> (0 <= a)%Z -> mu_real_defined fact s a b.
Proof. intros extends is_generic natural. defined. Qed.

Lemma eta_s_is_defined s n : generic s -> (0 <= n)%Z -> eta_s_defined s n.
Proof. intros is_generic natural. defined. Qed.

#[local] Hint Extern 0 (mu_real_defined _ _ _ _) =>
  apply mu_real_is_defined; (assumption || lia) : defined.
#[local] Hint Extern 0 (eta_s_defined _ _) => apply eta_s_is_defined; (assumption || lia) : defined.

(* The premises of an identity: the range of its indices, and that it meets no pole. *)
Ltac premises := first [assumption | lia | regular].

Theorem eq_dk_def_root : Claim.eq_dk_def_root.
Proof. intros k natural. with_definedness. rewrite root_of_d by lia. now to_reals. Qed.

Theorem eq_app_oe_start_short : Claim.eq_app_oe_start_short.
Proof.
  intros fact extends s i j is_generic range. with_definedness.
  rewrite (start_oe extends) by premises.
  unfold outer_oe_real, block1_oe_real, block2_oe. field. nonzero.
Qed.

Theorem eq_app_eo_start_short : Claim.eq_app_eo_start_short.
Proof.
  intros fact extends s i j is_generic range. with_definedness.
  rewrite (start_eo extends) by premises.
  unfold outer_eo_real, block1_eo_real, block2_eo. field. nonzero.
Qed.

Theorem eq_nu_mu_oe_eta : Claim.eq_nu_mu_oe_eta.
Proof.
  intros fact extends s j is_generic range. with_definedness.
  rewrite (eta_value extends) by premises. unfold eta_real. now to_reals.
Qed.

Theorem eq_nu_mu_eo_eta : Claim.eq_nu_mu_eo_eta.
Proof.
  intros fact extends s j is_generic range. with_definedness.
  rewrite (eta_value extends) by premises. unfold eta_real. real_factorials s j [j].
Qed.

Theorem app_nu_mu_verification_errata : Claim.app_nu_mu_verification_errata.
Proof.
  repeat apply conj; intros fact extends s i j is_generic range; with_definedness.
  - apply (blocks_oe extends); premises.
  - apply (printed_oe extends); premises.
  - apply (entry_oe extends); premises.
  - apply (blocks_eo extends); premises.
  - apply (printed_eo extends); premises.
  - apply (entry_eo extends); premises.
Qed.

Theorem eq_nu_mu_ee_first_factor : Claim.eq_nu_mu_ee_first_factor.
Proof. intros s i j _ positive _. with_definedness. now apply first_factor. Qed.

Theorem eq_nu_mu_ee_generic : Claim.eq_nu_mu_ee_generic.
Proof.
  intros fact extends s i j is_generic range. with_definedness.
  rewrite (entry_ee extends), (first_factor s i j) by premises. unfold nu_ee. field. nonzero.
Qed.

Theorem eq_nu_mu_oo_generic : Claim.eq_nu_mu_oo_generic.
Proof.
  intros fact extends s i j is_generic range. with_definedness. apply (entry_oo extends); premises.
Qed.

(** * Wherever defined *)

(* Leaves the identity to prove. Its terms are defined at any generic s, such as 1/4. *)
Ltac somewhere_defined :=
  let s := fresh "s" in
  let is_generic := fresh "is_generic" in
  split; [| exists (1 / 4); generalize (1 / 4), generic_quarter; intros s is_generic; defined].

(* Proves a premise [regular] from the hypothesis that this very argument is off the poles. *)
Ltac by_argument off := apply (regular_intro _ _ _ off); to_reals; lra.

Lemma mu_real_poles fact s a b :
  mu_real_defined fact s a b -> (a <= b)%Z -> off_poles (2 * s) /\ regular s (- 1 - b).
Proof.
  intros conditions upper. revert conditions. unfold mu_real_defined.
  cases; intros (_ & off_twice & _ & _ & _ & _ & _ & _ & off & _);
    (split; [exact off_twice | by_argument off]).
Qed.

Lemma product_vanishes m a b f : (a <= m <= b)%Z -> f m = 0 -> product a b f = 0.
Proof.
  induction b as [b short | b long IH] using (range_induction a); intros inside zero; [lia |].
  rewrite product_last by lia.
  destruct (Z.eq_dec b m) as [-> | other]; [rewrite zero | rewrite IH by (assumption || lia)]; ring.
Qed.

(* The divisor of eta and the factor 1/s of nu exclude the poles that (2 s)! does not. *)
Lemma eta_s_poles s n :
  eta_s_defined s n -> s <> 0 -> off_poles (2 * s) -> regular (2 * s) (- n - 1).
Proof.
  intros (natural & _ & divisor) nonzero off m negative pole.
  assert (twice : 2 * s = IZR (m + n + 1)) by (revert pole; to_reals; lra).
  set (k := (m + n + 1)%Z) in twice.
  assert (k < 0 \/ k = 0 \/ 1 <= k <= n)%Z as [low | [zero | inside]] by lia.
  - exact (off _ low twice).
  - rewrite zero in twice. lra.
  - apply divisor, (product_vanishes k); [exact inside | lra].
Qed.

(* What the definedness of an entry of mu and of nu gives, for the column n of nu. *)
Lemma entry_poles fact s a b n low :
  mu_real_defined fact s a b -> eta_s_defined s n -> s <> 0 -> (a <= b /\ n = b + 1)%Z ->
  ((- n <= low)%Z -> regular s low) /\ ((- n - 1 <= low)%Z -> regular (2 * s) low).
Proof.
  intros mu_conditions eta_conditions nonzero [upper column].
  destruct (mu_real_poles _ _ _ _ mu_conditions upper) as [off_twice off].
  pose proof (eta_s_poles _ _ eta_conditions nonzero off_twice) as lowest.
  split; intro higher; regular.
Qed.

(* Applies the lemma for one of the four entries. *)
Ltac entry_wherever_defined lemma :=
  let mu_conditions := fresh "mu_conditions" in
  let eta_conditions := fresh "eta_conditions" in
  let nonzero := fresh "nonzero" in
  let s := fresh "s" in
  intros s (_ & _ & mu_conditions & _ & nonzero & _ & _ & _ & eta_conditions);
  apply lemma;
  [assumption | apply (entry_poles _ _ _ _ _ _ mu_conditions eta_conditions nonzero); lia ..].

Theorem eq_nu_mu_oe_any_s : Claim.eq_nu_mu_oe_any_s.
Proof.
  intros fact extends i j range. somewhere_defined. entry_wherever_defined (entry_oe extends).
Qed.

Theorem eq_nu_mu_eo_any_s : Claim.eq_nu_mu_eo_any_s.
Proof.
  intros fact extends i j range. somewhere_defined. entry_wherever_defined (entry_eo extends).
Qed.

Theorem eq_nu_mu_ee_any_s : Claim.eq_nu_mu_ee_any_s.
Proof.
  intros fact extends i j range. somewhere_defined. entry_wherever_defined (entry_ee extends).
Qed.

Theorem eq_nu_mu_oo_any_s : Claim.eq_nu_mu_oo_any_s.
Proof.
  intros fact extends i j range. somewhere_defined. entry_wherever_defined (entry_oo extends).
Qed.

Theorem eq_nu_mu_ee_first_factor_any_s : Claim.eq_nu_mu_ee_first_factor_any_s.
Proof. intros i j positive _. somewhere_defined. intros s _. now apply first_factor. Qed.

Theorem eq_eta_rational_any_s : Claim.eq_eta_rational_any_s.
Proof.
  intros fact extends i natural. somewhere_defined.
  intros s (_ & _ & _ & _ & off_twice & _ & off & _).
  apply (eta_value extends); [lia | by_argument off | by_argument off_twice].
Qed.

Theorem eq_app_oe_block1_any_s : Claim.eq_app_oe_block1_any_s.
Proof.
  intros fact extends i j range. somewhere_defined. intros s ((_ & off & _) & off_twice & _).
  apply (block1_oe_factor extends); [assumption | by_argument off | by_argument off_twice].
Qed.

Theorem eq_app_eo_block1_any_s : Claim.eq_app_eo_block1_any_s.
Proof.
  intros fact extends i j range. somewhere_defined. intros s ((_ & off & _) & off_twice & _).
  apply (block1_eo_factor extends); [assumption | by_argument off | by_argument off_twice].
Qed.

Theorem eq_app_oe_start_short_any_s : Claim.eq_app_oe_start_short_any_s.
Proof.
  intros fact extends i j range. somewhere_defined.
  intros s (_ & _ & _ & (_ & _ & _ & off & _) & (off_twice & _) & _).
  apply (start_oe extends); [assumption | by_argument off | by_argument off_twice].
Qed.

Theorem eq_app_eo_start_short_any_s : Claim.eq_app_eo_start_short_any_s.
Proof.
  intros fact extends i j range. somewhere_defined.
  intros s (_ & _ & _ & (_ & _ & _ & off & _) & (off_twice & _) & _).
  apply (start_eo extends); [assumption | by_argument off | by_argument off_twice].
Qed.
