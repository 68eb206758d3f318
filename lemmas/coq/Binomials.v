(** Pochhammer symbols, falling products and binomial coefficients. *)
From Proofs Require Export Tactics.

Lemma poch_empty x n : (n <= 0)%Z -> poch x n = 1.
Proof. intro empty. apply product_empty. lia. Qed.

Lemma poch_step x a b : (a = b + 1 /\ 0 <= b)%Z -> poch x a = poch x b * (x + b).
Proof.
  intro next. unfold poch. rewrite product_last by lia.
  now replace (a - 1)%Z with b by lia.
Qed.

(* Induction on a length n, with the symbols of length n taken apart. The goal has one premise,
   which must imply n >= 0. The hypothesis of the induction is named IH. *)
Ltac length_induction n :=
  let empty := fresh "empty" in
  let nonempty := fresh "nonempty" in
  let range := fresh "range" in
  let IH := fresh "IH" in
  induction n as [n empty | n nonempty IH] using (range_induction 1); intro range;
  [replace n with 0%Z by lia; rewrite !poch_empty by lia
  | rewrite !(poch_step _ n (n - 1)) by lia].

Lemma poch_next_base x y n :
  y = x + 1 -> x <> 0 -> (0 <= n)%Z -> poch y n = poch x n * (x + n) / x.
Proof.
  intros -> base_nonzero. length_induction n.
  - rational.
  - rewrite IH by lia. rational.
Qed.

(* One of the factors a, a + 1, ..., a + n - 1 is 0. *)
Lemma poch_vanishes (x : R) (a n : Z) : x = a -> (a <= 0 < a + n)%Z -> poch x n = 0.
Proof.
  intros ->. induction n as [n empty | n nonempty IH] using (range_induction 1); intro crosses.
  - lia.
  - rewrite (poch_step _ n (n - 1)), <- plus_IZR by lia.
    destruct (Z.eq_dec (a + (n - 1)) 0) as [-> | earlier].
    + ring.
    + rewrite IH by lia. ring.
Qed.

(* A symbol whose factors are all negative integers is a quotient of factorials, with a sign. *)
Lemma poch_negative (x : R) (a n : Z) :
  x = a -> (a + n <= 0 <= n)%Z -> poch x n = (-1) ^Z n * (- a)! / (- a - n)!.
Proof.
  intros ->. length_induction n.
  - rewrite powerRZ_O. factorials [a].
  - rewrite IH, (sign_step n (n - 1)) by lia. factorials [a; n].
Qed.

(* A symbol whose base is half a positive odd integer is a quotient of factorials too. *)
Lemma poch_half x (a n : Z) :
  x = a + 1 / 2 -> (0 <= a /\ 0 <= n)%Z ->
  poch x n = (2 * a + 2 * n)! * a! / ((a + n)! * (2 * a)! * 4 ^Z n).
Proof.
  intros ->. length_induction n.
  - rewrite powerRZ_O. factorials [a].
  - rewrite IH, (power_step 4 n (n - 1)) by (lia || lra). factorials [a; n].
Qed.

Lemma falling_product (x : R) (n a b : Z) :
  x = n -> (a - 1 <= b < n)%Z -> product a b (fun k => x - k) = (n - a)! / (n - b - 1)!.
Proof.
  intros ->. induction b as [b empty | b nonempty IH] using (range_induction a); intro range.
  - rewrite product_empty by lia. replace b with (a - 1)%Z by lia. factorials [n; a].
  - rewrite product_last, IH by lia. factorials [n; a; b].
Qed.

(** * Binomial coefficients, for any integer k *)

Lemma binomial_negative x k : (k < 0)%Z -> binomial x k = 0.
Proof. intro negative. unfold binomial. now cases. Qed.

Lemma binomial_0 x : binomial x 0 = 1.
Proof. unfold binomial, factorial. cases. rewrite !product_empty by lia. field. Qed.

Lemma binomial_factorials (n k : Z) : (0 <= k <= n)%Z -> binomial n k = n! / (k! * (n - k)!).
Proof.
  intro range. unfold binomial. cases.
  rewrite (falling_product _ n) by (reflexivity || lia). factorials [n; k].
Qed.

(* The next three lemmas lower k, both arguments, or x. They have no division, so that they hold for
   every x and k. *)
