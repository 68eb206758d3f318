(** R^n, as R x ... x R, satisfies the hypotheses of the claims about operators. *)
From Proofs Require Import Bounds.

Definition point : space.
Proof.
  refine {| element := unit; origin := tt; add _ _ := tt; scale _ _ := tt; inner _ _ := 0 |};
    try (intros; lra).
  now intros [] [].
Defined.

Definition extend (V : space) : space.
Proof.
  refine {| element := R * V;
            origin := (0, origin V);
            add u v := (fst u + fst v, snd u ⊕ snd v);
            scale c u := (c * fst u, c · snd u);
            inner u v := fst u * fst v + ⟨snd u, snd v⟩ |}; cbn [fst snd].
  - intros. rewrite inner_symmetric. ring.
  - intros. expand. ring.
  - intros. expand. ring.
  - intros. expand. ring.
  - intro u. generalize (inner_nonnegative _ (snd u)). nra.
  - intros [a u] [b v]. cbn [fst snd]. intro zero.
    generalize (inner_nonnegative _ (u ⊖ v)) (Rle_0_sqr (a + -1 * b)). unfold Rsqr. intros.
    f_equal; [nra | apply inner_definite; cbv zeta; lra].
Defined.

Lemma extend_distance (V : space) (u v : extend V) :
  ‖u ⊖ v‖² = (fst u - fst v)² + ‖snd u ⊖ snd v‖².
Proof. unfold Rsqr. simpl. ring. Qed.

Lemma extend_complete V : complete V -> complete (extend V).
Proof.
  intros completeness x close.
  destruct (completeness (fun n => snd (x n))) as [tail tails].
  { intros e small. destruct (close e small) as [k near]. exists k. intros m n m_late n_late.
    generalize (near m n m_late n_late) (Rle_0_sqr (fst (x m) - fst (x n))).
    rewrite extend_distance. lra. }
  destruct (R_complete (fun n => fst (x n))) as [head heads].
  { intros e ?. destruct (close (e * e)) as [k near]; [nra |]. exists k. intros m n m_late n_late.
    generalize (near m n m_late n_late) (inner_nonnegative _ (snd (x m) ⊖ snd (x n))).
    rewrite extend_distance. unfold Rsqr. intros. apply Rabs_def1; nra. }
  exists (head, tail). intros e ?.
  destruct (tails (e / 2)) as [k tail_near]; [lra |].
  destruct (heads (Rmin 1 (e / 2))) as [m head_near]; [apply Rmin_pos; lra |].
  exists (k + m)%nat. intros n ?. rewrite extend_distance, Rsqr_abs. cbn [fst snd].
  specialize (tail_near n ltac:(lia)). specialize (head_near n ltac:(lia)).
  change (Rabs (fst (x n) - head) < Rmin 1 (e / 2)) in head_near. cbv beta in tail_near.
  generalize (Rmin_l 1 (e / 2)) (Rmin_r 1 (e / 2)) (Rabs_pos (fst (x n) - head)). intros.
  assert ((Rabs (fst (x n) - head))² <= e / 2) by (unfold Rsqr; nra). lra.
Qed.

Definition orthonormal {V : space} (n : Z) (e : Z -> V) : Prop :=
  forall i j, (1 <= i <= n)%Z -> (1 <= j <= n)%Z -> ⟨e i, e j⟩ = if (i =? j)%Z then 1 else 0.

Definition spanning {V : space} (n : Z) (e : Z -> V) : Prop :=
  forall w v, ⟨w, v⟩ = sum 1 n (fun i => ⟨w, e i⟩ * ⟨e i, v⟩).

Lemma euclidean_space n :
  exists (V : space) (e : Z -> V), orthonormal n e /\ spanning n e /\ complete V.
Proof.
  induction n as [n ? | n ? (V & e & normal & spans & ?)] using (range_induction 1).
  - exists point, (fun _ => tt). repeat split.
    + intros i. lia.
    + intros w v. now rewrite sum_empty.
    + intros x _. exists tt. intros. now exists O.
  - exists (extend V), (fun i => if (i =? n)%Z then (1, origin V) else (0, e i)). repeat split.
    + intros i j ? ?. split_on (i =? n)%Z; split_on (j =? n)%Z; simpl;
        rewrite ?(inner_symmetric _ _ (origin V)), ?inner_origin, ?normal by lia; cases; ring.
    + intros w v. rewrite sum_last, Z.eqb_refl by assumption.
      rewrite (sum_ext _ _ _ (fun i => ⟨snd w, e i⟩ * ⟨e i, snd v⟩)).
      * rewrite <- spans. simpl. rewrite (inner_symmetric _ _ (origin V)), !inner_origin. ring.
      * intros. cases. simpl. ring.
    + now apply extend_complete.
Qed.

Section FiniteBasis.
  Context {V : space} {n : Z} {e : Z -> V} (normal : orthonormal n e) (spans : spanning n e).

  Lemma coordinates w : w = vector_sum 1 n (fun i => ⟨w, e i⟩ · e i).
  Proof.
    apply vector_ext. intro v. rewrite inner_sum, spans.
    apply sum_ext. intros. now rewrite inner_scale.
  Qed.

  Lemma coordinate_bound w i : (1 <= i <= n)%Z -> ⟨w, e i⟩ * ⟨w, e i⟩ <= ‖w‖².
  Proof.
    intro. generalize (inner_nonnegative _ (w ⊖ ⟨w, e i⟩ · e i)). expand.
    rewrite (inner_symmetric _ (e i) w), normal, Z.eqb_refl by assumption. lra.
  Qed.

  Lemma linear_is_bounded (L : V -> V) : linear L -> bounded L.
  Proof.
    intro lin.
    enough (below (fun _ => True) L (fun w => w)) as (C & _ & bound) by (exists C; auto).
    apply (below_ext _ (fun w => vector_sum 1 n (fun i => ⟨w, e i⟩ · L (e i)))).
    - intro w. rewrite (coordinates w) at 1. rewrite (linear_sum L) by assumption.
      apply vector_sum_ext. intros. apply lin.
    - apply (below_sum _ 1 n (fun i w => ⟨w, e i⟩ · L (e i))). intros i range.
      apply (below_by _ ‖L (e i)‖²). intros w _. expand.
      generalize (coordinate_bound w i range) (inner_nonnegative _ (L (e i))). nra.
  Qed.
End FiniteBasis.

Theorem hold_in_Rn : Hypotheses.hold_in_Rn.
Proof.
  intro n. destruct (euclidean_space n) as (V & e & normal & spans & ?).
  exists V, e. repeat split; try assumption.
  - exact (coordinates spans).
  - intros tau L ? lin ?. exists tau, L. pose proof (linear_is_bounded normal spans L lin). auto 6.
Qed.
