(** Lemma 4.4, for its four types. *)
From Proofs Require Import Generic.

(* What is checked for each type. The terms vanish from n = last on. *)
Record certificate (Psi Phi : R -> Z -> R) (defined : R -> Z -> Prop) (last : Z) : Prop := {
  differences : forall s n, (0 <= n)%Z -> defined s n -> defined s (n + 1)%Z ->
    Psi s n = Phi s n - Phi s (n + 1)%Z;
  starts : forall s, defined s 0%Z -> Phi s 0%Z = 1;
  (* Phi at last may have a pole where every term before it is defined. *)
  final_term : forall s, Psi s (last - 1)%Z = Phi s (last - 1)%Z;
  ends : forall s n, (last <= n)%Z -> Psi s n = 0 /\ Phi s n = 0;
  generically : forall s n, generic s -> (0 <= n)%Z -> defined s n
}.

Arguments differences {Psi Phi defined last}.
Arguments starts {Psi Phi defined last}.
Arguments ends {Psi Phi defined last}.
Arguments generically {Psi Phi defined last}.

(* The terms before the final one telescope to Phi(0) - Phi(last - 1), and the final one is
   Phi(last - 1). *)
Lemma sums_to_one {Psi Phi defined last} (checked : certificate Psi Phi defined last) s N :
  (1 <= last <= N + 1)%Z -> (forall n, (0 <= n <= N)%Z -> defined s n) -> sum 0 N (Psi s) = 1.
Proof.
  intros long terms. destruct checked as [steps start final vanish _].
  assert (telescoped : sum 0 (last - 1 - 1) (Psi s) = Phi s 0%Z - Phi s (last - 1)%Z).
  { rewrite (sum_ext _ _ _ (fun n => Phi s n - Phi s (n + 1)%Z)).
    - now rewrite sum_telescope, Z.sub_add by lia.
    - intros n range. apply steps; [lia | apply terms; lia ..]. }
  rewrite (sum_narrow 0 (last - 1)); [| lia | lia |].
  - rewrite sum_last, telescoped, final by lia.
    rewrite start by (apply terms; lia). ring.
  - intros n range beyond. apply vanish. lia.
Qed.

(* Takes the hypotheses of definedness apart, down to single factors that are not 0. *)
Ltac nonzero_factors :=
  repeat match goal with
  | both : _ /\ _ |- _ => let other := fresh "factor" in destruct both as [both other]
  | product : _ * _ <> 0 |- _ => apply Rmult_neq_0_reg in product
  end.

(* Proves the side conditions of [field], which are multiples of such factors. *)
Ltac from_factors :=
  repeat split; try assumption;
  match goal with factor : _ <> 0 |- _ => contradict factor; clear - factor; lra end.

(** * The polynomial identities (A.13) *)

Theorem eq_appendix_polynomial_identity : Claim.eq_appendix_polynomial_identity.
Proof.
  repeat apply conj.
  (* Each rho is defined somewhere. *)
  2, 4, 6, 8: exists 0, 1, 1, 0; hnf; lra.
  (* Wherever it is, clearing its denominator leaves an identity of polynomials. *)
  all: intros s p q n; cbv delta [rho1_defined rho2_defined rho3_defined rho4_defined] beta.
  all: intro denominator; nonzero_factors.
  all: autounfold with values; field; from_factors.
Qed.

(** * The certificates *)

(* Multiplied by H/Delta, the polynomial identity says that Psi is a difference of Phi. *)
Lemma difference_from_identity h rho c1 c2 c3 c3' delta :
  c3' * rho - c3 + c1 + c2 = 0 -> h * (c1 + c2) / delta = h * c3 / delta - rho * h * c3' / delta.
