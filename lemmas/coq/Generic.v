(** What is not 0 at a generic s. *)
From Proofs Require Export Binomials.

(* Some s is generic. *)
Lemma generic_quarter : generic (1 / 4).
Proof.
  intros n equal.
  assert (odd_is_even : (1 = 2 * n)%Z) by (apply eq_IZR; rewrite mult_IZR; lra).
  lia.
Qed.

(* Here x is a s + n/2. If it were 0, then either n would be 0, or 2 s would be the integer -n/a. *)
Lemma generic_line s (a n : Z) x :
  generic s -> 2 * x = a * (2 * s) + n ->
  (a = 0 /\ n <> 0 \/ (a = 1 \/ a = -1) \/ (a = 2 \/ a = -2) /\ n mod 2 = 0)%Z -> x <> 0.
Proof.
  intros is_generic line shape ->.
  assert (a = 0 /\ n <> 0 \/ a <> 0 /\ exists m, n = a * m)%Z
    as [[-> n_nonzero] | (a_nonzero & m & ->)].
  { destruct shape as [constant | sloped]; [now left | right].
    split; [lia |]. destruct sloped as [[-> | ->] | [[-> | ->] even]].
    - exists n. lia.
    - exists (- n)%Z. lia.
    - exists (n / 2)%Z. integers.
    - exists (- (n / 2))%Z. integers. }
  - apply (not_0_IZR n n_nonzero). lra.
  - apply (is_generic (- m)%Z), (Rmult_eq_reg_l a); [| nonzero].
    rewrite mult_IZR in line. rewrite opp_IZR. lra.
Qed.

(* Fails unless the integer is a numeral. *)
Ltac literal n := lazymatch n with Z0 => n | Zpos _ => n | Zneg _ => n end.

(* For x = a s + n/2, the integer slope * a + offset * n. Fails on an x of another form. *)
Ltac line_at slope offset x :=
  let of := line_at slope offset in
  lazymatch x with
  | IZR ?n / 2 => constr:((offset * n)%Z)
  | IZR ?n => constr:((offset * (2 * n))%Z)
  | - ?a => let a := of a in constr:((- a)%Z)
  | ?a + ?b => let a := of a in let b := of b in constr:((a + b)%Z)
  | ?a - ?b => let a := of a in let b := of b in constr:((a - b)%Z)
  | IZR ?c * ?a => let a := of a in let c := literal c in constr:((a * c)%Z)
  | ?a * IZR ?c => let a := of a in let c := literal c in constr:((a * c)%Z)
  | _ => let _ := match goal with _ => is_var x end in slope
  end.

(* The slope a of x = a s + n/2, as a numeral. *)
Ltac slope_of x := let a := line_at 1%Z 0%Z x in eval cbv in a.

(* Proves x <> 0 for such an x, from a hypothesis that s is generic. *)
Ltac nonzero_line :=
  match goal with is_generic : generic ?s |- ?x <> 0 =>
    let a := slope_of x in
    let n := line_at 0%Z 1%Z x in
    apply (generic_line s a n x is_generic); [to_reals; lra | integers]
  end.

#[export] Hint Extern 0 (poch _ _ <> 0) => apply product_nonzero; intros; nonzero : nonzero.
#[export] Hint Extern 0 (product _ _ _ <> 0) => apply product_nonzero; intros; nonzero : nonzero.
#[export] Hint Extern 1 (_ <> 0) => nonzero_line : nonzero.
