(** Theorems 3.2 and 3.4 as they are printed, with the quadratic forms of Upsilon and B. *)
From Proofs Require Import EvenRows Subdiagonal.
From Proofs Require Import Paper.

Lemma sum_nonpositive a b f : (forall k, (a <= k <= b)%Z -> f k <= 0) -> sum a b f <= 0.
Proof.
  intro signs. enough (0 <= -1 * sum a b f) by lra. rewrite <- sum_scale.
  apply sum_nonnegative. intros k range. specialize (signs k range). lra.
Qed.

Lemma sum_of_nonnegative_zero a b f :
  (forall k, 0 <= f k) -> sum a b f <= 0 -> forall k, (a <= k <= b)%Z -> f k = 0.
Proof.
  intros signs total k range. rewrite (sum_split k), (sum_last a k) in total by lia.
  assert (0 <= sum a (k - 1) f /\ 0 <= sum (k + 1) b f) by now split; apply sum_nonnegative.
  specialize (signs k). lra.
Qed.

(* Back substitution: a unit upper triangular matrix sends only 0 to 0. *)
Lemma unit_triangular_injective U s (v : Z -> R) :
  (forall k, (0 <= k < s)%Z -> upper U s k k = 1) ->
  (forall k, (0 <= k < s)%Z -> sum 0 (s - 1) (fun j => upper U s k j * v j) = 0) ->
  forall k, (0 <= k < s)%Z -> v k = 0.
Proof.
  intros unit image k. induction k as [k IH] using (well_founded_ind (Z.gt_wf s)). intro range.
  rewrite <- (image k range), (sum_one_term k), unit; [ring | assumption | lia |].
  intros j column apart.
  destruct (Z_lt_le_dec j k); [rewrite upper_outside by lia | rewrite (IH j) by lia]; ring.
Qed.

(* The form is a weighted sum of the squares of the entries of U v, which are not all 0. *)
Lemma udu_positive D U s (v : Z -> R) :
  (forall k, 0 < D s k) -> (forall k, (0 <= k < s)%Z -> upper U s k k = 1) ->
  (exists i, (0 <= i < s)%Z /\ v i <> 0) ->
  0 < sum 0 (s - 1) (fun i => sum 0 (s - 1) (fun j => udu_of D U s i j * v i * v j)).
Proof.
  intros weights unit (i & range & nonzero). rewrite udu_form. apply Rnot_le_lt. intro total.
  apply nonzero, (unit_triangular_injective U s); try assumption. intros k row.
  apply sum_of_nonnegative_zero with (k := k) in total; [| | lia].
  - apply Rmult_integral in total as [weightless | square].
    + specialize (weights k). lra.
    + apply Rsqr_0_uniq. now rewrite Rsqr_pow2.
  - intro l. apply Rmult_le_pos; [apply Rlt_le, weights | apply pow2_ge_0].
Qed.

Theorem theorem_3_2 : Paper.theorem_3_2.
Proof.
  intros s stages.
  assert (entries : factorizes theta vartheta D mu s).
  { intros i j row column. apply (ladder_entries (subdiagonal_ladder s stages)); lia. }
  split; [exact entries |]. intros v nonzero.
  apply (udu_positive D mu s v d_positive (mu_diagonal s)) in nonzero.
  replace (form (s - 1) (gamma s) v)
    with (-1 * sum 0 (s - 1) (fun i => sum 0 (s - 1) (fun j => udu_of D mu s i j * v i * v j))).
  - lra.
  - do 2 (rewrite <- sum_scale; apply sum_ext; intros). unfold gamma. rewrite entries by lia. ring.
Qed.

Theorem theorem_3_4 : Paper.theorem_3_4.
Proof.
  intros s stages. destruct thm_beta as [values signs]. repeat apply conj.
  - intros k early. destruct (values s k) as [-> _]; [lia .. | now cases].
  - destruct (values s s) as [-> _]; [lia .. | now cases].
  - intro v. apply sum_nonpositive. intros i row. apply sum_nonpositive. intros j column.
    cases; [subst j | lra]. destruct (signs s i) as [sign _]; [lia .. |].
    assert (0 <= - beta s i * v i ^ 2) by (apply Rmult_le_pos; [lra | apply pow2_ge_0]). lra.
Qed.
