(** The ladder, for any coefficients and factors.

    Row k of U is a polynomial v_k, and v_(-1) is (P + Q)/2. If neighbouring rows are related as in
    [ladder], then Upsilon = -U^T D U and every beta but the last vanishes. *)
From Proofs Require Export Tactics.

Lemma upper_outside U s k j : (j < k \/ s <= j)%Z -> upper U s k j = 0.
Proof. intro outside. unfold upper. now cases. Qed.

Lemma upper_inside U s k j : (0 <= k <= j /\ j < s)%Z -> upper U s k j = U s k j.
Proof. intro inside. unfold upper. now cases. Qed.

(* x at one place, and 0 elsewhere. *)
Definition only_at (a a' b b' : Z) (x : R) : R := if ((a =? a') && (b =? b'))%Z then x else 0.

Section Ladder.
  Variables (theta vartheta D : Z -> Z -> R) (U : Z -> Z -> Z -> R) (s : Z).

  Notation row_above := (above theta vartheta U s).
  Notation row_defect := (residual theta vartheta D U s).

  (* The last beta will be -loss. *)
  Record ladder (loss : R) : Prop := {
    ladder_stages : (1 <= s)%Z;
    ladder_first_weight : D s 0%Z = 1;
    ladder_first_row : forall j, (0 <= j <= s)%Z -> theta s j - vartheta s j = upper U s 0 (j - 1);
    ladder_last_row : upper U s (s - 1) (s - 1) = 1;
    ladder_rungs : forall k j, (0 <= k < s)%Z -> (0 <= j <= s)%Z ->
      row_defect k j = only_at k (s - 1) j s (- loss / 2)
  }.

  Notation alpha := (alpha_of theta vartheta s).
  Notation beta := (beta_of theta vartheta s).
  Notation gamma := (gamma_of theta vartheta s).
  Notation udu := (udu_of D U s).

  Lemma alpha_symmetric i j : alpha i j = alpha j i.
  Proof. unfold alpha_of. ring. Qed.

  Lemma gamma_symmetric i j : gamma i j = gamma j i.
  Proof. unfold gamma_of. now rewrite (Z.min_comm i), (Z.add_comm i). Qed.

  Lemma udu_symmetric i j : udu i j = udu j i.
  Proof. apply sum_ext. intros k _. ring. Qed.

  (** * The recurrence of gamma along an antidiagonal *)

  (* gamma and beta are sums of these, on the antidiagonal through (i, j). *)
  Let signed (i j l : Z) : R := (-1) ^Z (i - l) * alpha l (i + j - l).

  Lemma signed_at_row i j : signed i j i = alpha i j.
  Proof. unfold signed. rewrite Z.sub_diag, Z.add_simpl_l, powerRZ_O. ring. Qed.

  Lemma gamma_above i j :
    (i <= j)%Z -> gamma (i - 1) j = sum (Z.max 0 (i + j - s)) (i - 1) (signed i j).
  Proof.
    intro ordered. unfold gamma_of. rewrite Z.min_l by lia.
    replace (i - 1 + j + 1)%Z with (i + j)%Z by lia. now rewrite Z.sub_add.
  Qed.

  (* The two sums have opposite terms, and the second has one more. *)
  Lemma gamma_off_diagonal i j :
    (0 <= i < j)%Z -> (j <= s)%Z -> gamma (i - 1) j + gamma i (j - 1) = - alpha i j.
  Proof.
    intros ordered inside. rewrite gamma_above by lia.
    unfold gamma_of. rewrite Z.min_l by lia.
    replace (i + (j - 1) + 1)%Z with (i + j)%Z by lia.
    rewrite (sum_ext _ i _ (fun l => -1 * signed i j l)).
    - rewrite sum_scale, (sum_last _ i), signed_at_row by lia. ring.
    - intros l _. unfold signed. rewrite (sign_step _ (i - l)) by lia. ring.
  Qed.

  (* The two halves of the sum for beta are mirror images. *)
  Lemma gamma_on_diagonal k :
    (0 <= k <= s)%Z -> gamma (k - 1) k + gamma k (k - 1) = beta k - alpha k k.
  Proof.
    intro range.
    assert (mirror : sum (k + 1) (Z.min (k + k) s) (signed k k)
                     = sum (Z.max 0 (k + k - s)) (k - 1) (signed k k)).
    { rewrite (sum_reverse (k + k) (k + 1)).
      replace (k + k - Z.min _ _)%Z with (Z.max 0 (k + k - s)) by lia.
      replace (k + k - (k + 1))%Z with (k - 1)%Z by lia.
      apply sum_ext. intros l _. unfold signed.
      rewrite alpha_symmetric, (sign_period _ (k - l) (l - k)) by lia. same_arguments. }
    rewrite (gamma_symmetric k), gamma_above by lia.
    unfold beta_of. replace (2 * k)%Z with (k + k)%Z by lia. fold (signed k k).
    rewrite (sum_split k _ (Z.min _ _)), (sum_last _ k), signed_at_row, mirror by lia. ring.
  Qed.

  (* Just outside the matrix both sides are 0, which is where the induction will start. *)
  Lemma borders_vanish i j : (i = -1 \/ j = s)%Z -> gamma i j = - udu i j.
  Proof.
    intro border. unfold gamma_of, udu_of. rewrite sum_empty by lia. rewrite sum_zero.
    - ring.
    - intros k range. destruct border as [top | right_side].
      + rewrite (upper_outside _ _ _ i) by lia. ring.
      + rewrite (upper_outside _ _ _ j) by lia. ring.
  Qed.

  (** * U^T D U has the same recurrence *)

  Context {loss : R} (rows : ladder loss).

  Let rung (i j k : Z) : R :=
    D s k * (upper U s k (i - 1) * row_above k j + upper U s k (j - 1) * row_above k i).

  (* Term k on the left is rung k less rung k + 1, but for the defect of row k. *)
  Lemma rungs_telescope i j :
    (i <= s)%Z -> (j <= s)%Z ->
    udu (i - 1) j + udu i (j - 1)
    = rung i j 0 - sum 0 (s - 1) (fun k =>
        upper U s k (i - 1) * row_defect k j + upper U s k (j - 1) * row_defect k i).
  Proof.
    intros i_range j_range. pose proof (ladder_stages _ rows) as stages.
    assert (beyond : rung i j (s - 1 + 1) = 0).
    { unfold rung. rewrite !(upper_outside _ _ (s - 1 + 1)) by lia. ring. }
    replace (rung i j 0) with (rung i j 0 - rung i j (s - 1 + 1)) by (rewrite beyond; ring).
    rewrite <- sum_telescope, <- sum_minus by lia.
    unfold udu_of. rewrite <- sum_plus. apply sum_ext. intros k range.
    unfold rung, residual, above. split_on (k + 1 =? 0)%Z. rewrite Z.add_simpl_r. ring.
  Qed.

  (* The first rung gives alpha, and the one defect, in the last row, gives the loss. *)
  Theorem udu_recurrence i j :
    (0 <= i <= s)%Z -> (0 <= j <= s)%Z ->
    udu (i - 1) j + udu i (j - 1) = alpha i j + only_at i s j s loss.
  Proof.
    intros i_range j_range. rewrite rungs_telescope by lia.
    destruct rows as [stages weight first_row corner rungs].
    assert (last_row : forall l, (l <= s)%Z ->
              upper U s (s - 1) (l - 1) = if (l =? s)%Z then 1 else 0).
    { intros l l_range. cases.
      - now subst l.
      - apply upper_outside. lia. }
    rewrite (sum_one_term (s - 1)); [| lia |].
    - unfold rung, above, alpha_of.
      rewrite weight, <- !first_row, !rungs, !last_row by lia.
      unfold only_at. cases; field.
    - intros k k_range earlier. rewrite !rungs by lia. unfold only_at. cases. ring.
  Qed.

  (** * The two theorems *)

  (* The two recurrences carry the equation down each antidiagonal, from the border on. *)
  Lemma entries_with_border i j : (-1 <= i <= j)%Z -> (j <= s)%Z -> gamma i j = - udu i j.
  Proof.
    revert j.
    induction i as [i top | i later IH] using (range_induction 0); intros j ordered inside.
    - apply borders_vanish. lia.
    - destruct (Z.eq_dec j s) as [right_side | earlier].
      + apply borders_vanish. lia.
      + pose proof (gamma_off_diagonal i (j + 1) ltac:(lia) ltac:(lia)) as gamma_step.
        pose proof (udu_recurrence i (j + 1) ltac:(lia) ltac:(lia)) as udu_step.
        rewrite Z.add_simpl_r in gamma_step, udu_step. rewrite IH in gamma_step by lia.
        revert udu_step. unfold only_at. cases. lra.
  Qed.

  (* Upsilon = -U^T D U. *)
  Theorem ladder_entries i j : (-1 <= i <= s)%Z -> (-1 <= j <= s)%Z -> gamma i j = - udu i j.
  Proof.
    intros i_range j_range. destruct (Z_le_gt_dec i j) as [ordered | reversed].
    - apply entries_with_border; lia.
    - rewrite gamma_symmetric, udu_symmetric. apply entries_with_border; lia.
  Qed.

  (* On the diagonal, the two recurrences differ by beta and the loss. *)
  Theorem ladder_beta k : (0 <= k <= s)%Z -> beta k = if (k <? s)%Z then 0 else - loss.
  Proof.
    intro range.
    pose proof (gamma_on_diagonal k range) as gamma_step.
    pose proof (udu_recurrence k k range range) as udu_step.
    rewrite !ladder_entries in gamma_step by lia.
    revert udu_step. unfold only_at. cases; lra.
  Qed.
