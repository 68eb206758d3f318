(** Lemma 4.2. At an integer s, each Pochhammer symbol in nu is a quotient of factorials. *)
From Proofs Require Import Factors Nu.

(* Only the factor 2k + 1 of d_k is not a square. *)
Lemma root_of_d k : (0 <= k)%Z -> sqrt (d k) = k! / (2 * k + 1)! * sqrt (IZR (2 * k + 1)).
Proof.
  intro range. assert (quotient : 0 <= k! / (2 * k + 1)!) by (apply Rlt_le; positive).
  assert (square : 0 <= k! / (2 * k + 1)! * (k! / (2 * k + 1)!)) by now apply Rmult_le_pos.
  rewrite <- (sqrt_square _ quotient), <- (sqrt_mult_alt _ _ square).
  f_equal. unfold d. factorials [k].
Qed.

(* x is an integer, or half an odd one: the integer, or what is left when 1/2 is taken away. *)
Ltac whole_part x :=
  lazymatch x with
  | 1 / 2 => constr:(0%Z)
  | ?a + ?b => let a := whole_part a in let b := whole_part b in constr:((a + b)%Z)
  | ?a - ?b => let a := whole_part a in let b := integer_of b in constr:((a - b)%Z)
  | _ => integer_of x
  end.

(* Replaces each Pochhammer symbol and falling product by factorials. *)
Ltac to_factorials :=
  repeat match goal with
  | |- context [poch ?x ?n] =>
      let a := whole_part x in
      lazymatch x with
      | context [1 / 2] => rewrite (poch_half x a n) by (lia || (to_reals; ring))
      | _ => rewrite (poch_negative x a n) by (lia || now to_reals)
      end
  | |- context [product ?a ?b (fun k => ?x - IZR k)] =>
      let n := integer_of x in rewrite (falling_product x n a b) by (lia || now to_reals)
  end.

(* Below the diagonal, a Pochhammer symbol in the numerator passes through 0. *)
Ltac vanishes :=
  match goal with |- context [poch ?x ?n] =>
    let a := integer_of x in rewrite (poch_vanishes x a n) by (lia || now to_reals)
  end;
  unfold Rdiv; ring.

(* The roots on the two sides are of one integer. This makes them one unknown. *)
Ltac identify_roots :=
  let root := fresh "root" in
  lazymatch goal with |- context [sqrt (IZR ?n)] =>
    match goal with |- context [sqrt (?a - ?b)] =>
      replace (a - b) with (IZR n) by (to_reals; ring)
    end;
    generalize (sqrt (IZR n)); intro root
  end.

(* On and above the diagonal, both sides are that root times a quotient of factorials. *)
Ltac compare_factorials s i j :=
  rewrite root_of_d by lia;
  unfold mu_even, mu_odd, eta_s;
  to_factorials;
  rewrite ?(power_step 4 i (i - 1)), ?(sign_step i (i - 1)) by (lia || lra);
  identify_roots;
  factorials [s; i; j].

(* One parity, once nu is replaced by its formula. *)
Ltac connect s i j :=
  unfold mu; cases; autounfold with nu; [vanishes | compare_factorials s i j].

(* No Pochhammer symbol in a denominator is 0, since each is such a quotient. *)
#[local] Hint Extern 0 (_ <> 0) => progress to_factorials; nonzero : nonzero.

Lemma nu_is_defined (s a b : Z) : (1 <= a <= s /\ 1 <= b <= s)%Z -> nu_defined s a b.
Proof. intro range. apply nu_defined_by_parity; intros i j parities; defined. Qed.

#[local] Hint Resolve nu_is_defined : defined.

Theorem eq_nu_mu_oe : Claim.eq_nu_mu_oe.
Proof.
  intros s i j i_positive j_positive row column. with_definedness.
  rewrite (nu_odd_even i j) by lia. connect s i j.
Qed.

Theorem eq_nu_mu_eo : Claim.eq_nu_mu_eo.
Proof.
  intros s i j i_positive j_positive row column. with_definedness.
  rewrite (nu_even_odd i j) by lia. connect s i j.
Qed.

Theorem eq_nu_mu_ee : Claim.eq_nu_mu_ee.
Proof.
  intros s i j i_positive j_positive row column. with_definedness.
  rewrite (nu_even_even i j) by lia. connect s i j.
Qed.

Theorem eq_nu_mu_oo : Claim.eq_nu_mu_oo.
Proof.
  intros s i j i_positive j_positive row column. with_definedness.
  rewrite (nu_odd_odd i j) by lia. connect s i j.
Qed.

Theorem lem_nu_mu_connection : Claim.lem_nu_mu_connection.
Proof.
  intros s a b row column. with_definedness.
  destruct (halves a) as [i [-> | ->]], (halves b) as [j [-> | ->]].
  - destruct (eq_nu_mu_oo s i j) as [-> _]; [lia .. | same_arguments].
  - destruct (eq_nu_mu_oe s i j) as [-> _]; [lia .. | same_arguments].
  - destruct (eq_nu_mu_eo s i j) as [-> _]; [lia .. | same_arguments].
  - destruct (eq_nu_mu_ee s i j) as [-> _]; [lia .. | same_arguments].
Qed.
