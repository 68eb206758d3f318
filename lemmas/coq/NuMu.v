(** Lemma 4.2. At an integer s, each Pochhammer symbol in nu is a quotient of factorials. *)
From Proofs Require Import Factors Nu.

Lemma root_of_d k : (0 <= k)%Z -> sqrt (d k) = k! / (2 * k + 1)! * sqrt (IZR (2 * k + 1)).
Proof.
  intro. assert (0 < k! / (2 * k + 1)!) by positive.
  rewrite <- (sqrt_square (k! / _)), <- sqrt_mult_alt by nra.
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

(* One parity, once nu is replaced by its formula. The two roots are of one integer. *)
Ltac connect s i j :=
  unfold mu; cases; autounfold with nu; [vanishes |];
  rewrite root_of_d by lia; unfold mu_even, mu_odd, eta_s; to_factorials;
  rewrite ?(power_step 4 i (i - 1)), ?(sign_step i (i - 1)) by (lia || lra);
  lazymatch goal with |- context [sqrt (IZR ?n)] =>
    match goal with |- context [sqrt (?a - ?b)] =>
      replace (a - b) with (IZR n) by (to_reals; ring)
    end;
    generalize (sqrt (IZR n)); intro
  end;
  factorials [s; i; j].

(* No Pochhammer symbol in a denominator is 0, since each is such a quotient. *)
#[local] Hint Extern 0 (_ <> 0) => progress to_factorials; nonzero : nonzero.

Lemma nu_is_defined (s a b : Z) : (1 <= a <= s /\ 1 <= b <= s)%Z -> nu_defined s a b.
Proof. intro. apply nu_defined_by_parity; intros; defined. Qed.

#[local] Hint Resolve nu_is_defined : defined.

Theorem eq_nu_mu_oe : Claim.eq_nu_mu_oe.
Proof.
  intros s i j ? ? ? ?. with_definedness. rewrite (nu_odd_even i j) by lia. connect s i j.
Qed.

Theorem eq_nu_mu_eo : Claim.eq_nu_mu_eo.
Proof.
  intros s i j ? ? ? ?. with_definedness. rewrite (nu_even_odd i j) by lia. connect s i j.
Qed.

Theorem eq_nu_mu_ee : Claim.eq_nu_mu_ee.
Proof.
  intros s i j ? ? ? ?. with_definedness. rewrite (nu_even_even i j) by lia. connect s i j.
Qed.

Theorem eq_nu_mu_oo : Claim.eq_nu_mu_oo.
Proof.
  intros s i j ? ? ? ?. with_definedness. rewrite (nu_odd_odd i j) by lia. connect s i j.
Qed.

Theorem lem_nu_mu_connection : Claim.lem_nu_mu_connection.
Proof.
  intros s a b ? ?. with_definedness.
  destruct (halves a) as [i [-> | ->]], (halves b) as [j [-> | ->]].
  - destruct (eq_nu_mu_oo s i j) as [-> _]; [lia .. | same_arguments].
  - destruct (eq_nu_mu_oe s i j) as [-> _]; [lia .. | same_arguments].
  - destruct (eq_nu_mu_eo s i j) as [-> _]; [lia .. | same_arguments].
  - destruct (eq_nu_mu_ee s i j) as [-> _]; [lia .. | same_arguments].
Qed.
