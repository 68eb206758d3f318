(** A tactic for identities between factorials of s + n and 2 s + n, for a real s and integers n.

    As with integers, each Pochhammer symbol becomes a quotient of factorials, and those whose
    arguments differ by a constant are stepped down to the least of them. *)
From Proofs Require Export Pochhammer NuMu Factors Nu.

(** * Where the recurrence holds *)

(* No pole is among x + n, x + n + 1, and so on. *)
Definition regular (x : R) (n : Z) : Prop := off_poles (x + n).

Lemma regular_above x a n : regular x a -> (a <= n)%Z -> regular x n.
Proof. intros off higher. above off (n - a)%Z. Qed.

Lemma regular_intro y x (n : Z) : off_poles y -> y = x + n -> regular x n.
Proof. now intros off ->. Qed.

Lemma regular_elim y x (n : Z) : y = x + n -> regular x n -> off_poles y.
Proof. now intros ->. Qed.

Lemma generic_regular s n : generic s -> regular s n.
Proof. intros is_generic m _ pole. apply (is_generic (2 * (m - n))%Z). to_reals. lra. Qed.

Lemma generic_regular_twice s n : generic s -> regular (2 * s) n.
Proof. intros is_generic m _ pole. apply (is_generic (m - n)%Z). to_reals. lra. Qed.

(* Proves [regular] from a hypothesis of that kind with a lower n, or from one that s is generic. *)
Ltac regular :=
  match goal with
  | low : regular ?x _ |- regular ?x _ => apply (regular_above _ _ _ low); integers
  | is_generic : generic ?s |- regular ?s _ => exact (generic_regular s _ is_generic)
  | is_generic : generic ?s |- regular (2 * ?s) _ => exact (generic_regular_twice s _ is_generic)
  end.

(* For y = a s + n, the integer a. *)
Ltac slope_in s y :=
  lazymatch y with
  | s => constr:(1%Z)
  | - ?a => let a := slope_in s a in eval cbv in (- a)%Z
  | ?a + ?b => let a := slope_in s a in let b := slope_in s b in eval cbv in (a + b)%Z
  | ?a - ?b => let a := slope_in s a in let b := slope_in s b in eval cbv in (a - b)%Z
  | 2 * ?a => let a := slope_in s a in eval cbv in (2 * a)%Z
  | _ => constr:(0%Z)
  end.

(* Its part a s, which must be s or 2 s. *)
Ltac base_in s y := lazymatch slope_in s y with 1%Z => s | 2%Z => constr:(2 * s) end.

(* Its n. A half is rounded down, and the caller checks that this is exact. *)
Ltac offset_in s y :=
  lazymatch y with
  | s => constr:(0%Z)
  | IZR ?n => n
  | - ?a => let a := offset_in s a in constr:((- a)%Z)
  | ?a + ?b => let a := offset_in s a in let b := offset_in s b in constr:((a + b)%Z)
  | ?a - ?b => let a := offset_in s a in let b := offset_in s b in constr:((a - b)%Z)
  | ?a * ?b => let a := offset_in s a in let b := offset_in s b in constr:((a * b)%Z)
  | ?a / 2 => let a := offset_in s a in constr:((a / 2)%Z)
  end.

(* The real variable of which the hypotheses speak. *)
Ltac the_real :=
  match goal with
  | _ : regular (2 * ?s) _ |- _ => s
  | _ : generic ?s |- _ => s
  end.

Lemma exact_half n : (n mod 2 = 0)%Z -> IZR (n / 2) = n / 2.
Proof. intro even. replace n with (2 * (n / 2))%Z at 2 by integers. rational. Qed.

Ltac off_poles :=
  let s := the_real in
  lazymatch goal with |- off_poles ?y =>
    let x := base_in s y in
    let n := offset_in s y in
    apply (regular_elim y x n);
    [to_reals; rewrite ?exact_half by integers; to_reals; lra | regular]
  end.

#[export] Hint Extern 0 (off_poles _) => off_poles : defined.
#[export] Hint Extern 1 (?fact _ <> 0) =>
  match goal with extends : extends_factorial fact |- _ => apply (fact_nonzero extends) end;
  off_poles : nonzero.
#[export] Hint Extern 2 (_ <> 0) => apply off_poles_nonzero; off_poles : nonzero.

(** * Stepping down *)

(* A factorial whose argument has been split into its real, linear and constant parts. *)
Definition fact_at (fact : R -> R) (x : R) (linear constant : Z) : R :=
  fact (x + IZR (linear + constant)).

Lemma fact_at_intro fact y x linear constant :
  y = x + IZR (linear + constant) -> fact y = fact_at fact x linear constant.
Proof. now intros ->. Qed.

