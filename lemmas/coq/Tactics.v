(** Signs and factorials, and the tactics for identities between them. *)
From Coq Require Import List.
From Proofs Require Export Sums.

(** * Cases *)

(* Linear arithmetic, with division by constants. *)
Ltac integers := Z.div_mod_to_equations; lia.

Lemma even_spec n : reflect (n mod 2 = 0)%Z (Z.even n).
Proof. rewrite Zmod_even. destruct (Z.even n); constructor; lia. Qed.

(* Splits the goal on the first comparison or parity in a condition; drops an impossible case. *)
Ltac split_on condition :=
  lazymatch condition with
  | ?first && _ => split_on first
  | (?a >? ?b)%Z => rewrite (Z.gtb_ltb a b)
  | Z.odd ?n => rewrite <- (Z.negb_even n); split_on (Z.even n)
  | (?a <=? ?b)%Z => destruct (Z.leb_spec0 a b); try (exfalso; lia)
  | (?a <? ?b)%Z => destruct (Z.ltb_spec0 a b); try (exfalso; lia)
  | (?a =? ?b)%Z => destruct (Z.eqb_spec a b); try (exfalso; lia)
  | Z.even ?n => destruct (even_spec n); try (exfalso; integers)
  end; cbn [andb negb].

(* Leaves one goal for each possible way through the ifs. *)
Ltac cases := repeat match goal with |- context [if ?c then _ else _] => split_on c end.

(** * Powers and factorials *)

Lemma power_step x a b : x <> 0 -> (a = b + 1)%Z -> x ^Z a = x ^Z b * x.
Proof. intros base_nonzero ->. rewrite powerRZ_add by assumption. simpl. ring. Qed.

Lemma sign_step a b : (a = b + 1)%Z -> (-1) ^Z a = - (-1) ^Z b.
Proof. intro next. rewrite (power_step _ a b) by (lra || lia). ring. Qed.

(* A sign depends only on the parity of its exponent. *)
Lemma sign_period a b m : (a = b + 2 * m)%Z -> (-1) ^Z a = (-1) ^Z b.
Proof.
  intros ->. replace (2 * m)%Z with (m + m)%Z by lia.
  rewrite !powerRZ_add, <- powerRZ_mult by lra.
  replace (-1 * -1) with 1 by ring. rewrite powerRZ_R1. ring.
Qed.

(* The step lemmas take both arguments and an equation between them, so that they can rewrite an
   argument in whatever form it has. *)
Lemma factorial_step a b : (a = b + 1 /\ 0 <= b)%Z -> a! = b! * a.
Proof. intro next. unfold factorial. rewrite product_last by lia. same_arguments. Qed.

Lemma factorial_positive n : 0 < n!.
Proof.
  unfold factorial. induction n as [n empty | n nonempty IH] using (range_induction 1).
  - rewrite product_empty by assumption. lra.
  - rewrite product_last by assumption. apply Rmult_lt_0_compat.
    + exact IH.
    + apply IZR_lt. lia.
Qed.

Lemma factorial_nonzero n : n! <> 0.
Proof. apply Rgt_not_eq, factorial_positive. Qed.

(** * Between Z and R *)

(* Turns IZR (a + b) into IZR a + IZR b, and so on, which is the form that [field] needs. *)
Ltac to_reals :=
  repeat match goal with
  | |- context [IZR (?a + ?b)] => rewrite (plus_IZR a b)
  | |- context [IZR (?a - ?b)] => rewrite (minus_IZR a b)
  | |- context [IZR (?a * ?b)] => rewrite (mult_IZR a b)
  | |- context [IZR (- ?a)] => rewrite (opp_IZR a)
  end.

(* The integer that a sum of products of integers in R stands for. *)
Ltac integer_of x :=
  lazymatch x with
  | IZR ?n => n
  | - ?a => let a := integer_of a in constr:((- a)%Z)
  | ?a + ?b => let a := integer_of a in let b := integer_of b in constr:((a + b)%Z)
  | ?a - ?b => let a := integer_of a in let b := integer_of b in constr:((a - b)%Z)
  | ?a * ?b => let a := integer_of a in let b := integer_of b in constr:((a * b)%Z)
  end.

(* Proves x <> 0 for an integer x by linear arithmetic. *)
Ltac nonzero_integer x :=
  let n := integer_of x in
  replace x with (IZR n) by (to_reals; reflexivity); apply not_0_IZR; lia.

(* Proves that products and quotients are not 0. A factor is a factorial or an integer, or a hint in
   the database [nonzero] deals with it. *)
Create HintDb nonzero.
Ltac nonzero :=
  lazymatch goal with
  | |- _ /\ _ => split; nonzero
  | |- _ * _ <> 0 => apply Rmult_integral_contrapositive_currified; nonzero
  | |- _ / _ <> 0 => apply Rmult_integral_contrapositive_currified; nonzero
  | |- / _ <> 0 => apply Rinv_neq_0_compat; nonzero
  | |- _ ^ _ <> 0 => apply pow_nonzero; nonzero
  | |- _ ^Z _ <> 0 => apply powerRZ_NOR; nonzero
  | |- _! <> 0 => apply factorial_nonzero
  | |- ?x <> 0 => first [assumption | nonzero_integer x | solve [auto 1 with nonzero nocore]]
  end.

