(** The denominator of a ladder with a loss is invertible, with no spectral theory: the energy law
    bounds Q(t A) from below for all 0 <= t <= 1, and Q(0) is the identity. *)
From Proofs Require Export EnergyLaw.
From Proofs Require Import Bounds Continuity.

Lemma power_is_lipschitz n t t' :
  0 <= t <= 1 -> 0 <= t' <= 1 -> 0 <= t ^ n <= 1 /\ Rabs (t ^ n - t' ^ n) <= INR n * Rabs (t' - t).
Proof.
  intros. induction n as [| n [? IH]].
  - simpl. replace (1 - 1) with 0 by ring. rewrite Rabs_R0. lra.
  - rewrite S_INR. simpl. split; [nra |].
    replace (t * t ^ n - t' * t' ^ n) with (t' * (t ^ n - t' ^ n) + - t ^ n * (t' - t)) by ring.
    eapply Rle_trans; [apply Rabs_triang |].
    rewrite !Rabs_mult, Rabs_Ropp, (Rabs_pos_eq t'), (Rabs_pos_eq (t ^ n)) by lra.
    generalize (Rabs_pos (t' - t)) (Rabs_pos (t ^ n - t' ^ n)). nra.
Qed.

Section Invertible.
  Context {theta vartheta D : Z -> Z -> R} {U : Z -> Z -> Z -> R} {s : Z} {loss : R}.
  Context (rows : ladder theta vartheta D U s loss) {V : space} (A : V -> V) (step : tau_L A).
  Hypothesis weights : forall k, (0 <= k < s)%Z -> 0 < D s k.
  Hypothesis lossy : 0 < loss.
  Hypothesis normalized : vartheta s 0%Z = 1.

  Let shrunk (t : R) (w : V) : V := t · A w.
  Let path (t : R) : V -> V := evaluate (vartheta s) s (shrunk t).

  Lemma shrunk_linear t : linear (shrunk t).
  Proof. now apply linear_multiple, tau_L_linear. Qed.

  Lemma power_shrunk t n w : power (shrunk t) n w = t ^ Z.to_nat n · power A n w.
  Proof.
    unfold power. induction (Z.to_nat n) as [| m IH]; simpl; [vectors |].
    unfold shrunk at 1. rewrite IH, (proj2 (tau_L_linear A step)). vectors.
  Qed.

  Lemma inner_path t w v :
    ⟨path t w, v⟩ = sum 0 s (fun i => vartheta s i * t ^ Z.to_nat i * ⟨power A i w, v⟩).
  Proof.
    unfold path. rewrite inner_evaluate. apply sum_ext. intros.
    rewrite power_shrunk, inner_scale. ring.
  Qed.

  Lemma path_start w : path 0 w = w.
  Proof.
    pose proof (ladder_stages rows).
    apply vector_ext. intro v. rewrite inner_path, (sum_one_term 0), normalized; try lia.
    - change (power A 0 w) with w. simpl. ring.
    - intros. rewrite pow_i by lia. ring.
  Qed.

  Lemma path_end w : path 1 w = evaluate (vartheta s) s A w.
  Proof.
    apply vector_sum_ext. intros. rewrite power_shrunk, pow1. vectors.
  Qed.

  Lemma shrunk_bounded {X} (t : X -> R) :
    uniformly_bounded (fun x => 0 <= t x <= 1) (fun x => shrunk (t x)).
  Proof.
    intro f. apply (below_trans _ (fun x => A (f x))).
    - apply (below_by _ 1). intros x ?. unfold shrunk. expand.
      assert (t x * t x <= 1) by nra. generalize (inner_nonnegative _ (A (f x))). nra.
    - now apply bounded_uniformly, tau_L_bounded.
  Qed.

  (* Over the pairs (t, w). *)
  Lemma path_bounded_below :
    below (fun x => 0 <= fst x <= 1) snd (fun x => path (fst x) (snd x)).
  Proof.
    pose proof (ladder_stages rows).
    apply (below_by_top_power _ (fun x => shrunk (fst x)));
      [intro; apply shrunk_linear | apply shrunk_bounded | lia | assumption |].
    apply (below_by _ (/ loss)). intros [t w] ?. cbn [fst snd] in *.
    apply (Rmult_le_reg_l loss); [assumption |]. rewrite <- Rmult_assoc, Rinv_r by lra.
    assert (signs : seminegative (shrunk t))
      by (apply seminegative_multiple; [lra | now apply tau_L_seminegative]).
    generalize (ladder_energy_gap rows _ (shrunk_linear t) w signs weights).
    generalize (inner_nonnegative _ (evaluate (theta s) s (shrunk t) w)). lra.
  Qed.

  (* Over the triples (t, t', w). *)
  Lemma path_lipschitz :
    below (fun '(t, t', _) => 0 <= t <= 1 /\ 0 <= t' <= 1)
      (fun '(t, t', w) => path t w ⊖ path t' w) (fun '(t, t', w) => (t' - t) · w).
  Proof.
    set (moved i := fun '(t, t', w) => (t ^ Z.to_nat i - t' ^ Z.to_nat i) · w : V).
    apply (below_ext _ (fun x => vector_sum 0 s (fun i => vartheta s i · power A i (moved i x)))).
    - intros [[t t'] w]. apply vector_ext. intro v. expand.
      rewrite !inner_path, inner_sum, <- sum_scale, <- sum_plus. apply sum_ext. intros i _.
      unfold moved. rewrite (proj2 (linear_power A i (tau_L_linear A step))). expand. ring.
    - apply (below_sum _ 0 s (fun i x => vartheta s i · power A i (moved i x))). intros i _.
      apply below_scale, (below_power _ (fun _ => A));
        [now apply bounded_uniformly, tau_L_bounded |].
      set (n := Z.to_nat i). apply (below_by _ (INR n)²). intros [[t t'] w] [? ?].
      unfold moved. fold n. expand.
      assert (squares : (t ^ n - t' ^ n)² <= (INR n * (t' - t))²).
      { apply Rsqr_le_abs_1. rewrite Rabs_mult, (Rabs_pos_eq (INR n)) by apply pos_INR.
        now apply power_is_lipschitz. }
      unfold Rsqr in *. generalize (inner_nonnegative _ w). nra.
  Qed.

  Theorem ladder_invertible : complete V -> invertible (evaluate (vartheta s) s A).
  Proof.
    intro completeness.
    destruct path_bounded_below as (C & ? & lower), path_lipschitz as (K & ? & lipschitz).
    destruct (below_evaluate _ _ (vartheta s) s _ _ (shrunk_bounded (fun _ : V => 1))
                (below_refl _ (fun w => w))) as (M & ? & upper).
    split.
    - intro u. destruct (method_of_continuity path C K M) with (u := u) as [w solves]; auto.
      + intro. apply linear_evaluate, shrunk_linear.
      + exact path_start.
      + intros t w. exact (lower (t, w)).
      + intros t t' w ? ?. now apply (lipschitz (t, t', w)).
      + intro w. apply (upper w). lra.
      + exists w. now rewrite <- path_end.
    - exists C. intro w. rewrite <- path_end. apply (lower (1, w)). simpl. lra.
  Qed.
End Invertible.
