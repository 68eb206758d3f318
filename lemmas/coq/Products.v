(** Lemma 4.5, the four product reductions, at a generic s.

    Pochhammer symbols whose bases differ by an integer are brought to one base and one length. The
    identity then holds with each linear factor as an unknown, so nothing is multiplied out. *)
From Coq Require Import List.
From Proofs Require Import Generic Nu.

(* Neighbouring values of eta have a rational ratio. *)
Lemma eta_step s (a b : Z) :
  generic s -> (a = b + 1 /\ 0 <= b)%Z -> eta_s s a = eta_s s b * ((s - b) / (a * (2 * s - a))).
Proof.
  intros is_generic [-> range]. unfold eta_s.
  rewrite Z.add_simpl_r, (product_last 0 b), (product_last 1 (b + 1)), Z.add_simpl_r by lia.
  factorials [b].
Qed.

Lemma root_as_quotient x : 0 < x -> sqrt x = x / sqrt x.
Proof.
  intro x_positive. rewrite <- (sqrt_sqrt x) at 2 by lra.
  field. now apply Rgt_not_eq, sqrt_lt_R0.
Qed.

#[local] Hint Extern 0 (sqrt _ <> 0) => apply Rgt_not_eq, sqrt_lt_R0; positive : nonzero.

(** * One base for each class of Pochhammer symbols *)

(* A base in a standard form. As for [factorial_at], its linear part is apart from its constant. *)
Definition base (s : R) (slope linear constant : Z) : R := slope * s + IZR (linear + constant) / 2.

Definition poch_at s (slope linear constant n : Z) : R := poch (base s slope linear constant) n.

Lemma poch_at_intro x s slope linear constant n :
  x = base s slope linear constant -> poch x n = poch_at s slope linear constant n.
Proof. now intros ->. Qed.

(* The constant counts halves, so lowering it by 2 lowers the base by 1. *)
Lemma poch_at_step s a linear c c' n :
  (c = c' + 2 /\ 0 <= n)%Z -> base s a linear c' <> 0 ->
  poch_at s a linear c n
  = poch_at s a linear c' n * (base s a linear c' + n) / base s a linear c'.
Proof.
  intros [-> range] base_nonzero. apply poch_next_base.
  - unfold base. rational.
  - exact base_nonzero.
  - exact range.
Qed.

#[local] Hint Extern 0 (poch_at _ _ _ _ _ <> 0) => unfold poch_at, base; nonzero : nonzero.