End Ladder.

Arguments ladder_stages {theta vartheta D U s loss}.
Arguments udu_recurrence {theta vartheta D U s loss}.
Arguments ladder_entries {theta vartheta D U s loss}.
Arguments ladder_beta {theta vartheta D U s loss}.

(** * The quadratic form of U^T D U *)

(* x^T U^T D U x is the sum of the squares of the entries of U x, with the weights D. *)
Lemma udu_form D U s m (x : Z -> R) :
  sum 0 m (fun i => sum 0 m (fun j => udu_of D U s i j * x i * x j))
  = sum 0 (s - 1) (fun k => D s k * (sum 0 m (fun j => upper U s k j * x j)) ^ 2).
Proof.
  set (term k i j := D s k * (upper U s k i * x i * (upper U s k j * x j))).
  transitivity (sum 0 (s - 1) (fun k => sum 0 m (fun i => sum 0 m (fun j => term k i j)))).
  - rewrite (sum_swap 0 (s - 1)). apply sum_ext. intros i _.
    rewrite (sum_swap 0 (s - 1)). apply sum_ext. intros j _.
    unfold udu_of. rewrite Rmult_assoc, Rmult_comm, <- sum_scale.
    apply sum_ext. intros k _. unfold term. ring.
  - apply sum_ext. intros k _. rewrite <- Rsqr_pow2. unfold Rsqr.
    rewrite sum_times_sum, <- sum_scale. apply sum_ext. intros i _. apply sum_scale.
