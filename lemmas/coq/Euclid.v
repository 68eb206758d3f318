(** R^n, as R x ... x R, satisfies the hypotheses of the claims about operators. *)
From Proofs Require Import Bounds.

(* R^0. *)
Definition point : space.
Proof.
  refine {| element := unit; origin := tt; add _ _ := tt; scale _ _ := tt; inner _ _ := 0 |}.
  - reflexivity.
  - reflexivity.
  - intros _ _ _. ring.
  - intros c _ _. ring.
  - intros _. apply Rle_refl.
  - now intros [] [].
Defined.

(* R x V, which has one more dimension than V. *)
Definition extend (V : space) : space.
Proof.
  refine {| element := R * V;
            origin := (0, origin V);
            add u v := (fst u + fst v, snd u ⊕ snd v);
            scale c u := (c * fst u, c · snd u);
            inner u v := fst u * fst v + ⟨snd u, snd v⟩ |}; cbn [fst snd].
  - intros u v. rewrite inner_symmetric. ring.
  - intro w. expand. ring.
  - intros u v w. expand. ring.
  - intros c u w. expand. ring.
  - intro u. apply Rplus_le_le_0_compat; [apply Rle_0_sqr | apply inner_nonnegative].
  - intros [a u] [b v]. cbn [fst snd]. intro zero.
    assert (head_square : 0 <= (a - b)²) by apply Rle_0_sqr.
    assert (tail_square : 0 <= ‖u ⊖ v‖²) by apply inner_nonnegative.
    unfold Rsqr in head_square. f_equal.
    + apply Rminus_diag_uniq, Rsqr_0_uniq. unfold Rsqr. lra.
    + apply inner_definite. cbv zeta. lra.
Defined.

Lemma extend_distance (V : space) (u v : extend V) :
  ‖u ⊖ v‖² = (fst u - fst v)² + ‖snd u ⊖ snd v‖².
Proof. unfold Rsqr. simpl. ring. Qed.

Lemma cauchy_tails (V : space) (x : nat -> extend V) : cauchy x -> cauchy (fun n => snd (x n)).
Proof.
  intros close e e_positive. destruct (close e e_positive) as [k near].
  exists k. intros m n m_late n_late.
  specialize (near m n m_late n_late). rewrite extend_distance in near.
  assert (head_square : 0 <= (fst (x m) - fst (x n))²) by apply Rle_0_sqr.
  lra.
Qed.

Lemma cauchy_heads (V : space) (x : nat -> extend V) : cauchy x -> Cauchy_crit (fun n => fst (x n)).
Proof.
  intros close e e_positive. destruct (close e²) as [k near].
  { apply Rlt_0_sqr. lra. }
  exists k. intros m n m_late n_late.
  specialize (near m n m_late n_late). rewrite extend_distance in near.
  assert (tail_square : 0 <= ‖snd (x m) ⊖ snd (x n)‖²) by apply inner_nonnegative.
  assert (squares : (fst (x m) - fst (x n))² < e²) by lra.
  rewrite <- (Rabs_pos_eq e) by lra. exact (Rsqr_lt_abs_0 _ _ squares).
Qed.

(* A Cauchy sequence converges in each of its two components. *)
Lemma extend_complete V : complete V -> complete (extend V).
Proof.
  intros completeness x close.
  destruct (completeness _ (cauchy_tails V x close)) as [tail tails].
  destruct (R_complete _ (cauchy_heads V x close)) as [head heads].
  exists (head, tail). intros e e_positive.
  destruct (tails (e / 2)) as [k tails_near]; [lra |].
  destruct (heads (sqrt (e / 2))) as [m heads_near]; [apply sqrt_lt_R0; lra |].
  exists (k + m)%nat. intros n late. rewrite extend_distance. cbn [fst snd].
  assert (tail_near : ‖snd (x n) ⊖ tail‖² < e / 2) by (apply tails_near; lia).
  assert (head_near : (fst (x n) - head)² < e / 2).
  { rewrite <- (Rsqr_sqrt (e / 2)) by lra. apply Rsqr_lt_abs_1.
    rewrite (Rabs_pos_eq (sqrt _)) by apply sqrt_pos. apply heads_near. lia. }
  lra.
Qed.

