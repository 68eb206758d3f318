(** Theorem 4.3. By Proposition 4.6 its sums obey the recurrence of -gamma along an antidiagonal,
    and the two agree in the first row. *)
From Proofs Require Export Adjacent.

Lemma eta_s_0 s : eta_s s 0 = 1.
Proof. unfold eta_s, factorial. rewrite !product_empty by lia. field. Qed.

Lemma nu_first_row s q : generic s -> nu s 1 q = alpha_s s 0 q.
Proof.
  intro is_generic. unfold alpha_s, theta_s. rewrite eta_s_0.
  destruct (halves q) as [b [-> | ->]].
  - rewrite (nu_odd_odd 1 b), (sign_period _ 1 (b - 1)), powerRZ_1 by lia. unfold nu_oo.
    rewrite (poch_step _ 1 0), !poch_empty by lia.
    replace (4 * 1 - 3) with 1 by ring. rewrite sqrt_1. rational.
  - rewrite (nu_odd_even 1 b), (sign_period _ 0 b), powerRZ_O by lia. unfold nu_oe.
    rewrite (poch_step _ 1 0), !poch_empty by lia.
    replace (4 * 1 - 3) with 1 by ring. rewrite sqrt_1. rational.
Qed.

Lemma nu_corner s : generic s -> nu s 1 1 = 1.
Proof.
  intro is_generic. rewrite nu_first_row by assumption. unfold alpha_s, theta_s.
  rewrite eta_s_0. unfold eta_s, factorial, product, fold. simpl. rational.
Qed.

Lemma gamma_s_symmetric s p q : gamma_s s p q = gamma_s s q p.
Proof. unfold gamma_s. now rewrite Z.min_comm, (Z.add_comm p). Qed.

Lemma gamma_s_recurrence s p q :
  (0 <= p < q)%Z -> gamma_s s p (q - 1) = - alpha_s s p q - gamma_s s (p - 1) q.
Proof.
  intro ordered. unfold gamma_s. rewrite !Z.min_l, sum_last by lia.
  replace (p + (q - 1) + 1 - p)%Z with q by lia. rewrite Z.add_simpl_l, powerRZ_1.
  rewrite (sum_ext _ _ _
    (fun l => -1 * ((-1) ^Z (p - 1 + 1 - l) * alpha_s s l (p - 1 + q + 1 - l)))).
  - rewrite sum_scale. ring.
  - intros l _. rewrite (sign_step _ (p - 1 + 1 - l)) by lia.
    replace (p + (q - 1))%Z with (p - 1 + q)%Z by lia. ring.
Qed.

(* On and above the diagonal, by induction on the row. *)
Lemma gram_ordered s p q :
  generic s -> (0 <= p < q)%Z -> gram s (p + 1) q = - gamma_s s p (q - 1).
Proof.
  intro is_generic. revert q.
  induction p as [p first | p later IH] using (range_induction 1); intros q ordered;
    rewrite gamma_s_recurrence by assumption.
  - replace p with 0%Z by lia. unfold gram, gamma_s. rewrite !Z.min_l by lia.
    rewrite sum_single, sum_empty, nu_corner, nu_first_row by (assumption || lia). ring.
  - specialize (IH (q + 1)%Z ltac:(lia)). rewrite Z.sub_add, Z.add_simpl_r in IH.
    rewrite <- adjacent, IH by (assumption || lia). ring.
Qed.

(* Theorem 4.3, with its sum cut off where the terms vanish. *)
Theorem extended_scalar s p q :
  generic s -> (1 <= p /\ 1 <= q)%Z -> gamma_s s (p - 1) (q - 1) + gram s p q = 0.
Proof.
  intros is_generic indices. destruct (Z_le_gt_dec p q).
  - rewrite <- (Z.sub_add 1 p) at 2. rewrite gram_ordered by (assumption || lia). ring.
  - rewrite gram_symmetric, gamma_s_symmetric. rewrite <- (Z.sub_add 1 q) at 2.
    rewrite gram_ordered by (assumption || lia). ring.
Qed.

Theorem thm_extended_scalar_gram : Claim.thm_extended_scalar_gram.
Proof.
  intros s p q is_generic p_positive q_positive. with_definedness.
  apply extended_scalar; (assumption || lia).
Qed.

Theorem thm_extended_scalar_series : Claim.thm_extended_scalar_series.
Proof.
  intros s p q N is_generic p_positive q_positive long. with_definedness.
  rewrite partial_gram by lia. apply extended_scalar; (assumption || lia).
Qed.

Theorem eq_scalar_identity_goal : Claim.eq_scalar_identity_goal.
Proof. exact (conj thm_extended_scalar_gram thm_extended_scalar_series). Qed.

Theorem thm_extended_scalar_vanishing : Claim.thm_extended_scalar_vanishing.
Proof.
  intros s i p is_generic below p_positive. with_definedness. apply nu_triangular. lia.
Qed.

Theorem thm_extended_scalar : Claim.thm_extended_scalar.
Proof.
  exact (conj thm_extended_scalar_gram
           (conj eq_scalar_identity_goal thm_extended_scalar_vanishing)).
Qed.
