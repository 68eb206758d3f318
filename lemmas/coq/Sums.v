(** Finite sums and products over ranges of integers. *)
From Coq Require Export Lia Lra.
From Generated Require Export Statements.

(* Induction on the last index b of a range that starts at a: the range is empty, or b is in it. *)
Lemma range_induction (a : Z) (P : Z -> Prop) :
  (forall b, (b < a)%Z -> P b) -> (forall b, (a <= b)%Z -> P (b - 1)%Z -> P b) -> forall b, P b.
Proof.
  intros empty longer b.
  induction b as [b IH] using (well_founded_ind (Z.lt_wf (a - 1))).
  destruct (Z_lt_le_dec b a) as [before | inside].
  - now apply empty.
  - apply longer, IH; lia.
Qed.

Lemma fold_empty {T} plus (start : T) a b f : (b < a)%Z -> fold plus start a b f = start.
Proof. intro empty. unfold fold. now replace (Z.to_nat _) with O by lia. Qed.

Lemma fold_last {T} plus (start : T) a b f :
  (a <= b)%Z -> fold plus start a b f = plus (fold plus start a (b - 1) f) (f b).
Proof.
  intro nonempty. unfold fold.
  replace (Z.to_nat (b - a + 1)) with (S (Z.to_nat (b - 1 - a + 1))) by lia.
  cbn [nat_rect]. do 2 f_equal. lia.
Qed.

Lemma sum_empty a b f : (b < a)%Z -> sum a b f = 0.
Proof. apply fold_empty. Qed.

Lemma sum_last a b f : (a <= b)%Z -> sum a b f = sum a (b - 1) f + f b.
Proof. apply fold_last. Qed.

Lemma product_empty a b f : (b < a)%Z -> product a b f = 1.
Proof. apply fold_empty. Qed.

Lemma product_last a b f : (a <= b)%Z -> product a b f = product a (b - 1) f * f b.
Proof. apply fold_last. Qed.

(* Induction on b, which empties each sum from a to b, or takes its last term off. The
   hypothesis of the induction is named IH. *)
Ltac sum_induction a b :=
  let empty := fresh "empty" in
  let nonempty := fresh "nonempty" in
  let IH := fresh "IH" in
  induction b as [b empty | b nonempty IH] using (range_induction a);
  [rewrite !(sum_empty a b) by assumption | rewrite !(sum_last a b) by assumption].

(* Closes f(a, b) = f(a', b') where the arguments are equal integers. *)
Ltac same_arguments := repeat first [lia | progress f_equal].

Lemma sum_ext a b f g : (forall k, (a <= k <= b)%Z -> f k = g k) -> sum a b f = sum a b g.
Proof.
  sum_induction a b; intro equal.
  - reflexivity.
  - rewrite (equal b) by lia. f_equal.
    apply IH. intros k range. apply equal. lia.
Qed.

Lemma sum_plus a b f g : sum a b (fun k => f k + g k) = sum a b f + sum a b g.
Proof. sum_induction a b; lra. Qed.

Lemma sum_minus a b f g : sum a b (fun k => f k - g k) = sum a b f - sum a b g.
Proof. sum_induction a b; lra. Qed.

Lemma sum_scale a b c f : sum a b (fun k => c * f k) = c * sum a b f.
Proof.
  sum_induction a b.
  - ring.
  - rewrite IH. ring.
Qed.

Lemma sum_zero a b f : (forall k, (a <= k <= b)%Z -> f k = 0) -> sum a b f = 0.
Proof.
  intro zero. rewrite <- (Rmult_0_l (sum a b f)), <- sum_scale.
  apply sum_ext. intros k range. rewrite (zero k range). ring.
Qed.

Lemma sum_nonnegative a b f : (forall k, (a <= k <= b)%Z -> 0 <= f k) -> 0 <= sum a b f.
Proof.
  sum_induction a b; intro signs.
  - lra.
  - apply Rplus_le_le_0_compat.
    + apply IH. intros k range. apply signs. lia.
    + apply signs. lia.