(* Leaves no two Pochhammer symbols of one length whose bases differ by an integer. *)
Ltac align_bases s variables :=
  repeat match goal with |- context [poch ?x ?n] =>
    let slope := slope_of x in
    let rest := line_at 0%Z 1%Z x in
    let linear := linear_part variables rest in
    let constant := constant_part variables rest in
    rewrite (poch_at_intro x s slope linear constant n) by (unfold base; to_reals; lra)
  end;
  repeat match goal with |- context [poch_at s ?a ?linear ?c ?n] =>
    match goal with |- context [poch_at s a linear ?lower n] =>
      lazymatch eval cbv in (lower <? c)%Z with true =>
        let c' := eval cbv in (c - 2)%Z in
        rewrite (poch_at_step s a linear c c' n) by (lia || (unfold base; nonzero))
      end
    end
  end;
  unfold base.

(** * Linear factors as unknowns *)

(* A linear factor with coprime coefficients, of which the first that is not 0 is positive. *)
Definition factor (s : R) (slope rest : Z) : R := slope * s + rest.

(* The greatest common divisor, with the sign of the first coefficient that is not 0. *)
Definition content (coefficients : list Z) : Z :=
  fold_right (fun c rest => if (c =? 0)%Z then rest else Z.sgn c * Z.gcd c rest)%Z 0%Z coefficients.

#[local] Hint Extern 0 (factor _ _ _ <> 0) => unfold factor; nonzero : nonzero.

(* The coefficients of the integer n in the variables, and then its constant. *)
Ltac coefficients variables n :=
  lazymatch variables with
  | nil => constr:([n])
  | ?x :: ?rest =>
      lazymatch eval pattern x in n with ?f _ =>
        let slope := constant_part rest (f 1 - f 0)%Z in
        let others := coefficients rest (f 0%Z) in constr:(slope :: others)
      end
  end.

(* Solves x = ?y for a linear x that is not constant, with y a multiple of a [factor]. *)
Ltac as_factor s variables x :=
  let slope := slope_of x in
  let rest := line_at 0%Z 1%Z x in
  let others := coefficients variables rest in
  let g := eval cbv in (content (2 * slope :: others)%Z) in
  let slope := eval cbv in (2 * slope / g)%Z in
  let linear := linear_part variables (rest / g)%Z in
  let constant := constant_part variables (rest / g)%Z in
  lazymatch constr:((slope, linear)) with
  | (0%Z, 0%Z) => reflexivity
  | _ => transitivity (g / 2 * factor s slope (linear + constant));
           [unfold factor; to_reals; lra | reflexivity]
  end.

(* Solves x = ?y, where y is x with each linear factor in that form. *)
Ltac with_factors s variables :=
  lazymatch goal with |- ?x = _ =>
    first [as_factor s variables x |
      lazymatch x with
      | _ + _ => eapply (f_equal2 Rplus); with_factors s variables
      | _ * _ => eapply (f_equal2 Rmult); with_factors s variables
      | _ / _ => eapply (f_equal2 Rdiv); with_factors s variables
      | _ ^ ?n => eapply (f_equal (fun y => y ^ n)); with_factors s variables
      | _ => reflexivity
      end]
  end.

(* Each of the two terms has its own root twice. One of the two is moved into the denominator. *)
Ltac cancel_roots :=
  match goal with |- context [sqrt ?x] =>
    match goal with |- context [sqrt ?y] =>
      assert_fails (constr_eq x y);
      rewrite (root_as_quotient x) at 1 by positive; rewrite (root_as_quotient y) at 1 by positive
    end
  end.

(* Puts each linear factor of the left side of an equation in that form. *)
Ltac factor_left_side s variables := etransitivity; [with_factors s variables |].

(* A product reduction, once each nu is its formula and eta is taken at just two indices. Then eta
   may be any function, and each Pochhammer symbol is brought to the length i - 1. *)
Ltac reduce s i p q :=
  let variables := constr:([i; p; q]) in
  let eta := fresh "eta" in
  cancel_roots;
  generalize (eta_s s); intro eta;
  autounfold with values;
  rewrite !(poch_step _ i (i - 1)) by lia;
  align_bases s variables;
  factor_left_side s variables; symmetry; factor_left_side s variables;
  field; nonzero.

Lemma nu_is_defined s a b : generic s -> (1 <= a /\ 1 <= b)%Z -> nu_defined s a b.
Proof. intros is_generic range. apply nu_defined_by_parity; intros i j parities; defined. Qed.

#[local] Hint Resolve nu_is_defined : defined.
#[local] Hint Extern 0 (generic _) => assumption : defined.

Lemma eq_prod1 : Claim.eq_prod1.
Proof.
  intros s i p q is_generic i_positive p_positive q_positive. with_definedness.
  rewrite (nu_odd_odd i p), (nu_odd_odd i (q + 1)), (nu_even_even i p), (nu_even_even i q)
    by lia.
  autounfold with nu.
  rewrite (eta_step s (2 * p) (2 * p - 1)), (eta_step s (2 * (q + 1) - 1) (2 * q))
    by (assumption || lia).
  reduce s i p q.
Qed.

Lemma eq_prod2 : Claim.eq_prod2.
Proof.
  intros s i p q is_generic i_positive p_positive q_positive. with_definedness.
  rewrite (nu_even_odd i p), (nu_even_odd i (q + 1)), (nu_odd_even i p), (nu_odd_even i q)
    by lia.
  autounfold with nu.
  rewrite (eta_step s (2 * p) (2 * p - 1)), (eta_step s (2 * (q + 1) - 1) (2 * q))
    by (assumption || lia).
  reduce s i p q.
Qed.

Lemma eq_prod3 : Claim.eq_prod3.
Proof.
  intros s i p q is_generic i_positive p_positive q_positive. with_definedness.
  rewrite (nu_even_odd i (q + 1)), (nu_even_even i p), (nu_odd_odd i (p + 1)), (nu_odd_even i q)
    by lia.
  autounfold with nu.
  rewrite (eta_step s (2 * (p + 1) - 1) (2 * p)), (eta_step s (2 * (q + 1) - 1) (2 * q))
    by (assumption || lia).
  reduce s i p q.
Qed.

Lemma eq_prod4 : Claim.eq_prod4.
Proof.
  intros s i p q is_generic i_positive p_positive q_positive. with_definedness.
  rewrite (nu_odd_even i p), (nu_odd_odd i q), (nu_even_odd i p), (nu_even_even i q) by lia.
  autounfold with nu.
  rewrite (eta_step s (2 * p) (2 * p - 1)), (eta_step s (2 * q) (2 * q - 1))
    by (assumption || lia).
  reduce s i p q.
Qed.

Theorem lem_product_reductions : Claim.lem_product_reductions.
Proof. exact (conj eq_prod1 (conj eq_prod2 (conj eq_prod3 eq_prod4))). Qed.
