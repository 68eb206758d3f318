(** A Lipschitz function on a square has a minimum. The library's theorems of this kind use the
    excluded middle; here the point is a supremum, and only inequalities are proved by
    contradiction. *)
From Proofs Require Export ComplexNumbers.

Section Interval.
  Variables (r K : R) (f : R -> R).
  Hypothesis radius : 0 <= r.
  Hypothesis slope : 0 < K.

  (* Some point is better than all those to the left of x. *)
  Let beaten (x : R) : Prop :=
    exists w, - r <= w <= r /\ forall y, - r <= y <= r -> y < x -> f w < f y.

  Lemma beaten_start : beaten (- r).
  Proof. exists 0. split; intros; lra. Qed.

  Lemma beaten_bound : is_upper_bound beaten r.
  Proof.
    intros x (w & inside & better). apply Rnot_lt_le. intro beyond.
    apply (Rlt_irrefl (f w)), better; lra.
  Qed.

  Let supremum := completeness beaten (ex_intro _ r beaten_bound) (ex_intro _ (- r) beaten_start).

  Definition minimizer : R := proj1_sig supremum.

  Lemma minimizer_inside : - r <= minimizer <= r.
  Proof.
    unfold minimizer. destruct supremum as (c & upper & least).
    split; [apply upper, beaten_start | apply least, beaten_bound].
  Qed.

  (* A point that is better than the supremum is better than its neighbours too. *)
  Lemma minimizer_least :
    (forall x y, - r <= x <= r -> - r <= y <= r -> f x - f y <= K * Rabs (x - y)) ->
    forall v, - r <= v <= r -> f minimizer <= f v.
  Proof.
    intros lipschitz v v_inside. generalize minimizer_inside. unfold minimizer.
    destruct supremum as (c & upper & least). cbn [proj1_sig]. intro c_inside.
    apply Rnot_lt_le. intro v_better. set (step := (f c - f v) / K).
    assert (forward : 0 < step) by (apply Rdiv_lt_0_compat; lra).
    assert (near : forall y, - r <= y <= r -> c - step < y < c + step -> f v < f y).
    { intros y y_inside close.
      assert (small : K * Rabs (c - y) < K * step)
        by (apply Rmult_lt_compat_l, Rabs_def1; lra).
      replace (K * step) with (f c - f v) in small by (unfold step; field; lra).
      generalize (lipschitz c y c_inside y_inside). lra. }
    enough (c <= c - step) by lra.
    apply least. intros x (w & w_inside & w_better). apply Rnot_lt_le. intro x_close.
    enough (c + step <= c) by lra. apply upper.
    assert (either : forall y, - r <= y <= r -> y < c + step -> f w < f y \/ f v < f y).
    { intros y y_inside before.
      destruct (Rlt_le_dec y x); [left; apply w_better | right; apply near]; lra. }
    destruct (Rle_lt_dec (f v) (f w)); [exists v | exists w]; (split; [assumption |]);
      intros y y_inside before; destruct (either y y_inside before); lra.
  Qed.
End Interval.

