(** The Pade property as it is printed: P/Q = exp + O(z^n), from the matching of the coefficients
    of Q exp and P. *)
From Coq Require Import Factorial.
From Proofs Require Import Pade.
From Proofs Require Import Paper.

(** * Functions that are O(z^n) *)

Definition of_order (n : Z) (f : R -> R) : Prop :=
  exists C, forall z, Rabs z <= 1 / 2 -> Rabs (f z) <= C * Rabs z ^Z n.

Lemma power_as_nat x n : (0 <= n)%Z -> x ^Z n = x ^ Z.to_nat n.
Proof. intro natural. now rewrite pow_powerRZ, Z2Nat.id. Qed.

Lemma power_add x m n : (0 <= m /\ 0 <= n)%Z -> x ^Z (m + n) = x ^Z m * x ^Z n.
Proof. intro natural. now rewrite !power_as_nat, Z2Nat.inj_add, pow_add by lia. Qed.

Lemma abs_power x n : (0 <= n)%Z -> Rabs (x ^Z n) = Rabs x ^Z n.
Proof. intro natural. now rewrite !power_as_nat, RPow_abs. Qed.

Lemma abs_power_nonnegative x n : (0 <= n)%Z -> 0 <= Rabs x ^Z n.
Proof. intro natural. rewrite <- abs_power by assumption. apply Rabs_pos. Qed.

Lemma order_ext n f g : (forall z, f z = g z) -> of_order n g -> of_order n f.
Proof. intros equal [C bound]. exists C. intro z. rewrite equal. apply bound. Qed.

Lemma order_sum n a b (f : Z -> R -> R) :
  (forall k, (a <= k <= b)%Z -> of_order n (f k)) -> of_order n (fun z => sum a b (fun k => f k z)).
Proof.
  induction b as [b none | b some IH] using (range_induction a); intro terms.
  - exists 0. intros z _. rewrite sum_empty, Rabs_R0 by assumption. lra.
  - destruct IH as [C earlier]; [intros; apply terms; lia |].
    destruct (terms b) as [K last]; [lia |].
    exists (C + K). intros z small. rewrite sum_last by assumption.
    eapply Rle_trans; [apply Rabs_triang |]. generalize (earlier z small) (last z small). lra.
Qed.

Lemma order_times_monomial c i n f :
  (0 <= i <= n)%Z -> of_order (n - i) f -> of_order n (fun z => c * z ^Z i * f z).
Proof.
  intros range [C bound]. exists (Rabs c * C). intros z small.
  replace n with (i + (n - i))%Z by lia. rewrite power_add, !Rabs_mult, abs_power by lia.
  apply Rle_trans with (Rabs c * Rabs z ^Z i * (C * Rabs z ^Z (n - i))); [| lra].
  apply Rmult_le_compat_l; [| now apply bound].
  apply Rmult_le_pos; [apply Rabs_pos | apply abs_power_nonnegative; lia].
Qed.

Lemma order_of_power n : (0 <= n)%Z -> of_order 0 (fun z => z ^Z n).
Proof.
  intro natural. exists 1. intros z small. rewrite abs_power, powerRZ_O, power_as_nat by assumption.
  rewrite Rmult_1_l, <- (pow1 (Z.to_nat n)). apply pow_incr. split; [apply Rabs_pos | lra].
Qed.

(** * The exponential series *)

Definition taylor (n : Z) (z : R) : R := sum 0 (n - 1) (fun k => z ^Z k / k!).

Lemma factorial_of_nat n : (Z.of_nat n)! = INR (fact n).
Proof.
  induction n as [| n IH]; [reflexivity |].
  now rewrite (factorial_step _ (Z.of_nat n)), IH, fact_simpl, mult_INR, <- INR_IZR_INZ, Rmult_comm
    by lia.
Qed.

Lemma taylor_of_nat n z :
  taylor (Z.of_nat n + 1) z = sum_f_R0 (fun k => / INR (fact k) * z ^ k) n.
Proof.
  unfold taylor. rewrite Z.add_simpl_r. induction n as [| n IH].
  - rewrite sum_single. unfold factorial. rewrite product_empty by lia. simpl. field.
  - rewrite sum_last, tech5, <- IH, factorial_of_nat, <- pow_powerRZ by lia.
    replace (Z.of_nat (S n) - 1)%Z with (Z.of_nat n) by lia. unfold Rdiv. ring.
Qed.

(* The later terms are below those of a geometric series with the ratio 1/2. *)
Lemma taylor_tail n N z :
  (0 <= n <= N)%Z -> Rabs z <= 1 / 2 ->
  Rabs (taylor N z - taylor n z) <= 2 * Rabs z ^Z n - 2 * Rabs z ^Z N.
