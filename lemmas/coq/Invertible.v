(** The denominator of a ladder with a loss is invertible, with no spectral theory: the energy law
    bounds Q(t A) from below for all 0 <= t <= 1, and Q(0) is the identity. *)
From Proofs Require Export EnergyLaw.
From Proofs Require Import Bounds Continuity.

(* On the unit interval, t^n stays in that interval, and has the Lipschitz constant n. *)
Lemma power_is_lipschitz n t t' :
  0 <= t <= 1 -> 0 <= t' <= 1 -> 0 <= t ^ n <= 1 /\ Rabs (t ^ n - t' ^ n) <= INR n * Rabs (t' - t).
Proof.
  intros inside inside'. induction n as [| n [power_inside IH]].
  - simpl. replace (1 - 1) with 0 by ring. rewrite Rabs_R0. lra.
  - rewrite S_INR. simpl. split.
    + assert (lower : 0 <= t * t ^ n) by (apply Rmult_le_pos; lra).
      assert (upper : t * t ^ n <= 1 * t ^ n) by (apply Rmult_le_compat_r; lra).
      lra.
    + replace (t * t ^ n - t' * t' ^ n) with (t' * (t ^ n - t' ^ n) + - t ^ n * (t' - t)) by ring.
      eapply Rle_trans; [apply Rabs_triang |].
      rewrite !Rabs_mult, Rabs_Ropp, (Rabs_pos_eq t'), (Rabs_pos_eq (t ^ n)) by lra.
      assert (first_term : t' * Rabs (t ^ n - t' ^ n) <= 1 * Rabs (t ^ n - t' ^ n)).
      { apply Rmult_le_compat_r; [apply Rabs_pos | lra]. }
      assert (second_term : t ^ n * Rabs (t' - t) <= 1 * Rabs (t' - t)).
      { apply Rmult_le_compat_r; [apply Rabs_pos | lra]. }
      lra.
Qed.

Section Invertible.
  Context {theta vartheta D : Z -> Z -> R} {U : Z -> Z -> Z -> R} {s : Z} {loss : R}.
  Context (rows : ladder theta vartheta D U s loss) {V : space} (A : V -> V) (step : tau_L A).
  Hypothesis weights : forall k, (0 <= k < s)%Z -> 0 < D s k.
  Hypothesis lossy : 0 < loss.
  Hypothesis normalized : vartheta s 0%Z = 1.

  (* These are t A, and Q(t A). *)
  Let shrunk (t : R) (w : V) : V := t · A w.
  Let path (t : R) : V -> V := evaluate (vartheta s) s (shrunk t).

  Lemma shrunk_linear t : linear (shrunk t).
  Proof. now apply linear_multiple, tau_L_linear. Qed.

  Lemma power_shrunk t n w : power (shrunk t) n w = t ^ Z.to_nat n · power A n w.
  Proof.
    unfold power. induction (Z.to_nat n) as [| m IH]; simpl.
    - vectors.
    - unfold shrunk at 1. rewrite IH, (proj2 (tau_L_linear A step)). vectors.
  Qed.

  Lemma inner_path t w v :
    ⟨path t w, v⟩ = sum 0 s (fun i => vartheta s i * t ^ Z.to_nat i * ⟨power A i w, v⟩).
  Proof.
    unfold path. rewrite inner_evaluate. apply sum_ext. intros i _.
    rewrite power_shrunk, inner_scale. ring.
  Qed.

  Lemma path_start w : path 0 w = w.
  Proof.
    pose proof (ladder_stages rows) as stages.
    apply vector_ext. intro v. rewrite inner_path, (sum_one_term 0), normalized; try lia.
    - change (power A 0 w) with w. simpl. ring.
    - intros i range later. rewrite pow_i by lia. ring.
  Qed.

  Lemma path_end w : path 1 w = evaluate (vartheta s) s A w.
  Proof. apply vector_sum_ext. intros i _. rewrite power_shrunk, pow1. vectors. Qed.

  (* The bound of A serves for each t A with 0 <= t <= 1. *)
  Lemma shrunk_bounded {X} (t : X -> R) :
    uniformly_bounded (fun x => 0 <= t x <= 1) (fun x => shrunk (t x)).
  Proof.
    intro f. apply (below_trans _ (fun x => A (f x))).
    - apply (below_by _ 1). intros x inside.
      assert (square : t x * t x <= 1 * 1) by (apply Rmult_le_compat; apply inside).
      assert (scaled : t x * t x * ‖A (f x)‖² <= 1 * 1 * ‖A (f x)‖²).
      { apply Rmult_le_compat_r; [apply inner_nonnegative | exact square]. }
      unfold shrunk. expand. lra.
    - now apply bounded_uniformly, tau_L_bounded.
  Qed.

  (* Q(t A) w bounds w, with one constant for all pairs (t, w). By the energy law it bounds the loss
     times (t A)^s w, and that bound descends. *)
  Lemma path_bounded_below :
    below (fun x => 0 <= fst x <= 1) snd (fun x => path (fst x) (snd x)).
  Proof.
    pose proof (ladder_stages rows) as stages.
    apply (below_by_top_power _ (fun x => shrunk (fst x))).
    - intro x. apply shrunk_linear.
    - apply shrunk_bounded.
    - lia.
    - exact normalized.
    - apply (below_by _ (/ loss)). intros [t w] inside. cbn [fst snd] in *.
      apply (Rmult_le_reg_l loss _ _ lossy). rewrite <- Rmult_assoc, Rinv_r by lra.
      assert (signs : seminegative (shrunk t)).
      { apply seminegative_multiple; [lra | now apply tau_L_seminegative]. }
      assert (square : 0 <= ‖evaluate (theta s) s (shrunk t) w‖²) by apply inner_nonnegative.
      pose proof (ladder_energy_gap rows _ (shrunk_linear t) w signs weights) as gap. lra.
  Qed.

  (* The path has one Lipschitz constant for all triples (t, t', w), since each of its terms has. *)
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
      apply below_scale, (below_power _ (fun _ => A)).
      { now apply bounded_uniformly, tau_L_bounded. }
      set (n := Z.to_nat i). apply (below_by _ (INR n)²). intros [[t t'] w] [inside inside'].
      assert (squares : (t ^ n - t' ^ n)² <= (INR n * (t' - t))²).
      { apply Rsqr_le_abs_1. rewrite Rabs_mult, (Rabs_pos_eq (INR n)) by apply pos_INR.
        now apply power_is_lipschitz. }
      assert (scaled : (t ^ n - t' ^ n)² * ‖w‖² <= (INR n * (t' - t))² * ‖w‖²).
      { apply Rmult_le_compat_r; [apply inner_nonnegative | exact squares]. }
      unfold moved. fold n. expand. unfold Rsqr in *. lra.
  Qed.

  (* The method of continuity shows that Q(A) is onto, and it is bounded below as the path is. *)
  Theorem ladder_invertible : complete V -> invertible (evaluate (vartheta s) s A).
  Proof.
    intro completeness.
    destruct path_bounded_below as (C & C_positive & lower).
    destruct path_lipschitz as (K & K_positive & lipschitz).
    destruct (below_evaluate _ _ (vartheta s) s _ _ (shrunk_bounded (fun _ : V => 1))
                (below_refl _ (fun w => w))) as (M & M_positive & upper).
    split.
    - intro u.
      destruct (method_of_continuity path C K M completeness C_positive K_positive M_positive)
        with (u := u) as [w solves].
      + intro t. apply linear_evaluate, shrunk_linear.
      + exact path_start.
      + intros t w. exact (lower (t, w)).
      + intros t t' w inside inside'. now apply (lipschitz (t, t', w)).
      + intro w. apply (upper w). lra.
      + exists w. now rewrite <- path_end.
    - exists C. intro w. rewrite <- path_end. apply (lower (1, w)). simpl. lra.
  Qed.
End Invertible.