Definition orthonormal {V : space} (n : Z) (e : Z -> V) : Prop :=
  forall i j, (1 <= i <= n)%Z -> (1 <= j <= n)%Z -> ⟨e i, e j⟩ = if (i =? j)%Z then 1 else 0.

(* Parseval's identity, which says of orthonormal vectors that they span the space. *)
Definition spanning {V : space} (n : Z) (e : Z -> V) : Prop :=
  forall w v, ⟨w, v⟩ = sum 1 n (fun i => ⟨w, e i⟩ * ⟨e i, v⟩).

(* The basis of R x V is that of V, and then (1, 0). *)
Lemma euclidean_space n :
  exists (V : space) (e : Z -> V), orthonormal n e /\ spanning n e /\ complete V.
Proof.
  induction n as [n small | n large IH] using (range_induction 1).
  - exists point, (fun _ => tt). repeat split.
    + intros i j i_range j_range. lia.
    + intros w v. now rewrite sum_empty.
    + intros x _. exists tt. intros e e_positive. now exists O.
  - destruct IH as (V & e & normal & spans & completeness).
    exists (extend V), (fun i => if (i =? n)%Z then (1, origin V) else (0, e i)). repeat split.
    + intros i j i_range j_range. split_on (i =? n)%Z; split_on (j =? n)%Z; simpl.
      * rewrite inner_origin. cases. ring.
      * rewrite inner_origin. cases. ring.
      * rewrite inner_symmetric, inner_origin. cases. ring.
      * rewrite normal by lia. ring.
    + intros w v. rewrite sum_last, Z.eqb_refl by assumption.
      rewrite (sum_ext _ _ _ (fun i => ⟨snd w, e i⟩ * ⟨e i, snd v⟩)).
      * rewrite <- spans. simpl. rewrite (inner_symmetric _ _ (origin V)), !inner_origin. ring.
      * intros i range. cases. simpl. ring.
    + now apply extend_complete.
Qed.

Section FiniteBasis.
  Context {V : space} {n : Z} {e : Z -> V} (normal : orthonormal n e) (spans : spanning n e).

  Lemma coordinates w : w = vector_sum 1 n (fun i => ⟨w, e i⟩ · e i).
  Proof.
    apply vector_ext. intro v. rewrite inner_sum, spans.
    apply sum_ext. intros i _. now rewrite inner_scale.
  Qed.

  Lemma coordinate_bound w i : (1 <= i <= n)%Z -> ⟨w, e i⟩ * ⟨w, e i⟩ <= ‖w‖².
  Proof.
    intro range.
    assert (square : 0 <= ‖w ⊖ ⟨w, e i⟩ · e i‖²) by apply inner_nonnegative.
    revert square. expand.
    rewrite (inner_symmetric _ (e i) w), normal, Z.eqb_refl by assumption. lra.
  Qed.

  (* L w is the sum of the vectors L (e i), each times a coordinate, which the norm of w bounds. *)
  Lemma linear_is_bounded (L : V -> V) : linear L -> bounded L.
  Proof.
    intro lin.
    enough (below (fun _ => True) L (fun w => w)) as (C & _ & bound).
    { exists C. intro w. exact (bound w I). }
    apply (below_ext _ (fun w => vector_sum 1 n (fun i => ⟨w, e i⟩ · L (e i)))).
    - intro w. rewrite (coordinates w) at 1. rewrite (linear_sum L) by assumption.
      apply vector_sum_ext. intros i _. apply lin.
    - apply (below_sum _ 1 n (fun i w => ⟨w, e i⟩ · L (e i))). intros i range.
      apply (below_by _ ‖L (e i)‖²). intros w _.
      assert (scaled : ‖L (e i)‖² * (⟨w, e i⟩ * ⟨w, e i⟩) <= ‖L (e i)‖² * ‖w‖²).
      { apply Rmult_le_compat_l; [apply inner_nonnegative | now apply coordinate_bound]. }
      expand. lra.
  Qed.
End FiniteBasis.

Theorem hold_in_Rn : Hypotheses.hold_in_Rn.
Proof.
  intro n. destruct (euclidean_space n) as (V & e & normal & spans & completeness).
  exists V, e. repeat apply conj.
  - exact normal.
  - exact (coordinates spans).
  - exact completeness.
  - intros tau L tau_positive lin signs.
    pose proof (linear_is_bounded normal spans L lin) as bound.
    now exists tau, L.
Qed.