Proof.
  intro identity. replace c3 with (c3' * rho + c1 + c2) by lra.
  unfold Rdiv. ring.
Qed.

(* Replaces H(n + 1) by rho(n) H(n), by taking the last factor off each Pochhammer symbol. *)
Ltac use_term_ratio H rho n :=
  lazymatch goal with |- context [H ?s ?p ?q (n + 1)%Z] =>
    replace (H s p q (n + 1)%Z) with (rho s p q (IZR n) * H s p q n)
      by (unfold H, rho, Rdiv; rewrite !(poch_step _ (n + 1) n), !Rinv_mult by lia; ring)
  end.

(* Psi is a difference of Phi, since H has the term ratio rho, which satisfies the identity. The
   denominator of rho(n) is not 0, since its factors are among those of H(n + 1). *)
Ltac check_differences Psi Phi H rho identity :=
  intros s n n_range _ [[_ next_denominator] _];
  rewrite !(poch_step _ (n + 1) n) in next_denominator by lia;
  nonzero_factors;
  unfold Psi, Phi;
  use_term_ratio H rho n;
  rewrite plus_IZR;
  apply difference_from_identity, identity;
  repeat apply Rmult_integral_contrapositive_currified; assumption.

(* Phi(0) is C_3(0)/Delta. *)
Ltac check_start :=
  intros s [_ delta];
  autounfold with values in delta |- *;
  rewrite !poch_empty by lia;
  nonzero_factors;
  field; from_factors.

(* At the last term, C_1 + C_2 is C_3. *)
Ltac check_final_term := intro s; autounfold with values; do 2 f_equal; to_reals; ring.

(* The Pochhammer symbol of 1 - last ends the series. *)
Ltac check_end last :=
  intros s n beyond; autounfold with values;
  rewrite (poch_vanishes (1 - IZR last) (1 - last)) by (lia || now to_reals);
  unfold Rdiv; split; ring.

Lemma certificate_1 (p q : Z) :
  (p >= 1 /\ q >= 1)%Z ->
  certificate (fun s => Psi1 s p q) (fun s => Phi1 s p q) (fun s => Psi1_defined s p q) p.
Proof.
  intro indices. assert (identity : Claim.eq_appendix_polynomial_identity_type_1)
    by apply eq_appendix_polynomial_identity.
  split.
  - check_differences Psi1 Phi1 H1 rho1 identity.
  - check_start.
  - check_final_term.
  - check_end p.
  - intros s n is_generic range. defined.
Qed.

Lemma certificate_2 (p q : Z) :
  (p >= 1 /\ q >= 1)%Z ->
  certificate (fun s => Psi2 s p q) (fun s => Phi2 s p q) (fun s => Psi2_defined s p q) p.
Proof.
  intro indices. assert (identity : Claim.eq_appendix_polynomial_identity_type_2)
    by apply eq_appendix_polynomial_identity.
  split.
  - check_differences Psi2 Phi2 H2 rho2 identity.
  - check_start.
  - check_final_term.
  - check_end p.
  - intros s n is_generic range. defined.
Qed.

Lemma certificate_3 (p q : Z) :
  (p >= 1 /\ q >= 1)%Z ->
  certificate (fun s => Psi3 s p q) (fun s => Phi3 s p q) (fun s => Psi3_defined s p q) q.
Proof.
  intro indices. assert (identity : Claim.eq_appendix_polynomial_identity_type_3)
    by apply eq_appendix_polynomial_identity.
  split.
  - check_differences Psi3 Phi3 H3 rho3 identity.
  - check_start.
  - check_final_term.
  - check_end q.
  - intros s n is_generic range. defined.
Qed.

Lemma certificate_4 (p q : Z) :
  (p >= 1 /\ q >= 1)%Z ->
  certificate (fun s => Psi4 s p q) (fun s => Phi4 s p q) (fun s => Psi4_defined s p q) q.
Proof.
  intro indices. assert (identity : Claim.eq_appendix_polynomial_identity_type_4)
    by apply eq_appendix_polynomial_identity.
  split.
  - check_differences Psi4 Phi4 H4 rho4 identity.
  - check_start.
  - check_final_term.
  - check_end q.
  - intros s n is_generic range. defined.
Qed.

(** * The six statements of each type *)

(* Phi is defined just where Psi is, and so both are at s = 1/4. *)
Ltac defined_somewhere checked :=
  exists (1 / 4);
  repeat first [apply (generically checked _ _ generic_quarter); lia | split].

(* Each of the next tactics proves one kind of statement, from the certificates of its type. *)

(* Psi(n) = Phi(n) - Phi(n + 1). *)
Ltac difference_statement certificate_of :=
  intros p q n p_positive q_positive n_range;
  pose proof (certificate_of p q (conj p_positive q_positive)) as checked;
  split;
  [ intros s (here & _ & next); apply (differences checked); [lia | exact here | exact next]
  | defined_somewhere checked ].

(* Phi(0) = 1. *)
Ltac start_statement certificate_of :=
  intros p q p_positive q_positive;
  pose proof (certificate_of p q (conj p_positive q_positive)) as checked;
  split; [exact (starts checked) | defined_somewhere checked].

(* Phi, or Psi, is 0 from some n on. *)
Ltac end_statement certificate_of :=
  intros p q n p_positive q_positive beyond;
  pose proof (certificate_of p q (conj p_positive q_positive)) as checked;
  split; [intros s _; apply (ends checked); lia | defined_somewhere checked].

(* The sum is 1 at each s where its terms are defined, and 1/4 is such an s. *)
Ltac sum_statement certificate_of :=
  intros p q N p_positive q_positive long;
  pose proof (certificate_of p q (conj p_positive q_positive)) as checked;
  split;
  [ intro s; apply (sums_to_one checked); lia
  | exists (1 / 4); intros n n_range; apply (generically checked _ _ generic_quarter); lia ].

(* At a generic s, the sum is 1 and its terms are defined. *)
Ltac generic_sum_statement certificate_of :=
  intros s p q N is_generic p_positive q_positive long;
  pose proof (certificate_of p q (conj p_positive q_positive)) as checked;
  split; [apply (sums_to_one checked); [lia |] |];
  intros n n_range; now apply (generically checked).

(* The parts of a type, in their order. *)
Ltac six_statements certificate_of :=
  repeat apply conj;
  [ difference_statement certificate_of
  | start_statement certificate_of
  | end_statement certificate_of
  | end_statement certificate_of
  | sum_statement certificate_of
  | generic_sum_statement certificate_of ].

Theorem lem_telescoping_certificates : Claim.lem_telescoping_certificates.
Proof.
  refine (conj _ (conj _ (conj _ _))).
  - six_statements certificate_1.
  - six_statements certificate_2.
  - six_statements certificate_3.
  - six_statements certificate_4.
Qed.
