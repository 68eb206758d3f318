(** The denominator of a ladder is invertible even if its loss is 0, as for the (s, s) family.

    The law still gives ||P w|| <= ||Q w||, so Q w bounds (P + Q) w and (P - Q) w. These are the top
    rows of the ladder. Its recurrence carries the bound down to the last row, which is 1, at the
    cost of a power of A. So Q w bounds A^(2s) w, and with Q(0) = 1 it bounds w. *)
From Proofs Require Import Bounds Continuity Invertible EvenRows Diagonal.

Section Rungs.
  Context {theta vartheta D : Z -> Z -> R} {U : Z -> Z -> Z -> R} {s : Z} {loss : R}.
  Context (rows : ladder theta vartheta D U s loss) {V : space} (A : V -> V).

  Notation P := (evaluate (theta s) s A).
  Notation Q := (evaluate (vartheta s) s A).

  (* A^k v_(k-1)(A) w *)
  Definition rung_vector (k : Z) : V -> V := evaluate (above theta vartheta U s k) s A.

  (* Reduces an equation between combinations of polynomials in A to one for each coefficient. *)
  Ltac coefficientwise j range :=
    apply vector_ext; intro; expand; rewrite !inner_evaluate;
    repeat first [rewrite <- sum_scale | rewrite <- sum_plus]; apply sum_ext; intros j range.

  Lemma rung_0 w : rung_vector 0 w = 1 / 2 · (P w ⊕ Q w).
  Proof. unfold rung_vector. coefficientwise j range. unfold above. cases. field. Qed.

  Lemma rung_1 w : rung_vector 1 w = P w ⊖ Q w.
  Proof.
    unfold rung_vector. coefficientwise j range. unfold above. cases. change (1 - 1)%Z with 0%Z.
    rewrite <- (ladder_first_row _ _ _ _ _ _ rows) by assumption. ring.
  Qed.

  Lemma rung_last w : rung_vector s w = power A s w.
  Proof.
    pose proof (ladder_stages rows) as stages. apply vector_ext. intro v. unfold rung_vector, above.
    split_on (s =? 0)%Z. rewrite inner_evaluate, (sum_one_term s); [| lia |].
    - rewrite (ladder_last_row _ _ _ _ _ _ rows). ring.
    - intros j range early. rewrite upper_outside by lia. ring.
  Qed.

  (* The recurrence of the rows, times A^(k+2). *)
  Lemma rung_recurrence k w :
    linear A -> (0 <= k <= s - 2)%Z -> D s (k + 1)%Z <> 0 ->
    power A (k + 2) (rung_vector (k + 2) w)
    = D s k / D s (k + 1)%Z · (power A 2 (power A k (rung_vector k w))
                               ⊖ power A (k + 1) (rung_vector (k + 1) w)).
  Proof.
    intros lin inside weight. set (row := row_vector (U := U) (s := s) A k w).
    assert (next : rung_vector (k + 1) w = power A 1 row).
    { unfold row, rung_vector, above.
      rewrite power_row_vector, Z.add_simpl_r by (assumption || lia). now cases. }
    assert (second : rung_vector (k + 2) w
                     = D s k / D s (k + 1)%Z · (rung_vector k w ⊖ power A 0 row)).
    { unfold row, rung_vector. rewrite power_row_vector by (assumption || lia).
      coefficientwise j range.
      generalize (ladder_rungs _ _ _ _ _ _ rows k j ltac:(lia) range).
      unfold residual, only_at. unfold above at 2. rewrite Z.sub_0_r.
      replace (k + 2 - 1)%Z with (k + 1)%Z by lia. cases. intro balanced.
      replace (upper U s (k + 1) (j - 1))
        with (D s (k + 1)%Z * upper U s (k + 1) (j - 1) / D s (k + 1)%Z) by now field.
      rewrite <- (Rminus_diag_uniq _ _ balanced). now field. }
    pose proof (linear_power A (k + 2) lin) as lin_power.
    rewrite next, second, (proj2 lin_power), (linear_difference (power A (k + 2))) by assumption.
    rewrite !power_power by lia. same_arguments.
  Qed.
End Rungs.

