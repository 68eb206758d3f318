(** The complexification of a real inner product space, as a real one, and polynomials with complex
    coefficients in an operator on it. *)
From Coq Require Import List.
From Proofs Require Export Spaces ComplexNumbers.

(* Its inner product is the real part of the complex one, so [invertible] on it is [cinvertible]. *)
Definition complexification (V : space) : space.
Proof.
  refine {| element := V * V;
            origin := (origin V, origin V);
            add := vadd;
            scale c x := (c · fst x, c · snd x);
            inner x y := ⟨fst x, fst y⟩ + ⟨snd x, snd y⟩ |}; cbn [vadd fst snd].
  - intros x y. now rewrite (inner_symmetric _ (fst x)), (inner_symmetric _ (snd x)).
  - intros. expand. ring.
  - intros. expand. ring.
  - intros. expand. ring.
  - intro x. apply Rplus_le_le_0_compat; apply inner_nonnegative.
  - intros [u v] [u' v']. cbn [fst snd]. intro zero.
    pose proof (inner_nonnegative _ (u ⊖ u')). pose proof (inner_nonnegative _ (v ⊖ v')).
    f_equal; apply inner_definite; cbv zeta; lra.
Defined.

(* Writes out the real and imaginary parts of vectors and numbers. *)
Ltac components :=
  cbn [complexification origin add scale inner vadd vmul complexified fst snd]; parts.

(* Proves an equation between complex linear combinations of vectors. *)
Ltac complex_vectors := apply injective_projections; components; vectors.

Lemma complexification_complete V : complete V -> complete (complexification V).
Proof.
  intros completeness x close.
  assert (halves : cauchy (fun n => fst (x n)) /\ cauchy (fun n => snd (x n))).
  { split; intros e positive; destruct (close e positive) as [k near]; exists k;
      intros m n m_late n_late; generalize (near m n m_late n_late); components;
      generalize (inner_nonnegative _ (fst (x m) ⊖ fst (x n)));
      generalize (inner_nonnegative _ (snd (x m) ⊖ snd (x n))); lra. }
  destruct (completeness _ (proj1 halves)) as [u to_u], (completeness _ (proj2 halves)) as [v to_v].
  exists (u, v). intros e positive.
  destruct (to_u (e / 2)) as [k u_near], (to_v (e / 2)) as [m v_near]; try lra.
  exists (k + m)%nat. intros n late.
  generalize (u_near n ltac:(lia)) (v_near n ltac:(lia)). components. lra.
Qed.

Section Polynomials.
  Context {V : space}.
  Implicit Types (x y : complexification V) (p r : list complex).

  (* The product z x, as a map of the real space. *)
  Definition times (z : complex) : complexification V -> complexification V := vmul z.

  Lemma times_linear z : linear (times z).
  Proof. unfold times. split; intros; complex_vectors. Qed.

  Lemma times_norm z x : ‖times z x‖² = abs2 z * ‖x‖².
  Proof. unfold times. components. expand. ring. Qed.

  Lemma times_inner z x : ⟨times z x, x⟩ = Re z * ‖x‖².
  Proof. unfold times. components. expand. rewrite (inner_symmetric _ (snd x) (fst x)). ring. Qed.

  Variable A : V -> V.

  (* A_C - z *)
  Definition shifted (z : complex) x : complexification V :=
    vadd (complexified A x) (vmul (- z)%C x).

  (* p(A_C) *)
  Fixpoint applied p x : complexification V :=
    match p with
    | nil => (origin V, origin V)
    | c :: r => vadd (vmul c x) (complexified A (applied r x))
    end.

  Hypothesis lin : linear A.

  (* Proves such an equation after moving A inside the combinations. *)
  Ltac by_linearity :=
    apply injective_projections; components;
    rewrite ?(proj1 lin), ?(proj2 lin), ?(linear_origin A lin); vectors.

  Lemma applied_constant c r x : null r -> applied (c :: r) x = times c x.
  Proof.
    intro zeros. revert c. unfold times.
    induction zeros as [| b r <- _ IH]; intro c; cbn [applied] in *; rewrite ?IH; by_linearity.
  Qed.

  Lemma applied_division c r a x :
    applied (c :: r) x = vadd (vmul (horner (c :: r) a) x) (shifted a (applied (quotient r a) x)).
  Proof.
    revert c. unfold shifted. induction r as [| b r IH]; intro c.
    - cbn [applied quotient horner]. by_linearity.
    - specialize (IH b). cbn [applied quotient horner] in *. rewrite IH. by_linearity.
  Qed.

  Lemma applied_append p c x :
    applied (p ++ c :: nil) x
    = vadd (applied p x) (vmul c (complexified (Nat.iter (length p) A) x)).
  Proof.
    induction p as [| b p IH]; cbn [app applied length]; rewrite ?IH; unfold Nat.iter;
      cbn [nat_rect]; by_linearity.
  Qed.

  Lemma at_operator_applied q n x :
    at_operator q n A x = applied (coefficients q (Z.to_nat (n + 1))) x.
  Proof.
    unfold at_operator, fold. rewrite Z.sub_0_r.
    induction (Z.to_nat (n + 1)) as [| k IH]; [reflexivity |]. cbn [nat_rect coefficients].
    rewrite IH, applied_append, coefficients_length. unfold power. now rewrite Z.add_0_l, Nat2Z.id.
  Qed.

  Lemma at_operator_real q n x :
    (forall k, Im (q k) = 0) ->
    at_operator q n A x = complexified (evaluate (fun k => Re (q k)) n A) x.
  Proof.
    intro reals. unfold at_operator, evaluate, vector_sum, complexified, fold.
    induction (Z.to_nat (n - 0 + 1)) as [| k IH]; [reflexivity |]. cbn [nat_rect].
    rewrite IH. unfold vmul. rewrite reals. complex_vectors.
  Qed.
End Polynomials.