Qed.

Lemma sum_split m a b f : (a - 1 <= m <= b)%Z -> sum a b f = sum a m f + sum (m + 1) b f.
Proof.
  sum_induction (m + 1)%Z b; intro between.
  - replace b with m by lia. ring.
  - rewrite (sum_last a b), IH by lia. ring.
Qed.

Lemma sum_single a f : sum a a f = f a.
Proof. rewrite sum_last, sum_empty by lia. ring. Qed.

Lemma sum_first a b f : (a <= b)%Z -> sum a b f = f a + sum (a + 1) b f.
Proof. intro nonempty. now rewrite (sum_split a), sum_single by lia. Qed.

(* Terms that are 0 may be left off at both ends. *)
Lemma sum_narrow a' b' a b f :
  (a <= a' <= b' + 1)%Z -> (b' <= b)%Z ->
  (forall k, (a <= k <= b)%Z -> (k < a' \/ b' < k)%Z -> f k = 0) -> sum a b f = sum a' b' f.
Proof.
  intros left_end right_end zero.
  rewrite (sum_split b'), (sum_split (a' - 1) a b'), Z.sub_add by lia.
  rewrite (sum_zero a), (sum_zero (b' + 1)) by (intros k range; apply zero; lia).
  ring.
Qed.

Lemma sum_one_term m a b f :
  (a <= m <= b)%Z -> (forall k, (a <= k <= b)%Z -> k <> m -> f k = 0) -> sum a b f = f m.
Proof.
  intros inside zero. rewrite <- (sum_single m). apply sum_narrow; [lia | lia |].
  intros k range other. apply zero; lia.
Qed.

Lemma sum_telescope a b T :
  (a <= b + 1)%Z -> sum a b (fun k => T k - T (k + 1)%Z) = T a - T (b + 1)%Z.
Proof.
  sum_induction a b; intro ordered.
  - replace (b + 1)%Z with a by lia. ring.
  - rewrite IH, Z.sub_add by lia. ring.
Qed.

Lemma sum_shift c a b f : sum a b f = sum (a + c) (b + c) (fun k => f (k - c)%Z).
Proof.
  sum_induction a b.
  - now rewrite sum_empty by lia.
  - rewrite IH, (sum_last _ (b + c)) by lia. same_arguments.
Qed.

Lemma sum_reverse c a b f : sum a b f = sum (c - b) (c - a) (fun k => f (c - k)%Z).
Proof.
  sum_induction a b.
  - now rewrite sum_empty by lia.
  - rewrite IH, (sum_first (c - b)), Rplus_comm by lia. same_arguments.
Qed.

Lemma sum_swap a b c d f :
  sum a b (fun i => sum c d (fun j => f i j)) = sum c d (fun j => sum a b (fun i => f i j)).
Proof.
  sum_induction a b.
  - symmetry. apply sum_zero. intros j _. now apply sum_empty.
  - rewrite IH, <- sum_plus. apply sum_ext. intros j _. now rewrite (sum_last a b).
Qed.

Lemma sum_times_sum a b f g :
  sum a b f * sum a b g = sum a b (fun i => sum a b (fun j => f i * g j)).
Proof.
  rewrite Rmult_comm, <- sum_scale.
  apply sum_ext. intros i _. rewrite sum_scale. ring.
Qed.

Lemma product_nonzero a b f : (forall k, (a <= k <= b)%Z -> f k <> 0) -> product a b f <> 0.
Proof.
  induction b as [b empty | b nonempty IH] using (range_induction a); intro factors.
  - rewrite product_empty by assumption. lra.
  - rewrite product_last by assumption. apply Rmult_integral_contrapositive_currified.
    + apply IH. intros k range. apply factors. lia.
    + apply factors. lia.
Qed.