Section Family.
  Context {theta vartheta D : Z -> Z -> R} {U : Z -> Z -> Z -> R} {s : Z} {loss : R}.
  Context (rows : ladder theta vartheta D U s loss) {V : space}.
  Hypothesis weights : forall k, (0 <= k < s)%Z -> 0 < D s k.
  Hypothesis no_gain : 0 <= loss.
  Hypothesis normalized : vartheta s 0%Z = 1.

  (* The bounds are uniform over a family of maps B x and vectors f x. *)
  Section Uniformly.
    Context {X : Type} (domain : X -> Prop) (B : X -> V -> V) (f : X -> V).
    Hypothesis lin : forall x, linear (B x).
    Hypothesis signs : forall x, domain x -> seminegative (B x).
    Hypothesis bound : uniformly_bounded domain B.

    Let Qf (x : X) : V := evaluate (vartheta s) s (B x) (f x).
    Let raised (k : Z) (x : X) : V :=
      power (B x) k (@rung_vector theta vartheta U s V (B x) k (f x)).

    Lemma numerator_below : below domain (fun x => evaluate (theta s) s (B x) (f x)) Qf.
    Proof.
      apply (below_by _ 1). intros x inside. rewrite Rmult_1_l. apply (ladder_stability rows); auto.
    Qed.

    (* Q bounds each two neighbouring rows, once they are raised by a power of B. *)
    Lemma rungs_below k :
      (0 <= k < s)%Z -> below domain (raised k) Qf /\ below domain (raised (k + 1)) Qf.
    Proof.
      induction k as [k first | k later IH] using (range_induction 1); intro inside.
      - replace k with 0%Z by lia. split; apply below_power; try assumption.
        + eapply below_ext; [intro; apply rung_0 |].
          apply below_scale, below_add; [apply numerator_below | apply below_refl].
        + eapply below_ext; [intro; apply (rung_1 rows) |].
          apply below_add; [apply numerator_below | apply below_scale, below_refl].
      - destruct IH as [previous current]; [lia |]. split; [now rewrite Z.sub_add in current |].
        replace (k + 1)%Z with (k - 1 + 2)%Z by lia. eapply below_ext.
        + intro x. apply (rung_recurrence rows); [apply lin | lia | apply Rgt_not_eq, weights; lia].
        + apply below_scale, below_add; [now apply below_power | now apply below_scale].
    Qed.

    (* Q is taken as a polynomial of degree 2s, with zeros on top. *)
    Theorem denominator_bounded_below : below domain f Qf.
    Proof.
      pose proof (ladder_stages rows) as stages.
      set (padded i := if (i <=? s)%Z then vartheta s i else 0).
      assert (same : forall x, evaluate padded (s + s) (B x) (f x) = Qf x).
      { intro x. apply vector_ext. intro v. unfold Qf, padded.
        rewrite !inner_evaluate, (sum_narrow 0 s); [| lia | lia | intros; cases; ring].
        apply sum_ext. intros i range. now cases. }
      apply (below_trans _ (fun x => evaluate padded (s + s) (B x) (f x)));
        [| apply (below_ext _ _ _ _ same), below_refl].
      apply below_by_top_power; [assumption | assumption | lia | unfold padded; now cases |].
      apply (below_trans _ Qf);
        [| apply (below_ext _ _ _ _ (fun x => eq_sym (same x))), below_refl].
      apply (below_ext _ (raised (s - 1 + 1))); [| apply rungs_below; lia].
      intro x. unfold raised. now rewrite Z.sub_add, (rung_last rows), power_power by lia.
    Qed.
  End Uniformly.

  (* The method of continuity, along Q(t A) for 0 <= t <= 1. *)
  Theorem lossless_invertible (A : V -> V) :
    tau_L A -> complete V -> invertible (evaluate (vartheta s) s A).
  Proof.
    intros step completeness. set (path t := evaluate (vartheta s) s (fun w => t · A w)).
    assert (ends : forall w, path 1 w = evaluate (vartheta s) s A w) by exact (path_end A step).
    destruct (denominator_bounded_below (fun x => 0 <= fst x <= 1) (fun x w => fst x · A w) snd)
      as (C & C_positive & lower).
    { intro x. now apply shrunk_linear. }
    { intros x inside. apply seminegative_multiple; [apply inside | now apply tau_L_seminegative]. }
    { now apply shrunk_bounded. }
    destruct (@path_lipschitz vartheta s V A step) as (K & K_positive & lipschitz).
    destruct (below_evaluate _ _ (vartheta s) s _ _ (shrunk_bounded A step (fun _ : V => 1))
                (below_refl _ (fun w => w))) as (M & M_positive & upper).
    split.
    - intro u. destruct (method_of_continuity path C K M) with (u := u) as [w solves]; auto.
      + intro t. now apply linear_evaluate, shrunk_linear.
      + exact (path_start rows A step normalized).
      + intros t w. exact (lower (t, w)).
      + intros t t' w inside inside'. now apply (lipschitz (t, t', w)).
      + intro w. apply (upper w). lra.
      + exists w. now rewrite <- ends.
    - exists C. intro w. rewrite <- ends. apply (lower (1, w)). simpl. lra.
  Qed.
End Family.

Lemma vartheta_0_normalized s : vartheta_0 s 0 = 1.
Proof. unfold vartheta_0. rewrite pade_0, powerRZ_O. ring. Qed.

Theorem diagonal_denominator_invertible s (V : space) (A : V -> V) :
  (1 <= s)%Z -> tau_L A -> complete V -> invertible (evaluate (vartheta_0 s) s A).
Proof.
  intro stages. apply (lossless_invertible (diagonal_ladder s stages)).
  - intros k _. apply d_positive.
  - apply Rle_refl.
  - apply vartheta_0_normalized.
Qed.
