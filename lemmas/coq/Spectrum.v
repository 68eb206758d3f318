(** Lemma 2.3: a polynomial is a product of linear factors, and each of them is invertible. *)
From Coq Require Import List.
From Proofs Require Export Complexification.
From Proofs Require Import Continuity FundamentalTheorem.

(** * Invertible maps *)

Section Maps.
  Context {V : space}.
  Implicit Types T U B : V -> V.

  Lemma positive_constant T U :
    (exists C, forall w, ‖T w‖² <= C * ‖U w‖²) -> exists C, 0 < C /\ forall w, ‖T w‖² <= C * ‖U w‖².
  Proof.
    intros [C bound]. exists (Rmax 1 C). split; [generalize (Rmax_l 1 C); lra |]. intro w.
    apply (Rle_trans _ _ _ (bound w)), Rmult_le_compat_r; [apply inner_nonnegative | apply Rmax_r].
  Qed.

  Lemma invertible_ext U T : (forall w, T w = U w) -> invertible U -> invertible T.
  Proof.
    intros equal [onto [C lower]]. split.
    - intro u. destruct (onto u) as [w solves]. exists w. now rewrite equal.
    - exists C. intro w. rewrite equal. apply lower.
  Qed.

  Lemma invertible_product T U : invertible T -> invertible U -> invertible (fun w => T (U w)).
  Proof.
    intros [T_onto [C T_lower]] [U_onto U_lower]. split.
    - intro u. destruct (T_onto u) as [v <-]. destruct (U_onto v) as [w <-]. now exists w.
    - destruct (positive_constant (fun w => w) U U_lower) as (K & positive & lower).
      exists (K * C). intro w. rewrite Rmult_assoc.
      apply (Rle_trans _ _ _ (lower w)), Rmult_le_compat_l, T_lower. lra.
  Qed.

  Lemma invertible_multiple c T : c <> 0 -> invertible T -> invertible (fun w => c · T w).
  Proof.
    intro nonzero. apply (invertible_product (fun w => c · w)). split.
    - intro u. exists (/ c · u). apply vector_ext. intro v. expand. now field.
    - exists (/ (c * c)). intro w. expand. right. now field.
  Qed.

  (* The maps I - t B lead from the identity to I - B, and none of them shortens a vector. *)
  Theorem identity_less_seminegative B :
    complete V -> linear B -> bounded B -> seminegative B -> invertible (fun w => w ⊖ B w).
  Proof.
    intros completeness [adds scales] bound signs.
    destruct (positive_constant B (fun w => w) bound) as (K & positive & upper).
    set (path t w := w ⊖ t · B w).
    assert (lower : forall t w, 0 <= t <= 1 -> ‖w‖² <= 1 * ‖path t w‖²).
    { intros t w range. assert (cross : t * ⟨B w, w⟩ <= 0) by (generalize (signs w); nra).
      generalize (inner_nonnegative _ (t · B w)). unfold path. expand.
      rewrite (inner_symmetric _ w (B w)). lra. }
    apply (invertible_ext (path 1)); [intro w; unfold path; vectors |].
    split; [| exists 1; intro w; apply lower; lra].
    apply (method_of_continuity path 1 K (2 + 2 * K)); try (assumption || lra); unfold path.
    - intro t. split; intros; rewrite ?adds, ?scales; vectors.
    - intro w. vectors.
    - intros t t' w _ _. generalize (Rmult_le_compat_l _ _ _ (Rle_0_sqr (t' - t)) (upper w)).
      unfold Rsqr. expand. lra.
    - intro w. generalize (norm_of_difference w (1 · B w)) (upper w). expand. lra.
  Qed.
End Maps.

