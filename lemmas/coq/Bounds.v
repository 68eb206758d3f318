(** Bounds up to a constant that does not depend on a parameter x, or on the vector in it. *)
From Proofs Require Export Spaces.

Section Bounds.
  Context {V : space} {X : Type} (domain : X -> Prop).
  Implicit Types f g h : X -> V.

  (* The norm of f x is at most a constant times that of g x, for all x in the domain. *)
  Definition below f g : Prop := exists C, 0 < C /\ forall x, domain x -> ‖f x‖² <= C * ‖g x‖².

  (* The constant need not be shown to be positive, since a larger one also serves. *)
  Lemma below_by C f g : (forall x, domain x -> ‖f x‖² <= C * ‖g x‖²) -> below f g.
  Proof.
    intro bound. exists (Rmax 1 C). split.
    - apply (Rlt_le_trans _ 1); [lra | apply Rmax_l].
    - intros x inside. apply (Rle_trans _ (C * ‖g x‖²)).
      + exact (bound x inside).
      + apply Rmult_le_compat_r; [apply inner_nonnegative | apply Rmax_r].
  Qed.

  Lemma below_refl f : below f f.
  Proof. apply (below_by 1). intros x _. lra. Qed.

  Lemma below_trans g f h : below f g -> below g h -> below f h.
  Proof.
    intros (C & C_positive & f_by_g) (K & _ & g_by_h). apply (below_by (C * K)). intros x inside.
    apply (Rle_trans _ (C * ‖g x‖²)).
    - exact (f_by_g x inside).
    - rewrite Rmult_assoc. apply Rmult_le_compat_l; [lra | exact (g_by_h x inside)].
  Qed.

  Lemma below_ext f' f g : (forall x, f x = f' x) -> below f' g -> below f g.
  Proof.
    intros equal (C & _ & bound). apply (below_by C).
    intro x. rewrite equal. apply bound.
  Qed.

  Lemma below_add f f' g : below f g -> below f' g -> below (fun x => f x ⊕ f' x) g.
  Proof.
    intros (C & _ & f_by_g) (K & _ & f'_by_g). apply (below_by (2 * C + 2 * K)). intros x inside.
    specialize (f_by_g x inside). specialize (f'_by_g x inside).
    assert (triangle : ‖f x ⊕ f' x‖² <= 2 * ‖f x‖² + 2 * ‖f' x‖²) by apply norm_of_sum.
    lra.
  Qed.

  Lemma below_scale c f g : below f g -> below (fun x => c · f x) g.
  Proof. apply below_trans, (below_by (c * c)). intros x _. expand. lra. Qed.

  Lemma below_sum a b (f : Z -> X -> V) g :
    (forall k, (a <= k <= b)%Z -> below (f k) g) ->
    below (fun x => vector_sum a b (fun k => f k x)) g.
  Proof.
    induction b as [b empty | b nonempty IH] using (range_induction a); intro terms.
    - apply (below_by 0). intros x _.
      unfold vector_sum. rewrite fold_empty, inner_origin by lia. lra.
    - apply (below_ext (fun x => vector_sum a (b - 1) (fun k => f k x) ⊕ f b x)).
      { intro x. unfold vector_sum. now rewrite fold_last. }
      apply below_add.
      + apply IH. intros k range. apply terms. lia.
      + apply terms. lia.
  Qed.

  (* The maps B x have one bound. *)
  Definition uniformly_bounded (B : X -> V -> V) : Prop := forall f, below (fun x => B x (f x)) f.

  Lemma bounded_uniformly (A : V -> V) : bounded A -> uniformly_bounded (fun _ => A).
  Proof. intros [C bound] f. apply (below_by C). intros x _. apply bound. Qed.

  Lemma below_power B n f g :
    uniformly_bounded B -> below f g -> below (fun x => power (B x) n (f x)) g.
  Proof.
    intros bound f_by_g. unfold power. induction (Z.to_nat n) as [| m IH].
    - exact f_by_g.
    - exact (below_trans _ _ _ (bound _) IH).
  Qed.

  Lemma below_evaluate B c n f g :
    uniformly_bounded B -> below f g -> below (fun x => evaluate c n (B x) (f x)) g.
  Proof.
    intros bound f_by_g. apply (below_sum 0 n (fun i x => c i · power (B x) i (f x))).
    intros i _. now apply below_scale, below_power.
  Qed.

  (* If Q(0) = 1, then B^k w is B^k Q(B) w less higher powers. So a bound on B^s w descends to w. *)
  Theorem below_by_top_power B (c : Z -> R) s f :
    (forall x, linear (B x)) -> uniformly_bounded B -> (0 <= s)%Z -> c 0%Z = 1 ->
    let Qf x := evaluate c s (B x) (f x) in
    below (fun x => power (B x) s (f x)) Qf -> below f Qf.
  Proof.
    intros lin bound degree constant Qf top.
    (* The bound reaches the powers k >= s - n, for one n after another. *)
    enough (descent : forall n k, (s - n <= k /\ 0 <= k)%Z ->
                        below (fun x => power (B x) k (f x)) Qf) by (apply (descent s 0%Z); lia).
    induction n as [n start | n later IH] using (range_induction 1); intros k reached.
    - apply (below_ext (fun x => power (B x) (k - s) (power (B x) s (f x)))).
      + intro x. now rewrite power_power, Z.sub_add by lia.
      + now apply below_power.
    - set (higher i x := c i · power (B x) (k + i) (f x)).
      apply (below_ext (fun x => power (B x) k (Qf x) ⊖ vector_sum 1 s (fun i => higher i x))).
      { intro x. apply vector_ext. intro v. unfold Qf, evaluate, higher. expand.
        rewrite (inner_power_sum _ _ _ _ _ (fun i => i)), inner_sum by (apply lin || lia).
        rewrite sum_first, constant, Z.add_0_r by lia.
        rewrite (sum_ext 1 s (fun i => ⟨_ · _, v⟩) _ (fun i _ => inner_scale _ _ _ _)).
        simpl (0 + 1)%Z. ring. }
      apply below_add.
      + now apply below_power, below_refl.
      + apply below_scale, below_sum. intros i range. apply below_scale, IH. lia.
  Qed.
End Bounds.