(* An identity of rational functions in integers. *)
Ltac rational := to_reals; field; nonzero.

(* Proves that products and quotients of factorials and positive integers are positive. *)
Ltac positive :=
  lazymatch goal with
  | |- 0 < _ * _ => apply Rmult_lt_0_compat; positive
  | |- 0 < _ / _ => apply Rdiv_lt_0_compat; positive
  | |- 0 < _ ^ _ => apply pow_lt; positive
  | |- 0 < _! => apply factorial_positive
  | |- 0 < ?x =>
      let n := integer_of x in
      replace x with (IZR n) by (to_reals; reflexivity); apply IZR_lt; lia
  end.

(** * Identities between factorials

    Each argument is linear in the given variables. Those that differ by a constant are stepped down
    to the least of them, and what is left is an identity of rational functions. *)

(* The value of n where each of the variables is 0. *)
Ltac constant_part variables n :=
  lazymatch variables with
  | nil => eval cbv in n
  | ?x :: ?rest => lazymatch eval pattern x in n with ?f _ => constant_part rest (f 0%Z) end
  end.

(* The rest of n, in a form that depends only on its coefficients. *)
Ltac linear_part variables n :=
  lazymatch variables with
  | nil => constr:(0%Z)
  | ?x :: ?rest =>
      lazymatch eval pattern x in n with ?f _ =>
        let slope := constant_part rest (f 1 - f 0)%Z in
        let others := linear_part rest (f 0%Z) in
        lazymatch constr:((slope, others)) with
        | (0%Z, _) => others
        | (_, 0%Z) => constr:((slope * x)%Z)
        | _ => constr:((slope * x + others)%Z)
        end
      end
  end.

(* A factorial whose argument has been put in that form. *)
Definition factorial_at (linear constant : Z) : R := (linear + constant)!.

Lemma factorial_at_intro n linear constant :
  (n = linear + constant)%Z -> n! = factorial_at linear constant.
Proof. now intros ->. Qed.

Lemma factorial_at_step linear c c' :
  (c = c' + 1 /\ 0 <= linear + c')%Z ->
  factorial_at linear c = factorial_at linear c' * IZR (linear + c).
Proof. intro next. apply factorial_step. lia. Qed.

#[export] Hint Extern 0 (factorial_at _ _ <> 0) => apply factorial_nonzero : nonzero.

Lemma factorial_at_origin : factorial_at 0 0 = 1.
Proof. reflexivity. Qed.

(* One step down. *)
Ltac lower_factorial linear c :=
  let c' := eval cbv in (c - 1)%Z in rewrite (factorial_at_step linear c c') by lia.

(* Leaves no two factorials whose arguments differ by a constant, and none of a constant. *)
Ltac align_factorials variables :=
  repeat match goal with |- context [?n !] =>
    let linear := linear_part variables n in
    let constant := constant_part variables n in
    rewrite (factorial_at_intro n linear constant) by integers
  end;
  repeat match goal with
  | |- context [factorial_at 0 (Zpos ?c)] => lower_factorial 0%Z (Zpos c)
  | |- context [factorial_at ?linear ?c] =>
      match goal with |- context [factorial_at linear ?lower] =>
        lazymatch eval cbv in (lower <? c)%Z with true => lower_factorial linear c end
      end
  end;
  try lazymatch goal with |- context [factorial_at 0 0] => rewrite factorial_at_origin end.

(* The whole method. *)
Ltac factorials variables := align_factorials variables; rational.

Notation "[ x ; .. ; y ]" := (cons x .. (cons y nil) ..).

(** * Definedness *)

(* Lemmas that say where a def is defined. *)
Create HintDb defined.
#[export] Hint Extern 1 => lia : defined.

(* The function of an application. *)
Ltac head_of term := lazymatch term with ?f _ => head_of f | _ => term end.

(* Proves a generated condition, by such a lemma or by unfolding it into its parts. *)
Ltac defined :=
  cbv beta;
  lazymatch goal with
  | |- True => exact I
  | |- (_ <= _)%Z => integers
  | |- _ = _ :> Z => integers
  | |- _ /\ _ => split; defined
  | |- _ <> 0 \/ _ => right; lia
  | |- _ <> 0 => autounfold with values; nonzero
  | |- 0 <= _ => apply Rlt_le; autounfold with values; positive
  | |- forall _, _ => intro; defined
  | |- if ?condition then _ else _ => split_on condition; defined
  | |- ?goal =>
      first [solve [auto 2 with defined nocore] | let f := head_of goal in unfold f; defined]
  end.

(* A claim is its comparison, which is left to prove, and the definedness of its two sides. *)
Ltac with_definedness := split; [| defined].