Lemma binomial_lower_k x (k : Z) : binomial x k * k = binomial x (k - 1) * (x - k + 1).
Proof.
  unfold binomial. cases.
  - (* k < 0 *) ring.
  - (* k = 0 *) replace k with 0%Z by lia. ring.
  - (* k > 0 *) rewrite (product_last 0 (k - 1)) by lia. factorials [k].
Qed.

Lemma binomial_lower_both x (k : Z) : binomial x k * k = x * binomial (x - 1) (k - 1).
Proof.
  induction k as [k small | k large IH] using (range_induction 1).
  - rewrite binomial_lower_k, !binomial_negative by lia. ring.
  - rewrite binomial_lower_k. destruct (Z.eq_dec k 1) as [-> | later].
    + change (1 - 1)%Z with 0%Z. rewrite !binomial_0. ring.
    + apply (Rmult_eq_reg_r (IZR (k - 1))); [| nonzero].
      rewrite (Rmult_assoc x), (binomial_lower_k (x - 1)), <- (Rmult_assoc x), <- IH.
      to_reals. ring.
Qed.

Lemma binomial_lower_x x (k : Z) : binomial x k * (x - k) = x * binomial (x - 1) k.
Proof.
  pose proof (binomial_lower_k x (k + 1)) as by_k.
  rewrite binomial_lower_both, Z.add_simpl_r, plus_IZR in by_k. lra.
Qed.

Lemma binomial_pascal x k : binomial x k = binomial (x - 1) k + binomial (x - 1) (k - 1).
Proof.
  destruct (Z.eq_dec k 0) as [-> | k_nonzero].
  - rewrite !binomial_0, binomial_negative by lia. ring.
  - apply (Rmult_eq_reg_r k); [| nonzero].
    rewrite Rmult_plus_distr_r, binomial_lower_both, binomial_lower_k. ring.
Qed.

Lemma binomial_above (n k : Z) : (0 <= n < k)%Z -> binomial n k = 0.
Proof.
  induction k as [k small | k large IH] using (range_induction 1); intro beyond.
  - lia.
  - apply (Rmult_eq_reg_r k); [| nonzero]. rewrite binomial_lower_k.
    destruct (Z.eq_dec k (n + 1)) as [-> | later].
    + to_reals. ring.
    + rewrite IH by lia. ring.
Qed.

(* The n-th difference of a binomial coefficient along its diagonal. *)
Lemma binomial_differences (n : Z) x r :
  (0 <= n)%Z ->
  sum 0 n (fun i => (-1) ^Z i * binomial n i * binomial (x + n - i) (r - i)) = binomial x r.
Proof.
  revert x r. induction n as [n small | n large IH] using (range_induction 1); intros x r range.
  - replace n with 0%Z by lia. rewrite sum_single, binomial_0, Z.sub_0_r, powerRZ_O.
    replace (x + 0 - 0) with x by ring. ring.
  - (* By Pascal's rule, twice, the terms for n and for n - 1 differ by a telescoping term. *)
    set (carry i := (-1) ^Z i * binomial (n - 1) (i - 1) * binomial (x + n - i) (r - i)).
    set (shorter (i : Z) := (-1) ^Z i * binomial (n - 1) i * binomial (x + n - 1 - i) (r - i)).
    rewrite (sum_ext _ _ _ (fun i => shorter i + (carry i - carry (i + 1)%Z))).
    + rewrite sum_plus, sum_telescope, sum_last, <- (IH x r) by lia.
      (* Both carries that are left are 0, and so is the last of the shorter terms. *)
      unfold carry, shorter at 2.
      rewrite <- minus_IZR, (binomial_negative _ (0 - 1)), Z.add_simpl_r, binomial_above by lia.
      ring_simplify. apply sum_ext. intros i _.
      unfold shorter. to_reals. do 2 f_equal. ring.
    + intros i _. unfold shorter, carry.
      rewrite (binomial_pascal n), (sign_step (i + 1) i), Z.add_simpl_r, Z.sub_add_distr by lia.
      rewrite (binomial_pascal (x + n - i)). to_reals.
      replace (x + n - (i + 1)) with (x + n - i - 1) by ring.
      replace (x + n - 1 - i) with (x + n - i - 1) by ring.
      ring.
Qed.
