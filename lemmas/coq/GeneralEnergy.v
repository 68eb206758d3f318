(** Lemmas 2.1 and 2.2, for any coefficients. Each side is written as a [pairing], and the
    coefficients are compared. *)
From Proofs Require Export EnergyLaw.

Lemma sum_with_next s f : (0 <= s)%Z -> f s = 0 -> sum 0 (s - 1) f = sum 0 s f.
Proof. intros size zero. rewrite (sum_last 0 s), zero by assumption. ring. Qed.

Lemma sum_with_previous s f :
  (0 <= s)%Z -> f (-1)%Z = 0 -> sum 0 (s - 1) f = sum 0 s (fun i => f (i - 1)%Z).
Proof.
  intros size zero. rewrite (sum_shift 1), Z.sub_add, (sum_first 0 s) by assumption.
  change (0 - 1)%Z with (-1)%Z. rewrite zero. ring.
Qed.

(* An s by s matrix with a border of zeros. *)
Definition bordered (s : Z) (m : Z -> Z -> R) : Prop :=
  forall i j, (i = -1 \/ i = s \/ j = -1 \/ j = s)%Z -> m i j = 0.

Lemma gamma_bordered theta vartheta s : bordered s (gamma_of theta vartheta s).
Proof. intros i j border. apply sum_empty. lia. Qed.

Lemma udu_bordered D U s : bordered s (fun i j => - udu_of D U s i j).
Proof.
  intros i j border. apply Ropp_eq_0_compat, sum_zero. intros k range.
  assert (upper U s k i = 0 \/ upper U s k j = 0) as [-> | ->]; [| ring ..].
  destruct border as [| [| [|]]]; [left | left | right | right]; apply upper_outside; lia.
Qed.

(* The coefficients of the generating identity of beta and gamma. *)
Lemma gamma_recurrence theta vartheta s i j :
  (0 <= i <= s)%Z -> (0 <= j <= s)%Z ->
  gamma_of theta vartheta s (i - 1) j + gamma_of theta vartheta s i (j - 1)
  = (if (i =? j)%Z then beta_of theta vartheta s i else 0) - alpha_of theta vartheta s i j.
Proof.
  intros row column. destruct (Z.lt_total i j) as [above | [-> | below]]; cases.
  - rewrite gamma_off_diagonal by lia. ring.
  - now apply gamma_on_diagonal.
  - rewrite Rplus_comm, !(gamma_symmetric _ _ _ i), (gamma_symmetric _ _ _ (i - 1)).
    rewrite gamma_off_diagonal, alpha_symmetric by lia. ring.
Qed.