Section Spectrum.
  Context {V : space}.
  Implicit Types (L A : V -> V) (x : complexification V).

  Lemma times_invertible z : z <> real 0 -> invertible (@times V z).
  Proof.
    intro nonzero. destruct (zero_or_positive z) as [zero | positive]; [easy |]. split.
    - intro y. exists (times (Complex (Re z / abs2 z) (- Im z / abs2 z)) y).
      unfold times, abs2 in *.
      apply injective_projections; components; apply vector_ext; intro w; expand; field; lra.
    - exists (/ abs2 z). intro x. rewrite times_norm. right. field. lra.
  Qed.

  Lemma invertible_on_reals (T : V -> V) : cinvertible (complexified T) -> invertible T.
  Proof.
    intros [onto [C lower]]. split.
    - intro u. destruct (onto (u, u)) as [x solves]. exists (fst x). exact (f_equal fst solves).
    - exists C. intro w. generalize (lower (w, w)). unfold norm2. components. lra.
  Qed.

  (** * The spectrum of a seminegative operator *)

  (* L_C - z is -Re(z) (I - B), where B = (L_C - i Im(z))/Re(z) is seminegative. *)
  Theorem right_half_plane L z :
    complete V -> linear L -> bounded L -> seminegative L -> 0 < Re z -> resolvent_set L z.
  Proof.
    intros completeness [adds scales] [C bound] signs positive.
    set (turn := Complex 0 (- Im z)).
    set (M x := add (complexification V) (complexified L x) (times turn x)).
    assert (step : tau_L (fun x => / Re z · M x)).
    { exists (/ Re z), M. split; [now apply Rinv_0_lt_compat |]. unfold M. repeat split.
      - intros x y. unfold times, complexified. components. rewrite !adds. complex_vectors.
      - intros c x. unfold times, complexified. components. rewrite !scales. complex_vectors.
      - exists (2 * C + 2 * abs2 turn). intro x. eapply Rle_trans; [apply norm_of_sum |].
        rewrite times_norm. generalize (bound (fst x)) (bound (snd x)). components. lra.
      - intro x. rewrite inner_add, times_inner.
        generalize (signs (fst x)) (signs (snd x)). unfold turn. components. lra. }
    apply (invertible_ext (fun x => - Re z · (x ⊖ / Re z · M x)) (shifted L z)).
    - intro x. unfold shifted, M, times, turn.
      apply injective_projections; components; apply vector_ext; intro w; expand; field; lra.
    - apply invertible_multiple; [lra |].
      apply identity_less_seminegative;
        auto using complexification_complete, tau_L_linear, tau_L_bounded, tau_L_seminegative.
  Qed.

  (** * Polynomials with no zero on the spectrum *)

  (* By induction on the degree: a zero a gives the factor A_C - a. *)
  Lemma applied_invertible A n b :
    linear A -> forall p, length p = n -> horner p b <> real 0 ->
    (forall a, horner p a = real 0 -> resolvent_set A a) -> invertible (applied A p).
  Proof.
    intro lin. induction n as [| n IH]; intros [| c r] size nonzero zeros; try easy.
    destruct (fundamental_theorem_of_algebra c r) as [constant | [a root]].
    - apply (invertible_ext (times c)); [intro x; now apply applied_constant |].
      apply times_invertible. intros ->. apply nonzero. cbn [horner].
      rewrite (horner_null r b constant). ring.
    - assert (inherited : forall z, horner (quotient r a) z = real 0 -> horner (c :: r) z = real 0).
      { intros z zero. rewrite (division c r a), root, zero. ring. }
      apply (invertible_ext (fun x => shifted A a (applied A (quotient r a) x))).
      + intro x. rewrite (applied_division A lin c r a), root. complex_vectors.
      + apply invertible_product; [exact (zeros a root) |].
        apply IH; auto. rewrite quotient_length. now injection size.
  Qed.

  (* The first sentence of the lemma, where tau is 1, for a q that is not 0 at some b. *)
  Theorem polynomial_invertible A q n b :
    linear A -> at_number q n b <> real 0 ->
    (forall a, at_number q n a = real 0 -> resolvent_set A a) -> invertible_at q n A.
  Proof.
    intros lin nonzero zeros.
    assert (inverse : @invertible (complexification V) (at_operator q n A)).
    { eapply invertible_ext; [intro x; now apply at_operator_applied |].
      apply (applied_invertible A _ b lin _ eq_refl);
        [| intro a]; rewrite <- at_number_horner; auto. }
    split; [exact inverse |]. intro reals. apply invertible_on_reals.
    apply (@invertible_ext (complexification V) (at_operator q n A)); [| exact inverse].
    intro x. symmetry. now apply at_operator_real.
  Qed.

  (* If a is not 0, and not in tau sigma(L), then it is not in sigma(tau L). *)
  Lemma resolvent_set_of_multiple L tau a :
    a <> real 0 -> (forall z, (real tau * z)%C = a -> resolvent_set L z) ->
    resolvent_set (fun w => tau · L w) a.
  Proof.
    intros nonzero outside. change (invertible (shifted (fun w => tau · L w) a)).
    destruct (Req_dec tau 0) as [-> | step].
    - apply (invertible_ext (fun x => -1 · times a x)).
      + intro x. unfold shifted, times. complex_vectors.
      + apply invertible_multiple; [lra | now apply times_invertible].
    - set (z := (real (/ tau) * a)%C).
      assert (scaled : (real tau * z)%C = a) by (unfold z; apply complex_ext; parts; now field).
      apply (invertible_ext (fun x => tau · shifted L z x)).
      + intro x. rewrite <- scaled. unfold shifted. complex_vectors.
      + apply invertible_multiple; [assumption | exact (outside z scaled)].
  Qed.
