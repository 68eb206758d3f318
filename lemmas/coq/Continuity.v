(** The method of continuity: a path of maps that starts at the identity, and is bounded below all
    along, ends at a map that is onto.

    Choosing a preimage at each step of an iteration would need an axiom of choice. So what is
    carried along the path is a function that is nearly a right inverse. *)
From Proofs Require Export Spaces.

Section Continuity.
  Context {V : space}.
  Implicit Types (T G : V -> V).

  Definition nearly_inverts (error : R) T G : Prop := forall u, ‖u ⊖ T (G u)‖² <= error * ‖u‖².

  (* One step of iterative refinement. *)
  Definition refine T G (u x : V) : V := x ⊕ G (u ⊖ T x).

  Lemma refine_error error T G u x :
    linear T -> nearly_inverts error T G -> ‖u ⊖ T (refine T G u x)‖² <= error * ‖u ⊖ T x‖².
  Proof.
    intros [adds _] near. unfold refine. rewrite adds.
    replace (u ⊖ (T x ⊕ T (G (u ⊖ T x)))) with (u ⊖ T x ⊖ T (G (u ⊖ T x))) by vectors.
    apply near.
  Qed.

  Definition nearly_onto T : Prop := exists G, nearly_inverts (1 / 16) T G.

  (* The error grows to 1/4 for the nearby map, and one refinement squares it. *)
  Lemma nearly_onto_nearby C T T' :
    0 < C -> (forall w, ‖w‖² <= C * ‖T w‖²) -> (forall w, 64 * C * ‖T w ⊖ T' w‖² <= ‖w‖²) ->
    linear T' -> nearly_onto T -> nearly_onto T'.
  Proof.
    intros ? lower close lin [G near].
    assert (rough : nearly_inverts (1 / 4) T' G).
    { intro u. set (w := G u). specialize (near u). fold w in near.
      assert (64 * ‖T w ⊖ T' w‖² <= ‖T w‖²)
        by (apply (Rmult_le_reg_l C); generalize (lower w) (close w); lra).
      generalize (norm_of_difference u (u ⊖ T w)) (norm_of_sum (u ⊖ T w) (T w ⊖ T' w)).
      replace (u ⊖ (u ⊖ T w)) with (T w) by vectors.
      replace (u ⊖ T w ⊕ (T w ⊖ T' w)) with (u ⊖ T' w) by vectors.
      generalize (inner_nonnegative _ u). lra. }
    exists (fun u => refine T' G u (G u)). intro u.
    generalize (refine_error _ T' G u (G u) lin rough) (rough u). lra.
  Qed.

  Lemma refinements_approach T u :
    linear T -> nearly_onto T -> exists x : nat -> V, converges (fun n => T (x n)) u.
  Proof.
    intros lin [G near]. set (x n := Nat.iter n (refine T G u) u).
    set (first := ‖u ⊖ T u‖² + 1).
    assert (0 < first) by (generalize (inner_nonnegative _ (u ⊖ T u)); unfold first; lra).
    assert (geometric : forall n, ‖u ⊖ T (x n)‖² <= (1 / 16) ^ n * first).
    { induction n as [| n IH]; simpl; [unfold first; lra |].
      generalize (refine_error _ T G u (x n) lin near). lra. }
    exists x. intros e ?.
    destruct (pow_lt_1_zero (1 / 16)) with (y := e / first) as [k small];
      [rewrite Rabs_pos_eq; lra | now apply Rdiv_lt_0_compat |].
    exists k. intros n late. apply Rle_lt_trans with ((1 / 16) ^ n * first).
    - generalize (geometric n). expand. lra.
    - replace e with (e / first * first) by (field; lra). apply Rmult_lt_compat_r; [assumption |].
      exact (Rle_lt_trans _ _ _ (Rle_abs _) (small n late)).
  Qed.

  Lemma cauchy_from_images C T x u :
    linear T -> 0 < C -> (forall w, ‖w‖² <= C * ‖T w‖²) ->
    converges (fun n => T (x n)) u -> cauchy x.
  Proof.
    intros lin ? lower images e ?.
    destruct (images (e / (4 * C))) as [k small]; [apply Rdiv_lt_0_compat; lra |].
    exists k. intros m n m_late n_late. eapply Rle_lt_trans; [apply lower |].
    replace e with (C * (4 * (e / (4 * C)))) by (field; lra).
    apply Rmult_lt_compat_l; [assumption |]. rewrite linear_difference by assumption.
    replace (T (x m) ⊖ T (x n)) with (T (x m) ⊖ u ⊖ (T (x n) ⊖ u)) by vectors.
    generalize (norm_of_difference (T (x m) ⊖ u) (T (x n) ⊖ u)) (small m m_late) (small n n_late).
    lra.
  Qed.

  Lemma image_of_limit K T x limit u :
    linear T -> 0 < K -> (forall w, ‖T w‖² <= K * ‖w‖²) ->
    converges x limit -> converges (fun n => T (x n)) u -> T limit = u.
  Proof.
    intros lin ? upper points images. apply inner_definite. cbv zeta.
    destruct (inner_nonnegative _ (T limit ⊖ u)) as [apart |]; [exfalso | easy].
    set (gap := ‖T limit ⊖ u‖²) in apart.
    destruct (images (gap / 4)) as [k images_near]; [lra |].
    destruct (points (gap / (4 * K))) as [m points_near]; [apply Rdiv_lt_0_compat; lra |].
    specialize (images_near (k + m)%nat ltac:(lia)).
    specialize (points_near (k + m)%nat ltac:(lia)).
    set (y := x (k + m)%nat) in *. apply (Rmult_lt_compat_l K) in points_near; [| assumption].
    replace (K * (gap / (4 * K))) with (gap / 4) in points_near by (field; lra).
    generalize (norm_of_difference (T y ⊖ u) (T (y ⊖ limit))) (upper (y ⊖ limit)).
    replace (T y ⊖ u ⊖ T (y ⊖ limit)) with (T limit ⊖ u)
      by (rewrite linear_difference by assumption; vectors).
    fold gap. lra.
  Qed.

  (* What holds at 0, and spreads by a fixed distance, holds on the whole unit interval. *)
  Lemma spreads_to_one (P : R -> Prop) step :
    0 < step -> P 0 ->
    (forall t t', 0 <= t <= t' -> t' <= 1 -> t' - t <= step -> P t -> P t') -> P 1.
  Proof.
    intros ? start spreads.
    assert (reached : forall (n : Z) t, 0 <= t <= 1 -> t <= n * step -> P t).
    { induction n as [n small | n _ IH] using (range_induction 1); intros t ? ?.
      - assert (n <= 0) by (apply IZR_le; lia). now replace t with 0 by nra.
      - destruct (Rle_lt_dec t step).
        + apply (spreads 0); (lra || assumption).
        + apply (spreads (t - step)), IH; to_reals; lra. }
    apply (reached (up (/ step))); [lra |]. destruct (archimed (/ step)) as [large _].
    rewrite <- (Rinv_l step) at 1 by lra. nra.
  Qed.

  Theorem method_of_continuity (path : R -> V -> V) C K M :
    complete V -> 0 < C -> 0 < K -> 0 < M ->
    (forall t, linear (path t)) -> (forall w, path 0 w = w) ->
    (forall t w, 0 <= t <= 1 -> ‖w‖² <= C * ‖path t w‖²) ->
    (forall t t' w, 0 <= t <= 1 -> 0 <= t' <= 1 ->
       ‖path t w ⊖ path t' w‖² <= K * ‖(t' - t) · w‖²) ->
    (forall w, ‖path 1 w‖² <= M * ‖w‖²) ->
    forall u, exists w, path 1 w = u.
  Proof.
    intros completeness ? ? ? lin start lower lipschitz upper u.
    assert (nearly : nearly_onto (path 1)).
    { assert (0 < 64 * C * K) by nra.
      apply (spreads_to_one (fun t => nearly_onto (path t)) (/ (64 * C * K))).
      - now apply Rinv_0_lt_compat.
      - exists (fun w => w). intro w. rewrite start.
        generalize (inner_nonnegative _ w). expand. lra.
      - intros t t' ? ? short. apply (nearly_onto_nearby C); auto; intro w; [apply lower; lra |].
        apply (Rmult_le_compat_l (64 * C * K)) in short; [rewrite Rinv_r in short |]; try lra.
        assert (64 * C * K * (t' - t) * (t' - t) <= 1) by nra.
        apply Rle_trans with (64 * C * (K * ‖(t' - t) · w‖²)).
        + apply Rmult_le_compat_l, lipschitz; lra.
        + generalize (inner_nonnegative _ w). expand. nra. }
    destruct (refinements_approach _ u (lin 1) nearly) as [x images].
    destruct (completeness x) as [limit points].
    - apply (cauchy_from_images C (path 1) x u); auto. intro. apply lower. lra.
    - exists limit. now apply (image_of_limit M _ x).
  Qed.
End Continuity.