Section Square.
  Variable r : R.
  Implicit Types f g : complex -> R.

  Definition in_square (z : complex) : Prop := - r <= Re z <= r /\ - r <= Im z <= r.
  Definition distance (z w : complex) : R := Rabs (Re z - Re w) + Rabs (Im z - Im w).

  (* On the square, f is bounded and Lipschitz. *)
  Definition tame f : Prop := exists K, 0 < K /\ forall z w, in_square z -> in_square w ->
    Rabs (f z) <= K /\ Rabs (f z - f w) <= K * distance z w.

  Lemma distance_nonnegative z w : 0 <= distance z w.
  Proof. apply Rplus_le_le_0_compat; apply Rabs_pos. Qed.

  Lemma tame_constant c : tame (fun _ => c).
  Proof.
    pose proof (Rabs_pos c) as sign. exists (Rabs c + 1). split; [lra |]. intros z w _ _.
    split; [lra |]. replace (c - c) with 0 by ring. rewrite Rabs_R0.
    apply Rmult_le_pos; [lra | apply distance_nonnegative].
  Qed.

  Lemma tame_coordinate f : f = Re \/ f = Im -> tame f.
  Proof.
    intro coordinate. generalize (Rabs_pos r) (Rle_abs r). intros sign large.
    exists (Rabs r + 1). split; [lra |]. intros z w [across up] _. split.
    - apply Rabs_le. destruct coordinate as [-> | ->]; lra.
    - assert (short : Rabs (f z - f w) <= distance z w).
      { generalize (Rabs_pos (Re z - Re w)) (Rabs_pos (Im z - Im w)). unfold distance.
        destruct coordinate as [-> | ->]; lra. }
      generalize (Rmult_le_pos _ _ sign (distance_nonnegative z w)). lra.
  Qed.

  Lemma tame_plus f g : tame f -> tame g -> tame (fun z => f z + g z).
  Proof.
    intros (K & K_sign & first) (M & M_sign & second). exists (K + M). split; [lra |].
    intros z w z_inside w_inside.
    replace (f z + g z - (f w + g w)) with (f z - f w + (g z - g w)) by ring.
    generalize (first z w z_inside w_inside) (second z w z_inside w_inside).
    generalize (Rabs_triang (f z) (g z)) (Rabs_triang (f z - f w) (g z - g w)). lra.
  Qed.

  Lemma tame_opp f : tame f -> tame (fun z => - f z).
  Proof.
    intros (K & K_sign & bounds). exists K. split; [assumption |]. intros z w.
    replace (- f z - - f w) with (- (f z - f w)) by ring. rewrite !Rabs_Ropp. apply bounds.
  Qed.

  Lemma tame_mult f g : tame f -> tame g -> tame (fun z => f z * g z).
  Proof.
    assert (product : forall x y a b, Rabs x <= a -> Rabs y <= b -> Rabs (x * y) <= a * b).
    { intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. }
    intros (K & K_sign & first) (M & M_sign & second).
    pose proof (Rmult_lt_0_compat K M K_sign M_sign) as sign.
    exists (2 * (K * M)). split; [lra |]. intros z w z_inside w_inside.
    destruct (first z w) as [f_size f_change], (second z w) as [g_size g_change],
      (second w z) as [g_size' _]; try assumption.
    replace (f z * g z - f w * g w) with (f z * (g z - g w) + (f z - f w) * g w) by ring.
    generalize (Rabs_triang (f z * (g z - g w)) ((f z - f w) * g w)).
    generalize (product _ _ _ _ f_size g_size) (product _ _ _ _ f_size g_change).
    generalize (product _ _ _ _ f_change g_size'). lra.
  Qed.

  Lemma tame_power f k : tame f -> tame (fun z => f z ^ k).
  Proof. intro base. induction k; simpl; [apply tame_constant | now apply tame_mult]. Qed.

  (* The least value in each column is a Lipschitz function of the column. *)
  Theorem minimum_on_square f :
    0 <= r -> tame f -> exists a, forall z, in_square z -> f a <= f z.
  Proof.
    intros radius (K & slope & bounds).
    assert (lipschitz : forall x y x' y', - r <= x <= r -> - r <= y <= r ->
              - r <= x' <= r -> - r <= y' <= r ->
              f (Complex x y) - f (Complex x' y') <= K * (Rabs (x - x') + Rabs (y - y'))).
    { intros. eapply Rle_trans; [apply Rle_abs | now apply bounds]. }
    assert (still : forall x, Rabs (x - x) = 0) by (intro x; rewrite <- Rabs_R0; f_equal; ring).
    set (best x := minimizer r (fun y => f (Complex x y)) radius).
    assert (inside : forall x, - r <= best x <= r) by (intro x; apply minimizer_inside).
    set (lowest x := f (Complex x (best x))).
    assert (column : forall x y, - r <= x <= r -> - r <= y <= r -> lowest x <= f (Complex x y)).
    { intros x y x_inside. apply (minimizer_least r K (fun y => f (Complex x y)) radius slope).
      intros v w v_inside w_inside. generalize (lipschitz x v x w). rewrite still. lra. }
    set (a := minimizer r lowest radius). exists (Complex a (best a)).
    intros [x y] [x_inside y_inside]. apply Rle_trans with (lowest x); [| now apply column].
    apply (minimizer_least r K lowest radius slope); [| assumption].
    intros v w v_inside w_inside.
    generalize (column v (best w) v_inside (inside w)).
    generalize (lipschitz v _ w _ v_inside (inside w) w_inside (inside w)).
    rewrite still. fold (lowest w). lra.
  Qed.
End Square.

(* A weak inequality passes to the limit along the positive real axis. *)
Lemma limit_at_zero f : tame 1 f -> (forall t, 0 < t -> 0 <= f (real t)) -> 0 <= f (real 0).
Proof.
  intros (K & slope & bounds) signs. apply Rnot_lt_le. intro negative.
  set (gap := - f (real 0)). set (t := gap / (K + gap)).
  assert (gap_sign : 0 < gap) by (unfold gap; lra).
  assert (t_sign : 0 < t) by (apply Rdiv_lt_0_compat; lra).
  assert (t_size : K * t = gap * (1 - t)) by (unfold t; field; lra).
  assert (t_small : t < 1) by nra.
  assert (short : K * t < gap) by nra.
  destruct (bounds (real t) (real 0)) as [_ change]; [unfold in_square; simpl; lra .. |].
  unfold distance in change. cbn [Re Im real] in change.
  rewrite !Rminus_0_r, Rabs_R0, (Rabs_pos_eq t) in change by lra.
  generalize (signs t t_sign) (Rle_abs (f (real t) - f (real 0))). unfold gap in short. lra.
Qed.

(* Proves that sums, products and powers of coordinates and of tame functions are tame. *)
Ltac tameness :=
  repeat first [assumption | apply tame_constant | apply tame_coordinate; now auto
               | apply tame_plus | apply tame_opp | apply tame_mult | apply tame_power].

Lemma tame_horner r p (g : complex -> complex) :
  tame r (fun z => Re (g z)) -> tame r (fun z => Im (g z)) ->
  tame r (fun z => Re (horner p (g z))) /\ tame r (fun z => Im (horner p (g z))).
Proof.
  intros real_part imaginary_part.
  induction p as [| c p [IH_real IH_imaginary]]; split; simpl; tameness.
Qed.