Proof.
  intros range small. induction N as [N none | N some IH] using (range_induction (n + 1)).
  { replace N with n by lia. replace (taylor n z - taylor n z) with 0 by ring.
    rewrite Rabs_R0. lra. }
  assert (term : Rabs (z ^Z (N - 1) / (N - 1)!) <= Rabs z ^Z (N - 1)).
  { assert (large : 1 <= (N - 1)!).
    { rewrite <- (Z2Nat.id (N - 1)), factorial_of_nat by lia. apply (le_INR 1), lt_O_fact. }
    rewrite <- abs_power by lia.
    replace (z ^Z (N - 1)) with (z ^Z (N - 1) / (N - 1)! * (N - 1)!) at 2 by (field; lra).
    rewrite (Rabs_mult _ (N - 1)!), (Rabs_pos_eq (N - 1)!) by lra.
    rewrite <- Rmult_1_r at 1. apply Rmult_le_compat_l; [apply Rabs_pos | exact large]. }
  assert (halving : Rabs z ^Z N <= Rabs z ^Z (N - 1) * (1 / 2)).
  { rewrite <- (Z.sub_add 1 N) at 1. rewrite power_add, powerRZ_1 by lia.
    apply Rmult_le_compat_l; [apply abs_power_nonnegative; lia | exact small]. }
  replace (taylor N z - taylor n z) with (taylor (N - 1) z - taylor n z + z ^Z (N - 1) / (N - 1)!)
    by (unfold taylor; rewrite (sum_last 0 (N - 1)) by lia; ring).
  eapply Rle_trans; [apply Rabs_triang |]. specialize (IH ltac:(lia)). lra.
Qed.

(* The bound on the tails passes to their limit. *)
Lemma taylor_remainder n : (0 <= n)%Z -> of_order n (fun z => exp z - taylor n z).
Proof.
  intro natural. exists 2. intros z small. apply Rnot_lt_le.
  unfold exp. destruct (exist_exp z) as [total converges]. cbn [proj1_sig]. intro too_far.
  set (e := Rabs (total - taylor n z) - 2 * Rabs z ^Z n).
  destruct (converges e) as [k near]; [unfold e; lra |].
  specialize (near (k + Z.to_nat n)%nat ltac:(lia)).
  rewrite <- taylor_of_nat in near. set (N := (Z.of_nat (k + Z.to_nat n) + 1)%Z) in near.
  change (Rabs (taylor N z - total) < e) in near. rewrite Rabs_minus_sym in near.
  pose proof (Rabs_triang (total - taylor N z) (taylor N z - taylor n z)) as triangle.
  replace (total - taylor N z + _) with (total - taylor n z) in triangle by ring.
  generalize (taylor_tail n N z ltac:(lia) small) (abs_power_nonnegative z N ltac:(lia)).
  unfold e in near. lra.
Qed.

(** * From the coefficients to the functions *)