Section Extension.
  Context {fact : R -> R} (extends : extends_factorial fact).

  Lemma fact_at_step x linear c c' :
    (c = c' + 1)%Z -> regular x (linear + c') ->
    fact_at fact x linear c = fact_at fact x linear c' * (x + IZR (linear + c)).
  Proof. intros -> off. apply (fact_step extends _ _ off). to_reals. ring. Qed.

  Lemma fact_at_nonzero x linear c : regular x (linear + c) -> fact_at fact x linear c <> 0.
  Proof. apply (fact_nonzero extends). Qed.

  (* By the formula of duplication, at the length 2 n. *)
  Lemma poch_half_real x y (n : Z) :
    x = y + 1 / 2 -> off_poles y -> off_poles (2 * y) -> (0 <= n)%Z ->
    poch x n = fact (2 * y + 2 * n) * fact y / (fact (y + n) * fact (2 * y) * 2 ^Z (2 * n)).
  Proof.
    intros -> off off_twice natural.
    rewrite (fact_shift extends (2 * y) (2 * y + 2 * n) (2 * n)), (fact_shift extends y (y + n) n)
      by (assumption || lia || now to_reals).
    rewrite (poch_duplication (2 * y + 1)) by lia.
    replace ((2 * n + 1) / 2)%Z with n by integers. replace (2 * n / 2)%Z with n by integers.
    replace ((2 * y + 1) / 2) with (y + 1 / 2) by field.
    replace ((2 * y + 1 + 1) / 2) with (y + 1) by field.
    field. repeat split; try now apply (fact_nonzero extends).
    - nonzero.
    - now apply poch_off_poles.
  Qed.
End Extension.

#[export] Hint Extern 0 (fact_at ?fact _ _ _ <> 0) =>
  match goal with extends : extends_factorial fact |- _ => apply (fact_at_nonzero extends) end;
  regular : nonzero.

(* Replaces each Pochhammer symbol and falling product that has s by factorials. A symbol that falls
   with s starts at an integer less s, and one that rises starts at s - j + 1/2. *)
Ltac to_real_factorials extends s :=
  let rising x j n := rewrite (poch_half_real extends x (s - j) n) by (lia || lra || off_poles) in
  repeat match goal with
  | |- context [poch ?x ?n] =>
      lazymatch x with
      | s - ?j + 1 / 2 => rising x j n
      | s + 1 / 2 - ?j => rising x j n
      | context [s] => rewrite (poch_falling extends x n) by first [lia | off_poles]
      end
  | |- context [product ?a ?b (fun k => ?x - IZR k)] =>
      rewrite (falling_product_real extends x a b) by first [lia | off_poles]
  end.

(* Leaves no two factorials of reals whose arguments differ by a constant. *)
Ltac align_real_factorials fact extends s variables :=
  repeat match goal with |- context [fact ?y] =>
    let x := base_in s y in
    let n := offset_in s y in
    let linear := linear_part variables n in
    let constant := constant_part variables n in
    rewrite (fact_at_intro fact y x linear constant) by (to_reals; lra)
  end;
  repeat match goal with |- context [fact_at fact ?x ?linear ?c] =>
    match goal with |- context [fact_at fact x linear ?lower] =>
      lazymatch eval cbv in (lower <? c)%Z with true =>
        let c' := eval cbv in (c - 1)%Z in
        rewrite (fact_at_step extends x linear c c' eq_refl) by regular
      end
    end
  end.

(** * Powers and roots *)

Lemma power_of_two i a (m : nat) : (a = 2 * i - Z.of_nat m)%Z -> 2 ^Z a = 4 ^Z i / 2 ^ m.
Proof.
  intro exponent. replace 4 with (2 * 2) by ring.
  rewrite pow_powerRZ, powerRZ_mult, <- powerRZ_add by lra.
  replace (i + i)%Z with (a + Z.of_nat m)%Z by lia. rewrite powerRZ_add by lra. rational.
Qed.

(* Leaves only 4^(i - 1) and (-1)^(i - 1) of the powers whose exponent has i. *)
Ltac align_powers i :=
  repeat match goal with |- context [2 ^Z ?a] =>
    let c := constant_part [i] a in
    let m := eval cbv in (Z.to_nat (- c)) in
    rewrite (power_of_two i a m) by lia
  end;
  rewrite ?(power_step 4 i (i - 1)), ?(sign_step i (i - 1)) by (lia || lra).

(* The root in sqrt(d_k) and the other root are of one integer. *)
Ltac align_roots :=
  rewrite root_of_d by lia;
  lazymatch goal with |- context [sqrt (IZR ?n)] =>
    match goal with |- context [sqrt (?a - ?b)] =>
      replace (a - b) with (IZR n) by (to_reals; ring)
    end
  end.

(* The whole method. The exponents have the variable i, which is among the integer variables. *)
Ltac real_factorials s i variables :=
  lazymatch goal with extends : extends_factorial ?fact |- _ =>
    to_real_factorials extends s; to_factorials; align_powers i;
    align_real_factorials fact extends s variables; factorials variables
  end.
