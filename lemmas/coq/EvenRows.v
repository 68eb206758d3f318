(** The rows W of the (n, n) family are a ladder, for each n >= 0 and at every column.

    The rows of the other two families are combinations of these, so their ladders need no further
    identities between factorials. *)
From Proofs Require Export Factors Ladder Pade.

(* Writes j as k + 2m or k + 2m + 1. *)
Ltac parity_from k j m :=
  assert (exists m, j = k + 2 * m \/ j = k + 2 * m + 1)%Z as [m [-> | ->]]
    by (exists ((j - k) / 2)%Z; integers).

Lemma d_positive k : 0 < d k.
Proof. unfold d. positive. Qed.

Lemma d_0 : d 0 = 1.
Proof. unfold d. factorials (@nil Z). Qed.

Lemma W_zero n k j : (j < k \/ n <= j \/ (j - k) mod 2 = 1)%Z -> W n k j = 0.
Proof. intro outside. unfold W. now cases. Qed.

Lemma W_inside n k j : (k <= j < n /\ (j - k) mod 2 = 0)%Z -> W n k j = mu_even n k j.
Proof. intro inside. unfold W. now cases. Qed.

Lemma W_diagonal n k j : (0 <= k < n /\ j = k)%Z -> W n k j = 1.
Proof.
  intros [range ->]. rewrite W_inside by integers.
  unfold mu_even. factorials [n; k].
Qed.

(* W is already 0 outside the upper triangle. *)
Lemma upper_W n k j : (0 <= k)%Z -> upper W n k j = W n k j.
Proof. intro row. unfold upper. cases; now rewrite ?W_zero by lia. Qed.

(* The coefficient of z^j in z^k v_(k-1). *)
Notation W_above := (above theta_0 vartheta_0 W).

(* P + Q has the even powers, and P - Q the odd ones. *)
Lemma W_above_first n j m : (j = 2 * m)%Z -> W_above n 0 j = pade n n j.
Proof.
  intro even. unfold above, theta_0, vartheta_0. cases.
  rewrite (sign_period j 0 m), powerRZ_O by lia. field.
Qed.

Lemma W_above_later n k j : (1 <= k)%Z -> W_above n k j = W n (k - 1) (j - 1).
Proof. intro later. unfold above. cases. apply upper_W. lia. Qed.

Lemma W_above_zero n k j :
  (0 <= n /\ 0 <= k)%Z -> (j < k \/ n < j \/ (j - k) mod 2 = 1)%Z -> W_above n k j = 0.
Proof.
  intros range outside. destruct (Z.eq_dec k 0) as [-> | later].
  - parity_from 0%Z j m.
    + rewrite (W_above_first _ _ m) by lia. apply pade_outside; integers.
    + unfold above, theta_0, vartheta_0. cases.
      rewrite (sign_period _ 1 m) by lia. simpl. field.
  - rewrite W_above_later by lia. apply W_zero. integers.
Qed.

Lemma W_above_diagonal n k j : (0 <= k <= n /\ j = k)%Z -> W_above n k j = 1.
Proof.
  intros [range ->]. destruct (Z.eq_dec k 0) as [-> | later].
  - rewrite (W_above_first _ _ 0) by lia. apply pade_0.
  - rewrite W_above_later by lia. apply W_diagonal. lia.
Qed.

(* P - Q is z v_0. *)
Theorem W_first_row n j : (0 <= n)%Z -> theta_0 n j - vartheta_0 n j = W n 0 (j - 1).
Proof.
  intro degree. unfold theta_0, vartheta_0. parity_from 0%Z j m.
  - rewrite (sign_period _ 0 m), W_zero, powerRZ_O by integers. ring.
  - rewrite (sign_period _ 1 m), (sign_step 1 0), powerRZ_O by lia.
    assert ((m < 0 \/ n <= 2 * m) \/ 0 <= 2 * m < n)%Z as [outside | inside] by lia.
    + rewrite pade_outside, W_zero by lia. ring.
    + rewrite W_inside by integers. unfold pade, mu_even.
      rewrite binomial_factorials by lia. factorials [n; m].
Qed.

(** * The recurrence *)

(* The [residual] of these rows, in terms of W alone. It is 0 where the recurrence holds. *)
Definition W_defect (n k j : Z) : R :=
  d k * (W_above n k j - W n k j) - d (k + 1) * W n (k + 1) (j - 1).

Lemma W_defect_first_row n m : (1 <= m /\ 2 * m <= n)%Z -> W_defect n 0 (0 + 2 * m) = 0.
Proof.
  intro range. unfold W_defect.
  rewrite (W_above_first _ _ m), (W_inside _ (0 + 1)) by integers.
  unfold pade. rewrite binomial_factorials by lia.
  destruct (Z.eq_dec n (2 * m)) as [-> | earlier].
  - rewrite W_zero by lia. unfold d, mu_even. factorials [m].
  - rewrite W_inside by integers. unfold d, mu_even. factorials [n; m].
Qed.

Lemma W_defect_later_row n k m :
  (1 <= k /\ 1 <= m /\ k + 2 * m <= n)%Z -> W_defect n k (k + 2 * m) = 0.
Proof.
  intro range. unfold W_defect.
  rewrite W_above_later, (W_inside _ (k - 1)), (W_inside _ (k + 1)) by integers.
  destruct (Z.eq_dec n (k + 2 * m)) as [-> | earlier].
  - rewrite W_zero by lia. unfold d, mu_even. factorials [k; m].
  - rewrite W_inside by integers. unfold d, mu_even. factorials [n; k; m].
Qed.

(* It fails only at the 1 that would be v_(n-1), one step beyond the last rung. *)
Theorem W_recurrence n k j : (0 <= n /\ 0 <= k)%Z -> W_defect n k j = only_at k n j n (d k).
Proof.
  intro range.
  assert ((j < k \/ n < j \/ (j - k) mod 2 = 1) \/ (j = k /\ j <= n)
          \/ (k < j <= n /\ (j - k) mod 2 = 0))%Z as [outside | [diagonal | inside]] by integers.
  - unfold W_defect, only_at. rewrite W_above_zero, !W_zero by integers.
    cases; [exfalso; integers | ring ..].
  - unfold W_defect, only_at. rewrite W_above_diagonal, (W_zero _ (k + 1)) by lia. cases.
    + (* k = n *) rewrite W_zero by lia. ring.
    + (* k < n *) rewrite W_diagonal by lia. ring.
  - parity_from k j m; [| exfalso; integers].
    unfold only_at. cases. destruct (Z.eq_dec k 0) as [-> | later].
    + apply W_defect_first_row. lia.
    + apply W_defect_later_row. lia.
Qed.