End Spectrum.

Theorem lemma_2_3_facts : Paper.lemma_2_3_facts.
Proof.
  intros V A completeness lin bound. split.
  - intros signs z positive. now apply right_half_plane.
  - intros q n [b nonzero]. now apply (polynomial_invertible A q n b).
Qed.

(* The second sentence follows from the first, and from the place of the spectrum. *)
Theorem lemma_2_3 : Paper.lemma_2_3.
Proof.
  intros V L q n tau completeness lin bound nonzero.
  assert (criterion : (forall z, at_number q n (real tau * z)%C = real 0 -> resolvent_set L z) ->
                      invertible_at q n (fun w => tau · L w)).
  { intro disjoint.
    apply (polynomial_invertible _ q n (real 0)); [now apply linear_multiple | assumption |].
    intros a root. apply resolvent_set_of_multiple; [congruence |].
    intros z scaled. apply disjoint. now rewrite scaled. }
  split; [exact criterion |]. intros zeros signs step. apply criterion. intros z root.
  apply right_half_plane; try assumption.
  apply (Rmult_lt_reg_l tau); [assumption |]. generalize (zeros _ root). parts. lra.
Qed.

(** * Checks on the definitions *)

Definition spectrum {V : space} (L : V -> V) (z : complex) : Prop := ~ resolvent_set L z.

(* The hypothesis of [lemma_2_3] gives the printed one, that Z(q) and tau sigma(L) are disjoint.
   The converse is the law of double negation. *)
Lemma hypothesis_as_printed {V : space} (L : V -> V) q n tau :
  (forall P : Prop, ~ ~ P -> P) ->
  (forall z, at_number q n (real tau * z)%C = real 0 -> resolvent_set L z) <->
  ~ exists z, spectrum L z /\ at_number q n (real tau * z)%C = real 0.
Proof.
  intro double_negation. split.
  - intros outside (z & inside & root). exact (inside (outside z root)).
  - intros disjoint z root. apply double_negation. intro inside. apply disjoint. now exists z.
Qed.

Lemma eigenvalue_in_spectrum {V : space} (L : V -> V) z x :
  0 < norm2 x -> complexified L x = vmul z x -> spectrum L z.
Proof.
  intros nonzero eigenvector [_ [C lower]]. specialize (lower x). rewrite eigenvector in lower.
  replace (norm2 (vadd _ _)) with 0 in lower by (unfold norm2; components; expand; ring). lra.
Qed.

(* Each complex number is in a spectrum: that of the product with it, as a map of a real space. *)
Lemma spectrum_of_times {V : space} (w : V) z : 0 < ‖w‖² -> spectrum (@times V z) z.
Proof.
  intro nonzero.
  apply (@eigenvalue_in_spectrum (complexification V) _ z ((w, origin V), (origin V, -1 · w))).
  - unfold norm2. components. expand. lra.
  - unfold times. apply injective_projections; complex_vectors.
Qed.