Section Forms.
  Context {V : space} (A : V -> V) (s : Z) (size : (0 <= s)%Z) (w v : V).

  (* The sum of m_ij tau [A^i w, A^j v]_L. *)
  Definition bracket_form (m : Z -> Z -> R) : R :=
    sum 0 (s - 1) (fun i => sum 0 (s - 1) (fun j =>
      m i j * (- ⟨A (power A i w), power A j v⟩ - ⟨power A i w, A (power A j v)⟩))).

  Lemma power_previous i (u : V) : (1 <= i)%Z -> A (power A (i - 1) u) = power A i u.
  Proof.
    intro late. change (A ?x) with (power A 1 x). rewrite power_power by lia. same_arguments.
  Qed.

  Lemma lower_rows m :
    bordered s m ->
    sum 0 (s - 1) (fun i => sum 0 (s - 1) (fun j => m i j * ⟨A (power A i w), power A j v⟩))
    = pairing A s w v (fun i j => m (i - 1)%Z j).
  Proof.
    intro border. rewrite sum_with_previous; [| assumption |].
    - apply sum_ext. intros i row. rewrite sum_with_next by (rewrite ?border by lia; lia || ring).
      apply sum_ext. intros j column.
      destruct (Z.eq_dec i 0); [rewrite border by lia | rewrite power_previous by lia]; ring.
    - apply sum_zero. intros j column. rewrite border by lia. ring.
  Qed.

  Lemma lower_columns m :
    bordered s m ->
    sum 0 (s - 1) (fun i => sum 0 (s - 1) (fun j => m i j * ⟨power A i w, A (power A j v)⟩))
    = pairing A s w v (fun i j => m i (j - 1)%Z).
  Proof.
    intro border. rewrite sum_with_next; [| assumption |].
    - apply sum_ext. intros i row.
      rewrite sum_with_previous by (rewrite ?border by lia; lia || ring).
      apply sum_ext. intros j column.
      destruct (Z.eq_dec j 0); [rewrite border by lia | rewrite power_previous by lia]; ring.
    - apply sum_zero. intros j column. rewrite border by lia. ring.
  Qed.

  Lemma bracket_form_as_pairing m :
    bordered s m ->
    bracket_form m = pairing A s w v (fun i j => -1 * m (i - 1)%Z j - m i (j - 1)%Z).
  Proof.
    intro border. rewrite <- pairing_minus, <- pairing_scale, <- lower_rows, <- lower_columns;
      [| assumption ..].
    do 2 (rewrite <- sum_scale, <- sum_minus; apply sum_ext; intros). ring.
  Qed.

  Lemma diagonal_as_pairing c :
    sum 0 s (fun k => c k * ⟨power A k w, power A k v⟩)
    = pairing A s w v (fun i j => if (i =? j)%Z then c i else 0).
  Proof.
    apply sum_ext. intros i row. rewrite (sum_one_term i); [now cases | assumption |].
    intros j column apart. cases. ring.
  Qed.

  (* Lemma 2.1. *)
  Theorem general_energy theta vartheta :
    ⟨evaluate (theta s) s A w, evaluate (theta s) s A v⟩
    - ⟨evaluate (vartheta s) s A w, evaluate (vartheta s) s A v⟩
    = sum 0 s (fun k => beta_of theta vartheta s k * ⟨power A k w, power A k v⟩)
      + bracket_form (gamma_of theta vartheta s).
  Proof.
    apply (Rplus_eq_reg_r (- bracket_form (gamma_of theta vartheta s))).
    rewrite Rplus_assoc, Rplus_opp_r, Rplus_0_r. change (?a + - ?b) with (a - b).
    rewrite diagonal_as_pairing, bracket_form_as_pairing by apply gamma_bordered.
    rewrite !pairing_of_polynomials, !pairing_minus. apply pairing_ext. intros i j row column.
    generalize (gamma_recurrence theta vartheta s i j row column). unfold alpha_of. lra.
  Qed.

  (* Lemma 2.2. *)
  Theorem factorized_energy D U :
    linear A ->
    bracket_form (fun i j => - udu_of D U s i j)
    = - sum 0 (s - 1) (dissipation (D := D) (U := U) (s := s) A w v).
  Proof.
    intro lin. rewrite bracket_form_as_pairing by apply udu_bordered.
    erewrite sum_ext by (intros; apply dissipation_as_pairing; assumption || lia).
    rewrite pairing_sum. replace (- pairing _ _ _ _ _) with (-1 * pairing A s w v
      (fun i j => -1 * (udu_of D U s (i - 1) j + udu_of D U s i (j - 1)))).
    - rewrite pairing_scale. apply pairing_ext. intros i j _ _. ring.
    - erewrite (pairing_ext _ _ _ _ (fun i j => sum _ _ _))
        by (intros i j _ _; rewrite sum_scale, sum_plus; reflexivity).
      unfold udu_of. ring.
  Qed.
End Forms.

Theorem eq_discrete_energy_general : Claim.eq_discrete_energy_general.
Proof.
  intros theta vartheta s size. with_definedness. intros V A _ w v.
  split; apply (general_energy A s); lia.
Qed.

Theorem lem_quoted_general_energy : Claim.lem_quoted_general_energy.
Proof. exact eq_discrete_energy_general. Qed.

Theorem eq_factorized_energy_term : Claim.eq_factorized_energy_term.
Proof.
  intros D U s size. with_definedness. intros V A lin%tau_L_linear w v.
  split; apply (factorized_energy A s); (assumption || lia).
Qed.

Theorem lem_quoted_factorization : Claim.lem_quoted_factorization.
Proof. exact eq_factorized_energy_term. Qed.