Section Matching.
  Context (theta vartheta : Z -> Z -> R) (s n : Z) (size : (0 <= s < n)%Z).
  Hypothesis normalized : vartheta s 0%Z = 1.
  Hypothesis matching : forall r, (0 <= r < n)%Z ->
    sum 0 (Z.min r s) (fun i => vartheta s i / (r - i)!) = if (r <=? s)%Z then theta s r else 0.

  Let P z := sum 0 s (fun i => theta s i * z ^Z i).
  Let Q z := sum 0 s (fun i => vartheta s i * z ^Z i).

  (* P is the part of Q exp below z^n. *)
  Lemma truncated_product z : sum 0 s (fun i => vartheta s i * z ^Z i * taylor (n - i) z) = P z.
  Proof.
    set (term i r := if (i <=? r)%Z then z ^Z r * (vartheta s i / (r - i)!) else 0).
    transitivity (sum 0 s (fun i => sum 0 (n - 1) (fun r => term i r))).
    - apply sum_ext. intros i range. unfold taylor, term.
      rewrite (sum_narrow (0 + i) (n - i - 1 + i) 0 (n - 1)) by (lia || (intros; now cases)).
      rewrite <- sum_scale, (sum_shift i). apply sum_ext. intros r late. cases.
      replace (z ^Z r) with (z ^Z (i + (r - i))) by same_arguments.
      rewrite power_add by lia. unfold Rdiv. ring.
    - rewrite sum_swap, (sum_ext _ _ _ (fun r => z ^Z r * if (r <=? s)%Z then theta s r else 0)).
      + rewrite (sum_narrow 0 s) by (lia || (intros; cases; ring)).
        apply sum_ext. intros r range. cases. ring.
      + intros r range. unfold term. rewrite <- matching, <- sum_scale by lia.
        rewrite (sum_narrow 0 (Z.min r s)) by (lia || (intros; now cases)).
        apply sum_ext. intros i early. now cases.
  Qed.

  Lemma product_remainder : of_order n (fun z => Q z * exp z - P z).
  Proof.
    apply (order_ext _ _
      (fun z => sum 0 s (fun i => vartheta s i * z ^Z i * (exp z - taylor (n - i) z)))).
    - intro z. unfold Q. rewrite <- truncated_product, Rmult_comm, <- sum_scale, <- sum_minus.
      apply sum_ext. intros i _. ring.
    - apply order_sum. intros i range. apply order_times_monomial, taylor_remainder; lia.
  Qed.

  Lemma denominator_remainder : of_order 1 (fun z => Q z - 1).
  Proof.
    apply (order_ext _ _ (fun z => sum 1 s (fun i => vartheta s i * z ^Z 1 * z ^Z (i - 1)))).
    - intro z. unfold Q. rewrite sum_first, normalized, powerRZ_O by lia. ring_simplify.
      apply sum_ext. intros i range. rewrite Rmult_assoc, <- power_add by lia. same_arguments.
    - apply order_sum. intros i range. apply order_times_monomial, order_of_power; lia.
  Qed.

  Lemma denominator_at_0 : Q 0 = 1.
  Proof.
    unfold Q. rewrite (sum_one_term 0), normalized, powerRZ_O; [ring | lia |].
    intros i range later. rewrite power_as_nat, pow_i by lia. ring.
  Qed.

  (* Near 0, Q stays above 1/2, so it may be divided by. *)
  Lemma denominator_large :
    exists delta, 0 < delta <= 1 / 2 /\ forall z, Rabs z < delta -> 1 / 2 <= Q z.
  Proof.
    destruct denominator_remainder as [K near].
    pose proof (Rabs_pos K) as K_nonnegative. set (delta := / (2 * Rabs K + 2)).
    assert (delta_positive : 0 < delta) by (apply Rinv_0_lt_compat; lra).
    assert (balance : Rabs K * delta + delta = 1 / 2) by (unfold delta; field; lra).
    assert (product : 0 <= Rabs K * delta) by (apply Rmult_le_pos; lra).
    exists delta. split; [lra |]. intros z small.
    specialize (near z ltac:(lra)). rewrite powerRZ_1, Rabs_minus_sym in near.
    assert (estimate : K * Rabs z <= Rabs K * delta).
    { apply Rle_trans with (Rabs K * Rabs z).
      - apply Rmult_le_compat_r; [apply Rabs_pos | apply Rle_abs].
      - apply Rmult_le_compat_l; lra. }
    generalize (Rle_abs (1 - Q z)). lra.
  Qed.

  Theorem matching_approximates m :
    (forall i, (m < i <= s)%Z -> theta s i = 0) -> approximates theta vartheta m s n.
  Proof.
    intro degree. split; [exact degree | split; [exact denominator_at_0 |]].
    destruct product_remainder as [C bound], denominator_large as (delta & range & large).
    exists (2 * C), delta. split; [lra |]. intros z small. fold (P z) (Q z).
    specialize (large z small). specialize (bound z ltac:(lra)). split; [lra |].
    replace (Q z * exp z - P z) with (- Q z * (P z / Q z - exp z)) in bound by (field; lra).
    rewrite Rabs_mult, Rabs_Ropp, (Rabs_pos_eq (Q z)) in bound by lra.
    apply (Rmult_le_compat_r (Rabs (P z / Q z - exp z))) in large; [lra | apply Rabs_pos].
  Qed.
End Matching.

Theorem pade_property : Paper.pade_property.
Proof.
  intros s stages. apply matching_approximates; try lia.
  - apply normalized. lia.
  - intros r range. apply matching. lia.
  - intros i top. unfold theta. now cases.
Qed.

Theorem second_subdiagonal_order : Paper.second_subdiagonal_order.
Proof.
  intros s stages. apply matching_approximates; try lia.
  - unfold vartheta_2. rewrite pade_0, powerRZ_O. ring.
  - intros r range. apply second_subdiagonal_matching; lia.
  - intros i top. unfold theta_2. now cases.
Qed.

Theorem diagonal_order : Paper.diagonal_order.
Proof.
  intros s stages. apply matching_approximates; try lia.
  - unfold vartheta_0. rewrite pade_0, powerRZ_O. ring.
  - intros r range. apply diagonal_matching; lia.
Qed.
