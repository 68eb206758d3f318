(** The method of continuity: a path of maps that starts at the identity, and is bounded below all
    along, ends at a map that is onto.

    Choosing a preimage at each step of an iteration would need an axiom of choice. So what is
    carried along the path is a function that is nearly a right inverse. *)
From Proofs Require Export Spaces.

Section Continuity.
  Context {V : space}.
  Implicit Types (T G : V -> V).

  (* G is a right inverse of T, up to this relative error in the squared norm. *)
  Definition nearly_inverts (error : R) T G : Prop := forall u, ‖u ⊖ T (G u)‖² <= error * ‖u‖².

  (* One step of iterative refinement. *)
  Definition refine T G (u x : V) : V := x ⊕ G (u ⊖ T x).

  (* A refinement multiplies the squared residual by at most the error. *)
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
    intros C_positive lower close lin [G near].
    assert (rough : nearly_inverts (1 / 4) T' G).
    { intro u. set (w := G u).
      assert (missed : ‖u ⊖ T w‖² <= 1 / 16 * ‖u‖²) by apply near.
      assert (moved : 64 * ‖T w ⊖ T' w‖² <= ‖T w‖²).
      { apply (Rmult_le_reg_l C _ _ C_positive). specialize (lower w). specialize (close w). lra. }
      assert (image : ‖T w‖² <= 2 * ‖u‖² + 2 * ‖u ⊖ T w‖²).
      { eapply Rle_trans; [| apply norm_of_difference]. apply Req_le. f_equal; vectors. }
      assert (triangle : ‖u ⊖ T' w‖² <= 2 * ‖u ⊖ T w‖² + 2 * ‖T w ⊖ T' w‖²).
      { replace (u ⊖ T' w) with (u ⊖ T w ⊕ (T w ⊖ T' w)) by vectors. apply norm_of_sum. }
      assert (square : 0 <= ‖u‖²) by apply inner_nonnegative.
      lra. }
    exists (fun u => refine T' G u (G u)). intro u.
    apply (Rle_trans _ (1 / 4 * ‖u ⊖ T' (G u)‖²)).
    - now apply refine_error.
    - specialize (rough u). lra.
  Qed.

  (* The residuals of repeated refinement fall geometrically. *)
  Lemma refinements_approach T u :
    linear T -> nearly_onto T -> exists x : nat -> V, converges (fun n => T (x n)) u.
  Proof.
    intros lin [G near]. set (x n := Nat.iter n (refine T G u) u).
    set (initial := ‖u ⊖ T u‖² + 1).
    assert (initial_positive : 0 < initial) by apply Rle_lt_0_plus_1, inner_nonnegative.
    assert (geometric : forall n, ‖u ⊖ T (x n)‖² <= (1 / 16) ^ n * initial).
    { induction n as [| n IH].
      - simpl. unfold initial. lra.
      - apply (Rle_trans _ (1 / 16 * ‖u ⊖ T (x n)‖²)).
        + exact (refine_error _ T G u (x n) lin near).
        + simpl. lra. }
    exists x. intros e e_positive.
    destruct (pow_lt_1_zero (1 / 16)) with (y := e / initial) as [k small].
    { rewrite Rabs_pos_eq; lra. }
    { now apply Rdiv_lt_0_compat. }
    exists k. intros n late.
    replace ‖T (x n) ⊖ u‖² with ‖u ⊖ T (x n)‖² by (expand; ring).
    apply (Rle_lt_trans _ _ _ (geometric n)).
    replace e with (e / initial * initial) by (field; lra).
    apply Rmult_lt_compat_r; [exact initial_positive |].
    exact (Rle_lt_trans _ _ _ (Rle_abs _) (small n late)).
  Qed.

  (* Under a map that is bounded below, points whose images converge are a Cauchy sequence. *)
  Lemma cauchy_from_images C T x u :
    linear T -> 0 < C -> (forall w, ‖w‖² <= C * ‖T w‖²) ->
    converges (fun n => T (x n)) u -> cauchy x.
  Proof.
    intros lin C_positive lower images e e_positive.
    destruct (images (e / (4 * C))) as [k small].
    { apply Rdiv_lt_0_compat; lra. }
    exists k. intros m n m_late n_late.
    assert (triangle : ‖T (x m ⊖ x n)‖² <= 2 * ‖T (x m) ⊖ u‖² + 2 * ‖T (x n) ⊖ u‖²).
    { rewrite linear_difference by assumption.
      replace (T (x m) ⊖ T (x n)) with (T (x m) ⊖ u ⊖ (T (x n) ⊖ u)) by vectors.
      apply norm_of_difference. }
    assert (m_near : ‖T (x m) ⊖ u‖² < e / (4 * C)) by now apply small.
    assert (n_near : ‖T (x n) ⊖ u‖² < e / (4 * C)) by now apply small.
    apply (Rle_lt_trans _ _ _ (lower (x m ⊖ x n))).
    replace e with (C * (4 * (e / (4 * C)))) by (field; lra).
    apply Rmult_lt_compat_l; lra.
  Qed.

  (* A bounded map takes the limit of points to the limit of their images. *)
  Lemma image_of_limit K T x limit u :
    linear T -> 0 < K -> (forall w, ‖T w‖² <= K * ‖w‖²) ->
    converges x limit -> converges (fun n => T (x n)) u -> T limit = u.
  Proof.
    intros lin K_positive upper points images. apply inner_definite. cbv zeta.
    destruct (inner_nonnegative _ (T limit ⊖ u)) as [apart | together]; [exfalso | now symmetry].
    (* If there were a gap, the image of a late point y would be too near to both of its ends. *)
    set (gap := ‖T limit ⊖ u‖²) in apart.
    destruct (images (gap / 4)) as [k images_near]; [lra |].
    destruct (points (gap / (4 * K))) as [m points_near]; [apply Rdiv_lt_0_compat; lra |].
    set (y := x (k + m)%nat).
    assert (near_u : ‖T y ⊖ u‖² < gap / 4) by (apply images_near; lia).
    assert (near_limit : ‖T (y ⊖ limit)‖² < gap / 4).
    { apply (Rle_lt_trans _ _ _ (upper (y ⊖ limit))).
      replace (gap / 4) with (K * (gap / (4 * K))) by (field; lra).
      apply Rmult_lt_compat_l; [exact K_positive |]. apply points_near. lia. }
    assert (triangle : gap <= 2 * ‖T y ⊖ u‖² + 2 * ‖T (y ⊖ limit)‖²).
    { unfold gap. rewrite linear_difference by assumption.
      replace (T limit ⊖ u) with (T y ⊖ u ⊖ (T y ⊖ T limit)) by vectors.
      apply norm_of_difference. }
    lra.
  Qed.

  (* What holds at 0, and spreads by a fixed distance, holds on the whole unit interval. *)
  Lemma spreads_to_one (P : R -> Prop) step :
    0 < step -> P 0 ->
    (forall t t', 0 <= t <= t' -> t' <= 1 -> t' - t <= step -> P t -> P t') -> P 1.
  Proof.
    intros step_positive start spreads.
    assert (reached : forall (n : Z) t, 0 <= t <= 1 -> t <= n * step -> P t).
    { induction n as [n small | n _ IH] using (range_induction 1); intros t inside within.
      - assert (no_distance : n * step <= 0 * step).
        { apply Rmult_le_compat_r; [lra | apply IZR_le; lia]. }
        now replace t with 0 by lra.
      - destruct (Rle_lt_dec t step) as [near | far].
        + apply (spreads 0); [lra .. | exact start].
        + apply (spreads (t - step)); [lra .. |].
          apply IH; to_reals; lra. }
    apply (reached (up (/ step))); [lra |].
    destruct (archimed (/ step)) as [large _].
    rewrite <- (Rinv_l step) at 1 by lra. apply Rmult_le_compat_r; lra.
  Qed.

  (* C bounds the path from below, K is its Lipschitz constant, and M bounds its end from above.
     Steps of 1/(64 C K) along it are short enough for [nearly_onto_nearby]. *)
  Theorem method_of_continuity (path : R -> V -> V) C K M :
    complete V -> 0 < C -> 0 < K -> 0 < M ->
    (forall t, linear (path t)) -> (forall w, path 0 w = w) ->
    (forall t w, 0 <= t <= 1 -> ‖w‖² <= C * ‖path t w‖²) ->
    (forall t t' w, 0 <= t <= 1 -> 0 <= t' <= 1 ->
       ‖path t w ⊖ path t' w‖² <= K * ‖(t' - t) · w‖²) ->
    (forall w, ‖path 1 w‖² <= M * ‖w‖²) ->
    forall u, exists w, path 1 w = u.
  Proof.
    intros completeness C_positive K_positive M_positive lin start lower lipschitz upper u.
    assert (rate_positive : 0 < 64 * C * K) by (apply Rmult_lt_0_compat; lra).
    assert (close : forall t t' w, 0 <= t <= t' -> t' <= 1 -> t' - t <= / (64 * C * K) ->
                      64 * C * ‖path t w ⊖ path t' w‖² <= ‖w‖²).
    { intros t t' w ordered inside short.
      assert (once : 64 * C * K * (t' - t) <= 1).
      { rewrite <- (Rinv_r (64 * C * K)) by lra. apply Rmult_le_compat_l; lra. }
      assert (twice : 64 * C * K * (t' - t) * (t' - t) <= 1 * (t' - t)).
      { apply Rmult_le_compat_r; lra. }
      assert (scaled : 64 * C * K * (t' - t) * (t' - t) * ‖w‖² <= 1 * ‖w‖²).
      { apply Rmult_le_compat_r; [apply inner_nonnegative | lra]. }
      apply (Rle_trans _ (64 * C * (K * ‖(t' - t) · w‖²))).
      - apply Rmult_le_compat_l, lipschitz; lra.
      - expand. lra. }
    assert (nearly : nearly_onto (path 1)).
    { apply (spreads_to_one (fun t => nearly_onto (path t)) (/ (64 * C * K))).
      - now apply Rinv_0_lt_compat.
      - exists (fun w => w). intro w. rewrite start.
        assert (square : 0 <= ‖w‖²) by apply inner_nonnegative.
        expand. lra.
      - intros t t' ordered inside short. apply (nearly_onto_nearby C).
        + exact C_positive.
        + intro w. apply lower. lra.
        + intro w. now apply close.
        + apply lin. }
    destruct (refinements_approach _ u (lin 1) nearly) as [x images].
    assert (settles : cauchy x).
    { apply (cauchy_from_images C (path 1) x u (lin 1) C_positive); [| exact images].
      intro w. apply lower. lra. }
    destruct (completeness x settles) as [limit points].
    exists limit. now apply (image_of_limit M _ x).
  Qed.
End Continuity.