Qed.

(* No square is negative, and that of row m is 1, since this row keeps only the last entry of x. *)
Theorem udu_definite D U s m (x : Z -> R) :
  (0 <= m < s)%Z -> (forall k, 0 < D s k) -> U s m m = 1 -> x m = 1 ->
  0 < sum 0 m (fun i => sum 0 m (fun j => udu_of D U s i j * x i * x j)).
Proof.
  intros range weights diagonal last_entry. rewrite udu_form.
  set (square k := D s k * (sum 0 m (fun j => upper U s k j * x j)) ^ 2).
  assert (others : forall a b, 0 <= sum a b square).
  { intros a b. apply sum_nonnegative. intros k _.
    apply Rmult_le_pos; [apply Rlt_le, weights | apply pow2_ge_0]. }
  assert (row_m : square m = D s m).
  { unfold square. rewrite (sum_one_term m 0 m); [| lia |].
    - rewrite upper_inside, diagonal, last_entry by lia. ring.
    - intros j j_range earlier. rewrite upper_outside by lia. ring. }
  rewrite (sum_split (m - 1)), Z.sub_add, (sum_first m), row_m by lia.
  apply Rplus_le_lt_0_compat; [apply others |].
  apply Rplus_lt_le_0_compat; [apply weights | apply others].
Qed.
