(** From a ladder to the energy law, for any linear map on any real inner product space. *)
From Proofs Require Export Ladder Spaces.

Section Pairing.
  Context {V : space} (A : V -> V) (s : Z) (w v : V).

  (* The form with these coefficients: both sides of the law are of this kind. *)
  Definition pairing (m : Z -> Z -> R) : R :=
    sum 0 s (fun i => sum 0 s (fun j => m i j * ⟨power A i w, power A j v⟩)).

  Lemma pairing_ext m m' :
    (forall i j, (0 <= i <= s)%Z -> (0 <= j <= s)%Z -> m i j = m' i j) -> pairing m = pairing m'.
  Proof.
    intro equal. apply sum_ext. intros i i_range. apply sum_ext. intros j j_range.
    now rewrite equal.
  Qed.

  Lemma pairing_minus m m' : pairing m - pairing m' = pairing (fun i j => m i j - m' i j).
  Proof.
    unfold pairing. rewrite <- sum_minus. apply sum_ext. intros i _.
    rewrite <- sum_minus. apply sum_ext. intros j _. ring.
  Qed.

  Lemma pairing_scale c m : c * pairing m = pairing (fun i j => c * m i j).
  Proof.
    unfold pairing. rewrite <- sum_scale. apply sum_ext. intros i _.
    rewrite <- sum_scale. apply sum_ext. intros j _. ring.
  Qed.

  Lemma pairing_sum a b (m : Z -> Z -> Z -> R) :
    sum a b (fun k => pairing (m k)) = pairing (fun i j => sum a b (fun k => m k i j)).
  Proof.
    unfold pairing. rewrite (sum_swap a b). apply sum_ext. intros i _.
    rewrite (sum_swap a b). apply sum_ext. intros j _.
    rewrite Rmult_comm, <- sum_scale. apply sum_ext. intros k _. ring.
  Qed.

  Lemma pairing_of_polynomials c c' :
    ⟨evaluate c s A w, evaluate c' s A v⟩ = pairing (fun i j => c i * c' j).
  Proof.
    rewrite inner_evaluate. apply sum_ext. intros i _.
    rewrite inner_symmetric, inner_evaluate, <- sum_scale. apply sum_ext. intros j _.
    rewrite inner_symmetric. ring.
  Qed.

  (* The term of the highest powers is the pairing whose only coefficient is in the corner. *)
  Lemma pairing_of_top c :
    (0 <= s)%Z -> c * ⟨power A s w, power A s v⟩ = pairing (fun i j => only_at i s j s c).
  Proof.
    intro degree. unfold pairing, only_at. rewrite !(sum_one_term s); try lia.
    - now cases.
    - intros j _ other_column. cases. ring.
    - intros i _ other_row. apply sum_zero. intros j _. cases. ring.
  Qed.
End Pairing.

Section Law.
  Context {theta vartheta D : Z -> Z -> R} {U : Z -> Z -> Z -> R} {s : Z} {loss : R}.
  Context (rows : ladder theta vartheta D U s loss) {V : space} (A : V -> V) (lin : linear A).

  (* A^k v_k(A) w *)
  Definition row_vector (k : Z) (w : V) : V :=
    power A k (vector_sum k (s - 1) (fun j => U s k j · power A (j - k) w)).

  (* A row vector, and A times it, are polynomials in A of degree at most s. *)
  Lemma power_row_vector m k w :
    (0 <= m <= 1)%Z -> (0 <= k < s)%Z ->
    power A m (row_vector k w) = evaluate (fun i => upper U s k (i - m)) s A w.
  Proof.
    intros m_range k_range. apply vector_ext. intro v. unfold row_vector.
    rewrite power_power, (inner_power_sum A _ _ _ _ (fun j => j - k)%Z), inner_evaluate
      by (assumption || lia).
    rewrite (sum_shift m), (sum_narrow (k + m) (s - 1 + m) 0 s); try lia.
    - apply sum_ext. intros i inside. rewrite upper_inside by lia. same_arguments.
    - intros i _ outside. rewrite upper_outside by lia. ring.
  Qed.

  (* d_k tau [a, b]_L for the k-th row vectors of w and v *)
  Definition dissipation (w v : V) (k : Z) : R :=
    D s k * (- ⟨A (row_vector k w), row_vector k v⟩ - ⟨row_vector k w, A (row_vector k v)⟩).

  Lemma dissipation_as_pairing w v k :
    (0 <= k < s)%Z ->
    dissipation w v k = pairing A s w v (fun i j =>
      -1 * (D s k * upper U s k (i - 1) * upper U s k j
            + D s k * upper U s k i * upper U s k (j - 1))).
  Proof.
    intro range.
    transitivity (D s k * (-1 * ⟨power A 1 (row_vector k w), power A 0 (row_vector k v)⟩
                           - ⟨power A 0 (row_vector k w), power A 1 (row_vector k v)⟩)).
    - unfold dissipation. change (power A 1 ?u) with (A u). change (power A 0 ?u) with u. ring.
    - rewrite !power_row_vector, !pairing_of_polynomials by lia.
      rewrite pairing_scale, pairing_minus, pairing_scale.
      apply pairing_ext. intros i j _ _. rewrite !Z.sub_0_r. ring.
  Qed.

  Notation P := (evaluate (theta s) s A).
  Notation Q := (evaluate (vartheta s) s A).

  (* Both sides are pairings, whose coefficients agree by [udu_recurrence]. *)
  Theorem ladder_energy_law w v :
    ⟨P w, P v⟩ - ⟨Q w, Q v⟩ = - loss * ⟨power A s w, power A s v⟩ - sum 0 (s - 1) (dissipation w v).
  Proof.
    pose proof (ladder_stages rows) as stages.
    erewrite sum_ext by (intros k range; apply dissipation_as_pairing; lia).
    rewrite pairing_sum, !pairing_of_polynomials, pairing_of_top, !pairing_minus by lia.
    apply pairing_ext. intros i j i_range j_range. rewrite sum_scale, sum_plus.
    pose proof (udu_recurrence rows i j i_range j_range) as recurrence.
    revert recurrence. unfold udu_of, alpha_of, only_at. cases; lra.
  Qed.

  (* For a seminegative A, no term of the dissipation is negative. *)
  Corollary ladder_energy_gap w :
    seminegative A -> (forall k, (0 <= k < s)%Z -> 0 < D s k) ->
    ‖P w‖² + loss * ‖power A s w‖² <= ‖Q w‖².
  Proof.
    intros signs weights.
    assert (dissipates : 0 <= sum 0 (s - 1) (dissipation w w)).
    { apply sum_nonnegative. intros k range. apply Rmult_le_pos.
      - apply Rlt_le, weights. lia.
      - rewrite (inner_symmetric _ (row_vector k w)). specialize (signs (row_vector k w)). lra. }
    pose proof (ladder_energy_law w w) as law. lra.
  Qed.

  Corollary ladder_stability w :
    seminegative A -> (forall k, (0 <= k < s)%Z -> 0 < D s k) -> 0 <= loss -> ‖P w‖² <= ‖Q w‖².
  Proof.
    intros signs weights no_gain.
    assert (lost : 0 <= loss * ‖power A s w‖²).
    { apply Rmult_le_pos; [exact no_gain | apply inner_nonnegative]. }
    pose proof (ladder_energy_gap w signs weights) as gap. lra.
  Qed.
End Law.

(* Replaces the left side of a generated law by the right side of the ladder's. *)
Ltac apply_law rows A lin :=
  etransitivity; [apply (ladder_energy_law rows A lin) | unfold dissipation, row_vector].
